//! An automaton with its local states interned and its δ_a remembered as they are needed.

use super::search::Machine;
use crate::constructions::cursor::Cursor;
use crate::tuples::Tuples;
use crate::{Automaton, Letter, LocalState, Process};

/// Stands for the initial local state of whichever process has it, as a [`Machine`] needs.
const INITIAL: u32 = 0;
const FIRST_INTERNED: u32 = 1;
const BLOCKED: u32 = u32::MAX;
/// What a row of a memo takes besides its sources and targets.
const ROW_BYTES: usize = 10;

/// The part of one δ_a that has been asked for.
#[derive(Clone, Debug)]
struct Memo {
    sources: Tuples,
    /// The participants' new local states, row by row; a blocked row starts with `BLOCKED`.
    targets: Vec<u32>,
}

/// Identifiers for packed local states. Processes share one if their packed states are alike.
#[derive(Clone, Debug)]
struct Locals {
    packed: Tuples<u64>,
    /// For each process, the identifier that it knows as [`INITIAL`].
    initial: Vec<u32>,
}

impl Locals {
    /// Forgets all but the initial local states.
    fn reset(&mut self, automaton: &Automaton) {
        self.packed.clear();
        self.initial.clear();
        let mut start = automaton.start();
        for process in automaton.alphabet().processes() {
            let id = self.intern(start.packed(process));
            self.initial.push(id);
        }
    }

    #[inline]
    fn intern(&mut self, words: &[u64]) -> u32 {
        let (index, _) = self.packed.intern(words);
        FIRST_INTERNED + index
    }

    /// What `process` calls the local state that was interned as `id`.
    #[inline]
    fn as_known_to(&self, process: Process, id: u32) -> u32 {
        if id == self.initial[process.index()] { INITIAL } else { id }
    }

    #[inline]
    fn get(&self, process: Process, id: u32) -> &[u64] {
        let id = if id == INITIAL { self.initial[process.index()] } else { id };
        self.packed.get(id - FIRST_INTERNED)
    }
}

/// A global state is one local state identifier per process.
#[derive(Clone, Debug)]
pub(super) struct Cache {
    pub automaton: Automaton,
    locals: Locals,
    /// `None` for a letter of all processes, whose row would be a whole global state.
    memos: Vec<Option<Memo>>,
    memo_bytes: usize,
    cursor: Box<dyn Cursor>,
    /// The local states that the cursor is in.
    loaded: Vec<u32>,
    /// The participants' local states, before a letter and then after it.
    row: Vec<u32>,
}

impl Cache {
    pub(super) fn new(automaton: &Automaton) -> Self {
        let alphabet = automaton.alphabet();
        let mut memos = Vec::new();
        for letter in alphabet.letters() {
            let width = alphabet.participants(letter).len();
            let memo = Memo { sources: Tuples::of_width(width), targets: Vec::new() };
            memos.push((width < alphabet.process_count()).then_some(memo));
        }
        let mut locals = Locals { packed: Tuples::of_any_width(), initial: Vec::new() };
        locals.reset(automaton);
        Self {
            automaton: automaton.clone(),
            locals,
            memos,
            memo_bytes: 0,
            cursor: automaton.start(),
            loaded: vec![INITIAL; alphabet.process_count()],
            row: Vec::new(),
        }
    }

    /// Every local state's identifier is less than this.
    pub(super) fn local_count(&self) -> usize {
        FIRST_INTERNED as usize + self.locals.packed.len()
    }

    /// The local state of `process` with identifier `id`.
    pub(super) fn local(&self, process: Process, id: u32) -> LocalState {
        let mut cursor = self.automaton.start();
        cursor.set_packed(process, self.locals.get(process, id));
        cursor.local(process)
    }

    /// Puts a `cursor` of the same construction in the global `state`.
    pub(super) fn place(&self, cursor: &mut dyn Cursor, state: &[u32]) {
        for (process, &id) in Process::all(state.len()).zip(state) {
            cursor.set_packed(process, self.locals.get(process, id));
        }
    }

    /// Forgets everything but `state`, which gets new identifiers.
    pub(super) fn clear(&mut self, state: &mut [u32]) {
        self.load_all(state);
        self.locals.reset(&self.automaton);
        for memo in self.memos.iter_mut().flatten() {
            memo.sources.clear();
            memo.targets.clear();
        }
        self.memo_bytes = 0;
        for process in Process::all(state.len()) {
            let id = self.locals.intern(self.cursor.packed(process));
            state[process.index()] = self.locals.as_known_to(process, id);
        }
        self.loaded.copy_from_slice(state);
    }

    fn load_all(&mut self, state: &[u32]) {
        for (process, &id) in Process::all(state.len()).zip(state) {
            self.load(process, id);
        }
    }

    #[inline]
    fn load(&mut self, process: Process, id: u32) {
        if self.loaded[process.index()] != id {
            self.loaded[process.index()] = id;
            self.cursor.set_packed(process, self.locals.get(process, id));
        }
    }

    /// Applies δ_`letter` to `row`.
    fn compute(&mut self, letter: Letter) {
        for position in 0..self.row.len() {
            let process = self.automaton.alphabet().participants(letter)[position];
            self.load(process, self.row[position]);
        }
        let Self { automaton, locals, cursor, row, .. } = self;
        if !cursor.intern_successors(letter, &mut |words| locals.intern(words), row) {
            row[0] = BLOCKED;
            return;
        }
        for (id, &process) in row.iter_mut().zip(automaton.alphabet().participants(letter)) {
            *id = locals.as_known_to(process, *id);
        }
    }
}

impl Machine for Cache {
    fn width(&self) -> usize {
        self.loaded.len()
    }

    fn letter_count(&self) -> usize {
        self.memos.len()
    }

    #[inline]
    fn step(&mut self, state: &mut [u32], letter: Letter) -> bool {
        let participants = self.automaton.alphabet().participants(letter);
        let width = participants.len();
        self.row.clear();
        self.row.extend(participants.iter().map(|process| state[process.index()]));
        if let Some(memo) = &mut self.memos[letter.index()] {
            let (number, is_new) = memo.sources.intern(&self.row);
            if !is_new {
                let targets = &memo.targets[number as usize * width..][..width];
                return move_on(state, participants, targets);
            }
        }
        self.compute(letter);
        if let Some(memo) = &mut self.memos[letter.index()] {
            memo.targets.extend_from_slice(&self.row);
            self.memo_bytes += 2 * width * size_of::<u32>() + ROW_BYTES;
        }
        move_on(state, self.automaton.alphabet().participants(letter), &self.row)
    }

    fn accepts(&mut self, state: &[u32]) -> bool {
        self.load_all(state);
        let end = self.cursor.final_state(None);
        end.is_some_and(|state| self.automaton.dfa().is_accepting(state))
    }

    fn bytes(&self) -> usize {
        self.locals.packed.bytes() + self.memo_bytes
    }
}

/// Gives the `participants` their `targets`, unless that row is blocked.
#[inline]
fn move_on(state: &mut [u32], participants: &[Process], targets: &[u32]) -> bool {
    if targets[0] == BLOCKED {
        return false;
    }
    for (process, &id) in participants.iter().zip(targets) {
        state[process.index()] = id;
    }
    true
}
