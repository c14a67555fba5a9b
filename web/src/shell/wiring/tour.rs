//! What the tour's bar is given.

use yew::prelude::*;

use crate::model::PageState;
use crate::panels::tour::TourBar;
use crate::ui::Dispatch;

/// `None` unless a tour is on show.
pub fn bar(state: &PageState, send: &Dispatch) -> Option<Html> {
    let walk = state.tours.walk.as_ref()?;
    let stops = &walk.tour.stops;
    Some(html! {
        <TourBar
            stop={walk.stop}
            stops={stops.len()}
            caption={stops[walk.stop].caption.clone()}
            has_tools={!state.view.presenting && !state.view.embedded}
            send={send.clone()}
        />
    })
}
