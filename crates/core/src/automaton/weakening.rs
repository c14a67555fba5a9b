//! The finite automaton with lower bounds than the paper's. This serves the page's *Break it*.

use std::sync::Arc;

use super::Automaton;
use crate::constructions::counting::{self, Experiment};
use crate::constructions::phases::Bounds;
use crate::{BuildError, ConstructionKind, Cut, Process, Weakening};

impl Automaton {
    /// The same with lower bounds than the paper's.
    #[doc(hidden)]
    pub fn weakened(&self, weakening: Weakening) -> Result<Self, BuildError> {
        let current = self.lowerable_bounds().ok_or(BuildError::BadWeakening)?;
        let keep = weakening.keep.map_or(current.keep, |keep| keep as usize);
        let modulus = weakening.modulus.map(u64::from).or(current.modulus);
        if keep > current.keep || modulus > current.modulus || modulus == Some(0) {
            return Err(BuildError::BadWeakening);
        }
        let lower = Bounds { keep, modulus, ..current };
        let built = counting::build_with(&self.specification, self.recipe, lower);
        Ok(Self { built: Arc::new(built), is_weakened: true, ..self.clone() })
    }

    /// Whether [`weakened`](Self::weakened) applies.
    #[doc(hidden)]
    pub fn can_weaken(&self) -> bool {
        self.lowerable_bounds().is_some()
    }

    /// Whether a bound is not the paper's.
    #[doc(hidden)]
    pub fn is_weakened(&self) -> bool {
        self.is_weakened
    }

    /// The paper's automaton that this one weakens; `None` if it is the paper's.
    #[doc(hidden)]
    pub fn unweakened(&self) -> Option<Self> {
        if !self.is_weakened {
            return None;
        }
        Self::build(self.specification.clone(), self.recipe).ok()
    }

    /// The two side by side; `None` if this one is the paper's.
    pub(crate) fn experiment(&self) -> Option<Experiment> {
        let sound = self.unweakened()?.lowerable_bounds()?;
        Some(Experiment::new(&self.specification, self.recipe, self.lowerable_bounds()?, sound))
    }

    fn lowerable_bounds(&self) -> Option<Bounds> {
        let is_the_papers = self.recipe.construction == ConstructionKind::Finite
            && self.recipe.cut == Cut::Standard
            && self.restriction().is_none();
        if is_the_papers { self.storage(Process::new(0)).bounds } else { None }
    }
}
