//! Synchronise: align the suffixes by their counters, and unite them step by step.

use super::{Automaton, LocalState, Misaligned, Part, Rules, Scratch, Synchronisation};
use crate::{Letter, Process};

/// Where one process stands among those that synchronise.
#[derive(Clone, Copy, Debug)]
pub(super) struct Standing {
    process: Process,
    reading: u64,
    behind: usize,
    /// How far its counter is short of the longest view: `behind` plus its suffix's length.
    depth: usize,
    dropped: usize,
}

impl Rules {
    /// Leaves the merged local state of `processes` in `scratch.joint`, and returns the leader.
    pub(super) fn synchronise(
        &self,
        global: &[LocalState],
        processes: impl Iterator<Item = Process>,
        scratch: &mut Scratch,
    ) -> Result<Process, Misaligned> {
        let Scratch { standings, joint, .. } = scratch;
        standings.clear();
        standings.extend(processes.map(|process| {
            let local = &global[process.index()];
            let depth = local.suffix.letter_count();
            let reading = self.reduce(local.counter + depth as u64);
            Standing { process, reading, behind: 0, depth, dropped: 0 }
        }));
        let longest = self.longest_reading(standings).ok_or(Misaligned::NoLeader)?;
        for standing in standings.iter_mut() {
            standing.behind = self.distance(standing.reading, longest) as usize;
            standing.depth += standing.behind;
        }
        // The paper lets the longest view lead, but under the eager cut a shorter view may have
        // cut more, and only the largest counter can be aligned to.
        let leader = standings.iter().min_by_key(|standing| (standing.depth, standing.behind));
        let leader = *leader.ok_or(Misaligned::NoLeader)?;
        joint.clone_from(&global[leader.process.index()]);
        for standing in standings.iter_mut().filter(|other| other.process != leader.process) {
            let (process, lag) = (standing.process, standing.depth - leader.depth);
            let suffix = &global[process.index()].suffix;
            standing.dropped =
                suffix.steps_holding(lag).ok_or(Misaligned::SplitStep { process, lag })?;
            joint.suffix.unite(suffix, standing.dropped);
        }
        Ok(leader.process)
    }

    #[inline]
    pub(super) fn reduce(&self, count: u64) -> u64 {
        match self.modulus {
            // Counts are small, and 32-bit division is several times quicker.
            Some(modulus) if count >= modulus => u64::from(count as u32 % modulus as u32),
            _ => count,
        }
    }

    /// The way from `from` up to `to`, round the dial if there is one.
    #[inline]
    fn distance(&self, from: u64, to: u64) -> u64 {
        if from <= to { to - from } else { to + self.modulus.unwrap_or(0) - from }
    }

    /// The reading of the longest view. Lengths differ by less than k, so on a dial of 2k it is the
    /// one that every other trails by less than half a turn.
    fn longest_reading(&self, standings: &[Standing]) -> Option<u64> {
        let readings = standings.iter().map(|standing| standing.reading);
        let Some(modulus) = self.modulus else { return readings.max() };
        let trails = |at, top| 2 * self.distance(at, top) < modulus;
        let top = readings.clone().reduce(|top, at| if trails(top, at) { at } else { top })?;
        readings.into_iter().all(|at| trails(at, top)).then_some(top)
    }
}

impl Automaton {
    /// The synchronisation for `letter`, or the final one, without bags.
    pub(crate) fn joint<'a>(
        &self,
        global: &[LocalState],
        letter: Option<Letter>,
        scratch: &'a mut Scratch,
    ) -> Option<&'a LocalState> {
        let rules = &self.rules[0];
        let processes = letter.map_or(rules.members, |letter| self.alphabet().loc(letter));
        rules.synchronise(global, processes.iter(), scratch).ok().map(|_| &scratch.joint)
    }
}

impl Scratch {
    /// Describes the synchronisation that was just made.
    pub(super) fn synchronisation(
        &self,
        global: &[LocalState],
        leader: Process,
    ) -> Synchronisation {
        let lead = self.standings.iter().map(|standing| standing.depth).min().unwrap_or(0);
        let part = |&Standing { process, reading, behind, depth, dropped }: &Standing| {
            let before = global[process.index()].clone();
            let mut own = before.suffix.steps().skip(dropped);
            let mut learnt = Vec::new();
            for (index, step) in self.joint.suffix.steps().enumerate() {
                let own = own.next();
                if own != Some(step) {
                    let news = step
                        .letters()
                        .filter(|&letter| !own.is_some_and(|own| own.contains(letter)));
                    learnt.extend(news.map(|letter| (index, letter)));
                }
            }
            drop(own);
            Part { process, before, reading, behind, lag: depth - lead, dropped, learnt }
        };
        let parts = self.standings.iter().map(part).collect();
        Synchronisation { leader, parts, joint: self.joint.clone() }
    }
}
