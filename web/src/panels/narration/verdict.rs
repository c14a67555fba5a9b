//! The line that says whether the word, as far as it has been read, is accepted.

use foata_core::{Phase, Timeline};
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
    let is_blocked = scene.report.is_some() && scene.blocked().is_some();
    let length = if is_blocked { timeline.word().len() } else { scene.moment.completed() };
    let when = match timeline.word().get(length) {
        None => "The word is ".into(),
        Some(_) if scene.moment.phase == Phase::Cut => "If the word ended here: ".into(),
        Some(&next) => format!("If the word ended before {}: ", names.mention(&[next])),
    };
    let outcome = if is_blocked {
        "rejected, as a letter is blocked".into()
    } else {
        explain::verdict(names, &scene.verdict)
    };
    let class = if scene.verdict.accepted && !is_blocked { "accepted" } else { "rejected" };
    let of_dfa = format!(" · the DFA {} ", explain::dfa_verdict(names, timeline, length));
    let how = if scene.finale { "back" } else { "show how" };
    html! {
        <p class="verdict">
            <span class="quiet">{ text(&when) }</span>
            <b {class}>{ text(&outcome) }</b>
            <span class="quiet">{ text(&of_dfa) }</span>
            if !is_blocked {
                { send.link(how, Action::Finale(!scene.finale)) }
            }
        </p>
    }
}
