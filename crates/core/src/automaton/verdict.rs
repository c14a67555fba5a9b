//! Acceptance: the DFA's state on the whole trace, from the local states alone.

use super::transition::note;
use super::{Automaton, Blocked, Diamond, GroupVerdict, LocalState, Rules, Scratch, Verdict};
use crate::{BagTree, Process, State};

impl Automaton {
    /// The DFA's state after the trace that led to `global`. `None` if it is dead, or if the trace
    /// breaks the restriction.
    pub(crate) fn final_state(
        &self,
        global: &[LocalState],
        scratch: &mut Scratch,
        mut verdict: Option<&mut Verdict>,
    ) -> Option<State> {
        let Some(tree) = &self.tree else {
            return self.group_state(&self.rules[0], None, global, scratch, &mut verdict);
        };
        let initial = self.dfa().initial();
        scratch.bag_states.resize(tree.nodes().len(), initial);
        for bag in tree.bottom_up() {
            let outer = Some(tree.nodes()[bag].outer);
            let mut state =
                self.group_state(&self.rules[bag], outer, global, scratch, &mut verdict)?;
            for (child, node) in tree.nodes().iter().enumerate() {
                if node.parent == Some(bag) {
                    let corners =
                        [global[node.outer.index()].met, scratch.bag_states[child], state];
                    state = self.join(tree, child, corners, scratch, &mut verdict, |verdict| {
                        verdict.groups.last_mut().map(|group| &mut group.diamonds)
                    })?;
                }
            }
            scratch.bag_states[bag] = state;
        }
        let mut roots = (0..tree.nodes().len()).filter(|&bag| tree.nodes()[bag].parent.is_none());
        let first = scratch.bag_states[roots.next()?];
        roots.try_fold(first, |state, root| {
            let corners = [initial, scratch.bag_states[root], state];
            self.join(tree, root, corners, scratch, &mut verdict, |all| Some(&mut all.forest))
        })
    }

    /// The DFA's state after the joint view of one group.
    fn group_state(
        &self,
        rules: &Rules,
        outer: Option<Process>,
        global: &[LocalState],
        scratch: &mut Scratch,
        verdict: &mut Option<&mut Verdict>,
    ) -> Option<State> {
        let leader = match rules.synchronise(global, rules.members.iter(), scratch) {
            Ok(leader) => leader,
            Err(why) => {
                note(verdict, |verdict| verdict.refusal = Some(Blocked::Misaligned(why)));
                return None;
            }
        };
        scratch.unpack();
        let from = self.reader(global, outer, scratch)?;
        let state = self.dfa().read(from, self.unread(scratch));
        note(verdict, |verdict| {
            let walk = self.dfa().walk(from, self.unread(scratch));
            verdict.refusal = state.is_none().then(|| Blocked::Dead(walk.clone()));
            let synchronisation = scratch.synchronisation(global, leader);
            verdict.groups.push(GroupVerdict { synchronisation, walk, diamonds: Vec::new() });
        });
        // Each view may be fair although their union is not.
        if state.is_some()
            && self.restricted
            && let Err(why) = self.check_fair(rules, scratch, verdict.is_some())
        {
            note(verdict, |verdict| verdict.refusal = why);
            return None;
        }
        state
    }

    fn join(
        &self,
        tree: &BagTree,
        bag: usize,
        corners: [State; 3],
        scratch: &mut Scratch,
        verdict: &mut Option<&mut Verdict>,
        list: impl FnOnce(&mut Verdict) -> Option<&mut Vec<Diamond>>,
    ) -> Option<State> {
        let state = self.diam(tree, bag, corners, scratch);
        note(verdict, |verdict| {
            let diamond = self.diamond(tree, bag, corners, scratch);
            verdict.refusal = state.is_none().then(|| Blocked::Dead(diamond.walk.clone()));
            if let Some(list) = list(verdict) {
                list.push(diamond);
            }
        });
        state
    }
}
