//! The trace on process lanes: each event is a bar with a dot on each of its processes' lanes.

use foata_core::Process;
use foata_scene::geometry::{Tenths, Vector};
use foata_scene::notation::ISOLATES;
use foata_scene::scene::lane_slots;
use yew::prelude::*;

use super::events::Events;
use super::zones::BAND;
use super::{BOTTOM, TOP};
use crate::panels::stage::pointing::point_at;
use crate::ui::svg::{dot, line, path};
use crate::ui::{Styled, coloured_name, hue, in_order};

/// How far lanes run, which is past the edge of any screen.
const FAR: f64 = 4000.0;
/// An event of more processes than this has one element for all its dots, once it is past.
const CROWD: usize = 12;
/// The part of a column's width that its bars do not spread over.
const COLUMN_PADDING: f64 = 8.0;
/// The distance between lanes, in radii of a dot.
const RADII_PER_GAP: f64 = 5.5;
const LEAST_RADIUS: f64 = 3.5;
const GREATEST_RADIUS: f64 = 5.5;
const DOT_OUTLINE: f64 = 1.0;
/// A name of up to this many characters goes beside its bar.
const SHORT_NAME: usize = 2;
/// How far a label is from the top dot: to its right and above it, or straight above.
const LABEL_BESIDE: Vector = Vector(1.5, 4.0);
const LABEL_ABOVE: f64 = 7.0;
/// Among zones, how far the bars of one step spread, and how far right of its bar a label starts.
const ZONED_SPREAD: f64 = 36.0;
const ZONED_LABEL_SHIFT: f64 = -4.0;
/// How far the lanes keep from the edge, for the outline of a zone.
const RIM: f64 = 2.0;

pub(super) struct Lanes<'a> {
    pub events: &'a Events<'a>,
    /// The distance between lanes.
    pub gap: f64,
    /// Whether zones are drawn round the events, which then keep their room and move their names.
    pub has_zones: bool,
}

impl Lanes<'_> {
    pub(super) fn height(&self) -> f64 {
        self.y(self.events.scene.rows.len() - 1) + BOTTOM
    }

    /// The processes' names, each level with its lane.
    pub(super) fn names(&self) -> Html {
        let stage = self.events.frame.stage;
        let mut names = Vec::new();
        for (lane, row) in stage.scene.rows.iter().enumerate() {
            let name = html! {
                <div onpointerenter={point_at(stage, row.process)}>
                    { coloured_name(self.events.frame.names, row.process) }
                </div>
            };
            names.push(name.styled(format!("top:{}px", Tenths(self.y(lane)))));
        }
        in_order(names)
    }

    pub(super) fn html(&self) -> Html {
        let rows = self.events.scene.rows.iter().enumerate();
        let lanes = rows.map(|(lane, row)| self.lane(lane, row.process));
        let levels = self.events.frame.viewport.levels.clone();
        let bars = levels.flat_map(|level| self.bars(level));
        html! {
            <>
                <g>{ in_order(lanes) }</g>
                <g>{ for bars }</g>
            </>
        }
    }

    pub(super) fn y(&self, lane: usize) -> f64 {
        TOP + lane as f64 * self.gap
    }

    /// Where the lanes begin.
    pub(super) fn start(&self) -> f64 {
        self.events.frame.viewport.beginning() + RIM
    }

    /// Where the bar of `event` is.
    pub(super) fn x(&self, event: usize) -> f64 {
        let level = self.events.trace.level(event);
        let mut shifts = self.events.trace.events_at(level).zip(self.slots(level));
        let shift = shifts.find(|&(other, _)| other == event).map_or(0.0, |(_, shift)| shift);
        self.shifted(level, shift)
    }

    /// They are dealt for the whole step, so that no event moves when a later one joins it.
    fn slots(&self, level: usize) -> Vec<f64> {
        lane_slots(self.events.trace.events_at(level).map(|event| self.lanes_of(event)))
    }

    fn shifted(&self, level: usize, shift: f64) -> f64 {
        let width = self.events.frame.viewport.width(level);
        let spread = if self.has_zones { ZONED_SPREAD } else { width - COLUMN_PADDING };
        self.events.middle(level) + shift * spread
    }

    fn lanes_of(&self, event: usize) -> impl Iterator<Item = usize> + Clone {
        let Events { frame, trace, alphabet, .. } = self.events;
        let participants = alphabet.participants(trace.word()[event]);
        participants.iter().map(|&process| frame.stage.place_of(process))
    }

    fn lane(&self, lane: usize, process: Process) -> Html {
        let events = self.events;
        let y = self.y(lane);
        let start = Vector(self.start(), y);
        let class = if events.starving == Some(process) {
            "lane starved"
        } else if events.absence.is_some_and(|absence| absence.process == process) {
            "lane absent"
        } else {
            "lane"
        };
        let view = if self.has_zones { None } else { events.view.as_ref() };
        let last_seen = view.and_then(|view| view.last_of(process));
        let seen_until = last_seen.map(|event| events.middle(events.trace.level(event)));
        html! {
            <g class={hue(process.index())}>
                if let Some(x) = seen_until {
                    { line("seen", start, Vector(x, y)) }
                }
                { line(class, start, Vector(start.x() + FAR, y)) }
            </g>
        }
    }

    fn bars(&self, level: usize) -> Vec<Html> {
        let events = self.events;
        let slots = self.slots(level);
        let is_stacked = slots.len() > 1 && slots.iter().all(|&shift| shift == 0.0);
        let mut bars = Vec::new();
        for (event, shift) in events.at(level).zip(slots) {
            bars.push(self.bar(event, self.shifted(level, shift), is_stacked));
        }
        bars
    }

    fn bar(&self, event: usize, x: f64, is_stacked: bool) -> Html {
        let top = self.y(self.lanes_of(event).min().unwrap_or(0));
        let bottom = self.y(self.lanes_of(event).max().unwrap_or(0));
        let radius = (self.gap / RADII_PER_GAP).clamp(LEAST_RADIUS, GREATEST_RADIUS);
        let centres: Vec<Vector> =
            self.lanes_of(event).map(|lane| Vector(x, self.y(lane))).collect();
        let mut parts = vec![line("", Vector(x, top), Vector(x, bottom))];
        let is_past = event + 1 < self.events.scene.events();
        if centres.len() > CROWD && is_past {
            parts.push(dots_as_one(&centres, radius));
        } else {
            parts.extend(centres.iter().map(|&centre| dot("", centre, radius)));
        }
        let name = self.events.name(event);
        if self.has_zones {
            let at = Vector(x + ZONED_LABEL_SHIFT, top - BAND - LABEL_ABOVE);
            parts.push(self.events.label("beside", at, event));
        // A label above a stacked bar would seem to join it to the bar over that.
        } else if name.trim_matches(ISOLATES).chars().count() <= SHORT_NAME || is_stacked {
            let at = Vector(x + radius + LABEL_BESIDE.x(), top - radius - LABEL_BESIDE.y());
            parts.push(self.events.label("beside", at, event));
        } else {
            parts.push(self.events.label("", Vector(x, top - radius - LABEL_ABOVE), event));
        }
        html! { <g key={self.events.key(event)} class={self.events.classes(event)}>{ parts }</g> }
    }
}

fn dots_as_one(centres: &[Vector], radius: f64) -> Html {
    let strokes = centres.iter().map(|centre| format!("M{centre}h0")).collect();
    path("dots", strokes).styled(format!("stroke-width:{}px", Tenths(2.0 * radius + DOT_OUTLINE)))
}
