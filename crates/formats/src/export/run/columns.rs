//! Where the levels of the trace lie across a sheet. The stage and the lanes share them.

use std::ops::Range;

use super::sheet::Sheet;

/// A column has room for a step this wide even if all are narrower.
const NARROWEST_STEP: f64 = 34.0;
/// The room that a column has besides its step.
const PADDING: f64 = 22.0;

pub(super) struct Columns {
    pub left: f64,
    /// That of each column.
    pub width: f64,
    pub levels: Range<usize>,
}

impl Columns {
    pub(super) fn new(sheet: &Sheet, left: f64, levels: Range<usize>) -> Self {
        let trace = sheet.timeline.trace();
        let mut widest = NARROWEST_STEP;
        for level in levels.clone() {
            let letters = trace.events_at(level).map(|event| trace.word()[event]);
            widest = widest.max(letters.map(|letter| sheet.letter_width(letter)).sum());
        }
        Self { left, width: widest + PADDING, levels }
    }

    pub(super) fn middle(&self, level: usize) -> f64 {
        self.left + (level as f64 - self.levels.start as f64 + 0.5) * self.width
    }

    pub(super) fn right(&self) -> f64 {
        self.left + self.levels.len() as f64 * self.width
    }
}
