//! Distributing a specification by hand, and setting it as an exercise.

use foata_formats::exercise::{Exercise, Start, Task};
use foata_scene::notation::isolated;
use foata_worker::jobs::Setting;
use yew::prelude::*;

use crate::model::{Action, Shared};
use crate::ui::{Button, Dispatch, Entry, Form, icon, icons, in_order, text, value_of};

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
    /// Whether the project's own parts are a right answer to its exercise.
    pub is_solved: bool,
    pub send: Dispatch,
}

#[function_component]
pub fn SetExercise(props: &SetExerciseProps) -> Html {
    const NO_SECRET: &str = "Students get a word on which they are wrong, until they are right. \
        The reference travels in the link, and anyone can dig it out, so this is practice and not \
        an exam.";
    const IS_SOLVED: &str = "The parts as they are now solve the exercise. With this choice, \
        students do not get them.";
    const GIVES_AWAY: &str =
        "The parts as they are now solve the exercise, so students would start from the solution.";
    let SetExerciseProps { exercise, parts, is_solved, send } = props;
    let task = use_state(|| exercise.as_ref().map_or(Task::Distribute, |exercise| exercise.task));
    let chosen = use_state(|| 0);
    let switch = |label, to: Task| {
        let is_chosen = *task == to;
        let task = task.clone();
        let chosen = chosen.clone();
        let onclick = Callback::from(move |_| {
            task.set(to);
            chosen.set(0);
        });
        Button::new(label, onclick).class("switch").pressed(is_chosen).html()
    };
    let about = match *task {
        Task::Distribute if !parts.is_empty() => {
            "The reference is shown, and the answer needs a part for each process. If the \
             reference’s own parts would give that away, replace them by their product first."
        }
        Task::Distribute => "The reference is shown, and the answer needs a part for each process.",
        _ => "The reference is not shown, and the answer is any model with its language.",
    };
    let mut starts = vec![("a blank".to_owned(), Some(Start::Blank))];
    if *task == Task::Distribute {
        starts.push(("the projections".into(), Some(Start::Projections)));
    } else {
        for (index, name) in parts.iter().enumerate() {
            starts.push((
                format!("every part but {}", isolated(name)),
                Some(Start::WithoutPart(index)),
            ));
        }
    }
    if exercise.is_some() {
        starts.push(("the parts as they are now".into(), None));
    }
    let gives_away = starts.get(*chosen).is_some_and(|(_, start)| start.is_none());
    let onchange = {
        let chosen = chosen.clone();
        Callback::from(move |event: Event| chosen.set(value_of(&event).parse().unwrap_or(0)))
    };
    let options = starts.iter().enumerate().map(|(index, (label, _))| {
        html! { <option value={index.to_string()} selected={index == *chosen}>{ text(label) }</option> }
    });
    let options = in_order(options);
    let chosen_task = *task;
    let start = starts.get(*chosen).map_or(Some(Start::Blank), |(_, start)| *start);
    let onsubmit = send.reform(move |values: Vec<String>| {
        let typed = values.first().map_or("", String::as_str);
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
                <select key={about} {onchange}>{ options }</select>
            </label>
            if *is_solved {
                <p class="marks note" role="status">
                    { icon(icons::WARN) }
                    { if gives_away { GIVES_AWAY } else { IS_SOLVED } }
                </p>
            }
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
