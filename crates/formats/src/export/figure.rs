//! A list of shapes that can be written as SVG or as TikZ.

use super::escape;
use foata_scene::geometry::{Curve, Rect, Shaft, Tenths, Vector, text_width};

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Colour(pub u32);

pub(super) const INK: Colour = Colour(0x1c2330);
pub(super) const FAINT: Colour = Colour(0x667085);
pub(super) const RULE: Colour = Colour(0xc5cad3);
pub(super) const PAPER: Colour = Colour(0xffffff);
pub(super) const ACCENT: Colour = Colour(0x6525d9);
pub(super) const BAND: Colour = Colour(0xf3f0ff);
/// The page's colours for processes, from the palette of Okabe and Ito, darkened for text.
pub(super) const PROCESSES: [Colour; 6] = [
    Colour(0x0069a8),
    Colour(0xb34d00),
    Colour(0x00755a),
    Colour(0xa63d7e),
    Colour(0x7d6400),
    Colour(0x4150b8),
];

#[derive(Clone, Copy, Default)]
pub(super) struct Style {
    pub stroke: Option<Colour>,
    pub fill: Option<Colour>,
    pub dashed: bool,
}

impl Style {
    pub(super) fn line(colour: Colour) -> Self {
        Self { stroke: Some(colour), ..Self::default() }
    }

    pub(super) fn solid(colour: Colour) -> Self {
        Self { fill: Some(colour), ..Self::default() }
    }

    pub(super) fn filled(self, colour: Colour) -> Self {
        Self { fill: Some(colour), ..self }
    }

    pub(super) fn dashed(self) -> Self {
        Self { dashed: true, ..self }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Font {
    pub size: f64,
    pub colour: Colour,
    pub bold: bool,
    pub centred: bool,
}

impl Font {
    pub(super) const fn new(size: f64, colour: Colour) -> Self {
        Self { size, colour, bold: false, centred: true }
    }

    pub(super) const fn bold(self) -> Self {
        Self { bold: true, ..self }
    }

    pub(super) const fn left(self) -> Self {
        Self { centred: false, ..self }
    }
}

enum Shape {
    Box(Rect, Style),
    Ellipse(Rect, Style),
    Curve(Curve, Style),
    Polygon(Vec<Vector>, Style),
    Text(Vector, String, Font),
}

#[derive(Default)]
pub(super) struct Figure {
    shapes: Vec<Shape>,
    bounds: Option<Rect>,
}

const LINE_WIDTH: f64 = 1.5;
const CORNER: f64 = 7.0;
/// TeX points per pixel.
const POINTS: f64 = 0.6;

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
        shaft.curve.samples(10.0).for_each(|at| self.cover(Rect::spanning(at, at)));
        self.shapes.push(Shape::Curve(shaft.curve, Style::line(colour)));
        self.shapes.push(Shape::Polygon(shaft.head.to_vec(), Style::solid(colour)));
    }

    /// Text whose middle, or left end, is `at`.
    pub(super) fn text(&mut self, at: Vector, text: &str, font: Font) {
        let half = text_width(text, font.size) / 2.0;
        self.cover(Rect::around(
            at + Vector(if font.centred { 0.0 } else { half }, 0.0),
            half,
            font.size * 0.6,
        ));
        self.shapes.push(Shape::Text(at + Vector(0.0, font.size * 0.33), text.to_owned(), font));
    }

    /// Text broken into lines no wider than `width`. Returns the height that it takes.
    pub(super) fn paragraph(&mut self, at: Vector, width: f64, text: &str, font: Font) -> f64 {
        let mut lines: Vec<String> = Vec::new();
        for word in text.split(' ') {
            match lines
                .last_mut()
                .filter(|line| text_width(line, font.size) + text_width(word, font.size) < width)
            {
                Some(line) => line.extend([" ", word]),
                None => lines.push(word.to_owned()),
            }
        }
        let leading = font.size * 1.4;
        (0..).zip(&lines).for_each(|(row, line)| {
            self.text(at + Vector(0.0, f64::from(row) * leading), line, font.left())
        });
        lines.len() as f64 * leading
    }

    pub(super) fn svg(&self) -> String {
        let paint = |colour: Option<Colour>| {
            colour.map_or("none".into(), |Colour(rgb)| format!("#{rgb:06x}"))
        };
        let style = |style: &Style| {
            let dashes = if style.dashed { " stroke-dasharray=\"4 3\"" } else { "" };
            format!("fill=\"{}\" stroke=\"{}\"{dashes}", paint(style.fill), paint(style.stroke))
        };
        let frame = |rect: Rect| {
            let [x, y, width, height] =
                [rect.min.0, rect.min.1, rect.size().0, rect.size().1].map(Tenths);
            format!("x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\"")
        };
        let element = |shape: &Shape| match shape {
            Shape::Box(rect, own) => {
                format!("<rect {} rx=\"{CORNER}\" {}/>", frame(*rect), style(own))
            }
            Shape::Ellipse(rect, own) => {
                let (centre, half) = (rect.centre(), rect.size() * 0.5);
                let [x, y, rx, ry] = [centre.0, centre.1, half.0, half.1].map(Tenths);
                format!("<ellipse cx=\"{x}\" cy=\"{y}\" rx=\"{rx}\" ry=\"{ry}\" {}/>", style(own))
            }
            Shape::Curve(curve, own) => format!("<path d=\"{curve}\" {}/>", style(own)),
            Shape::Polygon(points, own) => {
                let points: Vec<String> = points.iter().map(Vector::to_string).collect();
                format!("<path d=\"M{}\" {}/>", points.join("L"), style(own))
            }
            Shape::Text(at, text, font) => format!(
                "<text x=\"{}\" y=\"{}\" font-size=\"{}\" fill=\"{}\"{}{}>{}</text>",
                Tenths(at.0),
                Tenths(at.1),
                Tenths(font.size),
                paint(Some(font.colour)),
                if font.bold { " font-weight=\"600\"" } else { "" },
                if font.centred { " text-anchor=\"middle\"" } else { "" },
                escape::xml(text),
            ),
        };
        let page = self.bounds().grown(12.0);
        let [x, y, width, height] =
            [page.min.0, page.min.1, page.size().0, page.size().1].map(Tenths);
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"{x} {y} {width} {height}\" \
             font-family=\"Inter, 'Segoe UI', Roboto, Helvetica, Arial, sans-serif\" stroke-width=\"{LINE_WIDTH}\">\n\
             <rect {} fill=\"#ffffff\"/>\n{}\n</svg>\n",
            frame(page),
            self.shapes.iter().map(element).collect::<Vec<_>>().join("\n"),
        )
    }

    pub(super) fn tikz(&self) -> String {
        let mut palette: Vec<u32> = Vec::new();
        let mut name = |Colour(rgb): Colour| {
            if !palette.contains(&rgb) {
                palette.push(rgb);
            }
            format!("c{rgb:06x}")
        };
        let mut commands = vec![format!(
            "\\useasboundingbox ({}) rectangle ({});",
            self.bounds().grown(2.0).min,
            self.bounds().grown(2.0).max
        )];
        for shape in &self.shapes {
            let (style, path) = match shape {
                Shape::Box(rect, style) => (
                    style,
                    format!(
                        "[rounded corners={}pt] ({}) rectangle ({})",
                        Tenths(CORNER * POINTS),
                        rect.min,
                        rect.max
                    ),
                ),
                Shape::Ellipse(rect, style) => {
                    let half = rect.size() * (POINTS / 2.0);
                    (
                        style,
                        format!(
                            "({}) ellipse ({}pt and {}pt)",
                            rect.centre(),
                            Tenths(half.0),
                            Tenths(half.1)
                        ),
                    )
                }
                Shape::Curve(Curve([a, b, c, d]), style) => {
                    (style, format!("({a}) .. controls ({b}) and ({c}) .. ({d})"))
                }
                Shape::Polygon(points, style) => (
                    style,
                    points.iter().map(|at| format!("({at})")).collect::<Vec<_>>().join(" -- "),
                ),
                Shape::Text(at, text, font) => {
                    let (anchor, size) = (
                        if font.centred { "base" } else { "base west" },
                        Tenths(font.size * POINTS),
                    );
                    let (colour, weight) =
                        (name(font.colour), if font.bold { "\\bfseries" } else { "" });
                    let font =
                        format!("\\sffamily\\fontsize{{{size}}}{{{size}}}\\selectfont{weight}");
                    commands.push(format!(
                        "\\node[anchor={anchor},text={colour},font={font}] at ({at}) {{{}}};",
                        escape::tex(text)
                    ));
                    continue;
                }
            };
            let (draw, fill) = (
                style.stroke.map(|c| format!("draw={}", name(c))),
                style.fill.map(|c| format!("fill={}", name(c))),
            );
            let options: Vec<String> = [draw, fill, style.dashed.then(|| "densely dashed".into())]
                .into_iter()
                .flatten()
                .collect();
            commands.push(format!("\\path[{}] {path};", options.join(",")));
        }
        let colours: String = palette
            .iter()
            .map(|rgb| format!("  \\definecolor{{c{rgb:06x}}}{{HTML}}{{{rgb:06X}}}\n"))
            .collect();
        format!(
            "\\begin{{tikzpicture}}[x={POINTS}pt,y=-{POINTS}pt,inner sep=0pt,line width={}pt]\n{colours}  {}\n\\end{{tikzpicture}}",
            Tenths(LINE_WIDTH * POINTS),
            commands.join("\n  "),
        )
    }
}
