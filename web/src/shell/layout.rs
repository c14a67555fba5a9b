//! Which panels are on show, and where.

use yew::prelude::*;

use super::header::{self, Header};
use super::notices::{banners, toasts, worker_download};
use super::presentation::presentation;
use super::welcome::welcome;
use super::{lesson, wiring};
use crate::model::{self, Action, Lane, Menu, PageState, Tab};
use crate::ui::{Dispatch, Working, in_order, text};

pub fn page(state: &PageState, send: &Dispatch) -> Html {
    if state.document.is_blank() {
        return splash(state, send);
    }
    let view = &state.view;
    let (class, content) = if view.presenting {
        ("page presenting", vec![presentation(state, send)])
    } else if view.embedded {
        ("page embedded", vec![title_bar(state), above(state, send), embedded_run(state, send)])
    } else {
        ("page", vec![header(state, send), above(state, send), workspace(state, send)])
    };
    html! {
        <div {class}>
            { in_order(content) }
            if let Some(dialog) = &view.dialog {
                { wiring::dialogs::dialog(dialog, state, send) }
            } else {
                { toasts(state, send) }
            }
        </div>
    }
}

/// What lies between the header and the panels.
fn above(state: &PageState, send: &Dispatch) -> Html {
    let view = &state.view;
    html! {
        <>
            { banners(state, send) }
            if view.is_welcoming && view.tab == Tab::Run && !view.embedded {
                { welcome(send) }
            }
            { wiring::tour::bar(state, send).unwrap_or_default() }
        </>
    }
}

/// A large project is on its way, and there is nothing else to show.
fn splash(state: &PageState, send: &Dispatch) -> Html {
    let stop = Action::Cancel(Lane::Open);
    html! {
        <main class="splash">
            <h1>{ "Foata" }</h1>
            <Working doing="Opening the project…" {stop} send={send.clone()}/>
            <div class="toasts">{ worker_download(state, send).unwrap_or_default() }</div>
        </main>
    }
}

fn header(state: &PageState, send: &Dispatch) -> Html {
    html! {
        <Header
            title={model::title(&state.project).to_owned()}
            tab={state.view.tab}
            tabs={header::tabs(&state.project, state.view.tab)}
            is_menu_open={state.view.menu == Some(Menu::File)}
            is_local={state.site.is_local}
            send={send.clone()}
        />
    }
}

/// The stage and its explanation, or what stands in their way.
pub(super) fn run(state: &PageState, send: &Dispatch) -> Html {
    let mut panels = vec![wiring::word::panel(state, send)];
    if state.has_run_to_show() {
        panels.push(wiring::stage::panel(state, send));
        panels.push(wiring::narration::panel(state, send));
    } else {
        panels.push(wiring::checks::obstacles(state, send));
    }
    in_order(panels)
}

fn workspace(state: &PageState, send: &Dispatch) -> Html {
    if let Some(page) = state.lesson_page() {
        return html! { <main class="around">{ lesson::workspace(page, state, send) }</main> };
    }
    let main = match state.view.tab {
        Tab::Parts => {
            in_order([wiring::parts::board(state, send), wiring::parts::trial(state, send)])
        }
        Tab::Run | Tab::Learn => run(state, send),
        Tab::Automaton => wiring::automaton::panel(state, send),
    };
    let exercise = if state.is_trying() { wiring::parts::exercise(state, send) } else { None };
    let is_main_first = match state.view.tab {
        Tab::Parts => exercise.is_none(),
        Tab::Automaton => true,
        Tab::Run | Tab::Learn => state.view.drawing_first != Some(true),
    };
    let side = html! {
        <div key="side" class="side">
            if let Some(exercise) = exercise {
                { exercise }
            } else {
                { wiring::editor::panel(state, send) }
                { wiring::processes::panel(state, send) }
                { wiring::checks::panel(state, send) }
            }
        </div>
    };
    let class = classes!("main", is_main_first.then_some("first"));
    let mut columns = [side, html! { <div key="main" {class}>{ main }</div> }];
    // A browser holds the first thing in sight still, and goes by this order and not the styles'.
    // The height has no say: a tablet's keyboard changes it, and a field that moves loses the focus.
    if is_main_first && state.view.window.is_narrow() {
        columns.reverse();
    }
    html! { <main class="workspace">{ for columns }</main> }
}

/// What an embedded run has in place of the header.
fn title_bar(state: &PageState) -> Html {
    let fragment = state.moment_fragment().and_then(Result::ok).unwrap_or_default();
    let href = state.site.base.clone() + &fragment;
    html! {
        <header>
            <h1>{ text(model::title(&state.project)) }</h1>
            <a {href} target="_blank" rel="noopener">{ "Open in Foata" }</a>
        </header>
    }
}

fn embedded_run(state: &PageState, send: &Dispatch) -> Html {
    html! {
        <main class="framed">
            // Predict asks where the DFA gets to, and nothing else in a frame shows it.
            if state.project.run.predict {
                <section class="card illustration" aria-label="The automaton">
                    { wiring::editor::picture(state) }
                </section>
            }
            <div class="main">{ run(state, send) }</div>
        </main>
    }
}
