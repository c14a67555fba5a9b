//! Running many or long words quickly: a lazy DFA over the global states.
//!
//! A letter that has been read from a global state before costs one table lookup. Any other goes
//! to the cache of local transitions, and from there to synchronise, expand and cut. When the
//! tables outgrow their budget they are emptied and the run carries on, so memory does not depend
//! on the length of the word.

use super::cache::Cache;
use super::search::Machine;
use crate::tuples::Tuples;
use crate::{Automaton, Letter, Timeline};

const UNKNOWN: u32 = u32::MAX;
const BLOCKED: u32 = u32::MAX - 1;
const USUAL_BYTES: usize = 4 << 20;
/// The offsets of rows must stay below the two marks.
const MOST_BYTES: usize = 1 << 30;

/// An automaton with the cache that speeds it up.
#[derive(Clone, Debug)]
pub struct Runner {
    cache: Cache,
    globals: Tuples,
    /// One row per global state. An entry is the offset of its target's row.
    table: Vec<u32>,
    stride: usize,
    budget: usize,
    state: Vec<u32>,
}

impl Runner {
    /// A runner with 4 MB of cache.
    pub fn new(automaton: &Automaton) -> Self {
        Self::with_budget(automaton, USUAL_BYTES)
    }

    /// A runner whose cache is emptied when it passes `bytes`, or 1 GB.
    pub fn with_budget(automaton: &Automaton, bytes: usize) -> Self {
        let cache = Cache::new(automaton);
        Self {
            globals: Tuples::of_width(cache.width()),
            table: Vec::new(),
            stride: cache.letter_count().max(1),
            budget: bytes.min(MOST_BYTES),
            state: vec![0; cache.width()],
            cache,
        }
    }

    /// Whether the automaton accepts `word`.
    pub fn accepts(&mut self, word: &[Letter]) -> bool {
        if self.cache.automaton.recipe().construction.keeps_whole_views() {
            // Its states never repeat and each is as long as the word, so a cache only costs.
            return Timeline::new(self.cache.automaton.clone(), word).accepted();
        }
        self.state.fill(0);
        let mut row = self.row_of_state();
        for &letter in word {
            let mut next = self.table[row as usize + letter.index()];
            if next >= BLOCKED {
                if next == UNKNOWN {
                    next = self.miss(row, letter);
                }
                if next == BLOCKED {
                    return false;
                }
            }
            row = next;
        }
        self.cache.accepts(self.globals.get(row / self.stride as u32))
    }

    #[cold]
    fn miss(&mut self, mut row: u32, letter: Letter) -> u32 {
        self.state.copy_from_slice(self.globals.get(row / self.stride as u32));
        if self.cache.bytes() + self.globals.bytes() + size_of_val(&self.table[..]) > self.budget {
            self.cache.clear(&mut self.state);
            self.globals.clear();
            self.table.clear();
            row = self.row_of_state();
        }
        let next =
            if self.cache.step(&mut self.state, letter) { self.row_of_state() } else { BLOCKED };
        self.table[row as usize + letter.index()] = next;
        next
    }

    fn row_of_state(&mut self) -> u32 {
        let (id, is_new) = self.globals.intern(&self.state);
        if is_new {
            self.table.resize(self.table.len() + self.stride, UNKNOWN);
        }
        id * self.stride as u32
    }
}
