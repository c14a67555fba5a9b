//! Why a construction refuses.

use crate::limits;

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
    /// A k was given for the general construction.
    #[error("the general construction takes no k, because it needs no fairness")]
    GeneralWithK,
    /// The eager cut was asked for with the general construction.
    #[error("the general construction has only one cut, and no eager one")]
    GeneralWithEagerCut,
    /// The weakening does not apply, or is not one.
    #[error(
        "the bounds can only be lowered, and only for a fair DFA under the finite construction \
         with the standard cut"
    )]
    BadWeakening,
}
