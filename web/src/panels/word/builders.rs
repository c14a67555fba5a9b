//! The ways to make a word without typing: adding and removing letters, and chance.

use foata_core::{Draft, Letter};
use foata_scene::notation::Names;
use yew::prelude::*;

use crate::browser::host;
use crate::model::{Action, Shared, ShownRun};
use crate::ui::{Button, Dispatch, icons, in_order};

/// Among more letters than this, those that can come next would be hard to find, so they go first.
const SMALL_ALPHABET: usize = 12;

#[derive(PartialEq, Properties)]
pub(super) struct BuildersProps {
    pub draft: Shared<Draft>,
    pub run: Option<Shared<ShownRun>>,
    pub hides_blocking: bool,
    pub offers_random: bool,
    pub send: Dispatch,
}

#[function_component]
pub(super) fn Builders(props: &BuildersProps) -> Html {
    let BuildersProps { run, offers_random, send, .. } = props;
    let has_letters = run.as_ref().is_some_and(|run| !run.timeline.word().is_empty());
    let erase = send.button("Remove the last letter", Action::DropLetter).icon(icons::ERASE);
    let random = Button::new("Random", send.reform(|_| Action::Random(host::random())));
    html! {
        <>
            if let Some(run) = run {
                { palette(props, run) }
            }
            { erase.enabled(has_letters).html() }
            if *offers_random {
                { random.class("plain").enabled(run.is_some()).html() }
            }
        </>
    }
}

fn palette(props: &BuildersProps, run: &ShownRun) -> Html {
    let BuildersProps { draft, hides_blocking, send, .. } = props;
    let is_enabled = |letter: &Letter| *hides_blocking || run.enabled.contains(letter);
    let letters = run.timeline.automaton().alphabet().letters();
    let is_small = draft.letters.len() <= SMALL_ALPHABET;
    let (early, late): (Vec<Letter>, Vec<Letter>) =
        letters.partition(|letter| is_small || is_enabled(letter));
    let key =
        |letter| send.letter_key(&Names::pretty(draft).letter(letter), letter, is_enabled(&letter));
    html! {
        <div class="palette">
            <span class="quiet">{ "Add" }</span>
            <div class="keys">{ in_order(early.into_iter().chain(late).map(key)) }</div>
        </div>
    }
}
