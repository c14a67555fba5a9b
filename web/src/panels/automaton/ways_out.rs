//! What to do when a search has met its budget.

use foata_core::whole::Sample;
use foata_core::{Automaton, Letter};
use foata_scene::explain;
use foata_scene::notation::{Names, count, grouped};
use foata_worker::jobs::{TryRandomRuns, WayOut, WaysOut};
use yew::prelude::*;

use super::job::Search;
use super::overview::BUDGETS;
use crate::model::{Action, Shared, Task, Work};
use crate::ui::{Dispatch, Working, icon, icons, in_order, text};

const SAMPLE: Search = Search {
    work: Work::TryRandomRuns,
    label: "Try random runs",
    doing: |progress| {
        format!("{} of {} runs…", grouped(progress.states), grouped(TryRandomRuns::RUNS))
    },
};

#[derive(PartialEq, Properties)]
pub struct WaysOutProps {
    pub automaton: Shared<Automaton>,
    pub search: Task<WaysOut>,
    pub sample: Task<Sample>,
    /// Whether the exploration has ended, and says for itself where a run gets stuck.
    pub is_explored: bool,
    /// `None` if memory has run out, so that a larger one would not help.
    pub budget: Option<usize>,
    pub send: Dispatch,
}

#[function_component]
pub fn WaysOutCard(props: &WaysOutProps) -> Html {
    let WaysOutProps { automaton, search, sample, is_explored, send, .. } = props;
    let names = Names::pretty(automaton.specification().draft());
    let stuck = search.reply().and_then(|found| found.stuck.as_ref());
    html! {
        <section class="card wide" aria-label="What would finish">
            <h2>{ "What would finish?" }</h2>
            if let Some(found) = search.reply() {
                { offers(&found.ways, props) }
            } else if search.running.is_some() {
                <Working
                    doing="Trying smaller automata…"
                    stop={Action::Cancel(search.lane)}
                    send={send.clone()}
                />
            }
            if let (Some(word), false) = (stuck, is_explored) {
                { stuck_run(names, word, send) }
            }
            if let Some(found) = sample.reply() {
                { sampled(names, found, send) }
            } else {
                <div class="job">
                    { SAMPLE.secondary(sample, send) }
                    <span class="quiet">{ "That can find a mistake, but is no proof." }</span>
                </div>
            }
        </section>
    }
}

fn offers(ways: &[WayOut], WaysOutProps { automaton, budget, send, .. }: &WaysOutProps) -> Html {
    let item = |label: &str, action, detail: String| {
        html! {
            <li>{ send.button(label, action).html() }<span>{ detail }</span></li>
        }
    };
    let mut items = Vec::new();
    for WayOut { recipe, restriction, global_states } in ways {
        let mut label = explain::recipe_label(*recipe).to_owned();
        let mut detail = format!("has {}", count(*global_states, "global state"));
        if *restriction == automaton.restriction() {
            detail += ", and the same language";
        } else if let Some(k) = restriction {
            label += &format!(", k = {k}");
            detail += &format!(", and keeps only the {k}-fair runs");
        } else {
            detail += ", and the DFA’s whole language";
        }
        items.push(item(&label, Action::Choose(*recipe), detail));
    }
    let larger = budget.and_then(|budget| BUDGETS.into_iter().find(|&larger| larger > budget));
    if let (Some(larger), true) = (larger, automaton.recipe().construction.is_finite()) {
        let label = format!("Allow {} states", grouped(larger));
        items.push(item(
            &label,
            Action::Budget(larger),
            "may be enough, if the memory lasts".into(),
        ));
    }
    html! {
        <>
            if ways.is_empty() {
                <p>{ "No other choice ends quickly. Synthesise also tries the projections." }</p>
            }
            <ul class="ways">{ in_order(items) }</ul>
        </>
    }
}

/// Tells of a shortest `word` after which a restricted automaton blocks every letter.
pub(super) fn stuck_run(names: Names, word: &[Letter], send: &Dispatch) -> Html {
    let said = match word {
        [] => "Every letter is blocked from the start.".into(),
        _ => {
            format!("A run can get stuck: after {} every letter is blocked. ", names.mention(word))
        }
    };
    html! {
        <p class="marks note">
            { icon(icons::WARN) }
            <span>
                { text(&said) }
                if !word.is_empty() {
                    { send.link("Run it", Action::Load(word.to_vec())) }
                }
            </span>
        </p>
    }
}

fn sampled(names: Names, sample: &Sample, send: &Dispatch) -> Html {
    let Some(word) = &sample.counterexample else {
        let said = format!(
            "It agrees with the DFA throughout {}, of {} in all. That is no proof.",
            count(sample.runs, "random run"),
            count(sample.letters, "letter"),
        );
        return html! { <p role="status">{ said }</p> };
    };
    html! {
        <p class="marks bad" role="status">
            { icon(icons::CLOSE) }
            <span>
                { text(&format!("Not equivalent: it is wrong about {}. ", names.mention(word))) }
                { send.link("Run that word", Action::Load(word.clone())) }
            </span>
        </p>
    }
}
