//! What the explanation is given.

use yew::prelude::*;

use crate::model::{PageState, Shared};
use crate::panels::narration::Narration;
use crate::ui::Dispatch;

pub fn panel(state: &PageState, send: &Dispatch) -> Html {
    let Some((run, scene)) = state.shown() else { return Html::default() };
    let PageState { project, view, .. } = state;
    let is_lesson = state.document.scratch;
    let shows_notes = scene.is_start() && !project.notes.is_empty() && !is_lesson;
    html! {
        <Narration
            run={Shared::from(run)}
            scene={Shared::from(scene)}
            quiz={state.quiz.clone()}
            is_predicting={project.run.predict}
            notes={shows_notes.then(|| project.notes.clone())}
            offers_lessons={!is_lesson && !view.embedded && !view.presenting}
            is_word_readable={state.derived.word_error.is_none()}
            weakening={project.run.weakening}
            breakage={state.jobs.breakage()}
            send={send.clone()}
        />
    }
}
