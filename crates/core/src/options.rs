//! The choices that select one asynchronous automaton for a specification.

use serde::{Deserialize, Serialize};

/// An enum whose values have names in files, links and flags.
macro_rules! named {
    ($(#[$doc:meta])* $name:ident { $($(#[$attr:meta])* $variant:ident = $text:literal,)+ }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[derive(Serialize, Deserialize)]
        pub enum $name {
            $($(#[$attr])* #[serde(rename = $text)] $variant,)+
        }

        impl $name {
            /// Every value, in order.
            pub const ALL: &[Self] = &[$(Self::$variant),+];

            /// The name used in files, links and flags.
            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $text,)+
                }
            }

            /// The value called `name`.
            pub fn named(name: &str) -> Option<Self> {
                Self::ALL.iter().copied().find(|value| value.name() == name)
            }
        }
    };
}

pub(crate) use named;

named! {
    /// What a process stores: the paper's constructions.
    /// [`ConstructionKind`](crate::ConstructionKind) has room for others.
    Construction {
        /// Its whole view.
        Infinite = "infinite",
        /// A state, an unbounded counter and a suffix of its view.
        Counter = "counter",
        /// The same, counting modulo 2k.
        #[default]
        Finite = "finite",
        /// A counter and a suffix of its bag's letters; an outer process also two states.
        Bags = "bags",
    }
}

named! {
    /// When a step leaves a suffix.
    Cut {
        /// Once 2k − 2 letters follow it.
        #[default]
        Standard = "standard",
        /// Once every process is known to know it.
        Eager = "eager",
    }
}

named! {
    /// The three parts of reading one letter.
    Phase {
        /// The letter's processes pool what they know.
        Synchronise = "synchronise",
        /// The letter is appended as a new step.
        Expand = "expand",
        /// Old steps are folded into the state and the counter.
        #[default]
        Cut = "cut",
    }
}

/// Which of the paper's automata to build. A [`Recipe`](crate::Recipe) has room for others.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Options {
    /// The construction.
    pub construction: Construction,
    /// The cut.
    pub cut: Cut,
    /// The fairness bound; `None` is the DFA's least. A k for which the DFA is not k-fair
    /// restricts it to its k-fair traces.
    pub k: Option<u32>,
}

/// Bounds below the paper's, for the experiment that shows why they are needed.
/// The automaton they give may be wrong.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Weakening {
    /// The letters that the standard cut keeps, in place of 2k − 2.
    pub keep: Option<u32>,
    /// The counters' modulus, in place of 2k.
    pub modulus: Option<u32>,
}
