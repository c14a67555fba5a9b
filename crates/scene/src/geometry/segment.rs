//! Straight pieces of line, and how near they come to things.

use super::plane::{Rect, Vector};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Segment {
    pub from: Vector,
    pub to: Vector,
}

impl Segment {
    pub(super) fn rect(self) -> Rect {
        Rect::spanning(self.from, self.to)
    }

    pub(super) fn way(self) -> Vector {
        self.to - self.from
    }

    pub(super) fn middle(self) -> Vector {
        (self.from + self.to) * 0.5
    }

    pub(super) fn distance_to_point(self, point: Vector) -> f64 {
        let way = self.way();
        let along = (point - self.from).dot(way) / (way.dot(way) + f64::MIN_POSITIVE);
        (self.from + way * along.clamp(0.0, 1.0) - point).length()
    }

    /// Whether its line, carried on both ways, goes through `rect`.
    pub(super) fn may_meet(self, rect: Rect) -> bool {
        let across = self.way().left();
        let half = rect.size() * 0.5;
        let reach = (across.x() * half.x()).abs() + (across.y() * half.y()).abs();
        across.dot(rect.centre() - self.from).abs() <= reach
    }

    /// 0 if they meet.
    pub(super) fn distance_to_rect(self, rect: Rect) -> f64 {
        if self.may_meet(rect) && self.rect().meets(rect) {
            return 0.0;
        }
        let from_ends = [self.from, self.to].map(|end| rect.distance_to(end));
        let from_corners = rect.corners().map(|corner| self.distance_to_point(corner));
        from_ends.into_iter().chain(from_corners).fold(f64::INFINITY, f64::min)
    }

    pub(super) fn crosses(self, other: Self) -> bool {
        self.has_on_left(other.from) != self.has_on_left(other.to)
            && other.has_on_left(self.from) != other.has_on_left(self.to)
    }

    fn has_on_left(self, point: Vector) -> bool {
        self.way().left().dot(point - self.from) > 0.0
    }
}
