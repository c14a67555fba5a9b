//! The constructions, one module each.
//!
//! | module | the paper | a process stores |
//! | --- | --- | --- |
//! | [`infinite`] | the first automaton in the proof of its main theorem | its whole view |
//! | [`counting`] | the second and the third | a state, a counter and a suffix |
//! | [`bags`] | fairness combined with acyclic communication | the same, bag by bag |
//! | [`general`] | not in it: any DFA, fair or not | a state and zones |
//!
//! [`phases`] has the paper's synchronise, expand and cut, which its own share. Each
//! construction implements [`contract::AsynchronousAutomaton`] and has a [`Description`], and the
//! rest of the crate knows it through those two alone.

mod bags;
pub(crate) mod build_error;
pub(crate) mod contract;
pub(crate) mod counting;
pub(crate) mod cursor;
pub(crate) mod description;
pub(crate) mod general;
mod infinite;
pub(crate) mod local_state;
pub(crate) mod phases;
pub(crate) mod recipe;
pub(crate) mod report;

use serde::{Deserialize, Serialize};

use crate::options::named;
use description::{Description, Growth};

named! {
    /// Every construction. Unlike [`Construction`](crate::Construction), this list can grow.
    #[non_exhaustive]
    ConstructionKind {
        /// A process stores its whole view.
        Infinite = "infinite",
        /// A process stores a state, an unbounded counter and a suffix of its view.
        Counter = "counter",
        /// The same, counting modulo 2k.
        #[default]
        Finite = "finite",
        /// A process stores a counter and a suffix of its bag's letters; an outer one also two
        /// states.
        Bags = "bags",
        /// A process stores a state and the zones of its view. It needs no fairness.
        General = "general",
    }
}

impl ConstructionKind {
    pub(crate) fn description(self) -> &'static Description {
        match self {
            Self::Infinite => &infinite::INFINITE,
            Self::Counter => &counting::COUNTER,
            Self::Finite => &counting::FINITE,
            Self::Bags => &bags::BAGS,
            Self::General => &general::GENERAL,
        }
    }

    /// Whether its automata have finitely many states, so that exploring one can end.
    pub fn is_finite(self) -> bool {
        self.description().growth == Growth::Finite
    }

    /// Whether a local state is a whole view, and so as long as the run.
    pub fn keeps_whole_views(self) -> bool {
        self.description().growth == Growth::WholeViews
    }

    /// Whether a local state has [zones](crate::LocalState::zones) in place of a suffix.
    pub fn keeps_zones(self) -> bool {
        self.description().keeps_zones
    }

    /// Whether it can be given a k. One that cannot takes no choice of cut either.
    pub fn takes_k(self) -> bool {
        self.description().takes_k
    }

    /// Whether the standard and the eager cut give it different automata.
    pub fn has_two_cuts(self) -> bool {
        self.description().has_two_cuts
    }
}
