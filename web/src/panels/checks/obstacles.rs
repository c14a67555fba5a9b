//! Why there is no run to show, and what can be done about it.

use foata_scene::notation::{count, grouped};
use yew::prelude::*;

use super::findings::{Checked, Finding, Status};
use super::parts::{mark, multiplying, offers};
use crate::model::{Action, Dialog, DrawingEdit, DrawingId, Effect, RunProgress, Task};
use crate::ui::{Dispatch, UnaskedJob, Working, in_order, text};

#[derive(PartialEq, Properties)]
pub struct ObstaclesProps {
    /// How many states the draft has.
    pub states: usize,
    pub has_parts: bool,
    /// `None` until the draft has been checked.
    pub checked: Option<Checked>,
    pub checking: Task<()>,
    /// How far a long run has come.
    pub progress: Option<RunProgress>,
    pub is_paused: bool,
    pub send: Dispatch,
}

#[function_component]
pub fn Obstacles(props: &ObstaclesProps) -> Html {
    let ObstaclesProps { states, has_parts, checked, checking, progress, is_paused, send } = props;
    let obstacles = if *states == 0 && !has_parts {
        vec![nothing_drawn(send)]
    } else if let Some(progress) = progress {
        vec![long_run(*progress, *is_paused, send)]
    } else if let Some(checked) = checked {
        let blocking = checked.findings().into_iter().filter(|each| each.status == Status::Blocks);
        blocking.map(|finding| obstacle(finding, checked, send)).collect()
    } else if *has_parts {
        vec![html! { <div class="obstacle" aria-live="off">{ multiplying(checking, send) }</div> }]
    } else {
        vec![unchecked(*states, checking, send)]
    };
    html! {
        <section class="card obstacles" aria-label="What the run needs">
            <div aria-live="polite">{ obstacles }</div>
        </section>
    }
}

fn nothing_drawn(send: &Dispatch) -> Html {
    const HOW: &str = "Double-click in the Specification panel to add a state, and drag from its \
        rim to add an arrow. Then tick which processes take part in each letter. A larger system \
        is easier to build from small parts.";
    let open = |dialog| Action::Dialog(Some(dialog));
    let expression = open(Dialog::Expression(DrawingId::Whole));
    html! {
        <div class="obstacle">
            <h2>{ "Draw a DFA" }</h2>
            <p>{ HOW }</p>
            <div class="actions">
                { send.button("Add the first state", DrawingEdit::AddState(None).into()).html() }
                { send.button("From an expression…", expression).html() }
                { send.button("Add a part…", open(Dialog::AddPart)).html() }
                { send.button("Open a file…", Action::Do(Effect::PickFile)).html() }
                { send.button("Examples…", open(Dialog::Library)).html() }
            </div>
        </div>
    }
}

fn long_run(RunProgress { read, letters }: RunProgress, is_paused: bool, send: &Dispatch) -> Html {
    let extent = format!("{} of {}", grouped(read), count(letters, "letter"));
    html! {
        // Reading out every change would drown all else.
        <div class="obstacle" aria-live="off">
            if is_paused {
                <div class="actions">
                    <span>{ format!("The run was stopped after {extent}.") }</span>
                    { send.button("Carry on", Action::PauseRun(false)).html() }
                </div>
            } else {
                <Working
                    doing={format!("Running the word: {extent}…")}
                    stop={Action::PauseRun(true)}
                    send={send.clone()}
                />
            }
            <progress aria-label="Letters read" max={letters.to_string()} value={read.to_string()}/>
        </div>
    }
}

fn obstacle(finding: Finding, checked: &Checked, send: &Dispatch) -> Html {
    html! {
        <div class="obstacle">
            <h2>
                { mark(finding.status) }
                <span>{ text(&finding.title) }</span>
            </h2>
            <p>{ text(&finding.detail) }</p>
            <div class="actions">{ in_order(offers(finding.offers, checked, send)) }</div>
        </div>
    }
}

fn unchecked(states: usize, checking: &Task<()>, send: &Dispatch) -> Html {
    let doing = format!("Checking {}…", count(states, "state"));
    html! {
        <div class="obstacle">
            <UnaskedJob task={checking.clone()} {doing} subject="The checks" send={send.clone()}/>
        </div>
    }
}
