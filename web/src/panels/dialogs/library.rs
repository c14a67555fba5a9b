//! The gallery of examples, and the projects saved in this browser.

use foata_formats::gallery::{EXAMPLES, Example};
use foata_scene::notation;
use yew::prelude::*;

use crate::model::{self, Action, Effect, Keeping, SavedProject};
use crate::ui::{App, Props, div, element, field, paragraph, span, use_paging, words};

/// The saved projects on one page of the list.
const PAGE: usize = 50;

#[function_component]
pub(super) fn Library(Props { app }: &Props) -> Html {
    let projects = &app.library.projects;
    let paging = use_paging(projects.len(), PAGE);
    let saved = if projects.is_empty() {
        paragraph(
            "quiet",
            "Whatever you edit is saved in this browser as you go, and appears here.",
        )
    } else {
        let rows = projects[paging.shown.clone()].iter().map(|project| saved(app, project));
        div(
            "",
            vec![element("ul", "saved", rows.collect()), paging.pager("projects"), keeping(app)],
        )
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

fn saved(app: &App, project: &SavedProject) -> Html {
    let act = |label: &str, title: &str, keeping: fn(String) -> Keeping| {
        app.button(label, keeping(project.key.clone()).into())
            .class("plain")
            .name(&format!("{label} {title}"))
            .html()
    };
    let parts = match &project.title {
        Ok(title) => {
            let (shown, key) = (model::title_or_default(title), project.key.clone());
            let rename =
                app.on_value(move |title| Keeping::Rename { key: key.clone(), title }.into());
            vec![
                field(&format!("Title of {shown}"), title, "Untitled", false, rename),
                span("quiet", &age(project.age)),
                act("Open", shown, Keeping::Open),
                act("Duplicate", shown, Keeping::Duplicate),
                act("Delete", shown, Keeping::Delete),
            ]
        }
        Err(why) => {
            let title = "the unreadable project";
            vec![
                span("complaint", &format!("Unreadable, and kept as it is: {why}.")),
                act("Download", title, Keeping::Download),
                act("Delete", title, Keeping::Delete),
            ]
        }
    };
    element("li", "", parts)
}

/// How long the browser will keep the projects, and how to keep them longer.
fn keeping(app: &App) -> Html {
    let promise = if app.library.is_persistent {
        "They are kept in this browser only. It has agreed to keep them until you clear its data."
    } else {
        "They are kept in this browser only, and it has not promised to keep them: Safari deletes \
         them after about a week without a visit."
    };
    let download = app.button("Download all", Keeping::DownloadAll.into()).html();
    html! {
        <div class="keeping">
            <p class="quiet">{ promise }{ " Opening the download restores them, in any browser." }</p>
            { download }
        </div>
    }
}

fn age(milliseconds: u64) -> String {
    let minutes = (milliseconds / 60_000) as usize;
    match minutes {
        0 => "just now".into(),
        1..60 => format!("{} ago", notation::count(minutes, "minute")),
        60..1440 => format!("{} ago", notation::count(minutes / 60, "hour")),
        _ => format!("{} ago", notation::count(minutes / 1440, "day")),
    }
}
