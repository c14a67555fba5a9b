//! One row's zones, drawn over the events that they stand for.

use foata_core::{Process, Stretch};
use foata_scene::geometry::{Rect, Vector};
use foata_scene::notation::ZoneNames;
use foata_scene::scene::{PlacedZone, Row};
use yew::prelude::*;

use super::lanes::Lanes;
use crate::panels::stage::columns::ZoneMetrics;
use crate::panels::stage::rows::mark_class;
use crate::ui::svg::{dot, label, rect};
use crate::ui::{hue, in_order};

/// A band reaches this far above and below its lane.
pub(super) const BAND: f64 = 10.0;
/// Half the width of what joins two bands along an event.
const LINK: f64 = 7.0;
const KNOWER_RADIUS: f64 = 6.5;
const PIN_HALF_HEIGHT: f64 = 7.5;

pub(super) struct Overlay<'a> {
    pub lanes: &'a Lanes<'a>,
    pub row: &'a Row,
}

impl Overlay<'_> {
    /// What lies under the lanes.
    pub(super) fn regions(&self) -> Html {
        let regions = self.row.zones.iter().enumerate().map(|(index, zone)| {
            let shapes = self.shapes(zone, index == 0);
            let layer = |class| in_order(shapes.iter().map(|&shape| rect(class, shape)));
            let class = classes!("region", mark_class(zone.mark), (index == 0).then_some("common"));
            // Each shape's outline is covered where another overlaps it, which leaves the union's.
            html! {
                <g {class}>
                    <g>{ layer("outline") }</g>
                    <g>{ layer("inside") }</g>
                </g>
            }
        });
        html! { <g>{ in_order(regions) }</g> }
    }

    /// What lies over them: the knowers and the pins.
    pub(super) fn badges(&self) -> Html {
        let names = ZoneNames::new(self.lanes.events.frame.stage.names());
        let mut badges = Vec::new();
        for (index, zone) in self.row.zones.iter().enumerate() {
            if index > 0 {
                badges.extend(self.knowers(&names, zone));
            }
            for pin in &zone.pins {
                let class = if pin.is_lit { "flag lit" } else { "flag" };
                let text = names.label(pin.label);
                for at in pin.lanes.iter().filter_map(|lane| self.place(pin.event, lane)) {
                    let half_width = ZoneMetrics::pin_width(&text) / 2.0;
                    let centre = at + Vector(ZoneMetrics::CLEARANCE + half_width, 0.0);
                    badges.push(html! {
                        <g {class}>
                            { rect("", Rect::around(centre, half_width, PIN_HALF_HEIGHT)) }
                            { label("", centre, &text) }
                        </g>
                    });
                }
            }
        }
        html! { <g>{ in_order(badges) }</g> }
    }

    /// They stand before the zone's last event on its top lane.
    fn knowers(&self, names: &ZoneNames, zone: &PlacedZone) -> Vec<Html> {
        let top = zone.stretches.first().and_then(|it| self.place(it.last, it.lane));
        let Some(top) = top else { return Vec::new() };
        let left = top.x()
            - ZoneMetrics::CLEARANCE
            - ZoneMetrics::knowers_width(zone.knowers.iter().count());
        let mut discs = Vec::new();
        for (place, knower) in zone.knowers.iter().enumerate() {
            let centre = Vector(left + ZoneMetrics::KNOWER_PITCH * (place as f64 + 0.5), top.y());
            discs.push(html! {
                <g class={classes!("disc", hue(knower.index()))}>
                    { dot("", centre, KNOWER_RADIUS) }
                    { label("", centre, &names.tag(knower)) }
                </g>
            });
        }
        discs
    }

    /// Where `event` lies on `lane`, if it is in view. `None` is the start.
    fn place(&self, event: Option<usize>, lane: Process) -> Option<Vector> {
        let events = self.lanes.events;
        let level = event.map_or(0, |event| events.trace.level(event));
        let levels = &events.frame.viewport.levels;
        (levels.start..=levels.end).contains(&level).then(|| Vector(self.x(event), self.y(lane)))
    }

    /// An event out of view is taken to be at the edge of what is drawn.
    fn x(&self, event: Option<usize>) -> f64 {
        match event {
            Some(event) => self.lanes.x(event),
            None => self.lanes.start() - ZoneMetrics::CLEARANCE + ZoneMetrics::RIM,
        }
    }

    fn y(&self, lane: Process) -> f64 {
        self.lanes.y(lane.index())
    }

    fn shapes(&self, zone: &PlacedZone, is_common: bool) -> Vec<Rect> {
        let events = self.lanes.events;
        let names = ZoneNames::new(events.frame.stage.names());
        let mut shapes = Vec::new();
        for (index, &Stretch { lane, first, last }) in zone.stretches.iter().enumerate() {
            let mut left = if first.is_some() { self.x(first) - BAND } else { self.lanes.start() };
            if index == 0 && !is_common {
                let knowers = ZoneMetrics::knowers_width(zone.knowers.iter().count());
                left = left.min(self.x(last) - ZoneMetrics::CLEARANCE - knowers - ZoneMetrics::RIM);
            }
            let pin = zone.pins.iter().find(|pin| pin.lanes.contains(lane));
            let pin = pin.map_or(0.0, |pin| ZoneMetrics::pin_width(&names.label(pin.label)));
            let right = self.x(last) + ZoneMetrics::CLEARANCE + pin + ZoneMetrics::RIM;
            let y = self.y(lane);
            shapes.push(Rect::spanning(Vector(left, y - BAND), Vector(right, y + BAND)));
        }
        for event in events.frame.viewport.levels.clone().flat_map(|level| events.at(level)) {
            if let [top, .., bottom] = *events.alphabet.participants(events.trace.word()[event])
                && zone.has(event, top)
            {
                let x = self.lanes.x(event);
                shapes.push(Rect::spanning(
                    Vector(x - LINK, self.y(top)),
                    Vector(x + LINK, self.y(bottom)),
                ));
            }
        }
        shapes
    }
}
