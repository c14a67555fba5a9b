//! Two processes' latest pins side by side, with a line between those that match.

use foata_core::{Gossip, Label, Process};
use foata_scene::geometry::{Rect, Vector};
use foata_scene::notation::{Names, ZoneNames};
use yew::prelude::*;

use crate::ui::svg::{Picture, dot, label, line, name_label, rect};
use crate::ui::{hue, in_order};

/// The middle of the left column is at 0, and that of the right one here.
const APART: f64 = 96.0;
const PIN_HALF_WIDTH: f64 = 27.0;
const PIN_HALF_HEIGHT: f64 = 8.5;
const HEADING_Y: f64 = 18.0;
/// The room that the lanes share, and the most that one takes.
const FIRST_LANE_Y: f64 = 40.0;
const LANES_HEIGHT: f64 = 76.0;
const WIDEST_PITCH: f64 = 28.0;
const LANE_TAG_X: f64 = -42.0;
const LANE_TAG_RADIUS: f64 = 7.5;
const BOUNDS: Rect = Rect { min: Vector(-54.0, -6.0), max: Vector(APART + 40.0, 128.0) };

/// `None` unless exactly two processes meet.
pub(super) fn pins(names: Names, gossip: &Gossip) -> Option<Html> {
    let [meeting] = &gossip.meetings[..] else { return None };
    let zone_names = ZoneNames::new(names);
    let lanes = Process::all(meeting.ours.len());
    let pitch = (LANES_HEIGHT / (meeting.ours.len() - 1) as f64).min(WIDEST_PITCH);
    let y = |lane: Process| FIRST_LANE_Y + lane.index() as f64 * pitch;
    let flag = |at: Vector, pin: Label, is_lit: bool| {
        html! {
            <g class={classes!("flag", is_lit.then_some("lit"))}>
                { rect("", Rect::around(at, PIN_HALF_WIDTH, PIN_HALF_HEIGHT)) }
                { label("", at, &zone_names.label(pin)) }
            </g>
        }
    };
    let heading = |x: f64, process: Process| {
        let name = name_label("who", Vector(x, HEADING_Y), names, |names| names.process(process));
        html! { <g class={hue(process.index())}>{ name }</g> }
    };

    let mut parts = vec![
        label("small", Vector(APART / 2.0, 2.0), "latest pins"),
        heading(0.0, gossip.first),
        heading(APART, meeting.process),
    ];
    for lane in lanes.clone() {
        let ours = meeting.ours[lane.index()];
        for other in lanes.clone().filter(|other| meeting.theirs[other.index()] == ours) {
            let from = Vector(PIN_HALF_WIDTH, y(lane));
            parts.push(line("match", from, Vector(APART - PIN_HALF_WIDTH, y(other))));
        }
        let tag_place = Vector(LANE_TAG_X, y(lane));
        parts.push(html! {
            <g class={classes!("disc", hue(lane.index()))}>
                { dot("", tag_place, LANE_TAG_RADIUS) }
                { label("", tag_place, &zone_names.tag(lane)) }
            </g>
        });
        parts.push(flag(Vector(0.0, y(lane)), ours, meeting.theirs.contains(&ours)));
        let theirs = meeting.theirs[lane.index()];
        parts.push(flag(Vector(APART, y(lane)), theirs, meeting.shared.contains(lane)));
    }
    Some(html! {
        <Picture class="figure matching" name="The latest pins of both processes" bounds={BOUNDS}>
            { in_order(parts) }
        </Picture>
    })
}
