//! The answer of `explore`: the size of the whole automaton, plain or shrunk, and if it is right.

use foata_core::whole::{self, Budget, Exploration, Progress, Stopped, Table, Verification};
use foata_core::{Automaton, Letter};
use serde::Serialize;

use crate::{ByProcess, exact_names};

/// What to do besides counting.
#[derive(Clone, Copy, Debug, Default)]
pub struct Extras {
    pub verify: bool,
    pub shrink: bool,
    /// Keep the automaton, written out, for exporting.
    pub keep: bool,
    pub budget: Budget,
}

#[derive(Debug, Serialize)]
pub struct ExploreAnswer {
    pub global_states: usize,
    pub transitions: usize,
    pub local_states: ByProcess<usize>,
    /// A shortest word after which every letter is blocked.
    pub stuck: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub equivalent: Option<bool>,
    /// A shortest word on which the automaton and the DFA differ.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub counterexample: Option<Vec<String>>,
    /// After shrinking: whether the budget let every merge be tried.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub tried_all_merges: Option<bool>,
    /// The automaton, and the names of each process's local states.
    #[serde(skip)]
    pub kept: Option<(Table, Vec<Vec<String>>)>,
}

pub fn explore(
    automaton: &Automaton,
    extras: Extras,
    observe: &mut dyn FnMut(Progress),
) -> Result<ExploreAnswer, Stopped> {
    if extras.shrink {
        // Shrinking verifies its result whether or not that is asked for.
        return count_shrunk(automaton, extras.budget, observe);
    }
    let mut answer = count_plain(automaton, extras, observe)?;
    if extras.verify {
        answer.record(automaton, &whole::verify(automaton, extras.budget, observe)?);
    }
    Ok(answer)
}

fn count_plain(
    automaton: &Automaton,
    extras: Extras,
    observe: &mut dyn FnMut(Progress),
) -> Result<ExploreAnswer, Stopped> {
    let mut whole = whole::explore(automaton, extras.budget, observe)?;
    let mut answer = ExploreAnswer {
        global_states: whole.global_states(),
        transitions: whole.transitions(),
        local_states: by_process(automaton, &whole.local_states()),
        stuck: whole.stuck().map(|word| spelt(automaton, &word)),
        equivalent: None,
        counterexample: None,
        tried_all_merges: None,
        kept: None,
    };
    if extras.keep {
        let table = whole.table();
        answer.kept = Some((table, local_names(automaton, &whole)));
    }
    Ok(answer)
}

fn count_shrunk(
    automaton: &Automaton,
    budget: Budget,
    observe: &mut dyn FnMut(Progress),
) -> Result<ExploreAnswer, Stopped> {
    let shrunk = whole::shrink(automaton, budget, observe)?;
    let (global_states, transitions) = shrunk.table.count(budget)?;
    let names = numbered(shrunk.table.local_states());
    let mut answer = ExploreAnswer {
        global_states,
        transitions,
        local_states: by_process(automaton, shrunk.table.local_states()),
        stuck: shrunk.table.stuck(budget)?.map(|word| spelt(automaton, &word)),
        equivalent: None,
        counterexample: None,
        tried_all_merges: Some(shrunk.exhausted_merges),
        kept: Some((shrunk.table, names)),
    };
    answer.record(automaton, &shrunk.verification);
    Ok(answer)
}

impl ExploreAnswer {
    fn record(&mut self, automaton: &Automaton, verification: &Verification) {
        match verification {
            Verification::Equivalent { .. } => self.equivalent = Some(true),
            Verification::Different { word, .. } => {
                self.equivalent = Some(false);
                self.counterexample = Some(spelt(automaton, word));
            }
        }
    }
}

fn spelt(automaton: &Automaton, word: &[Letter]) -> Vec<String> {
    word.iter().map(|&letter| exact_names(automaton).letter(letter)).collect()
}

fn by_process(automaton: &Automaton, sizes: &[usize]) -> ByProcess<usize> {
    let names = exact_names(automaton);
    let processes = automaton.alphabet().processes().map(|process| names.process(process));
    processes.zip(sizes.iter().copied()).collect()
}

/// Each process's local states, written out.
pub fn local_names(automaton: &Automaton, whole: &Exploration) -> Vec<Vec<String>> {
    let names = exact_names(automaton);
    let mut all = Vec::new();
    for (process, size) in automaton.alphabet().processes().zip(whole.local_states()) {
        let fields = automaton.fields(process);
        let locals = (0..size).map(|number| whole.local_state(process, number));
        all.push(locals.map(|local| names.local(fields, &local)).collect());
    }
    all
}

/// Names for local states that are only numbers.
pub fn numbered(sizes: &[usize]) -> Vec<Vec<String>> {
    sizes.iter().map(|&size| (0..size).map(|number| number.to_string()).collect()).collect()
}
