//! The DFA in the nodes and edges of TikZ's `automata` library, so that it can be edited by hand.

use foata_core::State;
use foata_scene::geometry::{Arrow, LABEL_STOPS, Rect, RoutedDrawing, Tenths, Vector};

use super::{escape, latex};
use crate::Project;

/// The widest picture, in millimetres, that TeX's dimensions leave room for.
const WIDEST: f64 = 4000.0;
/// The scale of any picture that is not too wide for it.
const MILLIMETRES_PER_PIXEL: f64 = 0.2;
/// How far to each side of its direction a loop leaves and arrives, in degrees.
const LOOP_SPREAD: i32 = 15;
const PREFIX: &str = "s";
/// Where along its edge TikZ puts a label unless it is told.
const USUAL_STOP: f64 = 0.5;

pub(super) fn document(project: &Project) -> String {
    let drawing = RoutedDrawing::new(&project.draft, &project.positions, &project.bends);
    let mut lines = nodes(&drawing, project.draft.initial, drawing.bounds, PREFIX);
    for arrow in &drawing.arrows {
        lines.push(edge(&drawing, arrow, PREFIX, ""));
    }
    document_of(&lines)
}

/// The document of a picture with these `lines`.
pub(super) fn document_of(lines: &[String]) -> String {
    let picture = format!(
        "\\begin{{tikzpicture}}[x=1mm, y=1mm, ->, >=Stealth, auto, semithick, initial text=, \
         font=\\sffamily]\n  {}\n\\end{{tikzpicture}}",
        lines.join("\n  "),
    );
    latex::standalone("\\usetikzlibrary{automata, arrows.meta}\n", &picture)
}

/// TikZ's coordinates for a `point` of a picture that has these `bounds`.
pub(super) fn place(point: Vector, bounds: Rect) -> String {
    let scale = (WIDEST / bounds.size().length().max(1.0)).min(MILLIMETRES_PER_PIXEL);
    let Vector(x, y) = (point - bounds.min) * scale;
    format!("({}, {})", Tenths(x), Tenths(-y))
}

/// A state's node is named by `prefix` and its index.
pub(super) fn nodes(
    drawing: &RoutedDrawing,
    initial: Option<State>,
    bounds: Rect,
    prefix: &str,
) -> Vec<String> {
    let mut lines = Vec::new();
    for (id, node) in drawing.nodes.iter().enumerate() {
        let mut options = String::from("state");
        let mut slanted_start = None;
        if let Some(start) = &drawing.start
            && initial == Some(State::new(id))
        {
            let way = start.curve.start - node.centre;
            let degrees = (-way.y()).atan2(way.x()).to_degrees().round() as i32;
            // The library knows four sides, and the nearest of them may be taken.
            if degrees % 90 == 0 {
                options += &format!(", initial, initial where={}", side(way));
            } else {
                slanted_start =
                    Some(format!("\\draw[<-] ({prefix}{id}.{degrees}) -- ++({degrees}:3ex);"));
            }
        }
        if node.accepting {
            options += ", accepting";
        }
        let at = place(node.centre, bounds);
        let name = escape::tex(&node.name);
        lines.push(format!("\\node[{options}] ({prefix}{id}) at {at} {{{name}}};"));
        if let Some(start) = slanted_start {
            lines.push(start);
        }
    }
    lines
}

/// TikZ's name for the side that `way` points to most.
fn side(Vector(x, y): Vector) -> &'static str {
    if x.abs() >= y.abs() {
        if x > 0.0 { "right" } else { "left" }
    } else if y > 0.0 {
        "below"
    } else {
        "above"
    }
}

/// `style` is empty, or options in their brackets.
pub(super) fn edge(drawing: &RoutedDrawing, arrow: &Arrow, prefix: &str, style: &str) -> String {
    let from = arrow.from.index();
    let to = arrow.to.index();
    let is_loop = from == to;
    let shape = if is_loop {
        loop_shape(arrow.bend)
    } else {
        arc_shape(drawing.nodes[to].centre - drawing.nodes[from].centre, arrow.bend)
    };

    let mut options = if is_loop { Vec::new() } else { label_placement(arrow) };
    let rows: Vec<String> =
        arrow.wrapped.lines.iter().map(|line| escape::tex(line.trim_end())).collect();
    if rows.len() > 1 {
        options.push("align=center".to_owned());
    }
    let options =
        if options.is_empty() { String::new() } else { format!("[{}]", options.join(", ")) };
    let label = rows.join("\\\\ ");
    format!("\\path{style} ({prefix}{from}) edge{shape} node{options} {{{label}}} ({prefix}{to});")
}

fn loop_shape(degrees: i32) -> String {
    if degrees % 90 == 0 {
        return format!("[loop {}]", side(Vector::polar(f64::from(degrees).to_radians())));
    }
    let anticlockwise = -(degrees % 360);
    format!("[out={}, in={}, loop]", anticlockwise + LOOP_SPREAD, anticlockwise - LOOP_SPREAD)
}

fn arc_shape(chord: Vector, bend: i32) -> String {
    if bend == 0 {
        return String::new();
    }
    // A parabola leaves its chord at a slope of four times its height over its length.
    let degrees = (4.0 * f64::from(bend.abs())).atan2(chord.length()).to_degrees().round();
    let side = if bend > 0 { "left" } else { "right" };
    format!("[bend {side}={degrees}]")
}

/// The options that put an arc's label where the drawing has it.
fn label_placement(arrow: &Arrow) -> Vec<String> {
    let curve = arrow.shaft.curve;
    let label = arrow.label_box.centre();
    let distance = |stop: f64| (curve.at(stop) - label).length();
    let nearest = LABEL_STOPS.into_iter().min_by(|&s, &t| distance(s).total_cmp(&distance(t)));
    let stop = nearest.unwrap_or(USUAL_STOP);

    let mut options = Vec::new();
    let is_on_right = (label - curve.at(stop)).dot(curve.tangent(stop).left()) < 0.0;
    if is_on_right {
        options.push("swap".to_owned());
    }
    if stop != USUAL_STOP {
        options.push(format!("pos={stop}"));
    }
    options
}
