//! The gallery of examples, and the projects saved in this browser.

use std::rc::Rc;

use foata_core::Family;
use foata_formats::gallery::{EXAMPLES, Example};
use foata_scene::notation::count;
use yew::prelude::*;

use crate::model::{Action, Effect, Keeping, SavedProject, title_or_default};
use crate::ui::{Choice, Dispatch, Select, TextField, Typing, in_order, text, use_paging};

/// The saved projects on one page of the list.
const PAGE: usize = 50;
/// Every size of a family is offered up to this one, and then only multiples of the stride.
const ALL_SIZES_UP_TO: u32 = 20;
const LARGE_SIZES_STRIDE: u32 = 16;

#[derive(PartialEq, Properties)]
pub struct LibraryProps {
    pub projects: Rc<[SavedProject]>,
    /// Whether the browser has agreed not to clear its storage.
    pub is_persistent: bool,
    pub send: Dispatch,
}

#[function_component]
pub fn Library(LibraryProps { projects, is_persistent, send }: &LibraryProps) -> Html {
    const NOTHING_SAVED: &str =
        "Whatever you edit is saved in this browser as you go, and appears here.";
    let paging = use_paging(projects.len(), PAGE);
    let rows = projects[paging.shown.clone()].iter().map(|project| saved_project(project, send));
    html! {
        <div>
            <div class="card-head">
                <h3>{ "Your projects" }</h3>
                <div class="actions">
                    { send.button("New project", Action::New).html() }
                    { send.button("Open a file…", Action::Do(Effect::PickFile)).html() }
                </div>
            </div>
            if projects.is_empty() {
                <p class="quiet">{ NOTHING_SAVED }</p>
            } else {
                <div>
                    <ul class="saved">{ in_order(rows) }</ul>
                    { paging.pager("projects") }
                    { keeping(*is_persistent, send) }
                </div>
            }
            <h3>{ "Examples" }</h3>
            <ul class="gallery">{ in_order(EXAMPLES.iter().map(|each| tile(each, send))) }</ul>
        </div>
    }
}

fn tile(example: &Example, send: &Dispatch) -> Html {
    let link = format!("#example={}", example.name);
    let content = html! {
        <>
            <b>{ example.title }</b>
            <span class="quiet">{ example.summary }</span>
        </>
    };
    // The tab is ignored by an example that has no parts.
    let open = send.button("", Action::OpenLink(format!("{link}&tab=parts")));
    html! {
        <li>
            { open.class("tile").content(content).html() }
            if let Some((family, _)) = example.family() {
                <Select
                    name={format!("Size of {}", example.title)}
                    choices={sizes(family, &link)}
                    send={send.clone()}
                />
            }
        </li>
    }
}

fn sizes(family: Family, link: &str) -> Vec<Choice> {
    let usual = Action::OpenLink(link.into());
    let mut choices = vec![Choice { label: "n…".into(), is_selected: true, action: usual }];
    let (range, stride) = family.sizes();
    for n in range.step_by(stride as usize) {
        if n <= ALL_SIZES_UP_TO || n.is_multiple_of(LARGE_SIZES_STRIDE) {
            let action = Action::OpenLink(format!("{link}&n={n}"));
            choices.push(Choice { label: format!("n = {n}"), is_selected: false, action });
        }
    }
    choices
}

fn saved_project(project: &SavedProject, send: &Dispatch) -> Html {
    let name = project.title.as_deref().map_or("the unreadable project", title_or_default);
    let button = |label: &str, keeping: fn(String) -> Keeping| {
        let button = send.button(label, keeping(project.key.clone()).into());
        button.class("plain").name(&format!("{label} {name}")).html()
    };
    match &project.title {
        Ok(title) => {
            let key = project.key.clone();
            let rename =
                send.reform(move |title| Keeping::Rename { key: key.clone(), title }.into());
            html! {
                <li>
                    <TextField
                        name={format!("Title of {name}")}
                        value={title.clone()}
                        placeholder="Untitled"
                        typing={Typing::WhenFinished}
                        onvalue={rename}
                    />
                    <span class="quiet">{ age(project.age) }</span>
                    { button("Open", Keeping::Open) }
                    { button("Duplicate", Keeping::Duplicate) }
                    { button("Delete", Keeping::Delete) }
                </li>
            }
        }
        Err(why) => html! {
            <li>
                <span class="complaint">
                    { text(&format!("Unreadable, and kept as it is: {why}.")) }
                </span>
                { button("Download", Keeping::Download) }
                { button("Delete", Keeping::Delete) }
            </li>
        },
    }
}

/// How long the browser will keep the projects, and how to keep them longer.
fn keeping(is_persistent: bool, send: &Dispatch) -> Html {
    let promise = if is_persistent {
        "They are kept in this browser only. It has agreed to keep them until you clear its data."
    } else {
        "They are kept in this browser only, and it has not promised to keep them: Safari deletes \
         them after about a week without a visit."
    };
    html! {
        <div class="keeping">
            <p class="quiet">
                { promise }
                { " Opening the download restores them, in any browser." }
            </p>
            { send.button("Download all", Keeping::DownloadAll.into()).html() }
        </div>
    }
}

fn age(milliseconds: u64) -> String {
    const MILLISECONDS_IN_MINUTE: u64 = 60_000;
    const HOUR: usize = 60;
    const DAY: usize = 24 * HOUR;
    let minutes = (milliseconds / MILLISECONDS_IN_MINUTE) as usize;
    match minutes {
        0 => "just now".into(),
        1..HOUR => format!("{} ago", count(minutes, "minute")),
        HOUR..DAY => format!("{} ago", count(minutes / HOUR, "hour")),
        _ => format!("{} ago", count(minutes / DAY, "day")),
    }
}
