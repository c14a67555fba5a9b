//! Shortest words in a graph with lettered arrows, from which witnesses are made.

use std::collections::VecDeque;
use std::collections::hash_map::Entry;
use std::hash::Hash;

use rustc_hash::FxHashMap;

use crate::Letter;

/// The arrow by which a node was first reached.
#[derive(Clone, Copy)]
struct Arrival<N> {
    from: N,
    letter: Letter,
}

/// A shortest word from `start` to a node that is a `goal`. Where several are as short, the order
/// of each node's `arrows` decides. Breadth first, and linear in the arrows followed.
pub(super) fn shortest_word<N, A>(
    start: N,
    arrows: impl Fn(N) -> A,
    goal: impl Fn(N) -> bool,
) -> Option<Vec<Letter>>
where
    N: Copy + Eq + Hash,
    A: Iterator<Item = (Letter, N)>,
{
    let mut arrivals = FxHashMap::from_iter([(start, None)]);
    let mut queue = VecDeque::from([start]);
    while let Some(node) = queue.pop_front() {
        if goal(node) {
            return Some(retrace(&arrivals, node));
        }
        for (letter, to) in arrows(node) {
            if let Entry::Vacant(entry) = arrivals.entry(to) {
                entry.insert(Some(Arrival { from: node, letter }));
                queue.push_back(to);
            }
        }
    }
    None
}

/// The word that led to `node`. Only the start has no arrival.
fn retrace<N: Copy + Eq + Hash>(
    arrivals: &FxHashMap<N, Option<Arrival<N>>>,
    mut node: N,
) -> Vec<Letter> {
    let mut word = Vec::new();
    while let Some(Arrival { from, letter }) = arrivals[&node] {
        word.push(letter);
        node = from;
    }
    word.reverse();
    word
}
