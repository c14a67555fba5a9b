//! Global states kept along a run, in little room.
//!
//! A suffix packs each step into a bit for every letter of the alphabet, and a global state has a
//! suffix for every process: megabytes, at the limits. Here a suffix takes two bytes a letter, and
//! processes share what they have in common, so a run keeps at most one suffix for each letter.

use std::sync::Arc;

use crate::{Automaton, Letter, LocalState, ProcessSet, State, limits};

/// Marks the first letter of a step.
const NEW_STEP: u16 = 1 << 15;
const _: () = assert!(limits::LETTERS <= NEW_STEP as usize);

#[derive(Debug)]
struct Packed {
    met: State,
    state: State,
    counter: u64,
    letters: Box<[u16]>,
}

impl Packed {
    fn of(local: &LocalState) -> Self {
        let mut letters = Vec::with_capacity(local.suffix.letter_count());
        for step in local.suffix.steps() {
            let mut mark = NEW_STEP;
            for letter in step.letters() {
                letters.push(mark | letter.index() as u16);
                mark = 0;
            }
        }
        Self { met: local.met, state: local.state, counter: local.counter, letters: letters.into() }
    }

    /// Precondition: the suffix of `local` is empty.
    fn unpack_into(&self, local: &mut LocalState) {
        local.met = self.met;
        local.state = self.state;
        local.counter = self.counter;
        let mut steps = 0;
        for &packed in &self.letters {
            if packed & NEW_STEP != 0 {
                steps += 1;
            }
            local.suffix.insert(steps - 1, Letter::new(usize::from(packed & !NEW_STEP)));
        }
    }
}

/// One global state.
#[derive(Clone, Debug)]
pub(super) struct Checkpoint(Arc<[Arc<Packed>]>);

impl Checkpoint {
    pub(super) fn initial(automaton: &Automaton) -> Self {
        Self(automaton.initial().iter().map(|local| Arc::new(Packed::of(local))).collect())
    }

    /// The checkpoint of `global`, which `letters` have led to from this one.
    pub(super) fn followed_by(
        &self,
        automaton: &Automaton,
        letters: &[Letter],
        global: &[LocalState],
    ) -> Self {
        let mut locals = self.0.to_vec();
        let mut done = ProcessSet::EMPTY;
        for &letter in letters.iter().rev() {
            // Those for whom this is the last letter came out of it alike, but for an outer process.
            let mut shared: Option<(&LocalState, Arc<Packed>)> = None;
            for process in automaton.alphabet().loc(letter).without(done).iter() {
                let local = &global[process.index()];
                let packed = match shared {
                    Some((known, packed)) if known == local => packed,
                    _ => Arc::new(Packed::of(local)),
                };
                locals[process.index()] = packed.clone();
                shared = Some((local, packed));
            }
            done |= automaton.alphabet().loc(letter);
        }
        Self(locals.into())
    }

    pub(super) fn global_state(&self, automaton: &Automaton) -> Vec<LocalState> {
        let mut global = automaton.initial();
        for (packed, local) in self.0.iter().zip(&mut global) {
            packed.unpack_into(local);
        }
        global
    }
}
