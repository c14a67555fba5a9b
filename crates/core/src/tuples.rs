//! Interning: each distinct sequence of numbers gets the next free identifier.

use std::hash::{BuildHasher, Hash};

use hashbrown::HashTable;
use hashbrown::hash_table::Entry;
use rustc_hash::FxBuildHasher;

/// Sequences to a chunk. One vector would need three times its size each time it doubled.
const CHUNK: usize = 1 << 12;
/// The hash table grows as if it held at least this many identifiers.
const LEAST_IDS: usize = 7;
/// Two slots of the hash table, each an identifier and a control byte.
const BYTES_PER_ID: usize = 2 * (size_of::<u32>() + 1);

/// Sequences stored end to end, with a hash table of their identifiers.
#[derive(Clone, Debug)]
pub(crate) struct Tuples<T = u32> {
    store: Store<T>,
    ids: HashTable<u32>,
}

#[derive(Clone, Debug)]
struct Store<T> {
    /// The length of every sequence, or `None` if `spans` records each.
    width: Option<usize>,
    spans: Vec<Span>,
    chunks: Vec<Vec<T>>,
    /// The sum of the sequences' lengths.
    items: usize,
}

/// Where a sequence lies in its chunk.
#[derive(Clone, Copy, Debug)]
struct Span {
    start: u32,
    end: u32,
}

impl<T: Copy> Store<T> {
    #[inline]
    fn get(&self, id: u32) -> &[T] {
        let id = id as usize;
        let chunk = &self.chunks[id / CHUNK];
        match self.width {
            Some(width) => &chunk[(id % CHUNK) * width..][..width],
            None => {
                let Span { start, end } = self.spans[id];
                &chunk[start as usize..end as usize]
            }
        }
    }

    fn push(&mut self, id: u32, tuple: &[T]) {
        let index = id as usize / CHUNK;
        if index == self.chunks.len() {
            let likely_size = self.chunks.last().map_or(0, Vec::len);
            self.chunks.push(Vec::with_capacity(likely_size));
        }
        let chunk = &mut self.chunks[index];
        if self.width.is_none() {
            let start = chunk.len();
            self.spans.push(Span { start: start as u32, end: (start + tuple.len()) as u32 });
        }
        chunk.extend_from_slice(tuple);
        self.items += tuple.len();
    }
}

/// `==` on slices calls `memcmp`, which costs more than comparing a few numbers.
#[inline]
fn same<T: Eq>(one: &[T], other: &[T]) -> bool {
    one.len() == other.len() && one.iter().zip(other).all(|(x, y)| x == y)
}

impl<T: Copy + Eq + Hash> Tuples<T> {
    pub(crate) fn of_width(width: usize) -> Self {
        Self::new(Some(width))
    }

    pub(crate) fn of_any_width() -> Self {
        Self::new(None)
    }

    fn new(width: Option<usize>) -> Self {
        Self {
            store: Store { width, spans: Vec::new(), chunks: Vec::new(), items: 0 },
            ids: HashTable::new(),
        }
    }

    pub(crate) fn len(&self) -> usize {
        self.ids.len()
    }

    #[inline]
    pub(crate) fn get(&self, id: u32) -> &[T] {
        self.store.get(id)
    }

    /// The sequences, in order of their identifiers.
    pub(crate) fn iter(&self) -> impl ExactSizeIterator<Item = &[T]> + Clone {
        (0..self.len() as u32).map(|id| self.get(id))
    }

    #[inline]
    pub(crate) fn find(&self, tuple: &[T]) -> Option<u32> {
        self.ids.find(FxBuildHasher.hash_one(tuple), |&id| same(self.get(id), tuple)).copied()
    }

    /// The identifier of `tuple`, and whether it is new.
    #[inline]
    pub(crate) fn intern(&mut self, tuple: &[T]) -> (u32, bool) {
        if self.ids.len() == self.ids.capacity() {
            self.grow();
        }
        let Self { store, ids } = self;
        let fresh = ids.len() as u32;
        let get = |id: u32| store.get(id);
        let hash = |tuple: &[T]| FxBuildHasher.hash_one(tuple);
        match ids.entry(hash(tuple), |&id| same(get(id), tuple), |&id| hash(get(id))) {
            Entry::Occupied(entry) => (*entry.get(), false),
            Entry::Vacant(entry) => {
                entry.insert(fresh);
                store.push(fresh, tuple);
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
        let mut ids = HashTable::with_capacity(2 * count.max(LEAST_IDS));
        let hash = |&id: &u32| FxBuildHasher.hash_one(self.get(id));
        for id in 0..count as u32 {
            ids.insert_unique(hash(&id), id, hash);
        }
        self.ids = ids;
    }

    /// Forgets every sequence but keeps the memory.
    pub(crate) fn clear(&mut self) {
        self.store.spans.clear();
        for chunk in &mut self.store.chunks {
            chunk.clear();
        }
        self.store.items = 0;
        self.ids.clear();
    }

    /// The bytes in use, taking the hash table to be half full.
    pub(crate) fn bytes(&self) -> usize {
        let items = self.store.items * size_of::<T>();
        let spans = size_of_val(&self.store.spans[..]);
        items + spans + BYTES_PER_ID * self.len()
    }
}
