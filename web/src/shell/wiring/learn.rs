//! What the lesson is given.

use yew::prelude::*;

use crate::model::{PageState, lessons};
use crate::panels::learn::{Learn, TaskStanding};
use crate::ui::Dispatch;

pub fn panel(state: &PageState, send: &Dispatch) -> Html {
    let learning = &state.learning;
    let finished: Vec<bool> =
        (0..lessons::all().len()).map(|lesson| learning.is_finished(lesson)).collect();
    let standing = if learning.answer.is_some() && !state.solves_exercise() {
        TaskStanding::AnsweredWrongly
    } else if learning.is_page_done() {
        TaskStanding::Done
    } else {
        TaskStanding::Open
    };
    html! {
        <Learn
            lesson={learning.lesson}
            page={learning.page}
            {finished}
            {standing}
            send={send.clone()}
        />
    }
}
