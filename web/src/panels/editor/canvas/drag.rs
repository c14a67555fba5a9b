//! What a drag would do to a drawing if it ended now.

use foata_core::State;
use foata_formats::Point;
use foata_scene::geometry::{Rect, Vector};

use crate::model::Drawing;

/// Screen pixels within which a dragged state lines up with another.
const SNAP: f64 = 7.0;
/// A loop turns in steps of so many degrees.
const LOOP_STEP: f64 = 15.0;
/// An arrow that is bent by no more than this snaps straight.
const NEARLY_STRAIGHT: f64 = 8.0;
/// An arrow is held at least this share of its length from either end, or it would swing wildly.
const END_SHARE: f64 = 0.25;

/// A drag under way. Nothing is edited until it ends.
#[derive(Clone, Debug, PartialEq)]
pub enum Drag {
    Move { moves: Vec<(State, Point)>, guides: Guides },
    Connect { from: State, point: Vector },
    Bend { from: State, to: State, bend: i32 },
    Enclose(Rect),
    Pan,
}

/// The lines that the grabbed state has snapped to.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Guides {
    pub x: Option<i32>,
    pub y: Option<i32>,
}

impl Drag {
    /// Moves `states` by `offset`, lining `grabbed` up with any other state that is nearly level.
    pub fn moving(
        positions: &[Point],
        states: &[State],
        grabbed: State,
        offset: Vector,
        scale: f64,
    ) -> Self {
        let start = Vector::from(positions[grabbed.index()]);
        let free = start + offset;
        let others = State::all(positions.len())
            .filter(|state| !states.contains(state))
            .map(|state| positions[state.index()]);
        let guides = Guides {
            x: snap(free.x(), others.clone().map(|Point(x, _)| x), scale),
            y: snap(free.y(), others.map(|Point(_, y)| y), scale),
        };
        let end =
            Vector(guides.x.map_or(free.x(), f64::from), guides.y.map_or(free.y(), f64::from));
        let mut moves = Vec::new();
        for &state in states {
            let Vector(x, y) = Vector::from(positions[state.index()]) + (end - start);
            moves.push((state, Point::near(x, y)));
        }
        Self::Move { moves, guides }
    }

    /// Bends an arrow so that it passes by `point`, or turns a loop towards it.
    pub fn bending(positions: &[Point], from: State, to: State, point: Vector) -> Self {
        let start = Vector::from(positions[from.index()]);
        let end = Vector::from(positions[to.index()]);
        let offset = point - start;
        let bend =
            if from == to { loop_direction(offset) } else { bend_through(offset, end - start) };
        Self::Bend { from, to, bend: bend.round() as i32 }
    }

    /// `drawing` as the drag would leave it, if it moves anything.
    pub fn preview(&self, drawing: &Drawing) -> Option<Drawing> {
        match *self {
            Self::Move { ref moves, .. } => {
                let mut preview = drawing.clone();
                for &(state, position) in moves {
                    preview.positions[state.index()] = position;
                }
                Some(preview)
            }
            Self::Bend { from, to, bend } => {
                let mut preview = drawing.clone();
                preview.bends.insert((from, to), bend);
                Some(preview)
            }
            Self::Connect { .. } | Self::Enclose(_) | Self::Pan => None,
        }
    }
}

/// The nearest of `lines`, if it is near enough to `value` on the screen.
fn snap(value: f64, lines: impl Iterator<Item = i32>, scale: f64) -> Option<i32> {
    lines
        .filter(|&line| (f64::from(line) - value).abs() * scale < SNAP)
        .min_by_key(|&line| (line - value as i32).abs())
}

/// In degrees.
fn loop_direction(Vector(x, y): Vector) -> f64 {
    (y.atan2(x).to_degrees() / LOOP_STEP).round() * LOOP_STEP
}

/// The bend of the parabola along `chord` that passes `offset` from its start.
fn bend_through(offset: Vector, chord: Vector) -> f64 {
    let t = (offset.dot(chord) / chord.dot(chord).max(1.0)).clamp(END_SHARE, 1.0 - END_SHARE);
    let bend = offset.dot(chord.unit().left()) / (4.0 * t * (1.0 - t));
    if bend.abs() > NEARLY_STRAIGHT { bend } else { 0.0 }
}
