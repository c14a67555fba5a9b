//! The DFA in the nodes and edges of TikZ's `automata` library, so that it can be edited by hand.

use foata_core::State;
use foata_scene::geometry::{Arrow, Node, RADIUS, Rect, RoutedDrawing, Seat, Tenths, Vector};

use super::{escape, latex};
use crate::{Error, Project};

/// The widest picture, in millimetres, that TeX's dimensions leave room for.
const WIDEST: f64 = 4000.0;
/// The scale of any picture that is not too wide for it.
const MILLIMETRES_PER_PIXEL: f64 = 0.2;
/// A state is this many millimetres across, as on the page.
const STATE_SIZE: f64 = 2.0 * RADIUS * MILLIMETRES_PER_PIXEL;
/// How far to each side of its direction a loop leaves and arrives, in degrees.
const LOOP_SPREAD: i32 = 15;
/// Being narrower than the page's, a loop reaches as far with handles of this share of the length.
const LOOP_SHORTENING: f64 = 0.92;
/// TikZ's named loops do for handles of up to this many pixels.
const LONGEST_NAMED_LOOP: f64 = 60.0;
/// At a looseness of 1, the handles of a TikZ curve are this share of its chord.
const HANDLE_SHARE: f64 = 0.3915;
/// TikZ overflows on a `bend` whose chord is 360 mm, so one of more millimetres than this gets its
/// control points written out. So does one that needs more than this looseness.
const MAX_BENT_CHORD: f64 = 300.0;
const MAX_LOOSENESS: f64 = 9.0;
/// A bend of more pixels than this has its handles well outside the picture.
const WIDE_BEND: i32 = 100;
/// The characters in a state's name.
const MAX_NAME_LENGTH: usize = 1000;
const PREFIX: &str = "s";
/// Where along its edge TikZ puts a label unless it is told.
const USUAL_STOP: f64 = 0.5;

pub(super) fn document(project: &Project) -> Result<String, Error> {
    let drawing = RoutedDrawing::new(&project.draft, &project.positions, &project.bends);
    check_names(&drawing)?;
    let mut lines = nodes(&drawing, project.draft.initial, drawing.bounds, PREFIX);
    for arrow in &drawing.arrows {
        lines.push(edge(&drawing, arrow, drawing.bounds, PREFIX, ""));
    }
    // TikZ would make room for the handles of a curve too.
    if drawing.arrows.iter().any(|arrow| arrow.from != arrow.to && arrow.bend.abs() > WIDE_BEND) {
        let [from, to] =
            [drawing.bounds.min, drawing.bounds.max].map(|it| place(it, drawing.bounds));
        lines.insert(0, format!("\\useasboundingbox {from} rectangle {to};"));
    }
    Ok(document_of(&lines))
}

/// Fails if a state is too wide for TeX's dimensions.
pub(super) fn check_names(drawing: &RoutedDrawing) -> Result<(), Error> {
    for Node { name, .. } in &drawing.nodes {
        let length = name.chars().count();
        if length > MAX_NAME_LENGTH {
            let beginning: String = name.chars().take(20).collect();
            return Err(Error(format!(
                "the name of the state “{beginning}…” has {length} characters, and the limit for \
                 TikZ is {MAX_NAME_LENGTH}"
            )));
        }
    }
    Ok(())
}

/// The document of a picture with these `lines`.
pub(super) fn document_of(lines: &[String]) -> String {
    let picture = format!(
        "\\begin{{tikzpicture}}[x=1mm, y=1mm, ->, >=Stealth, semithick, initial text=, inner sep=2pt,\n    \
         every state/.style={{minimum size={}mm, inner sep=0pt}}]\n  {}\n\\end{{tikzpicture}}",
        Tenths(STATE_SIZE),
        lines.join("\n  "),
    );
    latex::standalone("\\usetikzlibrary{automata, arrows.meta, shapes.geometric}\n", &picture)
}

/// TikZ's coordinates for a `point` of a picture that has these `bounds`.
pub(super) fn place(point: Vector, bounds: Rect) -> String {
    coordinates((point - bounds.min) * scale(bounds))
}

/// The millimetres per pixel of a picture that has these `bounds`.
fn scale(bounds: Rect) -> f64 {
    (WIDEST / bounds.size().length().max(1.0)).min(MILLIMETRES_PER_PIXEL)
}

/// A vector in millimetres, with y upwards as TikZ has it.
fn coordinates(Vector(x, y): Vector) -> String {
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
        let mut name = escape::maths(&node.name);
        if node.half_width > RADIUS {
            let width = Tenths(2.0 * node.half_width * MILLIMETRES_PER_PIXEL);
            options += &format!(", ellipse, minimum width={width}mm");
            // TikZ would fit the ellipse round the corners of the text, and make it far wider.
            name = format!("\\makebox[0pt]{{{name}}}");
        }
        let at = place(node.centre, bounds);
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
pub(super) fn edge(
    drawing: &RoutedDrawing,
    arrow: &Arrow,
    bounds: Rect,
    prefix: &str,
    style: &str,
) -> String {
    let from = arrow.from.index();
    let to = arrow.to.index();
    let shape =
        if from == to { loop_shape(arrow) } else { arc_shape(drawing, arrow, scale(bounds)) };
    let mut options = label_placement(arrow);
    let rows: Vec<String> = arrow.wrapped.lines.iter().map(|line| label_line(line)).collect();
    if rows.len() > 1 {
        options.push("align=center".to_owned());
    }
    let options = options.join(", ");
    let label = rows.join("\\\\ ");
    format!(
        "\\path{style} ({prefix}{from}) edge{shape} node[{options}] {{{label}}} ({prefix}{to});"
    )
}

/// The commas between letters are the text's, and those within a name the formula's.
fn label_line(line: &str) -> String {
    let letters: Vec<String> = line.split(", ").map(escape::maths).collect();
    letters.join(", ").trim_end().to_owned()
}

fn loop_shape(arrow: &Arrow) -> String {
    let degrees = arrow.bend;
    let handle = (arrow.shaft.curve.start_handle - arrow.shaft.curve.start).length();
    if degrees % 90 == 0 && handle < LONGEST_NAMED_LOOP {
        return format!("[loop {}]", side(Vector::polar(f64::from(degrees).to_radians())));
    }
    let anticlockwise = -(degrees % 360);
    format!(
        "[out={}, in={}, loop, distance={:.0}mm]",
        anticlockwise + LOOP_SPREAD,
        anticlockwise - LOOP_SPREAD,
        handle * MILLIMETRES_PER_PIXEL * LOOP_SHORTENING,
    )
}

/// The options that give an arc the ends and the height that it is drawn with.
fn arc_shape(drawing: &RoutedDrawing, arrow: &Arrow, scale: f64) -> String {
    if arrow.bend == 0 {
        return String::new();
    }
    let from = &drawing.nodes[arrow.from.index()];
    let to = &drawing.nodes[arrow.to.index()];
    let start = arrow.shaft.curve.start - from.centre;
    let chord = arrow.shaft.tip() - arrow.shaft.curve.start;
    let sine = start.unit().dot(chord.unit().left()).abs().clamp(f64::EPSILON, 1.0);
    // The middle of a curve rises three quarters as far as its handles do.
    let rise = f64::from(arrow.bend.abs()) - start.length() * sine;
    let looseness = rise / (0.75 * sine * HANDLE_SHARE * chord.length().max(1.0));
    if (to.centre - from.centre).length() * scale > MAX_BENT_CHORD || looseness > MAX_LOOSENESS {
        let leaving = coordinates((arrow.shaft.curve.start_handle - from.centre) * scale);
        let arriving = coordinates((arrow.shaft.curve.end_handle - to.centre) * scale);
        return format!("[controls={{+{leaving} and +{arriving}}}]");
    }
    let side = if arrow.bend > 0 { "left" } else { "right" };
    format!("[bend {side}={:.0}, looseness={:.2}]", sine.asin().to_degrees(), looseness.max(0.1))
}

/// The options that put a label where the drawing has it, and keep it with its edge if that moves.
fn label_placement(arrow: &Arrow) -> Vec<String> {
    let Seat { rect, anchor, along, is_on_line } = arrow.seat;
    let mut options = Vec::new();
    if along != USUAL_STOP {
        options.push(format!("pos={along:.2}"));
    }
    if is_on_line {
        options.push("fill=white".to_owned());
    } else {
        // Held by the side that faces its line, it stays there however wide the font makes it.
        let (name, point) = facing(rect, anchor);
        let shift = coordinates((point - anchor) * MILLIMETRES_PER_PIXEL);
        options.push(format!("anchor={name}, shift={{{shift}}}"));
    }
    options
}

/// The anchor on the edge of `rect` that is nearest to `point`, and where it is.
fn facing(rect: Rect, point: Vector) -> (&'static str, Vector) {
    const ANCHORS: [(&str, Vector); 8] = [
        ("north", Vector(0.0, -0.5)),
        ("south", Vector(0.0, 0.5)),
        ("west", Vector(-0.5, 0.0)),
        ("east", Vector(0.5, 0.0)),
        ("north west", Vector(-0.5, -0.5)),
        ("north east", Vector(0.5, -0.5)),
        ("south west", Vector(-0.5, 0.5)),
        ("south east", Vector(0.5, 0.5)),
    ];
    let placed = ANCHORS.map(|(name, Vector(x, y))| {
        (name, rect.centre() + Vector(x * rect.width(), y * rect.height()))
    });
    let distance = |(_, at): (&str, Vector)| (at - point).length();
    placed
        .into_iter()
        .fold(placed[0], |best, next| if distance(next) < distance(best) { next } else { best })
}
