//! The line that says whether the word, as far as it has been read, is accepted.

use foata_core::Timeline;
use foata_scene::explain;
use foata_scene::notation::Names;
use foata_scene::scene::Scene;
use yew::prelude::*;

use crate::model::Action;
use crate::ui::{Dispatch, text};

pub(super) fn none() -> Html {
    html! {
        <p class="verdict quiet">{ "There is no verdict until the typed word can be read." }</p>
    }
}

pub(super) fn verdict(names: Names, timeline: &Timeline, scene: &Scene, send: &Dispatch) -> Html {
    let line = explain::verdict_line(names, timeline, scene);
    let class = if line.is_accepted { "accepted" } else { "rejected" };
    let how = if scene.finale { "back" } else { "show how" };
    html! {
        <p class="verdict">
            <span class="quiet">{ text(&line.opening) }</span>
            <b {class}>{ text(&line.outcome) }</b>
            <span class="quiet">{ text(&format!("{} ", line.comparison)) }</span>
            if !line.is_blocked {
                { send.link(how, Action::Finale(!scene.finale)) }
            }
        </p>
    }
}
