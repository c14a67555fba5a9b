//! Questions about a specification and its words that the page has no time for.

use std::sync::Arc;

use foata_core::whole::{Progress, Runner};
use foata_core::{Analysis, Automaton, Bag, Letter, Specification};
use serde::{Deserialize, Serialize};

use crate::experiment::as_weakened;
use crate::parcel::Parcel;
use crate::subject::{automaton_of, unpack_flat};
use crate::words::{self, Verdict};
use crate::{Context, Job, Outcome};

/// Runs the checks.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Analyse {
    pub project: Parcel,
}

impl Job for Analyse {
    type Reply = Analysis;

    fn run(self, _: Context<'_>) -> Outcome<Analysis> {
        Ok(Analysis::of(&unpack_flat(&self.project)?.draft))
    }
}

/// Gives the verdict on each test word. Progress counts the words done as its states.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TestWords {
    pub project: Parcel,
}

impl Job for TestWords {
    type Reply = Vec<Verdict>;

    fn run(self, mut context: Context<'_>) -> Outcome<Vec<Verdict>> {
        let project = unpack_flat(&self.project)?;
        let specification = Specification::new(project.draft.clone()).ok().map(Arc::new);
        let automaton = specification
            .clone()
            .and_then(|checked| Automaton::build(checked, project.run.recipe()).ok())
            .map(|sound| as_weakened(sound, project.run.weakening));
        let mut runner = automaton.as_ref().map(Runner::new);
        let mut observe = context.reporter.observer();
        let mut verdicts = Vec::new();
        for text in project.words.accept.iter().chain(&project.words.reject) {
            observe(Progress { states: verdicts.len(), ..Progress::default() });
            let word = words::read(&project.draft, automaton.as_ref(), text);
            verdicts.push(match (word, &mut runner) {
                (Ok(word), Some(runner)) => Verdict::of(runner.accepts(&word)),
                (Ok(word), None) => words::verdict_of_dfa(specification.as_deref(), &word),
                (Err(why), _) => Verdict::Unknown(why),
            });
        }
        Ok(verdicts)
    }
}

/// Looks for a tree of fair bags.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SuggestBags {
    pub project: Parcel,
}

impl Job for SuggestBags {
    /// `None` if no grouping works.
    type Reply = Option<Vec<Bag>>;

    fn run(self, _: Context<'_>) -> Outcome<Option<Vec<Bag>>> {
        let specification = Specification::new(unpack_flat(&self.project)?.draft).ok();
        Ok(specification.and_then(|checked| checked.suggest_bags()))
    }
}

/// Looks for a word that the automaton can read.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct RandomRun {
    pub project: Parcel,
    pub length: usize,
    pub seed: u32,
}

impl Job for RandomRun {
    type Reply = Vec<Letter>;

    fn run(self, _: Context<'_>) -> Outcome<Vec<Letter>> {
        let automaton = automaton_of(&unpack_flat(&self.project)?)?;
        Ok(automaton.random_run(self.length, u64::from(self.seed)))
    }
}
