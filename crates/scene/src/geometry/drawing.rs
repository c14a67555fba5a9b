//! A whole drawing, made from the states' positions and the bends that were set by hand.

use std::collections::BTreeMap;

use foata_core::{Draft, Letter, State};

use super::bundle::{Bundle, Ends, bundles};
use super::plane::{Rect, Vector};
use super::router::{Route, Router};
use super::shapes::{Node, Shaft, half_width};
use super::wrap::Wrapped;
use crate::notation::pretty;

/// The bounds hold each line at these parameters, with this much room round it.
const BOUNDED_STOPS: [f64; 4] = [0.0, 0.25, 0.5, 0.75];
const LINE_MARGIN: f64 = 1.0;

/// All the transitions from one state to another, as they are drawn.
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
    /// In the order of [`bundles`].
    pub arrows: Vec<Arrow>,
    pub start: Option<Shaft>,
    pub bounds: Rect,
}

impl RoutedDrawing {
    /// Takes a bounded time for each arrow, however the states are placed.
    ///
    /// Precondition: there is a position for each state.
    pub fn new(
        draft: &Draft,
        positions: &[impl Into<Vector> + Copy],
        bends: &BTreeMap<Ends, i32>,
    ) -> Self {
        let nodes = nodes(draft, positions);
        let bundles = bundles(draft);
        let mut router = Router::new(&nodes, bundles.len());

        // Whatever has least choice goes first: arcs and loops set by hand, then the start arrow,
        // then the other loops, then the labels.
        let early_routes = place_arcs_and_set_loops(&mut router, &bundles, bends);
        let start = draft.initial.map(|state| Shaft::new(router.place_start(state)));
        let mut routes = Vec::with_capacity(bundles.len());
        for (bundle, route) in bundles.iter().zip(early_routes) {
            routes.push(match route {
                Some(route) => route,
                None => router.place_loop(bundle.from, router.loop_direction(bundle.from)),
            });
        }
        let mut arrows = Vec::with_capacity(bundles.len());
        for (bundle, route) in bundles.into_iter().zip(routes) {
            arrows.push(place_label(&mut router, draft, bundle, route));
        }

        let bounds = bounds(&nodes, &arrows, start.as_ref());
        Self { nodes, arrows, start, bounds }
    }
}

fn nodes(draft: &Draft, positions: &[impl Into<Vector> + Copy]) -> Vec<Node> {
    let mut nodes = Vec::with_capacity(positions.len());
    for (state, &position) in draft.states.iter().zip(positions) {
        let name = pretty(&state.name);
        let half_width = half_width(&name);
        nodes.push(Node { centre: position.into(), half_width, name, accepting: state.accepting });
    }
    nodes
}

/// A route for each bundle, but `None` for a loop that may point anywhere.
fn place_arcs_and_set_loops(
    router: &mut Router,
    bundles: &[Bundle],
    bends: &BTreeMap<Ends, i32>,
) -> Vec<Option<Route>> {
    let has_arrow = |ends: Ends| bundles.binary_search_by_key(&ends, Bundle::ends).is_ok();
    let mut routes = Vec::with_capacity(bundles.len());
    for &Bundle { from, to, .. } in bundles {
        let route = match bends.get(&(from, to)) {
            Some(&degrees) if from == to => Some(router.place_loop(from, degrees)),
            None if from == to => None,
            Some(&bend) => Some(router.place_arc(from, to, bend)),
            None if has_arrow((to, from)) => {
                Some(router.place_arc(from, to, router.opposed_bend(from, to)))
            }
            None => Some(router.place_arc(from, to, router.lone_bend(from, to))),
        };
        routes.push(route);
    }
    routes
}

/// Finishes an arrow by finding room for its label.
fn place_label(router: &mut Router, draft: &Draft, bundle: Bundle, route: Route) -> Arrow {
    let label = bundle.label(draft);
    let wrapped = Wrapped::new(&label);
    let label_box = if bundle.is_loop() {
        router.place_loop_label(&route, wrapped.size())
    } else {
        router.place_arc_label(&route, wrapped.size())
    };
    let Bundle { from, to, letters } = bundle;
    let shaft = Shaft::new(route.curve);
    Arrow { from, to, letters, bend: route.bend, shaft, label, wrapped, label_box }
}

fn bounds(nodes: &[Node], arrows: &[Arrow], start: Option<&Shaft>) -> Rect {
    let states = nodes.iter().map(Node::rect);
    let labels = arrows.iter().map(|arrow| arrow.label_box);
    let shafts = arrows.iter().map(|arrow| &arrow.shaft).chain(start);
    let points = shafts.flat_map(|shaft| BOUNDED_STOPS.map(|t| shaft.curve.at(t)));
    let lines = points.map(|point| Rect::around(point, LINE_MARGIN, LINE_MARGIN));
    states.chain(labels).chain(lines).reduce(Rect::union).unwrap_or_default()
}
