//! How the number of states grows.

use std::sync::Arc;

use foata_core::whole::Budget;
use foata_core::{Automaton, ConstructionKind, Cut, Family, Process, Recipe, Specification};
use foata_scene::notation::Names;
use serde::{Deserialize, Serialize};

use super::comparing::{Size, finite};
use crate::subject::unpack;
use crate::{Context, Interim, Job, JobError, Outcome, Subject};

/// A plot has the first few values of k, and those within a few of the automaton's own.
const FIRST_KS: u32 = 7;
const NEAR_OWN_K: u32 = 3;
/// A larger k can give a smaller automaton, so a curve is given up only after so many misses.
const PATIENCE: usize = 2;
/// The members of a family in a plot.
const MEMBERS: usize = 8;

/// What runs along the bottom.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Axis {
    #[default]
    K,
    /// The members of the project's family.
    N,
    /// The processes of a tree of bags.
    Process,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Plot {
    pub subject: Subject,
    pub axis: Axis,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PlotPoint {
    pub label: String,
    /// The k of the paper's construction, along the axis n.
    pub k: Option<u32>,
    pub standard: Size,
    pub eager: Size,
    pub general: Size,
    /// The decimal logarithm of the paper's bound.
    pub log_bound: f64,
}

impl Job for Plot {
    /// Each point is reported as soon as it is known.
    type Reply = ();

    fn run(self, context: Context<'_>) -> Outcome<()> {
        let Self { subject, axis } = self;
        let send = &mut |point| (context.reporter.send)(Interim::Plotted(point));
        match axis {
            Axis::Process => by_process(&subject.automaton()?, subject.budget(), send),
            Axis::K => {
                let (specification, recipe) = subject.specification()?;
                by_k(&specification, recipe.k, subject.budget(), send);
            }
            Axis::N => {
                let family = unpack(&subject.project)?.family;
                let (family, _) = family.ok_or(JobError::failed("it belongs to no family"))?;
                by_n(family, subject.budget(), send);
            }
        }
        Ok(())
    }
}

fn by_process(automaton: &Automaton, budget: Budget, send: &mut dyn FnMut(PlotPoint)) {
    let draft = automaton.specification().draft();
    let size = Size::of(Some(automaton), budget);
    for process in draft.bags.iter().flat_map(|bag| bag.members()) {
        let mut own = size.clone();
        if let Size::Found { local_states, .. } = &mut own {
            *local_states = vec![local_states[process.index()]];
        }
        send(PlotPoint {
            label: Names::pretty(draft).process(process),
            k: None,
            standard: own,
            eager: Size::Absent,
            general: Size::Absent,
            log_bound: automaton.log_bound(process).unwrap_or(0.0),
        });
    }
}

fn by_k(
    specification: &Arc<Specification>,
    chosen_k: Option<u32>,
    budget: Budget,
    send: &mut dyn FnMut(PlotPoint),
) {
    let least_k = specification.analysis().least_k();
    let own_k = chosen_k.or(least_k).unwrap_or(1);
    let last = FIRST_KS.max(own_k.saturating_add(NEAR_OWN_K));
    let mut curves = Curves::new(budget);
    for k in (1..=FIRST_KS).chain(own_k.saturating_sub(NEAR_OWN_K).max(FIRST_KS + 1)..=last) {
        // From the least k on nothing is restricted, and the automaton can be smaller again.
        if Some(k) == least_k {
            curves = Curves::new(budget);
        }
        if !curves.are_given_up() {
            let Some(point) = curves.point(k.to_string(), specification, k) else { return };
            send(point);
        }
    }
}

fn by_n(family: Family, budget: Budget, send: &mut dyn FnMut(PlotPoint)) {
    let (sizes, stride) = family.sizes();
    let mut curves = Curves::new(budget);
    let mut general = Curve::new(budget);
    for n in sizes.step_by(stride as usize).take(MEMBERS) {
        let Some(Ok(member)) = family.generate(n).map(Specification::new) else { return };
        let member = Arc::new(member);
        // An unfair member is kept to k = 2n, as in the paper's case study.
        let k = member.analysis().least_k().unwrap_or(2 * n);
        let Some(point) = curves.point(n.to_string(), &member, k) else { return };
        let recipe = Recipe::default().with_construction(ConstructionKind::General);
        let zones = general.measure(Automaton::build(member, recipe).ok());
        send(PlotPoint { k: Some(k), general: zones, ..point });
        if curves.are_given_up() && general.is_given_up() {
            return;
        }
    }
}

/// Those of the paper's construction.
struct Curves {
    standard: Curve,
    eager: Curve,
}

impl Curves {
    fn new(budget: Budget) -> Self {
        Self { standard: Curve::new(budget), eager: Curve::new(budget) }
    }

    fn are_given_up(&self) -> bool {
        self.standard.is_given_up() && self.eager.is_given_up()
    }

    /// `None` if `k` is past the limit.
    fn point(&mut self, label: String, over: &Arc<Specification>, k: u32) -> Option<PlotPoint> {
        let standard = finite(over, Cut::Standard, Some(k))?;
        Some(PlotPoint {
            label,
            k: None,
            log_bound: standard.log_bound(Process::new(0)).unwrap_or(0.0),
            standard: self.standard.measure(Some(standard)),
            eager: self.eager.measure(finite(over, Cut::Eager, Some(k))),
            general: Size::Absent,
        })
    }
}

/// The sizes under one construction.
struct Curve {
    budget: Budget,
    /// How many of the last points were over budget.
    misses: usize,
}

impl Curve {
    fn new(budget: Budget) -> Self {
        Self { budget, misses: 0 }
    }

    fn is_given_up(&self) -> bool {
        self.misses == PATIENCE
    }

    fn measure(&mut self, automaton: Option<Automaton>) -> Size {
        if self.is_given_up() {
            return Size::Untried;
        }
        let size = Size::of(automaton.as_ref(), self.budget);
        self.misses = if size == Size::OverBudget { self.misses + 1 } else { 0 };
        size
    }
}
