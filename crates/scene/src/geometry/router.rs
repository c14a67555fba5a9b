//! Places one thing after another, each where it is least in the way of those before.

use std::f64::consts::PI;

use foata_core::State;

use super::curve::Curve;
use super::obstacles::Obstacles;
use super::plane::{Rect, Vector};
use super::shapes::{Node, RADIUS, arc, self_loop};

/// How bad it is to cover a pixel of a state, of a line and of a label.
const STATE_WEIGHT: f64 = 1.0;
const LINE_WEIGHT: f64 = 0.6;
const LABEL_WEIGHT: f64 = 2.0;
/// How much of a state's bounding box, all round, does not count as the state.
const STATE_INSET: f64 = 3.0;

/// Lines are kept as dots, this far apart unless the drawing would have more than `DOTS` of them.
const DOT_SPACING: f64 = 14.0;
const DOTS: usize = 16_000;
const FEWEST_DOTS_PER_LINE: usize = 8;
const MOST_DOTS_PER_LINE: usize = 64;
const DOT_RADIUS: f64 = 4.0;

/// The room that an arc leaves round a state that it passes.
const CLEARANCE: f64 = 9.0;
/// An arc looks at no more states than this. With so many in its way, no bend clears them.
const BYSTANDERS: usize = 24;
/// The largest bend that is tried.
const WIDEST_BEND: i32 = 140;
/// The bends that an arc tries if it cannot go straight.
const LONE_BENDS: [i32; 8] = [26, -26, 48, -48, 72, -72, 100, -100];
/// An arc with an opposite first tries a bend of this share of its length, within the two bounds.
const GENTLE_BEND_SHARE: f64 = 0.12;
const LEAST_GENTLE_BEND: f64 = 16.0;
const GREATEST_GENTLE_BEND: f64 = 32.0;
/// The bends that it tries next.
const OPPOSED_BENDS: [i32; 4] = [48, 72, 100, WIDEST_BEND];

const START_LENGTH: f64 = 38.0;
/// Where the start arrow comes from if not from the left, in half turns clockwise from the right.
const OTHER_START_DIRECTIONS: [f64; 7] = [1.25, 0.75, 1.5, 0.5, 1.75, 0.25, 0.0];
/// Where a loop points, in degrees clockwise from the right.
const UPWARDS: i32 = -90;
const OTHER_LOOP_DIRECTIONS: [i32; 7] = [90, 0, 180, -45, -135, 45, 135];

/// Half the side of the squares with which a start arrow and a loop feel for room.
const START_PROBE: f64 = 9.0;
const LOOP_PROBE: f64 = 18.0;
/// From the rim to the near square.
const NEAR_PROBE_GAP: f64 = 8.0;
/// The far square's centre is this much more than its side from the rim.
const FAR_PROBE_GAP: f64 = 18.0;
/// How much more the near square counts than the far one.
const NEAR_PROBE_WEIGHT: f64 = 2.0;

/// What a label's box has round its text.
const LABEL_PADDING: Vector = Vector(2.0, 0.85);
/// The room between a label's box and its line.
const LABEL_GAP: f64 = 5.0;
/// How far a label's box may reach into something else for free.
const LABEL_SLACK: f64 = 1.5;
/// The label of a straight arrow goes above it. This leaning settles the side for an upright one.
const LABEL_LEANING: f64 = 0.1;

/// The parameters along an arc at which its label may sit.
pub const LABEL_STOPS: [f64; 5] = [MIDDLE, EARLY, LATE, EARLIEST, LATEST];
const MIDDLE: f64 = 0.5;
const EARLY: f64 = 0.36;
const LATE: f64 = 0.64;
const EARLIEST: f64 = 0.22;
const LATEST: f64 = 0.78;

/// Where a label goes if there is no room outside the middle, best first.
const OTHER_ARC_SEATS: [Seat; 9] = [
    Seat::inside(MIDDLE),
    Seat::outside(EARLY),
    Seat::outside(LATE),
    Seat::inside(EARLY),
    Seat::inside(LATE),
    Seat::outside(EARLIEST),
    Seat::outside(LATEST),
    Seat::inside(EARLIEST),
    Seat::inside(LATEST),
];
const OTHER_LOOP_SEATS: [Seat; 2] = [Seat::outside(0.35), Seat::outside(0.65)];

/// A place for a label beside its curve.
#[derive(Clone, Copy)]
struct Seat {
    /// The curve's parameter.
    along: f64,
    /// 1 on the outside, −1 on the inside.
    side: f64,
}

impl Seat {
    const fn outside(along: f64) -> Self {
        Self { along, side: 1.0 }
    }

    const fn inside(along: f64) -> Self {
        Self { along, side: -1.0 }
    }
}

/// The way that an arrow takes.
#[derive(Clone, Copy)]
pub(super) struct Route {
    /// Its bend or, for a loop, its direction in degrees.
    pub bend: i32,
    pub curve: Curve,
}

/// A state near the straight line between an arc's ends.
struct Bystander {
    /// How much of its bend the arc has when it passes, from 0 to 1.
    swing: f64,
    /// How fast `swing` changes there, for each pixel along the line.
    slope: f64,
    /// How far to the left of the line it is.
    aside: f64,
    /// How far from its centre the arc should keep.
    berth: f64,
}

impl Bystander {
    /// The square of how deep an arc cuts into the berth: brushing two is better than hitting one.
    fn intrusion(&self, bend: f64) -> f64 {
        let slant = Vector(1.0, self.slope * bend).length();
        let gap = (self.aside - self.swing * bend).abs() / slant;
        if gap < self.berth { (self.berth - gap) * (self.berth - gap) } else { 0.0 }
    }
}

pub(super) struct Router<'a> {
    nodes: &'a [Node],
    middle: Vector,
    /// States, lines and labels, which loops and labels avoid.
    obstacles: Obstacles,
    dots_per_line: usize,
}

/// The first candidate that costs nothing, or else the cheapest.
fn cheapest<T: Copy>(first: T, others: &[T], cost: impl Fn(T) -> f64) -> T {
    let mut best = first;
    let mut least = cost(first);
    for &candidate in others {
        if least == 0.0 {
            break;
        }
        let cost = cost(candidate);
        if cost < least {
            best = candidate;
            least = cost;
        }
    }
    best
}

impl<'a> Router<'a> {
    pub(super) fn new(nodes: &'a [Node], arrows: usize) -> Self {
        let bounds = nodes.iter().map(Node::rect).reduce(Rect::union).unwrap_or_default();
        let mut obstacles = Obstacles::new();
        for node in nodes {
            obstacles.add(node.rect().grown(-STATE_INSET), STATE_WEIGHT);
        }
        let dots_per_line = (DOTS / arrows.max(1)).clamp(FEWEST_DOTS_PER_LINE, MOST_DOTS_PER_LINE);
        Self { nodes, middle: bounds.centre(), obstacles, dots_per_line }
    }

    /// Makes `curve` an obstacle to whatever is placed later.
    fn occupy(&mut self, curve: Curve) {
        let spacing = DOT_SPACING.max(curve.length() / self.dots_per_line as f64);
        for dot in curve.samples(spacing) {
            self.obstacles.add(Rect::around(dot, DOT_RADIUS, DOT_RADIUS), LINE_WEIGHT);
        }
    }

    /// The states that some arc from `from` to `to` would run into.
    fn bystanders(&self, from: Vector, to: Vector) -> Vec<Bystander> {
        let length = (to - from).length();
        let ahead = (to - from).unit();
        let left = ahead.left();
        let mut found = Vec::new();
        for node in self.nodes {
            let offset = node.centre - from;
            let along = offset.dot(ahead);
            if along < RADIUS || along > length - RADIUS {
                continue;
            }
            let aside = offset.dot(left);
            // The arc is a parabola that is 0 at both ends and 1 in the middle.
            let swing = 4.0 * along * (length - along) / (length * length);
            let berth = (node.half_width + CLEARANCE) * left.x().abs()
                + (RADIUS + CLEARANCE) * left.y().abs();
            if aside.abs() < berth + swing * f64::from(WIDEST_BEND) {
                let slope = 4.0 * (length - 2.0 * along) / (length * length);
                found.push(Bystander { swing, slope, aside, berth });
                if found.len() == BYSTANDERS {
                    break;
                }
            }
        }
        found
    }

    /// Of `first` and `others`, the bend that cuts least into the states between the two.
    fn clearest_bend(&self, from: Vector, to: Vector, first: i32, others: &[i32]) -> i32 {
        let bystanders = self.bystanders(from, to);
        cheapest(first, others, |bend| {
            bystanders.iter().map(|state| state.intrusion(bend.into())).sum()
        })
    }

    fn centre(&self, state: State) -> Vector {
        self.nodes[state.index()].centre
    }

    /// The bend for an arc that has no opposite.
    pub(super) fn lone_bend(&self, from: State, to: State) -> i32 {
        self.clearest_bend(self.centre(from), self.centre(to), 0, &LONE_BENDS)
    }

    /// Opposite arrows both keep left, and so keep apart.
    pub(super) fn opposed_bend(&self, from: State, to: State) -> i32 {
        let from = self.centre(from);
        let to = self.centre(to);
        let share = (to - from).length() * GENTLE_BEND_SHARE;
        let gentle = share.clamp(LEAST_GENTLE_BEND, GREATEST_GENTLE_BEND) as i32;
        self.clearest_bend(from, to, gentle, &OPPOSED_BENDS)
    }

    pub(super) fn place_arc(&mut self, from: State, to: State, bend: i32) -> Route {
        let curve = arc(&self.nodes[from.index()], &self.nodes[to.index()], bend.into());
        self.occupy(curve);
        Route { bend, curve }
    }

    /// How crowded it is just outside `node` in the direction `angle`.
    fn crowding(&self, node: &Node, angle: f64, probe: f64) -> f64 {
        let overlap_at = |distance: f64| {
            let centre = node.rim(angle) + Vector::polar(angle) * distance;
            self.obstacles.overlap(Rect::around(centre, probe, probe))
        };
        let near = overlap_at(probe + NEAR_PROBE_GAP);
        let far = overlap_at(2.0 * probe + FAR_PROBE_GAP);
        NEAR_PROBE_WEIGHT * near + far
    }

    pub(super) fn place_start(&mut self, state: State) -> Curve {
        let node = &self.nodes[state.index()];
        let others = OTHER_START_DIRECTIONS.map(|half_turns| half_turns * PI);
        let angle = cheapest(PI, &others, |angle| self.crowding(node, angle, START_PROBE));
        let tip = node.rim(angle);
        let curve = Curve::bent(tip + Vector::polar(angle) * START_LENGTH, tip, 0.0);
        self.occupy(curve);
        curve
    }

    /// The direction, in degrees, in which a loop on `state` has most room.
    pub(super) fn loop_direction(&self, state: State) -> i32 {
        let node = &self.nodes[state.index()];
        cheapest(UPWARDS, &OTHER_LOOP_DIRECTIONS, |degrees| {
            self.crowding(node, f64::from(degrees).to_radians(), LOOP_PROBE)
        })
    }

    pub(super) fn place_loop(&mut self, state: State, degrees: i32) -> Route {
        let curve = self_loop(&self.nodes[state.index()], f64::from(degrees).to_radians());
        self.occupy(curve);
        Route { bend: degrees, curve }
    }

    /// If there is room, a label sits on the outside of its arc's bend, or of the drawing.
    pub(super) fn place_arc_label(&mut self, route: &Route, size: Vector) -> Rect {
        let outside = match route.bend {
            0 => self.outside_of_straight(&route.curve),
            bend => f64::from(bend.signum()),
        };
        self.place_label(&route.curve, size, outside, &OTHER_ARC_SEATS)
    }

    pub(super) fn place_loop_label(&mut self, route: &Route, size: Vector) -> Rect {
        // Loops run clockwise, so their outside is on the left.
        self.place_label(&route.curve, size, 1.0, &OTHER_LOOP_SEATS)
    }

    /// The side of `line` that faces away from the middle of the drawing: 1 left, −1 right.
    fn outside_of_straight(&self, line: &Curve) -> f64 {
        let left = line.tangent(MIDDLE).left();
        let outwards = left.dot(line.at(MIDDLE) - self.middle);
        if outwards.abs() > RADIUS {
            outwards.signum()
        } else {
            -(left.y() - left.x() * LABEL_LEANING).signum()
        }
    }

    /// `outside` is 1 if the curve's outside is on its left, and −1 if not.
    fn place_label(&mut self, curve: &Curve, size: Vector, outside: f64, others: &[Seat]) -> Rect {
        let half = size * 0.5 + LABEL_PADDING;
        let box_at = |seat: Seat| {
            let away = curve.tangent(seat.along).left() * (seat.side * outside);
            let distance = (half.x() * away.x()).abs() + (half.y() * away.y()).abs() + LABEL_GAP;
            Rect::around(curve.at(seat.along) + away * distance, half.x(), half.y())
        };
        let seat = cheapest(Seat::outside(MIDDLE), others, |seat| {
            self.obstacles.overlap(box_at(seat).grown(-LABEL_SLACK))
        });
        let label_box = box_at(seat);
        self.obstacles.add(label_box, LABEL_WEIGHT);
        label_box
    }
}
