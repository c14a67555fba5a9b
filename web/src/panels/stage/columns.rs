//! Where each level of the trace lies across the stage. The rows and the trace share these
//! columns, which is what puts each step above its place.

use foata_core::Timeline;
use foata_scene::geometry::text_width;
use foata_scene::notation::pretty;

/// The size of a step's letters at full zoom.
pub(super) const LETTER_SIZE: f64 = 17.0;
const LETTER_PADDING: f64 = 7.0;
const STEP_PADDING: f64 = 18.0;
const NARROWEST: f64 = 56.0;
/// A full suffix is taken to keep at least this many letters, and to hold a few more.
const FEWEST_KEPT: usize = 4;
const BEYOND_KEPT: usize = 3;

pub(super) struct Columns {
    /// The left edge of each level, and the right edge of the last.
    pub edges: Vec<f64>,
    /// The width that a full suffix is likely to take.
    pub suffix_width: f64,
}

impl Columns {
    pub(super) fn new(timeline: &Timeline) -> Self {
        let automaton = timeline.automaton();
        let trace = timeline.trace();
        let names = &automaton.specification().draft().letters;
        let widths: Vec<f64> = names.iter().map(|name| letter_width(name)).collect();
        let mut edges = vec![0.0];
        for level in 0..trace.height() {
            let letters = trace.events_at(level).map(|event| trace.word()[event]);
            let text: f64 = letters.map(|letter| widths[letter.index()]).sum();
            edges.push(edges[level] + (text + STEP_PADDING).max(NARROWEST).ceil());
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
    text_width(&pretty(name), LETTER_SIZE) + LETTER_PADDING
}
