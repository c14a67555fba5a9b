//! The tree of bags: the fair construction inside each bag, and Krishna and Muscholl's for acyclic
//! communication between their outer processes.
//!
//! Every process keeps a counter and a suffix of its own bag's letters. An outer process also keeps
//! the DFA's state on its whole view, and that at its last meeting with its parent.

mod acceptance;
mod between;
mod diam;
mod local;
mod within;

use std::sync::Arc;

use super::contract::{AsynchronousAutomaton, Refused, Successors};
use super::cursor::CursorOf;
use super::description::{Built, Description, Growth, Storage};
use super::phases::{Bounds, Buffers, CountedSuffix, Standings};
use crate::{
    BagTree, BuildError, Cut, Letter, Process, ProcessSet, Recipe, Role, Specification, State,
    StepReport, Verdict,
};
use diam::Diam;
use local::{BagLocal, INNER_FIELDS, OUTER_FIELDS, OuterStates};

pub(super) const BAGS: Description = Description {
    growth: Growth::Finite,
    takes_k: false,
    has_two_cuts: false,
    keeps_zones: false,
    build,
};

fn build(specification: &Arc<Specification>, recipe: Recipe) -> Result<Built, BuildError> {
    let bags = &specification.draft().bags;
    if recipe.k.is_some() {
        return Err(BuildError::BagsWithK);
    }
    if recipe.cut == Cut::Eager {
        return Err(BuildError::BagsWithEagerCut);
    }
    if bags.is_empty() {
        return Err(BuildError::NoBags);
    }
    let tree = BagTree::new(specification.alphabet(), bags).map_err(|_| BuildError::BadBags)?;
    let mut bounds = Vec::new();
    for (bag, fairness) in tree.nodes().iter().zip(&specification.analysis().bag_fairness) {
        bounds.push(Bounds::finite(bag.members, fairness.k().ok_or(BuildError::BadBags)?)?);
    }
    let automaton = TreeOfBags { specification: specification.clone(), tree: tree.clone(), bounds };
    let processes = specification.alphabet().processes();
    Ok(Built {
        storage: processes.map(|process| automaton.storage(process)).collect(),
        start: Box::new(CursorOf::new(specification, automaton)),
        restriction: None,
        tree: Some(tree),
    })
}

#[derive(Clone, Debug)]
struct TreeOfBags {
    specification: Arc<Specification>,
    tree: BagTree,
    /// One for each bag, from its own k.
    bounds: Vec<Bounds>,
}

#[derive(Clone, Debug)]
struct Scratch {
    /// What a bag's participants have in common, from phase to phase.
    joint: CountedSuffix,
    standings: Standings,
    buffers: Buffers,
    /// The letters of the joint suffix that the outer process had not seen.
    news: Vec<Letter>,
    /// The participants' new local states come first in this.
    successors: Vec<BagLocal>,
    diam: Diam,
    /// For each bag, the DFA's state on the joint view of its subtree.
    subtree_states: Vec<State>,
}

impl AsynchronousAutomaton for TreeOfBags {
    type Local = BagLocal;
    type Scratch = Scratch;

    fn scratch(&self) -> Scratch {
        let processes = self.specification.alphabet().processes();
        Scratch {
            joint: CountedSuffix::empty(self.specification.alphabet()),
            standings: Standings::default(),
            buffers: Buffers::default(),
            news: Vec::new(),
            successors: processes.map(|process| self.initial(process)).collect(),
            diam: Diam::default(),
            subtree_states: vec![self.specification.dfa().initial(); self.bounds.len()],
        }
    }

    fn initial(&self, process: Process) -> BagLocal {
        let initial = self.specification.dfa().initial();
        let states = OuterStates { met: initial, state: initial };
        BagLocal {
            outer: self.tree.is_outer(process).then_some(states),
            counted: CountedSuffix::empty(self.specification.alphabet()),
        }
    }

    fn transition<'scratch>(
        &self,
        global: &[BagLocal],
        letter: Letter,
        scratch: &'scratch mut Scratch,
        report: Option<&mut StepReport>,
    ) -> Result<Successors<'scratch, BagLocal>, Refused> {
        match self.tree.bag_of_letter(self.specification.alphabet(), letter) {
            Some(bag) => self.within_bag(bag, global, letter, scratch, report)?,
            None => self.between_bags(global, letter, scratch, report)?,
        }
        Ok(Successors::Each(&scratch.successors))
    }

    fn final_state(
        &self,
        global: &[BagLocal],
        scratch: &mut Scratch,
        verdict: Option<&mut Verdict>,
    ) -> Result<State, Refused> {
        self.forest_state(global, scratch, verdict)
    }
}

impl TreeOfBags {
    fn storage(&self, process: Process) -> Storage {
        /// The powers of |Q| in the paper's bounds.
        const OUTER_POWER: u32 = 3;
        const INNER_POWER: u32 = 0;
        let bounds = self.bounds[self.tree.bag_of(process)];
        let (fields, role, power) = if self.tree.is_outer(process) {
            (OUTER_FIELDS, Role::Outer, OUTER_POWER)
        } else {
            (INNER_FIELDS, Role::Inner, INNER_POWER)
        };
        let log_bound = bounds.log_bound(&self.specification, power);
        Storage { fields, role, bounds: Some(bounds), log_bound }
    }

    /// Finds the letters of the joint suffix that lie outside the view of `outer`, whose state has
    /// read the rest already.
    fn find_news(&self, outer: Process, Scratch { buffers, news, .. }: &mut Scratch) {
        news.clear();
        let mut view = ProcessSet::of(outer);
        for &letter in buffers.letters.iter().rev() {
            let loc = self.specification.alphabet().loc(letter);
            if loc.meets(view) {
                view |= loc;
            } else {
                news.push(letter);
            }
        }
        news.reverse();
    }
}
