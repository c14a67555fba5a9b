//! What lies under a pointer, or within a box.

use foata_core::State;
use foata_scene::geometry::{Arrow, RADIUS, Rect, RoutedDrawing, Vector};

use crate::model::Selection;

/// The band round a state's edge that starts an arrow, in radii.
const RIM_START: f64 = 0.7;
const RIM_END: f64 = 1.35;
/// Within so many radii the rim wins over a label that lies on it.
const RIM_OVER_LABELS: f64 = 1.1;
/// An arrow is hit from this far away, even by a steady pointer.
const ARROW_REACH: f64 = 3.0;
/// Its label counts as a disc of this radius.
const LABEL_RADIUS: f64 = 8.0;
/// Its shaft is tried at points this far apart.
const SAMPLE_SPACING: f64 = 5.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Hit {
    State(State),
    Rim(State),
    Arrow { from: State, to: State },
    Nothing,
}

impl Hit {
    /// What is at `point`, allowing `slack` for an unsteady pointer.
    pub fn at(drawing: &RoutedDrawing, point: Vector, slack: f64) -> Self {
        let nearest = nearest_state(drawing, point);
        let state_within = |radii: f64| match nearest {
            Some(NearState { state, reach }) if reach < radii => Some(state),
            _ => None,
        };
        if let Some(state) = state_within(RIM_START) {
            return Self::State(state);
        }
        if let Some(state) = state_within(RIM_OVER_LABELS) {
            return Self::Rim(state);
        }
        if let Some(arrow) = drawing.arrows.iter().find(|arrow| covers(arrow.seat.rect, point)) {
            return Self::arrow(arrow);
        }
        if let Some(state) = state_within(RIM_END.max(1.0 + slack / RADIUS)) {
            return Self::Rim(state);
        }
        nearest_arrow(drawing, point, slack + ARROW_REACH).map_or(Self::Nothing, Self::arrow)
    }

    pub fn arrow(arrow: &Arrow) -> Self {
        Self::Arrow { from: arrow.from, to: arrow.to }
    }

    pub fn state(self) -> Option<State> {
        match self {
            Self::State(state) | Self::Rim(state) => Some(state),
            Self::Arrow { .. } | Self::Nothing => None,
        }
    }

    /// The selection of this alone.
    pub fn selection(self) -> Selection {
        match self {
            Self::State(state) | Self::Rim(state) => Selection::state(state),
            Self::Arrow { from, to } => Selection::arrow(from, to),
            Self::Nothing => Selection::default(),
        }
    }

    /// `selection` with this added, or taken out if it was there.
    pub fn toggled_in(self, selection: &Selection) -> Selection {
        let mut selection = selection.clone();
        match self {
            Self::State(state) | Self::Rim(state) => toggle(&mut selection.states, state),
            Self::Arrow { from, to } => toggle(&mut selection.arrows, (from, to)),
            Self::Nothing => {}
        }
        selection
    }
}

/// The states, and the arrows by their labels, that lie in `area`.
pub fn enclosed(drawing: &RoutedDrawing, area: Rect) -> Selection {
    let states = State::all(drawing.nodes.len())
        .filter(|state| covers(area, drawing.nodes[state.index()].centre));
    let arrows = drawing.arrows.iter().filter(|arrow| covers(area, arrow.seat.rect.centre()));
    Selection {
        states: states.collect(),
        arrows: arrows.map(|arrow| (arrow.from, arrow.to)).collect(),
    }
}

#[derive(Clone, Copy)]
struct NearState {
    state: State,
    /// The distance from its centre, in radii.
    reach: f64,
}

/// Of two that are as near, the later one, which is drawn on top.
fn nearest_state(drawing: &RoutedDrawing, point: Vector) -> Option<NearState> {
    let mut nearest: Option<NearState> = None;
    for (index, node) in drawing.nodes.iter().enumerate() {
        let reach = node.reach(point);
        if nearest.is_none_or(|best| reach <= best.reach) {
            nearest = Some(NearState { state: State::new(index), reach });
        }
    }
    nearest
}

fn nearest_arrow(drawing: &RoutedDrawing, point: Vector, within: f64) -> Option<&Arrow> {
    let mut nearest = None;
    let mut least = within;
    for arrow in &drawing.arrows {
        let distance = distance_to(arrow, point);
        if distance < least {
            nearest = Some(arrow);
            least = distance;
        }
    }
    nearest
}

fn distance_to(arrow: &Arrow, point: Vector) -> f64 {
    let samples = arrow.shaft.curve.samples(SAMPLE_SPACING);
    let to_shaft = samples.map(|sample| (sample - point).length()).fold(f64::INFINITY, f64::min);
    let to_label = (arrow.seat.rect.centre() - point).length() - LABEL_RADIUS;
    to_shaft.min(to_label)
}

/// Whether `point` is in `area`, give or take a unit.
fn covers(area: Rect, point: Vector) -> bool {
    area.overlap(Rect::around(point, 1.0, 1.0)) > 0.0
}

fn toggle<T: PartialEq>(items: &mut Vec<T>, item: T) {
    if let Some(index) = items.iter().position(|other| *other == item) {
        items.remove(index);
    } else {
        items.push(item);
    }
}
