//! The answer of `explore`: the size of the whole automaton, plain or shrunk, and if it is right.

use foata_core::Automaton;
use foata_core::whole::{self, Budget, Exploration, Progress, Stopped, Table, Verification};
use serde::{Deserialize, Serialize};

use crate::{ByProcess, by_process, exact_names, spelt};

/// What shrinking must keep.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Shrinking {
    /// The words that are read, and their verdicts.
    #[default]
    Safe,
    LanguageOnly,
}

impl Shrinking {
    /// That of the options `shrink` and `safe`. The second implies the first.
    pub fn asked(shrink: bool, safe: bool) -> Option<Self> {
        if safe { Some(Self::Safe) } else { shrink.then_some(Self::LanguageOnly) }
    }

    pub fn apply(
        self,
        automaton: &Automaton,
        budget: Budget,
        observe: &mut dyn FnMut(Progress),
    ) -> Result<whole::Shrunk, Stopped> {
        match self {
            Self::Safe => whole::shrink_safely(automaton, budget, observe),
            Self::LanguageOnly => whole::shrink(automaton, budget, observe),
        }
    }
}

/// What to do besides counting.
#[derive(Clone, Copy, Debug, Default)]
pub struct Extras {
    pub verify: bool,
    pub shrink: Option<Shrinking>,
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
    /// After shrinking: a shortest doomed run whose last letter's processes could have blocked it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub leak: Option<Vec<String>>,
    /// After shrinking: whether the search for a leak ended within the budget. If not, it is not
    /// known whether there is one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub leak_checked: Option<bool>,
    /// The automaton, and the names of each process's local states.
    #[serde(skip)]
    pub kept: Option<(Table, Vec<Vec<String>>)>,
}

pub fn explore(
    automaton: &Automaton,
    extras: Extras,
    observe: &mut dyn FnMut(Progress),
) -> Result<ExploreAnswer, Stopped> {
    if let Some(shrinking) = extras.shrink {
        // Shrinking verifies its result whether or not that is asked for.
        return count_shrunk(automaton, shrinking, extras.budget, observe);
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
        local_states: by_process(exact_names(automaton), &whole.local_states()),
        stuck: whole.stuck().map(|word| spelt(exact_names(automaton), &word)),
        equivalent: None,
        counterexample: None,
        tried_all_merges: None,
        leak: None,
        leak_checked: None,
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
    shrinking: Shrinking,
    budget: Budget,
    observe: &mut dyn FnMut(Progress),
) -> Result<ExploreAnswer, Stopped> {
    let shrunk = shrinking.apply(automaton, budget, observe)?;
    // The result stands even if this search does not end.
    let leak = whole::find_leak(&shrunk.table, automaton, budget);
    let (global_states, transitions) = shrunk.table.count(budget)?;
    let names = numbered(shrunk.table.local_states());
    let mut answer = ExploreAnswer {
        global_states,
        transitions,
        local_states: by_process(exact_names(automaton), shrunk.table.local_states()),
        stuck: shrunk.table.stuck(budget)?.map(|word| spelt(exact_names(automaton), &word)),
        equivalent: None,
        counterexample: None,
        tried_all_merges: Some(shrunk.exhausted_merges),
        leak_checked: Some(leak.is_ok()),
        leak: leak.ok().flatten().map(|word| spelt(exact_names(automaton), &word)),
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
                self.counterexample = Some(spelt(exact_names(automaton), word));
            }
        }
    }
}

#[derive(Debug, Serialize)]
pub struct SampleAnswer {
    pub runs: usize,
    pub letters: usize,
    /// A word on which the automaton and the DFA differ. That there is none proves nothing.
    pub counterexample: Option<Vec<String>>,
}

/// Tries so many random `runs`, which are the same each time.
pub fn sample(automaton: &Automaton, runs: usize) -> SampleAnswer {
    const SEED: u64 = 1;
    let sample = whole::sample(automaton, runs, SEED, &mut |_| ());
    let counterexample = sample.counterexample.map(|word| spelt(exact_names(automaton), &word));
    SampleAnswer { runs: sample.runs, letters: sample.letters, counterexample }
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
