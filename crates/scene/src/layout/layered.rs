//! Layered layout. The `dagre` crate is young, so it is pinned and used here alone.

use dagre::graph::{Graph, GraphOptions};
use dagre::{EdgeLabel, LayoutOptions, NodeLabel, RankDir};
use foata_core::{Draft, State};

use crate::geometry::{self, Bundle, RADIUS, Vector, Wrapped};
use crate::notation::pretty;

/// Past this many arrows only those of a breadth-first tree guide the layout: no arrangement
/// would untangle the others, and trying takes minutes.
const GUIDING_ARROWS: usize = 400;
/// The same goes for arrows that cross more than this many layers between them, as dagre makes a
/// node of each crossing.
const GUIDING_SPAN: usize = 1500;
/// The room between two layers.
const LAYER_GAP: f64 = 70.0;
/// The room between two states of one layer.
const STATE_GAP: f64 = 56.0;
/// The height that a state gains for a loop with a label of one line.
const LOOP_ROOM: f64 = 70.0;
/// An arrow is given no more room than this for its label.
const WIDEST_LABEL: f64 = 240.0;

/// An arrow, turned if need be to lead away from the initial state, which so stays on the left.
struct Guide<'a> {
    near: State,
    far: State,
    arrow: &'a Bundle,
    is_in_tree: bool,
}

/// A position for each state, flowing left to right from the initial one.
pub(super) fn place(draft: &Draft, arrows: &[Bundle]) -> Vec<Vector> {
    let count = draft.states.len();
    let search = Search::new(draft, arrows);
    let mut graph =
        Graph::with_options(GraphOptions { directed: true, multigraph: true, compound: true });
    for &state in &search.order {
        graph.set_node(key(state), Some(room_for_state(draft, arrows, state)));
    }
    for guide in guides(arrows, &search) {
        let room = room_for_label(draft, guide.arrow);
        graph.set_edge(key(guide.near), key(guide.far), Some(room), None);
    }
    let options = LayoutOptions {
        rankdir: RankDir::LR,
        nodesep: STATE_GAP,
        ranksep: LAYER_GAP,
        ..LayoutOptions::default()
    };
    dagre::layout(&mut graph, Some(options));
    State::all(count).map(|state| centre(graph.node(&key(state)))).collect()
}

/// What dagre calls `state`.
fn key(state: State) -> String {
    format!("s{}", state.index())
}

/// The room for a state, and for its loop if it has one.
fn room_for_state(draft: &Draft, arrows: &[Bundle], state: State) -> NodeLabel {
    let mut width = 2.0 * geometry::half_width(&pretty(draft.state_name(state)));
    let mut height = 2.0 * RADIUS;
    if let Ok(index) = arrows.binary_search_by_key(&(state, state), Bundle::ends) {
        let label = Wrapped::new(&arrows[index].label(draft));
        width = width.max(label.size().x() - LAYER_GAP);
        // The state is in the middle of its room, and the loop on one side.
        height += LOOP_ROOM + 2.0 * label.extra_height();
    }
    NodeLabel { width, height, ..NodeLabel::default() }
}

fn room_for_label(draft: &Draft, arrow: &Bundle) -> EdgeLabel {
    let Vector(width, height) = Wrapped::new(&arrow.label(draft)).size();
    EdgeLabel { width: width.min(WIDEST_LABEL), height, ..EdgeLabel::default() }
}

/// Where dagre has put a node, to the pixel.
fn centre(node: Option<&NodeLabel>) -> Vector {
    match node {
        Some(&NodeLabel { x: Some(x), y: Some(y), .. }) => Vector(x.round(), y.round()),
        _ => Vector::default(),
    }
}

/// The arrows that the layout takes into account.
fn guides<'a>(arrows: &'a [Bundle], search: &Search) -> Vec<Guide<'a>> {
    let mut guides = Vec::new();
    for arrow in arrows.iter().filter(|arrow| !arrow.is_loop()) {
        let Bundle { from, to, .. } = *arrow;
        let is_in_tree = search.parents[to.index()] == Some(from);
        if search.places[from.index()] < search.places[to.index()] {
            guides.push(Guide { near: from, far: to, arrow, is_in_tree });
        } else {
            guides.push(Guide { near: to, far: from, arrow, is_in_tree });
        }
    }
    if arrows.len() > GUIDING_ARROWS || span(&guides, search) > GUIDING_SPAN {
        guides.retain(|guide| guide.is_in_tree);
    }
    guides
}

/// How many layers the guides cross in all, with each state in the first layer that it can be in.
fn span(guides: &[Guide], search: &Search) -> usize {
    let mut layers = vec![0; search.order.len()];
    for &state in &search.order {
        let incoming = guides.iter().filter(|guide| guide.far == state);
        let after = incoming.map(|guide| layers[guide.near.index()] + 1).max();
        layers[state.index()] = after.unwrap_or(0);
    }
    guides.iter().map(|guide| layers[guide.far.index()] - layers[guide.near.index()]).sum()
}

/// A long, thin layout would have to shrink past reading, so its layers go to and fro in rows.
/// `None` if it is not one.
pub(super) fn fold(points: &[Vector]) -> Option<Vec<Vector>> {
    /// The shape to aim for, as width over height.
    const ASPECT: f64 = 1.5;
    const UNFOLDED_LAYERS: usize = 5;
    const ROW_GAP: f64 = 140.0;
    let mut layers: Vec<f64> = points.iter().map(|point| point.x()).collect();
    layers.sort_unstable_by(f64::total_cmp);
    layers.dedup();
    let top = points.iter().map(|point| point.y()).fold(f64::INFINITY, f64::min);
    let bottom = points.iter().map(|point| point.y()).fold(f64::NEG_INFINITY, f64::max);
    let height = bottom - top + ROW_GAP;
    let pitch = layers.windows(2).map(|pair| pair[1] - pair[0]).fold(0.0, f64::max);
    let rows = (pitch * layers.len() as f64 / (ASPECT * height)).sqrt().round() as usize;
    if rows < 2 || layers.len() <= UNFOLDED_LAYERS {
        return None;
    }
    let across = layers.len().div_ceil(rows);
    let mut folded = Vec::with_capacity(points.len());
    for &Vector(x, y) in points {
        let layer = layers.partition_point(|&other| other < x);
        let row = layer / across;
        let along = layer % across;
        let column = if row.is_multiple_of(2) { along } else { across - 1 - along };
        folded.push(Vector(column as f64 * pitch, y + row as f64 * height));
    }
    Some(folded)
}

/// A breadth-first search from the initial state, and then from each state not yet reached.
struct Search {
    order: Vec<State>,
    /// Each state's place in `order`.
    places: Vec<Option<usize>>,
    /// The state that each was reached from.
    parents: Vec<Option<State>>,
}

impl Search {
    /// Precondition: `arrows` are sorted by their ends.
    fn new(draft: &Draft, arrows: &[Bundle]) -> Self {
        let count = draft.states.len();
        let mut search =
            Self { order: Vec::new(), places: vec![None; count], parents: vec![None; count] };
        let mut done = 0;
        for root in draft.initial.into_iter().chain(State::all(count)) {
            search.reach(root, None);
            while let Some(&state) = search.order.get(done) {
                done += 1;
                let first = arrows.partition_point(|arrow| arrow.from < state);
                let leaving = arrows[first..].iter().take_while(|arrow| arrow.from == state);
                for arrow in leaving {
                    search.reach(arrow.to, Some(state));
                }
            }
        }
        search
    }

    fn reach(&mut self, state: State, parent: Option<State>) {
        if self.places[state.index()].is_none() {
            self.places[state.index()] = Some(self.order.len());
            self.parents[state.index()] = parent;
            self.order.push(state);
        }
    }
}
