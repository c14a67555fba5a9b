//! Reading the graph of one component.

use std::collections::BTreeSet;

use foata_core::{Letter, State};
use foata_scene::notation::{grouped, list};
use roxmltree::Node;
use rustc_hash::FxHashMap;

use super::declarations::{ACCEPTING, Declarations, FORBIDDEN, name_of};
use crate::import::Opened;
use crate::import::budget::Budget;
use crate::import::builder::Builder;
use crate::import::text::cited;
use crate::import::xml::{self, child, children, descendants};
use crate::{Error, Point};

/// Groups nest, so a short file can give them very many members in all.
const MAX_GROUP_MEMBERS: usize = 1_000_000;

pub(super) struct Automaton {
    pub opened: Opened,
    /// Whether its states accept because it never mentions `:accepting`.
    pub accepts_by_default: bool,
}

pub(super) fn read<'a>(
    text: &'a str,
    component: Node<'a, 'a>,
    declarations: &'a Declarations<'a>,
    budget: &mut Budget,
) -> Result<Automaton, Error> {
    let Some(graph) = child(component, "Graph") else {
        return Err(xml::error_at_node(text, component, "this component has no graph"));
    };
    let mut reader = Reader {
        text,
        declarations,
        builder: Builder::spending(*budget),
        nodes: FxHashMap::default(),
        sources: None,
    };
    // The graph's own block has the events that it never allows.
    reader.letters(graph)?;
    reader.add_states(graph)?;
    reader.add_groups(graph)?;
    let is_marked = reader.mark(graph)?;
    for edge in descendants(graph, "Edge") {
        reader.add_edge(edge)?;
    }
    *budget = reader.builder.budget();
    let mut opened = reader.builder.finish()?;
    let is_empty = opened.project.draft.states.is_empty();
    if is_empty {
        opened.notices = vec!["It has no states, so the network has no initial state.".into()];
    }
    Ok(Automaton { opened, accepts_by_default: !is_marked && !is_empty })
}

fn position(node: Node) -> Option<Point> {
    let point = child(child(node, "PointGeometry")?, "Point")?;
    let x = point.attribute("X")?.parse().ok()?;
    let y = point.attribute("Y")?.parse().ok()?;
    Some(Point::near(x, y))
}

struct Reader<'a> {
    text: &'a str,
    declarations: &'a Declarations<'a>,
    builder: Builder,
    /// The states that each node stands for. A group has several.
    nodes: FxHashMap<&'a str, Vec<State>>,
    /// In a graph with groups, the node whose edges give each state each letter.
    sources: Option<FxHashMap<(State, Letter), &'a str>>,
}

impl<'a> Reader<'a> {
    fn add_node(&mut self, node: Node<'a, 'a>, states: Vec<State>) -> Result<(), Error> {
        if self.nodes.insert(name_of(node), states).is_some() {
            let cause = format!("a second node is called {}", cited(name_of(node)));
            return Err(xml::error_at_node(self.text, node, cause));
        }
        Ok(())
    }

    fn add_states(&mut self, graph: Node<'a, 'a>) -> Result<(), Error> {
        for node in descendants(graph, "SimpleNode") {
            let state = self.builder.state(name_of(node), position(node))?;
            self.add_node(node, vec![state])?;
            if matches!(node.attribute("Initial"), Some("true" | "1")) {
                self.builder.mark_initial(state);
            }
        }
        Ok(())
    }

    fn add_groups(&mut self, graph: Node<'a, 'a>) -> Result<(), Error> {
        let mut total = 0;
        for group in descendants(graph, "GroupNode") {
            let mut members = Vec::new();
            for member in children(group, "NodeRef") {
                let states = self.states(member, "Name")?;
                total += states.len();
                if total > MAX_GROUP_MEMBERS {
                    let limit = grouped(MAX_GROUP_MEMBERS);
                    let cause = format!("the groups pass the limit of {limit} members in all");
                    return Err(xml::error_at_node(self.text, member, cause));
                }
                members.extend(states);
            }
            members.sort_unstable();
            members.dedup();
            self.add_node(group, members)?;
            self.sources = Some(FxHashMap::default());
        }
        Ok(())
    }

    /// Marks the accepting states. Returns whether the graph mentions `:accepting`.
    fn mark(&mut self, graph: Node) -> Result<bool, Error> {
        let blocked = self.declarations.events(child(graph, "LabelBlock"))?;
        let mut is_marked = blocked.iter().any(|event| event.name == ACCEPTING);
        let mut accepting: BTreeSet<State> = BTreeSet::new();
        let mut forbidden: BTreeSet<State> = BTreeSet::new();
        let mut others = BTreeSet::new();
        for node in descendants(graph, "SimpleNode").chain(descendants(graph, "GroupNode")) {
            let markings = self.declarations.events(child(node, "EventList"))?;
            let mut names: BTreeSet<String> = markings.into_iter().map(|it| it.name).collect();
            if names.remove(ACCEPTING) {
                is_marked = true;
                accepting.extend(self.states(node, "Name")?);
            }
            if names.remove(FORBIDDEN) {
                forbidden.extend(self.states(node, "Name")?);
            }
            others.extend(names);
        }
        for state in State::all(self.builder.draft().states.len()) {
            if (!is_marked || accepting.contains(&state)) && !forbidden.contains(&state) {
                self.builder.mark_accepting(state);
            }
        }
        if !forbidden.is_empty() {
            let names: Vec<String> =
                forbidden.into_iter().map(|state| cited(self.builder.name(state))).collect();
            self.builder.notice(format!("Forbidden states reject: {}.", list(&names)));
        }
        if !others.is_empty() {
            let names: Vec<String> = others.iter().map(|name| cited(name)).collect();
            self.builder.notice(format!("Other markings were left out: {}.", list(&names)));
        }
        Ok(is_marked)
    }

    fn add_edge(&mut self, edge: Node<'a, 'a>) -> Result<(), Error> {
        let letters = self.letters(edge)?;
        let sources = self.states(edge, "Source")?;
        let targets = self.states(edge, "Target")?;
        if letters.is_empty() || targets.is_empty() {
            return Ok(());
        }
        let targets = targets.to_vec();
        let sources = sources.to_vec();
        for from in sources {
            for &letter in &letters {
                self.require_one_source(edge, from, letter)?;
                for &to in &targets {
                    self.builder.transition(from, Some(letter), to)?;
                }
            }
        }
        Ok(())
    }

    /// If a group and a node in it have edges with one event, either both count or the inner one
    /// alone. The two give different languages, so neither is guessed.
    fn require_one_source(
        &mut self,
        edge: Node<'a, 'a>,
        from: State,
        letter: Letter,
    ) -> Result<(), Error> {
        let Some(sources) = &mut self.sources else { return Ok(()) };
        let source = edge.attribute("Source").unwrap_or_default();
        let first = *sources.entry((from, letter)).or_insert(source);
        if first == source {
            return Ok(());
        }
        let cause = format!(
            "the edges from {} and from {} both give the state {} the event {}, and Foata cannot \
             tell whether one overrides the other; draw the group’s edge from each state instead",
            cited(first),
            cited(source),
            cited(self.builder.name(from)),
            cited(self.builder.draft().letter_name(letter))
        );
        Err(xml::error_at_node(self.text, edge, cause))
    }

    /// The states of the node that an `attribute` of `element` names.
    fn states(&self, element: Node, attribute: &str) -> Result<&[State], Error> {
        let name = element.attribute(attribute).unwrap_or_default();
        let unknown = || format!("no node is called {}", cited(name));
        let states = self.nodes.get(name).map(Vec::as_slice);
        states.ok_or_else(|| xml::error_at_node(self.text, element, unknown()))
    }

    /// The letters in the label of `element`.
    fn letters(&mut self, element: Node) -> Result<Vec<Letter>, Error> {
        let mut letters = Vec::new();
        for event in self.declarations.events(child(element, "LabelBlock"))? {
            if !event.is_proposition {
                letters.push(self.builder.letter(&event.name)?);
            }
        }
        Ok(letters)
    }
}
