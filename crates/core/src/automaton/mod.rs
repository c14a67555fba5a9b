//! The public face of every construction.

mod random;
mod weakening;

use std::sync::Arc;

use crate::constructions::cursor::Cursor;
use crate::constructions::description::{Built, Storage};
use crate::{
    Alphabet, BagTree, BuildError, Dfa, Field, Letter, LocalState, Options, Process, Recipe, Role,
    Specification, StepReport, Verdict,
};

/// An asynchronous automaton for a specification.
///
/// It is immutable and holds no states: each δ_a is applied on the fly.
#[derive(Clone, Debug)]
pub struct Automaton {
    specification: Arc<Specification>,
    recipe: Recipe,
    built: Arc<Built>,
    /// Whether its bounds are lower than those of its recipe.
    is_weakened: bool,
}

impl Automaton {
    /// The automaton that `options` select.
    ///
    /// # Errors
    /// As for [`build`](Self::build).
    pub fn new(
        specification: impl Into<Arc<Specification>>,
        options: Options,
    ) -> Result<Self, BuildError> {
        Self::build(specification, options.into())
    }

    /// The automaton that `recipe` selects.
    ///
    /// # Errors
    /// If the construction needs a fairness that the specification lacks, or refuses a choice.
    pub fn build(
        specification: impl Into<Arc<Specification>>,
        recipe: Recipe,
    ) -> Result<Self, BuildError> {
        let specification = specification.into();
        let built = (recipe.construction.description().build)(&specification, recipe)?;
        Ok(Self { specification, recipe, built: Arc::new(built), is_weakened: false })
    }

    /// The specification.
    pub fn specification(&self) -> &Arc<Specification> {
        &self.specification
    }

    /// The specification's alphabet.
    #[inline]
    pub fn alphabet(&self) -> &Alphabet {
        self.specification.alphabet()
    }

    /// The specification's DFA.
    #[inline]
    pub fn dfa(&self) -> &Dfa {
        self.specification.dfa()
    }

    /// The recipe that it was built with.
    pub fn recipe(&self) -> Recipe {
        self.recipe
    }

    /// The nearest [`Options`] to its recipe. They cannot name the `general` construction, and say
    /// [`Finite`](crate::Construction::Finite) in its place, which is another automaton and needs a
    /// fair DFA. Use [`recipe`](Self::recipe) to tell the two apart, or to build this one again.
    pub fn options(&self) -> Options {
        self.recipe.options()
    }

    /// The k, if it accepts only the k-fair traces of a DFA that has others too.
    pub fn restriction(&self) -> Option<u32> {
        self.built.restriction
    }

    /// The forest, if the processes work in bags.
    #[doc(hidden)]
    pub fn bags(&self) -> Option<&BagTree> {
        self.built.tree.as_ref()
    }

    /// The fairness bound that `process` works with: k, or its bag's k_B.
    pub fn k(&self, process: Process) -> Option<u32> {
        Some(self.storage(process).bounds?.k)
    }

    /// The modulus of the counter of `process`, if it has one.
    pub fn modulus(&self, process: Process) -> Option<u64> {
        self.storage(process).bounds?.modulus
    }

    /// The letters that the standard cut leaves to `process`.
    pub fn keep(&self, process: Process) -> usize {
        self.storage(process).bounds.map_or(0, |bounds| bounds.keep)
    }

    /// The most letters that it leaves to any process.
    #[doc(hidden)]
    pub fn most_kept(&self) -> usize {
        self.alphabet().processes().map(|process| self.keep(process)).max().unwrap_or(0)
    }

    /// What `process` stores before its suffix, in the order that it is written in.
    pub fn fields(&self, process: Process) -> &'static [Field] {
        self.storage(process).fields
    }

    /// What `process` stores, as the nearest of the paper's roles. [`fields`](Self::fields) is exact.
    pub fn role(&self, process: Process) -> Role {
        self.storage(process).role
    }

    /// The decimal logarithm of the paper's bound on the local states of `process`.
    /// `None` where there are infinitely many.
    #[doc(hidden)]
    pub fn log_bound(&self, process: Process) -> Option<f64> {
        self.storage(process).log_bound
    }

    /// The initial global state: one local state per process.
    pub fn initial(&self) -> Vec<LocalState> {
        self.global_state_of(&*self.built.start)
    }

    /// Reads `letter` and reports how. `global` stays as it is if the letter is blocked.
    pub fn step(&self, global: &mut [LocalState], letter: Letter) -> StepReport {
        let participants = self.alphabet().loc(letter);
        let mut cursor = self.cursor_at(global, participants.iter());
        let mut report = StepReport::new(letter);
        if cursor.read(letter, Some(&mut report)) {
            for process in participants.iter() {
                global[process.index()] = cursor.local(process);
            }
        }
        report
    }

    /// The letters that are not blocked in `global`.
    pub fn enabled(&self, global: &[LocalState]) -> Vec<Letter> {
        let mut cursor = self.cursor_at(global, self.alphabet().processes());
        self.alphabet().letters().filter(|&letter| cursor.can_read(letter)).collect()
    }

    /// Whether `letter` is one of them.
    #[doc(hidden)]
    pub fn is_enabled(&self, global: &[LocalState], letter: Letter) -> bool {
        self.cursor_at(global, self.alphabet().loc(letter).iter()).can_read(letter)
    }

    /// Synchronises everyone and decides acceptance, from the local states alone.
    pub fn verdict(&self, global: &[LocalState]) -> Verdict {
        let mut cursor = self.cursor_at(global, self.alphabet().processes());
        let mut verdict = Verdict::default();
        verdict.state = cursor.final_state(Some(&mut verdict));
        verdict.accepted = verdict.state.is_some_and(|state| self.dfa().is_accepting(state));
        verdict
    }

    /// A cursor in the initial global state.
    pub(crate) fn start(&self) -> Box<dyn Cursor> {
        self.built.start.clone()
    }

    /// The global state that `cursor` is in.
    pub(crate) fn global_state_of(&self, cursor: &dyn Cursor) -> Vec<LocalState> {
        self.alphabet().processes().map(|process| cursor.local(process)).collect()
    }

    /// A cursor in which `processes` have their local states of `global`.
    fn cursor_at(
        &self,
        global: &[LocalState],
        processes: impl Iterator<Item = Process>,
    ) -> Box<dyn Cursor> {
        let mut cursor = self.start();
        for process in processes {
            cursor.set_local(process, &global[process.index()]);
        }
        cursor
    }

    fn storage(&self, process: Process) -> &Storage {
        &self.built.storage[process.index()]
    }
}
