//! The cards of the Automaton tab, and what each is given.

use std::rc::Rc;

use foata_core::Automaton;
use yew::prelude::*;

use super::{checks, word};
use crate::model::{PageState, Shared};
use crate::panels::automaton::{
    GlobalGraph, LocalStates, Overview, Plot, Shrinking, TestWordsCard, Transitions, Verifying,
};
use crate::ui::Dispatch;

pub fn panel(state: &PageState, send: &Dispatch) -> Html {
    let automaton = state.derived.automaton().map(Shared::from);
    html! {
        <div class="whole">
            <Overview
                options={word::options(state, send)}
                budget={state.jobs.budget}
                automaton={automaton.clone()}
                exploration={state.jobs.exploration()}
                stem={state.file_name("")}
                send={send.clone()}
            />
            if let Some(automaton) = &automaton {
                <Verifying
                    automaton={automaton.clone()}
                    task={state.jobs.verification()}
                    send={send.clone()}
                />
            } else {
                { checks::obstacles(state, send) }
            }
            { test_words(state, send) }
            if let Some(automaton) = automaton {
                { searches(automaton, state, send) }
            }
        </div>
    }
}

fn test_words(state: &PageState, send: &Dispatch) -> Html {
    let derived = &state.derived;
    let is_waiting = derived.verdicts.is_none() && derived.analysis.is_some();
    html! {
        <TestWordsCard
            words={Rc::new(state.project.words.clone())}
            verdicts={derived.verdicts.clone()}
            task={is_waiting.then(|| state.jobs.test_words())}
            send={send.clone()}
        />
    }
}

fn searches(automaton: Shared<Automaton>, state: &PageState, send: &Dispatch) -> Html {
    let jobs = &state.jobs;
    let draft = Shared::from(&state.derived.dfa);
    let has_bags = automaton.bags().is_some();
    html! {
        <>
            <Shrinking
                {automaton}
                task={jobs.shrinking()}
                run={state.derived.run.as_ref().map(Shared::from)}
                step={state.moment().step}
                stem={state.file_name("")}
                send={send.clone()}
            />
            if jobs.exploration().reply().is_some() {
                <LocalStates
                    draft={draft.clone()}
                    table={jobs.local_states.clone()}
                    send={send.clone()}
                />
                <Transitions
                    draft={draft.clone()}
                    table={jobs.transitions.clone()}
                    send={send.clone()}
                />
                <GlobalGraph {draft} exploration={jobs.exploration()} send={send.clone()}/>
            }
            <Plot
                {has_bags}
                points={jobs.plot_points.clone()}
                task={jobs.plot()}
                send={send.clone()}
            />
        </>
    }
}
