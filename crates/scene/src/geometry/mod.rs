//! The picture of an automaton: where every circle, arrow and label goes. The page and the
//! exports draw from the same one.

mod curve;
mod obstacles;
mod router;
mod wrap;

use std::collections::BTreeMap;

pub use curve::{Curve, Rect, Tenths, Vector};
use foata_core::{Draft, Letter, State};
use router::{Route, Router};
pub use wrap::Wrapped;

use crate::notation::pretty;

/// A state's half height.
pub const RADIUS: f64 = 24.0;
/// The size of the type for names and labels.
pub const FONT: f64 = 17.0;
const HEAD: f64 = 11.0;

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
    pub wrapped: Wrapped,
    pub label_box: Rect,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct RoutedDrawing {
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

impl RoutedDrawing {
    /// Takes a bounded time for each arrow, however the states are placed.
    ///
    /// Precondition: there is a position for each state.
    pub fn new(
        draft: &Draft,
        positions: &[impl Into<Vector> + Copy],
        bends: &BTreeMap<(State, State), i32>,
    ) -> Self {
        let node = |(state, centre): (&foata_core::DraftState, Vector)| {
            let name = pretty(&state.name);
            let half_width = half_width(&name);
            Node { centre, half_width, name, accepting: state.accepting }
        };
        let centres = positions.iter().map(|&position| position.into());
        let nodes: Vec<Node> = draft.states.iter().zip(centres).map(node).collect();
        let groups = arrows(draft);
        let mut router = Router::new(&nodes, groups.len());

        // Whatever has least choice goes first: arcs and loops set by hand, then the start arrow,
        // then the other loops, then the labels.
        let mut routes: Vec<Option<Route>> = Vec::with_capacity(groups.len());
        for &((from, to), _) in &groups {
            let fixed = bends.get(&(from, to)).copied();
            routes.push(if from == to {
                fixed.map(|degrees| router.fixed_loop(from, degrees))
            } else {
                let opposed = groups.binary_search_by_key(&(to, from), |group| group.0).is_ok();
                Some(router.arc(from, to, fixed, opposed))
            });
        }
        let start = draft.initial.map(|state| Shaft::new(router.start(state)));
        for (&((state, _), _), route) in groups.iter().zip(&mut routes) {
            route.get_or_insert_with(|| router.free_loop(state));
        }
        let mut arrows = Vec::with_capacity(groups.len());
        for (((from, to), letters), route) in groups.into_iter().zip(routes.into_iter().flatten()) {
            let label = label(draft, &letters);
            let wrapped = Wrapped::new(&label);
            let bend = if from == to { None } else { Some(route.bend) };
            let label_box = router.label(&route.curve, wrapped.size(), bend);
            let shaft = Shaft::new(route.curve);
            arrows.push(Arrow {
                from,
                to,
                letters,
                bend: route.bend,
                shaft,
                label,
                wrapped,
                label_box,
            });
        }

        let shafts = arrows.iter().map(|arrow| &arrow.shaft).chain(&start);
        let points = shafts.flat_map(|shaft| [0.0, 0.25, 0.5, 0.75].map(|t| shaft.curve.at(t)));
        let boxes = nodes.iter().map(Node::rect).chain(arrows.iter().map(|arrow| arrow.label_box));
        let bounds = boxes.chain(points.map(|at| Rect::around(at, 1.0, 1.0))).reduce(Rect::union);
        Self { nodes, arrows, start, bounds: bounds.unwrap_or_default() }
    }
}
