//! The Processes panel: who takes part in which letter, and what follows from that.

mod bags;
mod communication;
mod grid;
mod tree;

use bags::Bags;
use foata_core::{BagFault, Draft};
use grid::{Grid, GridKind};
pub use tree::TreeOfBags;
use yew::prelude::*;

use crate::model::{Action, Edit, ProcessView, Shared};
use crate::ui::{Choice, Dispatch, Select};

#[derive(PartialEq, Properties)]
pub struct ProcessesProps {
    pub view: ProcessView,
    pub draft: Shared<Draft>,
    pub bag_fault: Option<BagFault>,
    /// Whether the draft has passed its checks, so that bags can be looked for.
    pub is_specification: bool,
    /// Whether there are parts, and the processes are not just those.
    pub can_mirror_parts: bool,
    /// A lesson shows one view, and lets no letter change hands.
    pub is_lesson: bool,
    /// The version of what the processes' identifiers stand for.
    pub numbering: u32,
    pub send: Dispatch,
}

#[function_component]
pub fn Processes(props: &ProcessesProps) -> Html {
    let ProcessesProps { view, draft, bag_fault, is_specification, numbering, send, .. } = props;
    let choice = |label: &str, to| Choice {
        label: label.into(),
        is_selected: *view == to,
        action: Action::ProcessView(to),
    };
    let choices = vec![
        choice("Letters", ProcessView::Letters),
        choice("Independence", ProcessView::Independence),
        choice("Bags", ProcessView::Bags),
    ];
    let grid = |kind: GridKind| {
        html! { <Grid {kind} draft={draft.clone()} send={send.clone()}/> }
    };
    let body = match view {
        ProcessView::Letters if props.is_lesson => grid(GridKind::FixedMembership),
        ProcessView::Letters => grid(GridKind::Membership),
        ProcessView::Independence => grid(GridKind::Independence { fault: bag_fault.clone() }),
        ProcessView::Bags => html! {
            <Bags
                draft={draft.clone()}
                fault={bag_fault.clone()}
                can_suggest={(!props.is_lesson).then_some(*is_specification)}
                numbering={*numbering}
                send={send.clone()}
            />
        },
    };
    let mirror = send.button("One process per part", Action::Edit(Edit::ProcessPerPart));
    let class = classes!("card", "processes", (*view == ProcessView::Bags).then_some("tall"));
    let name = if props.is_lesson && *view == ProcessView::Bags { "Grouping" } else { "Processes" };
    html! {
        <section {class} aria-label={name}>
            <div class="card-head">
                <h2>{ name }</h2>
                if !props.is_lesson {
                    <div class="lists">
                        <Select name="View of the processes" {choices} send={send.clone()}/>
                    </div>
                }
            </div>
            { body }
            if props.can_mirror_parts && *view == ProcessView::Letters && !props.is_lesson {
                { mirror.class("button mirror").html() }
            }
        </section>
    }
}
