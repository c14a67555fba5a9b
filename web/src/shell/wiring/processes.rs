//! What the Processes panel, and the tree of bags, are given.

use yew::prelude::*;

use crate::model::{PageState, ProcessView, Shared};
use crate::panels::processes::{Processes, TreeOfBags};
use crate::ui::Dispatch;

pub fn panel(state: &PageState, send: &Dispatch) -> Html {
    view(state.view.processes, state, send)
}

pub fn view(view: ProcessView, state: &PageState, send: &Dispatch) -> Html {
    let derived = &state.derived;
    let can_mirror_parts = state
        .project
        .network
        .as_ref()
        .is_some_and(|network| network.one_process_per_part() != state.draft().processes);
    html! {
        <Processes
            {view}
            draft={Shared::from(&state.project.draft)}
            bag_fault={derived.analysis.as_ref().and_then(|analysis| analysis.bag_fault.clone())}
            is_specification={derived.specification.is_some()}
            {can_mirror_parts}
            is_lesson={state.taught().is_lesson()}
            numbering={derived.versions.numbering}
            send={send.clone()}
        />
    }
}

/// `None` unless the run is one of bags.
pub fn tree(state: &PageState) -> Option<Html> {
    let (run, scene) = state.shown()?;
    run.timeline.automaton().bags()?;
    Some(html! {
        <div class="card illustration of-bags">
            <TreeOfBags
                draft={Shared::from(&state.project.draft)}
                run={Shared::from(run)}
                active={scene.active()}
            />
        </div>
    })
}
