//! The cards of the Automaton tab, and what each is given.

use std::rc::Rc;

use foata_core::{Analysis, Automaton, ConstructionKind};
use foata_worker::Limit;
use yew::prelude::*;

use super::{checks, word};
use crate::model::{Action, PageState, Shared};
use crate::panels::automaton::{
    Comparison, GlobalGraph, LocalStates, Overview, Plot, Setting, ShrinkingCard, SynthesisCard,
    TestWordsCard, Transitions, Verifying, WaysOutCard,
};
use crate::ui::Dispatch;

pub fn panel(state: &PageState, send: &Dispatch) -> Html {
    let automaton = state.derived.automaton().map(Shared::from);
    let analysis = state.derived.specification.as_ref().map(|it| it.analysis());
    html! {
        <div class="whole">
            if let Some(analysis) = analysis {
                { for_the_language(analysis, state, send) }
            }
            <Overview
                options={word::options(state, send)}
                budget={state.jobs.budget}
                automaton={automaton.clone()}
                is_specified={analysis.is_some()}
                exploration={state.jobs.exploration()}
                stem={state.file_name("")}
                send={send.clone()}
            />
            if let Some(automaton) = &automaton {
                { verifying(automaton, state, send) }
            } else {
                { checks::obstacles(state, send) }
            }
            { test_words(state, send) }
            if automaton.is_some() {
                { searches(state, send) }
            }
            if analysis.is_some() {
                <Plot
                    axis={state.plot_axis()}
                    is_family={state.project.family.is_some()}
                    points={state.jobs.plot_points.clone()}
                    task={state.jobs.plot()}
                    stem={state.file_name("")}
                    send={send.clone()}
                />
            }
        </div>
    }
}

fn setting(state: &PageState) -> Setting {
    Setting {
        draft: Shared::from(&state.derived.dfa),
        restriction: state.derived.restriction,
        typed: state.project.run.word.as_str().into(),
        step: state.project.run.step,
        stem: state.file_name(""),
    }
}

/// The cards that do not depend on the chosen construction.
fn for_the_language(analysis: &Analysis, state: &PageState, send: &Dispatch) -> Html {
    let jobs = &state.jobs;
    let recipe = state.project.run.recipe();
    let unrestricted = match analysis.least_k() {
        Some(_) => recipe.with_k(None),
        None => recipe.with_construction(ConstructionKind::General),
    };
    html! {
        <>
            <SynthesisCard
                task={jobs.synthesis()}
                trying={jobs.trying}
                attempts={jobs.attempts.clone()}
                is_language_empty={analysis.useless.len() == state.derived.dfa.states.len()}
                setting={setting(state)}
                unrestricted={Action::Choose(unrestricted)}
                send={send.clone()}
            />
            <Comparison
                rows={jobs.compared.clone()}
                task={jobs.constructions()}
                least_k={analysis.least_k()}
                restriction={state.derived.restriction}
                suggested_bags={analysis.suggested_bags.clone()}
                budget={jobs.budget}
                send={send.clone()}
            />
        </>
    }
}

fn verifying(automaton: &Shared<Automaton>, state: &PageState, send: &Dispatch) -> Html {
    let jobs = &state.jobs;
    let stopped = jobs.over_budget();
    let lacks_states = stopped.iter().any(|&(_, limit)| limit == Limit::States);
    html! {
        <>
            if !stopped.is_empty() {
                <WaysOutCard
                    automaton={automaton.clone()}
                    search={jobs.ways_out()}
                    sample={jobs.sample()}
                    is_explored={jobs.exploration().reply().is_some()}
                    budget={lacks_states.then_some(jobs.budget)}
                    send={send.clone()}
                />
            }
            <Verifying
                automaton={automaton.clone()}
                task={jobs.verification()}
                send={send.clone()}
            />
        </>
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

fn searches(state: &PageState, send: &Dispatch) -> Html {
    let jobs = &state.jobs;
    let draft = Shared::from(&state.derived.dfa);
    html! {
        <>
            <GlobalGraph
                draft={draft.clone()}
                exploration={jobs.exploration()}
                send={send.clone()}
            />
            <ShrinkingCard
                keeps={jobs.shrinking_keeps}
                task={jobs.shrinking()}
                setting={setting(state)}
                send={send.clone()}
            />
            if jobs.exploration().reply().is_some() {
                <LocalStates
                    draft={draft.clone()}
                    table={jobs.local_states.clone()}
                    send={send.clone()}
                />
                <Transitions {draft} table={jobs.transitions.clone()} send={send.clone()}/>
            }
        </>
    }
}
