//! Every finding, a line each.

use yew::prelude::*;

use super::findings::{Checked, Finding, Status};
use super::parts::{mark, offers};
use crate::ui::{Dispatch, Scroller, in_order, text};

#[derive(PartialEq, Properties)]
pub struct ChecksProps {
    /// `None` until the draft has been checked.
    pub checked: Option<Checked>,
    /// Whether checking it has failed or been cancelled.
    pub has_stopped: bool,
    pub send: Dispatch,
}

#[function_component]
pub fn Checks(ChecksProps { checked, has_stopped, send }: &ChecksProps) -> Html {
    let remark = |remark: &'static str| html! { <p class="quiet">{ remark }</p> };
    let body = match checked {
        None if *has_stopped => remark("Not checked."),
        None => remark("Checking…"),
        Some(checked) if checked.draft.states.is_empty() => {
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
    if finding.status == Status::Blocks {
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
