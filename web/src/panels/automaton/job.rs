//! A search that has no result yet.

use foata_core::whole::Progress;
use foata_scene::notation::count;
use foata_worker::{JobError, Limit, SEARCH_BYTES};
use yew::prelude::*;

use crate::model::{Action, Task, Work};
use crate::ui::{Dispatch, Working};

/// How to start a search, and how to tell of its progress.
pub(super) struct Search {
    pub work: Work,
    pub label: &'static str,
    pub doing: fn(Progress) -> String,
}

impl Search {
    /// Its button, or its progress, and what became of it if that was not a result.
    pub fn html<T>(self, task: &Task<T>, send: &Dispatch) -> Html {
        self.with("button primary", task.running, Action::Cancel(task.lane), task.error(), send)
    }

    /// The same with a button that does not stand out.
    pub fn secondary<T>(self, task: &Task<T>, send: &Dispatch) -> Html {
        self.with("button", task.running, Action::Cancel(task.lane), task.error(), send)
    }

    fn with(
        self,
        class: &'static str,
        running: Option<Progress>,
        stop: Action,
        error: Option<&JobError>,
        send: &Dispatch,
    ) -> Html {
        let start = send.button(self.label, Action::Start(self.work)).class(class);
        html! {
            <div class="job">
                if let Some(progress) = running {
                    <Working doing={(self.doing)(progress)} {stop} send={send.clone()}/>
                } else {
                    { start.html() }
                }
                if let Some(error) = error {
                    { failure(error) }
                }
            </div>
        }
    }
}

fn failure(error: &JobError) -> Html {
    match error {
        JobError::Stopped { progress, limit } => {
            html! { <p role="alert">{ stopped(*progress, *limit) }</p> }
        }
        JobError::Failed(why) => {
            html! { <p class="complaint" role="alert">{ format!("That did not work: {why}.") }</p> }
        }
    }
}

fn stopped(progress: Progress, limit: Limit) -> String {
    let advice = if limit == Limit::Memory {
        let limit = SEARCH_BYTES >> 20;
        format!(
            " It met the page’s limit of {limit} MB for a search; the command line allows 1 GB."
        )
    } else {
        String::new()
    };
    format!(
        "Stopped at {}, having tried every word of up to {}. That proves nothing either way.\
         {advice} See “What would finish?”",
        count(progress.states, "state"),
        count(progress.depth, "letter"),
    )
}
