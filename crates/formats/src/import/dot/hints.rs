//! The weaker signs of initial and accepting states: the names of nodes, and thick rims. They
//! count only in a graph that has none of the usual marks, and always with a notice.

use foata_scene::notation::list;

use super::diagram::{Arrow, Diagram};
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

/// Reads `start -> s` as the mark of an initial state.
fn take_start_nodes(graph: &Graph, diagram: &mut Diagram) {
    let roles = roles(diagram, |arrow| [arrow.from, arrow.to]);
    if let Some(names) = take_markers(graph, diagram, &roles, &START_WORDS) {
        diagram.notices.push(format!("Read as pointing to the initial state: {names}."));
    }
}

/// Reads `t -> final` as the mark of an accepting state.
fn take_end_nodes(graph: &Graph, diagram: &mut Diagram) {
    let roles = roles(diagram, |arrow| [arrow.to, arrow.from]);
    if let Some(names) = take_markers(graph, diagram, &roles, &END_WORDS) {
        diagram
            .notices
            .push(format!("Read as the end of accepting runs, not as a state: {names}."));
    }
}

/// What its arrows show a node to be.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Isolated,
    /// All the node's arrows go the same way, have no label, and have a state at their other end.
    PossibleMarker,
    State,
}

/// The role of each node. `ends` gives the end of an arrow at which a marker may be, then the other.
fn roles(diagram: &Diagram, ends: fn(&Arrow) -> [usize; 2]) -> Vec<Role> {
    let mut roles = vec![Role::Isolated; diagram.circles.len()];
    for arrow in &diagram.arrows {
        let [marker, marked] = ends(arrow);
        roles[marked] = Role::State;
        let may_mark = roles[marker] != Role::State
            && arrow.label.trim().is_empty()
            && diagram.circles[marked].is_some();
        roles[marker] = if may_mark { Role::PossibleMarker } else { Role::State };
    }
    roles
}

/// Makes markers of the possible ones that are called one of `words`, and lists any that it finds.
fn take_markers(
    graph: &Graph,
    diagram: &mut Diagram,
    roles: &[Role],
    words: &[&str],
) -> Option<String> {
    let mut names = Vec::new();
    for (number, node) in graph.nodes.iter().enumerate() {
        let Some(circle) = &diagram.circles[number] else { continue };
        // A circle with such a label is a state of that name, as in Foata's own exports.
        let is_circle = node.attributes.word("shape") == "circle";
        let is_named = is_one_of(&node.id, words) || (!is_circle && is_one_of(&circle.name, words));
        let may_mark = roles[number] == Role::PossibleMarker;
        if may_mark && is_named && !circle.initial && !circle.accepting {
            names.push(cited(&circle.name));
            diagram.circles[number] = None;
        }
    }
    if names.is_empty() { None } else { Some(list(&names)) }
}

/// Whether `name` is one of `words`, as `Start` and `__start0` are.
fn is_one_of(name: &str, words: &[&str]) -> bool {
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
