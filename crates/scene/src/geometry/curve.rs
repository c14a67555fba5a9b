//! Points, rectangles and cubic Bézier curves. As on a screen, y grows downwards.

use std::fmt;
use std::ops::{Add, Mul, Sub};

/// A number written to one decimal place, which is enough for any picture.
#[derive(Clone, Copy, Debug)]
pub struct Tenths(pub f64);

impl fmt::Display for Tenths {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let tenths = (self.0 * 10.0).round() as i32;
        let (sign, size) = (if tenths < 0 { "-" } else { "" }, tenths.unsigned_abs());
        match size % 10 {
            0 => write!(out, "{sign}{}", size / 10),
            tenth => write!(out, "{sign}{}.{tenth}", size / 10),
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Vector(pub f64, pub f64);

impl Vector {
    pub fn polar(angle: f64) -> Self {
        Self(angle.cos(), angle.sin())
    }

    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    pub fn dot(self, other: Self) -> f64 {
        self.0 * other.0 + self.1 * other.1
    }

    /// The same direction with length 1; rightwards if there is none.
    pub fn unit(self) -> Self {
        if self.length() > 1e-9 { self * (1.0 / self.length()) } else { Self(1.0, 0.0) }
    }

    /// A quarter turn to the traveller's left.
    pub fn left(self) -> Self {
        Self(self.1, -self.0)
    }
}

impl Add for Vector {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0, self.1 + other.1)
    }
}

impl Sub for Vector {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.0, self.1 - other.1)
    }
}

impl Mul<f64> for Vector {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        Self(self.0 * factor, self.1 * factor)
    }
}

/// `x,y`, as in an SVG path.
impl fmt::Display for Vector {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{},{}", Tenths(self.0), Tenths(self.1))
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    pub min: Vector,
    pub max: Vector,
}

impl Rect {
    pub fn around(centre: Vector, half_width: f64, half_height: f64) -> Self {
        let half = Vector(half_width, half_height);
        Self { min: centre - half, max: centre + half }
    }

    pub fn spanning(one: Vector, other: Vector) -> Self {
        Self { min: one, max: one }.union(Self { min: other, max: other })
    }

    pub fn union(self, other: Self) -> Self {
        Self {
            min: Vector(self.min.0.min(other.min.0), self.min.1.min(other.min.1)),
            max: Vector(self.max.0.max(other.max.0), self.max.1.max(other.max.1)),
        }
    }

    pub fn grown(self, margin: f64) -> Self {
        Self { min: self.min - Vector(margin, margin), max: self.max + Vector(margin, margin) }
    }

    pub fn centre(self) -> Vector {
        (self.min + self.max) * 0.5
    }

    pub fn size(self) -> Vector {
        self.max - self.min
    }

    pub fn area(self) -> f64 {
        (self.max.0 - self.min.0) * (self.max.1 - self.min.1)
    }

    /// Precondition: the two meet.
    pub fn intersection(self, other: Self) -> Self {
        // WebAssembly has no instruction for `f64::max`, and routing spends its time here.
        let larger = |a: f64, b: f64| if a > b { a } else { b };
        let smaller = |a: f64, b: f64| if a < b { a } else { b };
        Self {
            min: Vector(larger(self.min.0, other.min.0), larger(self.min.1, other.min.1)),
            max: Vector(smaller(self.max.0, other.max.0), smaller(self.max.1, other.max.1)),
        }
    }

    /// The area that the two share.
    pub fn overlap(self, other: Self) -> f64 {
        let meet = self.min.0 < other.max.0
            && other.min.0 < self.max.0
            && self.min.1 < other.max.1
            && other.min.1 < self.max.1;
        if meet { self.intersection(other).area() } else { 0.0 }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Curve(pub [Vector; 4]);

impl Curve {
    /// The parabola between two points whose middle lies `bend` to the left.
    pub fn bent(from: Vector, to: Vector, bend: f64) -> Self {
        let (third, aside) =
            ((to - from) * (1.0 / 3.0), (to - from).unit().left() * (bend * 4.0 / 3.0));
        Self([from, from + third + aside, to - third + aside, to])
    }

    /// De Casteljau's algorithm with its own parameter at each level.
    fn blossom(&self, [r, s, t]: [f64; 3]) -> Vector {
        let mix = |a: Vector, b: Vector, t: f64| a + (b - a) * t;
        let [a, b, c, d] = self.0;
        let (a, b, c) = (mix(a, b, r), mix(b, c, r), mix(c, d, r));
        mix(mix(a, b, s), mix(b, c, s), t)
    }

    pub fn at(&self, t: f64) -> Vector {
        let [a, b, c, d] = &self.0;
        let s = 1.0 - t;
        let weights = [s * s * s, 3.0 * s * s * t, 3.0 * s * t * t, t * t * t];
        Vector(
            weights[0] * a.0 + weights[1] * b.0 + weights[2] * c.0 + weights[3] * d.0,
            weights[0] * a.1 + weights[1] * b.1 + weights[2] * c.1 + weights[3] * d.1,
        )
    }

    pub fn tangent(&self, t: f64) -> Vector {
        (self.blossom([t, t, 1.0]) - self.blossom([t, t, 0.0])).unit()
    }

    /// The part from parameter `s` to `t`.
    pub fn between(&self, s: f64, t: f64) -> Self {
        Self([[s, s, s], [s, s, t], [s, t, t], [t, t, t]].map(|at| self.blossom(at)))
    }

    /// Roughly: the mean of the chord and the control polygon.
    pub fn length(&self) -> f64 {
        let polygon: f64 = self.0.windows(2).map(|side| (side[1] - side[0]).length()).sum();
        f64::midpoint(polygon, (self.0[3] - self.0[0]).length())
    }

    /// Points about `spacing` apart, or further on a very long curve.
    pub fn samples(self, spacing: f64) -> impl Iterator<Item = Vector> {
        let count = ((self.length() / spacing) as u32).clamp(2, 64);
        (0..=count).map(move |at| self.at(f64::from(at) / f64::from(count)))
    }
}

/// SVG path data.
impl fmt::Display for Curve {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let [a, b, c, d] = self.0;
        write!(out, "M{a}C{b} {c} {d}")
    }
}
