//! How the rows and the lanes share the stage's height. All lengths are in pixels.

use super::props::StageProps;
use crate::model::Lens;

/// The height that headings, captions and padding take.
const FURNITURE: f64 = 132.0;
/// What a lens's strip takes more than a caption does.
const LENS: f64 = 34.0;
/// The height of an embedded page that is not for rows and lanes.
const EMBEDDED_FURNITURE: f64 = 430.0;
/// The height to share on any other page that scrolls.
const SCROLLING_SHARE: f64 = 230.0;
/// The distance between lanes, as a part of a row's height.
const LANE_PER_ROW: f64 = 0.62;

const LOWEST_ROW: f64 = 26.0;
const SNUG_ROW: f64 = 36.0;
/// There is room for brackets under the steps.
const BRACKETED_ROW: f64 = 56.0;
const ROOMY_ROW: f64 = 60.0;
const TALLEST_ROW: f64 = 110.0;
/// A zone's card has two lines, and a lane has a band with a name above it.
const ZONED_ROW: f64 = 42.0;
const ROOMY_ZONED_ROW: f64 = 76.0;
const ZONED_LANES: f64 = 34.0;
const CLOSEST_LANES: f64 = 17.0;
const FURTHEST_LANES: f64 = 72.0;

pub(super) struct Heights {
    pub row: f64,
    /// The distance between lanes.
    pub lane: f64,
    /// The height that the stage needs, with rows and lanes as close as they can be.
    pub least: f64,
}

impl Heights {
    /// Shares out the height, down to sizes that can still be read.
    pub(super) fn new(stage: &StageProps, card_height: f64) -> Self {
        let processes = stage.scene.rows.len();
        let lines =
            if stage.has_rows { (processes * stage.lines_per_process()) as f64 } else { 0.0 };
        let gaps = (processes - 1) as f64;
        let furniture = FURNITURE + if stage.lens.is_some() { LENS } else { 0.0 };
        let height = height_to_share(stage, card_height - furniture);
        let (lowest, tallest, closest) = if stage.draws_zones() {
            (ZONED_ROW, ROOMY_ZONED_ROW, ZONED_LANES)
        } else if stage.lens == Some(Lens::Brackets) {
            (BRACKETED_ROW, TALLEST_ROW, CLOSEST_LANES)
        } else {
            (LOWEST_ROW, TALLEST_ROW, CLOSEST_LANES)
        };
        let fair_share = height / (lines + LANE_PER_ROW * gaps).max(1.0);
        let row = fair_share.min((height - closest * gaps) / lines.max(1.0)).clamp(lowest, tallest);
        let lane = ((height - row * lines) / gaps.max(1.0)).clamp(closest, FURTHEST_LANES);
        let least = furniture + lowest * lines + closest * gaps;
        Self { row: row.floor(), lane: lane.floor(), least }
    }

    /// The class that fits a row's content to its height.
    pub(super) fn class(&self) -> &'static str {
        if self.row >= ROOMY_ROW {
            "roomy"
        } else if self.row >= SNUG_ROW {
            "snug"
        } else {
            "tight"
        }
    }
}

fn height_to_share(stage: &StageProps, in_card: f64) -> f64 {
    if !stage.window.is_small() {
        return in_card;
    }
    // The page scrolls, and the card is as tall as its content.
    if stage.is_embedded { stage.window.height - EMBEDDED_FURNITURE } else { SCROLLING_SHARE }
}
