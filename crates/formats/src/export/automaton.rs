//! A whole asynchronous automaton, plain or shrunk.

use foata_core::whole::Table;
use foata_core::{Alphabet, Draft};
use foata_scene::notation::row_label;
use serde::Serialize;

use super::escape;
use super::style::{BLACK, PROCESSES};
use crate::json::Ordered;
use crate::{Error, Project, import};

/// Accepting global states are listed in a graph's caption up to this many.
const LISTED: usize = 20;

#[derive(Serialize)]
struct AutomatonFile<'a> {
    format: &'static str,
    version: u32,
    processes: Ordered<&'a [String]>,
    initial: Vec<u32>,
    letters: Ordered<Delta<'a>>,
    accepting: Vec<&'a [u32]>,
}

#[derive(Serialize)]
struct Delta<'a> {
    processes: Vec<&'a str>,
    /// The participants' local states before, and after.
    transitions: Vec<(&'a [u32], &'a [u32])>,
}

/// The automaton `table` as JSON, in the format that docs/formats.md describes.
///
/// Precondition: `table` was made from `draft`, and `names` has a name for each local state of
/// each process.
pub fn automaton_json(draft: &Draft, table: &Table, names: &[Vec<String>]) -> String {
    let alphabet = Alphabet::new(draft);
    let mut processes = Ordered::default();
    for (process, states) in draft.processes.iter().zip(names) {
        processes.push(&process.name, states.as_slice());
    }
    let mut letters = Ordered::default();
    for letter in alphabet.letters() {
        let participants = alphabet.participants(letter).iter();
        let delta = Delta {
            processes: participants.map(|&process| draft.process_name(process)).collect(),
            transitions: table.rows(letter).collect(),
        };
        letters.push(draft.letter_name(letter), delta);
    }
    let file = AutomatonFile {
        format: "foata-automaton",
        version: 1,
        processes,
        initial: vec![0; names.len()],
        letters,
        accepting: table.accepting().collect(),
    };
    serde_json::to_string(&file).unwrap_or_default() + "\n"
}

/// The automaton `table` as a project with a part for each process, and with few tags.
///
/// Precondition: as for [`automaton_json`].
///
/// # Errors
///
/// If it passes the limits on a file.
pub fn automaton_parts(
    draft: &Draft,
    table: &Table,
    names: &[Vec<String>],
) -> Result<Project, Error> {
    let text = automaton_json(draft, table, names);
    Ok(import::open_without_product(text.as_bytes(), import::Choices::default())?.project)
}

/// The automaton `table` as a Graphviz graph, with one cluster per process. Edges with the same
/// label and colour are taken together.
///
/// Precondition: as for [`automaton_json`].
pub fn automaton_dot(draft: &Draft, table: &Table, names: &[Vec<String>]) -> String {
    let caption = escape::dot(&caption(table, names));
    let mut lines = vec!["rankdir=LR".to_owned(), format!("label={caption}")];
    lines.push(format!("accepting={}", escape::dot(&numbered_accepting(table))));
    for (index, (process, states)) in draft.processes.iter().zip(names).enumerate() {
        lines.push(cluster(index, &process.name, states));
    }
    lines.extend(edges(draft, table));
    format!("digraph {{\n  {};\n}}\n", lines.join(";\n  "))
}

fn caption(table: &Table, names: &[Vec<String>]) -> String {
    let count = table.accepting().len();
    if count > LISTED {
        return format!("{count} accepting global states, listed in the JSON export");
    }
    let states: Vec<String> = table.accepting().map(|state| global_name(state, names)).collect();
    format!("accepting: {}", states.join(" "))
}

/// `0 1,1 0`. Graphviz ignores it, and Foata reads it back.
fn numbered_accepting(table: &Table) -> String {
    let numbers = |global: &[u32]| global.iter().map(u32::to_string).collect::<Vec<_>>().join(" ");
    table.accepting().map(numbers).collect::<Vec<_>>().join(",")
}

fn global_name(global: &[u32], names: &[Vec<String>]) -> String {
    let locals: Vec<&str> =
        global.iter().zip(names).map(|(&local, names)| names[local as usize].as_str()).collect();
    format!("({})", locals.join(" | "))
}

/// The local `states` of the process number `p`.
fn cluster(p: usize, name: &str, states: &[String]) -> String {
    let mut lines = vec![
        format!("label={}", escape::dot(name)),
        format!("start{p} [shape=point, style=invis]"),
    ];
    for (id, state) in states.iter().enumerate() {
        lines.push(format!("p{p}s{id} [label={}]", escape::dot(state)));
    }
    lines.push(format!("start{p} -> p{p}s0"));
    format!("subgraph cluster_{p} {{\n    {};\n  }}", lines.join(";\n    "))
}

/// An edge for each participant of each transition. Shared transitions take the colours in turn.
fn edges(draft: &Draft, table: &Table) -> Vec<String> {
    let alphabet = Alphabet::new(draft);
    let mut edges = Vec::new();
    let mut coloured = 0;
    for letter in alphabet.letters() {
        let participants = alphabet.participants(letter);
        let shared = participants.len() > 1;
        let rows = table.rows(letter).len();
        for (row, (sources, targets)) in table.rows(letter).enumerate() {
            let label = escape::dot(&row_label(draft.letter_name(letter), shared, row, rows));
            let mut colour = BLACK;
            if shared {
                colour = PROCESSES[coloured % PROCESSES.len()];
                coloured += 1;
            }
            let mut attributes =
                format!("label={label}, color=\"#{colour}\", fontcolor=\"#{colour}\"");
            if shared && rows > 1 {
                attributes += &format!(", tag={}", row + 1);
            }
            for (process, (from, to)) in participants.iter().zip(sources.iter().zip(targets)) {
                let p = process.index();
                edges.push(format!("p{p}s{from} -> p{p}s{to} [{attributes}]"));
            }
        }
    }
    edges
}
