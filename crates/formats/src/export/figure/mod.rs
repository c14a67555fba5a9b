//! A list of shapes that can be written as SVG or as TikZ.

mod svg;
mod tikz;

use foata_scene::geometry::{Curve, Rect, Shaft, Vector, text_width};

use super::style::{Colour, Font, Style};

const LINE_WIDTH: f64 = 1.5;
/// The radius of a box's corners.
const CORNER: f64 = 7.0;
/// The bounds hold points of each curve that are about this far apart.
const CURVE_SAMPLING: f64 = 10.0;

/// In ems: how far a line of text reaches above and below its middle, how far below the middle
/// its baseline is, and how far apart a paragraph's lines are.
const TEXT_HALF_HEIGHT: f64 = 0.6;
const BASELINE_DROP: f64 = 0.33;
const LEADING: f64 = 1.4;

enum Shape {
    Box(Rect, Style),
    Ellipse(Rect, Style),
    Curve(Curve, Style),
    Polygon(Vec<Vector>, Style),
    Text { baseline: Vector, text: String, font: Font },
}

#[derive(Default)]
pub(super) struct Figure {
    shapes: Vec<Shape>,
    bounds: Option<Rect>,
}

impl Figure {
    /// Makes the figure at least this large.
    pub(super) fn cover(&mut self, rect: Rect) {
        self.bounds = Some(self.bounds.map_or(rect, |bounds| bounds.union(rect)));
    }

    pub(super) fn bounds(&self) -> Rect {
        self.bounds.unwrap_or_default()
    }

    pub(super) fn rounded(&mut self, rect: Rect, style: Style) {
        self.cover(rect);
        self.shapes.push(Shape::Box(rect, style));
    }

    pub(super) fn ellipse(&mut self, rect: Rect, style: Style) {
        self.cover(rect);
        self.shapes.push(Shape::Ellipse(rect, style));
    }

    pub(super) fn line(&mut self, from: Vector, to: Vector, style: Style) {
        self.cover(Rect::spanning(from, to));
        self.shapes.push(Shape::Polygon(vec![from, to], style));
    }

    pub(super) fn arrow(&mut self, shaft: &Shaft, colour: Colour) {
        self.styled_arrow(shaft, Style::line(colour), colour);
    }

    pub(super) fn dashed_arrow(&mut self, shaft: &Shaft, colour: Colour) {
        self.styled_arrow(shaft, Style::line(colour).dashed(), colour);
    }

    fn styled_arrow(&mut self, shaft: &Shaft, line: Style, head: Colour) {
        for point in shaft.curve.samples(CURVE_SAMPLING) {
            self.cover(Rect::spanning(point, point));
        }
        self.shapes.push(Shape::Curve(shaft.curve, line));
        self.shapes.push(Shape::Polygon(shaft.head.to_vec(), Style::solid(head)));
    }

    /// Text whose middle, or left end, is `at`.
    pub(super) fn text(&mut self, at: Vector, text: &str, font: Font) {
        let half_width = text_width(text, font.size) / 2.0;
        let middle = if font.centred { at } else { at + Vector(half_width, 0.0) };
        self.cover(Rect::around(middle, half_width, font.size * TEXT_HALF_HEIGHT));
        let baseline = at + Vector(0.0, font.size * BASELINE_DROP);
        self.shapes.push(Shape::Text { baseline, text: text.to_owned(), font });
    }

    /// Text broken into lines no wider than `width`. Returns the height that it takes.
    pub(super) fn paragraph(&mut self, at: Vector, width: f64, text: &str, font: Font) -> f64 {
        let lines = break_lines(text, width, font.size);
        let leading = font.size * LEADING;
        for (row, line) in lines.iter().enumerate() {
            self.text(at + Vector(0.0, row as f64 * leading), line, font.left());
        }
        lines.len() as f64 * leading
    }
}

fn break_lines(text: &str, width: f64, size: f64) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split(' ') {
        match lines.last_mut() {
            Some(line) if text_width(line, size) + text_width(word, size) < width => {
                line.push(' ');
                line.push_str(word);
            }
            _ => lines.push(word.to_owned()),
        }
    }
    lines
}
