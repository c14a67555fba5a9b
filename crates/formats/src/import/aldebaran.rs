//! Aldebaran's labelled transition systems, as CADP and mCRL2 write them: the line
//! `des (initial, transitions, states)`, and then a line `(from, label, to)` for each transition.

use foata_core::{State, limits};
use foata_scene::notation::{count, grouped};

use super::Opened;
use super::builder::Builder;
use super::text::cited;
use crate::Error;

/// LTSA writes this for the target of a transition into its error state, which it does not count.
const ERROR_STATE: &str = "-1";

pub(super) fn starts_a_system(text: &str) -> bool {
    text.trim_start().strip_prefix("des").is_some_and(|rest| rest.trim_start().starts_with('('))
}

pub(super) fn read(text: &str) -> Result<Opened, Error> {
    let lines = (1..).zip(text.lines().map(str::trim));
    let mut lines = lines.filter(|(_, line)| !line.is_empty());
    let (number, first) = lines.next().unwrap_or_default();
    let mut builder = Builder::default();
    let header = header(first).map_err(|cause| Error::at(number, 1, cause))?;
    for state in 0..header.states {
        let state = builder.state(&state.to_string(), None)?;
        builder.mark_accepting(state);
    }
    builder.mark_initial(header.initial);

    let mut found = 0;
    let mut has_internal = false;
    let mut error_state = None;
    for (number, line) in lines {
        let refusal = |cause| Error::at(number, 1, cause);
        let [from, label, to] = triple(line).map_err(refusal)?;
        let from = state(from, header.states).map_err(refusal)?;
        let to = match error_state {
            _ if to != ERROR_STATE => state(to, header.states).map_err(refusal)?,
            Some(known) => known,
            None => *error_state.insert(builder.state("ERROR", None)?),
        };
        let name = label.strip_prefix('"').and_then(|it| it.strip_suffix('"')).unwrap_or(label);
        let is_internal = label == "i" || matches!(name, "tau" | "");
        has_internal |= is_internal;
        let letter = if is_internal { None } else { Some(builder.letter(name)?) };
        builder.transition(from, letter, to)?;
        found += 1;
    }
    let promised = count(header.transitions, "transition");
    let tally = format!("first line promises {promised}, and there are {}", grouped(found));
    if found < header.transitions {
        return Err(Error(format!("the {tally}; the file looks cut short")));
    }
    if found > header.transitions {
        builder.notice(format!("The {tally}. All were read."));
    }
    builder.notice(match error_state {
        Some(_) => {
            "The target -1 was read as LTSA’s state ERROR, which rejects. An Aldebaran file marks \
             no accepting states, so every other state accepts."
        }
        None => "An Aldebaran file marks no accepting states, so every state accepts.",
    });
    if has_internal {
        builder.notice("The internal action, i or tau, was read as ε.");
    }
    if builder.draft().find_letter("i").is_some() {
        builder.notice(
            "\"i\" in quotes was read as a letter. Without them it is the internal action.",
        );
    }
    builder.finish()
}

struct Header {
    initial: State,
    transitions: usize,
    states: usize,
}

fn header(line: &str) -> Result<Header, String> {
    let [initial, transitions, states] = triple(line.trim_start_matches("des").trim_start())?;
    let states = whole_number(states)?;
    if states > limits::STATES {
        return Err(format!("there are {states} states, and the limit is {}", limits::STATES));
    }
    Ok(Header { initial: state(initial, states)?, transitions: whole_number(transitions)?, states })
}

/// The three items of `(a, b, c)`. The middle one may have commas and brackets of its own.
fn triple(line: &str) -> Result<[&str; 3], String> {
    let items = || {
        let (first, rest) = line.strip_prefix('(')?.strip_suffix(')')?.split_once(',')?;
        let (middle, last) = rest.rsplit_once(',')?;
        Some([first, middle, last].map(str::trim))
    };
    items().ok_or_else(|| format!("three items in brackets are expected, not {}", cited(line)))
}

fn whole_number(text: &str) -> Result<usize, String> {
    text.parse().map_err(|_| format!("a whole number is expected, not {}", cited(text)))
}

fn state(text: &str, states: usize) -> Result<State, String> {
    if text.contains('/') {
        return Err("this system has probabilities; only finite automata can be opened".into());
    }
    let number = whole_number(text)?;
    if number >= states {
        let promised = count(states, "state");
        return Err(format!("there is no state {number}: the first line has {promised}, from 0"));
    }
    Ok(State::new(number))
}
