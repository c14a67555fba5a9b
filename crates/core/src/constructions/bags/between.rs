//! A letter that a bag's outer process shares with its parent's.

use super::diam::Corners;
use super::local::{BagLocal, OuterStates};
use super::{Scratch, TreeOfBags};
use crate::constructions::contract::{Refused, Successors};
use crate::constructions::phases;
use crate::{Blocked, Letter, StepReport};

impl TreeOfBags {
    /// The two join their states with Diam, and read the letter. It belongs to no bag, so no suffix
    /// changes.
    pub(super) fn between_bags(
        &self,
        global: &[BagLocal],
        letter: Letter,
        Scratch { successors, diam, .. }: &mut Scratch,
        mut report: Option<&mut StepReport>,
    ) -> Result<(), Refused> {
        let Self { specification, tree, .. } = self;
        // A checked tree has no other letters between bags than those of two outer processes.
        let &[first, second] = specification.alphabet().participants(letter) else {
            return Err(Refused);
        };
        let [firsts, seconds, ..] = &mut successors[..] else { return Err(Refused) };
        firsts.clone_from(&global[first.index()]);
        seconds.clone_from(&global[second.index()]);
        let is_first_below = tree.nodes()[tree.bag_of(first)].parent == Some(tree.bag_of(second));
        let (bag, below, above) = if is_first_below {
            (tree.bag_of(first), firsts, seconds)
        } else {
            (tree.bag_of(second), seconds, firsts)
        };
        let (Some(child), Some(parent)) = (below.outer, above.outer) else { return Err(Refused) };

        let corners = Corners { bag, fork: child.met, inside: child.state, outside: parent.state };
        let joined = diam.join(specification, tree, corners);
        if let Some(report) = report.as_deref_mut() {
            let diamond = diam.working(specification, tree, corners);
            if joined.is_none() {
                report.blocked = Some(Blocked::Dead(diamond.walk.clone()));
            }
            report.diamond = Some(diamond);
            let with_joined = |local: &BagLocal| {
                let mut local = local.clone();
                if let (Some(outer), Some(joined)) = (&mut local.outer, joined) {
                    outer.state = joined;
                }
                local
            };
            let pair = [first, second].map(|process| with_joined(&global[process.index()]));
            Successors::Each(&pair).end_phase(specification, report);
        }

        let joined = joined.ok_or(Refused)?;
        let dfa = specification.dfa();
        let state = phases::consult_dfa(dfa, joined, &[], letter, report.as_deref_mut())?;
        below.outer = Some(OuterStates { met: state, state });
        above.outer = Some(OuterStates { met: parent.met, state });
        if let Some(report) = report {
            Successors::Each(successors).end_phase(specification, report);
        }
        Ok(())
    }
}
