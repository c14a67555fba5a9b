//! The searchable tables of local states and of transitions.

use foata_core::{Alphabet, Letter};
use foata_worker::protocol::Listing;
use yew::prelude::*;

use crate::model::{Action, Query};
use crate::ui::{self, App, Paging, card, div, element, field, process_name, span, text, words};

pub(super) fn panel(app: &App, transitions: bool) -> Html {
    let (draft, names) = (app.draft(), app.names());
    let (query, listing) = &app.jobs.tables[usize::from(transitions)];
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

    let table = if transitions {
        transition_rows(app, Letter::new(query.subject), listing)
    } else {
        state_rows(app, listing)
    };
    let turned = query.clone();
    let turn = app.send.reform(move |skip| Action::Search(Query { skip, ..turned.clone() }));
    let paging = Paging::new(query.skip, listing.matches, Listing::PAGE, turn);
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

fn state_rows(app: &App, listing: &Listing) -> Html {
    let names = app.names();
    let row = |(local, word): &(Vec<String>, Vec<Letter>)| {
        (
            "",
            vec![
                app.link(&names.show(&local.concat()), Action::Load(word.clone())),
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

fn transition_rows(app: &App, letter: Letter, listing: &Listing) -> Html {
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
    let row = |(locals, _): &(Vec<String>, _)| {
        ("", locals.chunks(locals.len().div_ceil(2)).map(side).collect())
    };
    ui::table("lines", vec![text("from"), text("to")], listing.rows.iter().map(row).collect())
}
