//! Places one thing after another, each where it is least in the way of those before.

use std::f64::consts::PI;

use foata_core::State;

use super::bundle::Ends;
use super::curve::Curve;
use super::obstacles::{Claim, Cost, Obstacles, Owner};
use super::plane::{Rect, Vector};
use super::seat::{Label, Seat};
use super::segment::Segment;
use super::shapes::{Node, RADIUS, arc, self_loop, stretched_loop};

/// The bends that an arc tries, to each side, if a state is in its way. The widest are for long
/// arcs only, as none may pass this share of its length unless it is small.
const BENDS: [i32; 14] = [26, 38, 50, 64, 80, 100, 125, 155, 190, 235, 290, 360, 450, 560];
const WIDEST_BEND_SHARE: f64 = 0.65;
const SMALL_BEND: f64 = 100.0;
/// An arc with an opposite first tries a bend of this share of its length, within the two bounds.
const GENTLE_BEND_SHARE: f64 = 0.12;
const LEAST_GENTLE_BEND: f64 = 16.0;
const GREATEST_GENTLE_BEND: f64 = 32.0;
/// Arrows of one state may leave it together, for this far or for this share of their length.
const LONGEST_ALONGSIDE: f64 = 45.0;
const ALONGSIDE_SHARE: f64 = 0.2;
/// A pixel of bend costs as much as so many of detour.
const BEND_PRICE: f64 = 0.3;

const START_LENGTH: f64 = 38.0;
/// Where the start arrow may come from, in half turns clockwise from the right, best first.
const START_DIRECTIONS: [f64; 8] = [1.0, 1.25, 0.75, 1.5, 0.5, 1.75, 0.25, 0.0];
/// Where a loop may point, in degrees clockwise from the right, best first.
const LOOP_DIRECTIONS: [i32; 16] =
    [-90, 90, 0, 180, -45, -135, 45, 135, -68, -112, 68, 112, -22, 22, -158, 158];
/// Each of those costs this much more than the one before.
const DIRECTION_PRICE: f64 = 1.0;
/// A loop and the start arrow keep clear of other arrows as a label of this half size would.
const ELBOW_ROOM: f64 = 5.0;
/// The label of a straight arrow goes above it. This leaning settles the side for an upright one.
const LABEL_LEANING: f64 = 0.1;
/// Where a label has no room so near its state, a loop reaches out so many times as far.
const LOOP_STRETCHES: [f64; 4] = [1.0, 1.8, 2.8, 4.2];
const LOOP_STOPS: u32 = 2;

/// How hard the router tries. A large drawing must not block the page.
#[derive(Clone, Copy)]
struct Effort {
    /// Whether an arc that bends also looks at the other arcs.
    minds_lines: bool,
    /// Every so many of the bends is tried.
    bend_stride: usize,
    /// The places that a label tries on each side of the middle.
    stops: u32,
    /// An arc that runs through more states than this stays straight, with its label in the middle.
    most_faults: u32,
}

impl Effort {
    fn for_arrows(arrows: usize) -> Self {
        match arrows {
            0..=250 => Self { minds_lines: true, bend_stride: 1, stops: 24, most_faults: u32::MAX },
            251..=500 => {
                Self { minds_lines: false, bend_stride: 2, stops: 6, most_faults: u32::MAX }
            }
            _ => Self { minds_lines: false, bend_stride: 4, stops: 1, most_faults: 2 },
        }
    }
}

/// The way that an arrow takes.
#[derive(Clone)]
pub(super) struct Route {
    /// Its bend or, for a loop, its direction in degrees.
    pub bend: i32,
    pub curve: Curve,
    pieces: Vec<Segment>,
    pub cost: Cost,
}

impl Route {
    fn new(bend: i32, curve: Curve) -> Self {
        Self { bend, curve, pieces: curve.pieces(), cost: Cost::NONE }
    }
}

pub(super) struct Router<'a> {
    nodes: &'a [Node],
    middle: Vector,
    obstacles: Obstacles<'a>,
    effort: Effort,
}

impl<'a> Router<'a> {
    pub(super) fn new(nodes: &'a [Node], arrows: usize) -> Self {
        let bounds = nodes.iter().map(Node::rect).reduce(Rect::union).unwrap_or_default();
        let obstacles = Obstacles::new(nodes);
        Self { nodes, middle: bounds.centre(), obstacles, effort: Effort::for_arrows(arrows) }
    }

    /// Makes `route` an obstacle to whatever is placed later.
    pub(super) fn occupy(&mut self, owner: Owner, route: &Route) {
        self.obstacles.add_line(owner, &route.pieces);
    }

    /// The same for an arrow that is drawn already, and its label.
    pub(super) fn keep(&mut self, owner: Owner, curve: Curve, seat: Seat) {
        let pieces = curve.pieces();
        self.obstacles.add_line(owner, &pieces);
        self.obstacles.add_label(seat.claim(&pieces));
    }

    fn node(&self, state: State) -> &Node {
        &self.nodes[state.index()]
    }

    fn length(&self, (from, to): Ends) -> f64 {
        (self.node(to).centre - self.node(from).centre).length()
    }

    /// The arc or the loop with this `bend`, and what it costs among the states.
    pub(super) fn route(&self, ends: Ends, bend: i32) -> Route {
        self.route_within(ends, bend, Cost::ANY)
    }

    fn route_within(&self, (from, to): Ends, bend: i32, limit: Cost) -> Route {
        let curve = if from == to {
            self_loop(self.node(from), f64::from(bend).to_radians())
        } else {
            arc(self.node(from), self.node(to), bend.into())
        };
        self.among_states((from, to), Route::new(bend, curve), limit)
    }

    /// Adds to the cost of `route`, but not on past the `limit`.
    fn among_states(&self, (from, to): Ends, mut route: Route, limit: Cost) -> Route {
        for &piece in &route.pieces {
            route.cost += self.obstacles.among_states(piece, [from.index(), to.index()]);
            if route.cost > limit {
                break;
            }
        }
        route
    }

    fn among_arrows(&self, route: &Route) -> Cost {
        let costs = route.pieces.iter().map(|&piece| self.obstacles.among_arrows(piece));
        costs.fold(Cost::NONE, |sum, cost| sum + cost)
    }

    /// A lone arc goes straight. Opposite ones both keep left, and so keep apart.
    pub(super) fn plain_arc(&self, ends: Ends, has_opposite: bool) -> Route {
        let gentle =
            (self.length(ends) * GENTLE_BEND_SHARE).clamp(LEAST_GENTLE_BEND, GREATEST_GENTLE_BEND);
        self.route(ends, if has_opposite { gentle as i32 } else { 0 })
    }

    /// Whether `route` comes too near a state, or runs along another line.
    pub(super) fn is_obstructed(&self, route: &Route) -> bool {
        let alongside = route.pieces.iter().filter(|&&piece| self.obstacles.is_alongside(piece));
        let longest = LONGEST_ALONGSIDE.max(route.curve.length() * ALONGSIDE_SHARE);
        let shared = alongside.map(|piece| piece.way().length());
        route.cost != Cost::NONE || (self.effort.minds_lines && shared.sum::<f64>() > longest)
    }

    /// The best way for an arc whose `plain` one is obstructed.
    pub(super) fn detour(&self, ends: Ends, plain: Route) -> Route {
        let Effort { minds_lines, bend_stride, most_faults, .. } = self.effort;
        if plain.cost.faults > most_faults {
            return plain;
        }
        let widest = SMALL_BEND.max(self.length(ends) * WIDEST_BEND_SHARE);
        // Bent to the right, an arc may lie on its opposite.
        let sides: &[i32] = if plain.bend == 0 || minds_lines { &[1, -1] } else { &[1] };
        let mut best = plain;
        if minds_lines {
            best.cost += self.among_arrows(&best);
        }
        for size in BENDS.into_iter().step_by(bend_stride) {
            let price = Cost::ugly(f64::from(size) * BEND_PRICE);
            if f64::from(size) > widest || price >= best.cost {
                break;
            }
            for side in sides {
                let mut route = self.route_within(ends, side * size, best.cost);
                route.cost += price;
                if minds_lines && route.cost < best.cost {
                    route.cost += self.among_arrows(&route);
                }
                if route.cost < best.cost {
                    best = route;
                }
            }
        }
        best
    }

    /// How tightly other lines pass the point at which a loop or the start arrow stands out most.
    fn crowding(&self, point: Vector) -> Cost {
        let rect = Rect::around(point, ELBOW_ROOM, ELBOW_ROOM);
        let room = Claim { rect, gap: 0.0, middle_gap: 0.0 };
        Cost::ugly(self.obstacles.of_label(room, Owner::MAX, Cost::ANY).ugliness)
    }

    pub(super) fn start(&self, state: State) -> Route {
        let node = self.node(state);
        let routes = (0..).zip(START_DIRECTIONS).map(|(rank, half_turns)| {
            let tip = node.rim(half_turns * PI);
            let tail = tip + Vector::polar(half_turns * PI) * START_LENGTH;
            let route = Route::new(0, Curve::bent(tail, tip, 0.0));
            let mut route = self.among_states((state, state), route, Cost::ANY);
            route.cost += self.among_arrows(&route)
                + self.crowding(route.curve.at(0.5))
                + Cost::ugly(f64::from(rank) * DIRECTION_PRICE);
            route
        });
        let cheaper = |best: Route, next: Route| if next.cost < best.cost { next } else { best };
        routes.reduce(cheaper).expect("there are directions")
    }

    /// The loop on `state` that has most room, for itself and for a label of that `size`.
    pub(super) fn free_loop(&self, owner: Owner, state: State, size: Vector) -> Route {
        let (mut least, mut best) = self.best_loop(owner, state, size, LOOP_STRETCHES[0]);
        for &stretch in &LOOP_STRETCHES[1..] {
            if least.faults == 0 || !self.effort.minds_lines {
                break;
            }
            let (cost, route) = self.best_loop(owner, state, size, stretch);
            if cost.faults == 0 {
                least = cost;
                best = route;
            }
        }
        best
    }

    fn best_loop(&self, owner: Owner, state: State, size: Vector, stretch: f64) -> (Cost, Route) {
        let weighed = |degrees: i32, price: Cost| {
            let curve = stretched_loop(self.node(state), f64::from(degrees).to_radians(), stretch);
            let mut route =
                self.among_states((state, state), Route::new(degrees, curve), Cost::ANY);
            route.cost += price + self.among_arrows(&route) + self.crowding(curve.at(0.5));
            let label = self.label(owner, &route, size, Some(state));
            let (_, of_label) = label.seat(&self.obstacles, LOOP_STOPS);
            (route.cost + of_label, route)
        };
        let (mut least, mut best) = weighed(LOOP_DIRECTIONS[0], Cost::NONE);
        let others = (0..).zip(LOOP_DIRECTIONS).skip(1).step_by(self.effort.bend_stride);
        for (rank, degrees) in others {
            let price = Cost::ugly(f64::from(rank) * DIRECTION_PRICE);
            if price >= least {
                break;
            }
            let (cost, route) = weighed(degrees, price);
            if cost < least {
                least = cost;
                best = route;
            }
        }
        (least, best)
    }

    /// Finds room for a label of that `size`, which later things then keep clear of.
    pub(super) fn place_label(
        &mut self,
        owner: Owner,
        route: &Route,
        size: Vector,
        loop_on: Option<State>,
    ) -> (Seat, Cost) {
        let stops = match loop_on {
            Some(_) => LOOP_STOPS,
            None if route.cost.faults > self.effort.most_faults => 0,
            None => self.effort.stops,
        };
        let label = self.label(owner, route, size, loop_on);
        let (seat, cost) = label.seat(&self.obstacles, stops);
        self.obstacles.add_label(seat.claim(&route.pieces));
        (seat, cost)
    }

    /// If there is room, a label sits on the outside of its arrow's bend, or of the drawing.
    fn label<'r>(
        &self,
        owner: Owner,
        route: &'r Route,
        size: Vector,
        loop_on: Option<State>,
    ) -> Label<'r> {
        let outside = match route.bend {
            // Loops run clockwise, so their outside is on the left.
            _ if loop_on.is_some() => 1.0,
            0 => self.outside_of_straight(&route.curve),
            bend => f64::from(bend.signum()),
        };
        Label {
            owner,
            curve: route.curve,
            pieces: &route.pieces,
            size,
            outside,
            loop_on: loop_on.map(State::index),
        }
    }

    /// The side of `line` that faces away from the middle of the drawing: 1 left, −1 right.
    fn outside_of_straight(&self, line: &Curve) -> f64 {
        let left = line.tangent(0.5).left();
        let outwards = left.dot(line.at(0.5) - self.middle);
        if outwards.abs() > RADIUS {
            outwards.signum()
        } else {
            -(left.y() - left.x() * LABEL_LEANING).signum()
        }
    }
}
