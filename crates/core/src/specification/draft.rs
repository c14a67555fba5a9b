//! An automaton as its author left it, faults and all.

use serde::{Deserialize, Serialize};

use crate::{Letter, Process, State, limits};

/// A finite automaton with its letters given to processes, not yet checked.
///
/// It may be nondeterministic, lack an initial state or have letters that no process holds.
/// Identifiers must index the lists; within each list, names are distinct and not empty.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Draft {
    /// The processes, in the order they are shown.
    pub processes: Vec<DraftProcess>,
    /// The names of the letters.
    pub letters: Vec<String>,
    /// The states.
    pub states: Vec<DraftState>,
    /// The initial state, if one is marked.
    pub initial: Option<State>,
    /// The transitions.
    pub transitions: Vec<Transition>,
    /// A grouping of the processes for the tree-of-bags construction; empty if there is none.
    pub bags: Vec<Bag>,
}

/// A process and the letters it takes part in.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DraftProcess {
    /// Its name.
    pub name: String,
    /// Its letters, in increasing order.
    pub letters: Vec<Letter>,
}

/// A state of a draft.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DraftState {
    /// Its name.
    pub name: String,
    /// Whether it accepts.
    pub accepting: bool,
}

/// One labelled transition.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Transition {
    /// Its source.
    pub from: State,
    /// Its letter, or `None` for ε.
    pub letter: Option<Letter>,
    /// Its target.
    pub to: State,
}

/// A group of processes that talks to the others through one member only.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Bag {
    /// The member that may share letters with other bags.
    pub outer: Process,
    /// The other members.
    pub inner: Vec<Process>,
}

impl Bag {
    /// The outer process, then the inner ones.
    pub fn members(&self) -> impl Iterator<Item = Process> + Clone + '_ {
        std::iter::once(self.outer).chain(self.inner.iter().copied())
    }
}

/// A list of a draft that is longer than its limit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("there are {count} {what}, and the limit is {limit}")]
pub struct TooLarge {
    what: &'static str,
    count: usize,
    limit: usize,
}

impl TooLarge {
    fn check(what: &'static str, count: usize, limit: usize) -> Result<(), Self> {
        if count > limit { Err(Self { what, count, limit }) } else { Ok(()) }
    }
}

impl Draft {
    /// Checks the draft against [`limits`].
    pub fn within_limits(&self) -> Result<(), TooLarge> {
        TooLarge::check("processes", self.processes.len(), limits::PROCESSES)?;
        TooLarge::check("letters", self.letters.len(), limits::LETTERS)?;
        TooLarge::check("states", self.states.len(), limits::STATES)
    }

    /// The name of `state`.
    pub fn state_name(&self, state: State) -> &str {
        &self.states[state.index()].name
    }

    /// The name of `letter`.
    pub fn letter_name(&self, letter: Letter) -> &str {
        &self.letters[letter.index()]
    }

    /// The name of `process`.
    pub fn process_name(&self, process: Process) -> &str {
        &self.processes[process.index()].name
    }

    /// The state called `name`.
    pub fn find_state(&self, name: &str) -> Option<State> {
        self.states.iter().position(|state| state.name == name).map(State::new)
    }

    /// The letter called `name`.
    pub fn find_letter(&self, name: &str) -> Option<Letter> {
        self.letters.iter().position(|letter| letter == name).map(Letter::new)
    }

    /// The process called `name`.
    pub fn find_process(&self, name: &str) -> Option<Process> {
        self.processes.iter().position(|process| process.name == name).map(Process::new)
    }

    /// The letter called `name`, added if it is new.
    pub fn intern_letter(&mut self, name: &str) -> Letter {
        if let Some(letter) = self.find_letter(name) {
            return letter;
        }
        self.letters.push(name.to_owned());
        Letter::new(self.letters.len() - 1)
    }

    /// Adds a state. The caller keeps the names distinct.
    pub fn add_state(&mut self, name: String, accepting: bool) -> State {
        self.states.push(DraftState { name, accepting });
        State::new(self.states.len() - 1)
    }

    /// Names the states q0, q1 and so on.
    pub(super) fn number_states(&mut self) {
        for (number, state) in self.states.iter_mut().enumerate() {
            state.name = format!("q{number}");
        }
    }

    /// The same processes, letters and bags, with no states.
    #[doc(hidden)]
    pub fn without_states(&self) -> Self {
        Self {
            processes: self.processes.clone(),
            letters: self.letters.clone(),
            bags: self.bags.clone(),
            ..Self::default()
        }
    }

    /// Removes the states that `keep` refuses, with their transitions, and returns each old
    /// state's new identifier.
    #[doc(hidden)]
    pub fn retain_states(&mut self, keep: impl Fn(State) -> bool) -> Vec<Option<State>> {
        let old = std::mem::take(&mut self.states);
        let mut moved = vec![None; old.len()];
        for (index, state) in old.into_iter().enumerate() {
            if keep(State::new(index)) {
                moved[index] = Some(self.add_state(state.name, state.accepting));
            }
        }
        self.initial = self.initial.and_then(|state| moved[state.index()]);
        self.transitions.retain_mut(|transition| {
            let Some(from) = moved[transition.from.index()] else { return false };
            let Some(to) = moved[transition.to.index()] else { return false };
            transition.from = from;
            transition.to = to;
            true
        });
        moved
    }
}
