//! The searchable tables of local states and of transitions.

use foata_core::{Alphabet, Draft, Letter, Process};
use foata_scene::notation::{Names, isolated, with_isolated_names};
use foata_worker::jobs::{LocalStateRow, ROWS_PER_PAGE, TransitionRow};
use yew::prelude::*;

use crate::model::{Action, Query, SearchedTable, Shared};
use crate::ui::{
    Choice, DataRow, DataTable, Dispatch, Paging, Scroller, Select, TextField, Typing,
    coloured_name, in_order, text,
};

/// What differs between the two tables besides their rows.
struct Labels {
    title: &'static str,
    /// Of the list that chooses whose rows are shown.
    subject: &'static str,
    search: &'static str,
    rows: &'static str,
    columns: [&'static str; 2],
}

const LOCAL_STATES: Labels = Labels {
    title: "Local states",
    subject: "Process",
    search: "Search the local states",
    rows: "List of local states",
    columns: ["local state", "a shortest word to it"],
};

const TRANSITIONS: Labels = Labels {
    title: "Transitions",
    subject: "Letter",
    search: "Search the transitions",
    rows: "Rows of the transition function",
    columns: ["from", "to"],
};

/// The rows on show, and how many match on all pages.
struct Found {
    rows: Vec<DataRow>,
    matches: usize,
}

#[derive(PartialEq, Properties)]
pub struct ListingProps<Row: PartialEq> {
    pub draft: Shared<Draft>,
    pub table: SearchedTable<Row>,
    pub send: Dispatch,
}

#[function_component]
pub fn LocalStates(ListingProps { draft, table, send }: &ListingProps<LocalStateRow>) -> Html {
    let names = Names::pretty(draft);
    let row = |LocalStateRow { name, word }: &LocalStateRow| {
        let run = send.link(&with_isolated_names(name), Action::Load(word.clone()));
        vec![run, html! { <span class="quiet">{ text(&names.word(word)) }</span> }].into()
    };
    let found = table.listing.as_ref().map(|listing| Found {
        rows: listing.rows.iter().map(row).collect(),
        matches: listing.matches,
    });
    let processes: Vec<&str> = draft.processes.iter().map(|each| each.name.as_str()).collect();
    card(&LOCAL_STATES, &processes, &table.query, found, send)
}

#[function_component]
pub fn Transitions(ListingProps { draft, table, send }: &ListingProps<TransitionRow>) -> Html {
    let names = Names::pretty(draft);
    let alphabet = Alphabet::new(draft);
    let row = |TransitionRow { from, to }: &TransitionRow| {
        let participants = alphabet.participants(Letter::new(table.query.subject));
        vec![side(names, participants, from), side(names, participants, to)].into()
    };
    let found = table.listing.as_ref().map(|listing| Found {
        rows: listing.rows.iter().map(row).collect(),
        matches: listing.matches,
    });
    let letters: Vec<&str> = draft.letters.iter().map(String::as_str).collect();
    card(&TRANSITIONS, &letters, &table.query, found, send)
}

/// The participants' local states, a line each, or one line if they are all alike.
fn side(names: Names, participants: &[Process], locals: &[String]) -> Html {
    let line = |who: Html, local: &str| {
        html! { <div>{ who }{ " " }{ text(&with_isolated_names(local)) }</div> }
    };
    let are_alike = locals.len() > 1 && locals.iter().all(|local| *local == locals[0]);
    let lines = if are_alike {
        vec![line(html! { <span class="quiet">{ "all" }</span> }, &locals[0])]
    } else {
        let each = participants.iter().zip(locals);
        each.map(|(&process, local)| line(coloured_name(names, process), local)).collect()
    };
    html! { <div>{ in_order(lines) }</div> }
}

fn card(
    labels: &Labels,
    subjects: &[&str],
    query: &Query,
    found: Option<Found>,
    send: &Dispatch,
) -> Html {
    let mut choices = Vec::new();
    for (subject, name) in subjects.iter().enumerate() {
        choices.push(Choice {
            label: format!("of {}", isolated(name)),
            is_selected: query.subject == subject,
            action: Action::Search(Query { subject, skip: 0, ..query.clone() }),
        });
    }
    let current = query.clone();
    let search =
        send.reform(move |text| Action::Search(Query { text, skip: 0, ..current.clone() }));
    html! {
        <section class="card listing" aria-label={labels.title}>
            <div class="card-head">
                <h2>{ labels.title }</h2>
                <Select name={labels.subject} {choices} send={send.clone()}/>
                <TextField
                    name={labels.search}
                    value={query.text.clone()}
                    placeholder="Search"
                    typing={Typing::EachKeystroke}
                    onvalue={search}
                />
            </div>
            if let Some(found) = found {
                { results(labels, query, found, send) }
            }
        </section>
    }
}

fn results(
    labels: &Labels,
    query: &Query,
    Found { rows, matches }: Found,
    send: &Dispatch,
) -> Html {
    let header = Vec::from(labels.columns.map(text));
    let current = query.clone();
    let turn = send.reform(move |skip| Action::Search(Query { skip, ..current.clone() }));
    let paging = Paging::new(query.skip, matches, ROWS_PER_PAGE, turn);
    html! {
        <>
            <Scroller name={labels.rows}>
                <DataTable class="lines" {header} {rows}/>
            </Scroller>
            <div class="pager">{ paging.controls(&labels.title.to_ascii_lowercase()) }</div>
        </>
    }
}
