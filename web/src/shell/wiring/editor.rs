//! What the Specification panel, and its inset in a presentation, show of the page's state.

use foata_core::Phase;
use foata_scene::dining;
use yew::prelude::*;

use crate::model::{MAX_TRIAL_LETTERS, Menu, PageState, Shared, Spotlight, Tab};
use crate::panels::editor::{
    Editor, Framing, HighlightSources, Inset, PartsOnShow, RunOnShow, Subject, TrialMoment,
    spotlight_on,
};
use crate::ui::Dispatch;

pub fn panel(state: &PageState, send: &Dispatch) -> Html {
    let framing = Framing { layouts: state.layouts, is_maximised: state.view.maximised };
    html! {
        <Editor
            subject={subject(state)}
            selection={state.selection.clone()}
            clipboard={state.clipboard.clone()}
            numbering={state.derived.versions.numbering}
            {framing}
            can_undo={state.can_undo()}
            can_redo={state.can_redo()}
            is_menu_open={state.view.menu == Some(Menu::Specification)}
            is_lesson={state.taught().is_lesson()}
            send={send.clone()}
        />
    }
}

pub fn picture(state: &PageState) -> Html {
    html! { <Inset subject={subject(state)} is_small=false/> }
}

pub fn small_picture(state: &PageState) -> Html {
    html! { <Inset subject={subject(state)} is_small=true/> }
}

/// Whether lighting the run would answer what Predict is asking, or is about to.
fn would_give_away(state: &PageState) -> bool {
    let is_before_expand = state.moment().phase == Phase::Synchronise;
    state.quiz.asked_moment().is_some() || state.project.run.predict && is_before_expand
}

pub(super) fn subject(state: &PageState) -> Subject {
    let run = state.shown().map(|(run, scene)| RunOnShow { run: run.into(), scene: scene.into() });
    let has_stage = state.view.tab != Tab::Automaton && !state.is_trying();
    let is_lit = has_stage && state.has_run_to_show() && !would_give_away(state);
    let highlight_sources = HighlightSources {
        analysis: state.derived.analysis.as_ref().map(Shared::from),
        spotlight: state.view.spotlight.or_else(|| unasked_spotlight(state)),
        run: if is_lit { run.clone() } else { None },
    };
    Subject {
        drawing: state.drawing().clone(),
        parts: parts(state),
        is_beside_parts: state.is_trying(),
        letters: Shared::from(&state.project.draft),
        past_limit: state.derived.past_drawing_limit,
        has_philosophers: state.has_philosophers(),
        has_signs: dining::has_signs(&state.telling_names()),
        wanted_view: state.view.spec,
        highlight_sources,
        run,
    }
}

fn parts(state: &PageState) -> Option<PartsOnShow> {
    let network = Shared::from(state.project.network.as_ref()?);
    let step = match state.shown() {
        _ if state.is_trying() => Some(state.trial_step()),
        _ if would_give_away(state) => None,
        Some((_, scene)) if state.view.tab != Tab::Automaton => Some(scene.moment.completed()),
        _ => None,
    };
    Some(PartsOnShow {
        drawn: state.derived.parts.clone(),
        network,
        product: state.derived.product().map(Shared::from),
        moment: step
            .filter(|&step| step <= MAX_TRIAL_LETTERS)
            .map(|step| TrialMoment { trial: state.trial(), step }),
    })
}

/// What stands in the automaton's way is lit without being asked for.
fn unasked_spotlight(state: &PageState) -> Option<Spotlight> {
    if state.is_trying() {
        return None;
    }
    let Some(Err(error)) = &state.derived.automaton else { return None };
    spotlight_on(error, state.derived.analysis.as_ref()?)
}
