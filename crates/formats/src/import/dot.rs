//! The conventions by which a DOT graph is an automaton.

use super::builder::Builder;
use super::dot_grammar::{Attributes, Value, parse};
use super::text::excerpt;
use super::{Opened, Reading};
use crate::notation::{count, list};
use crate::{Error, Point};

pub(super) fn read(text: &str, reading: Reading) -> Result<Opened, Error> {
    let graph = parse(text)?;
    let mut builder = Builder::new(reading, super::first_release::dot_dialect(text));
    let edges = graph.edges.iter().map(|&(from, to, ref edge)| {
        let label = edge
            .get("label")
            .or(edge.get("xlabel"))
            .map_or(String::new(), |label| shown(label, ""));
        if edge.word("dir") == "back" { (to, from, label, edge) } else { (from, to, label, edge) }
    });
    let edges: Vec<_> = edges.collect();
    // An invisible edge without a label only steers the layout.
    let is_spacer =
        |label: &str, edge: &Attributes| label.is_empty() && edge.word("style").contains("invis");

    // A start marker is entered by nothing and reads nothing, which tells it from a plain state.
    let mut markers: Vec<bool> =
        graph.nodes.iter().map(|(id, node)| looks_like_marker(id, node)).collect();
    for (from, to, label, _) in edges.iter().filter(|edge| !is_spacer(&edge.2, edge.3)) {
        let hidden = graph.nodes[*from].1.word("style").contains("invis")
            || graph.nodes[*from].1.word("shape") == "point";
        markers[*to] = false;
        markers[*from] &= hidden
            || matches!(label.trim().to_lowercase().as_str(), "" | "start" | "init" | "initial");
    }
    let mut states = Vec::new();
    for ((id, node), &marker) in graph.nodes.iter().zip(&markers) {
        let label = node
            .get("label")
            .map(|label| shown(label, id))
            .filter(|label| !label.trim().is_empty());
        let name = label.unwrap_or_else(|| id.to_string()).replace('\n', " ");
        let state =
            (!marker).then(|| builder.state(&name, accepts(node), position(node))).transpose()?;
        let is_root = matches!(node.word("root").as_str(), "true" | "yes" | "1")
            || graph.attributes.get("root").is_some_and(|root| root.text == *id);
        state.into_iter().filter(|_| is_root).for_each(|state| builder.initial(state));
        states.push(state);
    }

    let (mut unlabelled, mut spacers, mut pointing) = (0, 0, vec![false; states.len()]);
    for (from, to, label, edge) in &edges {
        match (states[*from], states[*to]) {
            _ if is_spacer(label, edge) => spacers += 1,
            (Some(from), Some(to)) => {
                unlabelled += usize::from(label.is_empty());
                let label = &builder.label(label)?;
                builder.arrow(from, label, to)?;
                if edge.word("dir") == "both" {
                    builder.arrow(to, label, from)?;
                }
            }
            (None, Some(start)) => {
                pointing[*from] = true;
                builder.initial(start);
            }
            (_, None) => {}
        }
    }
    let idle = (0..states.len()).filter(|&node| markers[node] && !pointing[node]);
    let idle: Vec<String> =
        idle.map(|node| format!("“{}”", excerpt(&graph.nodes[node].0))).collect();
    let notices = [
        (unlabelled, format!("{} without a label became ε.", count(unlabelled, "edge"))),
        (spacers, format!("Left out as layout only: {}.", count(spacers, "invisible edge"))),
        (idle.len(), format!("Left out as neither a state nor a start marker: {}.", list(&idle))),
        (graph.merged, "The graph is strict, so of several edges between two nodes only the last label counts, as in Graphviz.".into()),
    ];
    builder
        .notices
        .extend(notices.into_iter().filter(|notice| notice.0 > 0).map(|notice| notice.1));
    builder.title = graph
        .attributes
        .get("label")
        .map_or(String::new(), |label| shown(label, "").replace('\n', " "));
    builder.finish()
}

fn accepts(node: &Attributes) -> bool {
    match node.word("peripheries").parse::<f64>() {
        Ok(rings) => rings >= 2.0,
        Err(_) => matches!(node.word("shape").as_str(), "doublecircle" | "doubleoctagon"),
    }
}

fn looks_like_marker(id: &str, node: &Attributes) -> bool {
    let blank = node.get("label").map_or(id.to_owned(), |label| shown(label, id)).trim().is_empty();
    let bare = matches!(node.word("shape").as_str(), "point" | "none" | "plaintext" | "plain");
    (blank || bare || node.word("style").contains("invis"))
        && !accepts(node)
        && node.word("root") != "true"
}

/// `pos` is in points with y upwards.
fn position(node: &Attributes) -> Option<Point> {
    let pos = node.word("pos");
    let (x, y) = pos.trim_end_matches('!').split_once(',')?;
    Some(Point::near(x.trim().parse().ok()?, -y.trim().parse::<f64>().ok()?))
}

/// The text that Graphviz would draw for a label of the node `id`.
fn shown(label: &Value, id: &str) -> String {
    if label.html {
        return entities(&without_tags(&label.text));
    }
    let (mut text, mut characters) = (String::new(), label.text.chars());
    while let Some(c) = characters.next() {
        match (c == '\\').then(|| characters.next()) {
            None | Some(None) => text.push(c),
            Some(Some('n' | 'l' | 'r')) => text.push('\n'),
            Some(Some('N')) => text.push_str(id),
            Some(Some(escaped)) => text.push(escaped),
        }
    }
    entities(text.trim_end_matches('\n'))
}

/// `q<SUB>0</SUB>` becomes `q0`, which is shown with its subscript again.
fn without_tags(html: &str) -> String {
    let mut pieces = html.split('<');
    let mut text = pieces.next().unwrap_or("").replace('\n', " ");
    for (tag, after) in pieces.filter_map(|piece| piece.split_once('>')) {
        let tag = tag.to_lowercase();
        if tag.starts_with("br") || tag.starts_with("/td") {
            text.push('\n');
        }
        text.push_str(&after.replace('\n', " "));
    }
    let lines: Vec<&str> = text.lines().map(str::trim).filter(|line| !line.is_empty()).collect();
    lines.join("\n")
}

fn entities(text: &str) -> String {
    const NAMED: [(&str, char); 14] = [
        ("amp", '&'),
        ("lt", '<'),
        ("gt", '>'),
        ("quot", '"'),
        ("apos", '\''),
        ("nbsp", ' '),
        ("epsilon", 'ε'),
        ("lambda", 'λ'),
        ("alpha", 'α'),
        ("beta", 'β'),
        ("gamma", 'γ'),
        ("Sigma", 'Σ'),
        ("empty", '∅'),
        ("eacute", 'é'),
    ];
    let character = |name: &str| match name.strip_prefix('#') {
        Some(hex) if hex.starts_with(['x', 'X']) => {
            char::from_u32(u32::from_str_radix(&hex[1..], 16).ok()?)
        }
        Some(decimal) => char::from_u32(decimal.parse().ok()?),
        None => NAMED.iter().find(|entity| entity.0 == name).map(|entity| entity.1),
    };
    let mut pieces = text.split('&');
    let mut decoded = pieces.next().unwrap_or("").to_owned();
    for piece in pieces {
        let known = piece.split_once(';').and_then(|(name, after)| Some((character(name)?, after)));
        let (first, after) = known.unwrap_or(('&', piece));
        decoded.push(first);
        decoded.push_str(after);
    }
    decoded
}
