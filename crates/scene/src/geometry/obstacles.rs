//! Weighted rectangles in a grid. Adding one, or asking about one, takes a time that depends on its
//! size alone, however many others there are and wherever they lie.

use super::plane::{Rect, Vector};

/// The side of a cell.
const CELL: f64 = 48.0;
/// The grid has no edges: cells that lie far apart share a bucket.
const BUCKETS: usize = 1 << 13;
/// How far apart the buckets of one cell and the cell below it are.
const ROW_STRIDE: i32 = 89;
/// Past this many rectangles a bucket has no gap worth finding, and only their total is kept.
const CROWD: u32 = 40;

#[derive(Clone, Copy, Default)]
struct Bucket {
    count: u32,
    newest: Option<u32>,
    /// The weighted area of all its rectangles.
    load: f64,
}

struct Entry {
    rect: Rect,
    weight: f64,
    /// The entry before it in the same bucket.
    older: Option<u32>,
}

pub(super) struct Obstacles {
    buckets: Vec<Bucket>,
    entries: Vec<Entry>,
}

impl Obstacles {
    pub(super) fn new() -> Self {
        Self { buckets: vec![Bucket::default(); BUCKETS], entries: Vec::new() }
    }

    pub(super) fn add(&mut self, rect: Rect, weight: f64) {
        for_each_part(rect, |index, part| {
            let bucket = &mut self.buckets[index];
            bucket.count += 1;
            bucket.load += part.area() * weight;
            if bucket.count <= CROWD {
                let older = bucket.newest.replace(self.entries.len() as u32);
                self.entries.push(Entry { rect: part, weight, older });
            }
        });
    }

    /// The weighted area that `rect` shares with the obstacles; in a crowd, an estimate.
    pub(super) fn overlap(&self, rect: Rect) -> f64 {
        let mut total = 0.0;
        for_each_part(rect, |index, part| {
            let bucket = &self.buckets[index];
            if bucket.count > CROWD {
                total += bucket.load * part.area() / (CELL * CELL);
                return;
            }
            let mut next = bucket.newest;
            while let Some(index) = next {
                let entry = &self.entries[index as usize];
                total += part.overlap(entry.rect) * entry.weight;
                next = entry.older;
            }
        });
        total
    }
}

/// Cuts `rect` along the grid, and visits each part with the index of its bucket.
fn for_each_part(rect: Rect, mut visit: impl FnMut(usize, Rect)) {
    let cell = |coordinate: f64| (coordinate / CELL).floor() as i32;
    for row in cell(rect.min.y())..cell(rect.max.y()) + 1 {
        for column in cell(rect.min.x())..cell(rect.max.x()) + 1 {
            let min = Vector(f64::from(column) * CELL, f64::from(row) * CELL);
            let square = Rect { min, max: Vector(min.x() + CELL, min.y() + CELL) };
            let index = row.wrapping_mul(ROW_STRIDE).wrapping_add(column) as usize % BUCKETS;
            visit(index, rect.intersection(square));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn overlap_is_exact_outside_a_crowd() {
        let mut obstacles = Obstacles::new();
        let far = Vector(CELL * BUCKETS as f64, 0.0);
        obstacles.add(Rect::around(Vector::default(), 100.0, 10.0), 2.0);
        obstacles.add(Rect::around(far, 100.0, 10.0), 5.0);
        assert_eq!(obstacles.overlap(Rect::around(Vector(-50.0, 0.0), 60.0, 60.0)), 4400.0);
        assert_eq!(obstacles.overlap(Rect::around(Vector(0.0, 20.0), 60.0, 10.0)), 0.0);
    }

    #[test]
    fn a_crowd_is_weighed_but_not_listed() {
        let mut obstacles = Obstacles::new();
        for _ in 0..1000 {
            obstacles.add(Rect::around(Vector(10.0, 10.0), 1.0, 1.0), 1.0);
        }
        assert_eq!(obstacles.entries.len(), CROWD as usize);
        assert_eq!(obstacles.overlap(Rect::around(Vector::default(), 99.0, 99.0)), 4000.0);
    }
}
