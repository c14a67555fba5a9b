//! The words that explain a scene.

use foata_core::Phase;
use foata_scene::explain;
use foata_scene::geometry::Vector;
use foata_scene::scene::Scene;

use super::sheet::Sheet;
use crate::export::style::{Font, INK};

const HEADING: Font = Font::new(17.0, INK).bold();
const BODY: Font = Font::new(15.0, INK);
/// From the top of a paragraph to the middle of its first line.
const FIRST_LINE: f64 = 10.0;
const GAP_BELOW: f64 = 8.0;

pub(super) fn draw(sheet: &mut Sheet, scene: &Scene, width: f64) {
    let text = explain::scene(sheet.names, sheet.timeline.automaton(), scene);
    let phase = match scene.moment.phase {
        Phase::Synchronise => "1 Synchronise",
        Phase::Expand => "2 Expand",
        Phase::Cut => "3 Cut",
    };
    let heading = format!("{phase}: {}", text.heading);
    sheet.y += paragraph(sheet, width, &heading, HEADING);
    sheet.y += paragraph(sheet, width, &text.body, BODY) + GAP_BELOW;
}

/// Returns the height that it takes.
fn paragraph(sheet: &mut Sheet, width: f64, text: &str, font: Font) -> f64 {
    sheet.figure.paragraph(Vector(0.0, sheet.y + FIRST_LINE), width, text, font)
}
