//! The trace as a Hasse diagram.

use foata_scene::geometry::{Curve, Shaft, Vector, text_width};
use foata_scene::scene::hasse_rows;

use super::sheet::{Sheet, TYPE};
use crate::export::style::{FAINT, Font, INK};

/// How far an arrow keeps from an event's name.
const CLEARANCE: f64 = 7.0;
/// The room for the arrows between two levels.
const LEVEL_GAP: f64 = 44.0;
const ROW_HEIGHT: f64 = 56.0;
/// An arrow that skips a level bends by this much, to miss the events there.
const SKIPPING_BEND: f64 = 18.0;

pub(super) fn draw(sheet: &mut Sheet) {
    let trace = sheet.timeline.trace();
    let alphabet = sheet.timeline.automaton().alphabet();
    let names: Vec<String> = (0..trace.word().len()).map(|event| sheet.event_name(event)).collect();
    let radii: Vec<f64> =
        names.iter().map(|name| text_width(name, TYPE) / 2.0 + CLEARANCE).collect();
    let level_width = radii.iter().copied().fold(0.0, f64::max) * 2.0 + LEVEL_GAP;
    let rows = hasse_rows(alphabet);
    let centre = |event: usize| {
        let row = rows[trace.word()[event].index()];
        Vector(trace.level(event) as f64 * level_width, row as f64 * ROW_HEIGHT)
    };

    for (event, name) in names.iter().enumerate() {
        sheet.figure.text(centre(event), name, Font::new(TYPE, INK));
        for earlier in trace.predecessors(alphabet, event) {
            let way = (centre(event) - centre(earlier)).unit();
            let start = centre(earlier) + way * radii[earlier];
            let end = centre(event) - way * radii[event];
            let skips_a_level = trace.level(event) - trace.level(earlier) > 1;
            let bend = if skips_a_level { SKIPPING_BEND } else { 0.0 };
            sheet.figure.arrow(&Shaft::new(Curve::bent(start, end, bend)), FAINT);
        }
    }
}
