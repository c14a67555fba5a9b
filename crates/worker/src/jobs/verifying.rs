//! Searches for a word on which an automaton goes wrong.

use foata_core::whole::{self, Breakage, Verification};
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
