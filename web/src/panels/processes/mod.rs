//! The Processes panel: who takes part in which letter, and what follows from that.

mod bags;
mod communication;
mod grid;

use bags::Bags;
use foata_core::{BagFault, Draft};
use grid::{Grid, GridKind};
use yew::prelude::*;

use crate::model::{Action, Edit, ProcessView, Shared};
use crate::ui::Dispatch;

#[derive(PartialEq, Properties)]
pub struct ProcessesProps {
    pub view: ProcessView,
    pub draft: Shared<Draft>,
    pub bag_fault: Option<BagFault>,
    /// Whether the draft has passed its checks, so that bags can be looked for.
    pub is_specification: bool,
    /// Whether there are parts, and the processes are not just those.
    pub can_mirror_parts: bool,
    /// The version of what the processes' identifiers stand for.
    pub numbering: u32,
    pub send: Dispatch,
}

#[function_component]
pub fn Processes(props: &ProcessesProps) -> Html {
    let ProcessesProps { view, draft, bag_fault, is_specification, numbering, send, .. } = props;
    let switch =
        |label, to| send.switch(label, Action::ProcessView(to)).pressed(*view == to).html();
    let grid = |kind: GridKind| {
        html! { <Grid {kind} draft={draft.clone()} send={send.clone()}/> }
    };
    let body = match view {
        ProcessView::Letters => grid(GridKind::Membership),
        ProcessView::Independence => grid(GridKind::Independence { fault: bag_fault.clone() }),
        ProcessView::Bags => html! {
            <Bags
                draft={draft.clone()}
                fault={bag_fault.clone()}
                can_suggest={*is_specification}
                numbering={*numbering}
                send={send.clone()}
            />
        },
    };
    let mirror = send.button("One process per part", Action::Edit(Edit::ProcessPerPart));
    let class = classes!("card", "processes", (*view == ProcessView::Bags).then_some("tall"));
    html! {
        <section {class} aria-label="Processes">
            <div class="card-head">
                <h2>{ "Processes" }</h2>
                <div class="switches">
                    { switch("Letters", ProcessView::Letters) }
                    { switch("Independence", ProcessView::Independence) }
                    { switch("Bags", ProcessView::Bags) }
                </div>
            </div>
            if props.can_mirror_parts && *view == ProcessView::Letters {
                { mirror.class("button mirror").html() }
            }
            { body }
        </section>
    }
}
