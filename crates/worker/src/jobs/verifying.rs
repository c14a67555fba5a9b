//! Searches for a word on which an automaton goes wrong.

use foata_core::Letter;
use foata_core::whole::{self, Breakage, Sample, Verification};
use serde::{Deserialize, Serialize};

use crate::{Context, Job, Outcome, Subject};

/// Compares the automaton's language with the DFA's.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Verify {
    pub subject: Subject,
}

impl Job for Verify {
    type Reply = Verification;

    fn run(self, mut context: Context<'_>) -> Outcome<Verification> {
        let Self { subject } = self;
        whole::verify(&subject.automaton()?, subject.budget(), &mut context.reporter.observer())
            .map_err(|stopped| subject.stopped(stopped))
    }
}

/// Compares them on random runs only.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TryRandomRuns {
    pub subject: Subject,
}

impl TryRandomRuns {
    pub const RUNS: usize = 2_000;
}

impl Job for TryRandomRuns {
    type Reply = Sample;

    fn run(self, mut context: Context<'_>) -> Outcome<Sample> {
        const SEED: u64 = 1;
        let automaton = self.subject.automaton()?;
        Ok(whole::sample(&automaton, Self::RUNS, SEED, &mut context.reporter.observer()))
    }
}

/// Looks for a run that lowered bounds spoil.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FindBreakage {
    pub subject: Subject,
}

/// The worst that lowered bounds are found to do.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Damage {
    /// A shortest word that gets the wrong verdict.
    WrongVerdict(Vec<Letter>),
    /// A shortest word with a wrong synchronisation. None was found with a wrong verdict.
    WrongSynchronisation {
        word: Vec<Letter>,
        /// Whether it is proved that there is none.
        are_verdicts_right: bool,
    },
    /// Nothing goes wrong in any of this many states.
    None(usize),
}

impl Job for FindBreakage {
    type Reply = Damage;

    fn run(self, mut context: Context<'_>) -> Outcome<Damage> {
        /// Runs that have gone wrong can reach far more states, and there is an answer already.
        const PATIENCE: usize = 200_000;
        let Self { subject } = self;
        let automaton = subject.automaton()?;
        let mut budget = subject.budget();
        let observe = &mut context.reporter.observer();
        let breakage = whole::find_breakage(&automaton, budget, observe)
            .map_err(|stopped| subject.stopped(stopped))?;
        let word = match breakage {
            Breakage::AtLetter(word) | Breakage::AtVerdict(word) => word,
            Breakage::Survives(states) => return Ok(Damage::None(states)),
        };
        budget.states = budget.states.min(PATIENCE);
        Ok(match whole::verify(&automaton, budget, observe) {
            Ok(Verification::Different { word, .. }) => Damage::WrongVerdict(word),
            other => Damage::WrongSynchronisation { word, are_verdicts_right: other.is_ok() },
        })
    }
}
