//! A grid of weighted rectangles, so that routing stays quick while a state is dragged.

use super::{Rect, Vector};

/// The grid has at most this many cells each way.
const SIDE: usize = 64;
const SMALLEST_CELL: f64 = 48.0;

#[derive(Clone)]
pub(super) struct Obstacles {
    origin: Vector,
    cell: f64,
    /// For each cell, one more than the index of its newest entry.
    heads: Vec<u32>,
    /// A rectangle, its weight, and one more than the index of the next entry in the cell.
    entries: Vec<(Rect, f64, u32)>,
}

impl Obstacles {
    /// Rectangles outside `bounds` go into the cells at its edge.
    pub(super) fn new(bounds: Rect) -> Self {
        let bounds = bounds.grown(2.0 * SMALLEST_CELL);
        let cell = (bounds.size().0.max(bounds.size().1) / SIDE as f64).max(SMALLEST_CELL);
        Self { origin: bounds.min, cell, heads: vec![0; SIDE * SIDE], entries: Vec::new() }
    }

    fn place(&self, point: Vector) -> (usize, usize) {
        let Vector(x, y) = (point - self.origin) * (1.0 / self.cell);
        ((x as usize).min(SIDE - 1), (y as usize).min(SIDE - 1))
    }

    fn cells(&self, rect: Rect) -> impl Iterator<Item = (usize, usize)> + use<> {
        let ((left, top), (right, bottom)) = (self.place(rect.min), self.place(rect.max));
        (top..bottom + 1).flat_map(move |y| (left..right + 1).map(move |x| (x, y)))
    }

    pub(super) fn add(&mut self, rect: Rect, weight: f64) {
        for (x, y) in self.cells(rect) {
            let next =
                std::mem::replace(&mut self.heads[y * SIDE + x], self.entries.len() as u32 + 1);
            self.entries.push((rect, weight, next));
        }
    }

    /// The weighted area that `rect` shares with the obstacles.
    pub(super) fn overlap(&self, rect: Rect) -> f64 {
        let mut total = 0.0;
        for (x, y) in self.cells(rect) {
            let mut entry = self.heads[y * SIDE + x];
            while let Some(index) = entry.checked_sub(1) {
                let (other, weight, next) = self.entries[index as usize];
                let area = rect.overlap(other);
                // A pair may meet in several cells; it counts in the one with its top left corner.
                let corner = Vector(rect.min.0.max(other.min.0), rect.min.1.max(other.min.1));
                if area > 0.0 && self.place(corner) == (x, y) {
                    total += area * weight;
                }
                entry = next;
            }
        }
        total
    }
}
