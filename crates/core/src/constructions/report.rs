//! What happened in one transition or one verdict, as plain data.
//!
//! An event of a suffix is given as the index of its step and its letter.

use crate::{Foata, Gossip, Letter, LocalState, Phase, Process, ProcessSet, State, Walk, ZoneCut};

/// The three phases of one letter.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct StepReport {
    /// The letter.
    pub letter: Letter,
    /// How the suffixes were merged. `None` when two bags meet, or the merge is undefined.
    pub synchronisation: Option<Synchronisation>,
    /// How two outer processes joined their states, when two bags meet.
    pub diamond: Option<Diamond>,
    /// The DFA reading up to and including the letter. `None` if no participant has a state.
    pub reading: Option<Walk>,
    /// Why the letter was refused.
    pub blocked: Option<Blocked>,
    /// The cut. `None` if the letter was refused, or nothing is ever cut here.
    pub cut: Option<CutReport>,
    /// What takes the place of `synchronisation`, where processes keep zones.
    pub gossip: Option<Gossip>,
    /// The same for `cut`.
    pub zone_cut: Option<ZoneCut>,
    pub(super) phases: Vec<Vec<(Process, LocalState)>>,
}

impl StepReport {
    pub(crate) fn new(letter: Letter) -> Self {
        Self {
            letter,
            synchronisation: None,
            diamond: None,
            reading: None,
            blocked: None,
            cut: None,
            gossip: None,
            zone_cut: None,
            phases: Vec::new(),
        }
    }

    /// The local state of `process` after `phase`, or after the last phase that was completed.
    /// `None` if it is still the one from before the letter.
    pub fn local(&self, process: Process, phase: Phase) -> Option<&LocalState> {
        let states = self.phases.iter().take(phase as usize + 1).next_back()?;
        states.iter().find(|(owner, _)| *owner == process).map(|(_, local)| local)
    }
}

/// Several suffixes aligned and united.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Synchronisation {
    /// The process with the largest true counter; among equals, with the longest view.
    pub leader: Process,
    /// Each process's share, in order.
    pub parts: Vec<Part>,
    /// The result.
    pub joint: LocalState,
}

/// One process in a synchronisation.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Part {
    /// The process.
    pub process: Process,
    /// What it brought.
    pub before: LocalState,
    /// Its counter plus its suffix's length: its view's length, modulo 2k if the counter is.
    pub reading: u64,
    /// By how many letters its view is shorter than the longest.
    pub behind: usize,
    /// By how many letters its counter lags the leader's.
    pub lag: usize,
    /// The steps that hold those letters, which it drops.
    pub dropped: usize,
    /// The events of the joint suffix that are new to it.
    pub learnt: Vec<(usize, Letter)>,
}

impl Part {
    /// The events of `joint` that `suffix` lacks, once its first `dropped` steps are gone.
    pub(super) fn news(suffix: &Foata, dropped: usize, joint: &Foata) -> Vec<(usize, Letter)> {
        // Whole views are long, and differ only near their ends.
        let shared = joint.steps_shared_with(suffix, dropped);
        let mut own_steps = suffix.steps().skip(dropped + shared);
        let mut news = Vec::new();
        for (index, step) in joint.steps().enumerate().skip(shared) {
            let own = own_steps.next();
            for letter in step.letters() {
                if !own.is_some_and(|own| own.contains(letter)) {
                    news.push((index, letter));
                }
            }
        }
        news
    }
}

/// Why a letter is refused.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Blocked {
    /// The DFA dies on this walk.
    Dead(Walk),
    /// The new suffix is not k-fair.
    Starves(Starvation),
    /// The suffixes cannot be aligned. Only a weakened automaton comes to this on a live run.
    Misaligned(Misaligned),
}

/// A synchronisation without a result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Misaligned {
    /// The counters do not single out the longest view.
    NoLeader,
    /// A process lags by a number of letters that is not a number of its steps.
    SplitStep {
        /// The process.
        process: Process,
        /// The letters that it should drop.
        lag: usize,
    },
}

/// k or more events that some linearisation runs in a row without a process.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Starvation {
    /// The process.
    pub process: Process,
    /// The events that it would sit out.
    pub events: Vec<(usize, Letter)>,
}

/// One cut.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CutReport {
    /// The number of steps that left.
    pub steps: usize,
    /// Their letters.
    pub letters: Vec<Letter>,
    /// The stored state reading them. `None` for bags, which store no such state.
    pub walk: Option<Walk>,
    /// Why the next step stays.
    pub stop: CutStop,
    /// For each step of the suffix before the cut, the processes known to know all of it.
    pub knowers: Vec<ProcessSet>,
}

/// Why the first step of a suffix is not cut.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CutStop {
    /// It is the only one.
    LastStep,
    /// Only this many letters follow it.
    TooFew(usize),
    /// These processes are not known to know this letter of it.
    Unknown(Letter, ProcessSet),
    /// Everyone knows this letter of it, but not everyone knows that these processes do.
    NotCommon(Letter, ProcessSet),
}

/// One use of the paper's Diam: two independent stretches from a fork, put together.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diamond {
    /// The bag whose subtree made the inside stretch.
    pub bag: usize,
    /// The state where the two parted.
    pub fork: State,
    /// The state after the subtree's stretch.
    pub inside: State,
    /// The state after everyone else's stretch.
    pub outside: State,
    /// A word of the subtree from `fork` to `inside`, read from `outside`.
    pub walk: Walk,
}

/// The final synchronisation.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Verdict {
    /// Whether the global state accepts.
    pub accepted: bool,
    /// The DFA's state on the whole trace; `None` if it is dead or the trace is refused.
    pub state: Option<State>,
    /// Everyone as one group, or the bags from the leaves up, until one of them refuses.
    pub groups: Vec<GroupVerdict>,
    /// What takes their place, where processes keep zones.
    pub gossip: Option<Gossip>,
    /// The joins between the trees of a forest.
    pub forest: Vec<Diamond>,
    /// Why there is no state.
    pub refusal: Option<Blocked>,
}

/// One group's share of a verdict.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct GroupVerdict {
    /// Its suffixes merged.
    pub synchronisation: Synchronisation,
    /// The DFA reading the joint suffix; for a bag, what its outer process had not seen of it.
    pub walk: Walk,
    /// The joins with the bag's children.
    pub diamonds: Vec<Diamond>,
}
