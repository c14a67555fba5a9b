//! What a synchronisation gets wrong once the bounds are lowered. No process can tell.

use foata_core::{Foata, Letter, Part, Process, ProcessSet, Synchronisation, Timeline};

use super::Moment;

/// Where a run with lowered bounds first goes wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WrongMoment {
    pub moment: Moment,
    /// Whether it is in the final synchronisation.
    pub in_finale: bool,
}

impl WrongMoment {
    pub fn of(timeline: &Timeline) -> Option<Self> {
        let index = timeline.goes_wrong_at()?;
        let in_finale = index == timeline.word().len();
        let moment = if in_finale { Moment::after(index) } else { Moment::after(index).next() };
        Some(Self { moment, in_finale })
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Slip {
    /// The run has gone wrong before, and the rows are no longer views.
    Earlier,
    /// The dial misjudges the lengths of the views, which are these.
    Lengths(Vec<(Process, usize)>),
    /// `process` drops other steps than the leader has cut, which are these.
    Drop { process: Process, cut: Vec<Vec<Letter>> },
    /// This process has cut a step before it had all of it, so its counter is too low.
    LowCounter(Process),
    /// The leader has cut a step before it had all of it.
    Incomplete,
}

impl Slip {
    /// For the `merge` that follows the first `length` letters.
    pub(super) fn find(
        timeline: &Timeline,
        length: usize,
        merge: Option<&Synchronisation>,
    ) -> Option<Self> {
        let wrong_at = timeline.goes_wrong_at();
        if wrong_at.is_some_and(|index| index < length) {
            return Some(Self::Earlier);
        }
        if !timeline.automaton().is_weakened() {
            return None;
        }
        let merge = merge?;
        let alphabet = timeline.automaton().alphabet();
        let trace = timeline.trace();
        let view = |part: &Part| trace.view(alphabet, ProcessSet::of(part.process), length);

        let size = |part: &Part| length - trace.count_outside(alphabet, &view(part), length);
        let longest = merge.parts.iter().map(size).max()?;
        if merge.parts.iter().any(|part| size(part) + part.behind != longest) {
            let lengths = merge.parts.iter().map(|part| (part.process, size(part)));
            return Some(Self::Lengths(lengths.collect()));
        }

        let leader = merge.parts.iter().find(|part| part.process == merge.leader)?;
        let placement = timeline.placement(length);
        let steps_cut = |part: &Part| {
            let height = placement.height(ProcessSet::of(part.process));
            height.saturating_sub(part.before.suffix.step_count())
        };
        let leaders_view = view(leader);
        for part in merge.parts.iter().filter(|part| part.dropped > 0) {
            let own_view = view(part);
            let mut unheard = trace.events_outside(alphabet, &own_view, length);
            let is_uncounted = |event| {
                trace.level(event) < steps_cut(part)
                    && trace.contains(alphabet, &leaders_view, event)
            };
            if unheard.any(is_uncounted) {
                return Some(Self::LowCounter(part.process));
            }
            let mut cut = Vec::new();
            for level in steps_cut(part)..steps_cut(leader) {
                let events = trace.events_at(level);
                let known = events.filter(|&event| trace.contains(alphabet, &leaders_view, event));
                let mut step: Vec<Letter> = known.map(|event| trace.word()[event]).collect();
                step.sort_unstable();
                cut.push(step);
            }
            if cut != leading_steps(&part.before.suffix, part.dropped) {
                return Some(Self::Drop { process: part.process, cut });
            }
        }
        let joint = trace.view(alphabet, merge.parts.iter().map(|it| it.process).collect(), length);
        let mut unheard = trace.events_outside(alphabet, &leaders_view, length);
        let is_lost = |event| {
            trace.contains(alphabet, &joint, event) && trace.level(event) < steps_cut(leader)
        };
        unheard.any(is_lost).then_some(Self::Incomplete)
    }
}

fn leading_steps(suffix: &Foata, count: usize) -> Vec<Vec<Letter>> {
    suffix.steps().take(count).map(|step| step.letters().collect()).collect()
}
