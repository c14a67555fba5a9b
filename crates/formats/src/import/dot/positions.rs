//! Where the nodes are. `pos` is in inches as people write it, and in points as Graphviz does.

use foata_core::limits;
use foata_scene::geometry::Vector;

use super::graph::{Graph, Node};
use crate::Point;

const POINTS_PER_INCH: f64 = 72.0;
/// Nodes are never as close as this many points, and seldom as far apart in inches.
const WIDEST_GAP_IN_INCHES: f64 = 12.0;

/// Each node's place, with a point for a pixel.
pub(super) fn positions(graph: &Graph, notices: &mut Vec<String>) -> Vec<Option<Point>> {
    let given: Vec<Option<Vector>> = graph.nodes.iter().map(position).collect();
    let scale = match graph.attributes.number("inputscale") {
        Some(units_per_inch) if units_per_inch > 0.0 => POINTS_PER_INCH / units_per_inch,
        Some(_) => 1.0,
        // Graphviz adds a bounding box to the graphs that it has laid out.
        None if graph.attributes.get("bb").is_none() && looks_like_inches(&given) => {
            notices.push("The positions are close together, and were read as inches.".into());
            POINTS_PER_INCH
        }
        None => 1.0,
    };
    given.into_iter().map(|at| at.map(|at| on_canvas(at, scale))).collect()
}

/// In Graphviz y grows upwards.
fn on_canvas(Vector(x, y): Vector, scale: f64) -> Point {
    Point::near(x * scale, -y * scale)
}

fn position(node: &Node) -> Option<Vector> {
    let pos = node.attributes.word("pos");
    let mut numbers = pos.trim_end_matches('!').split(',');
    let x = numbers.next()?.trim().parse().ok()?;
    let y = numbers.next()?.trim().parse().ok()?;
    let at = Vector(x, y);
    if at.length().is_finite() { Some(at) } else { None }
}

/// Whether most nodes have a neighbour too close for points.
fn looks_like_inches(given: &[Option<Vector>]) -> bool {
    let sample: Vec<Vector> = given.iter().flatten().copied().take(limits::DRAWN_STATES).collect();
    let crowded = sample.iter().filter(|&&at| has_close_neighbour(at, &sample)).count();
    2 * crowded > sample.len()
}

fn has_close_neighbour(at: Vector, others: &[Vector]) -> bool {
    let mut gaps = others.iter().map(|&other| (other - at).length());
    gaps.any(|gap| gap > 0.0 && gap <= WIDEST_GAP_IN_INCHES)
}
