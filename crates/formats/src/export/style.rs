//! The colours, strokes and type of figures.

use std::fmt;

/// Red, green and blue, a byte each.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Colour(u32);

/// Six hexadecimal digits.
impl fmt::Display for Colour {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{:06x}", self.0)
    }
}

pub(super) const BLACK: Colour = Colour(0x000000);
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
