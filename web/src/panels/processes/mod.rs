//! The Processes panel: who takes part in which letter, and what follows from that.

mod bags;

use bags::Bags;
use foata_core::{Alphabet, Draft, Letter, Process, limits};
use yew::prelude::*;

use crate::model::{Action, Dialog, Edit, ProcessView};
use crate::ui::{
    App, Memo, Paging, Props, card, checkbox, div, element, hue, paragraph, process_name, scroller,
    span, table, use_paging, words,
};

pub fn panel(app: &App) -> Html {
    let view = app.view.processes;
    let switch = |label, to| app.switch(label, view == to, Action::ProcessView(to));
    let views = vec![
        switch("Letters", ProcessView::Letters),
        switch("Independence", ProcessView::Independence),
        switch("Bags", ProcessView::Bags),
    ];
    let body = match view {
        ProcessView::Bags => html! { <Bags app={app.clone()}/> },
        _ => html! { <Grid app={app.clone()}/> },
    };
    let class = if view == ProcessView::Bags { "processes tall" } else { "processes" };
    card(
        class,
        "Processes",
        vec![div("card-head", vec![words("h2", "", "Processes"), div("switches", views)]), body],
    )
}

/// A larger grid is shown so many processes and so many letters at a time.
const CELLS: usize = 400;
const PROCESSES: usize = 10;
const LETTERS: usize = 24;

/// Either grid takes a while to draw, so it is rebuilt only for a new draft or another page.
#[function_component]
fn Grid(Props { app }: &Props) -> Html {
    let Draft { processes, letters: all_letters, .. } = app.draft();
    let view = app.view.processes;
    let is_small = match view {
        ProcessView::Letters => processes.len() * all_letters.len() <= CELLS,
        _ => all_letters.len() <= 2 * LETTERS,
    };
    let processes =
        use_paging(processes.len(), if is_small { limits::PROCESSES } else { PROCESSES });
    let letters = use_paging(all_letters.len(), if is_small { limits::LETTERS } else { LETTERS });
    let key = (app.draft_version(), view, processes.shown.clone(), letters.shown.clone());
    let page = use_memo(key, |_| match view {
        ProcessView::Letters => membership(app, &processes, &letters),
        _ => independence(app, &letters),
    });
    html! { <Memo {page}/> }
}

fn membership(app: &App, processes: &Paging, letters: &Paging) -> Html {
    let shown_letters = || letters.shown.clone().map(Letter::new);
    let (draft, alphabet) = (app.draft(), Alphabet::new(app.draft()));
    let dialog = |dialog| Action::Dialog(Some(dialog));
    let heading = |letter: Letter| {
        let class = if alphabet.participants(letter).is_empty() { "plain orphan" } else { "plain" };
        let name = format!("Letter {}: rename or remove", draft.letter_name(letter));
        app.button(&app.names().letter(letter), dialog(Dialog::Letter(Some(letter))))
            .class(class)
            .name(&name)
            .html()
    };
    let row = |process: Process| {
        let name = draft.process_name(process);
        let cell = |letter: Letter| {
            let takes_part = alphabet.loc(letter).contains(process);
            let toggle = Action::Edit(Edit::Assign {
                processes: vec![process],
                letters: vec![letter],
                takes_part: !takes_part,
            });
            checkbox(
                format!("{name} takes part in {}", draft.letter_name(letter)),
                takes_part,
                app.on(toggle),
            )
        };
        let own = app
            .button("", dialog(Dialog::Process(process)))
            .class("plain")
            .name(&format!("Process {name}: rename, move or remove"));
        (
            hue(process.index()),
            [own.content(process_name(app, process)).html()]
                .into_iter()
                .chain(shown_letters().map(cell))
                .collect(),
        )
    };
    let add_process = app.button("+ Process", Action::Edit(Edit::AddProcess)).name("Add a process");
    let add_letter = app.button("+ Letter", dialog(Dialog::Letter(None))).name("Add a letter");
    let [first, last] = [add_process, add_letter].map(|add| add.class("plain adder").html());
    let header = [first].into_iter().chain(shown_letters().map(heading)).chain([last]).collect();
    let class = if draft.letters.iter().any(|name| name.chars().count() > 3) {
        "grid wordy"
    } else {
        "grid"
    };
    let rows = processes.shown.clone().map(Process::new).map(row).collect();
    html! {
        <>
            { scroller("", "Who takes part in which letter", vec![table(class, header, rows)]) }
            <div class="pagers">{ processes.pager("processes") }{ letters.pager("letters") }</div>
        </>
    }
}

fn independence(app: &App, letters: &Paging) -> Html {
    let (names, alphabet) = (app.names(), Alphabet::new(app.draft()));
    let row = |a: Letter| {
        let others: Vec<String> = alphabet
            .letters()
            .filter(|&b| alphabet.independent(a, b))
            .map(|b| names.letter(b))
            .collect();
        let others =
            if others.is_empty() { span("quiet", "none") } else { span("", &others.join(", ")) };
        ("", vec![span("", &names.letter(a)), others])
    };
    let header = vec![
        span("quiet", "letter"),
        element("span", "quiet", vec![app.term("independent", "independence"), span("", " of")]),
    ];
    let list = match alphabet.letter_count() {
        0 => paragraph("quiet", "There are no letters yet."),
        _ => table("pairs", header, letters.shown.clone().map(Letter::new).map(row).collect()),
    };
    html! {
        <>
            <div class="grid-view">
                { scroller("", "Independent letters", vec![list]) }
                { bags::graph(app, None, None) }
            </div>
            <div class="pagers">{ letters.pager("letters") }</div>
        </>
    }
}
