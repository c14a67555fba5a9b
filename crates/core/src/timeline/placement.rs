//! Where the suffixes lie in the whole trace.

use super::Timeline;
use crate::specification::rows::Rows;
use crate::traces::trace::levels;
use crate::{Automaton, Letter, Process, ProcessSet, Trace};

/// Under bags, a suffix has the steps of its bag's letters alone. These are the whole trace's.
#[derive(Clone, Debug)]
pub(super) struct BagSteps {
    /// Each event's level among its bag's events.
    levels: Vec<u32>,
    /// For each bag, the trace's level at which each of its own steps begins.
    columns: Vec<Vec<u32>>,
    /// Each letter's events.
    events: Rows<u32>,
}

impl BagSteps {
    /// `None` without bags.
    pub(super) fn new(automaton: &Automaton, trace: &Trace) -> Option<Self> {
        let tree = automaton.bags()?;
        let alphabet = automaton.alphabet();
        let bag_of = |letter| tree.bag_of_letter(alphabet, letter);
        let levels = levels(alphabet, trace.word(), |letter| bag_of(letter).is_some());
        let mut columns: Vec<Vec<u32>> = vec![Vec::new(); tree.nodes().len()];
        for (event, &letter) in trace.word().iter().enumerate() {
            let Some(bag) = bag_of(letter) else { continue };
            let column = trace.level(event) as u32;
            match columns[bag].get_mut(levels[event] as usize) {
                Some(earliest) => *earliest = column.min(*earliest),
                None => columns[bag].push(column),
            }
        }
        let by_letter = trace.word().iter().zip(0..).map(|(letter, event)| (letter.index(), event));
        Some(Self { levels, columns, events: Rows::new(alphabet.letter_count(), by_letter) })
    }
}

/// Where the suffixes lie in the trace at one moment. No process knows this; it is for drawing.
#[derive(Clone, Debug)]
pub struct Placement<'a> {
    timeline: &'a Timeline,
    heights: Vec<usize>,
}

impl Timeline {
    /// Where the suffixes lie after `length` letters.
    #[doc(hidden)]
    pub fn placement(&self, length: usize) -> Placement<'_> {
        let alphabet = self.automaton.alphabet();
        let tree = self.automaton.bags();
        let mut heights = vec![0; alphabet.process_count()];
        let mut open: ProcessSet = alphabet.processes().collect();
        for (event, &letter) in self.word()[..length].iter().enumerate().rev() {
            let loc = alphabet.loc(letter);
            if !loc.meets(open) {
                continue;
            }
            // A letter between two bags is in no suffix.
            if tree.is_some_and(|tree| tree.bag_of_letter(alphabet, letter).is_none()) {
                continue;
            }
            let level = match &self.bag_steps {
                Some(steps) => steps.levels[event] as usize,
                None => self.trace.level(event),
            };
            for process in loc.iter().filter(|&process| open.contains(process)) {
                heights[process.index()] = level + 1;
            }
            open = open.without(loc);
            if open == ProcessSet::EMPTY {
                break;
            }
        }
        Placement { timeline: self, heights }
    }
}

impl Placement<'_> {
    /// The number of steps in the joint view of `processes`; under bags, of their bag's letters.
    /// A suffix of n steps is the last n of them.
    pub fn height(&self, processes: ProcessSet) -> usize {
        processes.iter().map(|process| self.heights[process.index()]).max().unwrap_or(0)
    }

    /// The trace's level for the step at `index` in the view of `process`.
    pub fn level(&self, process: Process, index: usize) -> usize {
        let Timeline { automaton, bag_steps, .. } = self.timeline;
        let (Some(tree), Some(steps)) = (automaton.bags(), bag_steps) else { return index };
        steps.columns[tree.bag_of(process)].get(index).map_or(index, |&column| column as usize)
    }

    /// The event with `letter` in the step at `index`, counted as for [`level`](Self::level).
    pub fn event(&self, index: usize, letter: Letter) -> Option<usize> {
        let Timeline { trace, bag_steps, .. } = self.timeline;
        let Some(steps) = bag_steps else {
            return trace.events_at(index).find(|&event| trace.word()[event] == letter);
        };
        // A letter depends on itself, so its events lie in ever later steps.
        let events = steps.events.get(letter.index());
        let level = |&event: &u32| steps.levels[event as usize] as usize;
        let found = events.binary_search_by_key(&index, level).ok()?;
        Some(events[found] as usize)
    }
}
