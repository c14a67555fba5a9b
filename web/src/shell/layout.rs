//! Which panels are on show, and where.

use foata_scene::notation::grouped;
use yew::prelude::*;

use super::header::header;
use super::wiring;
use crate::model::{self, Action, Failure, Lane, Notice, Tab, Tone};
use crate::ui::{App, Styled, div, element, icons, in_order, span, words};

pub fn page(state: &std::rc::Rc<model::PageState>, send: &crate::ui::Dispatch) -> Html {
    let app = &App::from_parts(state, send);
    if app.document.is_blank() {
        // A large project is on its way, and there is nothing else to show.
        let busy = app.busy(Lane::Open, "Opening the project…");
        return html! { <main class="splash"><h1>{ "Foata" }</h1>{ busy }</main> };
    }
    let (class, style, content) = if app.view.presenting {
        // The layout is made for this size, and enlarged to fill the screen.
        let scale = (app.view.window.width / 800.0).min(app.view.window.height / 560.0).max(1.0);
        (
            "page presenting",
            Some(format!("--scale:calc({} / 1000)", (scale * 1000.0) as u32)),
            presentation(app),
        )
    } else if app.view.embedded {
        ("page embedded", None, embedding(app))
    } else {
        ("page", None, vec![header(app), banners(app), workspace(app)])
    };
    let page = html! { <div {class}>{ in_order(content) }{ toasts(app) }{ wiring::dialogs::dialog(&app.state, &app.dispatch()) }</div> };
    page.styled(style.unwrap_or_default())
}

/// The stage and its explanation, or what stands in their way.
fn run(app: &App) -> Vec<Html> {
    match app.shown() {
        Some(_) => {
            vec![
                wiring::word::panel(&app.state, &app.dispatch()),
                wiring::stage::panel(&app.state, &app.dispatch()),
                wiring::narration::panel(&app.state, &app.dispatch()),
            ]
        }
        None => vec![
            wiring::word::panel(&app.state, &app.dispatch()),
            wiring::checks::obstacles(&app.state, &app.dispatch()),
        ],
    }
}

fn workspace(app: &App) -> Html {
    let side = div(
        "side",
        vec![
            wiring::editor::panel(&app.state, &app.dispatch()),
            wiring::processes::panel(&app.state, &app.dispatch()),
            wiring::checks::panel(&app.state, &app.dispatch()),
        ],
    );
    let (class, lesson, main) = match app.view.tab {
        Tab::Run => ("workspace", Html::default(), run(app)),
        Tab::Automaton => (
            "workspace",
            Html::default(),
            vec![wiring::automaton::panel(&app.state, &app.dispatch())],
        ),
        Tab::Learn => {
            ("workspace learning", wiring::learn::panel(&app.state, &app.dispatch()), run(app))
        }
    };
    let order = if app.view.drawing_first == Some(true) { "main" } else { "main first" };
    element("main", class, vec![lesson, side, div(order, main)])
}

fn presentation(app: &App) -> Vec<Html> {
    let leave =
        app.button("Leave the presentation", Action::Present(false)).icon(icons::CLOSE).html();
    let mut parts = run(app);
    parts.extend([
        div("card inset", vec![wiring::editor::picture(&app.state, &app.dispatch())]),
        div("leave", vec![leave]),
    ]);
    vec![element(
        "main",
        "show",
        [words("h1", "unseen", model::title(&app.project))].into_iter().chain(parts).collect(),
    )]
}

fn embedding(app: &App) -> Vec<Html> {
    let fragment = app.project_fragment().and_then(Result::ok).unwrap_or_default();
    let href = app.site.base.clone() + &fragment;
    let open = html! { <a {href} target="_blank" rel="noopener">{ "Open in Foata" }</a> };
    let bar = element("header", "", vec![words("h1", "", model::title(&app.project)), open]);
    vec![bar, banners(app), element("main", "main", run(app))]
}

fn notice(app: &App, notice: &Notice) -> Html {
    html! { <crate::ui::NoticeBox notice={notice.clone()} send={app.dispatch()}/> }
}

fn banners(app: &App) -> Html {
    let warning = app.library.trouble.map(|failure| {
        let why = match failure {
            Failure::Disabled => {
                "This browser’s storage is switched off, so your work is not being saved."
            }
            Failure::Full => {
                "This browser’s storage is full, so your work is not being saved. \
                 Deleting old projects makes room."
            }
            Failure::TooLarge => {
                "This project is too large for a browser’s storage, which holds about 5 MB, \
                 so it is not being saved."
            }
        };
        let save = app.button("Save to a file", Action::SaveFile).html();
        html! { <div class="banner error" role="alert">{ span("", why) }{ save }</div> }
    });
    let lasting = app
        .notices
        .iter()
        .filter(|notice| notice.tone != Tone::Passing && app.view.dialog.is_none());
    div("banners", warning.into_iter().chain(lasting.map(|each| notice(app, each))).collect())
}

fn toasts(app: &App) -> Html {
    let passing = app
        .notices
        .iter()
        .filter(|notice| notice.tone == Tone::Passing)
        .map(|each| notice(app, each));
    let jobs = [
        (Lane::Open, "Opening…"),
        (Lane::Export, "Working…"),
        (Lane::Redraw, "Working…"),
        (Lane::Random, "Looking for a fair run…"),
    ];
    let running = jobs.into_iter().filter(|&(lane, _)| app.jobs.is_running(lane));
    let rival = app.derived.rival_progress().map(|progress| {
        let (read, letters) = (grouped(progress.read), grouped(progress.letters));
        let doing = format!("Running the other cut: {read} of {letters} letters…");
        app.working(&doing, Action::Compare(false))
    });
    let working = running.map(|(lane, doing)| app.busy(lane, doing)).chain(rival);
    let working =
        working.map(|busy| html! { <div class="toast late" role="status">{ busy }</div> });
    div("toasts", passing.chain(working).collect())
}
