//! The first card: the smallest verified automaton that any method finds.

use foata_core::whole::{Attempt, Source};
use foata_scene::explain;
use foata_scene::notation::Names;
use foata_worker::jobs::Method;
use yew::prelude::*;

use super::job::Search;
use super::shrinking::shrinking;
use super::small::{Setting, small_automaton};
use crate::model::{Action, Synthesised, Task, Work};
use crate::ui::{Button, Dispatch, Working, icon, icons, in_order, text};

const SYNTHESISE: Search = Search { work: Work::Synthesise, label: "Synthesise", doing: shrinking };
const NOTHING: &str = "There is such an automaton, but no method has found it within the budget. \
    A larger budget or a small k may help, and both are chosen below.";
const EMPTY: &str = "The DFA accepts no word, as no accepting state can be reached. \
    Its automaton will reject everything.";

#[derive(PartialEq, Properties)]
pub struct SynthesisProps {
    pub task: Task<Synthesised>,
    pub trying: Option<Source>,
    pub attempts: Vec<Attempt>,
    pub setting: Setting,
    pub is_language_empty: bool,
    /// What switches to the whole language, if only the k-fair traces are meant.
    pub unrestricted: Action,
    pub send: Dispatch,
}

#[function_component]
pub fn SynthesisCard(props: &SynthesisProps) -> Html {
    let SynthesisProps { task, trying, setting, unrestricted, send, .. } = props;
    let language = explain::language(setting.restriction);
    let whole_language = {
        let send = send.clone();
        let unrestricted = unrestricted.clone();
        let onclick = Callback::from(move |_| {
            send.emit(unrestricted.clone());
            send.emit(Action::Start(Work::Synthesise));
        });
        Button::new("Synthesise for the whole language", onclick)
    };
    let body = match (task.reply(), task.running.zip(*trying)) {
        (Some(Some((source, small))), _) => {
            small_automaton(small, Method::Synthesis, &explain::provenance(*source), setting, send)
        }
        (Some(None), _) => html! {
            <>
                <p role="alert">
                    { NOTHING }
                    if setting.restriction.is_some() {
                        { " Keeping track of fairness takes many states, so the whole language \
                           often has a far smaller automaton." }
                    }
                </p>
                <div class="actions">
                    if setting.restriction.is_some() {
                        { whole_language.class("button primary").html() }
                    }
                    { SYNTHESISE.secondary(task, send) }
                </div>
            </>
        },
        (None, Some((progress, source))) => {
            let doing = format!("{}: {}", explain::source_label(source), shrinking(progress));
            html! { <Working {doing} stop={Action::Cancel(task.lane)} send={send.clone()}/> }
        }
        (None, None) => html! {
            <>
                <p class="quiet">
                    { "Tries the projections and each construction, shrinks what they give \
                       without changing what is blocked, verifies it, and draws the smallest." }
                </p>
                { SYNTHESISE.html(task, send) }
            </>
        },
    };
    html! {
        <section class="card wide synthesis" aria-label="Synthesis">
            <div class="card-head">
                <h2>
                    { "A small " }
                    { send.term("asynchronous automaton", "asynchronous automaton") }
                    { format!(" for {language}") }
                </h2>
                if setting.restriction.is_some() {
                    { send.link("Use the whole language", unrestricted.clone()) }
                }
            </div>
            if props.is_language_empty {
                <p class="marks note">{ icon(icons::WARN) }{ EMPTY }</p>
            }
            { body }
            { attempts(props) }
        </section>
    }
}

fn attempts(SynthesisProps { task, attempts, setting, .. }: &SynthesisProps) -> Html {
    if attempts.is_empty() {
        return Html::default();
    }
    let names = Names::pretty(&setting.draft);
    let best = task.reply().and_then(Option::as_ref).map(|(source, _)| *source);
    let item = |Attempt { source, outcome, .. }: &Attempt| {
        html! {
            <li class={(Some(*source) == best).then_some("best")}>
                <b>{ explain::source_label(*source) }</b>
                { text(&explain::attempt_outcome(names, outcome)) }
            </li>
        }
    };
    let items = in_order(attempts.iter().map(item));
    html! {
        <div class="attempts">
            <p>{ "What each method gave, once it was shrunk:" }</p>
            <ul aria-label="What was tried">{ items }</ul>
        </div>
    }
}
