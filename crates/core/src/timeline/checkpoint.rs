//! Global states kept along a run, in little room.
//!
//! A packed suffix has a bit for every letter of the alphabet in each step, and a global state has
//! a suffix for every process: megabytes, at the limits. Here only the set bits take room, and
//! processes share what they have in common, so a run keeps at most one suffix for each letter.

use std::sync::Arc;

use crate::constructions::cursor::Cursor;
use crate::traces::foata::ones;
use crate::{Alphabet, Letter, Process, ProcessSet};

const WORD_BITS: usize = u64::BITS as usize;
/// A distance that leads to no set bit, and is continued by the next.
const LONG_WAY: u16 = u16::MAX;

/// A packed local state, in two bytes for each set bit.
#[derive(Debug, PartialEq, Eq)]
struct Sparse {
    word_count: usize,
    /// From each set bit to the next.
    distances: Box<[u16]>,
}

impl Sparse {
    fn of(words: &[u64]) -> Self {
        let mut distances = Vec::new();
        let mut position = 0;
        for (index, &word) in words.iter().enumerate() {
            for bit in ones(word) {
                let next = index * WORD_BITS + bit;
                while next - position >= usize::from(LONG_WAY) {
                    distances.push(LONG_WAY);
                    position += usize::from(LONG_WAY);
                }
                distances.push((next - position) as u16);
                position = next;
            }
        }
        Self { word_count: words.len(), distances: distances.as_slice().into() }
    }

    fn words(&self) -> Vec<u64> {
        let mut words = vec![0; self.word_count];
        let mut position = 0;
        for &distance in &self.distances {
            position += usize::from(distance);
            if distance != LONG_WAY {
                words[position / WORD_BITS] |= 1 << (position % WORD_BITS);
            }
        }
        words
    }
}

/// One global state.
#[derive(Clone, Debug)]
pub(super) struct Checkpoint(Arc<[Arc<Sparse>]>);

impl Checkpoint {
    pub(super) fn of(alphabet: &Alphabet, cursor: &mut dyn Cursor) -> Self {
        let processes = alphabet.processes();
        Self(processes.map(|process| Arc::new(Sparse::of(cursor.packed(process)))).collect())
    }

    /// The checkpoint of `cursor`, which has read `letters` since this one.
    pub(super) fn followed_by(
        &self,
        alphabet: &Alphabet,
        letters: &[Letter],
        cursor: &mut dyn Cursor,
    ) -> Self {
        let mut locals = self.0.to_vec();
        let mut done = ProcessSet::EMPTY;
        let mut previous_words = Vec::new();
        let mut previous: Option<Arc<Sparse>> = None;
        for &letter in letters.iter().rev() {
            // Those for whom this is the last letter have mostly come out of it alike.
            for process in alphabet.loc(letter).without(done).iter() {
                let words = cursor.packed(process);
                let sparse = match previous {
                    Some(shared) if previous_words == words => shared,
                    _ => {
                        words.clone_into(&mut previous_words);
                        Arc::new(Sparse::of(words))
                    }
                };
                locals[process.index()] = sparse.clone();
                previous = Some(sparse);
            }
            done |= alphabet.loc(letter);
        }
        Self(locals.into())
    }

    /// Puts `cursor` in this global state.
    pub(super) fn restore(&self, cursor: &mut dyn Cursor) {
        for (process, sparse) in Process::all(self.0.len()).zip(self.0.iter()) {
            cursor.set_packed(process, &sparse.words());
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn words_come_back_however_far_apart_their_bits_are() {
        let far = usize::from(LONG_WAY);
        let cases: [&[usize]; 6] =
            [&[], &[0], &[0, 1, 63, 64], &[far - 1], &[far, 2 * far], &[5, 3 * far + 6]];
        for bits in cases {
            let mut words = vec![0u64; 4 * far / WORD_BITS];
            for bit in bits {
                words[bit / WORD_BITS] |= 1 << (bit % WORD_BITS);
            }
            assert_eq!(Sparse::of(&words).words(), words, "{bits:?}");
        }
    }
}
