//! A row's suffix, each step in its column.

use std::ops::Range;

use foata_core::ProcessSet;
use foata_scene::explain::captions;
use foata_scene::geometry::Tenths;
use foata_scene::notation::Names;
use foata_scene::scene::{Cell, CellLetter, Mark};
use yew::prelude::*;

use super::brackets::brackets;
use super::{Frame, Line};
use crate::ui::{Styled, in_order, text, tooltip};

/// A step with more letters than this is crowded.
const CROWDED: usize = 12;
/// The pixels between neighbouring steps.
const GAP: f64 = 5.0;
/// Up to this many processes that know a step are named, in a column wider than this.
const NAMED_KNOWERS: usize = 2;
const NAMING_WIDTH: f64 = 50.0;

pub(super) fn track(line: Line) -> Html {
    let Frame { stage, placement, viewport, .. } = line.frame;
    let row = line.row;
    let cells = row.cells(stage.names(), placement, viewport.levels.clone());
    let level_of = |index| placement.level(row.process, index);
    let hidden = leading(row.span(), |index| viewport.hides(level_of(index)));
    let start = viewport.left(0);
    let forgotten = viewport.left(level_of(row.span().start)) - start;
    let trail = html! { <div class="trail"/> }.styled(extent(start, forgotten));
    let slide = html! {
        <div class="slide">
            { trail }
            <div>{ for cells.iter().map(|cell| step(line, cell)) }</div>
            { brackets(line) }
        </div>
    };
    html! {
        <div class="track">
            { slide.styled(viewport.slide_style()) }
            if hidden > 0 {
                <span class="earlier">{ format!("+{hidden}") }</span>
            }
        </div>
    }
}

/// How many of `indices` are `such`, where those come first. A whole view has too many to count.
fn leading(indices: Range<usize>, such: impl Fn(usize) -> bool) -> usize {
    let Range { start: mut low, end: mut high } = indices;
    while low < high {
        let middle = low.midpoint(high);
        if such(middle) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    low - indices.start
}

/// The suffix from the left edge on, with no hint of where it lies in the trace. Its letters are
/// written in full, as they may have to be typed.
pub(super) fn as_stored(line: Line) -> Html {
    let names = line.frame.stage.names();
    let steps = line.row.local.suffix.steps().map(|step| {
        let letters: Vec<String> =
            names.sorted(step).into_iter().map(|it| names.letter(it)).collect();
        html! { <div class="step"><span>{ text(&letters.join(" ")) }</span></div> }
    });
    html! { <div class="stored-suffix">{ in_order(steps) }</div> }
}

fn extent(left: f64, width: f64) -> String {
    format!("left:{}px;width:{}px", Tenths(left), Tenths(width))
}

fn step(line: Line, cell: &Cell) -> Html {
    let Frame { names, viewport, .. } = line.frame;
    let class = match cell.mark {
        Mark::Held => "step",
        Mark::New => "step new",
        Mark::Gone => "step gone",
        Mark::Refused => "step refused",
    };
    // In a crowded step, neighbours that look alike share an element.
    let is_crowded = cell.letters.len() > CROWDED;
    let stretches = cell.letters.chunk_by(|one, next| is_crowded && one.is_new == next.is_new);
    let letters: Html = stretches.map(|letters| stretch(names, letters)).collect();
    let knowers = knowers(line, cell);
    let title = knowers.map(|knowers| captions::step(names.in_full(), knowers));
    let badge = knowers.map(|knowers| badge(line.frame, knowers, cell.level));
    let key = viewport.key(cell.level, cell.level - cell.index);
    let step = html! { <div {key} {class} {title}>{ letters }{ badge.unwrap_or_default() }</div> };
    step.styled(extent(viewport.left(cell.level) + GAP / 2.0, viewport.width(cell.level) - GAP))
}

fn stretch(names: Names, letters: &[CellLetter]) -> Html {
    let write = |names: Names| {
        letters.iter().map(|each| names.letter(each.letter)).collect::<Vec<_>>().join(" ")
    };
    let shown = write(names);
    let title = tooltip(&shown, write(names.in_full()));
    html! { <span class={letters[0].is_new.then_some("new")} {title}>{ text(&shown) }</span> }
}

/// The eager cut goes by who knows a step, so that is shown on the steps that it looked at.
fn knowers(line: Line, cell: &Cell) -> Option<ProcessSet> {
    if line.is_eager() { line.scene.step_knowers(line.row, cell.index) } else { None }
}

fn badge(Frame { stage, names, viewport, .. }: Frame, knowers: ProcessSet, level: usize) -> Html {
    let count = knowers.iter().count();
    let is_everyone = count == stage.automaton().alphabet().process_count();
    let label = if is_everyone {
        "all know".to_owned()
    } else if (1..=NAMED_KNOWERS).contains(&count) && viewport.width(level) > NAMING_WIDTH {
        knowers.iter().map(|each| names.process(each)).collect::<Vec<_>>().join(" ")
    } else {
        format!("{count} know")
    };
    let class = if is_everyone { "knowers all" } else { "knowers" };
    html! { <span {class}>{ text(&label) }</span> }
}
