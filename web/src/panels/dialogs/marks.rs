//! Several files at once: what to do with them, and how each compares with the reference.

use foata_formats::compare::Mark;
use foata_scene::notation::{count, grouped, list};
use foata_worker::jobs::{Marked, NamedFile};
use yew::prelude::*;

use crate::model::{Action, Dialog, Effect, Lane, Task};
use crate::ui::{
    DataRow, DataTable, Dispatch, Entry, Form, Scroller, Working, icon, icons, text, use_paging,
};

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
    let mark =
        send.button(&format!("Compare each with {title}"), Action::Dialog(Some(Dialog::Marks)));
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
    /// How many there are.
    pub files: usize,
    pub task: Task<Marked>,
    /// The name of the table's file.
    pub file_name: String,
    pub send: Dispatch,
}

#[function_component]
pub fn Marks(MarksProps { reference, files, task, file_name, send }: &MarksProps) -> Html {
    let marks = task.reply().map_or(&[][..], |marked| &marked.marks);
    let paging = use_paging(marks.len(), PAGE);
    let right = marks.iter().filter(|mark| mark.equivalent).count();
    let header: Vec<Html> = ["file", "title", "result", "why"].map(text).into();
    let rows: Vec<DataRow> = marks[paging.shown.clone()].iter().map(row).collect();
    let save = task.reply().map(|marked| {
        let download = Action::Do(Effect::download_text(file_name.clone(), marked.csv.clone()));
        send.button("Save as CSV", download).class("button primary").html()
    });
    let first_number = files + 1;
    let onsubmit =
        send.reform(move |it: Vec<String>| Action::TakeFiles(links(&it.concat(), first_number)));
    let about = format!("Drop files here, or choose them. Each is compared with {reference}.");
    let score = format!("{} of {} right", grouped(right), grouped(marks.len()));
    let label =
        "Answers that came as links, one to a line, each after its student’s name if you like";
    html! {
        <div class="question">
            <p>{ text(&about) }</p>
            <div class="actions">
                { save.unwrap_or_default() }
                { send.button("Choose files…", Action::Do(Effect::PickFile)).html() }
                { send.button("Clear", Action::ClearPile).enabled(*files > 0).html() }
                if !marks.is_empty() {
                    <b role="status">{ score }</b>
                }
            </div>
            { standing(task, *files, send) }
            if !marks.is_empty() {
                <Scroller name="Marks"><DataTable class="marked" {header} {rows}/></Scroller>
                { paging.pager("files") }
            }
            <Form key={*files} submit="Mark these links" {onsubmit}>
                <Entry {label} multiline=true/>
            </Form>
        </div>
    }
}

fn standing(task: &Task<Marked>, files: usize, send: &Dispatch) -> Html {
    if let Some(progress) = task.running {
        let doing = format!("Marking: {} of {}…", grouped(progress.states), count(files, "file"));
        return html! { <Working {doing} stop={Action::Cancel(Lane::Mark)} send={send.clone()}/> };
    }
    match task.error() {
        Some(why) => {
            let said = format!("Nothing was marked: {why}.");
            html! { <p class="complaint" role="alert">{ text(&said) }</p> }
        }
        None if task.is_cancelled => {
            html! { <p>{ send.link("Mark them after all", Action::Retry(Lane::Mark)) }</p> }
        }
        None => Html::default(),
    }
}

/// A file for each line of `typed`. What stands before a line's link is its name.
fn links(typed: &str, first_number: usize) -> Vec<NamedFile> {
    let lines = typed.lines().map(str::trim).filter(|line| !line.is_empty());
    let file = |(number, line): (usize, &str)| {
        let (name, link) = line.rsplit_once(char::is_whitespace).unwrap_or(("", line));
        let name = match name.trim().trim_end_matches([':', ',', ';']) {
            "" => format!("link {number}"),
            name => name.to_owned(),
        };
        NamedFile { name, bytes: link.into(), unreadable: None }
    };
    (first_number..).zip(lines).map(file).collect()
}

fn row(mark: &Mark) -> DataRow {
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
    let cells = vec![
        text(&mark.file),
        text(&mark.title),
        html! { <span {class}>{ icon(path) }{ result }</span> },
        html! {
            <>
                { text(&why) }
                if !mark.equivalent && !mark.notices.is_empty() {
                    <p class="quiet">{ text(&mark.notices.join(" ")) }</p>
                }
            </>
        },
    ];
    cells.into()
}
