//! The Processes panel: who takes part in which letter, and what follows from that.

mod bags;

use std::rc::Rc;
use std::sync::Arc;

use bags::Bags;
use foata_core::{Alphabet, Letter, Process};
use yew::prelude::*;

use crate::model::{Action, Dialog, Edit, ProcessView};
use crate::widgets::{
    App, Memo, Props, card, checkbox, div, element, hue, paragraph, process_name, scroller, span,
    table, words,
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

/// Either grid can have tens of thousands of cells, so it is rebuilt only for a new draft.
#[function_component]
fn Grid(Props { app }: &Props) -> Html {
    let key = (Arc::as_ptr(&app.project.draft), app.view.processes);
    // Holding the draft keeps its address from being used again.
    let built = use_memo(key, |&(_, view)| {
        (
            app.project.draft.clone(),
            Rc::new(if view == ProcessView::Letters { letters(app) } else { independence(app) }),
        )
    });
    html! { <Memo page={built.1.clone()}/> }
}

fn letters(app: &App) -> Html {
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
            let toggle = Action::Edit(Edit::Assign(vec![process], vec![letter], !takes_part));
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
                .chain(alphabet.letters().map(cell))
                .collect(),
        )
    };
    let add_process = app.button("+ Process", Action::Edit(Edit::AddProcess)).name("Add a process");
    let add_letter = app.button("+ Letter", dialog(Dialog::Letter(None))).name("Add a letter");
    let [first, last] = [add_process, add_letter].map(|add| add.class("plain adder").html());
    let header = [first].into_iter().chain(alphabet.letters().map(heading)).chain([last]).collect();
    let class = if draft.letters.iter().any(|name| name.chars().count() > 3) {
        "grid wordy"
    } else {
        "grid"
    };
    scroller(
        "",
        "Who takes part in which letter",
        vec![table(class, header, alphabet.processes().map(row).collect())],
    )
}

fn independence(app: &App) -> Html {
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
        _ => table("pairs", header, alphabet.letters().map(row).collect()),
    };
    div(
        "grid-view",
        vec![scroller("", "Independent letters", vec![list]), bags::graph(app, None, None)],
    )
}
