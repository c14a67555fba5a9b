//! The DFA as a file of JFLAP 7.

use foata_core::{State, limits};
use rustc_hash::FxHashMap;

use super::escape;
use crate::import::protect;
use crate::{Point, Project};
use foata_scene::geometry::{Ends, RoutedDrawing, Vector};

/// How much further out than the last the control point of an arrow's next label lies.
const STACKING: f64 = 30.0;

pub(super) fn jff(project: &Project) -> String {
    let Project { draft, notes, .. } = project;
    let places = places(project);
    let mut lines = Vec::new();
    for (id, (state, Point(x, y))) in draft.states.iter().zip(&places).enumerate() {
        let name = escape::xml(&state.name);
        let initial = if draft.initial == Some(State::new(id)) { "<initial/>" } else { "" };
        let accepting = if state.accepting { "<final/>" } else { "" };
        lines.push(format!(
            "<state id=\"{id}\" name=\"{name}\"><x>{x}.0</x><y>{y}.0</y>{initial}{accepting}</state>"
        ));
    }
    let reads: Vec<String> = draft
        .letters
        .iter()
        .map(|name| format!("<read>{}</read>", escape::xml(&protect(name, true))))
        .collect();
    let mut reaches = control_reaches(project);
    for t in &draft.transitions {
        let mut control = String::new();
        if let Some(reach) = reaches.get_mut(&(t.from, t.to)) {
            let [start, end] = [t.from, t.to].map(|state| Vector::from(places[state.index()]));
            let at = (start + end) * 0.5 + (end - start).unit().left() * *reach;
            let Point(x, y) = Point::near(at.0, at.1);
            control = format!("<controlx>{x}</controlx><controly>{y}</controly>");
            *reach += STACKING.copysign(*reach);
        }
        let read = t.letter.map_or("<read/>", |letter| &reads[letter.index()]);
        lines.push(format!(
            "<transition><from>{}</from><to>{}</to>{control}{read}</transition>",
            t.from.index(),
            t.to.index()
        ));
    }
    if !notes.is_empty() {
        lines.push(format!(
            "<note><text>{}</text><x>10.0</x><y>10.0</y></note>",
            escape::xml(notes)
        ));
    }
    let body: String = lines.iter().map(|line| format!("\t\t{line}\n")).collect();
    format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?><!--Created with Foata.-->\n\
         <structure>\n\t<type>fa</type>\n\t<automaton>\n{body}\t</automaton>\n</structure>\n"
    )
}

/// The states' positions, or a grid. JFLAP shows nothing at negative coordinates.
fn places(project: &Project) -> Vec<Point> {
    const MARGIN: i32 = 80;
    const PITCH: i32 = 100;
    const COLUMNS: i32 = 100;
    if !project.is_laid_out() {
        let cell = |id| Point(MARGIN + id % COLUMNS * PITCH, MARGIN + id / COLUMNS * PITCH);
        return (0..).map(cell).take(project.draft.states.len()).collect();
    }
    let shift = |coordinate: fn(&Point) -> i32| {
        let low = project.positions.iter().map(coordinate).min().unwrap_or(MARGIN);
        if low < MARGIN / 2 { MARGIN - low } else { 0 }
    };
    let right = shift(|at| at.0);
    let down = shift(|at| at.1);
    project.positions.iter().map(|at| Point(at.0 + right, at.1 + down)).collect()
}

/// How far to the left of each curved arrow its control point lies: twice its bend. JFLAP draws
/// every loop upwards, and parts two opposite arrows by itself.
fn control_reaches(project: &Project) -> FxHashMap<Ends, f64> {
    let Project { draft, positions, bends, .. } = project;
    if !project.is_laid_out() {
        return FxHashMap::default();
    }
    let mut curved = bends.clone();
    if draft.states.len() <= limits::DRAWN_STATES {
        let drawing = RoutedDrawing::new(draft, positions, bends);
        let routed: FxHashMap<Ends, i32> =
            drawing.arrows.iter().map(|arrow| ((arrow.from, arrow.to), arrow.bend)).collect();
        for (&(from, to), &bend) in &routed {
            if bend != 0 && !routed.contains_key(&(to, from)) {
                curved.insert((from, to), bend);
            }
        }
    }
    let arcs = curved.into_iter().filter(|((from, to), _)| from != to);
    arcs.map(|(ends, bend)| (ends, 2.0 * f64::from(bend))).collect()
}
