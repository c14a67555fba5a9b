//! The stops of the user's own tour, and of any other that is on show.

use std::rc::Rc;

use foata_formats::tour::{Stop, Tour};
use yew::prelude::*;

use crate::model::{Action, Touring};
use crate::ui::{Dispatch, TextField, Typing, icons, in_order, text};

const ABOUT: &str = "A tour is a list of moments with captions. Press T, or use the File menu, to \
    add whatever is on show. Page Down and Page Up, which a remote sends, go from stop to stop.";

#[derive(PartialEq, Properties)]
pub struct TourStopsProps {
    pub own: Rc<Tour>,
    /// The tour on show, if it is another.
    pub other: Option<Rc<Tour>>,
    pub send: Dispatch,
}

#[function_component]
pub fn TourStops(TourStopsProps { own, other, send }: &TourStopsProps) -> Html {
    let has_stops = !own.stops.is_empty();
    let needing_stops =
        |label, touring: Touring| send.button(label, touring.into()).enabled(has_stops);
    let stops = (0..own.stops.len()).map(|index| own_stop(own, index, send));
    html! {
        <div>
            if let Some(other) = other {
                { on_show(other, send) }
                <h3>{ "Your own tour" }</h3>
            }
            <p class="quiet">{ ABOUT }</p>
            <ol class="stops" aria-label="Your stops">{ in_order(stops) }</ol>
            <div class="actions">
                { send.button("Add this moment", Touring::Collect.into()).html() }
                { needing_stops("Start the tour", Touring::Start(0)).class("button primary").html() }
                { needing_stops("Copy its link", Touring::CopyLink).html() }
                { needing_stops("Clear", Touring::Replace(Rc::default())).html() }
                if other.is_none() {
                    { send.link("See the lecture that comes with Foata", Action::OpenLink("#tour=lecture".into())) }
                }
            </div>
        </div>
    }
}

fn number(index: usize, go: Touring, name: &str, send: &Dispatch) -> Html {
    let number = index + 1;
    let button = send.button(&number.to_string(), go.into());
    button.class("plain number").name(&format!("Go to {name} {number}")).html()
}

fn on_show(tour: &Tour, send: &Dispatch) -> Html {
    let stop = |(index, Stop { caption, .. }): (usize, &Stop)| {
        html! {
            <li>
                { number(index, Touring::GoTo(index), "stop", send) }
                <p>{ text(caption) }</p>
            </li>
        }
    };
    html! {
        <>
            <ol class="stops" aria-label="The tour on show">
                { in_order(tour.stops.iter().enumerate().map(stop)) }
            </ol>
            { send.button("Add these stops to your own tour", Touring::Adopt.into()).html() }
        </>
    }
}

fn own_stop(tour: &Tour, stop: usize, send: &Dispatch) -> Html {
    let place = stop + 1;
    let tool =
        |label: String, icon, touring: Touring| send.button(&label, touring.into()).icon(icon);
    let up =
        tool(format!("Move stop {place} up"), icons::UP, Touring::MoveDown(stop.saturating_sub(1)));
    let down = tool(format!("Move stop {place} down"), icons::DOWN, Touring::MoveDown(stop));
    html! {
        <li>
            { number(stop, Touring::Start(stop), "your stop", send) }
            <TextField
                name={format!("Caption of stop {place}")}
                value={tour.stops[stop].caption.clone()}
                placeholder="A caption"
                typing={Typing::EachKeystroke}
                onvalue={send.reform(move |text| Touring::Caption { stop, text }.into())}
            />
            { up.enabled(stop > 0).html() }
            { down.enabled(place < tour.stops.len()).html() }
            { tool(format!("Remove stop {place}"), icons::CLOSE, Touring::Remove(stop)).single_click().html() }
        </li>
    }
}
