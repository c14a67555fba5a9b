//! Which panels are on show, and where.

use yew::prelude::*;

use super::header::Header;
use super::notices::{banners, toasts};
use super::wiring;
use crate::model::{self, Action, Lane, Menu, PageState, Tab, WindowSize};
use crate::ui::{Dispatch, Styled, Working, icons, in_order, text};

/// A presentation is laid out for this size, and enlarged to fill the screen.
const SLIDE: WindowSize = WindowSize { width: 800.0, height: 560.0 };

pub fn page(state: &PageState, send: &Dispatch) -> Html {
    if state.document.is_blank() {
        return splash(send);
    }
    let view = &state.view;
    let (class, content) = if view.presenting {
        ("page presenting", vec![presentation(state, send)])
    } else if view.embedded {
        ("page embedded", vec![title_bar(state), banners(state, send), embedded_run(state, send)])
    } else {
        ("page", vec![header(state, send), banners(state, send), workspace(state, send)])
    };
    let style = if view.presenting { enlargement(view.window) } else { String::new() };
    let page = html! {
        <div {class}>
            { in_order(content) }
            { toasts(state, send) }
            if let Some(dialog) = &view.dialog {
                { wiring::dialogs::dialog(dialog, state, send) }
            }
        </div>
    };
    page.styled(style)
}

/// A large project is on its way, and there is nothing else to show.
fn splash(send: &Dispatch) -> Html {
    let stop = Action::Cancel(Lane::Open);
    html! {
        <main class="splash">
            <h1>{ "Foata" }</h1>
            <Working doing="Opening the project…" {stop} send={send.clone()}/>
        </main>
    }
}

fn header(state: &PageState, send: &Dispatch) -> Html {
    let is_set = state.project.exercise.as_ref().is_some_and(|it| !it.statement.is_empty());
    let parts_tab = if is_set { "Exercise" } else { "Parts" };
    html! {
        <Header
            title={model::title(&state.project).to_owned()}
            tab={state.view.tab}
            parts_tab={model::has_parts_tab(&state.project).then_some(parts_tab)}
            is_menu_open={state.view.menu == Some(Menu::File)}
            is_local={state.site.is_local}
            send={send.clone()}
        />
    }
}

/// The stage and its explanation, or what stands in their way.
fn run(state: &PageState, send: &Dispatch) -> Html {
    let mut panels = vec![wiring::word::panel(state, send)];
    if state.shown().is_some() {
        panels.push(wiring::stage::panel(state, send));
        panels.push(wiring::narration::panel(state, send));
    } else {
        panels.push(wiring::checks::obstacles(state, send));
    }
    in_order(panels)
}

fn workspace(state: &PageState, send: &Dispatch) -> Html {
    let is_learning = state.view.tab == Tab::Learn;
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
        _ => state.view.drawing_first != Some(true),
    };
    html! {
        <main class={classes!("workspace", is_learning.then_some("learning"))}>
            if is_learning {
                { wiring::learn::panel(state, send) }
            }
            <div class="side">
                if let Some(exercise) = exercise {
                    { exercise }
                } else {
                    { wiring::editor::panel(state, send) }
                    { wiring::processes::panel(state, send) }
                    { wiring::checks::panel(state, send) }
                }
            </div>
            <div class={classes!("main", is_main_first.then_some("first"))}>{ main }</div>
        </main>
    }
}

fn presentation(state: &PageState, send: &Dispatch) -> Html {
    let leave = send.button("Leave the presentation", Action::Present(false));
    html! {
        <main class="show">
            <h1 class="unseen">{ text(model::title(&state.project)) }</h1>
            { run(state, send) }
            <div class="card inset">{ wiring::editor::picture(state) }</div>
            <div class="leave">{ leave.icon(icons::CLOSE).html() }</div>
        </main>
    }
}

/// The style that scales a presentation to `window`.
fn enlargement(window: WindowSize) -> String {
    let scale = (window.width / SLIDE.width).min(window.height / SLIDE.height).max(1.0);
    let thousandths = (scale * 1000.0) as u32;
    format!("--scale:calc({thousandths} / 1000)")
}

/// What an embedded run has in place of the header.
fn title_bar(state: &PageState) -> Html {
    let fragment = state.project_fragment().and_then(Result::ok).unwrap_or_default();
    let href = state.site.base.clone() + &fragment;
    html! {
        <header>
            <h1>{ text(model::title(&state.project)) }</h1>
            <a {href} target="_blank" rel="noopener">{ "Open in Foata" }</a>
        </header>
    }
}

fn embedded_run(state: &PageState, send: &Dispatch) -> Html {
    html! { <main class="main">{ run(state, send) }</main> }
}
