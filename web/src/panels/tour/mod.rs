//! The bar of the tour on show.

use yew::prelude::*;

use crate::model::{Action, Dialog, Touring};
use crate::ui::{Dispatch, icons, text};

#[derive(PartialEq, Properties)]
pub struct TourBarProps {
    pub stop: usize,
    pub stops: usize,
    pub caption: String,
    /// Whether it has the page round it, and so room to offer more than walking.
    pub has_tools: bool,
    pub send: Dispatch,
}

#[function_component]
pub fn TourBar(props: &TourBarProps) -> Html {
    let TourBarProps { stop, stops, ref caption, has_tools, ref send } = *props;
    // At either end a button is dimmed but not disabled, which would drop the keyboard's focus.
    let go = |label, icon, to: usize| {
        let class = if to < stops { "icon" } else { "icon spent" };
        send.button(label, Touring::GoTo(to).into()).icon(icon).class(class).html()
    };
    let list = send.button(&format!("{} of {stops}", stop + 1), Action::Dialog(Some(Dialog::Tour)));
    html! {
        <section class="tour" aria-label="Tour">
            <div class="tools">
                { go("Previous stop", icons::BACK, stop.checked_sub(1).unwrap_or(stops)) }
                { list.class("plain").name(&format!("Stop {} of {stops}: list them", stop + 1)).html() }
                { go("Next stop", icons::FORWARD, stop + 1) }
            </div>
            <p class="told" aria-live="polite">{ text(caption) }</p>
            if has_tools {
                <div class="tools">
                    { send.button("Present the tour", Action::Present(true)).html() }
                    { send.button("Leave the tour", Touring::Leave.into()).icon(icons::CLOSE).html() }
                </div>
            }
        </section>
    }
}
