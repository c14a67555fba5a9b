//! The Learn tab: lessons that drive the real editor and stage.

mod goals;
mod lessons;

use std::rc::Rc;

use foata_formats::Project;
pub use lessons::{find, glossary, lessons, page};
use yew::prelude::*;

use crate::model::{Action, PageState, Tab};
use crate::ui::{
    App, card, div, element, entry, form, icon, icons, paragraph, scroller, span, text, words,
};

/// Where the learner is, and what they have done.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Progress {
    pub lesson: usize,
    pub page: usize,
    /// The answer last given on this page.
    pub answer: Option<String>,
    /// The page's project as it was left, for coming back to.
    pub kept: Option<Rc<Project>>,
    /// The tasks done, each as its lesson's name, a slash and its page's number.
    done: Vec<String>,
}

fn task_name(lesson: usize, page: usize) -> String {
    format!("{}/{}", lessons()[lesson].name, page + 1)
}

impl Progress {
    /// Adds the tasks that a stored text lists. Unknown ones are kept, for whoever wrote them.
    pub fn restore(&mut self, stored: &str) {
        for task in stored.split_whitespace() {
            self.add(task.into());
        }
    }

    pub fn stored(&self) -> String {
        self.done.join(" ")
    }

    fn add(&mut self, task: String) -> bool {
        let is_new = !self.done.contains(&task);
        self.done.extend(is_new.then_some(task));
        is_new
    }

    pub fn is_finished(&self, lesson: usize) -> bool {
        let pages = lessons()[lesson].pages();
        (0..pages.len()).all(|page| {
            pages[page].field("goal").is_none() || self.done.contains(&task_name(lesson, page))
        })
    }
}

pub fn link(progress: &Progress) -> String {
    format!("#lesson={}&page={}", lessons()[progress.lesson].name, progress.page + 1)
}

/// Notes the current page's task if it has been done. Returns whether that is news.
pub fn mark(state: &mut PageState) -> bool {
    let Progress { lesson, page: number, .. } = state.learning;
    let is_met =
        page(lesson, number).1.field("goal").is_some_and(|goal| goals::is_met(goal, state));
    is_met && state.learning.add(task_name(lesson, number))
}

fn prose(app: &App, source: &'static str) -> Html {
    let piece = |(before, term): (&str, Option<(&str, &'static str)>)| {
        [
            text(&app.names().show(before)),
            term.map(|(shown, term)| app.term(shown, term)).unwrap_or_default(),
        ]
    };
    element("p", "", lessons::pieces(source).flat_map(piece).collect())
}

pub fn panel(app: &App) -> Html {
    let (all, &Progress { lesson, page: number, .. }) = (lessons(), &app.learning);
    let pages = all[lesson].pages();
    let page = pages[number];
    let choice = |(index, each): (usize, &lessons::Lesson)| {
        let tick = if app.learning.is_finished(index) { " ✓" } else { "" };
        (format!("{}. {}{tick}", index + 1, each.title), index == lesson, Action::Lesson(index, 0))
    };
    let mut body = vec![words("h2", "", page.title)];
    body.extend(page.paragraphs().map(|source| prose(app, source)));
    body.extend(
        page.field("task").zip(page.field("goal")).map(|(task, goal)| self::task(app, task, goal)),
    );
    let back = match (number.checked_sub(1), lesson.checked_sub(1)) {
        (Some(previous), _) => Some(Action::Lesson(lesson, previous)),
        (None, earlier) => earlier.map(|earlier| Action::Lesson(earlier, usize::MAX)),
    };
    let (label, next) = match (number + 1 < pages.len(), lesson + 1 < all.len()) {
        (true, _) => ("Next page", Action::Lesson(lesson, number + 1)),
        (false, true) => ("Next lesson", Action::Lesson(lesson + 1, 0)),
        (false, false) => ("Try your own", Action::Tab(Tab::Run)),
    };
    let foot = vec![
        app.button("Back", back.clone().unwrap_or(Action::Menu(None)))
            .enabled(back.is_some())
            .html(),
        span("quiet", &format!("{} of {}", number + 1, pages.len())),
        app.button("Start this page again", Action::Lesson(lesson, number))
            .icon(icons::UNDO)
            .html(),
        app.button(label, next).class("button primary").html(),
    ];
    card(
        "lesson",
        "Lesson",
        vec![
            app.select("Lesson", all.iter().enumerate().map(choice).collect()),
            scroller("", "Text of the lesson", body),
            div("actions", foot),
        ],
    )
}

fn task(app: &App, task: &'static str, goal: &str) -> Html {
    let Progress { lesson, page, answer, done, .. } = &app.learning;
    let is_wrong = answer.is_some() && !goals::is_met(goal, app);
    let answering = goals::is_typed(goal).then(|| {
        form(
            "inline",
            vec![entry("Your answer", "", false)],
            "Check",
            Vec::new(),
            app.send.reform(|values: Vec<String>| Action::Answer(values.concat())),
        )
    });
    let outcome = match done.contains(&task_name(*lesson, *page)) {
        _ if is_wrong => element(
            "p",
            "marks bad",
            vec![
                icon(icons::CLOSE),
                text(
                    "Not yet. Point at that process, and write what lights up column by column, like {a}{c,d}.",
                ),
            ],
        ),
        true => element("p", "marks good", vec![icon(icons::TICK), text("Done.")]),
        false => {
            paragraph("quiet", if answering.is_some() { "" } else { "This is checked as you go." })
        }
    };
    div(
        "task",
        vec![
            words("h3", "", "Your turn"),
            prose(app, task),
            answering.unwrap_or_default(),
            html! { <div role="status">{ outcome }</div> },
        ],
    )
}

#[test]
fn every_page_opens_and_every_term_is_defined() {
    assert_eq!(lessons().len(), 8);
    for lesson in lessons() {
        let pages = lesson.pages();
        assert!(pages[pages.len() - 1].field("goal").is_some(), "{} ends with a task", lesson.name);
        for page in pages {
            let project = page.project().unwrap();
            assert!(foata_formats::syntax::read_word(&project.draft, &project.run.word).is_ok());
            for (_, term) in page.paragraphs().flat_map(lessons::pieces).filter_map(|piece| piece.1)
            {
                assert!(glossary().any(|entry| entry.0 == term), "{term}");
            }
        }
    }
}
