//! Several files at once: what to do with them, and how each compares with the reference.

use std::rc::Rc;

use foata_formats::compare::Mark;
use foata_scene::notation::{count, grouped, list};
use yew::prelude::*;

use crate::model::{Action, Document, Effect, Lane, MarkRow, Marking, RowId, Task};
use crate::ui::{Dispatch, Entry, Form, Scroller, Working, icon, icons, text, use_paging};

const PAGE: usize = 100;

#[derive(PartialEq, Properties)]
pub struct PileProps {
    pub names: Vec<String>,
    /// The project that is open.
    pub title: String,
    pub send: Dispatch,
}

#[function_component]
pub fn Pile(PileProps { names, title, send }: &PileProps) -> Html {
    let mark = send.button(&format!("Compare each with {title}"), Marking::AddPile.into());
    let combine = send.button("Open as a part each", Action::OpenPileAsParts);
    let given = format!("You have given {}: {}.", count(names.len(), "file"), list(names));
    html! {
        <div class="question">
            <p>{ text(&given) }</p>
            <div class="actions">
                { combine.class("button primary").html() }
                { mark.html() }
            </div>
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct MarksProps {
    /// What the files are compared with, as the end of a sentence.
    pub reference: String,
    /// The document that the table belongs to.
    pub document: Document,
    pub rows: Rc<Vec<MarkRow>>,
    pub task: Task<()>,
    pub send: Dispatch,
}

#[function_component]
pub fn Marks(MarksProps { reference, document, rows, task, send }: &MarksProps) -> Html {
    const LINKS: &str = "Answers that came as links, each after its student’s name if you like";
    let paging = use_paging(rows.len(), PAGE);
    let answers: Vec<&MarkRow> = rows.iter().filter(|row| !row.is_removed).collect();
    let marks: Vec<&Mark> = answers.iter().filter_map(|row| row.mark.as_ref()).collect();
    let right = marks.iter().filter(|mark| mark.equivalent).count();
    let score = format!("{} of {} right", grouped(right), grouped(marks.len()));
    let about = format!("Drop files here, or choose them. Each is compared with {reference}.");
    let save = send.button("Save as CSV", Marking::Save(*document).into());
    let clear = send.button("Clear", Marking::Remove(ids(answers.iter().copied())).into());
    let onsubmit = send.reform(|values: Vec<String>| Marking::AddLinks(values.concat()).into());
    // The field is emptied once its links are in the table.
    let newest = rows.last().map_or(0, |row| row.id.0);
    html! {
        <div class="question">
            <p>{ text(&about) }</p>
            <div class="actions">
                { save.class("button primary").enabled(!marks.is_empty()).html() }
                { send.button("Choose files…", Action::Do(Effect::PickFile)).html() }
                { clear.enabled(!answers.is_empty()).html() }
                if !marks.is_empty() {
                    <b role="status">{ score }</b>
                }
            </div>
            if !answers.is_empty() {
                { table(&rows[paging.shown.clone()], send) }
                { paging.pager("files") }
            } else if !rows.is_empty() {
                <p role="status">
                    { "The table is cleared. " }
                    { send.link("Undo", Marking::Restore(ids(rows.iter())).into()) }
                </p>
            }
            { marking_status(task, answers.len() - marks.len(), send) }
            <Form key={newest} submit="Mark these links" {onsubmit}>
                <Entry label={LINKS} multiline=true/>
            </Form>
        </div>
    }
}

fn ids<'a>(rows: impl Iterator<Item = &'a MarkRow>) -> Vec<RowId> {
    rows.map(|row| row.id).collect()
}

fn marking_status(task: &Task<()>, unmarked: usize, send: &Dispatch) -> Html {
    if unmarked == 0 {
        return Html::default();
    }
    let files = count(unmarked, "file");
    if let Some(progress) = task.running {
        let doing = format!("Marking: {} of {files}…", grouped(progress.states));
        return html! { <Working {doing} stop={Action::Cancel(Lane::Mark)} send={send.clone()}/> };
    }
    html! {
        <div class="actions">
            if let Some(why) = task.error() {
                <p class="complaint" role="alert">{ text(&format!("The marking failed: {why}.")) }</p>
            }
            { send.button(&format!("Mark the remaining {files}"), Action::Retry(Lane::Mark)).html() }
        </div>
    }
}

fn table(rows: &[MarkRow], send: &Dispatch) -> Html {
    let header = ["file", "title", "result", "why"].map(|name| html! { <th>{ name }</th> });
    html! {
        <Scroller name="Marks">
            <table class="marked">
                <thead><tr>{ for header }<td/></tr></thead>
                <tbody>{ for rows.iter().map(|each| row(each, send)) }</tbody>
            </table>
        </Scroller>
    }
}

/// A removed row is struck out where it stands, so that no other moves under the pointer.
fn row(MarkRow { id, file, mark, is_removed }: &MarkRow, send: &Dispatch) -> Html {
    let name = &file.name;
    let button = if *is_removed {
        send.button(&format!("Put {name} back"), Marking::Restore(vec![*id]).into())
            .icon(icons::UNDO)
    } else {
        send.button(&format!("Remove {name}"), Marking::Remove(vec![*id]).into()).icon(icons::CLOSE)
    };
    let title = mark.as_ref().map_or("", |mark| &mark.title);
    html! {
        <tr key={id.0} class={is_removed.then_some("removed")}>
            <th>{ shortened(name) }</th>
            <td class="title">{ shortened(title) }</td>
            if let Some(mark) = mark {
                { result(mark) }
            } else {
                <td colspan="2" class="quiet">{ "not marked yet" }</td>
            }
            <td>{ button.single_click().html() }</td>
        </tr>
    }
}

/// A name on one line, in its own direction. The styles cut it short, and its tooltip is whole.
fn shortened(name: &str) -> Html {
    html! { <bdi title={name.to_owned()}>{ text(name) }</bdi> }
}

/// The cells that say what the mark is, and why.
fn result(mark: &Mark) -> Html {
    let word = mark.typed_counterexample().unwrap_or_default();
    let (class, path, result, why) = match (&mark.error, mark.reference_accepts) {
        (Some(error), _) => ("marks note", icons::WARN, "unusable", error.clone()),
        (_, Some(true)) => (
            "marks bad",
            icons::CLOSE,
            "wrong",
            format!("it rejects {word}, which it should accept"),
        ),
        (_, Some(false)) => (
            "marks bad",
            icons::CLOSE,
            "wrong",
            format!("it accepts {word}, which it should reject"),
        ),
        (None, None) => ("marks good", icons::TICK, "right", String::new()),
    };
    html! {
        <>
            <td><span {class}>{ icon(path) }{ result }</span></td>
            <td class="why">
                { text(&why) }
                if !mark.equivalent && !mark.notices.is_empty() {
                    <p class="quiet">{ text(&mark.notices.join(" ")) }</p>
                }
            </td>
        </>
    }
}
