//! The chosen construction: which automaton it is, and how large.

use foata_core::whole::Progress;
use foata_core::{Automaton, ConstructionKind, Weakening};
use foata_scene::notation::{Names, count, grouped};
use foata_worker::jobs::Explored;
use yew::prelude::*;

use super::counts::{exports, figure, local_figures};
use super::job::Search;
use super::ways_out::stuck_run;
use crate::model::{Action, Shared, Task, Work};
use crate::ui::{Choice, Dispatch, Select};

pub(super) const BUDGETS: [usize; 4] = [10_000, 100_000, 1_000_000, 5_000_000];
const NO_AUTOMATON: &str = "This is about one construction in full, and with these choices there \
    is none. Synthesise does not depend on them, and needs only the diamond property.";
const EXPLORE: Search = Search { work: Work::Explore, label: "Explore", doing: exploring };

#[derive(PartialEq, Properties)]
pub struct OverviewProps {
    /// The lists that choose the automaton.
    pub options: Html,
    pub budget: usize,
    /// `None` if they give none.
    pub automaton: Option<Shared<Automaton>>,
    /// Whether the DFA has passed the checks that every construction needs.
    pub is_specified: bool,
    pub exploration: Task<Explored>,
    /// What exported files' names start with.
    pub stem: String,
    pub send: Dispatch,
}

#[function_component]
pub fn Overview(props: &OverviewProps) -> Html {
    let OverviewProps { options, budget, automaton, is_specified, exploration, stem, send } = props;
    let choices = Vec::from(BUDGETS.map(|each| Choice {
        label: format!("up to {} states", grouped(each)),
        is_selected: each == *budget,
        action: Action::Budget(each),
    }));
    html! {
        <section class="card wide" aria-label="The whole automaton">
            <div class="card-head">
                <h2>{ "The whole automaton" }</h2>
                <div class="lists">
                    { options.clone() }
                    <Select name="Budget" {choices} send={send.clone()}/>
                </div>
            </div>
            if let Some(automaton) = automaton {
                { remarks(automaton, send) }
                if let Some(explored) = exploration.reply() {
                    { counts(automaton, explored, stem, send) }
                } else {
                    { EXPLORE.secondary(exploration, send) }
                }
            } else if *is_specified {
                <p class="quiet">{ NO_AUTOMATON }</p>
            }
        </section>
    }
}

fn exploring(progress: Progress) -> String {
    let states = count(progress.states, "global state");
    format!("{states}, {}…", count(progress.transitions, "transition"))
}

fn remarks(automaton: &Automaton, send: &Dispatch) -> Html {
    const ENDLESS: &str = "This construction has infinitely many states unless the language is \
        finite, so a search will stop at its budget. ";
    const LOWERED: &str = "Experiment: these results are for the automaton with lowered bounds. ";
    let is_fair = automaton.recipe().k.or(automaton.specification().analysis().least_k()).is_some();
    let (label, finite) = if is_fair {
        ("Use the finite one", ConstructionKind::Finite)
    } else {
        ("Use the general one", ConstructionKind::General)
    };
    let finite = automaton.recipe().with_construction(finite);
    html! {
        <>
            if !automaton.recipe().construction.is_finite() {
                <p class="quiet">
                    { ENDLESS }
                    { send.link(label, Action::Choose(finite)) }
                </p>
            }
            if automaton.is_weakened() {
                <p class="experiment">
                    { LOWERED }
                    { send.link("End the experiment", Action::Weaken(Weakening::default())) }
                </p>
            }
        </>
    }
}

fn counts(automaton: &Automaton, explored: &Explored, stem: &str, send: &Dispatch) -> Html {
    let names = Names::pretty(automaton.specification().draft());
    // Without a restriction, the checks tell of every dead end.
    let stuck = automaton.restriction().and(explored.stuck.as_ref());
    html! {
        <>
            <div class="counts">
                { figure(explored.global_states, "global states".into()) }
                { figure(explored.transitions, "transitions".into()) }
                { local_figures(names, &explored.local_states) }
                { exports(stem, send) }
            </div>
            if let Some(word) = stuck {
                { stuck_run(names, word, send) }
            }
        </>
    }
}
