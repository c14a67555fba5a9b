//! The numbers that follow from k.

use crate::{BuildError, ProcessSet, Specification, limits};

/// The numbers by which a group of processes keeps its suffixes.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Bounds {
    /// Everyone, or one bag.
    pub members: ProcessSet,
    pub k: u32,
    /// The letters that must follow a step for the standard cut to drop it.
    pub keep: usize,
    /// `None` if counters grow without bound.
    pub modulus: Option<u64>,
}

impl Bounds {
    /// Keeps 2k − 2 letters, and counts without bound.
    pub fn unbounded(members: ProcessSet, k: u32) -> Result<Self, BuildError> {
        if !(1..=limits::K).contains(&k) {
            return Err(BuildError::BadK(k));
        }
        Ok(Self { members, k, keep: 2 * k as usize - 2, modulus: None })
    }

    /// Keeps 2k − 2 letters, and counts modulo 2k.
    pub fn finite(members: ProcessSet, k: u32) -> Result<Self, BuildError> {
        Ok(Self { modulus: Some(2 * u64::from(k)), ..Self::unbounded(members, k)? })
    }

    /// `count` as a counter holds it.
    #[inline]
    pub fn reduce(&self, count: u64) -> u64 {
        match self.modulus {
            // Counts are small, and 32-bit division is several times quicker.
            Some(modulus) if count >= modulus => u64::from(count as u32 % modulus as u32),
            _ => count,
        }
    }

    /// The way from `from` up to `to`, round the dial if there is one.
    #[inline]
    pub fn distance(&self, from: u64, to: u64) -> u64 {
        if from <= to { to - from } else { to + self.modulus.unwrap_or(0) - from }
    }

    /// The decimal logarithm of the paper's bound on the local states of a member,
    /// |Q|^`power_of_states` · 2k · |Σ|^(3k−3). `None` where there are infinitely many.
    pub fn log_bound(&self, specification: &Specification, power_of_states: u32) -> Option<f64> {
        let counters = self.modulus? as f64;
        let useless = specification.analysis().useless.len();
        let states = (specification.dfa().state_count() - useless).max(1) as f64;
        let letters = specification.alphabet().letter_count().max(1) as f64;
        let log_states = f64::from(power_of_states) * states.log10();
        let log_suffixes = f64::from(3 * self.k - 3) * letters.log10();
        Some(log_states + counters.log10() + log_suffixes)
    }
}

/// The k that was `given`, if the DFA is not k-fair. Only its k-fair traces are then accepted.
pub(crate) fn restriction(specification: &Specification, given: Option<u32>) -> Option<u32> {
    let least = specification.analysis().least_k();
    given.filter(|&k| least.is_none_or(|least| k < least))
}
