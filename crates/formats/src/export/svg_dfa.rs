//! The DFA as a picture, just as the page draws it.

use foata_scene::geometry::{Arrow, FONT, RoutedDrawing};

use super::figure::Figure;
use super::style::{Colour, Font, INK, PAPER, Style};
use crate::Project;

/// How far inside an accepting state's rim its second circle is.
const RING_INSET: f64 = 4.0;
const LETTERING: Font = Font::new(FONT, INK);

pub(super) fn figure(project: &Project) -> Figure {
    let drawing = RoutedDrawing::new(&project.draft, &project.positions, &project.bends);
    let mut figure = Figure::default();
    draw(&mut figure, &drawing, &|_| INK);
    figure
}

pub(super) fn draw(
    figure: &mut Figure,
    drawing: &RoutedDrawing,
    colour: &dyn Fn(&Arrow) -> Colour,
) {
    for arrow in &drawing.arrows {
        figure.arrow(&arrow.shaft, colour(arrow));
    }
    if let Some(start) = &drawing.start {
        figure.arrow(start, INK);
    }
    for node in &drawing.nodes {
        figure.ellipse(node.rect(), Style::line(INK).filled(PAPER));
        if node.accepting {
            figure.ellipse(node.rect().grown(-RING_INSET), Style::line(INK));
        }
        figure.text(node.centre, &node.name, LETTERING);
    }
    for arrow in &drawing.arrows {
        if arrow.seat.is_on_line {
            figure.rounded(arrow.seat.rect, Style::solid(PAPER));
        }
        for (middle, line) in arrow.wrapped.around(arrow.seat.rect.centre()) {
            figure.text(middle, line.trim_end(), Font::new(FONT, colour(arrow)));
        }
    }
}
