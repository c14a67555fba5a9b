//! From the names in a project file to a numbered draft.

use foata_core::{Bag, Draft, DraftProcess, Letter, Process, State, Transition};
use rustc_hash::{FxHashMap, FxHashSet};

use super::NOTICES;
use super::schema::{File, Name};
use crate::Error;

/// Gives each distinct name the next number.
#[derive(Default)]
struct Numbering<'a> {
    numbers: FxHashMap<&'a str, usize>,
    names: Vec<&'a str>,
}

impl<'a> Numbering<'a> {
    fn number(&mut self, Name(name): &'a Name) -> usize {
        *self.numbers.entry(name).or_insert_with(|| {
            self.names.push(name);
            self.names.len() - 1
        })
    }

    fn has_empty_name(&self) -> bool {
        self.numbers.contains_key("")
    }
}

/// The automaton and its processes, without the bags. It has the `letters_of_parts` too.
pub(super) fn read<'a>(file: &'a File, letters_of_parts: Vec<&'a Name>) -> Result<Draft, Error> {
    let mut letters = number_letters(file, letters_of_parts);
    let mut states = Numbering::default();
    for name in file.states.iter().chain(&file.initial) {
        states.number(name);
    }

    let mut draft = Draft {
        processes: processes(file, &mut letters),
        transitions: transitions(file, &mut letters, &mut states),
        initial: file.initial.as_ref().map(|name| State::new(states.number(name))),
        letters: letters.names.iter().map(|&name| name.to_owned()).collect(),
        ..Draft::default()
    };
    let accepting: Vec<usize> = file.accepting.iter().map(|name| states.number(name)).collect();
    for &name in &states.names {
        draft.add_state(name.to_owned(), false);
    }
    for state in accepting {
        draft.states[state].accepting = true;
    }
    draft.within_limits()?;

    if states.has_empty_name() {
        Err(Error("a state has an empty name".into()))
    } else if letters.has_empty_name() {
        Err(Error("a letter has an empty name".into()))
    } else if draft.find_process("").is_some() {
        Err(Error("a process has an empty name".into()))
    } else {
        Ok(draft)
    }
}

/// A transition's letter. Both `null` and `""` stand for ε.
pub(super) fn letter_of(written: &Option<Name>) -> Option<&Name> {
    written.as_ref().filter(|Name(name)| !name.is_empty())
}

/// The letters that are listed, in their order, and then the others by name.
fn number_letters<'a>(file: &'a File, mut implied: Vec<&'a Name>) -> Numbering<'a> {
    let owned = file.processes.iter().flat_map(|(_, letters)| letters);
    let read = file.transitions.iter().filter_map(|(_, letter, _)| letter_of(letter));
    implied.extend(owned.chain(read));
    implied.sort_unstable();
    let mut letters = Numbering::default();
    for name in file.letters.iter().chain(implied) {
        letters.number(name);
    }
    letters
}

fn processes<'a>(file: &'a File, letters: &mut Numbering<'a>) -> Vec<DraftProcess> {
    let mut processes = Vec::new();
    for (name, own) in file.processes.iter() {
        let mut own: Vec<Letter> =
            own.iter().map(|name| Letter::new(letters.number(name))).collect();
        own.sort_unstable();
        own.dedup();
        processes.push(DraftProcess { name: name.to_owned(), letters: own });
    }
    processes
}

/// In the file's order, each once.
fn transitions<'a>(
    file: &'a File,
    letters: &mut Numbering<'a>,
    states: &mut Numbering<'a>,
) -> Vec<Transition> {
    let mut transitions = Vec::new();
    let mut seen = FxHashSet::default();
    for (from, letter, to) in &file.transitions {
        let transition = Transition {
            from: State::new(states.number(from)),
            letter: letter_of(letter).map(|name| Letter::new(letters.number(name))),
            to: State::new(states.number(to)),
        };
        if seen.insert(transition) {
            transitions.push(transition);
        }
    }
    transitions
}

pub(super) fn bags(file: &File, draft: &Draft) -> Result<Vec<Bag>, Error> {
    let mut bags = Vec::new();
    for bag in &file.bags {
        let inner = bag.inner.iter().map(|name| member(draft, name)).collect::<Result<_, _>>()?;
        bags.push(Bag { outer: member(draft, &bag.outer)?, inner });
    }
    Ok(bags)
}

fn member(draft: &Draft, Name(name): &Name) -> Result<Process, Error> {
    let found = draft.find_process(name);
    found.ok_or_else(|| Error(format!("“bags” names “{name}”, which is not a process")))
}

/// A mistyped name makes a new state, so the states that look made that way are pointed out.
pub(super) fn slips(file: &File, draft: &Draft) -> Vec<String> {
    let mut is_used = vec![false; draft.states.len()];
    for transition in &draft.transitions {
        is_used[transition.from.index()] = true;
        is_used[transition.to.index()] = true;
    }
    let mut notices = Vec::new();
    for (state, is_used) in draft.states.iter().zip(is_used).skip(file.states.len()) {
        if !file.states.is_empty() {
            notices.push(format!("“{}” is missing from “states”, and was added.", state.name));
        } else if !is_used && !draft.transitions.is_empty() {
            notices.push(format!("“{}” is marked, but no transition has that state.", state.name));
        }
        if notices.len() == NOTICES {
            break;
        }
    }
    notices
}
