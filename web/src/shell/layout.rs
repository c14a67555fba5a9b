//! Which panels are on show, and where.

use foata_formats::geometry::Tenths;
use foata_formats::link;
use yew::prelude::*;

use super::header::header;
use crate::browser::address;
use crate::browser::storage::Failure;
use crate::model::{self, Action, Effect, Lane, Notice, Tab, Tone};
use crate::stage::Stage;
use crate::widgets::{App, div, element, icons, in_order, paragraph, span, words};
use crate::{automaton, checks, dialogs, editor, learn, narration, processes, word};

pub(super) fn page(app: &App, trouble: Option<Failure>) -> Html {
    let (class, style, content) = if app.view.presenting {
        // The layout is made for this size, and enlarged to fill the screen.
        let zoom = (app.view.window.0 / 800.0).min(app.view.window.1 / 560.0).max(1.0);
        ("page presenting", Some(format!("zoom:{}%", Tenths(zoom * 100.0))), presentation(app))
    } else if app.view.embedded {
        ("page embedded", None, embedding(app))
    } else {
        ("page", None, vec![header(app), banners(app, trouble), workspace(app)])
    };
    html! { <div {class} {style}>{ in_order(content) }{ toasts(app) }{ dialogs::dialog(app) }</div> }
}

/// The stage and its explanation, or what stands in their way.
fn run(app: &App) -> Vec<Html> {
    match app.shown() {
        Some(_) => {
            vec![word::panel(app), html! { <Stage app={app.clone()}/> }, narration::panel(app)]
        }
        None => vec![word::panel(app), checks::obstacles(app)],
    }
}

fn workspace(app: &App) -> Html {
    let side = div("side", vec![editor::panel(app), processes::panel(app), checks::panel(app)]);
    let (class, lesson, main) = match app.view.tab {
        Tab::Run => ("workspace", Html::default(), run(app)),
        Tab::Automaton => ("workspace", Html::default(), vec![automaton::panel(app)]),
        Tab::Learn => ("workspace learning", learn::panel(app), run(app)),
    };
    let order = if app.view.drawing_first == Some(true) { "main" } else { "main first" };
    element("main", class, vec![lesson, side, div(order, main)])
}

fn presentation(app: &App) -> Vec<Html> {
    let leave =
        app.button("Leave the presentation", Action::Present(false)).icon(icons::CLOSE).html();
    let mut parts = run(app);
    parts.extend([div("card inset", vec![editor::picture(app)]), div("leave", vec![leave])]);
    vec![element(
        "main",
        "show",
        [words("h1", "unseen", model::title(&app.project))].into_iter().chain(parts).collect(),
    )]
}

fn embedding(app: &App) -> Vec<Html> {
    let href = address::public_base() + &link::write(&app.project).unwrap_or_default();
    let open = html! { <a {href} target="_blank" rel="noopener">{ "Open in Foata" }</a> };
    let bar = element("header", "", vec![words("h1", "", model::title(&app.project)), open]);
    vec![bar, banners(app, None), element("main", "main", run(app))]
}

pub fn notice(app: &App, notice: &Notice) -> Html {
    let (class, role) = match notice.tone {
        Tone::Passing => ("toast", "status"),
        Tone::Info => ("banner", "status"),
        Tone::Error => ("banner error", "alert"),
    };
    let details = notice.details.iter().map(|detail| words("li", "", detail)).collect::<Vec<_>>();
    let details = (!details.is_empty()).then(|| element("ul", "", details));
    html! {
        <div {class} {role}>
            { div("", vec![paragraph("", &notice.heading), details.unwrap_or_default()]) }
            { notice.offer.as_ref().map(|offer| app.button(offer.0, offer.1.clone()).html()) }
            { app.button("Dismiss", Action::Dismiss(notice.heading.clone())).icon(icons::CLOSE).html() }
        </div>
    }
}

fn banners(app: &App, trouble: Option<Failure>) -> Html {
    let warning = trouble.map(|failure| {
        let why = match failure {
            Failure::Disabled => "This browser’s storage is switched off, so your work is not being saved.",
            Failure::Full => "This browser’s storage is full, so your work is not being saved. Deleting old projects makes room.",
        };
        let save = app.button("Save to a file", Action::Do(Effect::SaveFile)).html();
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
    let working =
        [Lane::Files, Lane::Redraw].into_iter().filter(|&lane| app.jobs[lane].running.is_some());
    let working = working.map(
        |lane| html! { <div class="toast late" role="status">{ app.busy(lane, "Working…") }</div> },
    );
    div("toasts", passing.chain(working).collect())
}
