//! A figure as a TikZ picture.

use foata_scene::geometry::{Curve, Tenths, Vector};

use super::{CORNER, Figure, LINE_WIDTH, Shape};
use crate::export::escape;
use crate::export::style::{Colour, Font, Style};

/// TeX points per pixel.
const POINTS: f64 = 0.6;
const MARGIN: f64 = 2.0;

impl Figure {
    pub(in crate::export) fn tikz(&self) -> String {
        let page = self.bounds().grown(MARGIN);
        let mut palette = Palette::default();
        let mut commands =
            vec![format!("\\useasboundingbox ({}) rectangle ({});", page.min, page.max)];
        for shape in &self.shapes {
            commands.push(command(shape, &mut palette));
        }
        format!(
            "\\begin{{tikzpicture}}[x={POINTS}pt,y=-{POINTS}pt,inner sep=0pt,line width={}pt]\n\
             {}  {}\n\
             \\end{{tikzpicture}}",
            Tenths(LINE_WIDTH * POINTS),
            palette.definitions(),
            commands.join("\n  "),
        )
    }
}

/// The colours that a picture uses, in the order in which it first does.
#[derive(Default)]
struct Palette {
    colours: Vec<Colour>,
}

impl Palette {
    /// Makes sure that `colour` will be defined, and returns its name.
    fn declare(&mut self, colour: Colour) -> String {
        if !self.colours.contains(&colour) {
            self.colours.push(colour);
        }
        format!("c{colour}")
    }

    fn definitions(&self) -> String {
        let mut lines = String::new();
        for colour in &self.colours {
            let capitals = colour.to_string().to_ascii_uppercase();
            lines += &format!("  \\definecolor{{c{colour}}}{{HTML}}{{{capitals}}}\n");
        }
        lines
    }
}

fn command(shape: &Shape, palette: &mut Palette) -> String {
    match shape {
        Shape::Box(rect, style) => {
            let corner = Tenths(CORNER * POINTS);
            let outline =
                format!("[rounded corners={corner}pt] ({}) rectangle ({})", rect.min, rect.max);
            path(&outline, *style, palette)
        }
        Shape::Ellipse(rect, style) => {
            let radii = rect.size() * (POINTS / 2.0);
            let across = Tenths(radii.x());
            let down = Tenths(radii.y());
            let outline = format!("({}) ellipse ({across}pt and {down}pt)", rect.centre());
            path(&outline, *style, palette)
        }
        Shape::Curve(Curve { start, start_handle, end_handle, end }, style) => {
            let outline =
                format!("({start}) .. controls ({start_handle}) and ({end_handle}) .. ({end})");
            path(&outline, *style, palette)
        }
        Shape::Polygon(points, style) => {
            let corners: Vec<String> = points.iter().map(|point| format!("({point})")).collect();
            path(&corners.join(" -- "), *style, palette)
        }
        Shape::Text { baseline, text, font } => node(*baseline, text, *font, palette),
    }
}

fn path(outline: &str, style: Style, palette: &mut Palette) -> String {
    let mut options = Vec::new();
    if let Some(colour) = style.stroke {
        options.push(format!("draw={}", palette.declare(colour)));
    }
    if let Some(colour) = style.fill {
        options.push(format!("fill={}", palette.declare(colour)));
    }
    if style.dashed {
        options.push("densely dashed".into());
    }
    format!("\\path[{}] {outline};", options.join(","))
}

fn node(baseline: Vector, text: &str, font: Font, palette: &mut Palette) -> String {
    let anchor = if font.centred { "base" } else { "base west" };
    let colour = palette.declare(font.colour);
    let size = Tenths(font.size * POINTS);
    let weight = if font.bold { "\\bfseries\\boldmath" } else { "" };
    let font = format!("\\fontsize{{{size}}}{{{size}}}\\selectfont{weight}");
    let text = escape::tex(text);
    format!("\\node[anchor={anchor},text={colour},font={font}] at ({baseline}) {{{text}}};")
}
