//! The gallery of examples, and the projects saved in this browser.

use foata_formats::gallery::{EXAMPLES, Example};
use foata_formats::{file, notation};
use yew::prelude::*;

use crate::browser::storage::{self, Entry};
use crate::model::{self, Action, Effect};
use crate::widgets::{App, div, element, field, paragraph, span, words};

pub(super) fn library(app: &App) -> Html {
    let saved: Vec<Html> = storage::keys().into_iter().map(|key| saved(app, key)).collect();
    let saved = match saved.is_empty() {
        true => paragraph(
            "quiet",
            "Whatever you edit is saved in this browser as you go, and appears here.",
        ),
        false => element("ul", "saved", saved),
    };
    let start = vec![
        app.button("New project", Action::New).html(),
        app.button("Open a file…", Action::Do(Effect::PickFile)).html(),
    ];
    div(
        "",
        vec![
            div("card-head", vec![words("h3", "", "Your projects"), div("actions", start)]),
            saved,
            words("h3", "", "Examples"),
            element("ul", "gallery", EXAMPLES.iter().map(|each| example(app, each)).collect()),
        ],
    )
}

fn example(app: &App, example: &Example) -> Html {
    let open = |rest: &str| Action::OpenLink(format!("#example={}{rest}", example.name));
    let sizes = example.family().map(|(family, _)| {
        let (range, stride) = family.sizes();
        let offered = range.step_by(stride as usize).filter(|n| *n <= 20 || n.is_multiple_of(16));
        let sizes = offered.map(|n| (format!("n = {n}"), false, open(&format!("&n={n}"))));
        app.select(
            &format!("Size of {}", example.title),
            [("n…".into(), true, open(""))].into_iter().chain(sizes).collect(),
        )
    });
    let content =
        html! { <>{ words("b", "", example.title) }{ span("quiet", example.summary) }</> };
    element(
        "li",
        "",
        vec![
            app.button("", open("")).class("tile").content(content).html(),
            sizes.unwrap_or_default(),
        ],
    )
}

fn saved(app: &App, key: String) -> Html {
    let value = storage::get(&key).unwrap_or_default();
    let act = |label: &str, title: &str, effect: fn(String) -> Effect| {
        app.button(label, Action::Do(effect(key.clone())))
            .class("plain")
            .name(&format!("{label} {title}"))
            .html()
    };
    let parts = match Entry::parse(&value).and_then(|entry| {
        Ok((file::read_title(entry.text).map_err(|_| "it is damaged".to_owned())?, entry))
    }) {
        Ok((title, entry)) => {
            let (shown, renamed) = (model::title_or_default(&title), key.clone());
            let rename =
                app.on_value(move |title| Action::Do(Effect::RenameSaved(renamed.clone(), title)));
            vec![
                field(&format!("Title of {shown}"), &title, "Untitled", false, rename),
                span("quiet", &age(entry.saved_at)),
                act("Open", shown, Effect::OpenSaved),
                act("Duplicate", shown, Effect::DuplicateSaved),
                act("Delete", shown, Effect::DeleteSaved),
            ]
        }
        Err(why) => {
            let title = "the unreadable project";
            vec![
                span("complaint", &format!("Unreadable, and kept as it is: {why}.")),
                act("Download", title, Effect::DownloadSaved),
                act("Delete", title, Effect::DeleteSaved),
            ]
        }
    };
    element("li", "", parts)
}

fn age(saved_at: u64) -> String {
    let minutes = ((js_sys::Date::now() as u64).saturating_sub(saved_at) / 60_000) as usize;
    match minutes {
        0 => "just now".into(),
        1..60 => format!("{} ago", notation::count(minutes, "minute")),
        60..1440 => format!("{} ago", notation::count(minutes / 60, "hour")),
        _ => format!("{} ago", notation::count(minutes / 1440, "day")),
    }
}
