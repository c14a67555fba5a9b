//! Foata normal forms, packed as one bit set of letters per step.

use crate::{Alphabet, Letter};

const WORD_BITS: usize = u64::BITS as usize;

/// A sequence of steps: a Foata normal form, or a suffix of one.
#[derive(Debug, PartialEq, Eq, Hash)]
pub struct Foata {
    /// Machine words per step.
    width: u32,
    letters: u32,
    bits: Vec<u64>,
}

/// A set of pairwise independent letters.
#[derive(Clone, Copy, Debug, Eq)]
pub struct Step<'a>(&'a [u64]);

// Derived equality would call `memcmp` for what is nearly always one word.
impl PartialEq for Step<'_> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        match (self.0, other.0) {
            ([one], [other]) => one == other,
            (one, other) => one == other,
        }
    }
}

/// The set bits of `word`, lowest first.
#[inline]
pub(crate) fn ones(mut word: u64) -> impl Iterator<Item = usize> + Clone {
    std::iter::from_fn(move || {
        if word == 0 {
            return None;
        }
        let lowest = word.trailing_zeros() as usize;
        word &= word - 1;
        Some(lowest)
    })
}

impl<'a> Step<'a> {
    /// Its letters, by identifier.
    #[inline]
    pub fn letters(self) -> impl Iterator<Item = Letter> + Clone + 'a {
        let words = self.0.iter().enumerate();
        words.flat_map(|(at, &word)| ones(word).map(move |bit| Letter::new(at * WORD_BITS + bit)))
    }

    /// The number of its letters.
    #[inline]
    pub fn size(self) -> usize {
        self.0.iter().map(|word| word.count_ones() as usize).sum()
    }

    /// Whether it holds `letter`.
    pub fn contains(self, letter: Letter) -> bool {
        self.0[letter.index() / WORD_BITS] >> (letter.index() % WORD_BITS) & 1 == 1
    }
}

impl Foata {
    /// The empty sequence.
    pub fn new(alphabet: &Alphabet) -> Self {
        let width = alphabet.letter_count().div_ceil(WORD_BITS).max(1) as u32;
        Self { width, letters: 0, bits: Vec::new() }
    }

    /// The number of letters in all steps together: the paper's |φ|.
    #[inline]
    pub fn letter_count(&self) -> usize {
        self.letters as usize
    }

    /// The number of steps.
    #[inline]
    pub fn step_count(&self) -> usize {
        self.bits.len() / self.width as usize
    }

    /// The steps, oldest first.
    #[inline]
    pub fn steps(&self) -> impl DoubleEndedIterator<Item = Step<'_>> + ExactSizeIterator + Clone {
        self.bits.chunks_exact(self.width as usize).map(Step)
    }

    /// The step at `index`.
    pub fn step(&self, index: usize) -> Option<Step<'_>> {
        self.bits.chunks_exact(self.width as usize).nth(index).map(Step)
    }

    /// A linearisation: the letters, step by step.
    #[inline]
    pub fn letters(&self) -> impl Iterator<Item = Letter> + Clone + '_ {
        self.steps().flat_map(Step::letters)
    }

    /// The steps as they are packed.
    pub(crate) fn bits(&self) -> &[u64] {
        &self.bits
    }

    /// Becomes the sequence that was packed as `bits`.
    pub(crate) fn set_bits(&mut self, bits: &[u64]) {
        self.bits.clear();
        self.bits.extend_from_slice(bits);
        self.letters = bits.iter().map(|word| word.count_ones()).sum();
    }

    /// Every letter with the index of its step.
    pub fn events(&self) -> impl Iterator<Item = (usize, Letter)> + Clone + '_ {
        self.steps().enumerate().flat_map(|(at, step)| step.letters().map(move |a| (at, a)))
    }

    /// Puts `letter` into the step at `index`, which may be a new last one.
    pub(crate) fn insert(&mut self, index: usize, letter: Letter) {
        let width = self.width as usize;
        if self.bits.len() < (index + 1) * width {
            self.bits.resize((index + 1) * width, 0);
        }
        self.bits[index * width + letter.index() / WORD_BITS] |= 1 << (letter.index() % WORD_BITS);
        self.letters += 1;
    }

    /// Unites, step by step, with what follows the first `skipped` steps of `other`.
    pub(crate) fn unite(&mut self, other: &Self, skipped: usize) {
        let theirs = &other.bits[skipped * self.width as usize..];
        if self.bits.len() < theirs.len() {
            self.bits.resize(theirs.len(), 0);
        }
        for (mine, &theirs) in self.bits.iter_mut().zip(theirs) {
            self.letters += (theirs & !*mine).count_ones();
            *mine |= theirs;
        }
    }

    /// How many of its leading steps are those that follow the first `skipped` of `other`.
    pub(crate) fn steps_shared_with(&self, other: &Self, skipped: usize) -> usize {
        let width = self.width as usize;
        let pairs = self.bits.iter().zip(&other.bits[skipped * width..]);
        pairs.take_while(|(mine, theirs)| mine == theirs).count() / width
    }

    /// Precondition: it has so many `steps`.
    pub(crate) fn first_steps(&self, steps: usize) -> Self {
        let mut first = Self { width: self.width, letters: 0, bits: Vec::new() };
        first.set_bits(&self.bits[..steps * self.width as usize]);
        first
    }

    /// Removes the first `steps` steps.
    pub(crate) fn drop_steps(&mut self, steps: usize) {
        let dropped = self.bits.drain(..steps * self.width as usize);
        self.letters -= dropped.map(u64::count_ones).sum::<u32>();
    }

    /// The number of leading steps that hold exactly `letters` letters, if some do.
    pub(crate) fn steps_holding(&self, letters: usize) -> Option<usize> {
        let mut steps = self.steps();
        let mut count = 0;
        let mut held = 0;
        while held < letters {
            held += steps.next()?.size();
            count += 1;
        }
        (held == letters).then_some(count)
    }
}

impl Clone for Foata {
    fn clone(&self) -> Self {
        Self { width: self.width, letters: self.letters, bits: self.bits.clone() }
    }

    // Derived `Clone` would allocate here, on every letter.
    fn clone_from(&mut self, source: &Self) {
        self.width = source.width;
        self.letters = source.letters;
        self.bits.clone_from(&source.bits);
    }
}
