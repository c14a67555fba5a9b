//! The searchable tables of local states and of transitions.

use foata_core::{Alphabet, Letter};
use foata_worker::jobs::{Listing, LocalStateRow, ROWS_PER_PAGE, TransitionRow};
use yew::prelude::*;

use crate::model::{Action, Query, SearchedTable, TableKind};
use crate::ui::{self, App, Paging, card, div, element, field, process_name, span, text, words};

pub(super) fn panel(app: &App, kind: TableKind) -> Html {
    match kind {
        TableKind::LocalStates => {
            searchable(app, &app.jobs.local_states, |listing| state_rows(app, listing))
        }
        TableKind::Transitions => {
            let letter = Letter::new(app.jobs.transitions.query.subject);
            searchable(app, &app.jobs.transitions, |listing| transition_rows(app, letter, listing))
        }
    }
}

fn searchable<Row>(
    app: &App,
    searched: &SearchedTable<Row>,
    rows: impl Fn(&Listing<Row>) -> Html,
) -> Html {
    let (draft, names) = (app.draft(), app.names());
    let SearchedTable { query, listing } = searched;
    let transitions = query.table == TableKind::Transitions;
    let (title, chooser, search) = match transitions {
        true => ("Transitions", "Letter", "Search the transitions"),
        false => ("Local states", "Process", "Search the local states"),
    };
    let subjects: Vec<&String> = if transitions {
        draft.letters.iter().collect()
    } else {
        draft.processes.iter().map(|p| &p.name).collect()
    };
    let subject = |(subject, name): (usize, &&String)| {
        (
            format!("of {}", names.show(name)),
            query.subject == subject,
            Action::Search(Query { subject, skip: 0, ..query.clone() }),
        )
    };
    let typed = query.clone();
    let finder = field(
        search,
        &query.text,
        "Search",
        true,
        app.on_value(move |text| Action::Search(Query { text, skip: 0, ..typed.clone() })),
    );
    let head = div(
        "card-head",
        vec![
            words("h2", "", title),
            app.select(chooser, subjects.iter().enumerate().map(subject).collect()),
            finder,
        ],
    );
    let Some(listing) = listing else { return card("listing", title, vec![head]) };

    let table = rows(listing);
    let turned = query.clone();
    let turn = app.send.reform(move |skip| Action::Search(Query { skip, ..turned.clone() }));
    let paging = Paging::new(query.skip, listing.matches, ROWS_PER_PAGE, turn);
    let pager = div("pager", vec![paging.controls(&title.to_ascii_lowercase())]);
    card(
        "listing",
        title,
        vec![
            head,
            ui::scroller(
                "",
                if transitions {
                    "Rows of the transition function"
                } else {
                    "List of local states"
                },
                vec![table],
            ),
            pager,
        ],
    )
}

fn state_rows(app: &App, listing: &Listing<LocalStateRow>) -> Html {
    let names = app.names();
    let row = |LocalStateRow { name, word }: &LocalStateRow| {
        (
            "",
            vec![
                app.link(&names.show(name), Action::Load(word.clone())),
                span("quiet", &names.word(word)),
            ],
        )
    };
    ui::table(
        "lines",
        vec![text("local state"), text("a shortest word to it")],
        listing.rows.iter().map(row).collect(),
    )
}

fn transition_rows(app: &App, letter: Letter, listing: &Listing<TransitionRow>) -> Html {
    let (names, alphabet) = (app.names(), Alphabet::new(app.draft()));
    let side = |locals: &[String]| {
        let is_shared = locals.len() > 1 && locals.iter().all(|local| *local == locals[0]);
        let each = alphabet.participants(letter).iter().zip(locals).take(if is_shared {
            1
        } else {
            locals.len()
        });
        let line = |(&process, local): (_, &String)| {
            let who = if is_shared { span("quiet", "all") } else { process_name(app, process) };
            element("div", "", vec![who, text(" "), text(&names.show(local))])
        };
        div("", each.map(line).collect())
    };
    let row = |row: &TransitionRow| ("", vec![side(&row.from), side(&row.to)]);
    ui::table("lines", vec![text("from"), text("to")], listing.rows.iter().map(row).collect())
}
