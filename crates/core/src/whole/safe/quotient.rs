//! A behaviour with some local states merged: congruence closure (Downey, Sethi and Tarjan, 1980)
//! that can be taken back.

use std::hash::BuildHasher;

use hashbrown::HashTable;
use hashbrown::hash_table::Entry;
use rustc_hash::FxBuildHasher;

use super::behaviour::{Behaviour, LocalId, Question};
use crate::Alphabet;
use crate::whole::table::Table;

type FactId = u32;

/// One step of a merge, with what it takes to undo it.
enum Change {
    /// The class of `guest` has joined that of `host`, which had so many `uses`.
    United { host: LocalId, guest: LocalId, uses: usize },
    /// A fact that named `guest` has had it replaced, at this index of the sources.
    Renamed { fact: FactId, cell: u32, guest: LocalId },
}

pub(super) struct Quotient<'a> {
    behaviour: &'a Behaviour,
    /// A union-find forest. Paths are never compressed, so that a union can be undone.
    parents: Vec<LocalId>,
    /// For a root, how many members its class has.
    members: Vec<u32>,
    /// For a root, the facts that have it among their sources. Some may be redundant by now.
    uses: Vec<Vec<FactId>>,
    facts: Facts<'a>,
    /// The changes since the last merge that was kept.
    changes: Vec<Change>,
    /// The pairs that have still to be merged, for every δ_a to be a function again.
    pending: Vec<(LocalId, LocalId)>,
    /// How many facts were in force when `uses` last had no others.
    swept_at: usize,
    /// How many classes each process has.
    pub sizes: Vec<usize>,
    /// How many facts have been looked at.
    pub work: u64,
}

impl<'a> Quotient<'a> {
    pub(super) fn new(behaviour: &'a Behaviour, alphabet: &Alphabet) -> Self {
        let count = behaviour.locals().len();
        let mut sizes = vec![0; alphabet.process_count()];
        for local in behaviour.locals() {
            sizes[behaviour.owner(local).index()] += 1;
        }
        let mut uses = vec![Vec::new(); count];
        let mut facts = Facts::new(behaviour);
        for (id, fact) in (0..).zip(&behaviour.facts) {
            facts.enter(id);
            for &local in &behaviour.sources[fact.cells()] {
                uses[local as usize].push(id);
            }
        }
        Self {
            behaviour,
            parents: behaviour.locals().collect(),
            members: vec![1; count],
            uses,
            facts,
            changes: Vec::new(),
            pending: Vec::new(),
            swept_at: behaviour.facts.len(),
            sizes,
            work: 0,
        }
    }

    pub(super) fn root(&self, mut local: LocalId) -> LocalId {
        while self.parents[local as usize] != local {
            local = self.parents[local as usize];
        }
        local
    }

    /// Merges two local states, and on until every δ_a is a function again. If a blocked tuple then
    /// meets one that is not, or an accepting one a rejecting one, it undoes all that and returns
    /// false.
    pub(super) fn try_merge(&mut self, one: LocalId, other: LocalId) -> bool {
        self.pending.clear();
        self.pending.push((one, other));
        // Breadth first, since most conflicts lie near the pair.
        let mut done = 0;
        while let Some(&(one, other)) = self.pending.get(done) {
            done += 1;
            if !self.unite(self.root(one), self.root(other)) {
                self.undo();
                return false;
            }
        }
        self.changes.clear();
        self.sweep();
        true
    }

    /// Returns false on a conflict.
    fn unite(&mut self, one: LocalId, other: LocalId) -> bool {
        if one == other {
            return true;
        }
        let is_larger = self.members[one as usize] >= self.members[other as usize];
        let (host, guest) = if is_larger { (one, other) } else { (other, one) };
        self.changes.push(Change::United { host, guest, uses: self.uses[host as usize].len() });
        self.parents[guest as usize] = host;
        self.members[host as usize] += self.members[guest as usize];
        self.sizes[self.behaviour.owner(guest).index()] -= 1;

        for index in 0..self.uses[guest as usize].len() {
            let fact = self.uses[guest as usize][index];
            self.work += 1;
            let Some(cell) = self.facts.cell_of(fact, guest) else { continue };
            self.changes.push(Change::Renamed { fact, cell, guest });
            match self.facts.rename(fact, cell, host) {
                None => self.uses[host as usize].push(fact),
                Some(twin) if self.reconcile(fact, twin) => {}
                Some(_) => return false,
            }
        }
        true
    }

    /// Two facts have come to be about one tuple. Returns whether they can agree.
    fn reconcile(&mut self, one: FactId, other: FactId) -> bool {
        let Behaviour { facts, targets, .. } = self.behaviour;
        let [one, other] = [one, other].map(|id| facts[id as usize]);
        if one.holds && other.holds && one.question != Question::Acceptance {
            let pairs = targets[one.cells()].iter().zip(&targets[other.cells()]);
            self.pending.extend(pairs.filter(|(x, y)| x != y).map(|(&x, &y)| (x, y)));
        }
        one.holds == other.holds
    }

    fn undo(&mut self) {
        while let Some(change) = self.changes.pop() {
            match change {
                Change::Renamed { fact, cell, guest } => {
                    self.facts.rename(fact, cell, guest);
                }
                Change::United { host, guest, uses } => {
                    self.uses[host as usize].truncate(uses);
                    self.members[host as usize] -= self.members[guest as usize];
                    self.parents[guest as usize] = guest;
                    self.sizes[self.behaviour.owner(guest).index()] += 1;
                }
            }
        }
    }

    /// Drops the redundant facts from the lists of uses, once they are the majority.
    fn sweep(&mut self) {
        if 2 * self.facts.index.len() > self.swept_at {
            return;
        }
        self.swept_at = self.facts.index.len();
        for uses in &mut self.uses {
            uses.retain(|&fact| self.facts.is_in_force[fact as usize]);
        }
    }

    /// The automaton of the classes, each process's in the order in which they are first reached.
    pub(super) fn table(&self, alphabet: &Alphabet) -> Table {
        let Behaviour { facts, sources, targets, .. } = self.behaviour;
        let mut sizes = vec![0; alphabet.process_count()];
        let mut numbers: Vec<Option<u32>> = vec![None; self.parents.len()];
        for local in self.behaviour.locals() {
            numbers[self.root(local) as usize].get_or_insert_with(|| {
                let size = &mut sizes[self.behaviour.owner(local).index()];
                *size += 1;
                *size as u32 - 1
            });
        }
        let numbered = |locals: &[LocalId]| -> Vec<u32> {
            locals.iter().filter_map(|&local| numbers[self.root(local) as usize]).collect()
        };
        let mut table = Table::new(alphabet, sizes);
        for (fact, &is_in_force) in facts.iter().zip(&self.facts.is_in_force) {
            if !is_in_force || !fact.holds {
                continue;
            }
            let source = numbered(&sources[fact.cells()]);
            match fact.question {
                Question::Acceptance => {
                    table.accepting.intern(&source);
                }
                Question::Delta(letter) => {
                    table.deltas[letter.index()].insert(&source, &numbered(&targets[fact.cells()]));
                }
            }
        }
        table.sorted(alphabet)
    }
}

/// The facts, with roots for their sources. Of those about one tuple, only one is in force.
struct Facts<'a> {
    behaviour: &'a Behaviour,
    sources: Vec<LocalId>,
    is_in_force: Vec<bool>,
    index: HashTable<FactId>,
}

/// What a fact is about.
fn subject<'a>(
    behaviour: &Behaviour,
    sources: &'a [LocalId],
    id: FactId,
) -> (Question, &'a [LocalId]) {
    let fact = behaviour.facts[id as usize];
    (fact.question, &sources[fact.cells()])
}

impl<'a> Facts<'a> {
    /// None is in force yet.
    fn new(behaviour: &'a Behaviour) -> Self {
        Self {
            behaviour,
            sources: behaviour.sources.clone(),
            is_in_force: vec![false; behaviour.facts.len()],
            index: HashTable::with_capacity(behaviour.facts.len()),
        }
    }

    /// Where `fact` has `local` among its sources, if it is in force.
    fn cell_of(&self, fact: FactId, local: LocalId) -> Option<u32> {
        if !self.is_in_force[fact as usize] {
            return None;
        }
        let mut cells = self.behaviour.facts[fact as usize].cells();
        cells.find(|&cell| self.sources[cell] == local).map(|cell| cell as u32)
    }

    /// Gives `fact` another source, and [enters](Self::enter) it again.
    fn rename(&mut self, fact: FactId, cell: u32, local: LocalId) -> Option<FactId> {
        if self.is_in_force[fact as usize] {
            let hash = FxBuildHasher.hash_one(subject(self.behaviour, &self.sources, fact));
            if let Ok(entry) = self.index.find_entry(hash, |&other| other == fact) {
                entry.remove();
            }
        }
        self.sources[cell as usize] = local;
        self.enter(fact)
    }

    /// Puts `fact` in force, unless another about the same tuple is, which is then returned.
    fn enter(&mut self, fact: FactId) -> Option<FactId> {
        let subject = |id: FactId| subject(self.behaviour, &self.sources, id);
        let hash = |id: &FactId| FxBuildHasher.hash_one(subject(*id));
        let twin = match self.index.entry(hash(&fact), |&id| subject(id) == subject(fact), hash) {
            Entry::Occupied(entry) => Some(*entry.get()),
            Entry::Vacant(entry) => {
                entry.insert(fact);
                None
            }
        };
        self.is_in_force[fact as usize] = twin.is_none();
        twin
    }
}
