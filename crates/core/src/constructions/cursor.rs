//! A global state of any construction, which can read letters.
//!
//! This is where a construction's own types end. Searches and timelines hold a [`Cursor`], and see
//! a local state either packed or in its public form.

use std::fmt::Debug;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::Arc;

use dyn_clone::DynClone;

use super::contract::{AsynchronousAutomaton, Local, Successors};
use crate::{Letter, LocalState, Process, Specification, State, StepReport, Verdict};

pub(crate) trait Cursor:
    DynClone + Debug + Send + Sync + UnwindSafe + RefUnwindSafe
{
    /// Applies δ_`letter`, and returns whether it is defined. If not, nothing changes.
    fn read(&mut self, letter: Letter, report: Option<&mut StepReport>) -> bool;

    /// Whether δ_`letter` is defined.
    fn can_read(&mut self, letter: Letter) -> bool;

    /// The same, and if so writes to `ids` what `intern` makes of each participant's packed
    /// successor. The cursor stays where it is.
    fn intern_successors(
        &mut self,
        letter: Letter,
        intern: &mut dyn FnMut(&[u64]) -> u32,
        ids: &mut [u32],
    ) -> bool;

    /// The DFA's state on the whole trace. `None` if it is dead, or the trace is refused.
    fn final_state(&mut self, verdict: Option<&mut Verdict>) -> Option<State>;

    fn local(&self, process: Process) -> LocalState;

    fn set_local(&mut self, process: Process, local: &LocalState);

    fn packed(&mut self, process: Process) -> &[u64];

    fn set_packed(&mut self, process: Process, words: &[u64]);
}

dyn_clone::clone_trait_object!(Cursor);

/// The one implementation of [`Cursor`].
#[derive(Clone, Debug)]
pub(crate) struct CursorOf<A: AsynchronousAutomaton> {
    specification: Arc<Specification>,
    pub automaton: Arc<A>,
    pub global: Vec<A::Local>,
    pub scratch: A::Scratch,
    words: Vec<u64>,
}

impl<A: AsynchronousAutomaton> CursorOf<A> {
    /// The initial global state.
    pub fn new(specification: &Arc<Specification>, automaton: A) -> Self {
        let processes = specification.alphabet().processes();
        Self {
            specification: specification.clone(),
            global: processes.map(|process| automaton.initial(process)).collect(),
            scratch: automaton.scratch(),
            automaton: Arc::new(automaton),
            words: Vec::new(),
        }
    }
}

impl<A: AsynchronousAutomaton> Cursor for CursorOf<A> {
    fn read(&mut self, letter: Letter, report: Option<&mut StepReport>) -> bool {
        let outcome = self.automaton.transition(&self.global, letter, &mut self.scratch, report);
        let Ok(successors) = outcome else { return false };
        let participants = self.specification.alphabet().participants(letter);
        for (position, process) in participants.iter().enumerate() {
            self.global[process.index()].clone_from(successors.get(position));
        }
        true
    }

    fn can_read(&mut self, letter: Letter) -> bool {
        self.automaton.transition(&self.global, letter, &mut self.scratch, None).is_ok()
    }

    fn intern_successors(
        &mut self,
        letter: Letter,
        intern: &mut dyn FnMut(&[u64]) -> u32,
        ids: &mut [u32],
    ) -> bool {
        let outcome = self.automaton.transition(&self.global, letter, &mut self.scratch, None);
        let Ok(successors) = outcome else { return false };
        match successors {
            Successors::Alike(local) => ids.fill(intern(pack(local, &mut self.words))),
            Successors::Each(locals) => {
                for (id, local) in ids.iter_mut().zip(locals) {
                    *id = intern(pack(local, &mut self.words));
                }
            }
        }
        true
    }

    fn final_state(&mut self, verdict: Option<&mut Verdict>) -> Option<State> {
        self.automaton.final_state(&self.global, &mut self.scratch, verdict).ok()
    }

    fn local(&self, process: Process) -> LocalState {
        self.global[process.index()].shown(&self.specification)
    }

    fn set_local(&mut self, process: Process, local: &LocalState) {
        self.global[process.index()].take_from(local);
    }

    fn packed(&mut self, process: Process) -> &[u64] {
        pack(&self.global[process.index()], &mut self.words)
    }

    fn set_packed(&mut self, process: Process, words: &[u64]) {
        self.global[process.index()].unpack(words);
    }
}

fn pack<'a>(local: &impl Local, words: &'a mut Vec<u64>) -> &'a [u64] {
    words.clear();
    local.pack(words);
    words
}
