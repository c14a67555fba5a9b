//! A figure as an SVG file.

use foata_scene::geometry::{Rect, Tenths, Vector};
use foata_scene::notation::NAME_MARKS;

use super::{CORNER, Figure, LINE_WIDTH, Shape};
use crate::export::escape;
use crate::export::style::{Colour, Font, PAPER, Style};

const MARGIN: f64 = 12.0;
const FONTS: &str = "Inter, 'Segoe UI', Roboto, Helvetica, Arial, sans-serif";

impl Figure {
    pub(in crate::export) fn svg(&self) -> String {
        let page = self.bounds().grown(MARGIN);
        let x = Tenths(page.min.x());
        let y = Tenths(page.min.y());
        let width = Tenths(page.width());
        let height = Tenths(page.height());
        let elements: Vec<String> = self.shapes.iter().map(element).collect();
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"{x} {y} {width} {height}\" font-family=\"{FONTS}\" \
             stroke-width=\"{LINE_WIDTH}\">\n\
             <rect {} fill=\"#{PAPER}\"/>\n\
             {}\n\
             </svg>\n",
            frame(page),
            elements.join("\n"),
        )
    }
}

fn element(shape: &Shape) -> String {
    match shape {
        Shape::Box(rect, style) => {
            format!("<rect {} rx=\"{CORNER}\" {}/>", frame(*rect), painting(*style))
        }
        Shape::Ellipse(rect, style) => format!(
            "<ellipse cx=\"{}\" cy=\"{}\" rx=\"{}\" ry=\"{}\" {}/>",
            Tenths(rect.centre().x()),
            Tenths(rect.centre().y()),
            Tenths(rect.width() / 2.0),
            Tenths(rect.height() / 2.0),
            painting(*style),
        ),
        Shape::Curve(curve, style) => format!("<path d=\"{curve}\" {}/>", painting(*style)),
        Shape::Polygon(points, style) => {
            let points: Vec<String> = points.iter().map(Vector::to_string).collect();
            format!("<path d=\"M{}\" {}/>", points.join("L"), painting(*style))
        }
        Shape::Text { baseline, text, font } => text_element(*baseline, text, *font),
    }
}

fn text_element(baseline: Vector, text: &str, font: Font) -> String {
    let weight = if font.bold { " font-weight=\"600\"" } else { "" };
    let anchor = if font.centred { " text-anchor=\"middle\"" } else { "" };
    format!(
        "<text x=\"{}\" y=\"{}\" font-size=\"{}\" fill=\"#{}\"{weight}{anchor}>{}</text>",
        Tenths(baseline.x()),
        Tenths(baseline.y()),
        Tenths(font.size),
        font.colour,
        escape::xml(&text.replace(NAME_MARKS, "")),
    )
}

/// The attributes that place a `rect` element.
fn frame(rect: Rect) -> String {
    format!(
        "x=\"{}\" y=\"{}\" width=\"{}\" height=\"{}\"",
        Tenths(rect.min.x()),
        Tenths(rect.min.y()),
        Tenths(rect.width()),
        Tenths(rect.height()),
    )
}

/// The attributes for `style`.
fn painting(style: Style) -> String {
    let dashes = if style.dashed { " stroke-dasharray=\"4 3\"" } else { "" };
    format!("fill=\"{}\" stroke=\"{}\"{dashes}", paint(style.fill), paint(style.stroke))
}

fn paint(colour: Option<Colour>) -> String {
    match colour {
        Some(colour) => format!("#{colour}"),
        None => "none".into(),
    }
}
