//! Parsing XML within limits, and reading its elements.

use foata_core::limits;
use roxmltree::{Document, Node};

use super::text::error_at;
use crate::Error;

/// The limit on the attributes of one element, and on the namespaces of a whole file.
const ATTRIBUTES: usize = 100;

pub(super) fn parse(text: &str) -> Result<Document<'_>, Error> {
    check_size(text)?;
    Document::parse(&text[margin(text)..]).map_err(|error| malformed(text, &error))
}

/// An error at `node`, of the document that was parsed from `text`.
pub(super) fn error_at_node(text: &str, node: Node, cause: impl std::fmt::Display) -> Error {
    error_at(text, margin(text) + node.range().start, cause)
}

/// The bytes to skip: XML allows nothing before its declaration, but editors leave blank lines.
fn margin(text: &str) -> usize {
    text.len() - text.trim_start().len()
}

fn malformed(text: &str, error: &roxmltree::Error) -> Error {
    use roxmltree::Error::{UnclosedRootNode, UnexpectedEndOfStream};
    if matches!(error, UnclosedRootNode | UnexpectedEndOfStream) {
        return error_at(text, text.len(), "the XML ends too early; it looks cut short");
    }
    let at = error.pos();
    let skipped_lines = text[..margin(text)].matches('\n').count();
    let message = error.to_string().replace(&format!(" at {at}"), "");
    Error::at(at.row as usize + skipped_lines, at.col as usize, format!("malformed XML: {message}"))
}

/// The name of the first element, unless the text ends within it.
pub(super) fn root_name(text: &str) -> Option<&str> {
    let mut rest = text;
    loop {
        let (_, tag) = rest.split_once('<')?;
        if tag.starts_with(char::is_alphabetic) {
            let end = tag.find(|c: char| c.is_whitespace() || c == '>' || c == '/')?;
            return tag[..end].rsplit(':').next();
        }
        if let Some(comment) = tag.strip_prefix("!--") {
            let (_, after) = comment.split_once("-->")?;
            rest = after;
        } else {
            rest = tag;
        }
    }
}

/// The XML parser recurses, and compares every two attributes of an element and every two
/// namespaces, so all three are bounded before it starts.
fn check_size(text: &str) -> Result<(), Error> {
    let mut namespaces = 0;
    let mut depth = 0usize;
    let mut at = 0;
    while let Some(gap) = text[at..].find('<') {
        let start = at + gap;
        let rest = &text[start..];
        if let Some(closer) = closer_of_non_element(rest) {
            let Some(length) = rest.find(closer) else { break };
            at = start + length + 1;
            continue;
        }
        let tag = Tag::at_start_of(rest);
        namespaces += tag.namespaces();
        if tag.attributes > ATTRIBUTES || namespaces > ATTRIBUTES {
            let cause = format!("the attributes or namespaces pass the limit of {ATTRIBUTES}");
            return Err(error_at(text, start, cause));
        }
        if tag.text.starts_with("</") {
            depth = depth.saturating_sub(1);
        } else if !tag.text.ends_with('/') {
            depth += 1;
        }
        if depth > limits::NESTING {
            let cause = format!("elements are nested past the limit of {}", limits::NESTING);
            return Err(error_at(text, start, cause));
        }
        at = start + tag.text.len();
    }
    Ok(())
}

/// What ends the comment, the literal text or the instruction that `text` starts with.
fn closer_of_non_element(text: &str) -> Option<&'static str> {
    if text.starts_with("<!--") {
        Some("-->")
    } else if text.starts_with("<![CDATA[") {
        Some("]]>")
    } else if text.starts_with("<?") {
        Some("?>")
    } else {
        None
    }
}

struct Tag<'a> {
    /// With its `<`, and without its `>`.
    text: &'a str,
    attributes: usize,
}

impl<'a> Tag<'a> {
    fn at_start_of(text: &'a str) -> Self {
        let mut open_quote = None;
        let mut attributes = 0;
        for (at, c) in text.char_indices() {
            match c {
                _ if open_quote == Some(c) => open_quote = None,
                _ if open_quote.is_some() => {}
                '"' | '\'' => open_quote = Some(c),
                '=' => attributes += 1,
                '>' => return Self { text: &text[..at], attributes },
                _ => {}
            }
        }
        Self { text, attributes }
    }

    fn namespaces(&self) -> usize {
        self.text.split_whitespace().filter(|word| word.starts_with("xmlns")).count()
    }
}

pub(super) fn descendants<'a>(
    node: Node<'a, 'a>,
    tag: &'static str,
) -> impl Iterator<Item = Node<'a, 'a>> {
    node.descendants().filter(move |descendant| descendant.has_tag_name(tag))
}

pub(super) fn children<'a>(
    node: Node<'a, 'a>,
    tag: &'static str,
) -> impl Iterator<Item = Node<'a, 'a>> {
    node.children().filter(move |child| child.has_tag_name(tag))
}

pub(super) fn child<'a>(node: Node<'a, 'a>, tag: &'static str) -> Option<Node<'a, 'a>> {
    children(node, tag).next()
}

/// All the text in an element, which comments may have split.
pub(super) fn content(node: Node) -> String {
    node.children().filter(Node::is_text).filter_map(|text| text.text()).collect()
}

/// The text in the child `tag`; empty if there is none.
pub(super) fn field(node: Node, tag: &'static str) -> String {
    child(node, tag).map(content).unwrap_or_default()
}
