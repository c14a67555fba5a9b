//! The DFA as a file of JFLAP 7.

use foata_core::{State, limits};
use foata_scene::geometry::{Ends, RoutedDrawing, Vector};
use rustc_hash::FxHashMap;

use super::escape;
use crate::import::{LabelPlace, protect};
use crate::{Point, Project};

/// How much further out than the last the control point of an arrow's next label lies.
const STACKING: f64 = 30.0;
/// The room that is left above the states and to their left.
const MARGIN: i32 = 80;

pub(super) fn jff(project: &Project) -> String {
    let places = places(project);
    let mut lines = states(project, &places);
    lines.extend(transitions(project, &places));
    if !project.notes.is_empty() {
        let notes = escape::xml(&project.notes);
        lines.push(format!("<note><text>{notes}</text><x>10.0</x><y>10.0</y></note>"));
    }
    let body: String = lines.iter().map(|line| format!("\t\t{line}\n")).collect();
    format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?><!--Created with Foata.-->\n\
         <structure>\n\t<type>fa</type>\n\t<automaton>\n{body}\t</automaton>\n</structure>\n"
    )
}

fn states(project: &Project, places: &[Point]) -> Vec<String> {
    let draft = &project.draft;
    let mut elements = Vec::new();
    for (id, (state, Point(x, y))) in draft.states.iter().zip(places).enumerate() {
        let name = escape::xml(&state.name);
        let initial = if draft.initial == Some(State::new(id)) { "<initial/>" } else { "" };
        let accepting = if state.accepting { "<final/>" } else { "" };
        elements.push(format!(
            "<state id=\"{id}\" name=\"{name}\">\
             <x>{x}.0</x><y>{y}.0</y>{initial}{accepting}</state>"
        ));
    }
    elements
}

fn transitions(project: &Project, places: &[Point]) -> Vec<String> {
    let draft = &project.draft;
    let mut reads = Vec::new();
    for name in &draft.letters {
        reads.push(format!("<read>{}</read>", escape::xml(&protect(name, LabelPlace::Alone))));
    }
    let mut reaches = control_reaches(project);
    let mut elements = Vec::new();
    for transition in &draft.transitions {
        let from = transition.from.index();
        let to = transition.to.index();
        let mut control = String::new();
        if let Some(reach) = reaches.get_mut(&(transition.from, transition.to)) {
            let Point(x, y) = control_point(places[from].into(), places[to].into(), *reach);
            control = format!("<controlx>{x}</controlx><controly>{y}</controly>");
            *reach += STACKING.copysign(*reach);
        }
        let read = transition.letter.map_or("<read/>", |letter| &reads[letter.index()]);
        elements.push(format!(
            "<transition><from>{from}</from><to>{to}</to>{control}{read}</transition>"
        ));
    }
    elements
}

/// The point that is `reach` to the left of the middle between `start` and `end`.
fn control_point(start: Vector, end: Vector, reach: f64) -> Point {
    let Vector(x, y) = (start + end) * 0.5 + (end - start).unit().left() * reach;
    Point::near(x, y)
}

/// The states' positions, or a grid. JFLAP shows nothing at negative coordinates.
fn places(project: &Project) -> Vec<Point> {
    const PITCH: i32 = 100;
    const COLUMNS: i32 = 100;
    if !project.is_laid_out() {
        let cell = |id| Point(MARGIN + id % COLUMNS * PITCH, MARGIN + id / COLUMNS * PITCH);
        return (0..).map(cell).take(project.draft.states.len()).collect();
    }
    let right = shift_into_view(project.positions.iter().map(|&Point(x, _)| x));
    let down = shift_into_view(project.positions.iter().map(|&Point(_, y)| y));
    project.positions.iter().map(|&Point(x, y)| Point(x + right, y + down)).collect()
}

/// What to add to all the `coordinates` so that none is too near the edge.
fn shift_into_view(coordinates: impl Iterator<Item = i32>) -> i32 {
    match coordinates.min() {
        Some(lowest) if lowest < MARGIN / 2 => MARGIN - lowest,
        _ => 0,
    }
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
