//! Classes of merged local states, and their numbers after the merging.

use super::Local;
use crate::Process;

/// For each process, a union-find forest over its local states, with path halving. A class's root
/// is its least member.
pub(super) struct Classes {
    parents: Vec<Vec<u32>>,
}

impl Classes {
    /// Every local state in a class of its own, where each process has `sizes` of them.
    pub(super) fn discrete(sizes: &[usize]) -> Self {
        Self { parents: identity(sizes) }
    }

    #[inline]
    pub(super) fn root(&mut self, local: Local) -> u32 {
        let parents = &mut self.parents[local.process.index()];
        let mut at = local.number as usize;
        while parents[at] as usize != at {
            parents[at] = parents[parents[at] as usize];
            at = parents[at] as usize;
        }
        at as u32
    }

    pub(super) fn unite(&mut self, pair: Pair) {
        let Pair { process, one, other } = pair;
        let one = self.root(Local { process, number: one });
        let other = self.root(Local { process, number: other });
        self.parents[process.index()][one.max(other) as usize] = one.min(other);
    }

    /// Numbers the classes of each process in order.
    pub(super) fn into_numbering(self) -> Numbering {
        let mut numbers = self.parents;
        for entries in &mut numbers {
            let mut classes = 0;
            for local in 0..entries.len() {
                let parent = entries[local] as usize;
                if parent == local {
                    entries[local] = classes;
                    classes += 1;
                } else {
                    // A parent is smaller than its child, so it has been numbered already.
                    entries[local] = entries[parent];
                }
            }
        }
        Numbering { numbers }
    }
}

/// Two local states of one process.
#[derive(Clone, Copy)]
pub(super) struct Pair {
    pub process: Process,
    pub one: u32,
    pub other: u32,
}

/// A new number for each local state of each process.
pub(super) struct Numbering {
    numbers: Vec<Vec<u32>>,
}

impl Numbering {
    /// Every local state keeps its number, where each process has `sizes` of them.
    pub(super) fn identity(sizes: &[usize]) -> Self {
        Self { numbers: identity(sizes) }
    }

    #[inline]
    pub(super) fn of(&self, local: Local) -> u32 {
        self.numbers[local.process.index()][local.number as usize]
    }

    /// How many local states each process has under the new numbers.
    pub(super) fn sizes(&self) -> Vec<usize> {
        let highest = self.numbers.iter().map(|numbers| numbers.iter().max());
        highest.map(|highest| highest.map_or(0, |&number| number as usize + 1)).collect()
    }

    /// Renumbers the new numbers in their turn.
    pub(super) fn follow_with(&mut self, next: &Self) {
        for (numbers, next) in self.numbers.iter_mut().zip(&next.numbers) {
            for number in numbers {
                *number = next[*number as usize];
            }
        }
    }
}

fn identity(sizes: &[usize]) -> Vec<Vec<u32>> {
    sizes.iter().map(|&size| (0..size as u32).collect()).collect()
}
