//! The choices that select one asynchronous automaton, among all the constructions.

use serde::{Deserialize, Serialize};

use super::ConstructionKind;
use crate::{Construction, Cut, Options};

/// Which automaton to build. It is to [`ConstructionKind`] what [`Options`] is to
/// [`Construction`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Recipe {
    /// The construction.
    pub construction: ConstructionKind,
    /// The cut.
    pub cut: Cut,
    /// The fairness bound, as in [`Options::k`].
    pub k: Option<u32>,
}

impl Recipe {
    /// The recipe with exactly these choices, whether or not they go together.
    pub fn new(construction: ConstructionKind, cut: Cut, k: Option<u32>) -> Self {
        Self { construction, cut, k }
    }

    /// The same with another construction, and without the choices that it would refuse.
    pub fn with_construction(self, construction: ConstructionKind) -> Self {
        if construction.takes_k() {
            Self { construction, ..self }
        } else {
            Self { construction, ..Self::default() }
        }
    }

    /// The same with another cut.
    pub fn with_cut(self, cut: Cut) -> Self {
        Self { cut, ..self }
    }

    /// The same with another k.
    pub fn with_k(self, k: Option<u32>) -> Self {
        Self { k, ..self }
    }

    /// The nearest options. A construction that [`Construction`] lacks, such as `general`, becomes
    /// [`Construction::Finite`].
    pub fn options(self) -> Options {
        let construction = Construction::named(self.construction.name()).unwrap_or_default();
        Options { construction, cut: self.cut, k: self.k }
    }
}

impl From<Options> for Recipe {
    fn from(options: Options) -> Self {
        let construction = match options.construction {
            Construction::Infinite => ConstructionKind::Infinite,
            Construction::Counter => ConstructionKind::Counter,
            Construction::Finite => ConstructionKind::Finite,
            Construction::Bags => ConstructionKind::Bags,
        };
        Self::new(construction, options.cut, options.k)
    }
}
