//! What the word's panel, and the choice of construction, are given.

use std::rc::Rc;

use foata_core::{Automaton, ConstructionKind, Process, Weakening};
use foata_scene::explain;
use yew::prelude::*;

use crate::model::lessons::Picture;
use crate::model::{PageState, Shared};
use crate::panels::word::{MoreOptions, Options, Showing, WordPanel};
use crate::ui::Dispatch;

pub fn panel(state: &PageState, send: &Dispatch) -> Html {
    let view = &state.view;
    let run = &state.project.run;
    let (keys, options) = match state.lesson_page() {
        Some(page) if page.shows(Picture::Keys) => (Showing::Always, Showing::Never),
        Some(_) => (Showing::Never, Showing::Never),
        None if view.embedded => (Showing::Never, Showing::Never),
        None => (
            Showing::OnRequest { is_open: view.shows_letters },
            Showing::OnRequest { is_open: view.shows_options },
        ),
    };
    let construction = run.recipe().construction;
    let is_named = construction != ConstructionKind::default() && !view.presenting;
    let construction = is_named.then(|| explain::construction_label(construction, None));
    let is_refusing = state.shown().is_some_and(|(_, scene)| scene.blocked().is_some());
    let lists = html! { <>{ self::options(state, send) }{ more_options(state, send) }</> };
    let typed: Rc<str> = run.word.as_str().into();
    html! {
        <WordPanel
            moment={state.quiz.asked_moment().unwrap_or(state.moment())}
            is_finale={run.finale}
            is_playing={view.playing}
            hides_blocking={run.predict && !is_refusing}
            taught={state.taught()}
            draft={Shared::from(&state.project.draft)}
            run={if state.has_run_to_show() { state.derived.run.as_ref().map(Shared::from) } else { None }}
            error={state.derived.word_error.clone()}
            {keys}
            {options}
            {construction}
            {lists}
            send={send.clone()}
            {typed}
        />
    }
}

pub fn options(state: &PageState, send: &Dispatch) -> Html {
    let least_k = state.derived.analysis.as_ref().and_then(|analysis| analysis.least_k());
    let recipe = state.project.run.recipe();
    let modulus = state.derived.automaton().and_then(|it| it.modulus(Process::new(0)));
    html! { <Options {recipe} {least_k} {modulus} send={send.clone()}/> }
}

fn more_options(state: &PageState, send: &Dispatch) -> Html {
    html! {
        <MoreOptions
            speed={state.view.speed}
            is_comparing={state.derived.has_two_cuts().then_some(state.view.compare)}
            toggled_experiment={state.derived.automaton().and_then(|it| toggled_experiment(it))}
            send={send.clone()}
        />
    }
}

/// An experiment starts at the paper's bounds.
fn toggled_experiment(automaton: &Automaton) -> Option<Weakening> {
    if automaton.is_weakened() {
        return Some(Weakening::default());
    }
    let keep = Some(automaton.keep(Process::new(0)) as u32);
    automaton.can_weaken().then_some(Weakening { keep, modulus: None })
}
