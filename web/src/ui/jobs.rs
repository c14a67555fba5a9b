//! Work that is under way, and how to stop it.

use yew::prelude::*;

use super::dispatch::Dispatch;
use super::element::text;
use crate::model::{Action, Task};

#[derive(PartialEq, Properties)]
pub struct WorkingProps {
    pub doing: AttrValue,
    pub stop: Action,
    pub send: Dispatch,
}

#[function_component]
pub fn Working(WorkingProps { doing, stop, send }: &WorkingProps) -> Html {
    html! {
        <div class="busy">
            <span class="spinner"/>
            <span>{ text(doing) }</span>
            { send.button("Cancel", stop.clone()).html() }
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct UnaskedJobProps {
    pub task: Task<()>,
    pub doing: AttrValue,
    /// What it runs, in the plural: "The checks".
    pub subject: AttrValue,
    pub send: Dispatch,
}

/// A job that starts by itself: what it is doing, or why it has stopped and how to start it again.
#[function_component]
pub fn UnaskedJob(UnaskedJobProps { task, doing, subject, send }: &UnaskedJobProps) -> Html {
    if !task.has_stopped() {
        return html! { <Working {doing} stop={Action::Cancel(task.lane)} send={send.clone()}/> };
    }
    let what = match task.error() {
        Some(why) => format!("{subject} could not be run: {why}."),
        None => format!("{subject} were cancelled."),
    };
    html! {
        <div class="actions">
            <span>{ text(&what) }</span>
            { send.button("Run them again", Action::Retry(task.lane)).html() }
        </div>
    }
}
