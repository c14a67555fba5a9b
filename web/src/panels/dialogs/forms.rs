//! The dialogs that ask for a line or two of text.

use foata_core::{Letter, Process};
use foata_formats::syntax;
use foata_worker::jobs::Redrawing;
use yew::prelude::*;

use crate::model::{Action, Edit, Lane};
use crate::ui::{App, Props, alert, div, element, entry, form, paragraph, text, words};

fn submit(app: &App, make: impl Fn(String) -> Action + 'static) -> Callback<Vec<String>> {
    app.on_value(make).reform(|values: Vec<String>| values.concat())
}

pub(super) fn details(app: &App) -> Html {
    let save = app.send.reform(|mut values: Vec<String>| {
        let notes = values.pop().unwrap_or_default();
        Action::Edit(Edit::Describe { title: values.concat().trim().into(), notes })
    });
    form(
        "",
        vec![
            entry("Title", &app.project.title, false),
            entry("Notes, shown before the first letter", &app.project.notes, true),
        ],
        "Save",
        Vec::new(),
        save,
    )
}

pub(super) fn paste(app: &App) -> Html {
    let about = paragraph(
        "quiet",
        "A Foata link or project, a JFLAP, DOT or Automatarium file, or a transition table copied from a spreadsheet.",
    );
    form("", vec![about, entry("Text", "", true)], "Open", Vec::new(), submit(app, Action::pasted))
}

pub(super) fn process(app: &App, process: Process) -> Html {
    let swap = |label, other: Option<usize>| {
        let other = other.filter(|&other| other < app.draft().processes.len()).map(Process::new);
        app.button(
            label,
            Action::Edit(Edit::SwapProcesses { process, other: other.unwrap_or(process) }),
        )
        .enabled(other.is_some())
        .html()
    };
    let others = vec![
        swap("Move up", process.index().checked_sub(1)),
        swap("Move down", Some(process.index() + 1)),
        app.button("Remove", Action::Edit(Edit::RemoveProcess(process))).html(),
    ];
    let rename = submit(app, move |name| Action::Edit(Edit::RenameProcess { process, name }));
    form(
        "",
        vec![entry("Name", app.draft().process_name(process), false)],
        "Rename",
        others,
        rename,
    )
}

pub(super) fn letter(app: &App, letter: Option<Letter>) -> Html {
    let name = letter.map_or("", |letter| app.draft().letter_name(letter));
    let remove = letter.map(|letter| {
        app.button("Remove, with its arrows", Action::Edit(Edit::RemoveLetter(letter))).html()
    });
    let done = submit(app, move |name| Action::Edit(Edit::NameLetter { letter, name }));
    form(
        "",
        vec![entry("Name", name, false)],
        if letter.is_some() { "Rename everywhere" } else { "Add" },
        remove.into_iter().collect(),
        done,
    )
}

#[function_component]
pub(super) fn Expression(Props { app }: &Props) -> Html {
    let refused = use_state(|| None::<(String, syntax::SyntaxError)>);
    let done = {
        let (app, refused) = (app.clone(), refused.clone());
        Callback::from(move |values: Vec<String>| {
            let text = values.concat();
            let error = syntax::read_expression(app.draft(), &text).err();
            if error.is_none() {
                app.send.emit(Action::redraw(Redrawing::Expression(text.clone())));
            }
            refused.set(error.map(|error| (text, error)));
        })
    };
    let pointer = refused.as_ref().map(|(typed, error)| {
        let part = |skip: usize, take: usize| {
            typed.chars().chain([' ']).skip(skip).take(take).collect::<String>()
        };
        let start = error.at.saturating_sub(30);
        let excerpt = vec![
            text(&part(start, error.at - start)),
            words("mark", "", &part(error.at, 1)),
            text(&part(error.at + 1, 20)),
        ];
        div("", vec![element("pre", "", excerpt), alert("complaint", &error.to_string())])
    });
    let letters = match app.draft().letters.len() {
        0 => "There are no letters yet: add them under Processes first, as the grid decides which commute.".into(),
        count => format!("The letters are {}. The minimal DFA replaces the drawing.", app.names().letters(&Letter::all(count).collect::<Vec<_>>())),
    };
    let about = "+ is union, * repetition, and [w] stands for all words equivalent to w, as in (([ab]+[aabb])c)*.";
    let working = app.jobs.is_running(Lane::Redraw).then(|| app.busy(Lane::Redraw, "Building…"));
    let fields = vec![
        paragraph("quiet", about),
        paragraph("quiet", &letters),
        entry("Expression", "", false),
        pointer.unwrap_or_default(),
    ];
    form("", fields, "Build the DFA", working.into_iter().collect(), done)
}
