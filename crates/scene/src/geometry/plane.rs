//! Points and rectangles.

use std::fmt;
use std::ops::{Add, Mul, Sub};

use super::tenths::Tenths;

/// A vector shorter than this has no direction.
const NEGLIGIBLE: f64 = 1e-9;

/// A point, or the way from one to another: x, then y.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Vector(pub f64, pub f64);

impl Vector {
    #[inline]
    pub const fn x(self) -> f64 {
        self.0
    }

    #[inline]
    pub const fn y(self) -> f64 {
        self.1
    }

    /// The vector of length 1 in the direction `angle`, in radians clockwise from the right.
    pub fn polar(angle: f64) -> Self {
        Self(angle.cos(), angle.sin())
    }

    /// The inverse of [`Self::polar`].
    pub fn angle(self) -> f64 {
        self.y().atan2(self.x())
    }

    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    pub fn dot(self, other: Self) -> f64 {
        self.x() * other.x() + self.y() * other.y()
    }

    /// The same direction with length 1; rightwards if there is none.
    pub fn unit(self) -> Self {
        let length = self.length();
        if length > NEGLIGIBLE { self * (1.0 / length) } else { Self(1.0, 0.0) }
    }

    /// A quarter turn to the traveller's left.
    pub fn left(self) -> Self {
        Self(self.y(), -self.x())
    }

    /// The smaller of each coordinate. WebAssembly has no instruction for `f64::min`, and routing
    /// spends its time here.
    fn least(self, other: Self) -> Self {
        let smaller = |a: f64, b: f64| if a < b { a } else { b };
        Self(smaller(self.x(), other.x()), smaller(self.y(), other.y()))
    }

    fn greatest(self, other: Self) -> Self {
        let larger = |a: f64, b: f64| if a > b { a } else { b };
        Self(larger(self.x(), other.x()), larger(self.y(), other.y()))
    }
}

impl Add for Vector {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.x() + other.x(), self.y() + other.y())
    }
}

impl Sub for Vector {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.x() - other.x(), self.y() - other.y())
    }
}

impl Mul<f64> for Vector {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        Self(self.x() * factor, self.y() * factor)
    }
}

/// `x,y`, as in an SVG path.
impl fmt::Display for Vector {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{},{}", Tenths(self.x()), Tenths(self.y()))
    }
}

/// An upright rectangle, from its top left corner to its bottom right.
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
        Self { min: self.min.least(other.min), max: self.max.greatest(other.max) }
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

    pub fn width(self) -> f64 {
        self.max.x() - self.min.x()
    }

    pub fn height(self) -> f64 {
        self.max.y() - self.min.y()
    }

    pub fn area(self) -> f64 {
        self.width() * self.height()
    }

    pub fn corners(self) -> [Vector; 4] {
        [self.min, Vector(self.max.x(), self.min.y()), self.max, Vector(self.min.x(), self.max.y())]
    }

    /// Its point that is nearest to `point`.
    pub fn nearest_to(self, point: Vector) -> Vector {
        point.greatest(self.min).least(self.max)
    }

    pub fn distance_to(self, point: Vector) -> f64 {
        (self.nearest_to(point) - point).length()
    }

    /// Whether the two have a point in common.
    pub fn meets(self, other: Self) -> bool {
        self.min.x() <= other.max.x()
            && other.min.x() <= self.max.x()
            && self.min.y() <= other.max.y()
            && other.min.y() <= self.max.y()
    }

    /// Precondition: the two meet.
    pub fn intersection(self, other: Self) -> Self {
        Self { min: self.min.greatest(other.min), max: self.max.least(other.max) }
    }

    /// The area that the two share.
    pub fn overlap(self, other: Self) -> f64 {
        if self.meets(other) { self.intersection(other).area() } else { 0.0 }
    }
}
