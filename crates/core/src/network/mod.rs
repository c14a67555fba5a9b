//! A specification as small automata that move together on the letters they share.
//!
//! A [`Network`] has no names for its letters. They are those of a [`Draft`], which also has the
//! processes, and which the functions here take as `over`.
//!
//! ```
//! use foata_core::network::{self, Network};
//! use foata_core::{Family, Language};
//!
//! let draft = Family::TwoOf.generate(3).unwrap();
//! let attempt: Network = network::projections(&draft).unwrap();
//! let product = attempt.product(&draft, &mut |_| ()).unwrap();
//!
//! let wanted = Language::of(&draft).unwrap();
//! let difference = wanted.difference(&Language::of(&product.draft).unwrap()).unwrap();
//! assert_eq!((difference.word, difference.is_accepted), (vec!["c".to_owned()], false));
//! ```

mod distribution;
mod moves;
mod product;
mod run;

use std::num::NonZeroU32;

pub use distribution::{Undistributed, projections};
pub use product::{Product, ProductError};
pub use run::{NetworkRun, NetworkRunner, Refusal, RunEnd};

use crate::{Draft, DraftProcess, DraftState, Letter, State};

/// Parts that move together. It may be half drawn, as a [`Draft`] may.
///
/// A letter takes one arrow in every part that has it, and the other parts stay. A letter of no
/// part is dead.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Network {
    /// The parts, each with a name of its own.
    pub parts: Vec<Part>,
    /// The tuples that accept, each with a state of every part. Without this list a tuple accepts
    /// if every part does.
    pub accepting_together: Option<Vec<Vec<State>>>,
}

/// One automaton of a network.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Part {
    /// Its name.
    pub name: String,
    /// Its states.
    pub states: Vec<DraftState>,
    /// Its initial state, if one is marked.
    pub initial: Option<State>,
    /// Its arrows.
    pub arrows: Vec<Arrow>,
    /// Letters that it has even without an arrow, and so can refuse. They are in increasing order.
    pub listed: Vec<Letter>,
}

/// One transition of a part.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct Arrow {
    /// Its source.
    pub from: State,
    /// Its letter, or `None` for ε, which moves its part alone.
    pub letter: Option<Letter>,
    /// Arrows are taken together only if their tags agree. One without a tag goes with any.
    pub tag: Option<NonZeroU32>,
    /// Its target.
    pub to: State,
}

impl Arrow {
    /// An arrow with all its fields.
    pub fn new(from: State, letter: Option<Letter>, tag: Option<NonZeroU32>, to: State) -> Self {
        Self { from, letter, tag, to }
    }
}

impl Part {
    /// A part with no states.
    pub fn named(name: impl Into<String>) -> Self {
        Self { name: name.into(), ..Self::default() }
    }

    /// The automaton of `draft` as a part. It has all the draft's letters, and no tags.
    pub fn of(name: impl Into<String>, draft: &Draft) -> Self {
        let arrows = draft.transitions.iter().map(|t| Arrow::new(t.from, t.letter, None, t.to));
        Self {
            name: name.into(),
            states: draft.states.clone(),
            initial: draft.initial,
            arrows: arrows.collect(),
            listed: Letter::all(draft.letters.len()).collect(),
        }
    }

    /// The letters on its arrows and those that it lists, in increasing order.
    pub fn letters(&self) -> Vec<Letter> {
        let mut has = Vec::new();
        let on_arrows = self.arrows.iter().filter_map(|arrow| arrow.letter);
        for letter in on_arrows.chain(self.listed.iter().copied()) {
            has.resize(has.len().max(letter.index() + 1), false);
            has[letter.index()] = true;
        }
        Letter::all(has.len()).filter(|letter| has[letter.index()]).collect()
    }

    /// The letters that it lists and has no arrow for, and so never allows.
    pub fn refused(&self) -> Vec<Letter> {
        let mut refused = self.listed.clone();
        for letter in self.arrows.iter().filter_map(|arrow| arrow.letter) {
            if let Ok(index) = refused.binary_search(&letter) {
                refused.remove(index);
            }
        }
        refused
    }

    /// Gives each letter the identifier that `new` says. One that gets none goes, with its arrows.
    pub fn relabel(&mut self, new: impl Fn(Letter) -> Option<Letter>) {
        self.arrows.retain_mut(|arrow| {
            let Some(letter) = arrow.letter else { return true };
            arrow.letter = new(letter);
            arrow.letter.is_some()
        });
        self.listed = self.listed.iter().filter_map(|&letter| new(letter)).collect();
        self.listed.sort_unstable();
        self.listed.dedup();
    }
}

impl From<Vec<Part>> for Network {
    fn from(parts: Vec<Part>) -> Self {
        Self { parts, accepting_together: None }
    }
}

impl Network {
    /// The index of the part called `name`.
    pub fn find_part(&self, name: &str) -> Option<usize> {
        self.parts.iter().position(|part| part.name == name)
    }

    /// A process for each part, with its name and its letters.
    pub fn one_process_per_part(&self) -> Vec<DraftProcess> {
        let process =
            |part: &Part| DraftProcess { name: part.name.clone(), letters: part.letters() };
        self.parts.iter().map(process).collect()
    }

    /// Each part's initial state.
    fn initial(&self) -> Result<Vec<State>, ProductError> {
        let mut tuple = Vec::new();
        for (index, part) in self.parts.iter().enumerate() {
            tuple.push(part.initial.ok_or(ProductError::NoInitialState { part: index })?);
        }
        Ok(tuple)
    }
}
