//! Every process against every letter, as in the paper's figure of a run.

use foata_core::{Field, LocalState};
use foata_scene::notation::Names;
use foata_scene::scene::Moment;
use yew::prelude::*;

use crate::model::{Action, Go};
use crate::ui::{self, Props, process_name, span, use_paging};

/// The columns kept on each side of the current letter, and fewer when states are large.
const AROUND: usize = 24;
/// The processes on one page.
const PAGE: usize = 24;
/// A suffix with more letters is shown from its end.
const LETTERS: usize = 32;

/// `local` as it is always written, but for the start of a long suffix.
fn abridged(names: Names, fields: &[Field], local: &LocalState) -> String {
    let mut letters = 0;
    let fitting = local.suffix.steps().rev().take_while(|step| {
        letters += step.size();
        letters <= LETTERS
    });
    let skipped = local.suffix.step_count() - fitting.count();
    if skipped == 0 {
        return names.local(fields, local);
    }
    let steps = local.suffix.steps().skip(skipped);
    let end = if steps.len() > 0 { names.steps(steps) } else { String::new() };
    format!("{}…{end}", names.before_suffix(fields, local))
}

#[function_component]
pub(super) fn History(Props { app }: &Props) -> Html {
    let paging = use_paging(app.draft().processes.len(), PAGE);
    let Some((run, scene)) = app.shown() else { return Html::default() };
    let (timeline, names, step) = (&run.timeline, app.names(), scene.moment.step);
    let automaton = timeline.automaton();
    let held: usize = scene.rows.iter().map(|row| row.local.suffix.letter_count()).sum();
    let around = match (scene.rows.len(), held) {
        (0..=6, 0..=1_500) => AROUND,
        (0..=32, 0..=20_000) => 3,
        _ => 1,
    };
    // In predict mode the later columns would give the answers away.
    let last = if app.project.run.predict { scene.moment.completed() } else { step + around }
        .min(timeline.readable());
    let columns = step.min(last).saturating_sub(around)..=last;
    let globals: Vec<Vec<LocalState>> =
        columns.clone().map(|length| timeline.global_state(length)).collect();
    let letter = |length: usize| length.checked_sub(1).map(|index| timeline.word()[index]);

    let heading = |length: usize| {
        let label = letter(length).map_or("start".into(), |letter| names.letter(letter));
        app.switch(&label, length == step.min(last), Action::Go(Go::To(Moment::after(length))))
    };
    let row = |row: &foata_scene::scene::Row| {
        let cell = |(length, global): (usize, &Vec<LocalState>)| {
            let text = abridged(names, row.fields, &global[row.process.index()]);
            let takes_part = letter(length)
                .is_some_and(|letter| automaton.alphabet().loc(letter).contains(row.process));
            span(if takes_part { "acts" } else { "quiet" }, &text)
        };
        (
            "",
            [process_name(app, row.process)]
                .into_iter()
                .chain(columns.clone().zip(&globals).map(cell))
                .collect(),
        )
    };
    let header = [Html::default()].into_iter().chain(columns.clone().map(heading)).collect();
    let rows = scene.rows[paging.shown.clone()].iter().map(row).collect();
    let table = ui::table("", header, rows);
    html! {
        <>
            { paging.pager("processes") }
            { ui::scroller("history", "History of local states", vec![table]) }
        </>
    }
}
