//! Finding a place for a label at which it cannot be taken for another arrow's.

use super::curve::Curve;
use super::obstacles::{Claim, Cost, Obstacles, Owner};
use super::plane::{Rect, Vector};
use super::segment::Segment;

/// What a label's box has round its text.
const PADDING: Vector = Vector(2.0, 0.85);
/// The room between a label's box and its line. A bend may leave it as little or as much as this.
const GAP: f64 = 3.0;
const LEAST_GAP: f64 = 1.0;
const GREATEST_GAP: f64 = 6.0;
/// Seats are about this far apart along their arrow, unless there would be too many.
const PITCH: f64 = 11.0;
/// They spread over this share of the arrow on each side of its middle.
const SPREAD: f64 = 0.42;
/// A label on its line leaves this much of it showing at each end.
const STUB: f64 = 14.0;

/// The prices of a seat at the very end of an arrow, on its inner side, and on the line.
const OFF_CENTRE: f64 = 90.0;
const INSIDE: f64 = 36.0;
const ON_THE_LINE: f64 = 200.0;

/// Where a label is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Seat {
    pub rect: Rect,
    /// The point of its arrow that it belongs to, and that point's parameter.
    pub anchor: Vector,
    pub along: f64,
    /// Whether it interrupts the line, for want of room beside it.
    pub is_on_line: bool,
}

impl Seat {
    /// The room that it takes beside these `pieces` of its own arrow.
    pub(super) fn claim(self, pieces: &[Segment]) -> Claim {
        let Self { rect, anchor, is_on_line, .. } = self;
        if is_on_line {
            // Other lines keep as far from it as from any label.
            return Claim { rect, gap: GAP, middle_gap: 0.0 };
        }
        let middle = rect.centre();
        let middle_gap = (anchor - middle).length();
        let mut claim = Claim { rect, gap: GREATEST_GAP, middle_gap };
        let reach = Rect::around(middle, middle_gap, middle_gap).union(rect.grown(GREATEST_GAP));
        for piece in pieces.iter().filter(|piece| piece.rect().meets(reach)) {
            claim.gap = claim.gap.min(piece.distance_to_rect(rect));
            claim.middle_gap = claim.middle_gap.min(piece.distance_to_point(middle));
        }
        claim
    }
}

/// A label that is looking for a seat.
pub(super) struct Label<'a> {
    pub owner: Owner,
    pub curve: Curve,
    pub pieces: &'a [Segment],
    /// That of its text.
    pub size: Vector,
    /// The side that it prefers: 1 for the arrow's left, and −1 for its right.
    pub outside: f64,
    /// The state that its arrow is a loop on. A loop is too short to be interrupted.
    pub loop_on: Option<usize>,
}

impl Label<'_> {
    /// The best of at most `most_stops` places on each side of the arrow's middle, and its cost.
    pub(super) fn seat(&self, obstacles: &Obstacles, most_stops: u32) -> (Seat, Cost) {
        let stops = ((self.curve.length() * SPREAD / PITCH) as u32).min(most_stops);
        let mut best = self.beside(0.5, self.outside);
        let mut least = self.cost(best, obstacles, Cost::ANY);
        let mut consider = |price: f64, seat: &dyn Fn() -> Seat| {
            if Cost::ugly(price) < least {
                let seat = seat();
                let cost = self.cost(seat, obstacles, least) + Cost::ugly(price);
                if cost < least {
                    best = seat;
                    least = cost;
                }
            }
        };
        for stop in 0..=2 * stops {
            // 0, −1, 1, −2, 2 and so on, out of `stops`.
            let sign = if stop % 2 == 0 { 1.0 } else { -1.0 };
            let share = f64::from(stop.div_ceil(2)) / f64::from(stops.max(1));
            let along = 0.5 + sign * share * SPREAD;
            let price = OFF_CENTRE * share * share;
            consider(price, &|| self.beside(along, self.outside));
            consider(price + INSIDE, &|| self.beside(along, -self.outside));
            if self.loop_on.is_none() {
                consider(price + ON_THE_LINE, &|| self.on_line(along));
            }
        }
        (best, least)
    }

    fn half(&self) -> Vector {
        self.size * 0.5 + PADDING
    }

    /// The box touches a tangent that is moved aside, at the point that faces the arrow.
    fn beside(&self, along: f64, side: f64) -> Seat {
        let half = self.half();
        let away = self.curve.tangent(along).left() * side;
        // On a slope that point is a corner. Towards the level it slides to the middle of an edge.
        let lean = |part: f64| (part * half.x() / half.y()).clamp(-1.0, 1.0);
        let offset = Vector(half.x() * lean(away.x()), half.y() * away.y());
        let reach = (half.x() * away.x()).abs() + (half.y() * away.y()).abs();
        let anchor = self.curve.at(along);
        let centre = anchor + offset + away * (reach + GAP - offset.dot(away));
        Seat { rect: Rect::around(centre, half.x(), half.y()), anchor, along, is_on_line: false }
    }

    fn on_line(&self, along: f64) -> Seat {
        let half = self.half();
        let anchor = self.curve.at(along);
        Seat { rect: Rect::around(anchor, half.x(), half.y()), anchor, along, is_on_line: true }
    }

    fn cost(&self, seat: Seat, obstacles: &Obstacles, limit: Cost) -> Cost {
        let claim = seat.claim(self.pieces);
        let is_astray = if seat.is_on_line {
            [self.curve.start, self.curve.end].iter().any(|&end| seat.rect.distance_to(end) < STUB)
        } else {
            !(LEAST_GAP..GREATEST_GAP).contains(&claim.gap)
        };
        // To hide or to leave its own arrow is worse than to come near another.
        let mut cost = if is_astray { Cost::FAULT + Cost::FAULT } else { Cost::NONE };
        if let Some(own) = self.loop_on {
            cost += obstacles.of_loop_label(seat.rect, own);
        }
        cost + obstacles.of_label(claim, self.owner, limit)
    }
}
