//! What it is for a drawing to be legible, measured point by point.

use foata_core::State;
use foata_scene::geometry::{Arrow, Node, RADIUS, Rect, RoutedDrawing, Vector};

/// Another arrow is at least twice as far from a label as its own, and this much further.
const LEAD: f64 = 5.0;
/// Wherever it is within this of a label, it is also further from its middle.
const NEAR: f64 = 16.0;
/// A line that passes a state keeps this far from it.
const BERTH: f64 = 3.0;
const FURTHEST_OWN: f64 = 7.0;

/// Points of the line that are at most about a pixel apart.
fn points(arrow: &Arrow) -> Vec<Vector> {
    let curve = arrow.shaft.curve;
    let count = (curve.length() * 1.5) as usize + 1;
    let along = (0..=count).map(|index| curve.at(index as f64 / count as f64));
    along.chain([arrow.shaft.tip()]).collect()
}

fn distance(label: Rect, line: &[Vector]) -> f64 {
    let gap = |low: f64, high: f64, at: f64| (low - at).max(at - high).max(0.0);
    let to = |&Vector(x, y): &Vector| {
        Vector(gap(label.min.x(), label.max.x(), x), gap(label.min.y(), label.max.y(), y)).length()
    };
    line.iter().map(to).fold(f64::INFINITY, f64::min)
}

fn touches(node: &Node, point: Vector) -> bool {
    let Vector(x, y) = point - node.centre;
    Vector(x / (node.half_width + BERTH), y / (RADIUS + BERTH)).length() < 1.0
}

/// Each way in which `drawing` could be misread: a label that is not clearly nearest to its own
/// arrow, a label on a label or a state, a loop's label beside another state, and
/// an arrow or a state that runs into a state.
pub fn misreadings(drawing: &RoutedDrawing) -> Vec<String> {
    let lines: Vec<Vec<Vector>> = drawing.arrows.iter().map(points).collect();
    let extent =
        |line: &Vec<Vector>| line.iter().map(|&it| Rect::spanning(it, it)).reduce(Rect::union);
    let extents: Vec<Rect> = lines.iter().filter_map(extent).collect();
    let name = |arrow: &Arrow| {
        format!(
            "{}→{}",
            drawing.nodes[arrow.from.index()].name,
            drawing.nodes[arrow.to.index()].name
        )
    };
    let mut found = Vec::new();
    for (index, arrow) in drawing.arrows.iter().enumerate() {
        let label = arrow.seat.rect;
        let own = distance(label, &lines[index]);
        if own > FURTHEST_OWN || (own == 0.0 && !arrow.seat.is_on_line) {
            found.push(format!("the label of {} is {own:.1} from it", name(arrow)));
        }
        let middle = Rect::around(label.centre(), 0.0, 0.0);
        let own_from_middle = distance(middle, &lines[index]);
        let is_intruding = |&point: &Vector| {
            distance(label, &[point]) < NEAR && distance(middle, &[point]) < own_from_middle
        };
        let least = (2.0 * own).max(own + LEAD);
        for (place, other) in drawing.arrows.iter().enumerate().filter(|it| it.0 != index) {
            let is_near = extents[place].meets(label.grown(NEAR));
            let gap = if is_near { distance(label, &lines[place]) } else { NEAR };
            if gap < least {
                found.push(format!("the label of {} is near {}", name(arrow), name(other)));
            }
            if gap < NEAR && lines[place].iter().any(is_intruding) {
                found.push(format!(
                    "the middle of the label of {} is nearer to {}",
                    name(arrow),
                    name(other)
                ));
            }
            if place < index && label.overlap(other.seat.rect) > 0.0 {
                found.push(format!("the labels of {} and {} overlap", name(arrow), name(other)));
            }
        }
        for (state, node) in State::all(drawing.nodes.len()).zip(&drawing.nodes) {
            let is_near = |rect: Rect| rect.meets(node.rect());
            let rim = (0..360).map(|degrees| node.rim(f64::from(degrees).to_radians()));
            if is_near(label)
                && distance(label, &rim.chain([node.centre]).collect::<Vec<_>>()) == 0.0
            {
                found.push(format!("the label of {} is on {}", name(arrow), node.name));
            }
            let is_end = state == arrow.from || state == arrow.to;
            if arrow.from == arrow.to && !is_end && is_near(label.grown(NEAR)) {
                found.push(format!("the label of {} seems to be {}'s", name(arrow), node.name));
            }
            if !is_end
                && is_near(extents[index])
                && lines[index].iter().any(|&it| touches(node, it))
            {
                found.push(format!("{} crosses {}", name(arrow), node.name));
            }
            let earlier = &drawing.nodes[..state.index()];
            if index == 0 && earlier.iter().any(|other| other.rect().overlap(node.rect()) > 0.0) {
                found.push(format!("{} is on another state", node.name));
            }
        }
    }
    found
}

/// # Panics
///
/// If `drawing` could be misread.
#[track_caller]
pub fn assert_legible(what: &str, drawing: &RoutedDrawing) {
    let found = misreadings(drawing);
    let known = drawing.arrows.iter().filter(|arrow| arrow.is_ambiguous).count();
    assert!(found.is_empty(), "{what}, where the router knows of {known}: {found:?}");
}
