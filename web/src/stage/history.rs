//! Every process against every letter, as in the paper's figure of a run.

use foata_core::{LocalState, Role};
use foata_formats::scene::{Moment, Scene};
use yew::prelude::*;

use crate::model::{Action, Go, Run};
use crate::widgets::{self, App, process_name, span};

/// The columns kept on each side of the current letter, and fewer when states are large.
const AROUND: usize = 24;
/// A longer suffix is shown from its end.
const STEPS: usize = 16;

pub(super) fn table(app: &App, run: &Run, scene: &Scene) -> Html {
    let (timeline, names, step) = (&run.timeline, app.names(), scene.moment.step);
    let automaton = timeline.automaton();
    let is_large =
        scene.rows.len() > 6 || scene.rows.iter().any(|row| row.local.suffix.step_count() > 500);
    let around = if is_large { 3 } else { AROUND };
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
    let row = |row: &foata_formats::scene::Row| {
        let cell = |(length, global): (usize, &Vec<LocalState>)| {
            let local = &global[row.process.index()];
            let text = match local
                .suffix
                .step_count()
                .checked_sub(STEPS)
                .filter(|&skipped| skipped > 0 && row.role == Role::View)
            {
                Some(skipped) => format!("…{}", names.steps(local.suffix.steps().skip(skipped))),
                None => names.local(row.role, local),
            };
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
    widgets::scroller(
        "history",
        "History of local states",
        vec![widgets::table("", header, scene.rows.iter().map(row).collect())],
    )
}
