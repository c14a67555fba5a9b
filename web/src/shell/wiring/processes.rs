//! What the Processes panel is given.

use yew::prelude::*;

use crate::model::{PageState, Shared};
use crate::panels::processes::Processes;
use crate::ui::Dispatch;

pub fn panel(state: &PageState, send: &Dispatch) -> Html {
    let derived = &state.derived;
    let can_mirror_parts = state
        .project
        .network
        .as_ref()
        .is_some_and(|network| network.one_process_per_part() != state.draft().processes);
    html! {
        <Processes
            view={state.view.processes}
            draft={Shared::from(&state.project.draft)}
            bag_fault={derived.analysis.as_ref().and_then(|analysis| analysis.bag_fault.clone())}
            is_specification={derived.specification.is_some()}
            {can_mirror_parts}
            numbering={derived.versions.numbering}
            send={send.clone()}
        />
    }
}
