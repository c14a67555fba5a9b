//! The DFA as Graphviz's DOT. `dot` lays it out afresh, `neato -n` keeps the places of the states,
//! and `neato -n2` the arrows too.

use foata_core::{Letter, State, limits};

use super::escape;
use crate::Project;
use crate::import::protect;
use foata_scene::geometry::{
    self, Arrow, Curve, Node, RADIUS, RoutedDrawing, Shaft, Tenths, Vector,
};

const POINTS_PER_INCH: f64 = 72.0;
/// How far outside a node's width Graphviz draws the second circle.
const RING: f64 = 4.0;
const START_LENGTH: f64 = 40.0;

pub(super) fn dot(project: &Project) -> String {
    let Project { draft, positions, bends, title, .. } = project;
    let is_drawn = project.is_laid_out() && draft.states.len() <= limits::DRAWN_STATES;
    let drawing = is_drawn.then(|| RoutedDrawing::new(draft, positions, bends));
    let mut lines = vec!["rankdir=LR".to_owned(), "node [shape=circle]".to_owned()];
    if !title.is_empty() {
        lines.push(format!("label={}", escape::dot(title)));
    }
    if !positions.is_empty() {
        // Without it neato would take the positions for inches.
        lines.push(format!("inputscale={POINTS_PER_INCH}"));
    }
    for (id, state) in draft.states.iter().enumerate() {
        let mut attributes = vec![format!("label={}", escape::dot(&state.name))];
        if state.accepting {
            attributes.push("shape=doublecircle".into());
        }
        if let Some(&at) = positions.get(id) {
            attributes.push(format!("pos=\"{}\"", upwards(at.into())));
        }
        if let Some(drawing) = &drawing {
            let radius = drawing.nodes[id].half_width - if state.accepting { RING } else { 0.0 };
            attributes.push(format!("width={:.2}", 2.0 * radius / POINTS_PER_INCH));
        }
        lines.push(format!("s{id} [{}]", attributes.join(", ")));
    }
    if let Some(initial) = draft.initial {
        let pos = start(project, drawing.as_ref(), initial);
        let pos = pos.map_or(String::new(), |at| format!(", pos=\"{}\"", upwards(at)));
        lines.push(format!("start [shape=point, style=invis{pos}]"));
        lines.push(format!("start -> s{}", initial.index()));
    }
    for (index, ((from, to), letters)) in geometry::arrows(draft).into_iter().enumerate() {
        let item = |letter: &Option<Letter>| match letter {
            Some(letter) => protect(draft.letter_name(*letter), letters.len() == 1),
            None => "ε".into(),
        };
        let label = escape::dot(&letters.iter().map(item).collect::<Vec<_>>().join(", "));
        let mut attributes = vec![format!("label={label}")];
        if let Some(drawing) = &drawing {
            attributes.push(route(drawing, &drawing.arrows[index]));
        }
        // Graphviz ignores it. It tells an arrow shaped by hand from one that Foata routed.
        if let Some(bend) = bends.get(&(from, to)) {
            attributes.push(format!("bend={bend}"));
        }
        lines.push(format!("s{} -> s{} [{}]", from.index(), to.index(), attributes.join(", ")));
    }
    format!("digraph {{\n  // Created with Foata.\n  {};\n}}\n", lines.join(";\n  "))
}

/// A point as Graphviz writes it, with y upwards.
fn upwards(at: Vector) -> String {
    format!("{},{}", Tenths(at.0), Tenths(-at.1))
}

/// Where the start arrow comes from.
fn start(project: &Project, drawing: Option<&RoutedDrawing>, initial: State) -> Option<Vector> {
    let centre = Vector::from(*project.positions.get(initial.index())?);
    let Some(RoutedDrawing { nodes, start: Some(shaft), .. }) = drawing else {
        return Some(centre - Vector(RADIUS + START_LENGTH, 0.0));
    };
    let away = (shaft.curve.0[0] - centre).unit();
    Some(centre + away * (nodes[initial.index()].half_width + START_LENGTH))
}

/// The attributes that place an arrow and its label.
fn route(drawing: &RoutedDrawing, arrow: &Arrow) -> String {
    let from = &drawing.nodes[arrow.from.index()];
    let to = &drawing.nodes[arrow.to.index()];
    let mut label = arrow.label_box.centre();
    // A long name makes a large circle in Graphviz, where the drawing has a flat ellipse.
    let curve = if arrow.from == arrow.to {
        let angle = f64::from(arrow.bend).to_radians();
        let shift = from.centre + Vector::polar(angle) * from.half_width - from.rim(angle);
        label = label + shift;
        Curve(geometry::self_loop(from, angle).0.map(|point| point + shift))
    } else {
        let whole = Curve::bent(from.centre, to.centre, arrow.bend.into());
        whole.between(leaving(&whole, from, 0.0), leaving(&whole, to, 1.0))
    };
    let shaft = Shaft::new(curve);
    let points = shaft.curve.0.map(upwards).join(" ");
    format!("pos=\"e,{} {points}\", lp=\"{}\"", upwards(shaft.head[0]), upwards(label))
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
