//! What the panels of the Parts tab are given.

use foata_core::DeadEndKind;
use foata_formats::exercise::{Exercise, Task};
use yew::prelude::*;

use super::editor;
use crate::model::{Action, Menu, PageState, Shared};
use crate::panels::editor::{Framing, PartsBoard, ReferencePicture, TrialMoment};
use crate::panels::exercise::ExerciseCard;
use crate::panels::trial::{Agreement, TrialPanel};
use crate::ui::{Dispatch, icons};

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
            width={main_width(state)}
            agreement={exercise.map(|it| agreement(it, state, send)).unwrap_or_default()}
            send={send.clone()}
        />
    }
}

/// Roughly what the styles give the main column.
fn main_width(state: &PageState) -> f64 {
    const ONE_COLUMN_BELOW: f64 = 900.0;
    const SLIDE: f64 = 780.0;
    const SHARE: f64 = 0.66;
    const SHARE_IN_LESSON: f64 = 0.5;
    let width = state.view.window.width;
    if width < ONE_COLUMN_BELOW {
        return width;
    }
    match (state.view.presenting, state.taught().is_lesson()) {
        (false, false) => width * SHARE,
        (false, true) => width * SHARE_IN_LESSON,
        (true, false) => SLIDE,
        (true, true) => SLIDE * SHARE_IN_LESSON,
    }
}

fn agreement(exercise: &Exercise, state: &PageState, send: &Dispatch) -> Html {
    html! {
        <Agreement
            key={state.document.number}
            task={state.jobs.comparison()}
            is_running_it={state.counterexample.is_some()}
            has_a_choice={exercise.task == Task::Distribute && state.derived.has_a_choice()}
            send={send.clone()}
        />
    }
}

/// `None` if the project answers no exercise.
pub fn exercise(state: &PageState, send: &Dispatch) -> Option<Html> {
    let exercise = Shared::from(state.project.exercise.as_ref()?);
    let reference = reference(state, send);
    let is_menu_open = state.view.menu == Some(Menu::Exercise);
    Some(html! { <ExerciseCard {exercise} {reference} {is_menu_open} send={send.clone()}/> })
}

/// Nothing, unless the project answers an exercise whose reference is shown.
pub fn reference(state: &PageState, send: &Dispatch) -> Html {
    if !state.project.exercise.as_ref().is_some_and(|it| it.task == Task::Distribute) {
        return Html::default();
    }
    let moment = TrialMoment { trial: state.trial(), step: state.trial_step() };
    let is_maximised = state.view.maximised;
    let resize = if is_maximised {
        send.button("Back to the parts", Action::Maximise(false)).icon(icons::SHRINK)
    } else {
        send.button("Enlarge the reference", Action::Maximise(true)).icon(icons::GROW)
    };
    let class = classes!("card", "reference", is_maximised.then_some("maximised"));
    html! {
        <section {class} aria-label="Reference">
            <div class="card-head">
                <h2>{ "Reference" }</h2>
                { resize.html() }
            </div>
            <ReferencePicture parts={state.derived.reference.clone()} {moment}/>
        </section>
    }
}
