//! The shapes of states, arcs, loops and arrowheads.

use super::curve::Curve;
use super::plane::{Rect, Vector};
use super::text::{FONT, text_width};

/// A state's half height.
pub const RADIUS: f64 = 24.0;
/// The room between a long name and the rim.
const NAME_PADDING: f64 = 9.0;

const HEAD_LENGTH: f64 = 11.0;
const HEAD_HALF_WIDTH: f64 = 4.6;
/// How far short of the tip a line stops.
const LINE_SHORTFALL: f64 = HEAD_LENGTH * 0.7;

/// The halvings that find where an arc crosses a rim.
const BISECTIONS: u32 = 12;
/// Between states that overlap, an arc still has the stretch between these parameters.
const LATEST_ARC_START: f64 = 0.49;
const EARLIEST_ARC_END: f64 = 0.51;

/// How far to each side of its direction, in radians, a loop's ends lie and its handles point.
const LOOP_END_ANGLE: f64 = 0.42;
const LOOP_HANDLE_ANGLE: f64 = 0.5;
const LOOP_HANDLE_LENGTH: f64 = 50.0;

/// A state: a circle, widened into an ellipse for a long name.
#[derive(Clone, Debug, PartialEq)]
pub struct Node {
    pub centre: Vector,
    pub half_width: f64,
    pub name: String,
    pub accepting: bool,
}

/// The half width of the state called `name`.
pub fn half_width(name: &str) -> f64 {
    RADIUS.max(text_width(name, FONT) / 2.0 + NAME_PADDING)
}

impl Node {
    /// How far out `point` is: 1 on the rim.
    pub fn reach(&self, point: Vector) -> f64 {
        let offset = point - self.centre;
        Vector(offset.x() / self.half_width, offset.y() / RADIUS).length()
    }

    /// The point of the rim in the direction `angle`.
    pub fn rim(&self, angle: f64) -> Vector {
        let out = Vector::polar(angle);
        self.centre + out * (1.0 / self.reach(self.centre + out))
    }

    pub fn rect(&self) -> Rect {
        Rect::around(self.centre, self.half_width, RADIUS)
    }

    /// Where `curve` crosses the rim, between the parameter `inside` and the curve's middle.
    fn crossing(&self, curve: &Curve, mut inside: f64) -> f64 {
        let mut outside = 0.5;
        for _ in 0..BISECTIONS {
            let between = f64::midpoint(inside, outside);
            if self.reach(curve.at(between)) < 1.0 {
                inside = between;
            } else {
                outside = between;
            }
        }
        outside
    }
}

/// A line with an arrowhead.
#[derive(Clone, Debug, PartialEq)]
pub struct Shaft {
    pub curve: Curve,
    /// The corners of the head, its tip first.
    pub head: [Vector; 3],
}

impl Shaft {
    /// The line stops inside the head, so that its square end does not blunt the tip.
    pub fn new(curve: Curve) -> Self {
        let tip = curve.end;
        let head_share = (HEAD_LENGTH / curve.length()).min(0.5);
        let back = (curve.at(1.0 - head_share) - tip).unit();
        let base = tip + back * HEAD_LENGTH;
        let aside = back.left() * HEAD_HALF_WIDTH;
        let line = curve.between(0.0, 1.0 - head_share * LINE_SHORTFALL / HEAD_LENGTH);
        Self {
            curve: Curve { end: tip + back * LINE_SHORTFALL, ..line },
            head: [tip, base + aside, base - aside],
        }
    }

    pub fn shifted(&self, shift: Vector) -> Self {
        Self { curve: self.curve.shifted(shift), head: self.head.map(|corner| corner + shift) }
    }

    pub fn tip(&self) -> Vector {
        self.head[0]
    }
}

/// The arc from one state to another whose middle lies `bend` to the left.
pub fn arc(from: &Node, to: &Node, bend: f64) -> Curve {
    let whole = Curve::bent(from.centre, to.centre, bend);
    let start = from.crossing(&whole, 0.0).min(LATEST_ARC_START);
    let end = to.crossing(&whole, 1.0).max(EARLIEST_ARC_END);
    whole.between(start, end)
}

/// The loop on `node` that points in the direction `angle`.
pub fn self_loop(node: &Node, angle: f64) -> Curve {
    stretched_loop(node, angle, 1.0)
}

/// The same, `stretch` times as long and no wider.
pub(super) fn stretched_loop(node: &Node, angle: f64, stretch: f64) -> Curve {
    let start = node.rim(angle - LOOP_END_ANGLE);
    let end = node.rim(angle + LOOP_END_ANGLE);
    let handle = |side: f64| {
        Vector::polar(angle + side * LOOP_HANDLE_ANGLE / stretch) * (LOOP_HANDLE_LENGTH * stretch)
    };
    Curve { start, start_handle: start + handle(-1.0), end_handle: end + handle(1.0), end }
}
