//! Cubic Bézier curves.

use std::fmt;

use super::plane::Vector;
use super::segment::Segment;

/// Sampling cuts a curve into at least and at most this many pieces.
const FEWEST_PIECES: u32 = 2;
const MOST_PIECES: u32 = 64;
/// The straight pieces that stand in for a curve are about this long, or shorter where they would
/// stray further than this from it.
const PIECE_LENGTH: f64 = 60.0;
const STRAY: f64 = 0.4;

/// A cubic Bézier curve. Its parameter runs from 0 at the start to 1 at the end.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Curve {
    pub start: Vector,
    pub start_handle: Vector,
    pub end_handle: Vector,
    pub end: Vector,
}

/// The point that is the share `t` of the way from `a` to `b`.
fn mix(a: Vector, b: Vector, t: f64) -> Vector {
    a + (b - a) * t
}

impl Curve {
    /// The parabola between two points whose middle lies `bend` to the left.
    pub fn bent(start: Vector, end: Vector, bend: f64) -> Self {
        let third = (end - start) * (1.0 / 3.0);
        // The middle of a curve moves three quarters as far as its handles do.
        let aside = (end - start).unit().left() * (bend * 4.0 / 3.0);
        Self { start, start_handle: start + third + aside, end_handle: end - third + aside, end }
    }

    /// Its control points, in order.
    pub fn points(&self) -> [Vector; 4] {
        [self.start, self.start_handle, self.end_handle, self.end]
    }

    pub fn shifted(&self, shift: Vector) -> Self {
        Self {
            start: self.start + shift,
            start_handle: self.start_handle + shift,
            end_handle: self.end_handle + shift,
            end: self.end + shift,
        }
    }

    /// De Casteljau's algorithm with its own parameter at each level.
    fn blossom(&self, r: f64, s: f64, t: f64) -> Vector {
        let a = mix(self.start, self.start_handle, r);
        let b = mix(self.start_handle, self.end_handle, r);
        let c = mix(self.end_handle, self.end, r);
        mix(mix(a, b, s), mix(b, c, s), t)
    }

    pub fn at(&self, t: f64) -> Vector {
        let s = 1.0 - t;
        self.start * (s * s * s)
            + self.start_handle * (3.0 * s * s * t)
            + self.end_handle * (3.0 * s * t * t)
            + self.end * (t * t * t)
    }

    pub fn tangent(&self, t: f64) -> Vector {
        (self.blossom(t, t, 1.0) - self.blossom(t, t, 0.0)).unit()
    }

    /// The part from parameter `s` to `t`.
    pub fn between(&self, s: f64, t: f64) -> Self {
        Self {
            start: self.blossom(s, s, s),
            start_handle: self.blossom(s, s, t),
            end_handle: self.blossom(s, t, t),
            end: self.blossom(t, t, t),
        }
    }

    /// Roughly: the mean of the chord and the control polygon.
    pub fn length(&self) -> f64 {
        let polygon = (self.start_handle - self.start).length()
            + (self.end_handle - self.start_handle).length()
            + (self.end - self.end_handle).length();
        let chord = (self.end - self.start).length();
        f64::midpoint(polygon, chord)
    }

    /// Points about `spacing` apart, or further on a very long curve.
    pub fn samples(self, spacing: f64) -> impl Iterator<Item = Vector> {
        let pieces = ((self.length() / spacing) as u32).clamp(FEWEST_PIECES, MOST_PIECES);
        (0..=pieces).map(move |piece| self.at(f64::from(piece) / f64::from(pieces)))
    }

    pub(super) fn pieces(self) -> Vec<Segment> {
        let kink = |a: Vector, b: Vector, c: Vector| (a + c - b * 2.0).length();
        let sharpest = kink(self.start, self.start_handle, self.end_handle).max(kink(
            self.start_handle,
            self.end_handle,
            self.end,
        ));
        // A chord strays by an eighth of the second derivative, which is at most six kinks.
        let for_shape = (0.75 * sharpest / STRAY).sqrt().ceil();
        let length = self.length();
        let mut points = self.samples(PIECE_LENGTH.min(length / (for_shape + 0.5)));
        let mut from = points.next().unwrap_or(self.start);
        points.map(|to| Segment { from: std::mem::replace(&mut from, to), to }).collect()
    }
}

/// SVG path data.
impl fmt::Display for Curve {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Self { start, start_handle, end_handle, end } = self;
        write!(out, "M{start}C{start_handle} {end_handle} {end}")
    }
}
