//! A word, run on the parts as they are drawn and on an exercise's reference beside them.

mod agreement;
mod sentences;
mod table;

use std::rc::Rc;

pub use agreement::Agreement;
use foata_core::Letter;
use foata_scene::notation::Names;
use yew::prelude::*;

use crate::model::{Action, Edit, Go, Shared, Trial};
use crate::ui::{Dispatch, Scroller, WordField, icon, icons, in_order, text};

/// Among more letters than this, those that can come next go first.
const SMALL_ALPHABET: usize = 12;

#[derive(PartialEq, Properties)]
pub struct TrialPanelProps {
    pub trial: Shared<Trial>,
    /// The letters that are read, a blocked one included.
    pub step: usize,
    /// How many of the trial's letters the project has.
    pub letters: usize,
    pub typed: Rc<str>,
    /// Why the typed word cannot be read.
    pub error: Option<String>,
    /// Whether the reference shows its states, and not only its verdicts.
    pub is_reference_shown: bool,
    /// Whether every run comes to an end, so that one which cannot go on is no deadlock.
    pub is_finite: bool,
    /// What is said in place of the outcome, before the first letter.
    pub notes: Option<String>,
    /// The pixels that the table has.
    pub width: f64,
    /// What is said of the answer as a whole.
    pub agreement: Html,
    pub send: Dispatch,
}

#[function_component]
pub fn TrialPanel(props: &TrialPanelProps) -> Html {
    let TrialPanelProps { trial, step, error, send, .. } = props;
    let go = |label, icon, go, is_possible| {
        send.button(label, Action::Go(go)).icon(icon).enabled(is_possible).html()
    };
    let erase = send.button("Remove the last letter", Action::DropLetter).icon(icons::ERASE);
    let next = send
        .button("", Action::Go(Go::NextLetter))
        .class("button primary next")
        .content(html! { <>{ "Next" }{ icon(icons::FORWARD) }</> });
    html! {
        <section class="card trial" aria-label="Run as drawn">
            { props.agreement.clone() }
            <div class="trial-word">
                <WordField
                    typed={props.typed.clone()}
                    is_invalid={error.is_some()}
                    send={send.clone()}
                />
                <div class="palette">
                    <span class="quiet">{ "Add" }</span>
                    <div class="keys">{ in_order(keys(props)) }</div>
                </div>
                <div class="tools">
                    { erase.enabled(!trial.own.word.is_empty()).html() }
                    { go("Start", icons::START, Go::Start, *step > 0) }
                    { go("Previous letter", icons::BACK, Go::PreviousLetter, *step > 0) }
                    { next.name("Next letter").enabled(*step < trial.last_step()).html() }
                    { go("End", icons::END, Go::End, *step < trial.last_step()) }
                </div>
            </div>
            <Scroller name="The states after each letter">
                { table::table(props) }
            </Scroller>
            <p class="outcome" aria-live="polite">
                if let Some(error) = error {
                    <span class="complaint">{ text(error) }</span>
                } else {
                    if let Some(notes) = &props.notes {
                        <span>{ text(notes) }</span>
                    } else {
                        <span>{ text(&sentences::outcome(trial, *step, props.is_finite)) }</span>
                    }
                    { listing(props) }
                }
            </p>
        </section>
    }
}

fn keys(TrialPanelProps { trial, letters, send, .. }: &TrialPanelProps) -> Vec<Html> {
    let enabled = trial.own.run.as_ref().map_or(&[][..], |run| &run.enabled);
    let (early, late): (Vec<Letter>, Vec<Letter>) =
        Letter::all(*letters).partition(|it| *letters <= SMALL_ALPHABET || enabled.contains(it));
    let key = |letter| {
        send.letter_key(
            &Names::pretty(&trial.own.over).letter(letter),
            letter,
            enabled.contains(&letter),
        )
    };
    early.into_iter().chain(late).map(key).collect()
}

/// Where tuples are listed as accepting, the one on show can be put on the list or taken off it.
fn listing(TrialPanelProps { trial, step, send, .. }: &TrialPanelProps) -> Html {
    let own = &trial.own;
    let (Some(listed), Some(tuple)) = (&own.network.accepting_together, own.tuple(*step)) else {
        return Html::default();
    };
    if *step > own.read() {
        return Html::default();
    }
    let is_listed = listed.iter().any(|other| other == tuple);
    let label = if is_listed { "Do not accept here" } else { "Accept here" };
    send.link(label, Action::Edit(Edit::ToggleTuple(tuple.to_vec())))
}
