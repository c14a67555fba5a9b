//! What a construction says of itself, so that nothing else has to ask which one it is.

use std::sync::Arc;

use super::cursor::Cursor;
use super::phases::Bounds;
use crate::{BagTree, BuildError, Field, Recipe, Role, Specification};

/// What holds of a construction whatever the specification.
pub(crate) struct Description {
    pub growth: Growth,
    /// If not, the page offers no k and no cut, and `build` must refuse any that it is given.
    pub takes_k: bool,
    pub has_two_cuts: bool,
    /// If not, it keeps a Foata suffix.
    pub keeps_zones: bool,
    pub build: fn(&Arc<Specification>, Recipe) -> Result<Built, BuildError>,
}

/// How a local state grows with the run.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Growth {
    Finite,
    UnboundedCounter,
    WholeViews,
}

/// What a construction makes of one specification.
#[derive(Debug)]
pub(crate) struct Built {
    /// The automaton, in its initial global state.
    pub start: Box<dyn Cursor>,
    /// One for each process.
    pub storage: Vec<Storage>,
    /// The k, if the automaton accepts only the k-fair traces of a DFA that has others too.
    pub restriction: Option<u32>,
    /// The forest, if the processes work in bags.
    pub tree: Option<BagTree>,
}

/// What one process stores.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Storage {
    /// What comes before its suffix or its zones.
    pub fields: &'static [Field],
    /// The role that is nearest to those fields.
    pub role: Role,
    /// `None` if it works without a k.
    pub bounds: Option<Bounds>,
    /// The decimal logarithm of a bound on its local states, if one is known.
    pub log_bound: Option<f64>,
}
