//! Every finding, a line each.

use yew::prelude::*;

use super::findings::{Checked, Finding, Status};
use super::parts::{mark, multiplying, offers};
use crate::model::Task;
use crate::ui::{Dispatch, Scroller, in_order, text};

#[derive(PartialEq, Properties)]
pub struct ChecksProps {
    /// `None` until the draft has been checked.
    pub checked: Option<Checked>,
    pub checking: Task<()>,
    /// Whether the checks of a product are awaited on the Parts tab, where only this panel says so.
    pub shows_progress: bool,
    pub send: Dispatch,
}

#[function_component]
pub fn Checks(props: &ChecksProps) -> Html {
    let ChecksProps { checked, checking, shows_progress, send } = props;
    let remark = |remark: &'static str| html! { <p class="quiet">{ remark }</p> };
    let body = match checked {
        None if *shows_progress => multiplying(checking, send),
        None if checking.has_stopped() => remark("Not checked."),
        None => remark("Checking…"),
        Some(checked) if checked.draft.states.is_empty() && checked.parts.is_none() => {
            remark("The checks start with the first state.")
        }
        Some(checked) => {
            let lines = checked.findings().into_iter().map(|each| line(each, checked, send));
            html! { <ul>{ in_order(lines) }</ul> }
        }
    };
    html! {
        <section class="card checks" aria-label="Checks">
            <Scroller name="Results of the checks">{ body }</Scroller>
        </section>
    }
}

fn line(mut finding: Finding, checked: &Checked, send: &Dispatch) -> Html {
    // What blocks the run is spelt out, with its repairs, where the run would be.
    if finding.status == Status::Blocks && !checked.is_beside_parts && !checked.taught.is_lesson() {
        finding.detail.clear();
        finding.offers.clear();
    }
    let title = match finding.term {
        Some(term) => send.term(&finding.title, term),
        None => html! { <span>{ text(&finding.title) }</span> },
    };
    html! {
        <li>
            { mark(finding.status) }
            <b>{ title }</b>
            <span class="detail">
                <span>{ text(&finding.detail) }</span>
                { in_order(offers(finding.offers, checked, send)) }
            </span>
        </li>
    }
}
