//! The gallery of examples, and the projects saved in this browser.

use std::rc::Rc;

use foata_core::Family;
use foata_formats::gallery::{EXAMPLES, Example};
use foata_scene::notation::count;
use yew::prelude::*;

use crate::model::{Action, Effect, Keeping, ListedProject, SaveStatus, title_or_default};
use crate::ui::{
    Choice, Dispatch, Select, TextField, Typing, focus_within, in_order, text, use_paging,
};

/// The saved projects on one page of the list.
const PAGE: usize = 50;
/// Every size of a family is offered up to this one, and then only multiples of the stride.
const ALL_SIZES_UP_TO: u32 = 20;
const LARGE_SIZES_STRIDE: u32 = 16;

#[derive(PartialEq, Properties)]
pub struct LibraryProps {
    pub projects: Rc<[ListedProject]>,
    /// Whether the browser has agreed not to clear its storage.
    pub is_persistent: bool,
    pub send: Dispatch,
}

#[function_component]
pub fn Library(LibraryProps { projects, is_persistent, send }: &LibraryProps) -> Html {
    const NOTHING_SAVED: &str =
        "Whatever you edit is saved in this browser as you go, and appears here.";
    let paging = use_paging(projects.len(), PAGE);
    let rows = projects[paging.shown.clone()].iter().map(|project| {
        html! { <Row key={project.key.as_str()} project={project.clone()} send={send.clone()}/> }
    });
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
                    <ul class="saved">{ for rows }</ul>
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

#[derive(PartialEq, Properties)]
struct RowProps {
    project: ListedProject,
    send: Dispatch,
}

/// A row has the same height whatever its status, and Undo is never where Delete was.
#[function_component]
fn Row(RowProps { project, send }: &RowProps) -> Html {
    let ListedProject { key, title, status } = project;
    let node = use_node_ref();
    // The button that had the focus is gone once it has been pressed.
    let is_deleted = *status == SaveStatus::Deleted;
    let was_deleted = use_mut_ref(|| is_deleted);
    use_effect_with((node.clone(), is_deleted), move |(node, is_deleted)| {
        if was_deleted.replace(*is_deleted) != *is_deleted {
            focus_within(node, "button");
        }
    });

    let name = title.as_deref().map_or("the unreadable project", title_or_default);
    let button = |label: &str, keeping: fn(String) -> Keeping| {
        let button = send.button(label, keeping(key.clone()).into());
        button.class("plain").name(&format!("{label} {name}")).html()
    };
    let deleted = |how: &str| {
        let said = match title {
            Ok(_) => format!("“{name}” was deleted{how}."),
            Err(_) => format!("The unreadable project was deleted{how}."),
        };
        html! { <span class="deleted quiet" role="status" title={said.clone()}>{ text(&said) }</span> }
    };
    let (subject, buttons) = match (status, title) {
        (SaveStatus::Deleted, _) => {
            let undo = send.button("Undo", Keeping::Restore(key.clone()).into());
            (deleted(""), vec![undo.class("plain").name(&format!("Undo deleting {name}")).html()])
        }
        (SaveStatus::DeletedElsewhere, _) => (deleted(" in another tab"), Vec::new()),
        (_, Err(why)) => {
            let said = format!("Unreadable, and kept as it is: {why}.");
            let subject = html! { <span class="complaint">{ text(&said) }</span> };
            (
                subject,
                vec![button("Download", Keeping::Download), button("Delete", Keeping::Delete)],
            )
        }
        (_, Ok(title)) => {
            let buttons = vec![
                button("Open", Keeping::Open),
                button("Duplicate", Keeping::Duplicate),
                button("Delete", Keeping::Delete),
            ];
            (title_and_age(project, title, send), buttons)
        }
    };
    html! {
        <li ref={node}>
            <div key="subject" class="subject">{ subject }</div>
            <div key={is_deleted.to_string()} class="commands">{ in_order(buttons) }</div>
        </li>
    }
}

fn title_and_age(project: &ListedProject, title: &str, send: &Dispatch) -> Html {
    let key = project.key.clone();
    let rename = send.reform(move |title| Keeping::Rename { key: key.clone(), title }.into());
    html! {
        <>
            <TextField
                name={format!("Title of {}", title_or_default(title))}
                value={title.to_owned()}
                placeholder="Untitled"
                typing={Typing::WhenFinished}
                onvalue={rename}
            />
            if let SaveStatus::Saved { age: milliseconds } = project.status {
                <span class="quiet">{ age(milliseconds) }</span>
            } else {
                <span class="complaint">{ "not saved" }</span>
            }
        </>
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
