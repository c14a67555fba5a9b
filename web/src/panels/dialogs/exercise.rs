//! Distributing a specification by hand, and setting it as an exercise.

use foata_formats::exercise::{Exercise, Start, Task};
use foata_scene::notation::pretty;
use foata_worker::jobs::Setting;
use yew::prelude::*;

use crate::model::{Action, Shared};
use crate::ui::{Button, Dispatch, Entry, Form, in_order, text};

#[derive(PartialEq, Properties)]
pub struct ByHandProps {
    pub send: Dispatch,
}

#[function_component]
pub fn ByHand(ByHandProps { send }: &ByHandProps) -> Html {
    const ABOUT: &str = "You draw one part for each process, as a new project. This specification \
        stays beside them as the reference, and after each edit you are told whether the two \
        agree.";
    const PROJECTIONS: &str = "The projections are the obvious attempt: each process checks what \
        it can see of the word. They often accept too much.";
    let blank = send.button("Start blank", Action::Distribute(Start::Blank));
    let projections =
        send.button("Start from the projections", Action::Distribute(Start::Projections));
    html! {
        <div class="question">
            <p>{ ABOUT }</p>
            <p class="quiet">{ PROJECTIONS }</p>
            <div class="actions">
                { blank.class("button primary").html() }
                { projections.html() }
            </div>
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct SetExerciseProps {
    /// The exercise that the project answers already.
    pub exercise: Option<Shared<Exercise>>,
    /// The names of the reference's parts, if one of them can be left for students to draw.
    pub parts: Vec<String>,
    pub send: Dispatch,
}

#[function_component]
pub fn SetExercise(SetExerciseProps { exercise, parts, send }: &SetExerciseProps) -> Html {
    const NO_SECRET: &str = "Students get a word on which they are wrong, until they are right. \
        The reference travels in the link, and anyone can dig it out, so this is practice and not \
        an exam.";
    let task = use_state(|| exercise.as_ref().map_or(Task::Distribute, |exercise| exercise.task));
    let switch = |label, to: Task| {
        let is_chosen = *task == to;
        let task = task.clone();
        Button::new(label, Callback::from(move |_| task.set(to)))
            .class("switch")
            .pressed(is_chosen)
            .html()
    };
    let about = match *task {
        Task::Distribute if !parts.is_empty() => {
            "The reference is shown, and the answer needs a part for each process. If the \
             reference’s own parts would give that away, replace them by their product first."
        }
        Task::Distribute => "The reference is shown, and the answer needs a part for each process.",
        _ => "The reference is not shown, and the answer is any model with its language.",
    };
    let mut starts = Vec::new();
    if exercise.is_some() {
        starts.push(("the parts as they are now".to_owned(), None));
    }
    starts.push(("a blank".into(), Some(Start::Blank)));
    if *task == Task::Distribute {
        starts.push(("the projections".into(), Some(Start::Projections)));
    } else {
        for (index, name) in parts.iter().enumerate() {
            starts.push((
                format!("every part but {}", pretty(name)),
                Some(Start::WithoutPart(index)),
            ));
        }
    }
    let options = starts.iter().enumerate().map(|(index, (label, _))| {
        html! { <option value={index.to_string()} selected={index == 0}>{ text(label) }</option> }
    });
    let options = in_order(options);
    let chosen_task = *task;
    let onsubmit = send.reform(move |mut values: Vec<String>| {
        let chosen: usize = values.pop().and_then(|value| value.parse().ok()).unwrap_or(0);
        let start = starts.get(chosen).map_or(Some(Start::Blank), |(_, start)| *start);
        let typed = values.concat();
        let statement =
            if typed.trim().is_empty() { usual_statement(chosen_task) } else { typed.trim() };
        Action::SetExercise(Setting { task: chosen_task, statement: statement.into(), start })
    });
    let statement = exercise.as_ref().map(|it| it.statement.clone()).unwrap_or_default();
    html! {
        <Form submit="Make the link" {onsubmit}>
            <div class="switches">
                { switch("Distribute this", Task::Distribute) }
                { switch("Model this", Task::Model) }
            </div>
            <p class="quiet">{ about }</p>
            <Entry label="Statement" value={statement} multiline=true/>
            <label class="entry">
                <span>{ "Students start from" }</span>
                <select key={about}>{ options }</select>
            </label>
            <p class="quiet">{ NO_SECRET }</p>
        </Form>
    }
}

fn usual_statement(task: Task) -> &'static str {
    match task {
        Task::Distribute => "Find an asynchronous automaton for this specification.",
        _ => "Find a model with the right language.",
    }
}
