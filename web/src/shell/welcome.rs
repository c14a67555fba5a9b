//! What the page is for, said to someone who has come without a link.

use yew::prelude::*;

use crate::model::{Action, Tab};
use crate::ui::{Dispatch, icons};

pub(super) fn welcome(send: &Dispatch) -> Html {
    html! {
        <section class="welcome" aria-label="What this is">
            <div>
                <h2>{ "One DFA, run by processes that each see only their own letters." }</h2>
                <p>
                    { "Press " }<b>{ "Next" }</b>
                    { " to watch them meet, pool what they know, and forget what is old: \
                       Zielonka’s theorem at work." }
                </p>
            </div>
            <div class="actions">
                { send.button("Learn it from the start", Action::Tab(Tab::Learn)).html() }
                { send.button("Draw your own", Action::New).html() }
                { send.button("Hide this", Action::Welcome(false)).icon(icons::CLOSE).html() }
            </div>
        </section>
    }
}
