//! The DFA as TikZ and as a picture.

use foata_core::State;

use super::escape;
use super::figure::{Figure, Font, INK, PAPER, Style};
use crate::Project;
use foata_scene::geometry::{Arrow, FONT, RoutedDrawing, Tenths, Vector};

fn drawing(project: &Project) -> RoutedDrawing {
    RoutedDrawing::new(&project.draft, &project.positions, &project.bends)
}

pub(super) fn figure(project: &Project) -> Figure {
    let (drawing, mut figure) = (drawing(project), Figure::default());
    for shaft in drawing.arrows.iter().map(|arrow| &arrow.shaft).chain(&drawing.start) {
        figure.arrow(shaft, INK);
    }
    for node in &drawing.nodes {
        figure.ellipse(node.rect(), Style::line(INK).filled(PAPER));
        if node.accepting {
            figure.ellipse(node.rect().grown(-4.0), Style::line(INK));
        }
        figure.text(node.centre, &node.name, Font::new(FONT, INK));
    }
    for arrow in &drawing.arrows {
        for (middle, line) in arrow.wrapped.around(arrow.label_box.centre()) {
            figure.text(middle, line.trim_end(), Font::new(FONT, INK));
        }
    }
    figure
}

/// With the library's own nodes and edges, so that it can be edited by hand afterwards.
pub(super) fn tikz(project: &Project) -> String {
    /// The widest picture, in millimetres, that TeX's dimensions leave room for.
    const WIDEST: f64 = 4000.0;
    let drawing = drawing(project);
    let millimetres = (WIDEST / drawing.bounds.size().length().max(1.0)).min(0.2);
    let side = |way: Vector| match way.0.abs() >= way.1.abs() {
        true => ["left", "right"][usize::from(way.0 > 0.0)],
        false => ["above", "below"][usize::from(way.1 > 0.0)],
    };
    let mut lines = Vec::new();
    for (id, node) in drawing.nodes.iter().enumerate() {
        let mut initial = String::new();
        let mut slanted_start = None;
        if let Some(start) = &drawing.start
            && project.draft.initial == Some(State::new(id))
        {
            let way = start.curve.0[0] - node.centre;
            let degrees = (-way.1).atan2(way.0).to_degrees().round() as i32;
            // The library knows four sides, and the nearest of them may be taken.
            if degrees % 90 == 0 {
                initial = format!(", initial, initial where={}", side(way));
            } else {
                slanted_start = Some(format!("\\draw[<-] (s{id}.{degrees}) -- ++({degrees}:3ex);"));
            }
        }
        let accepting = if node.accepting { ", accepting" } else { "" };
        let at = (node.centre - drawing.bounds.min) * millimetres;
        let (x, y, name) = (Tenths(at.0), Tenths(-at.1), escape::tex(&node.name));
        lines.push(format!("\\node[state{initial}{accepting}] (s{id}) at ({x}, {y}) {{{name}}};"));
        lines.extend(slanted_start);
    }
    for arrow @ Arrow { from, to, bend, .. } in &drawing.arrows {
        let (start, end) = (drawing.nodes[from.index()].centre, drawing.nodes[to.index()].centre);
        let degrees =
            (4.0 * f64::from(bend.abs())).atan2((end - start).length()).to_degrees().round();
        let shape = match bend.signum() {
            _ if from == to && bend % 90 == 0 => {
                format!("[loop {}]", side(Vector::polar(f64::from(*bend).to_radians())))
            }
            _ if from == to => format!("[out={}, in={}, loop]", 15 - bend % 360, -15 - bend % 360),
            0 => String::new(),
            sign => format!("[bend {}={degrees}]", if sign > 0 { "left" } else { "right" }),
        };
        let curve = arrow.shaft.curve;
        let nearest = |t: &f64| (curve.at(*t) - arrow.label_box.centre()).length();
        let t = [0.5, 0.36, 0.64, 0.22, 0.78]
            .into_iter()
            .min_by(|s, t| nearest(s).total_cmp(&nearest(t)))
            .unwrap_or(0.5);
        let on_right = (arrow.label_box.centre() - curve.at(t)).dot(curve.tangent(t).left()) < 0.0;
        let options = [on_right.then(|| "swap".to_owned()), (t != 0.5).then(|| format!("pos={t}"))];
        let mut options: Vec<String> =
            if from == to { Vec::new() } else { options.into_iter().flatten().collect() };
        let rows: Vec<String> =
            arrow.wrapped.lines.iter().map(|line| escape::tex(line.trim_end())).collect();
        if rows.len() > 1 {
            options.push("align=center".to_owned());
        }
        let options =
            if options.is_empty() { String::new() } else { format!("[{}]", options.join(", ")) };
        let label = rows.join("\\\\ ");
        lines.push(format!(
            "\\path (s{}) edge{shape} node{options} {{{label}}} (s{});",
            from.index(),
            to.index()
        ));
    }
    let picture = format!(
        "\\begin{{tikzpicture}}[x=1mm, y=1mm, ->, >=Stealth, auto, semithick, initial text=, font=\\sffamily]\n  {}\n\\end{{tikzpicture}}",
        lines.join("\n  "),
    );
    escape::standalone("\\usetikzlibrary{automata, arrows.meta}\n", &picture)
}
