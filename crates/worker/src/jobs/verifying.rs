//! Searches for a word on which an automaton goes wrong.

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

/// Looks for a shortest run that lowered bounds spoil.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FindBreakage {
    pub subject: Subject,
}

impl Job for FindBreakage {
    type Reply = Breakage;

    fn run(self, mut context: Context<'_>) -> Outcome<Breakage> {
        let Self { subject } = self;
        let automaton = subject.automaton()?;
        whole::find_breakage(&automaton, subject.budget(), &mut context.reporter.observer())
            .map_err(|stopped| subject.stopped(stopped))
    }
}
