//! JFLAP's XML: one schema for versions 4 to 7, and another for version 8.

use foata_core::{State, limits};
use roxmltree::{Document, Node};
use rustc_hash::FxHashMap;

use super::builder::Builder;
use super::text::{error_at, excerpt};
use super::{Opened, Reading, first_release, foreign};
use crate::{Error, Point};
use foata_scene::geometry::Vector;

pub(super) fn read(text: &str, reading: Reading) -> Result<Opened, Error> {
    // Other XML may have a document type or be malformed, and is better named than parsed.
    if let Some(format) = root_name(text).and_then(foreign::xml_format) {
        return Err(foreign::refusal(format));
    }
    check_size(text)?;
    // XML allows nothing before its declaration, but editors leave blank lines there.
    let xml = text.trim_start();
    let skipped = text[..text.len() - xml.len()].matches('\n').count();
    let document = Document::parse(xml).map_err(|error| {
        let (message, at) = (error.to_string(), error.pos());
        match error {
            roxmltree::Error::UnclosedRootNode | roxmltree::Error::UnexpectedEndOfStream => {
                error_at(text, text.len(), "the XML ends too early; it looks cut short")
            }
            _ => Error::at(
                at.row as usize + skipped,
                at.col as usize,
                format!("malformed XML: {}", message.replace(&format!(" at {at}"), "")),
            ),
        }
    })?;
    let root = document.root_element();
    if !root.has_tag_name("structure") {
        let name = excerpt(root.tag_name().name());
        return Err(foreign::refusal(&format!("XML with a <{name}> at its root")));
    }
    let mut reader = Reader {
        text,
        start: text.len() - xml.len(),
        builder: Builder::new(reading, first_release::jflap_dialect(text)),
        states: FxHashMap::default(),
    };
    match child(root, "type") {
        Some(kind) => {
            require_finite(content(kind).trim())?;
            reader.classic(child(root, "automaton").unwrap_or(root))?;
        }
        None => reader.version_8(root)?,
    }
    let notes = root.descendants().filter(|node| node.has_tag_name("note"));
    let notes = notes.filter_map(|note| child(note, "text").or(child(note, "value"))).map(content);
    reader
        .builder
        .notes
        .extend(notes.map(|note| note.replace('\r', "")).filter(|note| !note.trim().is_empty()));
    if !reader.builder.notes.is_empty() {
        reader
            .builder
            .notices
            .push("The file’s notes and state labels are in the project’s notes.".into());
    }
    reader.builder.finish()
}

/// The name of the first element, unless the text ends within it.
fn root_name(text: &str) -> Option<&str> {
    let mut rest = text;
    loop {
        rest = rest.split_once('<')?.1;
        if let Some(comment) = rest.strip_prefix("!--") {
            rest = comment.split_once("-->")?.1;
        } else if rest.starts_with(char::is_alphabetic) {
            let name = rest.split_once(|c: char| c.is_whitespace() || c == '>' || c == '/')?.0;
            return name.rsplit(':').next();
        }
    }
}

/// The XML parser recurses, and compares every two attributes of an element and every two
/// namespaces, so all three are bounded before it starts.
fn check_size(text: &str) -> Result<(), Error> {
    const ATTRIBUTES: usize = 100;
    let mut namespaces = 0;
    let mut depth = 0usize;
    let mut at = 0;
    while let Some(start) = text[at..].find('<').map(|found| at + found) {
        let rest = &text[start..];
        let hidden = [("<!--", "-->"), ("<![CDATA[", "]]>"), ("<?", "?>")];
        if let Some((_, end)) = hidden.iter().find(|(open, _)| rest.starts_with(open)) {
            at = rest.find(end).map_or(text.len(), |length| start + length + 1);
            continue;
        }
        let mut quote = None;
        let mut attributes = 0;
        let end = rest.find(|c| {
            quote = if quote == Some(c) {
                None
            } else {
                quote.or(Some(c).filter(|c| "\"'".contains(*c)))
            };
            attributes += usize::from(c == '=' && quote.is_none());
            c == '>' && quote.is_none()
        });
        let tag = &rest[..end.unwrap_or(rest.len())];
        namespaces += tag.split_whitespace().filter(|word| word.starts_with("xmlns")).count();
        if attributes.max(namespaces) > ATTRIBUTES {
            let cause = format!("the attributes or namespaces pass the limit of {ATTRIBUTES}");
            return Err(error_at(text, start, cause));
        }
        depth = if tag.starts_with("</") {
            depth.saturating_sub(1)
        } else {
            depth + usize::from(!tag.ends_with('/'))
        };
        if depth > limits::NESTING {
            return Err(error_at(
                text,
                start,
                format!("elements are nested past the limit of {}", limits::NESTING),
            ));
        }
        at = start + tag.len();
    }
    Ok(())
}

fn require_finite(kind: &str) -> Result<(), Error> {
    let name = match kind.to_lowercase().as_str() {
        "fa" | "fsa" => return Ok(()),
        "pda" => "a pushdown automaton".into(),
        "mealy" => "a Mealy machine".into(),
        "moore" => "a Moore machine".into(),
        "re" | "regex" => "a regular expression".into(),
        "lsystem" => "an L-system".into(),
        other if other.contains("grammar") => "a grammar".into(),
        other if other.contains("turing") || other.ends_with("tm") => "a Turing machine".into(),
        other => format!("a “{}”", excerpt(other)),
    };
    Err(Error(format!("this JFLAP file holds {name}; only finite automata can be opened")))
}

fn children<'a>(node: Node<'a, 'a>, tag: &'static str) -> impl Iterator<Item = Node<'a, 'a>> {
    node.children().filter(move |child| child.has_tag_name(tag))
}

fn child<'a>(node: Node<'a, 'a>, tag: &'static str) -> Option<Node<'a, 'a>> {
    children(node, tag).next()
}

/// All the text in an element, which comments may have split.
fn content(node: Node) -> String {
    node.children().filter(Node::is_text).filter_map(|text| text.text()).collect()
}

fn field(node: Node, tag: &'static str) -> String {
    child(node, tag).map(content).unwrap_or_default()
}

fn point(node: Node, [x, y]: [&'static str; 2]) -> Option<Point> {
    let [x, y] = [x, y].map(|tag| field(node, tag).trim().replace(',', ".").parse().ok());
    Some(Point::near(x?, y?))
}

struct Reader<'a> {
    text: &'a str,
    /// Where in `text` the XML begins.
    start: usize,
    builder: Builder,
    states: FxHashMap<String, (State, Option<Point>)>,
}

impl Reader<'_> {
    fn error(&self, node: Node, cause: String) -> Error {
        error_at(self.text, self.start + node.range().start, cause)
    }

    fn declare(
        &mut self,
        node: Node,
        id: &str,
        name: &str,
        accepting: bool,
        at: Option<Point>,
    ) -> Result<State, Error> {
        let name = if name.is_empty() { format!("q{id}") } else { name.to_owned() };
        let state = self.builder.state(&name, accepting, at)?;
        match self.states.insert(id.to_owned(), (state, at)) {
            Some(_) => {
                Err(self.error(node, format!("a second state has the id “{}”", excerpt(id))))
            }
            None => Ok(state),
        }
    }

    /// The state that the element `end` of `node` refers to, directly or by an `<id>` inside.
    fn end(&self, node: Node, end: &'static str) -> Result<(State, Option<Point>), Error> {
        let reference =
            child(node, end).ok_or_else(|| self.error(node, format!("<{end}> is missing here")))?;
        let id = content(child(reference, "id").unwrap_or(reference));
        let unknown = || self.error(reference, format!("no state has the id “{}”", excerpt(&id)));
        self.states.get(id.trim()).copied().ok_or_else(unknown)
    }

    /// A curve through a control point passes half way between it and the straight line.
    fn bend(&mut self, node: Node, control: Option<Point>) -> Result<(), Error> {
        let ((from, start), (to, end)) = (self.end(node, "from")?, self.end(node, "to")?);
        if let (Some(start), Some(end), Some(control)) = (start, end, control) {
            let left = (Vector::from(end) - start.into()).unit().left();
            let bend = ((Vector::from(control) - start.into()).dot(left) / 2.0).round() as i32;
            if from != to && bend.abs() > 12 {
                // The labels of one arrow are stacked outwards, each with a control point.
                let known = self.builder.bends.entry((from, to)).or_insert(bend);
                if bend.abs() < known.abs() {
                    *known = bend;
                }
            }
        }
        Ok(())
    }

    fn arrow(&mut self, node: Node, label: &'static str) -> Result<(), Error> {
        let (from, to) = (self.end(node, "from")?.0, self.end(node, "to")?.0);
        let label = self.builder.label(&field(node, label))?;
        self.builder.arrow(from, &label, to)
    }

    fn classic(&mut self, automaton: Node) -> Result<(), Error> {
        for node in children(automaton, "state").chain(children(automaton, "block")) {
            let id = node
                .attribute("id")
                .ok_or_else(|| self.error(node, "this state has no id".into()))?;
            let (name, accepting) =
                (node.attribute("name").unwrap_or(""), child(node, "final").is_some());
            let state = self.declare(node, id.trim(), name, accepting, point(node, ["x", "y"]))?;
            if child(node, "initial").is_some() {
                self.builder.initial(state);
            }
            let label = field(node, "label");
            if !label.trim().is_empty() {
                self.builder.notes.push(format!("{}: {label}", self.builder.name(state)));
            }
        }
        for node in children(automaton, "transition") {
            self.arrow(node, "read")?;
            self.bend(node, point(node, ["controlx", "controly"]))?;
        }
        Ok(())
    }

    fn version_8(&mut self, root: Node) -> Result<(), Error> {
        let mut kinds = root.descendants().filter_map(|node| Some((node, node.attribute("type")?)));
        let machine = kinds.find(|(_, kind)| !matches!(*kind, "editor_panel" | "transition_graph"));
        let (machine, kind) =
            machine.ok_or_else(|| self.error(root, "this JFLAP file has no <type>".into()))?;
        require_finite(kind)?;
        let part = |kind: &'static str| {
            children(machine, "structure").filter(move |node| node.attribute("type") == Some(kind))
        };
        let all = |tag: &'static str| root.descendants().filter(move |node| node.has_tag_name(tag));
        let id = |state: Node| field(state, "id").trim().to_owned();
        let place = |node: Node| point(child(node, "point")?, ["x", "y"]);
        let places: FxHashMap<String, Option<Point>> = all("state_point")
            .map(|node| (field(node, "state").trim().to_owned(), place(node)))
            .collect();
        let accepting: rustc_hash::FxHashSet<String> =
            part("final_states").flat_map(|set| children(set, "state")).map(id).collect();
        for node in part("state_set").flat_map(|set| children(set, "state")) {
            let id = id(node);
            self.declare(
                node,
                &id,
                &field(node, "name"),
                accepting.contains(&id),
                places.get(&id).copied().flatten(),
            )?;
        }
        for start in part("start_state")
            .filter(|start| child(*start, "state").is_some_and(|state| !id(state).is_empty()))
        {
            self.builder.initial(self.end(start, "state")?.0);
        }
        all("fsa_trans").try_for_each(|node| self.arrow(node, "input"))?;
        all("control_point").try_for_each(|node| self.bend(node, place(node)))?;
        let labels = all("state_label").map(|label| field(label, "value"));
        self.builder.notes.extend(labels.filter(|label| !label.is_empty()));
        Ok(())
    }
}
