//! δ_a: synchronise, expand, cut.

use rustc_hash::FxHashMap;

use super::cut::Knowledge;
use super::starvation::Gaps;
use super::synchronise::Standing;
use super::{Automaton, Blocked, LocalState, Rules, StepReport};
use crate::{Construction, Letter, Process, ProcessSet, State};

/// The buffers that transitions and verdicts work in, and their result.
#[derive(Clone, Debug)]
pub(crate) struct Scratch {
    /// The new local state of every participant but `apart_for`.
    pub(super) joint: LocalState,
    /// The new local state of the one participant that differs: an outer process.
    pub(super) apart: LocalState,
    pub(super) apart_for: Option<Process>,
    pub(super) standings: Vec<Standing>,
    /// The letters of the joint suffix, unpacked once per transition.
    pub(super) word: Vec<Letter>,
    /// Those of them that are news to an outer process.
    pub(super) news: Vec<Letter>,
    pub(super) gaps: Gaps,
    pub(super) knowledge: Knowledge,
    /// Diam's words, by bag, fork and inside state.
    pub(super) detours: FxHashMap<(usize, State, State), Vec<Letter>>,
    pub(super) bag_states: Vec<State>,
}

impl Scratch {
    pub(crate) fn new(automaton: &Automaton) -> Self {
        Self {
            joint: automaton.initial_local(),
            apart: automaton.initial_local(),
            apart_for: None,
            standings: Vec::new(),
            word: Vec::new(),
            news: Vec::new(),
            gaps: Gaps::default(),
            knowledge: Knowledge::default(),
            detours: FxHashMap::default(),
            bag_states: Vec::new(),
        }
    }

    /// The new local state of a participant in the last transition.
    #[inline]
    pub(crate) fn result(&self, process: Process) -> &LocalState {
        if self.is_apart(process) { &self.apart } else { &self.joint }
    }

    /// Whether the result of `process` differs from that of the other participants.
    #[inline]
    pub(crate) fn is_apart(&self, process: Process) -> bool {
        self.apart_for == Some(process)
    }

    pub(super) fn unpack(&mut self) {
        self.word.clear();
        self.joint.suffix.letters().for_each(|letter| self.word.push(letter));
    }

    /// Gives an outer process the joint counter and suffix beside its own two states.
    fn set_outer(&mut self, outer: Option<(Process, State, State)>) {
        self.apart_for = outer.map(|(process, met, state)| {
            self.apart.clone_from(&self.joint);
            (self.apart.met, self.apart.state) = (met, state);
            process
        });
    }
}

/// Adds to the report, if there is one.
#[inline]
pub(super) fn note<T>(report: &mut Option<&mut T>, write: impl FnOnce(&mut T)) {
    if let Some(report) = report {
        write(report);
    }
}

impl Automaton {
    /// Computes δ_`letter` into `scratch`, and returns whether it is defined. Of `global` it reads
    /// the local states of the letter's processes and nothing else.
    pub(crate) fn transition(
        &self,
        global: &[LocalState],
        letter: Letter,
        scratch: &mut Scratch,
        mut report: Option<&mut StepReport>,
    ) -> bool {
        let participants = self.alphabet().participants(letter);
        let rules = self.rules_of(participants[0]);
        if let Some(tree) = &self.tree
            && !rules.members.covers(self.alphabet().loc(letter))
        {
            return self.meet(tree, global, letter, scratch, report);
        }
        let leader = match rules.synchronise(global, participants.iter().copied(), scratch) {
            Ok(leader) => leader,
            Err(why) => {
                note(&mut report, |report| report.blocked = Some(Blocked::Misaligned(why)));
                return false;
            }
        };
        scratch.unpack();
        let outer = self.tree.as_ref().and_then(|tree| {
            let initial = self.dfa().initial();
            (scratch.joint.met, scratch.joint.state) = (initial, initial);
            participants.iter().copied().find(|&process| tree.is_outer(process))
        });
        let with_state = |state: Option<State>| {
            let own = &global[outer?.index()];
            Some((outer?, own.met, state.unwrap_or(own.state)))
        };
        let reader = self.reader(global, outer, scratch);
        let known = reader.and_then(|from| self.dfa().read(from, self.unread(scratch)));
        let reached = known.and_then(|state| self.dfa().next(state, letter));
        note(&mut report, |report| {
            report.synchronisation = Some(scratch.synchronisation(global, leader));
            let word = self.unread(scratch).chain([letter]);
            report.reading = reader.map(|from| self.dfa().walk(from, word));
            scratch.set_outer(with_state(known));
            self.end_phase(scratch, report);
        });
        if reader.is_some() && reached.is_none() {
            note(&mut report, |report| report.blocked = report.reading.clone().map(Blocked::Dead));
            return false;
        }

        scratch.joint.suffix.insert(scratch.joint.suffix.step_count(), letter);
        scratch.word.push(letter);
        if (self.restricted || self.tree.is_some())
            && let Err(why) = self.check_fair(rules, scratch, report.is_some())
        {
            note(&mut report, |report| report.blocked = why);
            return false;
        }
        note(&mut report, |report| {
            scratch.set_outer(with_state(reached));
            self.end_phase(scratch, report);
        });

        if self.options.construction != Construction::Infinite {
            self.cut(rules, scratch, &mut report);
        }
        scratch.set_outer(with_state(reached));
        note(&mut report, |report| self.end_phase(scratch, report));
        true
    }

    /// The state from which the DFA reads what is [`unread`](Self::unread). In a bag only the
    /// outer process has one, and it has read its own view already.
    pub(super) fn reader(
        &self,
        global: &[LocalState],
        outer: Option<Process>,
        scratch: &mut Scratch,
    ) -> Option<State> {
        if self.tree.is_none() {
            return Some(scratch.joint.state);
        }
        scratch.news.clear();
        let mut view = ProcessSet::of(outer?);
        for &letter in scratch.word.iter().rev() {
            let loc = self.alphabet().loc(letter);
            if loc.meets(view) {
                view |= loc;
            } else {
                scratch.news.push(letter);
            }
        }
        scratch.news.reverse();
        Some(global[outer?.index()].state)
    }

    #[inline]
    pub(super) fn unread<'a>(
        &self,
        scratch: &'a Scratch,
    ) -> impl Iterator<Item = Letter> + 'a + use<'a> {
        if self.tree.is_some() { &scratch.news } else { &scratch.word }.iter().copied()
    }

    /// Fails if the joint suffix is not k-fair, with the witness if one is wanted.
    pub(super) fn check_fair(
        &self,
        rules: &Rules,
        scratch: &mut Scratch,
        explain: bool,
    ) -> Result<(), Option<Blocked>> {
        match scratch.gaps.starving(self.alphabet(), rules, &scratch.word) {
            Some(gap) => Err(explain
                .then(|| Blocked::Starves(gap.starvation(self.alphabet(), &scratch.joint.suffix)))),
            None => Ok(()),
        }
    }

    pub(super) fn end_phase(&self, scratch: &Scratch, report: &mut StepReport) {
        let participants = self.alphabet().participants(report.letter).iter();
        report.phases.push(participants.map(|&p| (p, scratch.result(p).clone())).collect());
    }
}
