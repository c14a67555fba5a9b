//! An automaton with its local states interned and its δ_a remembered as they are needed.

use super::search::Machine;
use super::tuples::Tuples;
use crate::automaton::Scratch;
use crate::{Automaton, Letter, LocalState, State};

const BLOCKED: u32 = u32::MAX;

/// The part of one δ_a that has been asked for.
#[derive(Clone, Debug)]
struct Memo {
    sources: Tuples,
    /// The participants' new local states, row by row; a blocked row starts with `BLOCKED`.
    targets: Vec<u32>,
}

/// A global state is one local state identifier per process, and 0 is the initial local state.
#[derive(Clone, Debug)]
pub(super) struct Cache {
    pub automaton: Automaton,
    /// Packed local states: the two DFA states, the counter, then the suffix.
    locals: Tuples<u64>,
    /// `None` for a letter of all processes, whose row would be a whole global state.
    memos: Vec<Option<Memo>>,
    memo_bytes: usize,
    /// Unpacked local states, and which ones they are.
    global: Vec<LocalState>,
    unpacked: Vec<u32>,
    scratch: Scratch,
    packed: Vec<u64>,
    key: Vec<u32>,
}

impl Cache {
    pub(super) fn new(automaton: &Automaton) -> Self {
        let alphabet = automaton.alphabet();
        let memo = |letter| {
            let width = alphabet.participants(letter).len();
            (width < alphabet.process_count())
                .then(|| Memo { sources: Tuples::of_width(width), targets: Vec::new() })
        };
        let mut cache = Self {
            automaton: automaton.clone(),
            locals: Tuples::of_any_width(),
            memos: alphabet.letters().map(memo).collect(),
            memo_bytes: 0,
            global: automaton.initial(),
            unpacked: vec![0; alphabet.process_count()],
            scratch: Scratch::new(automaton),
            packed: Vec::new(),
            key: Vec::new(),
        };
        intern(&mut cache.locals, &mut cache.packed, &cache.global[0]);
        cache
    }

    /// The number of local states, of all processes together.
    pub(super) fn local_count(&self) -> usize {
        self.locals.len()
    }

    /// The local state with identifier `id`.
    pub(super) fn local(&self, id: u32) -> LocalState {
        let mut local = self.global[0].clone();
        unpack(self.locals.get(id), &mut local);
        local
    }

    /// The synchronisation in `state` for `letter`, or the final one.
    pub(super) fn joint<'a>(
        &mut self,
        state: &[u32],
        letter: Option<Letter>,
        scratch: &'a mut Scratch,
    ) -> Option<&'a LocalState> {
        self.unpack_all(state);
        self.automaton.joint(&self.global, letter, scratch)
    }

    fn unpack_all(&mut self, state: &[u32]) {
        (0..state.len()).for_each(|process| self.load(process, state[process]));
    }

    /// Forgets everything but `state`, which gets new identifiers.
    pub(super) fn clear(&mut self, state: &mut [u32]) {
        self.unpack_all(state);
        let initial = self.local(0);
        self.locals.clear();
        for memo in self.memos.iter_mut().flatten() {
            memo.sources.clear();
            memo.targets.clear();
        }
        self.memo_bytes = 0;
        intern(&mut self.locals, &mut self.packed, &initial);
        for (id, local) in state.iter_mut().zip(&self.global) {
            *id = intern(&mut self.locals, &mut self.packed, local);
        }
        self.unpacked.copy_from_slice(state);
    }

    #[inline]
    fn load(&mut self, process: usize, id: u32) {
        if std::mem::replace(&mut self.unpacked[process], id) != id {
            unpack(self.locals.get(id), &mut self.global[process]);
        }
    }

    /// δ_`letter` on the participants' states in `key`, which it replaces.
    fn compute(&mut self, letter: Letter) {
        for at in 0..self.key.len() {
            self.load(self.automaton.alphabet().participants(letter)[at].index(), self.key[at]);
        }
        let Self { automaton, global, scratch, locals, packed, key, .. } = self;
        if !automaton.transition(global, letter, scratch, None) {
            key[0] = BLOCKED;
            return;
        }
        let mut ids = [None; 2];
        for (id, &process) in key.iter_mut().zip(automaton.alphabet().participants(letter)) {
            let shared = &mut ids[usize::from(scratch.is_apart(process))];
            *id = *shared.get_or_insert_with(|| intern(locals, packed, scratch.result(process)));
        }
    }
}

fn intern(locals: &mut Tuples<u64>, packed: &mut Vec<u64>, local: &LocalState) -> u32 {
    packed.clear();
    packed.extend([u64::from(local.met.0) << 32 | u64::from(local.state.0), local.counter]);
    packed.extend_from_slice(local.suffix.bits());
    locals.intern(packed).0
}

fn unpack(packed: &[u64], local: &mut LocalState) {
    (local.met, local.state) = (State((packed[0] >> 32) as u32), State(packed[0] as u32));
    local.counter = packed[1];
    local.suffix.set_bits(&packed[2..]);
}

impl Machine for Cache {
    fn width(&self) -> usize {
        self.global.len()
    }

    fn letter_count(&self) -> usize {
        self.memos.len()
    }

    #[inline]
    fn step(&mut self, state: &mut [u32], letter: Letter) -> bool {
        let participants = self.automaton.alphabet().participants(letter);
        let width = participants.len();
        self.key.clear();
        self.key.extend(participants.iter().map(|process| state[process.index()]));
        let row = self.memos[letter.index()].as_mut().map(|memo| memo.sources.intern(&self.key));
        if row.is_none_or(|(_, new)| new) {
            self.compute(letter);
        }
        let targets = match (&mut self.memos[letter.index()], row) {
            (Some(memo), Some((row, new))) => {
                if new {
                    memo.targets.extend_from_slice(&self.key);
                    self.memo_bytes += 8 * width + 10;
                }
                &memo.targets[row as usize * width..][..width]
            }
            _ => &self.key,
        };
        if targets[0] == BLOCKED {
            return false;
        }
        for (process, &id) in self.automaton.alphabet().participants(letter).iter().zip(targets) {
            state[process.index()] = id;
        }
        true
    }

    fn accepts(&mut self, state: &[u32]) -> bool {
        self.unpack_all(state);
        let end = self.automaton.final_state(&self.global, &mut self.scratch, None);
        end.is_some_and(|state| self.automaton.dfa().is_accepting(state))
    }

    fn bytes(&self) -> usize {
        self.locals.bytes() + self.memo_bytes
    }
}
