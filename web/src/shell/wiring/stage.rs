//! What the stage is given.

use yew::prelude::*;

use crate::model::lessons::Picture;
use crate::model::{PageState, Rival, Shared};
use crate::panels::stage::{Diagram, Stage};
use crate::ui::Dispatch;

pub fn panel(state: &PageState, send: &Dispatch) -> Html {
    let Some((run, scene)) = state.shown() else { return Html::default() };
    let view = &state.view;
    let rival = state.derived.rival.as_ref().map(|Rival { scene, .. }| Shared::from(scene));
    let diagram = if view.history {
        Diagram::History
    } else if view.hasse {
        Diagram::Hasse
    } else {
        Diagram::Lanes
    };
    let timeline = &run.timeline;
    let asked_letter = state.quiz.asked_moment().map(|moment| timeline.word()[moment.step - 1]);
    let asked = asked_letter.map(|letter| timeline.automaton().alphabet().loc(letter));
    html! {
        <Stage
            draft={state.telling_names()}
            run={Shared::from(run)}
            scene={Shared::from(scene)}
            {rival}
            {diagram}
            pointed={view.pointed}
            lens={view.lens}
            {asked}
            has_rows={!state.lesson_page().is_some_and(|page| page.shows(Picture::Trace))}
            has_lists={!state.taught().is_lesson()}
            is_predicting={state.project.run.predict}
            is_embedded={view.embedded}
            window={view.window}
            send={send.clone()}
        />
    }
}
