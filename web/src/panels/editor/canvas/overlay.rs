//! The marks over the drawing that show what a drag, or the label being typed, is about to do.

use foata_core::State;
use foata_scene::geometry::{self, Curve, Rect, RoutedDrawing, Shaft, Vector};
use yew::prelude::*;

use super::Canvas;
use super::drag::{Drag, Guides};
use super::hit::Hit;
use super::typing::Field;
use crate::ui::{in_order, svg};

/// The direction of a new loop, in degrees.
const UPWARDS: f64 = -90.0;
/// The bend that keeps a new arrow clear of one that runs the other way.
const PASSING_BEND: f64 = 24.0;

impl Canvas {
    /// The state that stands out while an arrow is drawn: the one under the pointer in a drag,
    /// and otherwise the arrow's source.
    pub(super) fn marked_state(&self) -> Option<State> {
        match self.drag {
            Some(Drag::Connect { point, .. }) => Hit::at(&self.routed, point, 0.0).state(),
            _ => self.connecting,
        }
    }

    pub(super) fn overlay(&self, marked: Option<State>, visible: Rect) -> Html {
        let marks = match self.drag {
            Some(Drag::Connect { from, point }) => {
                let joined = marked.and_then(|to| route(&self.routed, from, to));
                vec![sketch(joined.unwrap_or_else(|| loose_route(&self.routed, from, point)))]
            }
            Some(Drag::Enclose(area)) => vec![svg::rect("enclosure", area)],
            Some(Drag::Move { guides, .. }) => guide_lines(guides, visible),
            Some(Drag::Bend { .. } | Drag::Pan) | None => match self.typed_route() {
                Some(curve) => vec![sketch(curve)],
                None => Vec::new(),
            },
        };
        html! { <g class="overlay">{ in_order(marks) }</g> }
    }

    /// The route of the arrow whose label is being typed.
    pub(super) fn typed_route(&self) -> Option<Curve> {
        match self.field? {
            Field::Label { from, to } | Field::NewArrow { from, to } => {
                route(&self.routed, from, to)
            }
            Field::Name(_) => None,
        }
    }
}

/// Where the arrow between two states runs, or would. `None` if one has not arrived yet.
fn route(drawing: &RoutedDrawing, from: State, to: State) -> Option<Curve> {
    let source = drawing.nodes.get(from.index())?;
    let target = drawing.nodes.get(to.index())?;
    let bend = bend_of(drawing, from, to);
    if from == to {
        return Some(geometry::self_loop(source, bend.unwrap_or(UPWARDS).to_radians()));
    }
    let has_opposite = bend_of(drawing, to, from).is_some();
    let usual = if has_opposite { PASSING_BEND } else { 0.0 };
    Some(geometry::arc(source, target, bend.unwrap_or(usual)))
}

fn bend_of(drawing: &RoutedDrawing, from: State, to: State) -> Option<f64> {
    let arrow = drawing.arrows.iter().find(|arrow| arrow.from == from && arrow.to == to)?;
    Some(arrow.bend.into())
}

/// Straight from a state's rim to `point`.
fn loose_route(drawing: &RoutedDrawing, from: State, point: Vector) -> Curve {
    let source = &drawing.nodes[from.index()];
    let Vector(x, y) = point - source.centre;
    Curve::bent(source.rim(y.atan2(x)), point, 0.0)
}

fn sketch(curve: Curve) -> Html {
    html! { <g class="arrow sketch">{ svg::shaft(&Shaft::new(curve)) }</g> }
}

fn guide_lines(guides: Guides, Rect { min, max }: Rect) -> Vec<Html> {
    let mut lines = Vec::new();
    if let Some(x) = guides.x.map(f64::from) {
        lines.push(svg::line("guide", Vector(x, min.y()), Vector(x, max.y())));
    }
    if let Some(y) = guides.y.map(f64::from) {
        lines.push(svg::line("guide", Vector(min.x(), y), Vector(max.x(), y)));
    }
    lines
}
