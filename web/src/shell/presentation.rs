//! Present: whichever tab is on show, with only what a room needs to see.

use yew::prelude::*;

use super::notices::banners;
use super::slide::Slide;
use super::{lesson, wiring};
use crate::model::{self, Action, PageState, Tab};
use crate::ui::{Choice, Dispatch, Select, icons, text};

pub(super) fn presentation(state: &PageState, send: &Dispatch) -> Html {
    let view = &state.view;
    // A fault is shown on the drawing, and there is no run to show in its place.
    let has_fault = state.derived.analysis.as_ref().is_some_and(|it| it.fairness.is_none());
    let (layout, content) = match (view.tab, state.lesson_page()) {
        (_, Some(page)) => ("of-lesson", lesson::workspace(page, state, send)),
        (Tab::Parts, _) => ("of-parts", parts(state, send)),
        (Tab::Automaton, _) => ("of-automaton", wiring::automaton::panel(state, send)),
        _ if view.maximised || has_fault => ("of-drawing", drawing(state, send)),
        _ => ("of-run", run(state, send)),
    };
    let is_open = view.shows_letters || view.shows_options;
    let subject = format!("{} {layout} {is_open} {:?}", state.document.number, view.lens.is_some());
    html! {
        <Slide class={classes!("show", layout)} window={view.window} {subject}>
            { top_bar(state, send) }
            { banners(state, send) }
            <div class="content">{ content }</div>
        </Slide>
    }
}

fn top_bar(state: &PageState, send: &Dispatch) -> Html {
    let tour = wiring::tour::bar(state, send);
    let choice = |(label, tab): (&str, Tab)| Choice {
        label: label.into(),
        is_selected: state.view.tab == tab,
        action: Action::Tab(tab),
    };
    let choices: Vec<Choice> =
        super::header::tabs(&state.project, state.view.tab).into_iter().map(choice).collect();
    let leave = send.button("Leave the presentation", Action::Present(false));
    html! {
        <div class="show-bar">
            <h1 class={tour.is_some().then_some("unseen")}>{ text(model::title(&state.project)) }</h1>
            { tour.unwrap_or_default() }
            <div class="lists">
                <Select name="Tab" {choices} send={send.clone()}/>
                { leave.icon(icons::CLOSE).html() }
            </div>
        </div>
    }
}

fn run(state: &PageState, send: &Dispatch) -> Html {
    let what = if state.project.network.is_some() { "parts" } else { "DFA" };
    let enlarge = send.button(&format!("Enlarge the {what}"), Action::Maximise(true));
    html! {
        <>
            { super::layout::run(state, send) }
            <div class="corner">
                if let Some(tree) = wiring::processes::tree(state) {
                    { tree }
                } else {
                    <div class="card illustration">{ wiring::editor::small_picture(state) }</div>
                }
                { enlarge.icon(icons::GROW).html() }
            </div>
        </>
    }
}

fn drawing(state: &PageState, send: &Dispatch) -> Html {
    html! {
        <>
            { wiring::word::panel(state, send) }
            { wiring::editor::panel(state, send) }
            <div class="side">
                if state.has_run_to_show() {
                    { wiring::processes::tree(state).unwrap_or_default() }
                    { wiring::processes::panel(state, send) }
                    { wiring::checks::panel(state, send) }
                } else {
                    { wiring::processes::panel(state, send) }
                    { wiring::checks::obstacles(state, send) }
                }
            </div>
        </>
    }
}

fn parts(state: &PageState, send: &Dispatch) -> Html {
    html! {
        <>
            <div class="boards">
                { wiring::parts::reference(state, send) }
                { wiring::parts::board(state, send) }
            </div>
            { wiring::parts::trial(state, send) }
        </>
    }
}
