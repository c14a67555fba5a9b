//! What a user has made: the automaton, its picture, and the run being looked at.

use std::collections::BTreeMap;
use std::sync::Arc;

use foata_core::network::Network;
use foata_core::{Construction, Draft, Family, Options, Phase, Recipe, State, Weakening};
use foata_scene::geometry::Vector;
use foata_scene::layout;
use serde::{Deserialize, Serialize};

use crate::Layout;
use crate::exercise::Exercise;

/// A place on the canvas, in pixels; y grows downwards.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Point(pub i32, pub i32);

impl Point {
    /// Coordinates stay within this distance of the origin.
    pub(crate) const REACH: f64 = 1e6;

    /// The point nearest to (`x`, `y`).
    pub fn near(x: f64, y: f64) -> Self {
        Self(Self::coordinate(x), Self::coordinate(y))
    }

    /// The coordinate nearest to `value`.
    pub(crate) fn coordinate(value: f64) -> i32 {
        value.clamp(-Self::REACH, Self::REACH).round() as i32
    }
}

impl From<Point> for Vector {
    fn from(Point(x, y): Point) -> Self {
        Self(x.into(), y.into())
    }
}

/// A project. Its automaton may be half drawn or faulty.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Project {
    /// Its title.
    pub title: String,
    /// Free text about it.
    pub notes: String,
    /// The automaton and its processes. Where there is a `network` the automaton is its product,
    /// or has no states if the project was read without that.
    pub draft: Arc<Draft>,
    /// The family and the n that generate `draft`, while it is unedited.
    pub family: Option<(Family, u32)>,
    /// Each state's centre, or nothing if the automaton has not been laid out.
    pub positions: Vec<Point>,
    /// Arrows shaped by hand: how far the middle lies to the left, or a loop's direction in
    /// degrees.
    pub bends: BTreeMap<(State, State), i32>,
    /// The parts that generate `draft`, over its letters.
    pub network: Option<Arc<Network>>,
    /// One for each part.
    pub part_layouts: Vec<Layout>,
    /// What the project is an answer to.
    pub exercise: Option<Arc<Exercise>>,
    /// The run on show.
    pub run: Run,
    /// Words that are checked after each edit.
    pub words: TestWords,
}

/// A word, the automaton that reads it, and a moment of that run.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Run {
    /// The word, as typed.
    pub word: String,
    /// The letters read, the current one included.
    pub step: usize,
    /// The phase of the current letter.
    pub phase: Phase,
    /// Whether the final synchronisation is shown, as if the word ended at this moment.
    pub finale: bool,
    /// The automaton, if it is one of the paper's. [`recipe`](Self::recipe) can name any.
    ///
    /// Under `general` it says [`Construction::Infinite`], which has the same language and needs no
    /// fairness either. Any other value then chooses the automaton that it names. To go from
    /// `general` to `infinite` itself, use [`set_recipe`](Self::set_recipe).
    pub options: Options,
    /// The recipe, if `options` cannot name it. It holds while they are its [`stand_in`].
    other_recipe: Option<Recipe>,
    /// Bounds lowered as an experiment.
    #[doc(hidden)]
    pub weakening: Weakening,
    /// Whether the viewer is asked to predict each phase.
    pub predict: bool,
}

impl Run {
    /// The automaton.
    pub fn recipe(&self) -> Recipe {
        match self.other_recipe {
            Some(recipe) if self.options == stand_in(recipe) => recipe,
            _ => self.options.into(),
        }
    }

    /// Chooses the automaton.
    pub fn set_recipe(&mut self, recipe: Recipe) {
        if Recipe::from(recipe.options()) == recipe {
            self.options = recipe.options();
            self.other_recipe = None;
        } else {
            self.options = stand_in(recipe);
            self.other_recipe = Some(recipe);
        }
    }
}

/// The options of a run whose `recipe` they cannot name. They differ from the default ones, so that
/// assigning those is noticed.
fn stand_in(recipe: Recipe) -> Options {
    Options { construction: Construction::Infinite, ..recipe.options() }
}

/// Words, as typed, with the verdict that each should get.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct TestWords {
    /// Words to accept.
    pub accept: Vec<String>,
    /// Words to reject.
    pub reject: Vec<String>,
}

impl From<Draft> for Project {
    fn from(draft: Draft) -> Self {
        Self { draft: Arc::new(draft), ..Self::default() }
    }
}

impl Project {
    /// Whether every state has a position.
    pub fn is_laid_out(&self) -> bool {
        self.positions.len() == self.draft.states.len()
    }

    /// Lays the automaton out if it has no positions yet, and is small enough to draw. So too
    /// each part, and an exercise's reference.
    pub fn lay_out(&mut self) {
        self.lay_out_parts();
        if let Some(exercise) = &mut self.exercise {
            Arc::make_mut(exercise).reference.lay_out();
        }
        if !self.is_laid_out() {
            let centres = layout::tidy(&self.draft).into_iter();
            self.positions = centres.map(|Vector(x, y)| Point::near(x, y)).collect();
        }
    }

    /// Takes the positions that are `known`, and puts the other states in rows below them.
    pub(crate) fn place(&mut self, known: &[Option<Point>]) {
        const COLUMNS: i32 = 8;
        const PITCH: i32 = 120;
        let placed = known.iter().flatten();
        let Some(left) = placed.clone().map(|&Point(x, _)| x).min() else { return };
        let Some(bottom) = placed.map(|&Point(_, y)| y).max() else { return };
        self.positions.clear();
        let mut spares = 0;
        for &point in known {
            if let Some(point) = point {
                self.positions.push(point);
            } else {
                let column = spares % COLUMNS;
                let row = spares / COLUMNS + 1;
                self.positions.push(Point(left + column * PITCH, bottom + row * PITCH));
                spares += 1;
            }
        }
    }
}
