//! Finding a forest of fair bags.

use rustc_hash::FxHashMap;

use crate::{Alphabet, Bag, Process, ProcessSet};

/// A forest of bags that all pass `is_fair`, if there is one. Small bags are preferred.
///
/// Only bridges of the communication graph can join two bags, and only at outer processes. So
/// with an outer process o fixed, each part that hangs from o by a bridge either is a subtree or
/// joins o's bag whole, and every other part must join it. A part that can be a subtree is made
/// one, which is safe as long as a fair bag stays fair without it; it does, because a loop that
/// starves a member of the smaller bag holds a letter of the larger one too.
pub(crate) fn suggest(
    alphabet: &Alphabet,
    is_fair: impl Fn(ProcessSet) -> bool,
) -> Option<Vec<Bag>> {
    let mut search = BagSearch {
        neighbours: alphabet.processes().map(|process| alphabet.neighbours(process)).collect(),
        is_fair,
        known_fairness: FxHashMap::default(),
    };
    let mut bags = Vec::new();
    for component in search.components(alphabet.processes().collect()) {
        let tree = component.iter().find_map(|root| search.subtree(root, component))?;
        bags.extend(tree);
    }
    Some(bags)
}

struct BagSearch<F> {
    /// The communication graph.
    neighbours: Vec<ProcessSet>,
    is_fair: F,
    /// What `is_fair` has answered so far, as each answer takes passes over the DFA.
    known_fairness: FxHashMap<ProcessSet, bool>,
}

impl<F: Fn(ProcessSet) -> bool> BagSearch<F> {
    /// Bags for the connected `processes`, the first of them with `outer` as its outer process.
    fn subtree(&mut self, outer: Process, processes: ProcessSet) -> Option<Vec<Bag>> {
        let mut members = ProcessSet::of(outer);
        let mut below = Vec::new();
        for part in self.components(processes.without(members)) {
            match self.subtree_below(outer, part) {
                Some(bags) => below.extend(bags),
                None => members |= part,
            }
        }
        let is_fair =
            *self.known_fairness.entry(members).or_insert_with(|| (self.is_fair)(members));
        if !is_fair {
            return None;
        }
        let inner = members.without(ProcessSet::of(outer)).iter().collect();
        let mut bags = vec![Bag { outer, inner }];
        bags.extend(below);
        Some(bags)
    }

    /// Bags for the connected `part`, if it hangs from `outer` by a bridge and can be a subtree.
    fn subtree_below(&mut self, outer: Process, part: ProcessSet) -> Option<Vec<Bag>> {
        let neighbours = self.neighbours[outer.index()].iter();
        let doors: Vec<Process> = neighbours.filter(|&process| part.contains(process)).collect();
        let [door] = doors[..] else { return None };
        self.subtree(door, part)
    }

    /// The connected components of the graph on `processes`, in order of their first members.
    fn components(&self, mut processes: ProcessSet) -> Vec<ProcessSet> {
        let mut components = Vec::new();
        while let Some(first) = processes.iter().next() {
            let component = self.component(first, processes);
            components.push(component);
            processes = processes.without(component);
        }
        components
    }

    /// The processes connected to `start` inside `within`.
    fn component(&self, start: Process, within: ProcessSet) -> ProcessSet {
        let mut found = ProcessSet::EMPTY;
        let mut fresh = ProcessSet::of(start);
        while fresh != ProcessSet::EMPTY {
            found |= fresh;
            let near = fresh.iter().flat_map(|process| self.neighbours[process.index()].iter());
            fresh = near.filter(|&p| within.contains(p) && !found.contains(p)).collect();
        }
        found
    }
}
