//! What the checks, and the obstacles to a run, are given.

use foata_worker::words::Verdict;
use yew::prelude::*;

use crate::model::{PageState, ProcessView, Shared};
use crate::panels::checks::{Checked, CheckedParts, Checks, Obstacles, TestResults};
use crate::ui::Dispatch;

pub fn panel(state: &PageState, send: &Dispatch) -> Html {
    html! {
        <Checks
            checked={checked(state)}
            checking={state.jobs.analysis()}
            shows_progress={state.is_trying()}
            send={send.clone()}
        />
    }
}

pub fn obstacles(state: &PageState, send: &Dispatch) -> Html {
    html! {
        <Obstacles
            states={state.draft().states.len()}
            has_parts={state.project.network.is_some()}
            checked={checked(state)}
            checking={state.jobs.analysis()}
            progress={state.derived.run_progress()}
            is_paused={state.derived.is_paused}
            send={send.clone()}
        />
    }
}

fn checked(state: &PageState) -> Option<Checked> {
    let build_error = match state.derived.automaton {
        // The parts can be run as drawn whatever the options say.
        Some(Err(error)) if !state.is_trying() => Some(error),
        _ => None,
    };
    let parts = parts(state);
    let analysis = match &parts {
        Some(CheckedParts { product: Err(_), .. }) => Shared::new(Default::default()),
        _ => Shared::from(state.derived.analysis.as_ref()?),
    };
    Some(Checked {
        draft: Shared::from(&state.derived.dfa),
        analysis,
        parts,
        is_beside_parts: state.is_trying(),
        taught: state.taught(),
        independence: state.derived.independence,
        recipe: state.project.run.recipe(),
        build_error,
        spotlight: state.view.spotlight,
        is_grid_shown: state.view.processes == ProcessView::Letters,
        tests: test_results(state),
    })
}

fn parts(state: &PageState) -> Option<CheckedParts> {
    let network = Shared::from(state.project.network.as_ref()?);
    let product = state.derived.product.as_ref()?.as_ref();
    Some(CheckedParts { network, product: product.map(Shared::from).map_err(|error| *error) })
}

fn test_results(state: &PageState) -> TestResults {
    let words = &state.project.words;
    // The words to accept come first.
    let is_wrong = |index, verdict: &Verdict| *verdict != Verdict::of(index < words.accept.len());
    let wrong = state.derived.verdicts.as_ref().map(|verdicts| {
        verdicts.iter().enumerate().filter(|&(index, verdict)| is_wrong(index, verdict)).count()
    });
    TestResults {
        total: words.accept.len() + words.reject.len(),
        wrong,
        has_stopped: state.jobs.test_words().has_stopped(),
    }
}
