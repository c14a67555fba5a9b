//! What a pointer is doing on the canvas. There are no tools to choose: where a drag starts decides
//! what it means.

use foata_core::State;
use foata_formats::Point;
use foata_scene::geometry::{RADIUS, Rect, RoutedDrawing, Vector};

use crate::model::Selection;

/// The band round a state's edge that starts an arrow, in radii.
const RIM: std::ops::Range<f64> = 0.7..1.35;
/// Screen pixels within which a dragged state lines up with another.
const SNAP: f64 = 7.0;

/// The window on the drawing: the point at its middle, and screen pixels per unit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    pub centre: Vector,
    pub scale: f64,
}

impl Camera {
    pub fn fitting(bounds: Rect, size: Vector) -> Self {
        /// The strip at the top that the canvas's buttons lie over.
        const BUTTONS: f64 = 26.0;
        let (room, largest) = (bounds.grown(10.0).size(), if size.0 > 700.0 { 1.3 } else { 1.0 });
        let scale = (size.0 / room.0).min((size.1 - BUTTONS) / room.1).clamp(0.02, largest);
        Self { centre: bounds.centre(), scale }.panned(Vector(0.0, BUTTONS / 2.0))
    }

    /// From pixels off the canvas's middle to the drawing.
    pub fn to_drawing(self, screen: Vector) -> Vector {
        self.centre + screen * (1.0 / self.scale)
    }

    pub fn to_screen(self, point: Vector) -> Vector {
        (point - self.centre) * self.scale
    }

    /// Zooms by `factor`, keeping what is at `screen` there.
    pub fn zoomed(self, factor: f64, screen: Vector) -> Self {
        let scale = (self.scale * factor).clamp(0.02, 4.0);
        Self { centre: self.to_drawing(screen) - screen * (1.0 / scale), scale }
    }

    pub fn panned(self, screen: Vector) -> Self {
        Self { centre: self.to_drawing(screen * -1.0), ..self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Hit {
    State(State),
    Rim(State),
    Arrow(State, State),
    Nothing,
}

impl Hit {
    /// What is at `point`, allowing `slack` for an unsteady pointer.
    pub fn at(drawing: &RoutedDrawing, point: Vector, slack: f64) -> Self {
        let reaches =
            drawing.nodes.iter().map(|node| node.reach(point)).zip(State::all(drawing.nodes.len()));
        let nearest = reaches.reduce(|best, next| if next.0 <= best.0 { next } else { best });
        let on_label = drawing
            .arrows
            .iter()
            .find(|arrow| arrow.label_box.overlap(Rect::around(point, 1.0, 1.0)) > 0.0);
        match (nearest, on_label) {
            (Some((reach, state)), _) if reach < RIM.start => return Self::State(state),
            (Some((reach, state)), _) if reach < 1.1 => return Self::Rim(state),
            (_, Some(arrow)) => return Self::Arrow(arrow.from, arrow.to),
            (Some((reach, state)), _) if reach < RIM.end.max(1.0 + slack / RADIUS) => {
                return Self::Rim(state);
            }
            _ => {}
        }
        let distances = drawing.arrows.iter().map(|arrow| {
            let distance = |at: Vector| (at - point).length();
            let along = arrow.shaft.curve.samples(5.0).map(distance).fold(f64::INFINITY, f64::min);
            (along.min(distance(arrow.label_box.centre()) - 8.0), arrow)
        });
        let nearest = distances
            .filter(|near| near.0 < slack + 3.0)
            .reduce(|best, next| if next.0 < best.0 { next } else { best });
        nearest.map_or(Self::Nothing, |(_, arrow)| Self::Arrow(arrow.from, arrow.to))
    }

    pub fn state(self) -> Option<State> {
        match self {
            Self::State(state) | Self::Rim(state) => Some(state),
            _ => None,
        }
    }

    pub fn selection(self) -> Selection {
        match self {
            Self::State(state) | Self::Rim(state) => Selection::state(state),
            Self::Arrow(from, to) => Selection::arrow(from, to),
            Self::Nothing => Selection::default(),
        }
    }
}

/// A drag under way. Nothing is edited until it ends.
#[derive(Clone, Debug, PartialEq)]
pub enum Drag {
    /// The states' new places, and the x and y that the grabbed one has snapped to.
    Move(Vec<(State, Point)>, [Option<i32>; 2]),
    Connect(State, Vector),
    Bend(State, State, i32),
    Enclose(Rect),
    Pan,
}

/// Moves `states` by `offset`, lining `grabbed` up with any other state that is nearly level.
pub fn move_states(
    positions: &[Point],
    states: &[State],
    grabbed: State,
    offset: Vector,
    scale: f64,
) -> Drag {
    let start = positions[grabbed.index()];
    let free = Vector::from(start) + offset;
    let others = positions
        .iter()
        .zip(State::all(positions.len()))
        .filter(|other| !states.contains(&other.1));
    let snap = |value: f64, axis: fn(&Point) -> i32| {
        let near = others
            .clone()
            .map(|other| axis(other.0))
            .filter(|&line| (f64::from(line) - value).abs() * scale < SNAP);
        near.min_by_key(|&line| (line - value as i32).abs())
    };
    let lines = [snap(free.0, |point| point.0), snap(free.1, |point| point.1)];
    let offset = Vector(lines[0].map_or(free.0, f64::from), lines[1].map_or(free.1, f64::from))
        - start.into();
    let moved = |&state: &State| {
        let to = Vector::from(positions[state.index()]) + offset;
        (state, Point::near(to.0, to.1))
    };
    Drag::Move(states.iter().map(moved).collect(), lines)
}

/// Bends an arrow so that it passes by `point`, or turns a loop towards it.
pub fn bend(positions: &[Point], from: State, to: State, point: Vector) -> Drag {
    let (start, end) = (Vector::from(positions[from.index()]), Vector::from(positions[to.index()]));
    let (way, offset) = (end - start, point - start);
    let bend = if from == to {
        (offset.1.atan2(offset.0).to_degrees() / 15.0).round() * 15.0
    } else {
        let t = (offset.dot(way) / way.dot(way).max(1.0)).clamp(0.25, 0.75);
        Some(offset.dot(way.unit().left()) / (4.0 * t * (1.0 - t)))
            .filter(|bend| bend.abs() > 8.0)
            .unwrap_or(0.0)
    };
    Drag::Bend(from, to, bend.round() as i32)
}

/// The states, and the arrows by their labels, that lie in `area`.
pub fn enclosed(drawing: &RoutedDrawing, area: Rect) -> Selection {
    let inside = |point: Vector| area.overlap(Rect::around(point, 1.0, 1.0)) > 0.0;
    let arrows = drawing.arrows.iter().filter(|arrow| inside(arrow.label_box.centre()));
    Selection {
        states: State::all(drawing.nodes.len())
            .filter(|state| inside(drawing.nodes[state.index()].centre))
            .collect(),
        arrows: arrows.map(|arrow| (arrow.from, arrow.to)).collect(),
    }
}
