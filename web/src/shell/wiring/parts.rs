//! What the panels of the Parts tab are given.

use foata_core::{DeadEndKind, Fault};
use foata_formats::exercise::{Exercise, Task};
use yew::prelude::*;

use super::editor;
use crate::model::{Menu, PageState, Shared, WindowSize};
use crate::panels::editor::{Framing, PartsBoard, ReferencePicture, TrialMoment};
use crate::panels::exercise::ExerciseCard;
use crate::panels::trial::{Agreement, TrialPanel};
use crate::ui::Dispatch;

pub fn board(state: &PageState, send: &Dispatch) -> Html {
    html! {
        <PartsBoard
            subject={editor::subject(state)}
            selection={state.selection.clone()}
            selected_in={state.selected_in}
            clipboard={state.clipboard.clone()}
            numbering={state.derived.versions.numbering}
            framing={Framing { layouts: state.layouts, is_maximised: false }}
            enlarged={state.view.enlarged_part}
            can_undo={state.can_undo()}
            can_redo={state.can_redo()}
            menu={state.view.menu}
            send={send.clone()}
        />
    }
}

pub fn trial(state: &PageState, send: &Dispatch) -> Html {
    let exercise = state.project.exercise.as_deref();
    let is_typed = state.counterexample.is_none();
    let stuck = state.derived.analysis.as_ref().and_then(|analysis| analysis.stuck.as_ref());
    let notes = &state.project.notes;
    let shows_notes = state.trial_step() == 0 && exercise.is_none() && !notes.is_empty();
    html! {
        <TrialPanel
            trial={state.trial()}
            step={state.trial_step()}
            letters={state.draft().letters.len()}
            typed={state.tried_text()}
            error={if is_typed { state.tried_word_error() } else { None }}
            is_reference_shown={exercise.is_some_and(|it| it.task == Task::Distribute)}
            is_finite={stuck.is_some_and(|end| end.kind == DeadEndKind::EndOfLanguage)}
            notes={shows_notes.then(|| notes.clone())}
            width={main_width(state.view.window)}
            agreement={exercise.map(|it| agreement(it, state, send)).unwrap_or_default()}
            send={send.clone()}
        />
    }
}

/// Roughly what the styles give the main column.
fn main_width(window: WindowSize) -> f64 {
    const ONE_COLUMN_BELOW: f64 = 900.0;
    const SHARE: f64 = 0.66;
    if window.width < ONE_COLUMN_BELOW { window.width } else { window.width * SHARE }
}

fn agreement(exercise: &Exercise, state: &PageState, send: &Dispatch) -> Html {
    let is_choice =
        |it: &Fault| matches!(it, Fault::Nondeterministic { .. } | Fault::Epsilon { .. });
    let mut faults = state.derived.analysis.iter().flat_map(|analysis| &analysis.faults);
    html! {
        <Agreement
            key={state.document.number}
            task={state.jobs.comparison()}
            is_running_it={state.counterexample.is_some()}
            has_a_choice={exercise.task == Task::Distribute && faults.any(is_choice)}
            send={send.clone()}
        />
    }
}

/// `None` if the project answers no exercise.
pub fn exercise(state: &PageState, send: &Dispatch) -> Option<Html> {
    let exercise = Shared::from(state.project.exercise.as_ref()?);
    let moment = TrialMoment { trial: state.trial(), step: state.trial_step() };
    let picture = html! { <ReferencePicture parts={state.derived.reference.clone()} {moment}/> };
    let is_menu_open = state.view.menu == Some(Menu::Exercise);
    Some(html! { <ExerciseCard {exercise} {picture} {is_menu_open} send={send.clone()}/> })
}
