//! What a module declares, and what its identifiers stand for by that.

use roxmltree::Node;
use rustc_hash::{FxHashMap, FxHashSet};

use super::refusal;
use crate::Error;
use crate::import::text::cited;
use crate::import::xml::{self, child, descendants};

pub(super) const ACCEPTING: &str = ":accepting";
pub(super) const FORBIDDEN: &str = ":forbidden";

pub(super) struct Declarations<'a> {
    text: &'a str,
    propositions: FxHashSet<&'a str>,
    constants: FxHashSet<&'a str>,
    /// How many indices each array of events takes.
    dimensions: FxHashMap<&'a str, usize>,
}

/// An event or a proposition in a label.
pub(super) struct Event {
    pub name: String,
    pub is_proposition: bool,
}

pub(super) fn name_of<'a>(node: Node<'a, 'a>) -> &'a str {
    node.attribute("Name").unwrap_or_default()
}

/// The name that a declaration has itself, or in an identifier inside it.
fn declared_name<'a>(declaration: Node<'a, 'a>) -> &'a str {
    let identifier = declaration.children().find(|it| it.tag_name().name().ends_with("Identifier"));
    declaration.attribute("Name").or(identifier.map(name_of)).unwrap_or_default()
}

fn elements<'a>(parent: Node<'a, 'a>) -> impl Iterator<Item = Node<'a, 'a>> {
    parent.children().filter(Node::is_element)
}

impl<'a> Declarations<'a> {
    pub(super) fn of(text: &'a str, root: Node<'a, 'a>) -> Self {
        let mut propositions = FxHashSet::from_iter([ACCEPTING, FORBIDDEN]);
        let mut dimensions = FxHashMap::default();
        for event in descendants(root, "EventDecl") {
            if event.attribute("Kind") == Some("PROPOSITION") {
                propositions.insert(declared_name(event));
            }
            if let Some(ranges) = child(event, "RangeList") {
                dimensions.insert(declared_name(event), elements(ranges).count());
            }
        }
        let constants = descendants(root, "ConstantAlias").map(declared_name).collect();
        Self { text, propositions, constants, dimensions }
    }

    pub(super) fn component_name(&self, component: Node) -> Result<String, Error> {
        match child(component, "IndexedIdentifier") {
            Some(identifier) => self.full_name(identifier),
            None if declared_name(component).is_empty() => {
                Err(xml::error_at_node(self.text, component, "this component has no name"))
            }
            None => Ok(declared_name(component).to_owned()),
        }
    }

    /// The events in a `<LabelBlock>` or an `<EventList>`.
    pub(super) fn events(&self, list: Option<Node>) -> Result<Vec<Event>, Error> {
        let mut events = Vec::new();
        for identifier in list.into_iter().flat_map(elements) {
            if identifier.tag_name().name().ends_with("Geometry") {
                continue;
            }
            let name = self.full_name(identifier)?;
            let stem = name_of(identifier);
            if self.dimensions.get(stem).is_some_and(|&all| elements(identifier).count() < all) {
                let feature = format!("a whole array of events in a label ({})", cited(&name));
                return Err(refusal(self.text, identifier, &feature));
            }
            events.push(Event { name, is_proposition: self.propositions.contains(stem) });
        }
        Ok(events)
    }

    /// `take` or `take[1][left]`. A name that would have to be worked out is refused.
    fn full_name(&self, identifier: Node) -> Result<String, Error> {
        let mut name = name_of(identifier).to_owned();
        if name.is_empty() {
            return Err(refusal(self.text, identifier, "a computed name"));
        }
        for index in elements(identifier) {
            let value = match index.tag_name().name() {
                "IntConstant" => index.attribute("Value"),
                "SimpleIdentifier" => index.attribute("Name"),
                _ => None,
            };
            let Some(value) = value else {
                let feature = format!("a computed index of {}", cited(&name));
                return Err(refusal(self.text, identifier, &feature));
            };
            name += &format!("[{value}]");
            if self.constants.contains(value) {
                let feature = format!("a named constant as an index ({})", cited(&name));
                return Err(refusal(self.text, identifier, &feature));
            }
        }
        Ok(name)
    }
}
