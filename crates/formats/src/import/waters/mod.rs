//! Modules of Waters and Supremica (.wmod), if all their components are plain automata.

mod component;
mod declarations;
mod results;

use declarations::{Declarations, name_of};
use foata_scene::notation::list;
use roxmltree::Node;

use super::budget::Budget;
use super::network::Gathering;
use super::text::cited;
use super::xml::{self, descendants};
use super::{Choices, Opened};
use crate::Error;

/// A `<SimpleComponent>` with its name.
struct Component<'a> {
    name: String,
    element: Node<'a, 'a>,
}

pub(super) fn read(text: &str, choices: &Choices) -> Result<Opened, Error> {
    let document = xml::parse(text)?;
    let root = document.root_element();
    require_plain(text, root)?;
    let declarations = Declarations::of(text, root);
    let mut components = Vec::new();
    let mut properties = Vec::new();
    for element in descendants(root, "SimpleComponent") {
        let name = declarations.component_name(element)?;
        if element.attribute("Kind") == Some("PROPERTY") {
            properties.push(cited(&name));
        } else {
            components.push(Component { name, element });
        }
    }
    if components.is_empty() {
        return Err(Error("this module has no plant, specification or supervisor".into()));
    }
    let saved = results::find(&components);
    if choices.without_saved_results {
        components.retain(|component| !saved.contains(&component.name));
    }
    let mut opened = network(text, &components, &declarations)?;
    opened.project.title = name_of(root).to_owned();
    saved.describe(choices, &mut opened);
    if !properties.is_empty() {
        let properties = list(&properties);
        opened
            .notices
            .push(format!("Properties restrict nothing, and were left out: {properties}."));
    }
    Ok(opened)
}

fn network<'a>(
    text: &'a str,
    components: &[Component<'a>],
    declarations: &'a Declarations<'a>,
) -> Result<Opened, Error> {
    let mut gathering = Gathering::default();
    let mut budget = Budget::default();
    let mut unmarked = Vec::new();
    for Component { name, element } in components {
        let automaton = component::read(text, *element, declarations, &mut budget)?;
        if automaton.accepts_by_default {
            unmarked.push(cited(name));
        }
        gathering.add_opened(name, automaton.opened)?;
    }
    let mut opened = gathering.finish();
    if !unmarked.is_empty() {
        opened.notices.push(format!(
            "Nothing is marked in {} as accepting, so every state there accepts unless it is \
             forbidden.",
            list(&unmarked)
        ));
    }
    Ok(opened)
}

fn require_plain(text: &str, root: Node) -> Result<(), Error> {
    let Some((node, what)) = root.descendants().find_map(|it| Some((it, unsupported(it)?))) else {
        return Ok(());
    };
    let name = node.ancestors().find_map(|it| it.attribute("Name")).unwrap_or_default();
    Err(refusal(text, node, &format!("{what} ({})", cited(name))))
}

/// The error at `node` for a `feature` that Foata does not read.
fn refusal(text: &str, node: Node, feature: &str) -> Error {
    let cause = format!("this module has {feature}; only modules of plain automata can be opened");
    xml::error_at_node(text, node, cause)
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
