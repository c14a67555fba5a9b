//! The DFA as Graphviz's DOT. `dot` lays it out afresh, `neato -n` keeps the places of the states,
//! and `neato -n2` the arrows too.

use foata_core::{Draft, Letter, State, limits};
use foata_scene::geometry::{
    self, Arrow, Bundle, Curve, Node, RADIUS, RoutedDrawing, Shaft, Tenths, Vector,
};

use super::escape;
use crate::Project;
use crate::import::{LabelPlace, protect};

const POINTS_PER_INCH: f64 = 72.0;
/// How far outside a node's width Graphviz draws the second circle.
const RING: f64 = 4.0;
const START_LENGTH: f64 = 40.0;

pub(super) fn dot(project: &Project) -> String {
    let Project { draft, positions, bends, title, .. } = project;
    let is_drawn = project.is_laid_out() && draft.states.len() <= limits::DRAWN_STATES;
    let drawing = if is_drawn { Some(RoutedDrawing::new(draft, positions, bends)) } else { None };
    let drawing = drawing.as_ref();
    let mut lines = vec!["rankdir=LR".to_owned(), "node [shape=circle]".to_owned()];
    if !title.is_empty() {
        lines.push(format!("label={}", escape::dot(title)));
    }
    if !positions.is_empty() {
        // Without it neato would take the positions for inches.
        lines.push(format!("inputscale={POINTS_PER_INCH}"));
    }
    for state in State::all(draft.states.len()) {
        lines.push(node(project, drawing, state));
    }
    if let Some(initial) = draft.initial {
        let pos = match start(project, drawing, initial) {
            Some(at) => format!(", pos=\"{}\"", upwards(at)),
            None => String::new(),
        };
        lines.push(format!("start [shape=point, style=invis{pos}]"));
        lines.push(format!("start -> s{}", initial.index()));
    }
    for (index, bundle) in geometry::bundles(draft).iter().enumerate() {
        let route = drawing.map(|drawing| route(drawing, &drawing.arrows[index]));
        lines.push(edge(project, bundle, route));
    }
    format!("digraph {{\n  // Created with Foata.\n  {};\n}}\n", lines.join(";\n  "))
}

pub(super) fn warnings(project: &Project) -> Vec<String> {
    if project.is_laid_out() || project.draft.states.len() <= limits::DRAWN_STATES {
        return Vec::new();
    }
    vec![format!(
        "The file has no positions, as Foata lays out at most {} states. Draw it with dot or sfdp, \
         and not with neato -n.",
        limits::DRAWN_STATES
    )]
}

fn node(project: &Project, drawing: Option<&RoutedDrawing>, state: State) -> String {
    let id = state.index();
    let state = &project.draft.states[id];
    let mut attributes = vec![format!("label={}", escape::dot(&state.name))];
    if state.accepting {
        attributes.push("shape=doublecircle".into());
    }
    if let Some(&at) = project.positions.get(id) {
        attributes.push(format!("pos=\"{}\"", upwards(at.into())));
    }
    if let Some(drawing) = drawing {
        let ring = if state.accepting { RING } else { 0.0 };
        let radius = drawing.nodes[id].half_width - ring;
        attributes.push(format!("width={:.2}", 2.0 * radius / POINTS_PER_INCH));
    }
    format!("s{id} [{}]", attributes.join(", "))
}

fn edge(project: &Project, bundle: &Bundle, route: Option<String>) -> String {
    let label = label(&project.draft, &bundle.letters);
    let mut attributes = vec![format!("label={}", escape::dot(&label))];
    if let Some(route) = route {
        attributes.push(route);
    }
    // Graphviz ignores it. It tells an arrow shaped by hand from one that Foata routed.
    if let Some(bend) = project.bends.get(&bundle.ends()) {
        attributes.push(format!("bend={bend}"));
    }
    format!("s{} -> s{} [{}]", bundle.from.index(), bundle.to.index(), attributes.join(", "))
}

/// A list that the importer reads as these `letters` again.
fn label(draft: &Draft, letters: &[Option<Letter>]) -> String {
    let place = if letters.len() == 1 { LabelPlace::Alone } else { LabelPlace::InList };
    let mut items = Vec::new();
    for &letter in letters {
        items.push(match letter {
            Some(letter) => protect(draft.letter_name(letter), place),
            None => "ε".into(),
        });
    }
    items.join(", ")
}

/// A point as Graphviz writes it, with y upwards.
fn upwards(Vector(x, y): Vector) -> String {
    format!("{},{}", Tenths(x), Tenths(-y))
}

/// Where the start arrow comes from.
fn start(project: &Project, drawing: Option<&RoutedDrawing>, initial: State) -> Option<Vector> {
    let centre = Vector::from(*project.positions.get(initial.index())?);
    let Some(RoutedDrawing { nodes, start: Some(shaft), .. }) = drawing else {
        return Some(centre - Vector(RADIUS + START_LENGTH, 0.0));
    };
    let away = (shaft.curve.start - centre).unit();
    Some(centre + away * (nodes[initial.index()].half_width + START_LENGTH))
}

/// The attributes that place an arrow and its label.
fn route(drawing: &RoutedDrawing, arrow: &Arrow) -> String {
    let from = &drawing.nodes[arrow.from.index()];
    let to = &drawing.nodes[arrow.to.index()];
    let mut label = arrow.seat.rect.centre();
    // A long name makes a large circle in Graphviz, where the drawing has a flat ellipse.
    let curve = if arrow.from == arrow.to {
        let angle = f64::from(arrow.bend).to_radians();
        let shift = from.centre + Vector::polar(angle) * from.half_width - from.rim(angle);
        label = label + shift;
        geometry::self_loop(from, angle).shifted(shift)
    } else {
        let whole = Curve::bent(from.centre, to.centre, arrow.bend.into());
        whole.between(leaving(&whole, from, 0.0), leaving(&whole, to, 1.0))
    };
    let shaft = Shaft::new(curve);
    let points = shaft.curve.points().map(upwards).join(" ");
    format!("pos=\"e,{} {points}\", lp=\"{}\"", upwards(shaft.tip()), upwards(label))
}

/// Where `curve` leaves the circle round `node`, going from the parameter `end` to its middle.
fn leaving(curve: &Curve, node: &Node, end: f64) -> f64 {
    const SAMPLES: u32 = 200;
    let towards_middle =
        (0..SAMPLES).map(|step| end + (0.5 - end) * f64::from(step) / f64::from(SAMPLES));
    let inside =
        towards_middle.take_while(|&t| (curve.at(t) - node.centre).length() <= node.half_width);
    inside.last().unwrap_or(end)
}
