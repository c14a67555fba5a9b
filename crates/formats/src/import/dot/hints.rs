//! The weaker signs of initial and accepting states: the names of loose nodes, and thick rims. They
//! count only in a graph that has none of the usual marks, and always with a notice.

use foata_scene::notation::list;

use super::diagram::Diagram;
use super::graph::{Graph, Node};
use crate::import::text::cited;

const START_WORDS: [&str; 5] = ["start", "init", "initial", "begin", "entry"];
const END_WORDS: [&str; 5] = ["final", "end", "accept", "accepting", "exit"];
/// The `penwidth` that Graphviz gives to `style=bold`.
const BOLD_WIDTH: f64 = 2.0;

/// Turns nodes into markers, and marks accepting states. The markers have yet to be followed.
pub(super) fn follow(graph: &Graph, diagram: &mut Diagram) {
    if !has_initial(diagram) {
        take_start_nodes(graph, diagram);
    }
    if !has_accepting(diagram) {
        take_end_nodes(graph, diagram);
    }
    if !has_accepting(diagram) {
        accept_thick_states(graph, diagram);
    }
}

fn has_initial(diagram: &Diagram) -> bool {
    diagram.circles.iter().flatten().any(|circle| circle.initial)
        || diagram.arrows.iter().any(|arrow| diagram.circles[arrow.from].is_none())
}

fn has_accepting(diagram: &Diagram) -> bool {
    diagram.circles.iter().flatten().any(|circle| circle.accepting)
        || diagram.arrows.iter().any(|arrow| diagram.circles[arrow.to].is_none())
}

/// `start -> s`
fn take_start_nodes(graph: &Graph, diagram: &mut Diagram) {
    let mut ends = vec![End::Isolated; graph.nodes.len()];
    for arrow in &diagram.arrows {
        ends[arrow.to] = End::State;
        ends[arrow.from].meet(&arrow.label, diagram.circles[arrow.to].is_some());
    }
    if let Some(names) = take_markers(graph, diagram, &ends, &START_WORDS) {
        diagram.notices.push(format!("Read as pointing to the initial state: {names}."));
    }
}

/// `t -> final`
fn take_end_nodes(graph: &Graph, diagram: &mut Diagram) {
    let mut ends = vec![End::Isolated; graph.nodes.len()];
    for arrow in &diagram.arrows {
        ends[arrow.from] = End::State;
        ends[arrow.to].meet(&arrow.label, diagram.circles[arrow.from].is_some());
    }
    if let Some(names) = take_markers(graph, diagram, &ends, &END_WORDS) {
        diagram
            .notices
            .push(format!("Read as the end of accepting runs, not as a state: {names}."));
    }
}

/// What its arrows show a node to be.
#[derive(Clone, Copy, PartialEq, Eq)]
enum End {
    Isolated,
    /// All its arrows go the same way, have no label, and have a state at their other end.
    Loose,
    State,
}

impl End {
    fn meet(&mut self, label: &str, other_is_state: bool) {
        let is_loose = *self != Self::State && label.trim().is_empty() && other_is_state;
        *self = if is_loose { Self::Loose } else { Self::State };
    }
}

/// Makes markers of the loose nodes that are called one of `words`, and lists any that it finds.
fn take_markers(
    graph: &Graph,
    diagram: &mut Diagram,
    ends: &[End],
    words: &[&str],
) -> Option<String> {
    let mut names = Vec::new();
    for (number, node) in graph.nodes.iter().enumerate() {
        let Some(circle) = &diagram.circles[number] else { continue };
        // A circle with such a label is a state of that name, as in Foata's own exports.
        let is_circle = node.attributes.word("shape") == "circle";
        let is_named = says(&node.id, words) || (!is_circle && says(&circle.name, words));
        if ends[number] == End::Loose && is_named && !circle.initial && !circle.accepting {
            names.push(cited(&circle.name));
            diagram.circles[number] = None;
        }
    }
    if names.is_empty() { None } else { Some(list(&names)) }
}

/// Whether `name` is one of `words`, as `Start` and `__start0` are.
fn says(name: &str, words: &[&str]) -> bool {
    let word = name.trim_matches(|c: char| !c.is_alphabetic());
    words.iter().any(|known| known.eq_ignore_ascii_case(word))
}

fn rim_width(node: &Node) -> f64 {
    let is_bold = node.attributes.word("style").contains("bold");
    node.attributes.number("penwidth").unwrap_or(if is_bold { BOLD_WIDTH } else { 1.0 })
}

fn accept_thick_states(graph: &Graph, diagram: &mut Diagram) {
    let states = graph.nodes.iter().zip(&diagram.circles).filter(|(_, circle)| circle.is_some());
    let thinnest = states.map(|(node, _)| rim_width(node)).fold(f64::INFINITY, f64::min);
    let mut names = Vec::new();
    for (node, circle) in graph.nodes.iter().zip(&mut diagram.circles) {
        if let Some(circle) = circle
            && rim_width(node) > thinnest.max(1.0)
        {
            circle.accepting = true;
            names.push(cited(&circle.name));
        }
    }
    if !names.is_empty() {
        diagram.notices.push(format!("Read as accepting for a thick rim: {}.", list(&names)));
    }
}
