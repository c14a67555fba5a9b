//! The buttons that move through a run.

use foata_core::{Phase, Timeline};
use foata_scene::scene::Moment;
use yew::prelude::*;

use crate::model::{Action, Go};
use crate::ui::{Choice, Dispatch, Select, icons};

/// Each with its milliseconds per phase.
const SPEEDS: [(&str, u32); 5] =
    [("½×", 2400), ("1×", 1200), ("2×", 600), ("4×", 300), ("12×", 100)];

#[derive(Clone, Copy, PartialEq)]
pub struct Playback {
    pub is_playing: bool,
    /// Milliseconds per phase.
    pub speed: u32,
}

pub(super) fn buttons(
    timeline: Option<&Timeline>,
    now: Moment,
    playback: Playback,
    send: &Dispatch,
) -> Html {
    let can_go_back = now > Moment::default();
    let can_go_on = timeline.is_some_and(|timeline| now < Moment::last(timeline));
    // At either end a button is dimmed but not disabled, which would drop the keyboard's focus.
    let go = |label, icon, go, is_possible: bool| {
        let class = if is_possible { "icon" } else { "icon spent" };
        let button = send.button(label, Action::Go(go)).icon(icon);
        button.class(class).enabled(timeline.is_some()).html()
    };
    let play = if playback.is_playing {
        send.button("Pause", Action::Play(false)).icon(icons::PAUSE)
    } else {
        send.button("Play", Action::Play(true)).icon(icons::PLAY)
    };
    let speeds = SPEEDS.map(|(label, speed)| Choice {
        label: label.to_owned(),
        is_selected: playback.speed == speed,
        action: Action::Speed(speed),
    });
    html! {
        <div class={classes!("transport", timeline.is_some().then_some("running"))}>
            { go("Go to the start", icons::START, Go::Start, can_go_back) }
            { go("Previous letter", icons::BACK_TWICE, Go::PreviousLetter, can_go_back) }
            { go("Previous phase", icons::BACK, Go::PreviousPhase, can_go_back) }
            { play.class("icon play").enabled(can_go_back || can_go_on).html() }
            { go("Next phase", icons::FORWARD, Go::NextPhase, can_go_on) }
            { go("Next letter", icons::FORWARD_TWICE, Go::NextLetter, can_go_on) }
            { go("Go to the end", icons::END, Go::End, can_go_on) }
            <Select name="Speed" choices={Vec::from(speeds)} send={send.clone()}/>
        </div>
    }
}

pub(super) fn phases(
    timeline: Option<&Timeline>,
    now: Moment,
    is_finale: bool,
    send: &Dispatch,
) -> Html {
    let pill = |label, phase| {
        let moment = Moment { step: now.step.max(1), phase };
        let exists = timeline.is_some_and(|timeline| moment.within(timeline) == moment);
        send.button(label, Action::Go(Go::To(moment)))
            .class("phase")
            .pressed(moment == now && !is_finale)
            .enabled(exists)
            .html()
    };
    html! {
        <div class="phases">
            { pill("1 Synchronise", Phase::Synchronise) }
            { pill("2 Expand", Phase::Expand) }
            { pill("3 Cut", Phase::Cut) }
        </div>
    }
}
