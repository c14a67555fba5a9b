//! Layout by stress majorisation (Gansner, Koren and North, 2004): states lie as far apart as they
//! are in arrows. It keeps a tangled automaton compact, where layers would make it long and thin.

use std::collections::VecDeque;
use std::f64::consts::{PI, TAU};

use foata_core::Draft;

use crate::geometry::{Bundle, RADIUS, Vector, Wrapped, half_width};
use crate::notation::pretty;

const ROUNDS: usize = 120;
/// The length of an arrow, besides what its label and the names of its states need.
const ARROW_LENGTH: f64 = 110.0;
/// No two states stay nearer than this share of an arrow's length.
const LEAST_GAP: f64 = 0.8;
const SEPARATING_ROUNDS: usize = 60;
const LARGEST_SCALE: f64 = 3.0;
/// A drawing is round if its spreads along and across its axis differ by less than this share.
const ROUNDNESS: f64 = 0.5;
/// The shares of the width of a name and a label that an arrow gains across, and downwards.
const WIDTH_ACROSS: f64 = 0.8;
const WIDTH_DOWN: f64 = 0.25;

/// A position for each state, with the initial one on the left. Each `variant` starts from another
/// arrangement, and may end in another.
pub(super) fn place(draft: &Draft, arrows: &[Bundle], variant: usize) -> Vec<Vector> {
    let distances = distances(draft.states.len(), arrows);
    let mut points = first_guess(&distances, variant);
    for _ in 0..ROUNDS {
        relax(&mut points, &distances);
    }
    for _ in 0..SEPARATING_ROUNDS {
        separate(&mut points);
    }
    turn(&mut points, draft.initial.map_or(0, |state| state.index()));
    // In a crowd the pushes undo each other, and only a larger drawing makes room.
    let unit = unit(draft, arrows) * (LEAST_GAP / smallest_gap(&points)).clamp(1.0, LARGEST_SCALE);
    points.iter().map(|point| Vector(point.x() * unit.x(), point.y() * unit.y())).collect()
}

/// The arrows on a shortest path between each two states, whichever way they point.
fn distances(count: usize, arrows: &[Bundle]) -> Vec<Vec<f64>> {
    let mut neighbours = vec![Vec::new(); count];
    for arrow in arrows {
        neighbours[arrow.from.index()].push(arrow.to.index());
        neighbours[arrow.to.index()].push(arrow.from.index());
    }
    // States that no path joins are kept about as far apart as a square of all is wide.
    let unjoined = (count as f64).sqrt() + 1.0;
    let from = |root: usize| {
        let mut found = vec![None; count];
        found[root] = Some(0.0);
        let mut queue = VecDeque::from([(root, 0.0)]);
        while let Some((state, distance)) = queue.pop_front() {
            for &next in &neighbours[state] {
                if found[next].is_none() {
                    found[next] = Some(distance + 1.0);
                    queue.push_back((next, distance + 1.0));
                }
            }
        }
        found.into_iter().map(|distance| distance.unwrap_or(unjoined)).collect()
    };
    (0..count).map(from).collect()
}

/// Each axis runs between two states that are far apart.
fn first_guess(distances: &[Vec<f64>], variant: usize) -> Vec<Vector> {
    /// States that the axes cannot tell apart are scattered this far, by the golden angle.
    const SCATTER: f64 = 0.3;
    const GOLDEN_ANGLE: f64 = TAU * 0.381_966;
    let count = distances.len();
    let mut poles = vec![variant % count];
    while poles.len() < 4 {
        let remoteness = |state: &usize| {
            poles.iter().map(|&pole| distances[pole][*state]).fold(f64::INFINITY, f64::min)
        };
        let furthest =
            (0..count).max_by(|one, other| remoteness(one).total_cmp(&remoteness(other)));
        poles.push(furthest.unwrap_or(0));
    }
    let place = |(index, from): (usize, &Vec<f64>)| {
        let between = Vector(from[poles[0]] - from[poles[1]], from[poles[2]] - from[poles[3]]);
        between * 0.5 + Vector::polar((index * (variant + 1)) as f64 * GOLDEN_ANGLE) * SCATTER
    };
    distances.iter().enumerate().map(place).collect()
}

/// Moves each state to where the others would have it, the near ones counting most.
fn relax(points: &mut [Vector], distances: &[Vec<f64>]) {
    for (state, distances) in distances.iter().enumerate() {
        let mut sum = Vector::default();
        let mut weights = 0.0;
        for (&other, &distance) in points.iter().zip(distances).filter(|(_, it)| **it > 0.0) {
            let weight = 1.0 / (distance * distance);
            sum = sum + (other + (points[state] - other).unit() * distance) * weight;
            weights += weight;
        }
        if weights > 0.0 {
            points[state] = sum * (1.0 / weights);
        }
    }
}

/// Pushes apart each two states that are too near.
fn separate(points: &mut [Vector]) {
    for one in 0..points.len() {
        for other in 0..one {
            let way = points[one] - points[other];
            let shortfall = LEAST_GAP - way.length();
            if shortfall > 0.0 {
                let push = way.unit() * (shortfall / 2.0);
                points[one] = points[one] + push;
                points[other] = points[other] - push;
            }
        }
    }
}

fn smallest_gap(points: &[Vector]) -> f64 {
    let pairs = (0..points.len()).flat_map(|one| (0..one).map(move |other| (one, other)));
    pairs.map(|(one, other)| (points[one] - points[other]).length()).fold(f64::INFINITY, f64::min)
}

/// Lays the longest axis level, with the state `first` towards the left.
fn turn(points: &mut [Vector], first: usize) {
    let sum = points.iter().fold(Vector::default(), |sum, &point| sum + point);
    let centre = sum * (1.0 / points.len() as f64);
    let mut moment = Vector::default();
    let mut spread = 0.0;
    for &point in points.iter() {
        let Vector(x, y) = point - centre;
        moment = moment + Vector(x * x - y * y, 2.0 * x * y);
        spread += x * x + y * y;
    }
    // A round drawing has no longest axis.
    let towards_first = points[first] - centre;
    let is_round = moment.length() < ROUNDNESS * spread;
    let mut angle = if is_round { towards_first.angle() } else { moment.angle() / 2.0 };
    if Vector::polar(angle).dot(towards_first) > 0.0 {
        angle += PI;
    }
    let across = Vector::polar(angle);
    for point in points {
        let offset = *point - centre;
        *point = Vector(offset.dot(across), -offset.dot(across.left()));
    }
}

/// The pixels across and down for an arrow, so that a usual name and label have room.
fn unit(draft: &Draft, arrows: &[Bundle]) -> Vector {
    let widths = draft.states.iter().map(|state| 2.0 * (half_width(&pretty(&state.name)) - RADIUS));
    let sizes = arrows.iter().map(|arrow| Wrapped::new(&arrow.label(draft)).size());
    let label =
        sizes.fold(Vector::default(), |sum, it| sum + it) * (1.0 / arrows.len().max(1) as f64);
    let width = widths.fold(0.0, f64::max) + label.x();
    Vector(ARROW_LENGTH + width * WIDTH_ACROSS, ARROW_LENGTH + label.y() + width * WIDTH_DOWN)
}
