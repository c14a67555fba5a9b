//! The ways to make a word: typing it, adding and removing letters, and chance.

use foata_core::{Draft, Letter};
use foata_scene::notation::Names;
use yew::prelude::*;

use crate::browser::host;
use crate::model::{Action, Shared, ShownRun};
use crate::ui::{Button, Dispatch, WordField, icons, in_order};

/// Among more letters than this, those that can come next would be hard to find, so they go first.
const SMALL_ALPHABET: usize = 12;

#[derive(PartialEq, Properties)]
pub(super) struct BuildersProps {
    pub draft: Shared<Draft>,
    pub run: Option<Shared<ShownRun>>,
    pub is_invalid: bool,
    pub send: Dispatch,
    pub typed: AttrValue,
}

#[function_component]
pub(super) fn Builders(props: &BuildersProps) -> Html {
    let BuildersProps { draft, run, is_invalid, send, typed } = props;
    let has_letters = run.as_ref().is_some_and(|run| !run.timeline.word().is_empty());
    let erase = send.button("Remove the last letter", Action::DropLetter).icon(icons::ERASE);
    let random = Button::new("Random", send.reform(|_| Action::Random(host::random())));
    html! {
        <div class="builders">
            <WordField {typed} is_invalid={*is_invalid} send={send.clone()}/>
            if let Some(run) = run {
                { palette(draft, run, send) }
            }
            { erase.enabled(has_letters).html() }
            { random.class("plain").enabled(run.is_some()).html() }
        </div>
    }
}

fn palette(draft: &Draft, run: &ShownRun, send: &Dispatch) -> Html {
    let letters = run.timeline.automaton().alphabet().letters();
    let is_small = draft.letters.len() <= SMALL_ALPHABET;
    let (early, late): (Vec<Letter>, Vec<Letter>) =
        letters.partition(|letter| is_small || run.enabled.contains(letter));
    let keys = early.into_iter().chain(late).map(|letter| key(draft, run, letter, send));
    html! {
        <div class="palette">
            <span class="quiet">{ "Add" }</span>
            <div class="keys">{ in_order(keys) }</div>
        </div>
    }
}

fn key(draft: &Draft, run: &ShownRun, letter: Letter, send: &Dispatch) -> Html {
    send.letter_key(&Names::pretty(draft).letter(letter), letter, run.enabled.contains(&letter))
}
