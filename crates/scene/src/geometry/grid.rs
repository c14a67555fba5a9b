//! Things filed by where they lie. Adding one, or asking what is near a place, takes a time that
//! depends on its size alone, however many others there are and wherever they lie.

use super::plane::{Rect, Vector};

/// The side of a cell.
const CELL: f64 = 64.0;
/// The grid has no edges: cells that lie far apart share a bucket.
const BUCKETS: usize = 1 << 13;
/// How far apart the buckets of one cell and the cell below it are.
const ROW_STRIDE: i32 = 89;
/// A bucket with this many things has no gap worth finding, and takes no more.
const CROWD: u8 = 32;
/// Anything that covers more cells than this is too large to matter.
const MOST_CELLS: f64 = 2000.0;

#[derive(Clone, Copy, Default)]
struct Bucket {
    count: u8,
    newest: Option<u32>,
}

struct Entry<T> {
    rect: Rect,
    thing: T,
    /// The entry before it in the same bucket.
    older: Option<u32>,
}

pub(super) struct Grid<T> {
    buckets: Vec<Bucket>,
    entries: Vec<Entry<T>>,
}

#[derive(Clone, Copy, PartialEq)]
struct Cell {
    column: i32,
    row: i32,
}

impl Cell {
    fn of(point: Vector) -> Self {
        Self { column: (point.x() / CELL).floor() as i32, row: (point.y() / CELL).floor() as i32 }
    }

    fn bucket(self) -> usize {
        self.row.wrapping_mul(ROW_STRIDE).wrapping_add(self.column) as usize % BUCKETS
    }
}

fn for_each_cell(rect: Rect, mut visit: impl FnMut(Cell)) {
    if rect.grown(CELL).area() > MOST_CELLS * CELL * CELL {
        return;
    }
    let first = Cell::of(rect.min);
    let last = Cell::of(rect.max);
    for row in first.row..last.row + 1 {
        for column in first.column..last.column + 1 {
            visit(Cell { column, row });
        }
    }
}

impl<T: Copy> Grid<T> {
    pub(super) fn new() -> Self {
        Self { buckets: vec![Bucket::default(); BUCKETS], entries: Vec::new() }
    }

    /// Files `thing`, which lies within `rect`.
    pub(super) fn add(&mut self, rect: Rect, thing: T) {
        for_each_cell(rect, |cell| {
            let bucket = &mut self.buckets[cell.bucket()];
            if bucket.count < CROWD {
                bucket.count += 1;
                let older = bucket.newest.replace(self.entries.len() as u32);
                self.entries.push(Entry { rect, thing, older });
            }
        });
    }

    /// Whether some things in `rect` may have been left out.
    pub(super) fn is_crowded(&self, rect: Rect) -> bool {
        let mut is_crowded = false;
        for_each_cell(rect, |cell| is_crowded |= self.buckets[cell.bucket()].count == CROWD);
        is_crowded
    }

    /// Visits each thing whose rectangle meets `rect`.
    pub(super) fn for_each_near(&self, rect: Rect, mut visit: impl FnMut(T)) {
        for_each_cell(rect, |cell| {
            let mut next = self.buckets[cell.bucket()].newest;
            while let Some(index) = next {
                let entry = &self.entries[index as usize];
                // Of the cells that the two share, only one reports the meeting.
                if entry.rect.meets(rect) && Cell::of(entry.rect.intersection(rect).min) == cell {
                    visit(entry.thing);
                }
                next = entry.older;
            }
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_thing_that_is_near_is_visited_once() {
        let mut grid = Grid::new();
        let far = Vector(CELL * BUCKETS as f64, 0.0);
        grid.add(Rect::around(Vector::default(), 100.0, 10.0), "near");
        grid.add(Rect::around(far, 100.0, 10.0), "far");
        let found = |rect| {
            let mut found = Vec::new();
            grid.for_each_near(rect, |thing| found.push(thing));
            found
        };
        assert_eq!(found(Rect::around(Vector(-50.0, 0.0), 160.0, 60.0)), ["near"]);
        assert!(found(Rect::around(Vector(0.0, 21.0), 60.0, 10.0)).is_empty());
    }

    #[test]
    fn a_crowd_is_reported_but_not_listed() {
        let mut grid = Grid::new();
        let place = Rect::around(Vector(10.0, 10.0), 1.0, 1.0);
        for _ in 0..1000 {
            grid.add(place, ());
        }
        assert_eq!(grid.entries.len(), usize::from(CROWD));
        assert!(grid.is_crowded(place));
    }
}
