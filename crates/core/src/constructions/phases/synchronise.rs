//! Synchronise: align the suffixes by their counters, and unite them step by step.

use super::{Bounds, CountedSuffix};
use crate::constructions::contract::Local;
use crate::{Misaligned, Part, Process, Specification, Synchronisation};

/// Merges the suffixes of `processes` into `joint`, and returns the leader, whose counter it has.
///
/// Precondition: their views differ in length by less than k. Takes time linear in the suffixes.
#[inline]
pub(crate) fn synchronise<L: AsRef<CountedSuffix>>(
    bounds: &Bounds,
    global: &[L],
    processes: impl Iterator<Item = Process>,
    joint: &mut CountedSuffix,
    standings: &mut Standings,
) -> Result<Process, Misaligned> {
    let leader = standings.measure(bounds, global, processes).ok_or(Misaligned::NoLeader)?;
    joint.clone_from(global[leader.process.index()].as_ref());
    for standing in &mut standings.0 {
        let process = standing.process;
        if process == leader.process {
            continue;
        }
        // It drops what the leader has cut already, and the rest then starts at the same step.
        let suffix = &global[process.index()].as_ref().suffix;
        let lag = standing.depth - leader.depth;
        let dropped = suffix.steps_holding(lag).ok_or(Misaligned::SplitStep { process, lag })?;
        joint.suffix.unite(suffix, dropped);
        standing.dropped = dropped;
    }
    Ok(leader.process)
}

/// Where one process stands among those that synchronise.
#[derive(Clone, Copy, Debug)]
struct Standing {
    process: Process,
    /// Its counter plus its suffix's length.
    reading: u64,
    /// By how many letters its view is shorter than the longest.
    behind: usize,
    /// How far its counter is short of the longest view: `behind` plus its suffix's length.
    depth: usize,
    /// The steps that it drops.
    dropped: usize,
}

/// Where each process stood in the last synchronisation.
#[derive(Clone, Debug, Default)]
pub(crate) struct Standings(Vec<Standing>);

impl Standings {
    /// Works out the true offsets between the views, and returns the leader's standing.
    #[inline]
    fn measure<L: AsRef<CountedSuffix>>(
        &mut self,
        bounds: &Bounds,
        global: &[L],
        processes: impl Iterator<Item = Process>,
    ) -> Option<Standing> {
        self.0.clear();
        self.0.extend(processes.map(|process| {
            let local = global[process.index()].as_ref();
            let length = local.suffix.letter_count();
            let reading = bounds.reduce(local.counter + length as u64);
            Standing { process, reading, behind: 0, depth: length, dropped: 0 }
        }));
        let longest = self.longest_reading(bounds)?;
        for standing in &mut self.0 {
            standing.behind = bounds.distance(standing.reading, longest) as usize;
            standing.depth += standing.behind;
        }
        // The paper lets the longest view lead, but under the eager cut a shorter view may have
        // cut more, and only the largest counter can be aligned to.
        self.0.iter().min_by_key(|standing| (standing.depth, standing.behind)).copied()
    }

    /// The reading of the longest view. Lengths differ by less than k, so on a dial of 2k it is the
    /// one that every other trails by less than half a turn.
    fn longest_reading(&self, bounds: &Bounds) -> Option<u64> {
        let mut readings = self.0.iter().map(|standing| standing.reading);
        let Some(modulus) = bounds.modulus else { return readings.max() };
        let trails = |reading, top| 2 * bounds.distance(reading, top) < modulus;
        let mut top = readings.clone().next()?;
        for reading in readings.clone().skip(1) {
            if trails(top, reading) {
                top = reading;
            }
        }
        readings.all(|reading| trails(reading, top)).then_some(top)
    }

    /// Describes the synchronisation that made `joint` out of `global`.
    pub fn report<L: Local + AsRef<CountedSuffix>>(
        &self,
        specification: &Specification,
        global: &[L],
        leader: Process,
        joint: &L,
    ) -> Synchronisation {
        let leaders_depth = self.0.iter().map(|standing| standing.depth).min().unwrap_or(0);
        let joint = joint.shown(specification);
        let mut parts = Vec::new();
        for &Standing { process, reading, behind, depth, dropped } in &self.0 {
            let before = global[process.index()].shown(specification);
            let learnt = Part::news(&before.suffix, dropped, &joint.suffix);
            let lag = depth - leaders_depth;
            parts.push(Part { process, before, reading, behind, lag, dropped, learnt });
        }
        Synchronisation { leader, parts, joint }
    }
}
