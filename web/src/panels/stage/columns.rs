//! Where each level of the trace lies across the stage. The rows and the trace share these
//! columns, which is what puts each step above its place.

use foata_core::Timeline;
use foata_scene::geometry::text_width;
use foata_scene::notation::Names;
use foata_scene::scene::draws_zones;

/// The size of a step's letters at full zoom.
pub(super) const LETTER_SIZE: f64 = 17.0;
const LETTER_PADDING: f64 = 7.0;
const STEP_PADDING: f64 = 18.0;
const NARROWEST: f64 = 56.0;
/// A full suffix is taken to keep at least this many letters, and to hold a few more.
const FEWEST_KEPT: usize = 4;
const BEYOND_KEPT: usize = 3;

/// The room that a zone's knowers take before an event, and its pin after it.
pub(super) struct ZoneMetrics;

impl ZoneMetrics {
    /// From the middle of the event to either.
    pub const CLEARANCE: f64 = 8.0;
    /// From either to the edge of the zone.
    pub const RIM: f64 = 3.0;
    pub const KNOWER_PITCH: f64 = 14.0;
    const PIN_CHARACTER: f64 = 6.2;
    const PIN_PADDING: f64 = 5.0;
    const BETWEEN_ZONES: f64 = 7.0;

    pub fn knowers_width(knowers: usize) -> f64 {
        knowers as f64 * Self::KNOWER_PITCH
    }

    pub fn pin_width(label: &str) -> f64 {
        label.chars().count() as f64 * Self::PIN_CHARACTER + Self::PIN_PADDING
    }

    /// That of the label of everyone, among so many `processes`.
    fn widest_pin(processes: usize) -> f64 {
        Self::pin_width(".0") + processes as f64 * Self::PIN_CHARACTER
    }

    fn column(processes: usize) -> f64 {
        let around = 2.0 * (Self::CLEARANCE + Self::RIM) + Self::BETWEEN_ZONES;
        Self::knowers_width(processes) + Self::widest_pin(processes) + around
    }

    /// The room for the pins of the imaginary first event.
    fn start(processes: usize) -> f64 {
        Self::widest_pin(processes) + 2.0 * Self::RIM + Self::BETWEEN_ZONES
    }
}

pub(super) struct Columns {
    /// The left edge of each level, and the right edge of the last.
    pub edges: Vec<f64>,
    /// The width that a full suffix is likely to take.
    pub suffix_width: f64,
}

impl Columns {
    pub(super) fn new(timeline: &Timeline, names: Names) -> Self {
        let automaton = timeline.automaton();
        let trace = timeline.trace();
        let letters = automaton.alphabet().letters();
        let widths: Vec<f64> = letters.map(|letter| letter_width(&names.letter(letter))).collect();
        let has_zones = draws_zones(automaton);
        let count = automaton.alphabet().process_count();
        let narrowest = if has_zones { ZoneMetrics::column(count) } else { NARROWEST };
        let mut edges = vec![if has_zones { ZoneMetrics::start(count) } else { 0.0 }];
        for level in 0..trace.height() {
            let letters = trace.events_at(level).map(|event| trace.word()[event]);
            let text: f64 = letters.map(|letter| widths[letter.index()]).sum();
            edges.push(edges[level] + (text + STEP_PADDING).max(narrowest).ceil());
        }
        if has_zones {
            // Pins do not shrink, so neither must the columns.
            return Self { edges, suffix_width: 0.0 };
        }

        let processes = automaton.alphabet().processes();
        let kept = processes.map(|process| automaton.keep(process)).max().unwrap_or(0);
        let length = trace.word().len();
        let in_suffix = (kept.max(FEWEST_KEPT) + BEYOND_KEPT).min(length);
        let per_letter = edges[trace.height()] / length.max(1) as f64;
        Self { edges, suffix_width: per_letter * in_suffix as f64 }
    }
}

fn letter_width(name: &str) -> f64 {
    text_width(name, LETTER_SIZE) + LETTER_PADDING
}
