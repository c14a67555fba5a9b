//! Random words.

use fastrand::Rng;
use foata_core::{Alphabet, Letter, Specification};

use super::one_in;

/// In a word that strays from the DFA, one letter in this many is any letter at all.
const STRAYING_ODDS: u8 = 8;
/// Shuffling tries this many swaps for each pair of adjacent letters.
const SWAPS_PER_PAIR: usize = 8;

/// A word of `length` letters: mostly a run of the DFA, but sometimes with letters astray.
pub fn word(rng: &mut Rng, specification: &Specification, length: usize) -> Vec<Letter> {
    let dfa = specification.dfa();
    let letter_count = specification.alphabet().letter_count();
    let may_stray = rng.bool();
    let mut state = dfa.initial();
    let mut word = Vec::new();
    for _ in 0..length {
        if let Some(&(letter, to)) = rng.choice(dfa.arrows(state))
            && !(may_stray && one_in(rng, STRAYING_ODDS))
        {
            word.push(letter);
            state = to;
        } else {
            word.push(Letter::new(rng.usize(..letter_count)));
        }
    }
    word
}

/// A word equivalent to `word`.
pub fn shuffled(rng: &mut Rng, alphabet: &Alphabet, word: &[Letter]) -> Vec<Letter> {
    let mut word = word.to_vec();
    for _ in 0..SWAPS_PER_PAIR * word.len().saturating_sub(1) {
        let at = rng.usize(1..word.len());
        if alphabet.independent(word[at - 1], word[at]) {
            word.swap(at - 1, at);
        }
    }
    word
}
