//! Places one thing after another, each where it is least in the way of those before.

use std::f64::consts::PI;

use foata_core::State;

use super::obstacles::Obstacles;
use super::{Curve, Node, RADIUS, Rect, Vector, arc, self_loop};

const START_LENGTH: f64 = 38.0;
/// The room that an arc leaves round a state that it passes.
const CLEARANCE: f64 = 9.0;
/// The largest bend that is tried.
const WIDEST_BEND: i32 = 140;
/// An arc looks at no more states than this. With so many in its way, no bend clears them.
const BYSTANDERS: usize = 24;
/// Lines are kept as dots, this far apart unless the drawing would have more than `DOTS` of them.
const DOT_SPACING: f64 = 14.0;
const DOTS: usize = 16_000;
/// What a label's box has round its text.
const LABEL_PADDING: Vector = Vector(2.0, 0.85);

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
    let mut best = (cost(first), first);
    for &candidate in others {
        if best.0 == 0.0 {
            break;
        }
        let cost = cost(candidate);
        if cost < best.0 {
            best = (cost, candidate);
        }
    }
    best.1
}

impl<'a> Router<'a> {
    pub(super) fn new(nodes: &'a [Node], arrows: usize) -> Self {
        let bounds = nodes.iter().map(Node::rect).reduce(Rect::union).unwrap_or_default();
        let mut obstacles = Obstacles::new();
        nodes.iter().for_each(|node| obstacles.add(node.rect().grown(-3.0), 1.0));
        let dots_per_line = (DOTS / arrows.max(1)).clamp(8, 64);
        Self { nodes, middle: bounds.centre(), obstacles, dots_per_line }
    }

    fn draw(&mut self, curve: Curve) -> Curve {
        let spacing = DOT_SPACING.max(curve.length() / self.dots_per_line as f64);
        curve.samples(spacing).for_each(|at| self.obstacles.add(Rect::around(at, 4.0, 4.0), 0.6));
        curve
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
            let swing = 4.0 * along * (length - along) / (length * length);
            let berth =
                (node.half_width + CLEARANCE) * left.0.abs() + (RADIUS + CLEARANCE) * left.1.abs();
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

    /// Opposite arrows both keep left, and so keep apart.
    fn free_bend(&self, from: Vector, to: Vector, opposed: bool) -> i32 {
        let bystanders = self.bystanders(from, to);
        let intrusion =
            |bend: i32| bystanders.iter().map(|state| state.intrusion(bend.into())).sum::<f64>();
        if opposed {
            let gentle = ((to - from).length() * 0.12).clamp(16.0, 32.0) as i32;
            cheapest(gentle, &[48, 72, 100, WIDEST_BEND], intrusion)
        } else {
            cheapest(0, &[26, -26, 48, -48, 72, -72, 100, -100], intrusion)
        }
    }

    pub(super) fn arc(
        &mut self,
        from: State,
        to: State,
        fixed: Option<i32>,
        opposed: bool,
    ) -> Route {
        let from = &self.nodes[from.index()];
        let to = &self.nodes[to.index()];
        let bend = fixed.unwrap_or_else(|| self.free_bend(from.centre, to.centre, opposed));
        Route { bend, curve: self.draw(arc(from, to, bend.into())) }
    }

    /// How crowded it is just outside `node` in the direction `angle`.
    fn crowding(&self, node: &Node, angle: f64, half: f64) -> f64 {
        let probe = |distance: f64| node.rim(angle) + Vector::polar(angle) * distance;
        let overlap = |distance| self.obstacles.overlap(Rect::around(probe(distance), half, half));
        2.0 * overlap(half + 8.0) + overlap(2.0 * half + 18.0)
    }

    pub(super) fn start(&mut self, state: State) -> Curve {
        let node = &self.nodes[state.index()];
        let others = [1.25, 0.75, 1.5, 0.5, 1.75, 0.25, 0.0].map(|turns| turns * PI);
        let angle = cheapest(PI, &others, |angle| self.crowding(node, angle, 9.0));
        let tip = node.rim(angle);
        self.draw(Curve::bent(tip + Vector::polar(angle) * START_LENGTH, tip, 0.0))
    }

    pub(super) fn fixed_loop(&mut self, state: State, degrees: i32) -> Route {
        let curve = self_loop(&self.nodes[state.index()], f64::from(degrees).to_radians());
        Route { bend: degrees, curve: self.draw(curve) }
    }

    pub(super) fn free_loop(&mut self, state: State) -> Route {
        let node = &self.nodes[state.index()];
        let crowding = |degrees: i32| self.crowding(node, f64::from(degrees).to_radians(), 18.0);
        let degrees = cheapest(-90, &[90, 0, 180, -45, -135, 45, 135], crowding);
        self.fixed_loop(state, degrees)
    }

    /// If there is room, a label sits on the outside of its arrow's bend, or of the drawing. A loop
    /// has no `bend`.
    pub(super) fn label(&mut self, curve: &Curve, size: Vector, bend: Option<i32>) -> Rect {
        let half = size * 0.5 + LABEL_PADDING;
        let left = curve.tangent(0.5).left();
        let outside = match bend {
            Some(0) => match left.dot(curve.at(0.5) - self.middle) {
                outwards if outwards.abs() > RADIUS => outwards.signum(),
                _ => -(left.1 - left.0 * 0.1).signum(),
            },
            Some(bend) => f64::from(bend.signum()),
            None => 1.0,
        };
        let place = |(t, side): (f64, f64)| {
            let away = curve.tangent(t).left() * (side * outside);
            let distance = (half.0 * away.0).abs() + (half.1 * away.1).abs() + 5.0;
            Rect::around(curve.at(t) + away * distance, half.0, half.1)
        };
        let along = [
            (0.5, -1.0),
            (0.36, 1.0),
            (0.64, 1.0),
            (0.36, -1.0),
            (0.64, -1.0),
            (0.22, 1.0),
            (0.78, 1.0),
            (0.22, -1.0),
            (0.78, -1.0),
        ];
        let others: &[(f64, f64)] =
            if bend.is_some() { &along } else { &[(0.35, 1.0), (0.65, 1.0)] };
        let rect =
            place(cheapest((0.5, 1.0), others, |at| self.obstacles.overlap(place(at).grown(-1.5))));
        self.obstacles.add(rect, 2.0);
        rect
    }
}
