//! The text that Graphviz draws for a label.

use super::graph::{Attributes, Edge, Graph, Node, Value};
use super::markup::{decode_entities, record_fields, without_tags};
use crate::Error;
use crate::import::budget::Budget;

/// What a label belongs to, which decides what its escapes stand for.
#[derive(Clone, Copy)]
enum Owner<'a> {
    Graph,
    Node(&'a Node),
    Edge(&'a Edge),
}

/// Draws the labels of one graph.
pub(super) struct Pen<'a> {
    graph: &'a Graph,
    budget: Budget,
    /// Whether `\lambda` was kept, where Graphviz breaks the line at `\l`.
    kept_lambda: bool,
    /// Whether an edge has more labels than the one that was read.
    skipped_label: bool,
}

impl<'a> Pen<'a> {
    pub(super) fn new(graph: &'a Graph) -> Self {
        Self { graph, budget: Budget::default(), kept_lambda: false, skipped_label: false }
    }

    /// What there is to say about the labels drawn so far.
    pub(super) fn notices(&self) -> Vec<String> {
        let mut notices = Vec::new();
        if self.kept_lambda {
            notices.push("“\\lambda” was read as TeX; Graphviz breaks the line at “\\l”.".into());
        }
        if self.skipped_label {
            notices.push(
                "Where an edge has several labels, only the first of “label”, “xlabel”, \
                 “taillabel” and “headlabel” was read."
                    .into(),
            );
        }
        notices
    }

    /// The label of the graph or of a cluster `id`, on one line; empty if it shows nothing.
    pub(super) fn caption(&mut self, id: &str, attributes: &Attributes) -> Result<String, Error> {
        let Some(label) = attributes.get("label") else { return Ok(String::new()) };
        Ok(one_line(&self.lines(label, id, Owner::Graph)?).unwrap_or_default())
    }

    /// What is written in or beside a node, on one line; `None` if nothing is.
    pub(super) fn node(&mut self, node: &Node) -> Result<Option<String>, Error> {
        let own_id = Value { text: "\\N".into(), html: false };
        let label = node.attributes.get("label").unwrap_or(&own_id);
        for label in [Some(label), node.attributes.get("xlabel")].into_iter().flatten() {
            let lines = self.lines(label, &self.graph.id, Owner::Node(node))?;
            if let Some(name) = one_line(&lines) {
                return Ok(Some(name));
            }
        }
        Ok(None)
    }

    /// The first of an edge's labels that shows anything.
    pub(super) fn edge(&mut self, edge: &Edge) -> Result<String, Error> {
        let mut chosen = String::new();
        for name in ["label", "xlabel", "taillabel", "headlabel"] {
            let Some(label) = edge.attributes.get(name) else { continue };
            let text = decode_entities(&self.lines(label, &self.graph.id, Owner::Edge(edge))?);
            let shows = !text.trim().is_empty();
            if chosen.is_empty() || (shows && chosen.trim().is_empty()) {
                chosen = text;
            } else if shows {
                self.skipped_label = true;
            }
        }
        Ok(chosen)
    }

    /// A label without its markup and escapes, but with its entities.
    fn lines(&mut self, label: &Value, graph: &str, owner: Owner) -> Result<String, Error> {
        self.budget.text(label.text.len())?;
        let is_record = match owner {
            Owner::Node(node) => node.attributes.word("shape").ends_with("record"),
            Owner::Graph | Owner::Edge(_) => false,
        };
        if label.html {
            self.unescape(&without_tags(&label.text), graph, owner, Backslash::Stays)
        } else if is_record {
            self.unescape(&record_fields(&label.text), graph, owner, Backslash::Escapes)
        } else {
            self.unescape(&label.text, graph, owner, Backslash::Escapes)
        }
    }

    fn unescape(
        &mut self,
        label: &str,
        graph: &str,
        owner: Owner,
        backslash: Backslash,
    ) -> Result<String, Error> {
        let id = |node: usize| &*self.graph.nodes[node].id;
        let mut text = String::new();
        let mut rest = label;
        while let Some((before, after)) = rest.split_once('\\') {
            text.push_str(before);
            let length = after.chars().next().map_or(0, char::len_utf8);
            let escape = &after[..length];
            rest = &after[length..];
            let pieces: &[&str] = match (escape, owner) {
                ("G", _) => &[graph],
                ("N", Owner::Node(node)) => &[&node.id],
                ("T", Owner::Edge(edge)) => &[id(edge.tail)],
                ("H", Owner::Edge(edge)) => &[id(edge.head)],
                ("E", Owner::Edge(edge)) => &[id(edge.tail), "->", id(edge.head)],
                ("E", _) => &[],
                _ if backslash == Backslash::Stays || escape.is_empty() => &["\\", escape],
                (_, Owner::Edge(_)) if is_tex_epsilon(&text, after) => {
                    self.kept_lambda |= escape == "l";
                    &["\\", escape]
                }
                ("n" | "l" | "r", _) => &["\n"],
                _ => &[escape],
            };
            for piece in pieces {
                self.budget.text(piece.len())?;
                text.push_str(piece);
            }
        }
        text.push_str(rest);
        text.truncate(text.trim_end_matches('\n').len());
        Ok(text)
    }
}

/// The text of a label's `lines`; `None` if they are blank.
fn one_line(lines: &str) -> Option<String> {
    let text = decode_entities(&lines.replace('\n', " "));
    // What is written as a number is meant, be it a space or a line break.
    if text.trim().is_empty() && !lines.contains("&#") { None } else { Some(text) }
}

/// What a backslash does where it names no object.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Backslash {
    Escapes,
    Stays,
}

/// Whether the backslash between `before` and `after` starts an item that is TeX's empty word.
fn is_tex_epsilon(before: &str, after: &str) -> bool {
    let rest = ["lambda", "varepsilon"].iter().find_map(|name| after.strip_prefix(name));
    rest.is_some_and(|rest| !rest.starts_with(char::is_alphanumeric))
        && !before.ends_with(char::is_alphanumeric)
}
