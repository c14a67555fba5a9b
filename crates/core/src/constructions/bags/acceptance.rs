//! Acceptance: the DFA's state on the whole trace, put together from the leaves up.

use super::diam::Corners;
use super::local::BagLocal;
use super::{Scratch, TreeOfBags};
use crate::constructions::contract::Refused;
use crate::constructions::phases;
use crate::{Blocked, Diamond, State, Verdict};

impl TreeOfBags {
    /// The state of each tree, joined with Diam from the initial state.
    pub(super) fn forest_state(
        &self,
        global: &[BagLocal],
        scratch: &mut Scratch,
        mut verdict: Option<&mut Verdict>,
    ) -> Result<State, Refused> {
        for bag in self.tree.bottom_up() {
            let state = self.subtree_state(bag, global, scratch, verdict.as_deref_mut())?;
            scratch.subtree_states[bag] = state;
        }
        let fork = self.specification.dfa().initial();
        let mut roots = self.children(None);
        let mut state = scratch.subtree_states[roots.next().ok_or(Refused)?];
        for bag in roots {
            let inside = scratch.subtree_states[bag];
            let corners = Corners { bag, fork, inside, outside: state };
            if let Some(verdict) = verdict.as_deref_mut() {
                let diamond = self.report_join(corners, scratch, verdict);
                verdict.forest.push(diamond);
            }
            state = scratch.diam.join(&self.specification, &self.tree, corners).ok_or(Refused)?;
        }
        Ok(state)
    }

    /// The state of the bag, joined with that of each child from where the two last met.
    ///
    /// Precondition: the children's subtrees have their states in `scratch`.
    fn subtree_state(
        &self,
        parent: usize,
        global: &[BagLocal],
        scratch: &mut Scratch,
        mut verdict: Option<&mut Verdict>,
    ) -> Result<State, Refused> {
        let mut state = self.bag_state(parent, global, scratch, verdict.as_deref_mut())?;
        for bag in self.children(Some(parent)) {
            let outer = self.tree.nodes()[bag].outer;
            let fork = global[outer.index()].outer.ok_or(Refused)?.met;
            let inside = scratch.subtree_states[bag];
            let corners = Corners { bag, fork, inside, outside: state };
            if let Some(verdict) = verdict.as_deref_mut() {
                let diamond = self.report_join(corners, scratch, verdict);
                if let Some(group) = verdict.groups.last_mut() {
                    group.diamonds.push(diamond);
                }
            }
            state = scratch.diam.join(&self.specification, &self.tree, corners).ok_or(Refused)?;
        }
        Ok(state)
    }

    /// The state on the joint view of one bag: its outer process reads what the others know.
    fn bag_state(
        &self,
        bag: usize,
        global: &[BagLocal],
        scratch: &mut Scratch,
        verdict: Option<&mut Verdict>,
    ) -> Result<State, Refused> {
        let bounds = &self.bounds[bag];
        let Scratch { joint, standings, buffers, .. } = scratch;
        let leader =
            match phases::synchronise(bounds, global, bounds.members.iter(), joint, standings) {
                Ok(leader) => leader,
                Err(why) => return Err(Refused::at_end(verdict, Blocked::Misaligned(why))),
            };
        buffers.unpack(&joint.suffix);
        let outer = self.tree.nodes()[bag].outer;
        self.find_news(outer, scratch);
        let from = global[outer.index()].outer.ok_or(Refused)?.state;
        let describe = || {
            let counted = scratch.joint.clone();
            let joint = BagLocal { outer: global[leader.index()].outer, counted };
            scratch.standings.report(&self.specification, global, leader, &joint)
        };
        phases::read_joint_view(self.specification.dfa(), from, &scratch.news, describe, verdict)
    }

    /// The bags under `parent`, or the roots.
    fn children(&self, parent: Option<usize>) -> impl Iterator<Item = usize> {
        let nodes = self.tree.nodes();
        (0..nodes.len()).filter(move |&bag| nodes[bag].parent == parent)
    }

    /// The working of one join. If it is dead, that becomes the refusal of `verdict`.
    fn report_join(
        &self,
        corners: Corners,
        scratch: &mut Scratch,
        verdict: &mut Verdict,
    ) -> Diamond {
        let diamond = scratch.diam.working(&self.specification, &self.tree, corners);
        if diamond.walk.end().is_none() {
            verdict.refusal = Some(Blocked::Dead(diamond.walk.clone()));
        }
        diamond
    }
}
