//! What a construction must provide to be run, explored, verified and shrunk.

use std::fmt::Debug;
use std::panic::{RefUnwindSafe, UnwindSafe};

use crate::{Blocked, Letter, LocalState, Process, Specification, State, StepReport, Verdict};

/// An asynchronous automaton, given by its rules. It is immutable and holds no states.
///
/// A transition works in a [`Scratch`](Self::Scratch), so that it need not allocate. It fills in
/// a report when it is given one, so a report cannot drift from what running and exploring compute.
pub(crate) trait AsynchronousAutomaton: Data {
    /// What one process stores.
    type Local: Local;
    /// The buffers that transitions work in.
    type Scratch: Data;

    fn scratch(&self) -> Self::Scratch;

    fn initial(&self, process: Process) -> Self::Local;

    /// δ_`letter`. Of `global` it may read only the local states of the letter's processes.
    ///
    /// A report needs one [`end_phase`](Successors::end_phase) for each phase that is completed, in
    /// order. Phases at the end that change nothing may be left out.
    fn transition<'scratch>(
        &self,
        global: &[Self::Local],
        letter: Letter,
        scratch: &'scratch mut Self::Scratch,
        report: Option<&mut StepReport>,
    ) -> Result<Successors<'scratch, Self::Local>, Refused>;

    /// The DFA's state after the trace that led to `global`, which decides acceptance.
    fn final_state(
        &self,
        global: &[Self::Local],
        scratch: &mut Self::Scratch,
        verdict: Option<&mut Verdict>,
    ) -> Result<State, Refused>;
}

/// A construction's own local state.
///
/// `unpack` and `take_from` overwrite an earlier local state of the same process. `clone_from`
/// runs on every letter, and a derived one allocates.
pub(crate) trait Local: Data {
    /// Appends it to `words`. Two local states of a process are equal if their words are.
    fn pack(&self, words: &mut Vec<u64>);

    /// Undoes [`pack`](Self::pack).
    fn unpack(&mut self, words: &[u64]);

    /// Writes its own fields of the public form, and leaves the others.
    fn show_in(&self, shown: &mut LocalState);

    /// Undoes [`show_in`](Self::show_in).
    fn take_from(&mut self, shown: &LocalState);

    /// Its public form.
    fn shown(&self, specification: &Specification) -> LocalState {
        let mut shown = LocalState::blank(specification);
        self.show_in(&mut shown);
        shown
    }
}

/// The new local states of a letter's processes.
pub(crate) enum Successors<'a, L> {
    /// They all have this one.
    Alike(&'a L),
    /// One each, in the order of [`Alphabet::participants`](crate::Alphabet::participants).
    /// Any after those are ignored.
    Each(&'a [L]),
}

impl<L: Local> Successors<'_, L> {
    /// That of the participant at `position`.
    pub fn get(&self, position: usize) -> &L {
        match self {
            Self::Alike(local) => local,
            Self::Each(locals) => &locals[position],
        }
    }

    /// Adds them to `report` as the end of its next phase.
    pub fn end_phase(&self, specification: &Specification, report: &mut StepReport) {
        let participants = specification.alphabet().participants(report.letter);
        let mut locals = Vec::with_capacity(participants.len());
        for (position, &process) in participants.iter().enumerate() {
            locals.push((process, self.get(position).shown(specification)));
        }
        report.phases.push(locals);
    }
}

/// A letter is blocked, or a trace has no state. The reason is in the report, if there is one.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Refused;

impl Refused {
    pub fn on_letter(report: Option<&mut StepReport>, why: Blocked) -> Self {
        if let Some(report) = report {
            report.blocked = Some(why);
        }
        Self
    }

    pub fn at_end(verdict: Option<&mut Verdict>, why: Blocked) -> Self {
        if let Some(verdict) = verdict {
            verdict.refusal = Some(why);
        }
        Self
    }
}

/// Plain data. Public types hold a construction's values, and must stay as freely usable as this.
pub(crate) trait Data:
    Clone + Debug + Send + Sync + UnwindSafe + RefUnwindSafe + 'static
{
}

impl<T: Clone + Debug + Send + Sync + UnwindSafe + RefUnwindSafe + 'static> Data for T {}
