//! How the number of local states grows.

use foata_core::whole::{self, Budget};
use foata_core::{Automaton, ConstructionKind, Cut, Process, Recipe};
use foata_scene::notation::Names;
use serde::{Deserialize, Serialize};

use crate::{Context, Interim, Job, Outcome, PlotPoint, Subject};

/// The values of k in a plot, and how many of them lie below the automaton's own.
const PLOTTED: u32 = 7;
const PLOTTED_BELOW: u32 = 3;

/// Explores under both cuts for one k after another, or under bags once for all processes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Plot {
    pub subject: Subject,
}

impl Job for Plot {
    /// Each point is reported as soon as it is known.
    type Reply = ();

    fn run(self, context: Context<'_>) -> Outcome<()> {
        let automaton = self.subject.automaton()?;
        let mut send = |point| (context.reporter.send)(Interim::Plotted(point));
        if automaton.bags().is_some() {
            plot_by_process(&automaton, self.subject.budget(), &mut send);
        } else {
            plot_by_k(&automaton, self.subject.budget(), &mut send);
        }
        Ok(())
    }
}

/// How many each process has; `None` if the budget ends.
fn local_states(automaton: &Automaton, budget: Budget) -> Option<Vec<usize>> {
    let exploration = whole::explore(automaton, budget, &mut |_| ()).ok()?;
    Some(exploration.local_states())
}

fn plot_by_process(automaton: &Automaton, budget: Budget, send: &mut dyn FnMut(PlotPoint)) {
    let draft = automaton.specification().draft();
    let sizes = local_states(automaton, budget);
    for process in draft.bags.iter().flat_map(|bag| bag.members()) {
        send(PlotPoint {
            label: Names::pretty(draft).process(process),
            standard: sizes.as_ref().map(|sizes| sizes[process.index()]),
            eager: None,
            log_bound: automaton.log_bound(process).unwrap_or(0.0),
        });
    }
}

fn plot_by_k(automaton: &Automaton, budget: Budget, send: &mut dyn FnMut(PlotPoint)) {
    let specification = automaton.specification();
    let least_k = specification.analysis().least_k();
    let own_k = automaton.recipe().k.or(least_k).unwrap_or(1);
    let first = own_k.saturating_sub(PLOTTED_BELOW).max(1);
    let mut standard_curve = Curve { budget, least_k, has_outgrown_budget: false };
    let mut eager_curve = standard_curve.clone();
    for k in first..first + PLOTTED {
        let build = |cut| {
            let recipe = Recipe::new(ConstructionKind::Finite, cut, Some(k));
            Automaton::build(specification.clone(), recipe).ok()
        };
        let Some(standard) = build(Cut::Standard) else { return };
        send(PlotPoint {
            label: k.to_string(),
            standard: standard_curve.measure(&standard, k),
            eager: build(Cut::Eager).and_then(|eager| eager_curve.measure(&eager, k)),
            log_bound: standard.log_bound(Process::new(0)).unwrap_or(0.0),
        });
    }
}

/// The sizes under one cut.
#[derive(Clone)]
struct Curve {
    budget: Budget,
    least_k: Option<u32>,
    /// Once it has, a larger k will too.
    has_outgrown_budget: bool,
}

impl Curve {
    /// The most local states that any process has.
    fn measure(&mut self, automaton: &Automaton, k: u32) -> Option<usize> {
        if self.has_outgrown_budget {
            return None;
        }
        let most = local_states(automaton, self.budget).and_then(|sizes| sizes.into_iter().max());
        let is_below_least = self.least_k.is_some_and(|least| k < least);
        self.has_outgrown_budget = most.is_none() && !is_below_least;
        most
    }
}
