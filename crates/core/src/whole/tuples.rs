//! Interning: each distinct sequence of numbers gets the next free identifier.

use std::hash::{BuildHasher, Hash};

use hashbrown::HashTable;
use hashbrown::hash_table::Entry;
use rustc_hash::FxBuildHasher;

/// Sequences stored end to end, with a hash table of their identifiers.
#[derive(Clone, Debug)]
pub(super) struct Tuples<T = u32> {
    /// The length of every sequence, or `None` if `ends` records each.
    width: Option<usize>,
    ends: Vec<usize>,
    items: Vec<T>,
    ids: HashTable<u32>,
}

#[inline]
fn slice<'a, T>(width: Option<usize>, ends: &[usize], items: &'a [T], id: u32) -> &'a [T] {
    let id = id as usize;
    match width {
        Some(width) => &items[id * width..][..width],
        None => &items[ends[id]..ends[id + 1]],
    }
}

/// `==` on slices calls `memcmp`, which costs more than comparing a few numbers.
#[inline]
fn same<T: Eq>(one: &[T], other: &[T]) -> bool {
    one.len() == other.len() && one.iter().zip(other).all(|(x, y)| x == y)
}

impl<T: Copy + Eq + Hash> Tuples<T> {
    pub(super) fn of_width(width: usize) -> Self {
        Self { width: Some(width), ..Self::of_any_width() }
    }

    pub(super) fn of_any_width() -> Self {
        Self { width: None, ends: vec![0], items: Vec::new(), ids: HashTable::new() }
    }

    pub(super) fn len(&self) -> usize {
        self.ids.len()
    }

    #[inline]
    pub(super) fn get(&self, id: u32) -> &[T] {
        slice(self.width, &self.ends, &self.items, id)
    }

    #[inline]
    pub(super) fn find(&self, tuple: &[T]) -> Option<u32> {
        self.ids.find(FxBuildHasher.hash_one(tuple), |&id| same(self.get(id), tuple)).copied()
    }

    /// The identifier of `tuple`, and whether it is new.
    #[inline]
    pub(super) fn intern(&mut self, tuple: &[T]) -> (u32, bool) {
        if self.ids.len() == self.ids.capacity() {
            self.grow();
        }
        let Self { width, ends, items, ids } = self;
        let fresh = ids.len() as u32;
        let get = |id: u32| slice(*width, ends, items, id);
        let hash = |tuple: &[T]| FxBuildHasher.hash_one(tuple);
        match ids.entry(hash(tuple), |&id| same(get(id), tuple), |&id| hash(get(id))) {
            Entry::Occupied(entry) => (*entry.get(), false),
            Entry::Vacant(entry) => {
                entry.insert(fresh);
                items.extend_from_slice(tuple);
                if width.is_none() {
                    ends.push(items.len());
                }
                (fresh, true)
            }
        }
    }

    /// The table's own growth would visit the sequences in hash order, missing the processor's
    /// cache on each, and would hold both tables at once.
    #[cold]
    fn grow(&mut self) {
        let count = self.len();
        self.ids = HashTable::new();
        let mut ids = HashTable::with_capacity(2 * count.max(7));
        let hash = |&id: &u32| FxBuildHasher.hash_one(self.get(id));
        for id in 0..count as u32 {
            ids.insert_unique(hash(&id), id, hash);
        }
        self.ids = ids;
    }

    /// Forgets every sequence but keeps the memory.
    pub(super) fn clear(&mut self) {
        self.ends.truncate(1);
        self.items.clear();
        self.ids.clear();
    }

    /// The bytes in use, taking the hash table to be half full.
    pub(super) fn bytes(&self) -> usize {
        size_of_val(&self.items[..]) + size_of_val(&self.ends[..]) + 10 * self.len()
    }
}
