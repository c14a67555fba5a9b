//! The asynchronous automata.
//!
//! An [`Automaton`] is immutable and holds no states: it is the recipe for δ_a, applied on the
//! fly. All four constructions share one transition function. It works in a [`Scratch`], so it
//! allocates nothing, and it fills in a report when given one, so a report cannot drift from what
//! running and exploring compute.

mod cut;
mod meeting;
mod random;
mod report;
mod starvation;
mod synchronise;
mod transition;
mod verdict;

use std::sync::Arc;

pub use report::{
    Blocked, CutReport, CutStop, Diamond, GroupVerdict, Misaligned, Part, Starvation, StepReport,
    Synchronisation, Verdict,
};
pub(crate) use transition::Scratch;

use crate::{
    Alphabet, BagTree, Construction, Cut, Dfa, Foata, Letter, Options, Process, ProcessSet,
    Specification, State, Weakening, limits,
};

/// What one process stores. Its [`Role`] says which fields it uses; the others never change.
#[derive(Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct LocalState {
    /// An outer process's state at its last meeting with its parent.
    pub met: State,
    /// The DFA's state after the steps that were cut; for an outer process, after its whole view.
    pub state: State,
    /// The number of letters cut, perhaps modulo 2k.
    pub counter: u64,
    /// The steps of the view that have not been cut.
    pub suffix: Foata,
}

impl Clone for LocalState {
    fn clone(&self) -> Self {
        Self { suffix: self.suffix.clone(), ..*self }
    }

    fn clone_from(&mut self, source: &Self) {
        (self.met, self.state, self.counter) = (source.met, source.state, source.counter);
        self.suffix.clone_from(&source.suffix);
    }
}

/// The parts of a [`LocalState`] that a process uses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// The suffix alone, which is the whole view.
    View,
    /// State, counter and suffix.
    Counting,
    /// Counter and suffix.
    Inner,
    /// All four.
    Outer,
}

/// Why the options give no automaton.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum BuildError {
    /// The DFA is not fair and no k was given.
    #[error("the DFA is not fair; give a k to keep only its k-fair traces")]
    Unfair,
    /// k, given or least, is out of range.
    #[error("k is {0}, and it must be between 1 and the limit of {limit}", limit = limits::K)]
    BadK(u32),
    /// The draft has no bags.
    #[error("the bags construction needs the processes grouped into bags")]
    NoBags,
    /// The draft's bags are not a forest of bags, or one is unfair.
    #[error("the bags construction needs a forest of fair bags")]
    BadBags,
    /// A k was given for bags.
    #[error("the bags construction takes no k, because each bag has its own")]
    BagsWithK,
    /// The eager cut was asked for with bags.
    #[error("the bags construction has no eager cut; use the standard one")]
    BagsWithEagerCut,
    /// The weakening does not apply, or is not one.
    #[error(
        "the bounds can only be lowered, and only for a fair DFA under the finite construction \
         with the standard cut"
    )]
    BadWeakening,
}

/// The numbers by which a group of processes keeps its suffixes: everyone, or one bag.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Rules {
    pub members: ProcessSet,
    /// 0 for `infinite` without a bound.
    pub k: u32,
    /// The letters that must follow a step for the standard cut to drop it.
    pub keep: usize,
    pub modulus: Option<u64>,
}

/// An asynchronous automaton for a specification.
#[derive(Clone, Debug)]
pub struct Automaton {
    specification: Arc<Specification>,
    options: Options,
    restricted: bool,
    weakened: bool,
    tree: Option<BagTree>,
    /// One per bag, or one for everyone.
    rules: Vec<Rules>,
}

impl Automaton {
    /// The automaton that `options` select.
    pub fn new(
        specification: impl Into<Arc<Specification>>,
        options: Options,
    ) -> Result<Self, BuildError> {
        let specification = specification.into();
        let analysis = specification.analysis();
        let rules = |members, k: u32| {
            let finite = matches!(options.construction, Construction::Finite | Construction::Bags);
            let modulus = finite.then(|| 2 * u64::from(k));
            let valid = (1..=limits::K).contains(&k);
            let rules = valid.then(|| Rules { members, k, keep: 2 * k as usize - 2, modulus });
            rules.ok_or(BuildError::BadK(k))
        };
        let everyone = specification.alphabet().processes().collect();
        let (tree, rules) = match (options.construction, options.k.or(analysis.least_k())) {
            (Construction::Bags, _) => {
                let tree = bag_tree(&specification, options)?;
                let each = (tree.nodes().iter().zip(&analysis.bag_fairness))
                    .map(|(bag, fair)| rules(bag.members, fair.k().ok_or(BuildError::BadBags)?));
                let each = each.collect::<Result<_, _>>()?;
                (Some(tree), each)
            }
            (Construction::Infinite, _) if options.k.is_none() => {
                (None, vec![Rules { members: everyone, k: 0, keep: 0, modulus: None }])
            }
            (_, Some(k)) => (None, vec![rules(everyone, k)?]),
            (_, None) => return Err(BuildError::Unfair),
        };
        let restricted = options.k.is_some_and(|k| analysis.least_k().is_none_or(|fair| k < fair));
        Ok(Self { specification, options, restricted, weakened: false, tree, rules })
    }

    /// The same with lower bounds than the paper's.
    #[doc(hidden)]
    pub fn weakened(&self, weakening: Weakening) -> Result<Self, BuildError> {
        let mut weak = self.clone();
        let rules = &mut weak.rules[0];
        let keep = weakening.keep.map_or(rules.keep, |keep| keep as usize);
        let modulus = weakening.modulus.map(u64::from).or(rules.modulus);
        if !self.can_weaken() || keep > rules.keep || modulus > rules.modulus || modulus == Some(0)
        {
            return Err(BuildError::BadWeakening);
        }
        (rules.keep, rules.modulus, weak.weakened) = (keep, modulus, true);
        Ok(weak)
    }

    /// Whether [`weakened`](Self::weakened) applies.
    #[doc(hidden)]
    pub fn can_weaken(&self) -> bool {
        let Options { construction, cut, .. } = self.options;
        (construction, cut) == (Construction::Finite, Cut::Standard) && !self.restricted
    }

    /// The paper's automaton that this one weakens; `None` if it is the paper's.
    #[doc(hidden)]
    pub fn unweakened(&self) -> Option<Self> {
        self.weakened.then(|| Self::new(self.specification.clone(), self.options).ok())?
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

    /// The options that it was built with.
    pub fn options(&self) -> Options {
        self.options
    }

    /// The k, if it accepts only the k-fair traces of a DFA that has others too.
    pub fn restriction(&self) -> Option<u32> {
        self.options.k.filter(|_| self.restricted)
    }

    /// The forest, under the bags construction.
    #[doc(hidden)]
    pub fn bags(&self) -> Option<&BagTree> {
        self.tree.as_ref()
    }

    /// The fairness bound that `process` works with: k, or its bag's k_B.
    pub fn k(&self, process: Process) -> Option<u32> {
        Some(self.rules_of(process).k).filter(|&k| k > 0)
    }

    /// The modulus of the counter of `process`, if it has one.
    pub fn modulus(&self, process: Process) -> Option<u64> {
        self.rules_of(process).modulus
    }

    /// The letters that the standard cut leaves to `process`.
    pub fn keep(&self, process: Process) -> usize {
        self.rules_of(process).keep
    }

    /// What `process` stores.
    pub fn role(&self, process: Process) -> Role {
        match &self.tree {
            Some(tree) if tree.is_outer(process) => Role::Outer,
            Some(_) => Role::Inner,
            None if self.options.construction == Construction::Infinite => Role::View,
            None => Role::Counting,
        }
    }

    /// The decimal logarithm of the paper's bound on the local states of `process`:
    /// |Q| · 2k · |Σ|^(3k−3), without |Q| for an inner process and with |Q|³ for an outer one.
    /// `None` where there are infinitely many.
    #[doc(hidden)]
    pub fn log_bound(&self, process: Process) -> Option<f64> {
        let rules = self.rules_of(process);
        let useless = self.specification.analysis().useless.len();
        let states = (self.dfa().state_count() - useless).max(1) as f64;
        let power = match self.role(process) {
            Role::Inner => 0.0,
            Role::Outer => 3.0,
            Role::View | Role::Counting => 1.0,
        };
        let letters = self.alphabet().letter_count().max(1) as f64;
        let counters = rules.modulus? as f64;
        Some(
            power * states.log10()
                + counters.log10()
                + f64::from(3 * rules.k - 3) * letters.log10(),
        )
    }

    /// The initial global state: one local state per process.
    pub fn initial(&self) -> Vec<LocalState> {
        vec![self.initial_local(); self.alphabet().process_count()]
    }

    /// Reads `letter` and reports how. `global` stays as it is if the letter is blocked.
    pub fn step(&self, global: &mut [LocalState], letter: Letter) -> StepReport {
        let mut report = StepReport::new(letter);
        self.advance(global, letter, &mut Scratch::new(self), Some(&mut report));
        report
    }

    /// The letters that are not blocked in `global`.
    pub fn enabled(&self, global: &[LocalState]) -> Vec<Letter> {
        let mut scratch = Scratch::new(self);
        let reads = |&letter: &Letter| self.transition(global, letter, &mut scratch, None);
        self.alphabet().letters().filter(reads).collect()
    }

    /// Whether `letter` is one of them.
    #[doc(hidden)]
    pub fn is_enabled(&self, global: &[LocalState], letter: Letter) -> bool {
        self.transition(global, letter, &mut Scratch::new(self), None)
    }

    /// Synchronises everyone and decides acceptance, from the local states alone.
    pub fn verdict(&self, global: &[LocalState]) -> Verdict {
        let mut verdict = Verdict::default();
        verdict.state = self.final_state(global, &mut Scratch::new(self), Some(&mut verdict));
        verdict.accepted = verdict.state.is_some_and(|state| self.dfa().is_accepting(state));
        verdict
    }

    /// Applies δ_`letter` in place. Returns whether it is defined.
    pub(crate) fn advance(
        &self,
        global: &mut [LocalState],
        letter: Letter,
        scratch: &mut Scratch,
        report: Option<&mut StepReport>,
    ) -> bool {
        let defined = self.transition(global, letter, scratch, report);
        if defined {
            for &process in self.alphabet().participants(letter) {
                global[process.index()].clone_from(scratch.result(process));
            }
        }
        defined
    }

    fn initial_local(&self) -> LocalState {
        let state = self.dfa().initial();
        LocalState { met: state, state, counter: 0, suffix: Foata::new(self.alphabet()) }
    }

    #[inline]
    fn rules_of(&self, process: Process) -> &Rules {
        &self.rules[self.tree.as_ref().map_or(0, |tree| tree.bag_of(process))]
    }
}

fn bag_tree(specification: &Specification, options: Options) -> Result<BagTree, BuildError> {
    let bags = &specification.draft().bags;
    if options.k.is_some() {
        Err(BuildError::BagsWithK)
    } else if options.cut == Cut::Eager {
        Err(BuildError::BagsWithEagerCut)
    } else if bags.is_empty() {
        Err(BuildError::NoBags)
    } else {
        BagTree::new(specification.alphabet(), bags).map_err(|_| BuildError::BadBags)
    }
}
