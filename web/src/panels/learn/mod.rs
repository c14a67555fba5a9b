//! The Learn tab: lessons that drive the real editor and stage.

use yew::prelude::*;

use crate::model::lessons::{self, Exercise, LessonProgress, Piece};
use crate::model::{Action, Tab};
use crate::ui::{
    App, card, div, element, entry, form, icon, icons, paragraph, scroller, span, text, words,
};

fn prose(app: &App, source: &'static str) -> Html {
    let piece = |piece: Piece| {
        [
            text(&app.names().show(piece.text)),
            piece.link.map(|link| app.term(link.shown, link.term)).unwrap_or_default(),
        ]
    };
    element("p", "", lessons::pieces(source).flat_map(piece).collect())
}

pub fn panel(app: &App) -> Html {
    let (all, &LessonProgress { lesson, page: number, .. }) = (lessons::all(), &app.learning);
    let pages = all[lesson].pages();
    let page = pages[number];
    let choice = |(index, each): (usize, &lessons::Lesson)| {
        let tick = if app.learning.is_finished(index) { " ✓" } else { "" };
        (
            format!("{}. {}{tick}", index + 1, each.title),
            index == lesson,
            Action::Lesson { lesson: index, page: 0 },
        )
    };
    let mut body = vec![words("h2", "", page.title)];
    body.extend(page.paragraphs().map(|source| prose(app, source)));
    body.extend(page.exercise().map(|exercise| task(app, &exercise)));
    let back = match (number.checked_sub(1), lesson.checked_sub(1)) {
        (Some(previous), _) => Some(Action::Lesson { lesson, page: previous }),
        (None, earlier) => {
            earlier.map(|earlier| Action::Lesson { lesson: earlier, page: usize::MAX })
        }
    };
    let (label, next) = match (number + 1 < pages.len(), lesson + 1 < all.len()) {
        (true, _) => ("Next page", Action::Lesson { lesson, page: number + 1 }),
        (false, true) => ("Next lesson", Action::Lesson { lesson: lesson + 1, page: 0 }),
        (false, false) => ("Try your own", Action::Tab(Tab::Run)),
    };
    let foot = vec![
        app.button("Back", back.clone().unwrap_or(Action::Menu(None)))
            .enabled(back.is_some())
            .html(),
        span("quiet", &format!("{} of {}", number + 1, pages.len())),
        app.button("Start this page again", Action::Lesson { lesson, page: number })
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

fn task(app: &App, Exercise { task, goal }: &Exercise) -> Html {
    let is_wrong = app.learning.answer.is_some() && !app.solves_exercise();
    let answering = goal.wants_typed_answer().then(|| {
        form(
            "inline",
            vec![entry("Your answer", "", false)],
            "Check",
            Vec::new(),
            app.send.reform(|values: Vec<String>| Action::Answer(values.concat())),
        )
    });
    let outcome = match app.learning.is_page_done() {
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
