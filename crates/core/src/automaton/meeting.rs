//! Letters between two bags, and the paper's Diam (Krishna and Muscholl, 2013).

use super::transition::note;
use super::{Automaton, Blocked, Diamond, LocalState, Scratch, StepReport};
use crate::{BagTree, Letter, State};

/// Diam's memo is emptied at this size, so that a long run's memory stays bounded.
const DETOURS: usize = 1 << 16;

impl Automaton {
    /// δ_`letter` for a letter shared by a bag's outer process and its parent's.
    pub(super) fn meet(
        &self,
        tree: &BagTree,
        global: &[LocalState],
        letter: Letter,
        scratch: &mut Scratch,
        mut report: Option<&mut StepReport>,
    ) -> bool {
        let &[one, other] = self.alphabet().participants(letter) else { return false };
        let one_is_child = tree.nodes()[tree.bag_of(one)].parent == Some(tree.bag_of(other));
        let (child, parent) = if one_is_child { (one, other) } else { (other, one) };
        let (bag, below, above) =
            (tree.bag_of(child), &global[child.index()], &global[parent.index()]);
        let corners = [below.met, below.state, above.state];
        let joined = self.diam(tree, bag, corners, scratch);
        let reached = joined.and_then(|state| self.dfa().next(state, letter));
        scratch.joint.clone_from(above);
        scratch.apart.clone_from(below);
        scratch.apart_for = Some(child);
        note(&mut report, |report| {
            let diamond = self.diamond(tree, bag, corners, scratch);
            report.reading = joined.map(|state| self.dfa().walk(state, [letter]));
            if let Some(state) = joined {
                (scratch.joint.state, scratch.apart.state) = (state, state);
            }
            self.end_phase(scratch, report);
            let walk = report.reading.as_ref().unwrap_or(&diamond.walk);
            report.blocked = reached.is_none().then(|| Blocked::Dead(walk.clone()));
            report.diamond = Some(diamond);
        });
        let Some(state) = reached else { return false };
        (scratch.joint.state, scratch.apart.met, scratch.apart.state) = (state, state, state);
        note(&mut report, |report| self.end_phase(scratch, report));
        true
    }

    /// Diam(fork, inside, outside, X) where X is the subtree of `bag`; `None` if that is dead.
    pub(super) fn diam(
        &self,
        tree: &BagTree,
        bag: usize,
        [fork, inside, outside]: [State; 3],
        scratch: &mut Scratch,
    ) -> Option<State> {
        self.dfa().read(outside, self.detour(tree, bag, fork, inside, scratch).iter().copied())
    }

    /// The same, with its working.
    pub(super) fn diamond(
        &self,
        tree: &BagTree,
        bag: usize,
        [fork, inside, outside]: [State; 3],
        scratch: &mut Scratch,
    ) -> Diamond {
        let word = self.detour(tree, bag, fork, inside, scratch).iter().copied();
        Diamond { bag, fork, inside, outside, walk: self.dfa().walk(outside, word) }
    }

    /// Some word of the subtree from `fork` to `inside`. The one that was run is such a word, and
    /// by the diamond property any other has the same effect.
    fn detour<'a>(
        &self,
        tree: &BagTree,
        bag: usize,
        fork: State,
        inside: State,
        scratch: &'a mut Scratch,
    ) -> &'a [Letter] {
        if scratch.detours.len() >= DETOURS {
            scratch.detours.clear();
        }
        scratch.detours.entry((bag, fork, inside)).or_insert_with(|| {
            let within = |letter| tree.nodes()[bag].subtree.covers(self.alphabet().loc(letter));
            self.dfa().shortest_word(fork, within, |state| state == inside).unwrap_or_default()
        })
    }
}
