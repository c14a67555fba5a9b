//! The canvas's window on the drawing.

use foata_scene::geometry::{Rect, Vector};

const LEAST_SCALE: f64 = 0.02;
const MOST_SCALE: f64 = 4.0;
/// The room left round a fitted drawing.
const MARGIN: f64 = 10.0;
/// The height of the strip at the top that the canvas's buttons lie over.
const BUTTON_STRIP: f64 = 26.0;
/// Only a canvas wider than this enlarges a drawing to fit it, and by no more than this scale.
const WIDE: f64 = 700.0;
const MOST_SCALE_IF_WIDE: f64 = 1.3;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    /// The point at the canvas's middle.
    pub centre: Vector,
    /// Screen pixels per unit.
    pub scale: f64,
}

impl Camera {
    /// Shows all of `bounds` on a canvas of this `size`.
    pub fn fitting(bounds: Rect, size: Vector) -> Self {
        let needed = bounds.grown(MARGIN).size();
        let across = size.x() / needed.x();
        let down = (size.y() - BUTTON_STRIP) / needed.y();
        let most = if size.x() > WIDE { MOST_SCALE_IF_WIDE } else { 1.0 };
        let scale = across.min(down).clamp(LEAST_SCALE, most);
        Self { centre: bounds.centre(), scale }.panned(Vector(0.0, BUTTON_STRIP / 2.0))
    }

    pub fn to_drawing(self, screen: Vector) -> Vector {
        self.centre + screen * (1.0 / self.scale)
    }

    pub fn to_screen(self, point: Vector) -> Vector {
        (point - self.centre) * self.scale
    }

    /// The part of the drawing that a canvas of this `size` shows.
    pub fn visible(self, size: Vector) -> Rect {
        Rect::spanning(self.to_drawing(size * -0.5), self.to_drawing(size * 0.5))
    }

    /// Zooms by `factor`, keeping what is at `screen` there.
    pub fn zoomed(self, factor: f64, screen: Vector) -> Self {
        let scale = (self.scale * factor).clamp(LEAST_SCALE, MOST_SCALE);
        Self { centre: self.to_drawing(screen) - screen * (1.0 / scale), scale }
    }

    /// Moves the drawing by so many `pixels`.
    pub fn panned(self, pixels: Vector) -> Self {
        Self { centre: self.to_drawing(pixels * -1.0), ..self }
    }

    /// Follows one finger from `last` to `now`, while the `other` stays where it is.
    pub fn pinched(self, last: Vector, now: Vector, other: Vector) -> Self {
        let factor = (now - other).length().max(1.0) / (last - other).length().max(1.0);
        self.panned((now - last) * 0.5).zoomed(factor, (now + other) * 0.5)
    }
}
