//! A whole drawing, made from the states' positions and the bends that were set by hand.

use std::collections::BTreeMap;

use foata_core::{Draft, Letter, State};

use super::bundle::{Bundle, Ends, bundles};
use super::grid::Grid;
use super::obstacles::Owner;
use super::plane::{Rect, Vector};
use super::router::{Route, Router};
use super::seat::Seat;
use super::shapes::{Node, Shaft, half_width};
use super::wrap::Wrapped;
use crate::notation::pretty;

/// The bounds hold each line at these parameters, with this much room round it.
const BOUNDED_STOPS: [f64; 8] = [0.0, 0.125, 0.25, 0.375, 0.5, 0.625, 0.75, 0.875];
const LINE_MARGIN: f64 = 2.0;
/// A label is cramped if its seat costs this much, as one next to another label does.
const CRAMPED: f64 = 40.0;
/// A loop that is crossed is as hard to read as so many arcs that are.
const CROSSINGS_PER_LOOP: usize = 3;
/// So many arrows can all be routed again in every frame of a drag.
const FEW_ARROWS: usize = 40;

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
    pub seat: Seat,
    /// Whether it could be misread: it crosses a state, or its label has found no room of its own.
    pub is_ambiguous: bool,
    /// Whether its label, clear or not, would have liked more room.
    pub is_cramped: bool,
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
        Self::around(draft, nodes(draft, positions), bends, Vec::new())
    }

    /// This drawing in the middle of a drag, which has brought it to these `positions` and `bends`.
    /// If it has many arrows, those that the drag leaves alone stay as they are, even in its way.
    ///
    /// Precondition: it is a drawing of `draft`.
    pub fn dragged(
        &self,
        draft: &Draft,
        positions: &[impl Into<Vector> + Copy],
        bends: &BTreeMap<Ends, i32>,
    ) -> Self {
        let nodes = nodes(draft, positions);
        let is_still = |state: State| nodes[state.index()] == self.nodes[state.index()];
        let mut kept = Vec::new();
        if self.arrows.len() > FEW_ARROWS {
            for (index, arrow) in self.arrows.iter().enumerate() {
                let bend = bends.get(&(arrow.from, arrow.to)).unwrap_or(&arrow.bend);
                if is_still(arrow.from) && is_still(arrow.to) && *bend == arrow.bend {
                    kept.push((index, arrow.clone()));
                }
            }
        }
        Self::around(draft, nodes, bends, kept)
    }

    /// Routes every arrow but those that are `kept`.
    fn around(
        draft: &Draft,
        nodes: Vec<Node>,
        bends: &BTreeMap<Ends, i32>,
        kept: Vec<(Owner, Arrow)>,
    ) -> Self {
        let bundles = bundles(draft);
        let mut router = Router::new(&nodes, bundles.len());
        let mut arrows = vec![None; bundles.len()];
        for (index, arrow) in kept {
            router.keep(index, arrow.shaft.curve, arrow.seat);
            arrows[index] = Some(arrow);
        }
        let open: Vec<Owner> = (0..bundles.len()).filter(|&i| arrows[i].is_none()).collect();

        // Whatever has least choice goes first: arcs and loops set by hand, then the start arrow,
        // then the loops with their labels, then the other labels.
        let mut routes = place_arcs_and_set_loops(&mut router, &bundles, &open, bends);
        let start = draft.initial.map(|state| {
            let route = router.start(state);
            router.occupy(bundles.len(), &route);
            Shaft::new(route.curve)
        });
        let (loops, arcs): (Vec<Owner>, _) = open.iter().partition(|&&i| bundles[i].is_loop());
        for index in loops.into_iter().chain(arcs) {
            let route = routes[index].take();
            arrows[index] = Some(finish(&mut router, draft, index, &bundles[index], route));
        }
        let arrows: Vec<Arrow> = arrows.into_iter().flatten().collect();

        let bounds = bounds(&nodes, &arrows, start.as_ref());
        Self { nodes, arrows, start, bounds }
    }

    /// How often one arrow crosses another, with loops counting more. In a crowd it counts too few.
    pub fn crossings(&self) -> usize {
        let mut earlier = Grid::new();
        let mut crossings = 0;
        for arrow in &self.arrows {
            let weight = if arrow.from == arrow.to { CROSSINGS_PER_LOOP } else { 1 };
            let pieces = arrow.shaft.curve.pieces();
            for &piece in &pieces {
                earlier.for_each_near(piece.rect(), |(other, its_weight)| {
                    if piece.crosses(other) {
                        crossings += weight.max(its_weight);
                    }
                });
            }
            for piece in pieces {
                earlier.add(piece.rect(), (piece, weight));
            }
        }
        crossings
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

/// A route for each bundle that is `open`, but `None` for a loop that may point anywhere.
fn place_arcs_and_set_loops(
    router: &mut Router,
    bundles: &[Bundle],
    open: &[Owner],
    bends: &BTreeMap<Ends, i32>,
) -> Vec<Option<Route>> {
    let has_arrow = |ends: Ends| bundles.binary_search_by_key(&ends, Bundle::ends).is_ok();
    let mut routes = vec![None; bundles.len()];
    let mut obstructed = Vec::new();
    for &index in open {
        let (from, to) = bundles[index].ends();
        let mut route = bends.get(&(from, to)).map(|&bend| router.route((from, to), bend));
        if route.is_none() && from != to {
            let plain = router.plain_arc((from, to), has_arrow((to, from)));
            if router.is_obstructed(&plain) {
                obstructed.push((index, plain));
            } else {
                route = Some(plain);
            }
        }
        if let Some(route) = &route {
            router.occupy(index, route);
        }
        routes[index] = route;
    }
    for (index, plain) in obstructed {
        let route = router.detour(bundles[index].ends(), plain);
        router.occupy(index, &route);
        routes[index] = Some(route);
    }
    routes
}

/// Finds room for the label of the arrow with this `index`, and first for a loop that has no route.
fn finish(
    router: &mut Router,
    draft: &Draft,
    index: usize,
    bundle: &Bundle,
    route: Option<Route>,
) -> Arrow {
    let label = bundle.label(draft);
    let wrapped = Wrapped::new(&label);
    let size = wrapped.size();
    let route = route.unwrap_or_else(|| {
        let route = router.free_loop(index, bundle.from, size);
        router.occupy(index, &route);
        route
    });
    let (seat, cost) =
        router.place_label(index, &route, size, bundle.is_loop().then_some(bundle.from));
    Arrow {
        from: bundle.from,
        to: bundle.to,
        letters: bundle.letters.clone(),
        bend: route.bend,
        shaft: Shaft::new(route.curve),
        label,
        wrapped,
        seat,
        is_ambiguous: route.cost.faults + cost.faults > 0,
        is_cramped: cost.ugliness >= CRAMPED,
    }
}

fn bounds(nodes: &[Node], arrows: &[Arrow], start: Option<&Shaft>) -> Rect {
    let states = nodes.iter().map(Node::rect);
    let labels = arrows.iter().map(|arrow| arrow.seat.rect);
    let shafts = arrows.iter().map(|arrow| &arrow.shaft).chain(start);
    let points = shafts.flat_map(|shaft| BOUNDED_STOPS.map(|t| shaft.curve.at(t)));
    let lines = points.map(|point| Rect::around(point, LINE_MARGIN, LINE_MARGIN));
    states.chain(labels).chain(lines).reduce(Rect::union).unwrap_or_default()
}
