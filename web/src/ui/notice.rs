//! A banner or a toast.

use yew::prelude::*;

use super::dispatch::Dispatch;
use super::element::{in_order, text};
use super::icons;
use crate::model::{Action, Notice, OfferedAction, Tone};

#[derive(PartialEq, Properties)]
pub struct NoticeBoxProps {
    pub notice: Notice,
    pub send: Dispatch,
}

#[function_component]
pub fn NoticeBox(NoticeBoxProps { notice, send }: &NoticeBoxProps) -> Html {
    let (class, role) = match notice.tone {
        Tone::Passing => ("toast", "status"),
        Tone::Info => ("banner", "status"),
        Tone::Warning => ("banner", "alert"),
        Tone::Error => ("banner error", "alert"),
    };
    let details = notice.details.iter().map(|detail| html! { <li>{ text(detail) }</li> });
    let offers = notice
        .offers
        .iter()
        .map(|OfferedAction { label, action }| send.button(label, action.clone()));
    let dismiss = send.button("Dismiss", Action::Dismiss(notice.heading.clone()));
    html! {
        <div {class} {role}>
            <div>
                <p>{ text(&notice.heading) }</p>
                if !notice.details.is_empty() {
                    <ul>{ in_order(details) }</ul>
                }
            </div>
            { for offers.map(|offer| offer.html()) }
            { dismiss.icon(icons::CLOSE).single_click().html() }
        </div>
    }
}
