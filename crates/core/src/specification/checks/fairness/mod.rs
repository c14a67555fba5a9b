//! The least k for which a DFA, or its projection on a bag, is k-fair.
//!
//! k − 1 is the weight of the heaviest path that avoids some process, where a letter of the bag
//! weighs 1 and any other 0. One pass over the strongly connected components per process finds it
//! (Tarjan, 1972), so the whole check is O(|P| · |δ|).

mod avoiding;
mod witness;

use serde::{Deserialize, Serialize};

use self::avoiding::Avoiding;
use crate::{Alphabet, Dfa, Letter, Process, ProcessSet, Walk};

/// A path of the DFA in which a process takes no part.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SitOut {
    /// The process.
    pub process: Process,
    /// A shortest word from the initial state to the start of the path.
    pub approach: Vec<Letter>,
    /// The path.
    pub walk: Walk,
}

/// Whether a bound on fairness exists.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Fairness {
    /// It does.
    Fair {
        /// The least one.
        k: u32,
        /// Why k − 1 will not do: a process that sits out that many letters. `None` for k = 1.
        longest: Option<SitOut>,
    },
    /// It does not: this loop starves a process.
    Unfair(SitOut),
}

impl Fairness {
    /// The least k, if there is one.
    pub fn k(&self) -> Option<u32> {
        match self {
            Self::Fair { k, .. } => Some(*k),
            Self::Unfair(_) => None,
        }
    }
}

/// The fairness, towards `members`, of the letters that only they take part in.
pub(super) fn fairness(dfa: &Dfa, alphabet: &Alphabet, members: ProcessSet) -> Fairness {
    let mut longest: Option<Wait> = None;
    for process in members.iter() {
        let graph = Avoiding::new(dfa, alphabet, members, process);
        if !graph.has_counted_letter() {
            continue;
        }
        let heaviest = match graph.heaviest_weights() {
            Ok(heaviest) => heaviest,
            Err(on_cycle) => return Fairness::Unfair(witness::starving_loop(&graph, on_cycle)),
        };
        let weight = heaviest.iter().copied().max().unwrap_or(0);
        if weight > longest.as_ref().map_or(0, |wait| wait.weight) {
            longest = Some(Wait { graph, heaviest, weight });
        }
    }
    let Some(Wait { graph, heaviest, weight }) = longest else {
        return Fairness::Fair { k: 1, longest: None };
    };
    let path = witness::heaviest_path(&graph, &heaviest, weight);
    Fairness::Fair { k: weight + 1, longest: Some(path) }
}

/// How long one process can sit out, with what it takes to find a path that long.
struct Wait<'a> {
    graph: Avoiding<'a>,
    /// For each state, the weight of the heaviest path from it.
    heaviest: Vec<u32>,
    /// The greatest of them.
    weight: u32,
}
