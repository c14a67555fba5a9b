//! The square of Diam, for a letter between two bags.

use foata_core::Diamond;
use foata_scene::geometry::Vector;
use foata_scene::scene::Square;

use super::sheet::{Sheet, TYPE};
use crate::export::style::{ACCENT, FAINT, Font, INK};

const HEADING: Font = Font::new(12.0, FAINT);
/// From the top of the square to the middle of its heading.
const HEADING_RISE: f64 = 8.0;

/// `left` is the middle of its left edge.
pub(super) fn draw(sheet: &mut Sheet, diamond: &Diamond, left: Vector) {
    let square = Square::new(sheet.names, diamond);
    let centre = left + Vector(square.bounds.width() / 2.0, 0.0);
    let figure = &mut sheet.figure;
    figure.text(centre + Vector(0.0, square.bounds.min.y() - HEADING_RISE), "Diam", HEADING);
    for side in &square.inside_sides {
        figure.arrow(&side.shifted(centre), ACCENT);
    }
    for side in &square.outside_sides {
        figure.dashed_arrow(&side.shifted(centre), FAINT);
    }
    for at in square.stretch_places {
        figure.text(centre + at, &square.stretch, Font::new(Square::STRETCH_FONT, ACCENT));
    }
    for corner in [&square.fork, &square.inside, &square.outside] {
        figure.text(centre + corner.at, &corner.name, Font::new(TYPE, INK));
    }
    figure.text(centre + square.joined.at, &square.joined.name, Font::new(TYPE, ACCENT).bold());
}
