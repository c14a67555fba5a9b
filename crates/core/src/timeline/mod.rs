//! One run with every moment of it within quick reach.

mod checkpoint;
mod placement;
mod recording;
mod views;
mod zones;

use std::sync::Arc;

use checkpoint::Checkpoint;
use placement::BagSteps;
pub use placement::Placement;
pub use recording::Recording;
pub use zones::Stretch;

use crate::{Automaton, Foata, Letter, LocalState, ProcessSet, State, Trace, Verdict};

/// A global state is kept every so many letters, and the ones between are replayed. A letter costs
/// more with more processes and a longer suffix, up to milliseconds, and then fewer are replayed.
fn stride(automaton: &Automaton) -> usize {
    const COSTLY: usize = 2048;
    const SHORT: usize = 4;
    const LONG: usize = 32;
    let per_process = if automaton.recipe().construction.keeps_zones() {
        // The search for a stand-in may go through the whole DFA.
        automaton.dfa().state_count() + automaton.alphabet().process_count()
    } else {
        automaton.most_kept()
    };
    let cost = automaton.alphabet().process_count().saturating_mul(per_process);
    if cost > COSTLY { SHORT } else { LONG }
}

/// The run of an automaton on a word.
#[derive(Clone, Debug)]
pub struct Timeline {
    automaton: Arc<Automaton>,
    trace: Trace,
    /// The DFA's own states, up to its death.
    states: Vec<State>,
    blocked_at: Option<usize>,
    goes_wrong_at: Option<usize>,
    /// Empty where processes keep whole views, which are read off the trace.
    checkpoints: Vec<Checkpoint>,
    /// Only where they do: the normal form of the trace.
    whole: Option<Foata>,
    bag_steps: Option<BagSteps>,
}

impl Timeline {
    /// Runs `automaton` on `word`, as far as it goes.
    pub fn new(automaton: impl Into<Arc<Automaton>>, word: &[Letter]) -> Self {
        Recording::new(automaton.into(), word.to_vec()).finish()
    }

    fn from_recording(recording: Recording) -> Self {
        let Recording { automaton, word, checkpoints, blocked_at, goes_wrong_at, .. } = recording;
        let states = automaton.dfa().walk(automaton.dfa().initial(), word.iter().copied()).states;
        let trace = Trace::new(automaton.alphabet(), &word);
        let bag_steps = BagSteps::new(&automaton, &trace);
        let whole = checkpoints.is_empty().then(|| {
            let alphabet = automaton.alphabet();
            trace.foata(alphabet, &trace.view(alphabet, alphabet.processes().collect(), word.len()))
        });
        Self { automaton, trace, states, blocked_at, goes_wrong_at, checkpoints, whole, bag_steps }
    }

    /// The automaton.
    pub fn automaton(&self) -> &Arc<Automaton> {
        &self.automaton
    }

    /// The word.
    pub fn word(&self) -> &[Letter] {
        self.trace.word()
    }

    /// The word's trace.
    #[doc(hidden)]
    pub fn trace(&self) -> &Trace {
        &self.trace
    }

    /// Its normal form, if the processes keep whole views.
    #[doc(hidden)]
    pub fn normal_form(&self) -> Option<&Foata> {
        self.whole.as_ref()
    }

    /// The index of the letter that is blocked.
    pub fn blocked_at(&self) -> Option<usize> {
        self.blocked_at
    }

    /// The number of letters that the automaton reads.
    pub fn readable(&self) -> usize {
        self.blocked_at.unwrap_or(self.word().len())
    }

    /// Whether the automaton accepts the word.
    pub fn accepted(&self) -> bool {
        let end = self.word().len();
        self.blocked_at.is_none() && self.automaton.verdict(&self.global_state(end)).accepted
    }

    /// The DFA's own state after `length` letters; `None` once it is dead.
    pub fn dfa_state(&self, length: usize) -> Option<State> {
        self.states.get(length).copied()
    }

    /// The index of the letter at which the DFA dies.
    pub fn died_at(&self) -> Option<usize> {
        let survived = self.states.len() - 1;
        (survived < self.word().len()).then_some(survived)
    }

    /// The global state after `length` letters, or after all that can be read.
    pub fn global_state(&self, length: usize) -> Vec<LocalState> {
        let length = length.min(self.readable());
        if let Some(whole) = &self.whole {
            return self.whole_views(whole, length);
        }
        let stride = stride(&self.automaton);
        let checkpoint = &self.checkpoints[length / stride];
        let mut cursor = self.automaton.start();
        checkpoint.restore(&mut *cursor);
        for &letter in &self.word()[length - length % stride..length] {
            cursor.read(letter, None);
        }
        self.automaton.global_state_of(&*cursor)
    }

    /// The verdict on `global`, the state after `length` letters. That of whole views may come
    /// without its synchronisation, which is as long as the run.
    #[doc(hidden)]
    pub fn brief_verdict(&self, length: usize, global: &[LocalState]) -> Verdict {
        if self.whole.is_some()
            && self.automaton.restriction().is_none()
            && let Some(state) = self.dfa_state(length)
        {
            let accepted = self.automaton.dfa().is_accepting(state);
            return Verdict { accepted, state: Some(state), ..Verdict::default() };
        }
        self.automaton.verdict(global)
    }

    fn whole_views(&self, whole: &Foata, length: usize) -> Vec<LocalState> {
        let alphabet = self.automaton.alphabet();
        let mut global = self.automaton.initial();
        for (process, local) in alphabet.processes().zip(&mut global) {
            let view = self.trace.view(alphabet, ProcessSet::of(process), length);
            local.suffix = self.trace.foata_within(alphabet, &view, whole);
        }
        global
    }

    /// The index of the first letter at whose synchronisation a weakened automaton goes wrong;
    /// the word's length if only the final one does.
    #[doc(hidden)]
    pub fn goes_wrong_at(&self) -> Option<usize> {
        self.goes_wrong_at
    }
}
