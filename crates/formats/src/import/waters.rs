//! Modules of Waters and Supremica (.wmod), if all their components are plain automata.

use foata_core::{Letter, State};
use foata_scene::notation::list;
use roxmltree::Node;
use rustc_hash::{FxHashMap, FxHashSet};

use super::Opened;
use super::builder::Builder;
use super::network::Gathering;
use super::text::cited;
use super::xml::{self, child, children, descendants};
use crate::Error;

const ACCEPTING: &str = ":accepting";

pub(super) fn read(text: &str) -> Result<Opened, Error> {
    let document = xml::parse(text)?;
    let root = document.root_element();
    if let Some((node, what)) = root.descendants().find_map(|it| Some((it, unsupported(it)?))) {
        let name = node.ancestors().find_map(|it| it.attribute("Name")).unwrap_or_default();
        let cause = format!(
            "this module has {what} ({}); only modules of plain automata can be opened",
            cited(name)
        );
        return Err(xml::error_at_node(text, node, cause));
    }
    let declarations = descendants(root, "EventDecl");
    let propositions = declarations.filter(|it| it.attribute("Kind") == Some("PROPOSITION"));
    let mut propositions: FxHashSet<&str> = propositions.map(name_of).collect();
    propositions.insert(ACCEPTING);

    let mut gathering = Gathering::default();
    let mut properties = Vec::new();
    let mut unmarked = Vec::new();
    for component in descendants(root, "SimpleComponent") {
        let name = component_name(component)?;
        if component.attribute("Kind") == Some("PROPERTY") {
            properties.push(cited(&name));
            continue;
        }
        let mut reader = Reader {
            text,
            propositions: &propositions,
            builder: Builder::default(),
            nodes: FxHashMap::default(),
        };
        if reader.read(component)? == Marking::Absent {
            unmarked.push(cited(&name));
        }
        gathering.add_opened(&name, reader.builder.finish()?)?;
    }
    if gathering.parts().is_empty() {
        return Err(Error("this module has no plant, specification or supervisor".into()));
    }
    let mut opened = gathering.finish();
    opened.project.title = name_of(root).to_owned();
    if !unmarked.is_empty() {
        let unmarked = list(&unmarked);
        opened
            .notices
            .push(format!("Nothing is marked in {unmarked}, so every state there accepts."));
    }
    if !properties.is_empty() {
        let properties = list(&properties);
        opened
            .notices
            .push(format!("Properties restrict nothing, and were left out: {properties}."));
    }
    Ok(opened)
}

/// What `node` is, if it makes a module more than its automata.
fn unsupported(node: Node) -> Option<&'static str> {
    let has_content = node.children().any(|child| child.is_element());
    match node.tag_name().name() {
        "VariableComponent" => Some("a variable"),
        "Guards" | "Actions" | "Guard" if has_content => Some("guards or actions"),
        "Conditional" => Some("a condition"),
        "Instance" => Some("an instance of another module"),
        "EventAlias" => Some("an alias of events"),
        name if name.starts_with("Foreach") => Some("a foreach loop"),
        _ => None,
    }
}

fn name_of<'a>(node: Node<'a, 'a>) -> &'a str {
    node.attribute("Name").unwrap_or_default()
}

fn component_name(component: Node) -> Result<String, Error> {
    let name = match child(component, "IndexedIdentifier") {
        Some(identifier) => identifier_name(identifier).unwrap_or_default(),
        None => name_of(component).to_owned(),
    };
    if name.is_empty() { Err(Error("a component has no name".into())) } else { Ok(name) }
}

/// `take` or `take[1][left]`. It is `None` if an index would have to be worked out.
fn identifier_name(identifier: Node) -> Option<String> {
    let mut name = identifier.attribute("Name").filter(|name| !name.is_empty())?.to_owned();
    for index in identifier.children().filter(Node::is_element) {
        let value = match index.tag_name().name() {
            "IntConstant" => index.attribute("Value")?,
            "SimpleIdentifier" => index.attribute("Name")?,
            _ => return None,
        };
        name += &format!("[{value}]");
    }
    Some(name)
}

/// Whether a component says which of its states accept.
#[derive(PartialEq)]
enum Marking {
    Given,
    Absent,
}

struct Reader<'a> {
    text: &'a str,
    propositions: &'a FxHashSet<&'a str>,
    builder: Builder,
    /// The states that each node stands for. A group has several.
    nodes: FxHashMap<&'a str, Vec<State>>,
}

impl<'a> Reader<'a> {
    fn read(&mut self, component: Node<'a, 'a>) -> Result<Marking, Error> {
        let Some(graph) = child(component, "Graph") else {
            return Err(xml::error_at_node(self.text, component, "this component has no graph"));
        };
        // The graph's own block has the events that it never allows.
        self.events(graph)?;
        let mut marking = Marking::Absent;
        if self.names(child(graph, "LabelBlock"))?.iter().any(|name| name == ACCEPTING) {
            marking = Marking::Given;
        }
        for node in descendants(graph, "SimpleNode") {
            let state = self.builder.state(name_of(node), None)?;
            self.nodes.insert(name_of(node), vec![state]);
            if matches!(node.attribute("Initial"), Some("true" | "1")) {
                self.builder.mark_initial(state);
            }
        }
        for group in descendants(graph, "GroupNode") {
            let mut members = Vec::new();
            for member in children(group, "NodeRef") {
                members.extend(self.states(member, "Name")?);
            }
            members.sort_unstable();
            members.dedup();
            self.nodes.insert(name_of(group), members);
        }
        for node in descendants(graph, "SimpleNode").chain(descendants(graph, "GroupNode")) {
            if self.mark(node)? {
                marking = Marking::Given;
            }
        }
        if marking == Marking::Absent {
            for state in State::all(self.builder.draft().states.len()) {
                self.builder.mark_accepting(state);
            }
        }
        for edge in descendants(graph, "Edge") {
            self.add_edge(edge)?;
        }
        Ok(marking)
    }

    /// Returns whether `node` accepts.
    fn mark(&mut self, node: Node) -> Result<bool, Error> {
        let mut accepts = false;
        for proposition in self.names(child(node, "EventList"))? {
            if proposition == ACCEPTING {
                accepts = true;
                for state in self.states(node, "Name")? {
                    self.builder.mark_accepting(state);
                }
            } else {
                let notice = format!("The marking {} was left out.", cited(&proposition));
                if !self.builder.notices.contains(&notice) {
                    self.builder.notice(notice);
                }
            }
        }
        Ok(accepts)
    }

    fn add_edge(&mut self, edge: Node) -> Result<(), Error> {
        let letters = self.events(edge)?;
        let targets = self.states(edge, "Target")?;
        for from in self.states(edge, "Source")? {
            for &letter in &letters {
                for &to in &targets {
                    self.builder.transition(from, Some(letter), to)?;
                }
            }
        }
        Ok(())
    }

    /// The states of the node that an `attribute` of `element` names.
    fn states(&self, element: Node, attribute: &str) -> Result<Vec<State>, Error> {
        let name = element.attribute(attribute).unwrap_or_default();
        let unknown = || format!("no node is called {}", cited(name));
        let states = self.nodes.get(name).cloned();
        states.ok_or_else(|| xml::error_at_node(self.text, element, unknown()))
    }

    /// The letters in the label of `element`.
    fn events(&mut self, element: Node) -> Result<Vec<Letter>, Error> {
        let mut letters = Vec::new();
        for name in self.names(child(element, "LabelBlock"))? {
            if !self.propositions.contains(name.as_str()) {
                letters.push(self.builder.letter(&name)?);
            }
        }
        Ok(letters)
    }

    fn names(&self, list: Option<Node>) -> Result<Vec<String>, Error> {
        let items = list.iter().flat_map(Node::children);
        let mut names = Vec::new();
        for identifier in items.filter(|item| item.tag_name().name().ends_with("Identifier")) {
            let Some(name) = identifier_name(identifier) else {
                let cause = "this event has a computed name; only plain automata can be opened";
                return Err(xml::error_at_node(self.text, identifier, cause));
            };
            names.push(name);
        }
        Ok(names)
    }
}
