//! The sizes of the other automata for a specification.

use std::sync::Arc;

use foata_core::whole::{self, Budget};
use foata_core::{Automaton, ConstructionKind, Cut, Letter, Recipe, Specification, limits};
use serde::{Deserialize, Serialize};

use crate::{Context, Interim, Job, Outcome, Subject};

/// A way out is offered only if it ends within this many states, so that finding them is quick.
const QUICK_BUDGET: usize = 100_000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Size {
    Found {
        local_states: Vec<usize>,
        global_states: usize,
    },
    OverBudget,
    /// Smaller ones of its kind were over budget.
    Untried,
    /// The construction does not apply.
    Absent,
}

impl Size {
    pub(super) fn of(automaton: Option<&Automaton>, budget: Budget) -> Self {
        match automaton.map(|automaton| whole::explore(automaton, budget, &mut |_| ())) {
            Some(Ok(whole)) => Self::Found {
                local_states: whole.local_states(),
                global_states: whole.global_states(),
            },
            Some(Err(_)) => Self::OverBudget,
            None => Self::Absent,
        }
    }

    /// The most local states that one process has.
    pub fn most_local(&self) -> Option<usize> {
        let Self::Found { local_states, .. } = self else { return None };
        local_states.iter().copied().max()
    }

    pub fn global(&self) -> Option<usize> {
        let Self::Found { global_states, .. } = self else { return None };
        Some(*global_states)
    }
}

pub(super) fn finite(
    specification: &Arc<Specification>,
    cut: Cut,
    k: Option<u32>,
) -> Option<Automaton> {
    Automaton::build(specification.clone(), Recipe::new(ConstructionKind::Finite, cut, k)).ok()
}

/// Explores each finite construction.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CompareConstructions {
    pub subject: Subject,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ComparedRow {
    pub recipe: Recipe,
    pub size: Size,
}

impl Job for CompareConstructions {
    /// Each row is reported as soon as it is known.
    type Reply = ();

    fn run(self, context: Context<'_>) -> Outcome<()> {
        let (specification, Recipe { k, .. }) = self.subject.specification()?;
        let report = |recipe, automaton: Option<&Automaton>, send: &mut dyn FnMut(Interim)| {
            let size = Size::of(automaton, self.subject.budget());
            send(Interim::Compared(ComparedRow { recipe, size }));
        };
        for &cut in Cut::ALL {
            let recipe = Recipe::new(ConstructionKind::Finite, cut, k);
            report(recipe, finite(&specification, cut, k).as_ref(), context.reporter.send);
        }
        let whole_language = whole::finite_automata(&specification, None);
        for construction in [ConstructionKind::Bags, ConstructionKind::General] {
            let recipe = Recipe::default().with_construction(construction);
            let automaton = whole_language.iter().find(|automaton| automaton.recipe() == recipe);
            report(recipe, automaton, context.reporter.send);
        }
        Ok(())
    }
}

/// Looks for choices under which a search would end, once one has met its budget.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FindWaysOut {
    pub subject: Subject,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct WaysOut {
    pub ways: Vec<WayOut>,
    /// Under restriction, a shortest run after which every letter is blocked, if one was found.
    pub stuck: Option<Vec<Letter>>,
}

/// An automaton that has been explored to its end.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct WayOut {
    pub recipe: Recipe,
    /// The k, if it accepts only the k-fair traces.
    pub restriction: Option<u32>,
    pub global_states: usize,
}

impl WayOut {
    fn of(automaton: &Automaton, budget: Budget) -> Option<Self> {
        let global_states = Size::of(Some(automaton), budget).global()?;
        Some(Self {
            recipe: automaton.recipe(),
            restriction: automaton.restriction(),
            global_states,
        })
    }
}

impl Job for FindWaysOut {
    type Reply = WaysOut;

    fn run(self, _: Context<'_>) -> Outcome<WaysOut> {
        let chosen = self.subject.automaton()?;
        let specification = chosen.specification();
        let states = self.subject.most_states.min(QUICK_BUDGET);
        let budget = Budget { states, ..self.subject.budget() };

        let mut others = whole::finite_automata(specification, chosen.restriction());
        if chosen.restriction().is_some() {
            others.extend(whole::finite_automata(specification, None));
        }
        // Bags that are only suggested are offered among the checks.
        others.retain(|it| Arc::ptr_eq(it.specification(), specification));
        others.retain(|it| it.recipe() != chosen.recipe());
        let mut ways: Vec<WayOut> = others.iter().filter_map(|it| WayOut::of(it, budget)).collect();
        if !ways.iter().any(|way| way.restriction == chosen.restriction()) {
            ways.extend(smaller_k(&chosen, budget));
        }
        let stuck = chosen.restriction().and_then(|_| whole::find_stuck(&chosen, budget).ok()?);
        Ok(WaysOut { ways, stuck })
    }
}

/// The largest k below that of `chosen` for which the eager cut ends, and reads something.
fn smaller_k(chosen: &Automaton, budget: Budget) -> Option<WayOut> {
    let specification = chosen.specification();
    let own_k = chosen.restriction().or(specification.analysis().least_k());
    let mut best = None;
    let mut spent = 0;
    for k in 1..own_k.unwrap_or(limits::K) {
        let Some(way) = WayOut::of(&finite(specification, Cut::Eager, Some(k))?, budget) else {
            break;
        };
        spent += way.global_states;
        if way.global_states > 1 {
            best = Some(way);
        }
        if spent > budget.states {
            break;
        }
    }
    best
}
