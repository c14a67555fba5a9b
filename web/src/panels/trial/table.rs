//! The states after each letter, a column to a letter.

use std::ops::{Range, RangeInclusive};

use foata_core::network::{Part, Refusal, RunEnd};
use foata_scene::notation::{Names, isolated};
use foata_scene::scene::Moment;
use yew::prelude::*;

use super::TrialPanelProps;
use crate::model::{Action, Go, Side, Trial};
use crate::ui::{DataRow, DataTable, text};

/// More parts than this share one row.
const MOST_ROWS: usize = 4;

/// The columns round `step` that fit into a `width` of pixels.
fn columns(trial: &Trial, step: usize, width: f64) -> RangeInclusive<usize> {
    /// The pixels of one character, of a cell's padding, and of the rows' names.
    const CHARACTER: f64 = 8.5;
    const PADDING: f64 = 16.0;
    const NAMES: f64 = 110.0;
    /// Those of "start".
    const FEWEST_CHARACTERS: usize = 5;
    const FEWEST_COLUMNS: usize = 2;
    let own = &trial.own;
    let has_one_row = trial.reference.is_some() || own.network.parts.len() > MOST_ROWS;
    let longest_state = |part: &Part| part.states.iter().map(|it| it.name.chars().count()).max();
    let states = own.network.parts.iter().filter_map(longest_state);
    let cell =
        if has_one_row { states.map(|length| length + 1).sum() } else { states.max().unwrap_or(0) };
    let letters = own.over.letters.iter().map(|name| name.chars().count());
    let characters = letters.fold(cell.max(FEWEST_CHARACTERS), usize::max);
    let fitting = (width - NAMES) / (characters as f64 * CHARACTER + PADDING);
    let count = (fitting as usize).max(FEWEST_COLUMNS);
    let last = (step + count / 3).max(count - 1).min(trial.last_step());
    (last + 1).saturating_sub(count)..=last
}

pub(super) fn table(props: &TrialPanelProps) -> Html {
    let TrialPanelProps { trial, step, is_reference_shown, width, send, .. } = props;
    let step = *step;
    let steps = columns(trial, step, *width);
    let mut header = vec![Html::default()];
    for column in steps.clone() {
        let name = match column {
            0 => "start".to_owned(),
            _ => Names::pretty(&trial.own.over).letter(trial.own.word[column - 1]),
        };
        let jump = send.switch(&name, Action::Go(Go::To(Moment::after(column))));
        header.push(jump.pressed(column == step).html());
    }
    if *steps.end() < trial.last_step() {
        header.push(html! { <span class="quiet">{ "…" }</span> });
    }
    let grid = Grid { steps, step };
    let own = &trial.own;
    let parts = own.network.parts.len();
    let mut rows = Vec::new();
    if let Some(reference) = &trial.reference {
        let shown = if *is_reference_shown { reference.network.parts.len() } else { 0 };
        rows.push(grid.row("reference", reference, 0..shown, Verdicts::Shown));
        rows.push(grid.row("yours", own, 0..parts, Verdicts::Shown));
    } else if parts > MOST_ROWS {
        rows.push(grid.row("the parts", own, 0..parts, Verdicts::Shown));
    } else {
        for (index, part) in own.network.parts.iter().enumerate() {
            rows.push(grid.row(&isolated(&part.name), own, index..index + 1, Verdicts::Hidden));
        }
    }
    html! { <DataTable class="states" {header} {rows}/> }
}

#[derive(Clone, Copy, PartialEq)]
enum Verdicts {
    Shown,
    Hidden,
}

struct Grid {
    steps: RangeInclusive<usize>,
    /// The one on show.
    step: usize,
}

impl Grid {
    /// The states of some `parts` of one side.
    fn row(&self, name: &str, side: &Side, parts: Range<usize>, verdicts: Verdicts) -> DataRow {
        let mut cells = vec![html! { <span>{ text(name) }</span> }];
        for column in self.steps.clone() {
            let now = (column == self.step).then_some("now");
            let accepts = verdicts == Verdicts::Shown && side.accepts(column) == Some(true);
            let Cell { content, class } = cell(side, &parts, column);
            cells.push(html! {
                <span class={classes!(class, now, accepts.then_some("accepts"))}>
                    { text(&content) }
                    if accepts && !parts.is_empty() {
                        <span aria-label=", accepting" role="img">{ " ✓" }</span>
                    }
                </span>
            });
        }
        cells.into()
    }
}

struct Cell {
    content: String,
    class: Option<&'static str>,
}

fn cell(side: &Side, parts: &Range<usize>, column: usize) -> Cell {
    let plain = |content: &str| Cell { content: content.into(), class: None };
    // Where a hidden reference blocks would tell more than whether it accepts.
    if parts.is_empty() {
        return plain(side.accepts(column).map_or("", |it| if it { "accepts" } else { "rejects" }));
    }
    if column == side.read() + 1 && side.is_blocked_by(column) {
        let content = if is_to_blame(side, parts) { "blocked" } else { "" };
        return Cell { content: content.into(), class: Some("blocked") };
    }
    let Some(tuple) = side.tuple(column).filter(|_| column <= side.read()) else {
        return plain("");
    };
    let name =
        |index: usize| isolated(&side.network.parts[index].states[tuple[index].index()].name);
    let names: Vec<String> = parts.clone().map(name).collect();
    let takes_part =
        |index: usize| side.network.parts[index].letters().contains(&side.word[column - 1]);
    let mut class = None;
    if column > 0 && parts.len() == 1 && side.network.parts.len() > 1 {
        class = Some(if takes_part(parts.start) { "moves" } else { "idle" });
    }
    Cell { content: names.join(", "), class }
}

/// Whether any of these `parts` refuses the letter that is blocked.
fn is_to_blame(side: &Side, parts: &Range<usize>) -> bool {
    match side.run.as_ref().map(|run| &run.end) {
        Some(RunEnd::Blocked(Refusal::NoArrow(refusing) | Refusal::Tags(refusing))) => {
            refusing.iter().any(|part| parts.contains(part))
        }
        _ => true,
    }
}
