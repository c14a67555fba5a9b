//! JFLAP's XML: one schema for versions 4 to 7, and another for version 8.

mod expression;

use foata_core::State;
use foata_scene::geometry::Vector;
use roxmltree::Node;
use rustc_hash::{FxHashMap, FxHashSet};

use super::builder::Builder;
use super::text::excerpt;
use super::xml::{self, child, children, content, descendants, field};
use super::{Choices, Opened, first_release, foreign};
use crate::{Error, Point};

/// An arrow that bends by no more pixels than this is taken to be straight.
const SLIGHT_BEND: i32 = 12;

pub(super) fn read(text: &str, choices: &Choices) -> Result<Opened, Error> {
    // Other XML may have a document type or be malformed, and is better named than parsed.
    if let Some(format) = xml::root_name(text).and_then(foreign::xml_format) {
        return Err(foreign::refusal(format));
    }
    let document = xml::parse(text)?;
    let root = document.root_element();
    if !root.has_tag_name("structure") {
        let name = excerpt(root.tag_name().name());
        return Err(foreign::refusal(&format!("XML with a <{name}> at its root")));
    }
    if field(root, "type").trim().eq_ignore_ascii_case("re") {
        let place = child(root, "expression").unwrap_or(root);
        return expression::read(field(root, "expression").trim(), choices.reading)
            .map_err(|cause| xml::error_at_node(text, place, cause));
    }
    let mut reader = Reader {
        text,
        builder: Builder::new(choices, first_release::jflap_dialect(text)),
        states: FxHashMap::default(),
    };
    match child(root, "type") {
        Some(kind) => {
            require_finite(content(kind).trim())?;
            reader.classic(child(root, "automaton").unwrap_or(root))?;
        }
        None => reader.version_8(root)?,
    }
    reader.add_notes(root);
    reader.builder.finish()
}

fn require_finite(kind: &str) -> Result<(), Error> {
    let name = match kind.to_lowercase().as_str() {
        "fa" | "fsa" => return Ok(()),
        "pda" => "a pushdown automaton".into(),
        "mealy" => "a Mealy machine".into(),
        "moore" => "a Moore machine".into(),
        "re" | "regex" => "a regular expression in the format of JFLAP 8".into(),
        "lsystem" => "an L-system".into(),
        other if other.contains("grammar") => "a grammar".into(),
        other if other.contains("turing") || other.ends_with("tm") => "a Turing machine".into(),
        other => format!("a “{}”", excerpt(other)),
    };
    Err(Error(format!("this JFLAP file holds {name}; only finite automata can be opened")))
}

fn trimmed_field(node: Node, tag: &'static str) -> String {
    field(node, tag).trim().to_owned()
}

/// It may have a decimal comma.
fn number(node: Node, tag: &'static str) -> Option<f64> {
    field(node, tag).trim().replace(',', ".").parse().ok()
}

fn point(node: Node, x: &'static str, y: &'static str) -> Option<Point> {
    Some(Point::near(number(node, x)?, number(node, y)?))
}

/// Version 8 wraps coordinates in a `<point>`.
fn wrapped_point(node: Node) -> Option<Point> {
    point(child(node, "point")?, "x", "y")
}

/// Version 8 has a `<structure>` for each component of a machine.
fn components<'a>(machine: Node<'a, 'a>, kind: &'static str) -> impl Iterator<Item = Node<'a, 'a>> {
    children(machine, "structure").filter(move |node| node.attribute("type") == Some(kind))
}

fn states_in<'a>(machine: Node<'a, 'a>, kind: &'static str) -> impl Iterator<Item = Node<'a, 'a>> {
    components(machine, kind).flat_map(|set| children(set, "state"))
}

struct Reader<'a> {
    text: &'a str,
    builder: Builder,
    /// By their ids in the file.
    states: FxHashMap<String, State>,
}

impl Reader<'_> {
    fn error(&self, node: Node, cause: &str) -> Error {
        xml::error_at_node(self.text, node, cause)
    }

    /// Versions 4 to 7.
    fn classic(&mut self, automaton: Node) -> Result<(), Error> {
        for node in children(automaton, "state").chain(children(automaton, "block")) {
            self.classic_state(node)?;
        }
        for node in children(automaton, "transition") {
            self.add_arrow(node, &field(node, "read"))?;
            self.add_bend(node, point(node, "controlx", "controly"))?;
        }
        Ok(())
    }

    fn classic_state(&mut self, node: Node) -> Result<(), Error> {
        let Some(id) = node.attribute("id") else {
            return Err(self.error(node, "this state has no id"));
        };
        let name = node.attribute("name").unwrap_or("");
        let state = self.add_state(node, id.trim(), name, point(node, "x", "y"))?;
        if child(node, "initial").is_some() {
            self.builder.mark_initial(state);
        }
        if child(node, "final").is_some() {
            self.builder.mark_accepting(state);
        }
        let label = field(node, "label");
        if !label.trim().is_empty() {
            self.builder.notes.push(format!("{}: {label}", self.builder.name(state)));
        }
        Ok(())
    }

    fn version_8(&mut self, root: Node) -> Result<(), Error> {
        let machine = self.version_8_machine(root)?;
        self.version_8_states(root, machine)?;
        for node in descendants(root, "fsa_trans") {
            self.add_arrow(node, &field(node, "input"))?;
        }
        for node in descendants(root, "control_point") {
            self.add_bend(node, wrapped_point(node))?;
        }
        for node in descendants(root, "state_label") {
            let label = field(node, "value");
            if !label.is_empty() {
                self.builder.notes.push(label);
            }
        }
        Ok(())
    }

    /// The finite automaton inside the editor's wrappers.
    fn version_8_machine<'a>(&self, root: Node<'a, 'a>) -> Result<Node<'a, 'a>, Error> {
        for node in root.descendants() {
            if let Some(kind) = node.attribute("type")
                && !matches!(kind, "editor_panel" | "transition_graph")
            {
                require_finite(kind)?;
                return Ok(node);
            }
        }
        Err(self.error(root, "this JFLAP file has no <type>"))
    }

    fn version_8_states(&mut self, root: Node, machine: Node) -> Result<(), Error> {
        let mut places = FxHashMap::default();
        for node in descendants(root, "state_point") {
            places.insert(trimmed_field(node, "state"), wrapped_point(node));
        }
        let accepting: FxHashSet<String> =
            states_in(machine, "final_states").map(|node| trimmed_field(node, "id")).collect();
        for node in states_in(machine, "state_set") {
            let id = trimmed_field(node, "id");
            let place = places.get(&id).copied().flatten();
            let state = self.add_state(node, &id, &field(node, "name"), place)?;
            if accepting.contains(&id) {
                self.builder.mark_accepting(state);
            }
        }
        for start in components(machine, "start_state") {
            if child(start, "state").is_some_and(|node| !trimmed_field(node, "id").is_empty()) {
                let state = self.referred_state(start, "state")?;
                self.builder.mark_initial(state);
            }
        }
        Ok(())
    }

    fn add_state(
        &mut self,
        node: Node,
        id: &str,
        name: &str,
        place: Option<Point>,
    ) -> Result<State, Error> {
        let name = if name.is_empty() { format!("q{id}") } else { name.to_owned() };
        let state = self.builder.state(&name, place)?;
        if self.states.insert(id.to_owned(), state).is_some() {
            return Err(self.error(node, &format!("a second state has the id “{}”", excerpt(id))));
        }
        Ok(state)
    }

    /// The state that the child `tag` of `node` refers to, directly or by an `<id>` inside.
    fn referred_state(&self, node: Node, tag: &'static str) -> Result<State, Error> {
        let Some(reference) = child(node, tag) else {
            return Err(self.error(node, &format!("<{tag}> is missing here")));
        };
        let id = content(child(reference, "id").unwrap_or(reference));
        match self.states.get(id.trim()) {
            Some(&state) => Ok(state),
            None => Err(self.error(reference, &format!("no state has the id “{}”", excerpt(&id)))),
        }
    }

    fn add_arrow(&mut self, node: Node, label: &str) -> Result<(), Error> {
        let from = self.referred_state(node, "from")?;
        let to = self.referred_state(node, "to")?;
        let label = self.builder.label(label)?;
        self.builder.arrow(from, &label, to)
    }

    fn add_bend(&mut self, node: Node, control: Option<Point>) -> Result<(), Error> {
        let from = self.referred_state(node, "from")?;
        let to = self.referred_state(node, "to")?;
        let Some(control) = control else { return Ok(()) };
        let Some(start) = self.builder.position(from) else { return Ok(()) };
        let Some(end) = self.builder.position(to) else { return Ok(()) };
        let bend = bend(start.into(), control.into(), end.into());
        if from != to && bend.abs() > SLIGHT_BEND {
            // The labels of one arrow are stacked outwards, each with a control point.
            let known = self.builder.bends.entry((from, to)).or_insert(bend);
            if bend.abs() < known.abs() {
                *known = bend;
            }
        }
        Ok(())
    }

    fn add_notes(&mut self, root: Node) {
        for note in descendants(root, "note") {
            let Some(body) = child(note, "text").or(child(note, "value")) else { continue };
            let text = content(body).replace('\r', "");
            if !text.trim().is_empty() {
                self.builder.notes.push(text);
            }
        }
        if !self.builder.notes.is_empty() {
            self.builder.notice("The file’s notes and state labels are in the project’s notes.");
        }
    }
}

/// A curve passes half way between its control point and the straight line.
fn bend(start: Vector, control: Vector, end: Vector) -> i32 {
    let left = (end - start).unit().left();
    ((control - start).dot(left) / 2.0).round() as i32
}
