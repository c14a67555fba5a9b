//! Diam: the fork on the left, the two sides above and below, and where they join on the right.

use foata_core::Diamond;

use crate::geometry::{Curve, Rect, Shaft, Vector, text_width};
use crate::notation::Names;

const FORK: Vector = Vector(-92.0, 0.0);
const INSIDE: Vector = Vector(0.0, -46.0);
const OUTSIDE: Vector = Vector(0.0, 46.0);
const JOINED: Vector = Vector(92.0, 0.0);
/// How far an arrow keeps from the middle of a corner.
const CLEARANCE: f64 = 20.0;
/// Where the subtree's word starts, below the lower right side, and mirrored above the upper left.
const STRETCH: Vector = Vector(48.0, 36.0);
const STRETCH_MARGIN: f64 = 4.0;
/// Half the picture's size, unless that word needs more.
const HALF_WIDTH: f64 = 116.0;
const HALF_HEIGHT: f64 = 60.0;

pub struct Corner {
    pub at: Vector,
    pub name: String,
}

/// The picture of one use of Diam, round the origin.
pub struct Square {
    pub fork: Corner,
    pub inside: Corner,
    pub outside: Corner,
    pub joined: Corner,
    /// The two sides that read the subtree's word, and the two that read everyone else's.
    pub inside_sides: [Shaft; 2],
    pub outside_sides: [Shaft; 2],
    /// The subtree's word, and its middle beside each of its sides.
    pub stretch: String,
    pub stretch_places: [Vector; 2],
    pub bounds: Rect,
}

impl Square {
    pub const STRETCH_FONT: f64 = 12.0;

    pub fn new(names: Names, diamond: &Diamond) -> Self {
        let joined = diamond.walk.end().map_or("dead".into(), |state| names.state(state));
        let stretch = match diamond.walk.letters[..] {
            [first, _, _, ..] => format!("{} …", names.letter(first)),
            _ => names.word(&diamond.walk.letters),
        };
        let stretch_width = text_width(&stretch, Self::STRETCH_FONT);
        let stretch_middle = STRETCH + Vector(stretch_width / 2.0, 0.0);
        let half_width = (STRETCH.x() + STRETCH_MARGIN + stretch_width).max(HALF_WIDTH);
        Self {
            fork: Corner { at: FORK, name: names.state(diamond.fork) },
            inside: Corner { at: INSIDE, name: names.state(diamond.inside) },
            outside: Corner { at: OUTSIDE, name: names.state(diamond.outside) },
            joined: Corner { at: JOINED, name: joined },
            inside_sides: [side(FORK, INSIDE), side(OUTSIDE, JOINED)],
            outside_sides: [side(FORK, OUTSIDE), side(INSIDE, JOINED)],
            stretch,
            stretch_places: [stretch_middle * -1.0, stretch_middle],
            bounds: Rect::around(Vector::default(), half_width, HALF_HEIGHT),
        }
    }
}

fn side(from: Vector, to: Vector) -> Shaft {
    let clear = (to - from).unit() * CLEARANCE;
    Shaft::new(Curve::bent(from + clear, to - clear, 0.0))
}
