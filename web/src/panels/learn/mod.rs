//! The Learn tab: lessons that drive the real editor and stage.

use foata_scene::notation::pretty;
use yew::prelude::*;

use crate::model::lessons::{self, Exercise};
use crate::model::{Action, Tab};
use crate::ui::{Choice, Dispatch, Entry, Form, Scroller, Select, icon, icons, in_order};

/// How the learner stands with the page's task.
#[derive(Clone, Copy, PartialEq)]
pub enum TaskStanding {
    Open,
    AnsweredWrongly,
    Done,
}

#[derive(PartialEq, Properties)]
pub struct LearnProps {
    pub lesson: usize,
    pub page: usize,
    /// For each lesson, whether all its tasks are done.
    pub finished: Vec<bool>,
    pub standing: TaskStanding,
    pub send: Dispatch,
}

#[function_component]
pub fn Learn(props: &LearnProps) -> Html {
    let LearnProps { lesson, page, standing, ref send, .. } = *props;
    let pages = lessons::all()[lesson].pages();
    let content = pages[page];
    let mut body = vec![html! { <h2>{ content.title }</h2> }];
    body.extend(content.paragraphs().map(|source| prose(source, send)));
    if let Some(exercise) = content.exercise() {
        body.push(task(&exercise, standing, send));
    }
    let again = send.button("Start this page again", Action::Lesson { lesson, page });
    html! {
        <section class="card lesson" aria-label="Lesson">
            <Select name="Lesson" choices={choices(props)} send={send.clone()}/>
            <Scroller name="Text of the lesson">{ in_order(body) }</Scroller>
            <div class="actions">
                { back(lesson, page, send) }
                <span class="quiet">{ format!("{} of {}", page + 1, pages.len()) }</span>
                { again.icon(icons::UNDO).html() }
                { onward(lesson, page, pages.len(), send) }
            </div>
        </section>
    }
}

fn choices(LearnProps { lesson, finished, .. }: &LearnProps) -> Vec<Choice> {
    let mut choices = Vec::new();
    for (index, each) in lessons::all().iter().enumerate() {
        let tick = if finished[index] { " ✓" } else { "" };
        choices.push(Choice {
            label: format!("{}. {}{tick}", index + 1, each.title),
            is_selected: index == *lesson,
            action: Action::Lesson { lesson: index, page: 0 },
        });
    }
    choices
}

fn back(lesson: usize, page: usize, send: &Dispatch) -> Html {
    let target = if page > 0 {
        Action::Lesson { lesson, page: page - 1 }
    } else {
        Action::Lesson { lesson: lesson.saturating_sub(1), page: usize::MAX }
    };
    send.button("Back", target).enabled(page > 0 || lesson > 0).html()
}

fn onward(lesson: usize, page: usize, pages: usize, send: &Dispatch) -> Html {
    let button = if page + 1 < pages {
        send.button("Next page", Action::Lesson { lesson, page: page + 1 })
    } else if lesson + 1 < lessons::all().len() {
        send.button("Next lesson", Action::Lesson { lesson: lesson + 1, page: 0 })
    } else {
        send.button("Try your own", Action::Tab(Tab::Run))
    };
    button.class("button primary").html()
}

/// A paragraph, with its references to the glossary.
fn prose(source: &'static str, send: &Dispatch) -> Html {
    let pieces = lessons::pieces(source).map(|piece| {
        html! {
            <>
                { pretty(piece.text) }
                if let Some(link) = piece.link {
                    { send.term(link.shown, link.term) }
                }
            </>
        }
    });
    html! { <p>{ in_order(pieces) }</p> }
}

fn task(Exercise { task, goal }: &Exercise, standing: TaskStanding, send: &Dispatch) -> Html {
    const HINT: &str = "Not yet. Point at that process, and write what lights up column by \
        column, like {a}{c,d}.";
    let is_typed = goal.wants_typed_answer();
    let outcome = match standing {
        TaskStanding::AnsweredWrongly => {
            html! { <p class="marks bad">{ icon(icons::CLOSE) }{ HINT }</p> }
        }
        TaskStanding::Done => html! { <p class="marks good">{ icon(icons::TICK) }{ "Done." }</p> },
        TaskStanding::Open if is_typed => html! { <p class="quiet"/> },
        TaskStanding::Open => html! { <p class="quiet">{ "This is checked as you go." }</p> },
    };
    let onsubmit = send.reform(|values: Vec<String>| Action::Answer(values.concat()));
    html! {
        <div class="task">
            <h3>{ "Your turn" }</h3>
            { prose(task, send) }
            if is_typed {
                <Form class="inline" submit="Check" {onsubmit}>
                    <Entry label="Your answer"/>
                </Form>
            }
            <div role="status">{ outcome }</div>
        </div>
    }
}
