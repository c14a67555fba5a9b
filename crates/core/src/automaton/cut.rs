//! Cut: fold the steps that are no longer needed into the state and the counter.

use super::transition::note;
use super::{Automaton, CutReport, CutStop, Rules, Scratch, StepReport};
use crate::{Alphabet, Cut, Letter, ProcessSet};

/// Who knows each event of a suffix, as far as the suffix itself shows.
#[derive(Clone, Debug, Default)]
pub(super) struct Knowledge {
    /// For each event, the processes that have an event above it.
    known: Vec<ProcessSet>,
    /// The same, counting only events above it that everyone knows.
    common: Vec<ProcessSet>,
    /// During the backward pass, both sets for each process's next event.
    above: Vec<[ProcessSet; 2]>,
}

impl Knowledge {
    fn compute(&mut self, alphabet: &Alphabet, everyone: ProcessSet, word: &[Letter]) {
        self.above.clear();
        self.above.resize(alphabet.process_count(), [ProcessSet::EMPTY; 2]);
        self.known.resize(word.len(), ProcessSet::EMPTY);
        self.common.resize(word.len(), ProcessSet::EMPTY);
        for (event, &letter) in word.iter().enumerate().rev() {
            let (loc, participants) = (alphabet.loc(letter), alphabet.participants(letter));
            let [mut known, mut common] = [loc, ProcessSet::EMPTY];
            for process in participants {
                known |= self.above[process.index()][0];
                common |= self.above[process.index()][1];
            }
            if known == everyone {
                common |= loc;
            }
            participants.iter().for_each(|process| self.above[process.index()] = [known, common]);
            (self.known[event], self.common[event]) = (known, common);
        }
    }
}

impl Automaton {
    /// Cuts `scratch.joint`, whose letters are `scratch.word`.
    pub(super) fn cut(
        &self,
        rules: &Rules,
        scratch: &mut Scratch,
        report: &mut Option<&mut StepReport>,
    ) {
        let Scratch { joint, word, knowledge, .. } = scratch;
        let eager = self.options.cut == Cut::Eager;
        if eager || self.restricted || report.is_some() {
            knowledge.compute(self.alphabet(), rules.members, word);
        }
        let lacking = |sets: &[ProcessSet], events: std::ops::Range<usize>| {
            let mut missing = events.map(|e| (word[e], rules.members.without(sets[e])));
            missing.find(|&(_, processes)| processes != ProcessSet::EMPTY)
        };
        let (mut steps, mut letters, mut stop) = (0, 0, CutStop::LastStep);
        for step in joint.suffix.steps().take(joint.suffix.step_count() - 1) {
            let end = letters + step.size();
            if !eager && word.len() - end < rules.keep {
                stop = CutStop::TooFew(word.len() - end);
                break;
            }
            if (eager || self.restricted)
                && let Some((letter, processes)) = lacking(&knowledge.known, letters..end)
            {
                stop = CutStop::Unknown(letter, processes);
                break;
            }
            // A starving factor through the step could still grow until everyone knows that
            // everyone knows it, and a suffix without the step would miss that factor.
            if self.restricted
                && let Some((letter, processes)) = lacking(&knowledge.common, letters..end)
            {
                stop = CutStop::NotCommon(letter, processes);
                break;
            }
            (steps, letters) = (steps + 1, end);
        }
        let gone = word[..letters].iter().copied();
        note(report, |report| {
            let mut unaware = vec![ProcessSet::EMPTY; joint.suffix.step_count()];
            for ((step, _), &known) in joint.suffix.events().zip(&knowledge.known) {
                unaware[step] |= rules.members.without(known);
            }
            let knowers = unaware.into_iter().map(|set| rules.members.without(set)).collect();
            let walk = self.tree.is_none().then(|| self.dfa().walk(joint.state, gone.clone()));
            report.cut =
                Some(CutReport { steps, letters: gone.clone().collect(), walk, stop, knowers });
        });
        if self.tree.is_none() {
            // Expand has read these letters from this state, so they are not dead.
            joint.state = self.dfa().read(joint.state, gone).unwrap_or(joint.state);
        }
        joint.counter = rules.reduce(joint.counter + letters as u64);
        joint.suffix.drop_steps(steps);
    }
}
