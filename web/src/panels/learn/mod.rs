//! The Learn tab: lessons that drive the real editor and stage.

mod task;

use foata_scene::notation::pretty;
use task::TaskBox;
pub use task::TaskStanding;
use yew::prelude::*;

use crate::model::{Action, Tab, lessons};
use crate::ui::{Choice, Dispatch, Scroller, Select, icons, in_order};

#[derive(PartialEq, Properties)]
pub struct LearnProps {
    pub lesson: usize,
    pub page: usize,
    /// Changes whenever a page is opened, the same one included.
    pub visit: u32,
    /// For each lesson, whether all its tasks are done.
    pub finished: Vec<bool>,
    pub standing: TaskStanding,
    pub send: Dispatch,
}

#[function_component]
pub fn Learn(props: &LearnProps) -> Html {
    let LearnProps { lesson, page, visit, ref standing, ref send, .. } = *props;
    // On a phone the buttons that turn the page are far below its text.
    use_effect_with((lesson, page), |_| gloo::utils::window().scroll_to_with_x_and_y(0.0, 0.0));
    let pages = &lessons::all()[lesson].pages;
    let content = &pages[page];
    let restart = Action::Lesson { lesson, page };
    let mut body = vec![html! { <h2>{ content.title }</h2> }];
    body.extend(content.paragraphs().map(|source| prose(source, send)));
    if let Some(exercise) = content.exercise() {
        let standing = standing.clone();
        body.push(html! { <TaskBox {exercise} {standing} restart={restart.clone()} send={send.clone()}/> });
    }
    // A key counts only in a list. A new one scrolls to the top, and forgets the hint.
    let text = [html! {
        <Scroller key={visit} name="Text of the lesson">{ in_order(body) }</Scroller>
    }];
    html! {
        <>
            <section class="card lesson" aria-label="Lesson">
                <Select name="Lesson" choices={choices(props)} send={send.clone()}/>
                { for text }
            </section>
            <nav class="card turning" aria-label="Pages of the lesson">
                { back(lesson, page, send) }
                <span class="quiet">{ format!("{} of {}", page + 1, pages.len()) }</span>
                { send.button("Start this page again", restart).icon(icons::UNDO).html() }
                { onward(lesson, page, pages.len(), send) }
            </nav>
        </>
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
    // "Next" is the button that moves the run.
    let button = if page + 1 < pages {
        send.button("Turn the page", Action::Lesson { lesson, page: page + 1 })
    } else if lesson + 1 < lessons::all().len() {
        send.button(
            &format!("On to lesson {}", lesson + 2),
            Action::Lesson { lesson: lesson + 1, page: 0 },
        )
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
