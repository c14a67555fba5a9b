//! Breaking a long label into lines, so that it does not shrink the drawing round it.

use super::plane::Vector;
use super::text::{FONT, text_width};

/// From the middle of one line to the middle of the next.
const LEADING: f64 = FONT * 1.2;
/// Lines are filled to this width.
const WIDTH: f64 = 180.0;
/// A very long label has longer lines, which make a block this many times as wide as it is high.
const ASPECT: f64 = 2.0;
/// A letter's name is kept whole unless it is this many times as wide as a line.
const OVERHANG: f64 = 1.4;

/// A label in lines. Put end to end they are the label again.
#[derive(Clone, Debug, PartialEq)]
pub struct Wrapped {
    pub lines: Vec<String>,
}

impl Wrapped {
    /// Lines end between letters if they can, or else between words, or else anywhere.
    pub fn new(label: &str) -> Self {
        let width = WIDTH.max((text_width(label, FONT) * LEADING * ASPECT).sqrt());
        let mut filler = Filler { width, lines: Vec::new(), used: 0.0 };
        let is_short = |piece: &str| text_width(piece, FONT) <= width * OVERHANG;
        for letter in label.split_inclusive(", ") {
            if is_short(letter) {
                filler.add(letter);
                continue;
            }
            for word in letter.split_inclusive([' ', '_']) {
                if is_short(word) {
                    filler.add(word);
                } else {
                    for character in word.chars() {
                        filler.add(character.encode_utf8(&mut [0; 4]));
                    }
                }
            }
        }
        Self { lines: filler.lines }
    }

    /// The width and height of the text.
    pub fn size(&self) -> Vector {
        let widths = self.lines.iter().map(|line| text_width(line.trim_end(), FONT));
        Vector(widths.fold(0.0, f64::max), FONT + self.extra_height())
    }

    /// The height that the lines after the first add.
    pub fn extra_height(&self) -> f64 {
        self.lines.len().saturating_sub(1) as f64 * LEADING
    }

    /// Each line with its middle, when the middle of them all is `centre`.
    pub fn around(&self, centre: Vector) -> impl Iterator<Item = (Vector, &str)> {
        let top = centre.y() - self.extra_height() / 2.0;
        let middle = move |row: usize| Vector(centre.x(), top + row as f64 * LEADING);
        self.lines.iter().enumerate().map(move |(row, line)| (middle(row), line.as_str()))
    }
}

/// Puts as many pieces on each line as fit.
struct Filler {
    width: f64,
    lines: Vec<String>,
    /// The width of the last line.
    used: f64,
}

impl Filler {
    fn add(&mut self, piece: &str) {
        let fits = self.used + text_width(piece.trim_end(), FONT) <= self.width;
        match self.lines.last_mut() {
            Some(line) if fits || piece == "," || piece == " " => line.push_str(piece),
            _ => {
                self.lines.push(piece.to_owned());
                self.used = 0.0;
            }
        }
        self.used += text_width(piece, FONT);
    }
}
