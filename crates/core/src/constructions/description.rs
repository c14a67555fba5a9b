//! What a construction says of itself, so that nothing else has to ask which one it is.

use std::sync::Arc;

use super::cursor::Cursor;
use super::phases::Bounds;
use crate::{BagTree, Field, Recipe, Role, Specification, limits};

/// What holds of a construction whatever the specification.
pub(crate) struct Description {
    pub growth: Growth,
    pub takes_k: bool,
    pub has_two_cuts: bool,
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
    /// What comes before its suffix.
    pub fields: &'static [Field],
    /// The role that is nearest to those fields.
    pub role: Role,
    /// `None` if it works without a k.
    pub bounds: Option<Bounds>,
    /// The decimal logarithm of a bound on its local states, if one is known.
    pub log_bound: Option<f64>,
}

/// Why the options give no automaton.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum BuildError {
    /// The DFA is not fair and no k was given.
    #[error("the DFA is not fair; give a k to keep only its k-fair traces")]
    Unfair,
    /// k, given or least, is out of range.
    #[error("k is {0}, and it must be between 1 and the limit of {limit}", limit = limits::K)]
    BadK(u32),
    /// The draft has no bags.
    #[error("the bags construction needs the processes grouped into bags")]
    NoBags,
    /// The draft's bags are not a forest of bags, or one is unfair.
    #[error("the bags construction needs a forest of fair bags")]
    BadBags,
    /// A k was given for bags.
    #[error("the bags construction takes no k, because each bag has its own")]
    BagsWithK,
    /// The eager cut was asked for with bags.
    #[error("the bags construction has no eager cut; use the standard one")]
    BagsWithEagerCut,
    /// The weakening does not apply, or is not one.
    #[error(
        "the bounds can only be lowered, and only for a fair DFA under the finite construction \
         with the standard cut"
    )]
    BadWeakening,
}
