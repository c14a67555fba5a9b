//! One word, run on the parts as they are drawn, and on an exercise's reference beside them.

use std::cell::OnceCell;
use std::rc::Rc;
use std::sync::Arc;

use foata_core::network::{Network, NetworkRun, NetworkRunner, Part, RunEnd};
use foata_core::{Draft, Letter, State};
use foata_formats::Project;

use crate::model::size;

/// So many letters of a word are run in this way.
pub const MAX_TRIAL_LETTERS: usize = 2_000;

/// A specification that can be run without its product. One automaton counts as one part.
pub(super) struct Runnable {
    over: Draft,
    network: Arc<Network>,
    /// `None` if a part has no initial state.
    runner: Option<NetworkRunner>,
}

impl Runnable {
    pub(super) fn of(project: &Project) -> Self {
        let alone = || Arc::new(vec![Part::of("", &project.draft)].into());
        let network = project.network.clone().unwrap_or_else(alone);
        let runner = NetworkRunner::new(&network).ok();
        Self { over: project.draft.without_states(), network, runner }
    }

    pub(super) fn run(&self, word: &[String]) -> Side {
        let mut over = self.over.clone();
        let word: Vec<Letter> = word.iter().map(|name| over.intern_letter(name)).collect();
        let run = self.runner.as_ref().map(|runner| runner.run(&word, size::ONE_FRAME));
        Side { over, network: self.network.clone(), word, run }
    }
}

/// Each is made when it is first needed, and kept for as long as its specification is.
#[derive(Clone, Default)]
pub struct Runnables {
    own: Rc<OnceCell<Runnable>>,
    reference: Rc<OnceCell<Runnable>>,
}

impl Runnables {
    pub fn forget_own(&mut self) {
        self.own = Rc::default();
    }

    /// Letters are matched by name, so the `word` may have some that one side lacks.
    pub fn trial(&self, project: &Project, word: &[String]) -> Trial {
        let tried = &word[..word.len().min(MAX_TRIAL_LETTERS)];
        let reference = project.exercise.as_ref().map(|exercise| {
            self.reference.get_or_init(|| Runnable::of(&exercise.reference)).run(tried)
        });
        let own = self.own.get_or_init(|| Runnable::of(project)).run(tried);
        Trial { own, reference, is_cut_short: tried.len() < word.len() }
    }
}

pub struct Trial {
    pub own: Side,
    pub reference: Option<Side>,
    /// Whether the word is longer than [`MAX_TRIAL_LETTERS`].
    pub is_cut_short: bool,
}

/// What one specification makes of the word.
pub struct Side {
    /// Its letters, and after them those of the word that it lacks.
    pub over: Draft,
    pub network: Arc<Network>,
    pub word: Vec<Letter>,
    /// `None` if a part has no initial state.
    pub run: Option<NetworkRun>,
}

impl Trial {
    /// The number of letters after which there is nothing more to see.
    pub fn last_step(&self) -> usize {
        let sides = std::iter::once(&self.own).chain(&self.reference);
        sides.map(Side::last_step).max().unwrap_or(0)
    }
}

impl Side {
    /// The letters that it reads.
    pub fn read(&self) -> usize {
        self.run.as_ref().map_or(0, |run| run.tuples.len() - 1)
    }

    /// A blocked letter is a step too.
    fn last_step(&self) -> usize {
        self.read() + usize::from(self.is_blocked_by(usize::MAX))
    }

    pub fn is_blocked_by(&self, step: usize) -> bool {
        let is_blocked = |run: &NetworkRun| matches!(run.end, RunEnd::Blocked(_));
        step > self.read() && self.run.as_ref().is_some_and(is_blocked)
    }

    /// Where the parts are after so many letters, or where they have stopped.
    pub fn tuple(&self, step: usize) -> Option<&[State]> {
        Some(&self.run.as_ref()?.tuples[step.min(self.read())])
    }

    /// Whether it accepts the first so many letters, if that is known.
    pub fn accepts(&self, step: usize) -> Option<bool> {
        if self.is_blocked_by(step) {
            return Some(false);
        }
        self.run.as_ref()?.accepting.get(step).copied()
    }
}
