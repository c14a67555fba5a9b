//! What the word's panel, and the choice of construction, are given.

use std::rc::Rc;

use foata_core::Process;
use yew::prelude::*;

use crate::model::{PageState, Shared};
use crate::panels::word::{Options, Playback, WordPanel};
use crate::ui::Dispatch;

pub fn panel(state: &PageState, send: &Dispatch) -> Html {
    let playback = Playback { is_playing: state.view.playing, speed: state.view.speed };
    let typed: Rc<str> = state.project.run.word.as_str().into();
    html! {
        <WordPanel
            moment={state.moment()}
            is_finale={state.project.run.finale}
            {playback}
            draft={Shared::from(&state.project.draft)}
            run={state.derived.run.as_ref().map(Shared::from)}
            error={state.derived.word_error.clone()}
            options={options(state, send)}
            send={send.clone()}
            {typed}
        />
    }
}

pub fn options(state: &PageState, send: &Dispatch) -> Html {
    let derived = &state.derived;
    let least_k = derived.analysis.as_ref().and_then(|analysis| analysis.least_k());
    let modulus = derived.automaton().and_then(|automaton| automaton.modulus(Process::new(0)));
    html! {
        <Options recipe={state.project.run.recipe()} {least_k} {modulus} send={send.clone()}/>
    }
}
