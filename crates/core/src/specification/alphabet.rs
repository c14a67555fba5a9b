//! Distributed alphabets: which processes take part in which letter.

use crate::{Draft, Letter, Process, ProcessSet};

/// The paper's (Σ, loc).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Alphabet {
    processes: usize,
    loc: Vec<ProcessSet>,
    /// `loc` again as lists, which are quicker to walk.
    participants: Vec<Vec<Process>>,
}

impl Alphabet {
    /// The alphabet of a draft that is [within the limits](Draft::within_limits).
    pub fn new(draft: &Draft) -> Self {
        let mut loc = vec![ProcessSet::EMPTY; draft.letters.len()];
        for (id, process) in Process::all(draft.processes.len()).zip(&draft.processes) {
            for letter in &process.letters {
                loc[letter.index()] |= ProcessSet::of(id);
            }
        }
        let participants = loc.iter().map(|set| set.iter().collect()).collect();
        Self { processes: draft.processes.len(), loc, participants }
    }

    /// The number of letters.
    pub fn letter_count(&self) -> usize {
        self.loc.len()
    }

    /// The number of processes.
    pub fn process_count(&self) -> usize {
        self.processes
    }

    /// Every letter.
    pub fn letters(&self) -> impl DoubleEndedIterator<Item = Letter> + Clone + use<> {
        Letter::all(self.loc.len())
    }

    /// Every process.
    pub fn processes(&self) -> impl DoubleEndedIterator<Item = Process> + Clone + use<> {
        Process::all(self.processes)
    }

    /// The processes that take part in `letter`, as a set.
    #[inline]
    pub fn loc(&self, letter: Letter) -> ProcessSet {
        self.loc[letter.index()]
    }

    /// The processes that take part in `letter`, in order.
    #[inline]
    pub fn participants(&self, letter: Letter) -> &[Process] {
        &self.participants[letter.index()]
    }

    /// Whether two letters commute: they differ and share no process.
    #[inline]
    pub fn independent(&self, a: Letter, b: Letter) -> bool {
        a != b && !self.loc(a).meets(self.loc(b))
    }

    /// The neighbours of `process` in the communication graph.
    pub fn neighbours(&self, process: Process) -> ProcessSet {
        let mut neighbours = ProcessSet::EMPTY;
        for &loc in &self.loc {
            if loc.contains(process) {
                neighbours |= loc;
            }
        }
        neighbours.without(ProcessSet::of(process))
    }
}
