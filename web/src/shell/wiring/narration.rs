//! What the explanation is given.

use yew::prelude::*;

use crate::model::{PageState, Shared};
use crate::panels::narration::Narration;
use crate::ui::Dispatch;

pub fn panel(state: &PageState, send: &Dispatch) -> Html {
    let Some((run, scene)) = state.shown() else { return Html::default() };
    let PageState { project, view, .. } = state;
    let shows_notes = scene.is_start() && !project.notes.is_empty() && !view.is_welcoming;
    html! {
        <Narration
            draft={state.telling_names()}
            run={Shared::from(run)}
            scene={Shared::from(scene)}
            quiz={state.quiz.clone()}
            score={project.run.predict.then(|| state.score.clone())}
            notes={shows_notes.then(|| project.notes.clone())}
            offers_predict={!state.taught().is_lesson()}
            is_word_readable={state.derived.word_error.is_none()}
            weakening={project.run.weakening}
            breakage={state.jobs.breakage()}
            send={send.clone()}
        />
    }
}
