//! The buttons that move through a run.

use foata_core::{ConstructionKind, Phase, Timeline};
use foata_scene::scene::Moment;
use yew::prelude::*;

use super::{Showing, WordPanelProps};
use crate::model::lessons::Topic;
use crate::model::{Action, Go};
use crate::ui::{icon, icons};

pub(super) struct Transport<'a> {
    props: &'a WordPanelProps,
    timeline: Option<&'a Timeline>,
}

impl<'a> Transport<'a> {
    pub(super) fn of(props: &'a WordPanelProps) -> Self {
        Self { props, timeline: props.run.as_ref().map(|run| &run.timeline) }
    }

    /// The last moment that the run is admitted to have.
    fn last(&self) -> Option<Moment> {
        let timeline = self.timeline?;
        let as_typed = Moment::after(timeline.word().len());
        Some(if self.props.hides_blocking { as_typed } else { Moment::last(timeline) })
    }

    pub(super) fn buttons(&self) -> Html {
        let WordPanelProps { moment, is_playing, taught, options, send, .. } = self.props;
        let has_run = self.timeline.is_some();
        let can_go_back = *moment > Moment::default();
        let can_go_on = self.last().is_some_and(|last| *moment < last);
        // At either end a button is dimmed but not disabled, which would drop the keyboard's focus.
        let go = |label: &str, icon, go, is_possible: bool| {
            let class = if is_possible { "icon" } else { "icon spent" };
            send.button(label, Action::Go(go)).icon(icon).class(class).enabled(has_run).html()
        };
        let unit = if taught.has(Topic::Phases) { "phase" } else { "letter" };
        let next = send
            .button("", Action::Go(Go::NextPhase))
            .class(if can_go_on { "button primary next" } else { "button next" })
            .name(&format!("Next {unit}"))
            .content(html! { <>{ "Next" }{ icon(icons::FORWARD) }</> });
        let play = if *is_playing {
            send.button("Pause", Action::Play(false)).icon(icons::PAUSE)
        } else {
            send.button("Play", Action::Play(true)).icon(icons::PLAY)
        };
        let goes_by_letters =
            !taught.is_lesson() && *options != Showing::OnRequest { is_open: false };
        html! {
            <div class={classes!("transport", has_run.then_some("running"))}>
                { go("Go to the start", icons::START, Go::Start, can_go_back) }
                if goes_by_letters {
                    { go("Previous letter", icons::BACK_TWICE, Go::PreviousLetter, can_go_back) }
                }
                { go(&format!("Previous {unit}"), icons::BACK, Go::PreviousPhase, can_go_back) }
                { next.enabled(has_run).html() }
                if goes_by_letters {
                    { go("Next letter", icons::FORWARD_TWICE, Go::NextLetter, can_go_on) }
                }
                { go("Go to the end", icons::END, Go::End, can_go_on) }
                { play.class("icon play").enabled(can_go_back || can_go_on).html() }
            </div>
        }
    }

    pub(super) fn phases(&self) -> Html {
        let WordPanelProps { moment: now, is_finale, send, .. } = self.props;
        let construction = self.timeline.map(|it| it.automaton().recipe().construction);
        let never_cuts = construction.is_some_and(ConstructionKind::keeps_whole_views);
        let pill = |label, phase| {
            let moment = Moment { step: now.step.max(1), phase };
            send.button(label, Action::Go(Go::To(moment)))
                .class("phase")
                .pressed(moment == *now && !is_finale)
                .enabled(self.last().is_some_and(|last| moment <= last))
                .html()
        };
        html! {
            <div class="phases">
                { pill("1 Synchronise", Phase::Synchronise) }
                { pill("2 Expand", Phase::Expand) }
                { pill(if never_cuts { "3 Done" } else { "3 Cut" }, Phase::Cut) }
            </div>
        }
    }
}
