//! Many short lists in one allocation, such as the arrows out of each state.

use std::ops::Range;

/// A list of items for each of the rows 0, 1, 2 and so on.
#[derive(Clone, Debug)]
pub(crate) struct Rows<T> {
    /// Where each row starts in `items`, then where the last one ends.
    starts: Vec<u32>,
    items: Vec<T>,
}

impl<T: Copy + Default> Rows<T> {
    /// Puts each item of `entries` in its row, in the order given. A counting sort, so linear.
    pub(crate) fn new(rows: usize, entries: impl Iterator<Item = (usize, T)> + Clone) -> Self {
        let mut starts = vec![0u32; rows + 1];
        for (row, _) in entries.clone() {
            starts[row + 1] += 1;
        }
        for row in 0..rows {
            starts[row + 1] += starts[row];
        }
        let mut free = starts.clone();
        let mut items = vec![T::default(); starts[rows] as usize];
        for (row, item) in entries {
            items[free[row] as usize] = item;
            free[row] += 1;
        }
        Self { starts, items }
    }

    #[inline]
    pub(crate) fn get(&self, row: usize) -> &[T] {
        &self.items[self.span(row)]
    }

    /// The number of rows.
    pub(crate) fn len(&self) -> usize {
        self.starts.len() - 1
    }

    pub(crate) fn sort_each(&mut self)
    where
        T: Ord,
    {
        for row in 0..self.len() {
            let span = self.span(row);
            self.items[span].sort_unstable();
        }
    }

    #[inline]
    fn span(&self, row: usize) -> Range<usize> {
        self.starts[row] as usize..self.starts[row + 1] as usize
    }
}

/// Marks every node that can be reached from a `marked` one, in the graph where each node's row
/// lists its `successors`. Depth first, and linear in the size of the graph.
pub(crate) fn mark_reachable(successors: &Rows<u32>, marked: &mut [bool]) {
    let mut stack: Vec<u32> =
        (0..marked.len() as u32).filter(|&node| marked[node as usize]).collect();
    while let Some(node) = stack.pop() {
        for &next in successors.get(node as usize) {
            if !marked[next as usize] {
                marked[next as usize] = true;
                stack.push(next);
            }
        }
    }
}
