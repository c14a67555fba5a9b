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

fn phase_name(scene: &Scene) -> &'static str {
    match scene.moment.phase {
        Phase::Synchronise => "1 Synchronise",
        Phase::Expand => "2 Expand",
        Phase::Cut => "3 Cut",
    }
}

pub(super) fn explain(sheet: &mut Sheet, scene: &Scene, width: f64) {
    let text = explain::scene(sheet.names, sheet.timeline.automaton(), scene);
    let heading = format!("{}: {}", phase_name(scene), text.heading);
    sheet.y += paragraph(sheet, width, &heading, HEADING);
    sheet.y += paragraph(sheet, width, &text.body, BODY) + GAP_BELOW;
}

pub(super) fn name(sheet: &mut Sheet, scene: &Scene, width: f64) {
    let refusal = if scene.blocked().is_some() { ": blocked" } else { "" };
    sheet.y += paragraph(sheet, width, &format!("{}{refusal}", phase_name(scene)), HEADING);
}

/// The heading of the configuration before the letter `step`.
pub(super) fn before(sheet: &mut Sheet, step: usize, width: f64) {
    let heading = format!("Before letter {step}, {}", sheet.event_name(step - 1));
    sheet.y += paragraph(sheet, width, &heading, HEADING);
}

/// Returns the height that it takes.
fn paragraph(sheet: &mut Sheet, width: f64, text: &str, font: Font) -> f64 {
    sheet.figure.paragraph(Vector(0.0, sheet.y + FIRST_LINE), width, text, font)
}
