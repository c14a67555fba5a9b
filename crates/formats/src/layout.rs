//! Layered layout. The `dagre` crate is young, so it is pinned and used here alone.

use dagre::graph::{Graph, GraphOptions};
use dagre::{EdgeLabel, LayoutOptions, NodeLabel, RankDir};
use foata_core::{Draft, State, limits};

use crate::geometry::{self, FONT, RADIUS};
use crate::notation::pretty;
use crate::{Point, Project};

/// Past this many arrows only those of a breadth-first tree guide the layout: no arrangement
/// would untangle the others, and trying takes minutes.
const GUIDING_ARROWS: usize = 400;

/// A position for each state, flowing left to right from the initial one; none if there are too
/// many states to draw.
pub fn tidy(draft: &Draft) -> Vec<Point> {
    let count = draft.states.len();
    if count == 0 || count > limits::DRAWN_STATES {
        return Vec::new();
    }
    let arrows = geometry::arrows(draft);
    let (order, parents) = breadth_first(draft, &arrows);
    let mut rank = vec![0; count];
    order.iter().enumerate().for_each(|(at, state)| rank[state.index()] = at);
    let key = |state: State| format!("s{}", state.index());
    let mut graph =
        Graph::with_options(GraphOptions { directed: true, multigraph: true, compound: true });
    for &state in &order {
        let looped = arrows.binary_search_by_key(&(state, state), |arrow| arrow.0).is_ok();
        let width = 2.0 * geometry::half_width(&pretty(draft.state_name(state)));
        let height = 2.0 * RADIUS + if looped { 70.0 } else { 0.0 };
        graph.set_node(key(state), Some(NodeLabel { width, height, ..NodeLabel::default() }));
    }
    for ((from, to), letters) in arrows.iter().filter(|((from, to), _)| from != to) {
        if arrows.len() <= GUIDING_ARROWS || parents[to.index()] == Some(*from) {
            let width = geometry::text_width(&geometry::label(draft, letters), FONT).min(240.0);
            let label = EdgeLabel { width, height: FONT, ..EdgeLabel::default() };
            // Turning the back arrows round here keeps the initial state on the left.
            let (near, far) =
                if rank[from.index()] < rank[to.index()] { (from, to) } else { (to, from) };
            graph.set_edge(key(*near), key(*far), Some(label), None);
        }
    }
    let options = LayoutOptions {
        rankdir: RankDir::LR,
        nodesep: 56.0,
        ranksep: 70.0,
        ..LayoutOptions::default()
    };
    dagre::layout(&mut graph, Some(options));
    let centre =
        |state| graph.node(&key(state)).and_then(|node| node.x.zip(node.y)).unwrap_or_default();
    fold(State::all(count).map(centre).map(|(x, y)| Point::near(x, y)).collect())
}

/// A long, thin layout would have to shrink past reading, so its layers go to and fro in rows.
fn fold(points: Vec<Point>) -> Vec<Point> {
    /// The shape to aim for, as width over height.
    const ASPECT: f64 = 1.5;
    const UNFOLDED_LAYERS: usize = 5;
    const ROW_GAP: i32 = 140;
    let mut layers: Vec<i32> = points.iter().map(|point| point.0).collect();
    layers.sort_unstable();
    layers.dedup();
    let heights = points.iter().map(|point| point.1);
    let height = heights.clone().max().unwrap_or(0) - heights.min().unwrap_or(0) + ROW_GAP;
    let pitch = layers.windows(2).map(|pair| pair[1] - pair[0]).max().unwrap_or(0);
    let rows = (f64::from(pitch) * layers.len() as f64 / (ASPECT * f64::from(height)))
        .sqrt()
        .round() as usize;
    if rows < 2 || layers.len() <= UNFOLDED_LAYERS {
        return points;
    }
    let across = layers.len().div_ceil(rows);
    let folded = |&Point(x, y): &Point| {
        let layer = layers.partition_point(|&other| other < x);
        let (row, along) = (layer / across, layer % across);
        let column = if row % 2 == 0 { along } else { across - 1 - along };
        Point::near(column as f64 * f64::from(pitch), f64::from(y) + row as f64 * f64::from(height))
    };
    points.iter().map(folded).collect()
}

/// Lays `project` out if it has no positions yet.
pub fn complete(project: &mut Project) {
    if !project.is_laid_out() {
        project.positions = tidy(&project.draft);
    }
}

/// The states from the initial one outwards, and the state that each was reached from.
fn breadth_first<T>(
    draft: &Draft,
    arrows: &[((State, State), T)],
) -> (Vec<State>, Vec<Option<State>>) {
    let count = draft.states.len();
    let (mut order, mut parents, mut done) = (Vec::new(), vec![None; count], 0);
    for root in draft.initial.into_iter().chain(State::all(count)) {
        if !order.contains(&root) {
            order.push(root);
        }
        while let Some(&state) = order.get(done) {
            done += 1;
            for &((_, to), _) in arrows.iter().filter(|arrow| arrow.0.0 == state) {
                if !order.contains(&to) {
                    parents[to.index()] = Some(state);
                    order.push(to);
                }
            }
        }
    }
    (order, parents)
}
