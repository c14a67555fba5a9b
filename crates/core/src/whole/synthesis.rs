//! From a specification to the smallest verified automaton that any method here finds.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::leak::find_leak;
use super::lower_bound::LowerBound;
use super::projected::Projected;
use super::safe::{self, shrink_safely};
use super::search::{Budget, Progress, Stopped};
use super::shrink::Shrunk;
use super::verify::{Verification, compare};
use crate::{
    Automaton, BuildError, ConstructionKind, Cut, Draft, Letter, Recipe, RepairError, Specification,
};

/// Every source is first tried within this fraction of the budget, since most specifications have
/// some that are hopeless.
const FIRST_SHARE: usize = 10;

/// Where an automaton comes from, before it is shrunk.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Source {
    /// Each process runs the minimal DFA of what it sees. That often accepts too much.
    Projections,
    /// A construction.
    Construction(Recipe),
}

/// What has come of one source.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Attempt {
    /// The source.
    pub source: Source,
    /// The outcome.
    pub outcome: Outcome,
}

/// How an attempt ends.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Outcome {
    /// With a verified automaton.
    #[non_exhaustive]
    Verified {
        /// How many each process has, after safe shrinking.
        local_states: Vec<usize>,
        /// What [`find_leak`] says of it.
        leak: Option<Vec<Letter>>,
        /// False if shrinking gave up, because the budget ended with merges still untried.
        tried_all_merges: bool,
    },
    /// The source has another language. This is a shortest word that shows it.
    Wrong(Vec<Letter>),
    /// A search met its budget.
    Stopped(Stopped),
}

/// What [`synthesise`] tells of its work.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Event<'a> {
    /// It has started on a source.
    Trying(Source),
    /// As for [`shrink_safely`].
    Progress(Progress),
    /// It is done with one. A source that has stopped may be tried again, with a larger budget.
    Tried(&'a Attempt),
}

/// The result of [`synthesise`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Synthesis {
    /// One for each source that was tried. None is tried once the best is known to be minimal.
    pub attempts: Vec<Attempt>,
    /// The best automaton and its source. `None` if none was found within the budget.
    pub best: Option<(Source, Shrunk)>,
    /// The k, if the language is that of the k-fair traces of a DFA that has others too.
    pub restriction: Option<u32>,
}

/// Tries the projections and each finite construction that gives the language of `specification`,
/// or with a `k` that of its k-fair traces. Each is shrunk safely and verified. The best is the one
/// with the fewest local states, among those without a [leak](find_leak) if there are any.
///
/// # Errors
///
/// If `k` is out of range.
pub fn synthesise(
    specification: &Arc<Specification>,
    k: Option<u32>,
    budget: Budget,
    observe: &mut dyn FnMut(Event),
) -> Result<Synthesis, BuildError> {
    // It is never run, and only says which language is meant.
    let whole_views = Recipe::new(ConstructionKind::Infinite, Cut::Standard, k);
    let goal = Automaton::build(specification.clone(), whole_views)?;
    let bound = LowerBound::of(&goal);
    let mut trials = Trials { goal: &goal, bound, attempts: Vec::new(), best: None, observe };

    let automata = finite_automata(specification, goal.restriction());
    let projections = [None].into_iter();
    let mut open: Vec<Option<&Automaton>> = projections.chain(automata.iter().map(Some)).collect();
    for budget in [Budget { states: budget.states / FIRST_SHARE, ..budget }, budget] {
        open.retain(|&automaton| !trials.has_minimal() && !trials.attempt(automaton, budget));
        if trials.best.as_ref().is_some_and(|best| !best.leaks) {
            break;
        }
    }
    let best = trials.best.map(|best| (best.source, best.shrunk));
    Ok(Synthesis { attempts: trials.attempts, best, restriction: goal.restriction() })
}

/// The finite automata for the language of `specification`, or for its traces that are fair for the
/// k of a `restriction`. Those that tend to be small come first.
#[doc(hidden)]
pub fn finite_automata(
    specification: &Arc<Specification>,
    restriction: Option<u32>,
) -> Vec<Automaton> {
    let with = |construction| Recipe::default().with_construction(construction);
    let finite = |cut| Recipe::new(ConstructionKind::Finite, cut, restriction);
    let mut candidates = Vec::new();
    if restriction.is_none() {
        candidates.push((with_bags(specification), with(ConstructionKind::Bags)));
        candidates.push((specification.clone(), with(ConstructionKind::General)));
    }
    candidates.push((specification.clone(), finite(Cut::Eager)));
    candidates.push((specification.clone(), finite(Cut::Standard)));
    candidates
        .into_iter()
        .filter_map(|(over, recipe)| Automaton::build(over, recipe).ok())
        .collect()
}

/// The same specification, with the bags that its checks suggest if there are any.
fn with_bags(specification: &Arc<Specification>) -> Arc<Specification> {
    let Some(bags) = specification.analysis().suggested_bags.clone() else {
        return specification.clone();
    };
    let grouped = Specification::new(Draft { bags, ..specification.draft().clone() });
    grouped.map_or_else(|_| specification.clone(), Arc::new)
}

struct Best {
    source: Source,
    shrunk: Shrunk,
    leaks: bool,
}

impl Best {
    fn rank(&self) -> impl Ord + use<> {
        (self.leaks, self.shrunk.table.size())
    }
}

struct Trials<'a> {
    goal: &'a Automaton,
    bound: LowerBound,
    attempts: Vec<Attempt>,
    best: Option<Best>,
    observe: &'a mut dyn FnMut(Event),
}

impl Trials<'_> {
    fn has_minimal(&self) -> bool {
        let Some(best) = &self.best else { return false };
        !best.leaks && self.bound.is_reached_by(best.shrunk.table.local_states())
    }

    /// Tries `automaton`, or without one the projections. Returns whether that came to an end.
    fn attempt(&mut self, automaton: Option<&Automaton>, budget: Budget) -> bool {
        let source = automaton.map_or(Source::Projections, |it| Source::Construction(it.recipe()));
        (self.observe)(Event::Trying(source));
        let outcome = self.shrink(source, automaton, budget).unwrap_or_else(Outcome::Stopped);
        let has_ended = !matches!(outcome, Outcome::Stopped(_));
        let attempt = Attempt { source, outcome };
        (self.observe)(Event::Tried(&attempt));
        match self.attempts.iter_mut().find(|earlier| earlier.source == source) {
            Some(earlier) => *earlier = attempt,
            None => self.attempts.push(attempt),
        }
        has_ended
    }

    fn shrink(
        &mut self,
        source: Source,
        automaton: Option<&Automaton>,
        budget: Budget,
    ) -> Result<Outcome, Stopped> {
        let observe = &mut |progress| (self.observe)(Event::Progress(progress));
        let shrunk = match automaton {
            Some(automaton) => shrink_safely(automaton, budget, observe)?,
            None => {
                let specification = self.goal.specification();
                let mut projected = Projected::of(specification).map_err(stopped_determinising)?;
                // A wrong word is usually short, and all that they can reach is not.
                let first_look = compare(&mut projected, self.goal, budget, observe)?;
                if let Verification::Different { word, .. } = first_look {
                    return Ok(Outcome::Wrong(word));
                }
                let merged = safe::merge(projected, self.goal, budget, observe)?;
                merged.verified(self.goal, budget)?
            }
        };
        if let Verification::Different { word, .. } = shrunk.verification {
            return Ok(Outcome::Wrong(word));
        }
        let leak = find_leak(&shrunk.table, self.goal, budget)?;
        let local_states = shrunk.table.local_states().to_vec();
        let tried_all_merges = shrunk.exhausted_merges;
        let found = Best { source, shrunk, leaks: leak.is_some() };
        if self.best.as_ref().is_none_or(|best| found.rank() < best.rank()) {
            self.best = Some(found);
        }
        Ok(Outcome::Verified { local_states, leak, tried_all_merges })
    }
}

fn stopped_determinising(error: RepairError) -> Stopped {
    let states = match error {
        RepairError::Budget(states) | RepairError::SubsetMembers(states) => states,
        RepairError::NoInitialState => 0,
    };
    Stopped(Progress { states, ..Progress::default() })
}
