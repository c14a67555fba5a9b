//! Break it: lower bounds than the paper's, and the search for a run that goes wrong.

use foata_core::{Process, Weakening};
use foata_scene::notation::{count, grouped};
use foata_worker::jobs::Damage;
use foata_worker::{JobError, Outcome};
use yew::prelude::*;

use crate::model::{Action, ShownRun, Task, Work};
use crate::ui::{Choice, Dispatch, Select, Working, text};

pub(super) fn is_on(run: &ShownRun) -> bool {
    run.timeline.automaton().is_weakened()
}

#[derive(Clone, Copy, PartialEq)]
pub(super) struct PapersBounds {
    keep: u32,
    modulus: u32,
}

impl PapersBounds {
    pub fn of(run: &ShownRun) -> Self {
        let k = run.timeline.automaton().k(Process::new(0)).unwrap_or(1);
        Self { keep: 2 * k - 2, modulus: 2 * k }
    }
}

#[derive(PartialEq, Properties)]
pub(super) struct ExperimentProps {
    pub papers: PapersBounds,
    pub weakening: Weakening,
    pub search: Task<Damage>,
    pub send: Dispatch,
}

#[function_component]
pub(super) fn Experiment(props: &ExperimentProps) -> Html {
    let ExperimentProps { papers, weakening, ref search, ref send } = *props;
    let find = send.button("Find a run that goes wrong", Action::Start(Work::FindBreakage));
    let outcome = search.outcome.as_deref().map(describe).unwrap_or_default();
    html! {
        <div class="experiment">
            <b>{ "Experiment" }</b>
            <Select name="Letters kept" choices={keeps(papers, weakening)} send={send.clone()}/>
            <Select name="Modulus" choices={moduli(papers, weakening)} send={send.clone()}/>
            if let Some(progress) = search.running {
                <Working
                    doing={count(progress.states, "state")}
                    stop={Action::Cancel(search.lane)}
                    send={send.clone()}
                />
            } else {
                { find.html() }
            }
            <span role="status">
                <span>{ text(&outcome) }</span>
            </span>
        </div>
    }
}

fn keeps(papers: PapersBounds, now: Weakening) -> Vec<Choice> {
    let choice = |keep: u32| Choice {
        label: format!("keep {keep}{}", if keep == papers.keep { " = 2k − 2" } else { "" }),
        is_selected: now.keep.unwrap_or(papers.keep) == keep,
        action: Action::Weaken(Weakening { keep: Some(keep), ..now }),
    };
    (0..=papers.keep).rev().map(choice).collect()
}

fn moduli(papers: PapersBounds, now: Weakening) -> Vec<Choice> {
    let choice = |modulus: u32| Choice {
        label: format!("modulo {modulus}{}", if modulus == papers.modulus { " = 2k" } else { "" }),
        is_selected: now.modulus.unwrap_or(papers.modulus) == modulus,
        action: Action::Weaken(Weakening { modulus: Some(modulus), ..now }),
    };
    (1..=papers.modulus).rev().map(choice).collect()
}

fn describe(outcome: &Outcome<Damage>) -> String {
    match outcome {
        Ok(Damage::None(states)) => format!(
            "This specification happens to survive: nothing goes wrong in any of {} states.",
            grouped(*states)
        ),
        Ok(Damage::WrongVerdict(word)) => {
            format!("A shortest one with a wrong verdict has {}.", count(word.len(), "letter"))
        }
        Ok(Damage::WrongSynchronisation { word, are_verdicts_right }) => {
            let verdicts = if *are_verdicts_right {
                "By luck, no verdict is ever wrong"
            } else {
                "No wrong verdict was found"
            };
            format!("A shortest one has {}. {verdicts}.", count(word.len(), "letter"))
        }
        Err(JobError::Stopped { progress, .. }) => format!(
            "Stopped at {} states with nothing found, which proves nothing.",
            grouped(progress.states)
        ),
        Err(JobError::Failed(why)) => format!("The search failed: {why}."),
    }
}
