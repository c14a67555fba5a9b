//! A letter whose processes are all in one bag.

use super::local::{BagLocal, OuterStates};
use super::{Scratch, TreeOfBags};
use crate::constructions::contract::{Refused, Successors};
use crate::constructions::phases::{self, CutRule};
use crate::{Blocked, Cut, Letter, StepReport};

const CUT_RULE: CutRule = CutRule { cut: Cut::Standard, is_restricted: false };

impl TreeOfBags {
    /// Synchronise, expand and cut, by the bag's own bounds. If the outer process takes part, its
    /// state reads what it learns and then the letter.
    pub(super) fn within_bag(
        &self,
        bag: usize,
        global: &[BagLocal],
        letter: Letter,
        scratch: &mut Scratch,
        mut report: Option<&mut StepReport>,
    ) -> Result<(), Refused> {
        let alphabet = self.specification.alphabet();
        let bounds = &self.bounds[bag];

        let mut outer = self.synchronise(bag, global, letter, scratch, report.as_deref_mut())?;

        if let Some(OuterStates { state, .. }) = &mut outer {
            let dfa = self.specification.dfa();
            let news = &scratch.news;
            *state = phases::consult_dfa(dfa, *state, news, letter, report.as_deref_mut())?;
        }
        // Inner processes cannot consult the DFA, so without this guard their counters would
        // misalign on words outside the language.
        let guard = Some(bounds);
        let Scratch { joint, buffers, .. } = scratch;
        phases::expand(alphabet, guard, &mut joint.suffix, letter, buffers, report.as_deref_mut())?;
        if let Some(report) = report.as_deref_mut() {
            self.share_out(letter, outer, scratch).end_phase(&self.specification, report);
        }

        let Scratch { joint, buffers, .. } = scratch;
        phases::cut(alphabet, bounds, CUT_RULE, joint, buffers, report.as_deref_mut());
        let successors = self.share_out(letter, outer, scratch);
        if let Some(report) = report {
            successors.end_phase(&self.specification, report);
        }
        Ok(())
    }

    /// Merges the participants' suffixes. If the outer process is among them, finds its news and
    /// returns its states from before them.
    fn synchronise(
        &self,
        bag: usize,
        global: &[BagLocal],
        letter: Letter,
        scratch: &mut Scratch,
        report: Option<&mut StepReport>,
    ) -> Result<Option<OuterStates>, Refused> {
        let alphabet = self.specification.alphabet();
        let participants = alphabet.participants(letter).iter().copied();
        let Scratch { joint, standings, buffers, .. } = scratch;
        let merged = phases::synchronise(&self.bounds[bag], global, participants, joint, standings);
        let leader = match merged {
            Ok(leader) => leader,
            Err(why) => return Err(Refused::on_letter(report, Blocked::Misaligned(why))),
        };
        buffers.unpack(&joint.suffix);

        let outer_process = self.tree.nodes()[bag].outer;
        let mut outer = None;
        if alphabet.loc(letter).contains(outer_process) {
            outer = global[outer_process.index()].outer;
            self.find_news(outer_process, scratch);
        }
        if let Some(report) = report {
            let joint = BagLocal { outer: None, counted: scratch.joint.clone() };
            let merge = scratch.standings.report(&self.specification, global, leader, &joint);
            report.synchronisation = Some(merge);
            let informed = outer.map(|states| self.after_news(states, &scratch.news));
            self.share_out(letter, informed, scratch).end_phase(&self.specification, report);
        }
        Ok(outer)
    }

    /// The states once `news` is read; as they were, if the DFA dies on it.
    fn after_news(&self, states: OuterStates, news: &[Letter]) -> OuterStates {
        let reached = self.specification.dfa().read(states.state, news.iter().copied());
        OuterStates { state: reached.unwrap_or(states.state), ..states }
    }

    /// Gives every participant the joint counter and suffix, and the outer one its `states`.
    fn share_out<'scratch>(
        &self,
        letter: Letter,
        states: Option<OuterStates>,
        Scratch { joint, successors, .. }: &'scratch mut Scratch,
    ) -> Successors<'scratch, BagLocal> {
        let participants = self.specification.alphabet().participants(letter);
        for (successor, &process) in successors.iter_mut().zip(participants) {
            successor.outer = if self.tree.is_outer(process) { states } else { None };
            successor.counted.clone_from(joint);
        }
        Successors::Each(successors)
    }
}
