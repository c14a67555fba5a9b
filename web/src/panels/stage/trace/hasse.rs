//! The trace as a Hasse diagram.

use foata_scene::geometry::{Curve, Rect, Shaft, Vector, text_width};
use foata_scene::scene::hasse_rows;
use yew::prelude::*;

use super::events::Events;
use super::{BOTTOM, TOP};
use crate::panels::stage::columns::LETTER_SIZE;
use crate::ui::in_order;
use crate::ui::svg::{rect, shaft};

/// The room that rows leave below them, when they spread out to fill the picture.
const SPREAD_BOTTOM: f64 = 22.0;
const CLOSEST_ROWS: f64 = 26.0;
const FURTHEST_ROWS: f64 = 70.0;
/// The room on each side of an event's name.
const PADDING: f64 = 6.0;
const HALF_HEIGHT: f64 = 12.0;
/// How far above or below an event's centre an arrow ends, at most.
const CLEARANCE: f64 = 13.0;
/// The bend of an arrow that skips a level.
const BEND: f64 = 16.0;

pub(super) struct Hasse<'a> {
    events: &'a Events<'a>,
    /// The row of each letter.
    rows: Vec<usize>,
    last_row: f64,
    /// The distance between rows.
    gap: f64,
    pub height: f64,
}

impl<'a> Hasse<'a> {
    pub(super) fn new(events: &'a Events<'a>, least_height: f64) -> Self {
        let rows = hasse_rows(events.alphabet);
        let last_row = rows.iter().copied().max().unwrap_or(0) as f64;
        let gap = if last_row > 0.0 {
            ((least_height - TOP - SPREAD_BOTTOM) / last_row).clamp(CLOSEST_ROWS, FURTHEST_ROWS)
        } else {
            0.0
        };
        let height = least_height.max(TOP + last_row * gap + BOTTOM);
        Self { events, rows, last_row, gap, height }
    }

    pub(super) fn html(&self) -> Html {
        let levels = self.events.frame.viewport.levels.clone();
        let nodes = levels.flat_map(|level| self.events.at(level)).map(|event| self.node(event));
        html! { <g class="hasse">{ for nodes }</g> }
    }

    fn centre(&self, event: usize) -> Vector {
        let trace = self.events.trace;
        let row = self.rows[trace.word()[event].index()] as f64;
        let y = self.height / 2.0 + (row - self.last_row / 2.0) * self.gap;
        Vector(self.events.middle(trace.level(event)), y)
    }

    fn half_width(&self, event: usize) -> f64 {
        let size = LETTER_SIZE * self.events.frame.viewport.zoom;
        text_width(&self.events.name(event), size) / 2.0 + PADDING
    }

    fn node(&self, event: usize) -> Html {
        let events = self.events;
        let predecessors = events.trace.predecessors(events.alphabet, event);
        let arrows = predecessors.into_iter().map(|below| self.arrow(below, event));
        let centre = self.centre(event);
        html! {
            <g key={events.key(event)} class={events.classes(event)}>
                <g class="covers">{ in_order(arrows) }</g>
                { rect("", Rect::around(centre, self.half_width(event), HALF_HEIGHT)) }
                { events.label("", centre, event) }
            </g>
        }
    }

    fn arrow(&self, below: usize, above: usize) -> Html {
        let from = self.centre(below);
        let to = self.centre(above);
        let way = (to - from).unit();
        let clearance = |event| Vector(way.x() * self.half_width(event), way.y() * CLEARANCE);
        let levels = self.events.trace.level(above) - self.events.trace.level(below);
        let bend = if levels > 1 { BEND } else { 0.0 };
        shaft(&Shaft::new(Curve::bent(from + clearance(below), to - clearance(above), bend)))
    }
}
