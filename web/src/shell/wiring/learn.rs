//! What the lesson is given.

use yew::prelude::*;

use crate::model::{PageState, lessons};
use crate::panels::learn::{Learn, TaskStanding};
use crate::ui::Dispatch;

pub fn panel(state: &PageState, send: &Dispatch) -> Html {
    let learning = &state.learning;
    let finished: Vec<bool> = lessons::all().iter().map(|it| learning.is_finished(it)).collect();
    let exercise = learning.current_page().exercise();
    let progress = exercise.and_then(|exercise| exercise.goal.progress(state));
    let standing = if learning.is_solved {
        TaskStanding::Solved
    } else if learning.answer.is_some() {
        TaskStanding::AnsweredWrongly(progress.unwrap_or_default())
    } else {
        TaskStanding::Open { is_ticked: learning.is_page_done(), progress }
    };
    html! {
        <Learn
            lesson={learning.lesson}
            page={learning.page}
            visit={state.document.number}
            {finished}
            {standing}
            send={send.clone()}
        />
    }
}
