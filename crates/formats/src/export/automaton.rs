//! A whole asynchronous automaton, plain or shrunk. `names` has each process's local states.

use foata_core::whole::Table;
use foata_core::{Alphabet, Draft, Letter};
use serde::Serialize;

use super::escape;
use super::figure::PROCESSES;
use crate::ordered::Ordered;

#[derive(Serialize)]
struct Automaton<'a> {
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
    transitions: Vec<(&'a [u32], &'a [u32])>,
}

/// The format is described in docs/formats.md.
pub fn automaton_json(draft: &Draft, table: &Table, names: &[Vec<String>]) -> String {
    let alphabet = Alphabet::new(draft);
    let delta = |letter: Letter| {
        let processes =
            alphabet.participants(letter).iter().map(|&p| draft.process_name(p)).collect();
        (
            draft.letter_name(letter).to_owned(),
            Delta { processes, transitions: table.rows(letter).collect() },
        )
    };
    let automaton = Automaton {
        format: "foata-automaton",
        version: 1,
        processes: draft
            .processes
            .iter()
            .zip(names)
            .map(|(p, states)| (p.name.clone(), &states[..]))
            .collect(),
        initial: vec![0; names.len()],
        letters: alphabet.letters().map(delta).collect(),
        accepting: table.accepting().collect(),
    };
    serde_json::to_string(&automaton).unwrap_or_default() + "\n"
}

/// The label that the processes' shares of one transition have in common: the letter, and where
/// a shared letter has several transitions, the number of this one as a superscript.
pub fn row_label(name: &str, shared: bool, row: usize, rows: usize) -> String {
    let raise = |digit: char| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit.to_digit(10)? as usize);
    let number = if shared && rows > 1 { (row + 1).to_string() } else { String::new() };
    name.chars().chain(number.chars().filter_map(raise)).collect()
}

/// One cluster per process. Edges with the same label and colour are taken together.
pub fn automaton_dot(draft: &Draft, table: &Table, names: &[Vec<String>]) -> String {
    /// Accepting global states are listed in the caption up to this many.
    const LISTED: usize = 20;
    let alphabet = Alphabet::new(draft);
    let tuple = |state: &[u32]| {
        let locals: Vec<&str> =
            state.iter().zip(names).map(|(&local, names)| names[local as usize].as_str()).collect();
        format!("({})", locals.join(" | "))
    };
    let caption = match table.accepting().len() {
        0..=LISTED => {
            format!("accepting: {}", table.accepting().map(tuple).collect::<Vec<_>>().join(" "))
        }
        many => format!("{many} accepting global states, listed in the JSON export"),
    };
    let mut lines = vec!["rankdir=LR".to_owned(), format!("label={}", escape::dot(&caption))];
    for (p, (process, states)) in draft.processes.iter().zip(names).enumerate() {
        let nodes = states
            .iter()
            .enumerate()
            .map(|(id, name)| format!("    p{p}s{id} [label={}];\n", escape::dot(name)));
        lines.push(format!(
            "subgraph cluster_{p} {{\n    label={};\n    start{p} [shape=point, style=invis];\n{}    start{p} -> p{p}s0;\n  }}",
            escape::dot(&process.name),
            nodes.collect::<String>(),
        ));
    }
    let mut colours = PROCESSES.iter().cycle();
    for letter in alphabet.letters() {
        let (participants, rows) = (alphabet.participants(letter), table.rows(letter));
        for (row, (from, to)) in rows.clone().enumerate() {
            let shared = participants.len() > 1;
            let label = escape::dot(&row_label(draft.letter_name(letter), shared, row, rows.len()));
            let colour = shared.then(|| colours.next()).flatten().map_or(0, |colour| colour.0);
            for (p, (from, to)) in participants.iter().map(|p| p.index()).zip(from.iter().zip(to)) {
                lines.push(format!("p{p}s{from} -> p{p}s{to} [label={label}, color=\"#{colour:06x}\", fontcolor=\"#{colour:06x}\"]"));
            }
        }
    }
    format!("digraph {{\n  {};\n}}\n", lines.join(";\n  "))
}
