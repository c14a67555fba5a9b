//! The picture of an automaton: where every circle, arrow and label goes. The page and the
//! exports draw from the same one.

mod curve;
mod obstacles;

use std::collections::BTreeMap;
use std::f64::consts::{PI, TAU};

pub use curve::{Curve, Rect, Tenths, Vector};
use foata_core::{Draft, Letter, State};
use obstacles::Obstacles;

use crate::Point;
use crate::notation::pretty;

/// A state's half height.
pub const RADIUS: f64 = 24.0;
/// The size of the type for names and labels.
pub const FONT: f64 = 17.0;
const HEAD: f64 = 11.0;
const START_LENGTH: f64 = 38.0;

/// A state: a circle, widened into an ellipse for a long name.
#[derive(Clone, Debug, PartialEq)]
pub struct Node {
    pub centre: Vector,
    pub half_width: f64,
    pub name: String,
    pub accepting: bool,
}

/// A line with an arrowhead.
#[derive(Clone, Debug, PartialEq)]
pub struct Shaft {
    pub curve: Curve,
    pub head: [Vector; 3],
}

/// All the transitions from one state to another.
#[derive(Clone, Debug, PartialEq)]
pub struct Arrow {
    pub from: State,
    pub to: State,
    /// `None` is ε.
    pub letters: Vec<Option<Letter>>,
    /// Its bend or, for a loop, its direction, whether set by hand or chosen here.
    pub bend: i32,
    pub shaft: Shaft,
    pub label: String,
    pub label_box: Rect,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Drawing {
    pub nodes: Vec<Node>,
    pub arrows: Vec<Arrow>,
    pub start: Option<Shaft>,
    pub bounds: Rect,
}

/// An estimate, as there are no font metrics outside the browser.
pub fn text_width(text: &str, size: f64) -> f64 {
    let width = |c: char| match c {
        ' ' | ',' | '.' | ':' | '\'' | 'i' | 'j' | 'l' | '|' | '!' => 0.29,
        '₀'..='₉' | 'f' | 'r' | 't' | '-' | '{' | '}' | '(' | ')' => 0.4,
        'm' | 'w' | 'M' | 'W' => 0.88,
        '\u{1100}'..='\u{1fff}' | '\u{2190}'.. => 1.0,
        _ if c.is_uppercase() => 0.7,
        _ => 0.6,
    };
    text.chars().map(width).sum::<f64>() * size
}

/// The half width of the state called `name`.
pub fn half_width(name: &str) -> f64 {
    RADIUS.max(text_width(name, FONT) / 2.0 + 9.0)
}

/// "a, b", with long runs as "a–z" or "a₁–a₉".
pub fn label(draft: &Draft, letters: &[Option<Letter>]) -> String {
    let names: Vec<&str> =
        letters.iter().map(|a| a.map_or("ε", |a| draft.letter_name(a))).collect();
    let follows = |one: &&str, next: &&str| match (one.as_bytes(), next.as_bytes()) {
        (&[one], &[next]) => {
            one.is_ascii_alphanumeric() && next.is_ascii_alphanumeric() && one + 1 == next
        }
        _ => {
            let stem = one.trim_end_matches(|c: char| c.is_ascii_digit());
            let successor = one[stem.len()..]
                .parse::<u16>()
                .map(|number| format!("{stem}{}", u32::from(number) + 1));
            stem.ends_with(char::is_alphabetic)
                && successor.is_ok_and(|successor| successor == *next)
        }
    };
    let show =
        |name: &&str| if name.contains(',') { format!("“{name}”") } else { pretty(name) };
    let runs = names.chunk_by(follows).flat_map(|run| match run {
        [first, _, .., last] if run.len() >= 5 || first.len() > 1 => {
            vec![format!("{}–{}", pretty(first), pretty(last))]
        }
        _ => run.iter().map(show).collect(),
    });
    runs.collect::<Vec<_>>().join(", ")
}

/// An arrow's source and target.
pub type Ends = (State, State);

/// The transitions of `draft`, one entry per arrow.
pub fn arrows(draft: &Draft) -> Vec<(Ends, Vec<Option<Letter>>)> {
    let mut sorted: Vec<_> = draft.transitions.iter().map(|t| (t.from, t.to, t.letter)).collect();
    sorted.sort_unstable();
    let groups = sorted.chunk_by(|x, y| (x.0, x.1) == (y.0, y.1));
    groups.map(|group| ((group[0].0, group[0].1), group.iter().map(|t| t.2).collect())).collect()
}

impl Node {
    /// How far out `point` is: 1 on the rim.
    pub fn reach(&self, point: Vector) -> f64 {
        let offset = point - self.centre;
        Vector(offset.0 / self.half_width, offset.1 / RADIUS).length()
    }

    /// The point of the rim in the direction `angle`.
    pub fn rim(&self, angle: f64) -> Vector {
        let out = Vector::polar(angle);
        self.centre + out * (1.0 / self.reach(self.centre + out))
    }

    pub fn rect(&self) -> Rect {
        Rect::around(self.centre, self.half_width, RADIUS)
    }
}

impl Shaft {
    /// The line stops inside the head, so that its square end does not blunt the tip.
    pub fn new(mut curve: Curve) -> Self {
        let tip = curve.0[3];
        let back = (curve.at(1.0 - (HEAD / curve.length()).min(0.5)) - tip).unit();
        let base = tip + back * HEAD;
        curve.0[3] = tip + back * (HEAD * 0.7);
        Self { curve, head: [tip, base + back.left() * 4.6, base - back.left() * 4.6] }
    }
}

/// The arc from one state to another whose middle lies `bend` to the left.
pub fn arc(from: &Node, to: &Node, bend: f64) -> Curve {
    let whole = Curve::bent(from.centre, to.centre, bend);
    let crossing = |node: &Node, mut inside: f64| {
        let mut outside = 0.5;
        for _ in 0..12 {
            let middle = f64::midpoint(inside, outside);
            *(if node.reach(whole.at(middle)) < 1.0 { &mut inside } else { &mut outside }) = middle;
        }
        outside
    };
    whole.between(crossing(from, 0.0).min(0.49), crossing(to, 1.0).max(0.51))
}

/// The loop on `node` that points in the direction `angle`.
pub fn self_loop(node: &Node, angle: f64) -> Curve {
    let (start, end) = (node.rim(angle - 0.42), node.rim(angle + 0.42));
    let out = |from: Vector, turn: f64| from + Vector::polar(angle + turn) * 50.0;
    Curve([start, out(start, -0.5), out(end, 0.5), end])
}

impl Drawing {
    /// Precondition: there is a position for each state.
    pub fn new(draft: &Draft, positions: &[Point], bends: &BTreeMap<(State, State), i32>) -> Self {
        let node = |(state, point): (&foata_core::DraftState, &Point)| {
            let name = pretty(&state.name);
            let half_width = half_width(&name);
            Node { centre: (*point).into(), half_width, name, accepting: state.accepting }
        };
        let nodes: Vec<Node> = draft.states.iter().zip(positions).map(node).collect();
        let mut router = Router::new(&nodes);
        let groups = arrows(draft);
        let mut routed: Vec<Option<(i32, Curve)>> = vec![None; groups.len()];
        for (&((from, to), _), slot) in
            groups.iter().zip(&mut routed).filter(|(g, _)| g.0.0 != g.0.1)
        {
            let opposed = groups.binary_search_by_key(&(to, from), |group| group.0).is_ok();
            *slot = Some(router.arc(from, to, bends.get(&(from, to)).copied(), opposed));
        }
        let start = draft.initial.map(|state| Shaft::new(router.start(state)));
        for (&((state, _), _), slot) in groups.iter().zip(&mut routed) {
            slot.get_or_insert_with(|| {
                router.self_loop(state, bends.get(&(state, state)).copied())
            });
        }
        let arrow = |(((from, to), letters), (bend, curve)): ((_, Vec<_>), (i32, Curve))| {
            let label = label(draft, &letters);
            let label_box =
                router.label(&curve, &label, if from == to { None } else { Some(bend) });
            Arrow { from, to, letters, bend, shaft: Shaft::new(curve), label, label_box }
        };
        let arrows: Vec<Arrow> =
            groups.into_iter().zip(routed.into_iter().flatten()).map(arrow).collect();
        let shafts = arrows.iter().map(|arrow| &arrow.shaft).chain(&start);
        let points = shafts.flat_map(|shaft| [0.0, 0.25, 0.5, 0.75].map(|t| shaft.curve.at(t)));
        let boxes = nodes.iter().map(Node::rect).chain(arrows.iter().map(|arrow| arrow.label_box));
        let bounds = boxes.chain(points.map(|at| Rect::around(at, 1.0, 1.0))).reduce(Rect::union);
        Self { nodes, arrows, start, bounds: bounds.unwrap_or_default() }
    }
}

/// Places one thing after another, each where it is least in the way of those before.
struct Router<'a> {
    nodes: &'a [Node],
    middle: Vector,
    /// The states alone, which arcs avoid.
    states: Obstacles,
    /// States, lines and labels, which loops and labels avoid.
    everything: Obstacles,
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
    fn new(nodes: &'a [Node]) -> Self {
        let bounds = nodes.iter().map(Node::rect).reduce(Rect::union).unwrap_or_default();
        let mut states = Obstacles::new(bounds);
        nodes.iter().for_each(|node| states.add(node.rect().grown(-3.0), 1.0));
        Self { nodes, middle: bounds.centre(), everything: states.clone(), states }
    }

    fn draw(&mut self, curve: Curve) -> Curve {
        curve.samples(14.0).for_each(|at| self.everything.add(Rect::around(at, 4.0, 4.0), 0.6));
        curve
    }

    /// Opposite arrows both keep left, and so keep apart.
    fn arc(&mut self, from: State, to: State, fixed: Option<i32>, opposed: bool) -> (i32, Curve) {
        let (from, to) = (&self.nodes[from.index()], &self.nodes[to.index()]);
        let crossings = |bend: i32| {
            let points = Curve::bent(from.centre, to.centre, bend.into()).samples(24.0);
            let clear = points.filter(|&at| from.reach(at) > 2.2 && to.reach(at) > 2.2);
            clear.map(|at| self.states.overlap(Rect::around(at, 12.0, 12.0))).sum::<f64>()
        };
        let gentle = ((to.centre - from.centre).length() * 0.12).clamp(16.0, 32.0) as i32;
        let bend = fixed.unwrap_or_else(|| match opposed {
            true => cheapest(gentle, &[48, 72, 100, 140], crossings),
            false => cheapest(0, &[26, -26, 48, -48, 72, -72, 100, -100], crossings),
        });
        (bend, self.draw(arc(from, to, bend.into())))
    }

    /// How crowded it is just outside `node` in the direction `angle`.
    fn crowding(&self, node: &Node, angle: f64, half: f64) -> f64 {
        let probe = |distance: f64| node.rim(angle) + Vector::polar(angle) * distance;
        let overlap = |distance| self.everything.overlap(Rect::around(probe(distance), half, half));
        2.0 * overlap(half + 8.0) + overlap(2.0 * half + 18.0)
    }

    fn start(&mut self, state: State) -> Curve {
        let node = &self.nodes[state.index()];
        let others = [1.25, 0.75, 1.5, 0.5, 1.75, 0.25, 0.0].map(|turns| turns * PI);
        let angle = cheapest(PI, &others, |angle| self.crowding(node, angle, 9.0));
        let tip = node.rim(angle);
        self.draw(Curve::bent(tip + Vector::polar(angle) * START_LENGTH, tip, 0.0))
    }

    fn self_loop(&mut self, state: State, fixed: Option<i32>) -> (i32, Curve) {
        let node = &self.nodes[state.index()];
        let radians = |degrees: i32| f64::from(degrees) * TAU / 360.0;
        let others = [90, 0, 180, -45, -135, 45, 135];
        let degrees = fixed
            .unwrap_or_else(|| cheapest(-90, &others, |d| self.crowding(node, radians(d), 18.0)));
        (degrees, self.draw(self_loop(node, radians(degrees))))
    }

    /// If there is room, a label sits on the outside of its arrow's bend, or of the drawing.
    fn label(&mut self, curve: &Curve, text: &str, bend: Option<i32>) -> Rect {
        let half = Vector(text_width(text, FONT) / 2.0 + 2.0, FONT * 0.55);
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
        let rect = place(cheapest((0.5, 1.0), others, |at| {
            self.everything.overlap(place(at).grown(-1.5))
        }));
        self.everything.add(rect, 2.0);
        rect
    }
}
