//! Places on the canvas for an imported automaton.

use foata_core::limits;
use foata_scene::geometry::{RADIUS, Vector};

use crate::{Point, Project};

/// How far the states of a chain lie beside its arrow.
const CHAIN_ASIDE: f64 = 70.0;
/// How far apart they lie where the arrow is a loop.
const LOOP_PITCH: f64 = 60.0;

/// States with their centres closer than this lie on top of each other.
const PILED_GAP: f64 = RADIUS / 2.0;
/// States with their centres closer than this overlap.
const CROWDED_GAP: f64 = 2.0 * RADIUS;
/// The gap that a crowded picture is scaled up to.
const ROOMY_GAP: f64 = 2.6 * RADIUS;
const LARGEST_SCALE: f64 = 3.0;

/// An arrow that is drawn as a chain of transitions, one for each of its letters.
pub(super) struct Chain {
    pub start: Point,
    pub end: Point,
    pub is_loop: bool,
    pub letters: usize,
}

impl Chain {
    /// The place of the state after the letter with this `index`.
    pub(super) fn place(&self, index: usize) -> Point {
        let start = Vector::from(self.start);
        let way = Vector::from(self.end) - start;
        let along = if self.is_loop {
            Vector(LOOP_PITCH * index as f64, 0.0)
        } else {
            way * ((index + 1) as f64 / self.letters as f64)
        };
        let Vector(x, y) = start + along + way.unit().left() * CHAIN_ASIDE;
        Point::near(x, y)
    }
}

/// The whole number of pixels nearest to `length`, within the canvas's reach.
pub(super) fn pixels(length: f64) -> i32 {
    let Point(x, _) = Point::near(length, 0.0);
    x
}

/// Other tools draw smaller states, so a crowded picture is scaled up. If no scale will do, it is
/// dropped with a notice.
pub(super) fn make_room(project: &mut Project, notices: &mut Vec<String>) {
    if project.positions.len() > limits::DRAWN_STATES {
        return;
    }
    let gap = smallest_gap(&project.positions);
    if gap < PILED_GAP {
        project.positions.clear();
        project.bends.clear();
        notices.push(
            "Some states lay on top of each other, so the automaton was laid out afresh.".into(),
        );
    } else if gap < CROWDED_GAP {
        enlarge(project, (ROOMY_GAP / gap).min(LARGEST_SCALE));
    }
}

fn smallest_gap(points: &[Point]) -> f64 {
    let mut smallest = f64::INFINITY;
    for (index, &point) in points.iter().enumerate() {
        for &other in &points[..index] {
            let gap = Vector::from(point) - Vector::from(other);
            smallest = smallest.min(gap.length());
        }
    }
    smallest
}

fn enlarge(project: &mut Project, scale: f64) {
    for point in &mut project.positions {
        let Vector(x, y) = Vector::from(*point) * scale;
        *point = Point::near(x, y);
    }
    for ((from, to), bend) in &mut project.bends {
        if from != to {
            *bend = pixels(f64::from(*bend) * scale);
        }
    }
}
