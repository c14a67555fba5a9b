//! The trace on process lanes: each event is a bar with a dot on each of its processes.

use foata_core::Process;
use foata_scene::geometry::{Rect, Vector};
use foata_scene::scene::lane_slots;

use super::columns::Columns;
use super::sheet::{Sheet, process_colour};
use crate::export::style::{ACCENT, Font, INK, PAPER, Style};

/// From one lane to the next.
const LANE: f64 = 40.0;
/// How far a lane passes the columns at each end.
const OVERHANG: f64 = 8.0;
/// The share of a column over which the events of one step spread.
const SPREAD: f64 = 0.8;
const DOT_RADIUS: f64 = 5.0;
/// How far above its first dot an event's name is, and the size of its type.
const NAME_RISE: f64 = 16.0;
const NAME_TYPE: f64 = 14.0;

/// Draws the first `events` events, and picks out the `current` one.
pub(super) fn draw(sheet: &mut Sheet, columns: &Columns, events: usize, current: Option<usize>) {
    let top = sheet.y + NAME_RISE;
    let lane_y = |process: Process| top + process.index() as f64 * LANE;
    for process in sheet.processes() {
        let y = lane_y(process);
        sheet.label(process, y);
        let start = Vector(columns.left - OVERHANG, y);
        let end = Vector(columns.right() + OVERHANG, y);
        sheet.figure.line(start, end, Style::line(process_colour(process)));
        sheet.y = y + LANE;
    }

    let trace = sheet.timeline.trace();
    let alphabet = sheet.timeline.automaton().alphabet();
    let participants = |event: usize| alphabet.participants(trace.word()[event]).iter().copied();
    for level in columns.levels.clone() {
        let step: Vec<usize> = trace.events_at(level).filter(|&event| event < events).collect();
        let shifts = lane_slots(step.iter().map(|&event| participants(event).map(Process::index)));
        for (event, shift) in step.into_iter().zip(shifts) {
            let x = columns.middle(level) + shift * columns.width * SPREAD;
            let dots: Vec<Vector> =
                participants(event).map(|process| Vector(x, lane_y(process))).collect();
            draw_event(sheet, event, &dots, current);
        }
    }
}

fn draw_event(sheet: &mut Sheet, event: usize, dots: &[Vector], current: Option<usize>) {
    let is_current = current == Some(event);
    let ink = if is_current { ACCENT } else { INK };
    let dot_style = if is_current { Style::line(ink).filled(PAPER) } else { Style::solid(ink) };
    let top = dots[0];
    let bottom = dots[dots.len() - 1];
    sheet.figure.line(top, bottom, Style::line(ink));
    for &dot in dots {
        sheet.figure.ellipse(Rect::around(dot, DOT_RADIUS, DOT_RADIUS), dot_style);
    }
    let name = sheet.event_name(event);
    sheet.figure.text(top - Vector(0.0, NAME_RISE), &name, Font::new(NAME_TYPE, ink));
}
