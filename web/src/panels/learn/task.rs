//! A page's task, its hint, and how the learner stands with it.

use yew::prelude::*;

use super::prose;
use crate::model::Action;
use crate::model::lessons::Exercise;
use crate::ui::{Button, Dispatch, Entry, Form, icon, icons, text};

#[derive(Clone, PartialEq)]
pub enum TaskStanding {
    Open {
        /// Whether it has been solved on an earlier visit.
        is_ticked: bool,
        /// How near the learner is, where that can be told.
        progress: Option<String>,
    },
    /// With what is wrong with the answer.
    AnsweredWrongly(String),
    Solved,
}

#[derive(PartialEq, Properties)]
pub(super) struct TaskBoxProps {
    pub exercise: Exercise,
    pub standing: TaskStanding,
    /// What opens the page afresh.
    pub restart: Action,
    pub send: Dispatch,
}

#[function_component]
pub(super) fn TaskBox(props: &TaskBoxProps) -> Html {
    let TaskBoxProps { exercise: Exercise { task, hint, goal }, standing, send, .. } = props;
    let wants_hint = use_state(|| false);
    let is_hinted = *wants_hint;
    let ask = Button::new("Hint", Callback::from(move |_| wants_hint.set(!is_hinted)));
    let onsubmit = send.reform(|values: Vec<String>| Action::Answer(values.concat()));
    let is_ticked = matches!(standing, TaskStanding::Open { is_ticked: true, .. });
    html! {
        <div class="task">
            <div class="card-head">
                <h3>
                    { "Your turn" }
                    if is_ticked {
                        <span class="quiet">{ " · solved before ✓" }</span>
                    }
                </h3>
                { ask.class("switch").pressed(is_hinted).html() }
            </div>
            { prose(task, send) }
            if is_hinted {
                <div class="hint">{ prose(hint, send) }</div>
            }
            if goal.wants_typed_answer() {
                <Form class="inline" submit="Check" {onsubmit}>
                    <Entry label="Your answer"/>
                </Form>
            }
            <div role="status">{ outcome(props) }</div>
        </div>
    }
}

fn outcome(TaskBoxProps { exercise, standing, restart, send }: &TaskBoxProps) -> Html {
    match standing {
        TaskStanding::AnsweredWrongly(why) => {
            html! { <p class="marks bad">{ icon(icons::CLOSE) }{ format!("Not yet. {why}") }</p> }
        }
        TaskStanding::Solved => html! {
            <p class="marks good">
                { icon(icons::TICK) }
                <span>{ "Done." }</span>
                { send.link("Do it again", restart.clone()) }
            </p>
        },
        TaskStanding::Open { progress: Some(progress), .. } => {
            html! { <p class="quiet">{ text(progress) }</p> }
        }
        TaskStanding::Open { .. } if exercise.goal.wants_typed_answer() => Html::default(),
        TaskStanding::Open { .. } => {
            html! { <p class="quiet">{ "This is checked as you go." }</p> }
        }
    }
}
