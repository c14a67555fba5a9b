//! Where states go when nobody has said. All lengths are in pixels.

use foata_core::{State, limits};
use foata_formats::Point;
use foata_scene::geometry::Vector;

use super::Drawing;

/// A cell of the grid that stands in for a layout.
const GRID_WIDTH: i32 = 140;
const GRID_HEIGHT: i32 = 120;

/// The spots for new states lie in rows, from the first state on.
const SPOTS_IN_ROW: i32 = 3;
const SPOT_WIDTH: i32 = 130;
const SPOT_HEIGHT: i32 = 110;
/// A spot is taken if a state is this near to it both ways.
const NEAR_ACROSS: i32 = 90;
const NEAR_DOWN: i32 = 80;

/// What is pasted moves down the diagonal by this much, so many times at most, to find room.
const PASTE_SHIFT: i32 = 60;
const PASTE_TRIES: i32 = 100;

impl Drawing {
    /// Puts the states of a drawable automaton that has no layout on a grid.
    pub(in crate::model) fn place_provisionally(&mut self) {
        if self.is_laid_out() || self.draft.states.len() > limits::DRAWN_STATES {
            return;
        }
        let count = self.draft.states.len() as i32;
        let side = count.isqrt() + 1;
        self.positions =
            (0..count).map(|at| Point(at % side * GRID_WIDTH, at / side * GRID_HEIGHT)).collect();
    }

    pub(super) fn free_spot(&self) -> Point {
        let Point(left, top) = self.positions.first().copied().unwrap_or_default();
        let mut index = 0;
        loop {
            let x = left + index % SPOTS_IN_ROW * SPOT_WIDTH;
            let y = top + index / SPOTS_IN_ROW * SPOT_HEIGHT;
            if self.is_free(Point(x, y)) {
                return Point(x, y);
            }
            index += 1;
        }
    }

    fn is_free(&self, Point(x, y): Point) -> bool {
        let is_near = |&Point(other_x, other_y): &Point| {
            (other_x - x).abs() <= NEAR_ACROSS && (other_y - y).abs() <= NEAR_DOWN
        };
        !self.positions.iter().any(is_near)
    }

    /// The spot that completes a parallelogram, or one under it; `None` if both are taken.
    pub(super) fn fourth_corner(&self, from: State, opposite: State, to: State) -> Option<Point> {
        let at = |state: State| self.positions.get(state.index()).copied().map(Vector::from);
        let Vector(x, y) = at(from)? + at(to)? - at(opposite)?;
        let spots = [Point::near(x, y), Point::near(x, y + f64::from(SPOT_HEIGHT))];
        spots.into_iter().find(|&spot| self.is_free(spot))
    }

    /// The positions of `part`, shifted so that none is exactly on a state of this drawing.
    pub(super) fn room_for(&self, part: &Self) -> Vec<Point> {
        let is_clear = |by| part.shifted(by).all(|place| !self.positions.contains(&place));
        let shift = (0..PASTE_TRIES).map(|turn| turn * PASTE_SHIFT).find(|&by| is_clear(by));
        part.shifted(shift.unwrap_or(0)).collect()
    }

    fn shifted(&self, by: i32) -> impl Iterator<Item = Point> {
        let positions = self.positions.iter();
        positions.map(move |&Point(x, y)| Point::near(f64::from(x + by), f64::from(y + by)))
    }
}
