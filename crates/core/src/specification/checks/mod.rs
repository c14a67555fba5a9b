//! The checks that turn a [`Draft`] into a [`Specification`]. Every failure has a witness.

mod closing;
mod dead_ends;
mod diamond;
mod fairness;
mod faults;

use std::sync::Arc;

use serde::{Deserialize, Serialize};

pub use closing::SquareRepair;
pub use dead_ends::{DeadEnd, DeadEndKind};
pub use diamond::{BrokenDiamond, Separation};
pub use fairness::{Fairness, SitOut};
pub use faults::Fault;
pub(super) use faults::is_deterministic;

use self::diamond::broken_diamond;
use self::fairness::fairness;
use self::faults::faults;
use crate::specification::bags::{self, BagFault, BagTree};
use crate::specification::trim::useful_states;
use crate::{Alphabet, Bag, Dfa, Draft, State};

/// Everything that the checks found, as plain data.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Analysis {
    /// One fault of each kind that occurs. The diamond and fairness are checked only without any.
    pub faults: Vec<Fault>,
    /// The states that are not both reachable and co-reachable, in order.
    pub useless: Vec<State>,
    /// A run to a state that cannot reach acceptance. It ends outside the trimmed DFA.
    pub doomed: Option<DeadEnd>,
    /// A run to a state of the trimmed DFA that has no way on.
    pub stuck: Option<DeadEnd>,
    /// A square of independent letters that does not close.
    pub broken_diamond: Option<BrokenDiamond>,
    /// The DFA's fairness; `None` after a fault or a broken diamond.
    pub fairness: Option<Fairness>,
    /// Why the draft's bags are not a forest of bags.
    pub bag_fault: Option<BagFault>,
    /// The fairness of each bag, if they are one.
    pub bag_fairness: Vec<Fairness>,
    /// Fair bags for an unfair DFA whose own bags are missing or do not work.
    pub suggested_bags: Option<Vec<Bag>>,
}

impl Analysis {
    /// Runs every check on `draft`.
    pub fn of(draft: &Draft) -> Self {
        if draft.within_limits().is_err() {
            return Self { faults: vec![Fault::TooLarge], ..Self::default() };
        }
        let alphabet = Alphabet::new(draft);
        let mut analysis = Self { faults: faults(draft, &alphabet), ..Self::default() };
        let Some(initial) = draft.initial else { return analysis };
        let useful = useful_states(draft, initial);
        analysis.useless = State::all(useful.len()).filter(|s| !useful[s.index()]).collect();
        if analysis.faults.iter().any(Fault::is_a_choice) {
            return analysis;
        }
        let dfa = Dfa::new(draft, initial, &useful);
        analysis.doomed = dead_ends::doomed(draft, &dfa, &useful);
        analysis.stuck = dead_ends::stuck(&dfa);
        if !analysis.faults.is_empty() {
            return analysis;
        }
        analysis.broken_diamond = broken_diamond(draft, &dfa, &alphabet);
        if analysis.broken_diamond.is_some() {
            return analysis;
        }
        analysis.fairness = Some(fairness(&dfa, &alphabet, alphabet.processes().collect()));
        if !draft.bags.is_empty() {
            match BagTree::new(&alphabet, &draft.bags) {
                Ok(tree) => analysis.bag_fairness = bag_fairness(&dfa, &alphabet, &tree),
                Err(fault) => analysis.bag_fault = Some(fault),
            }
        }
        if !analysis.has_finite_automaton() {
            analysis.suggested_bags = suggest_bags(&dfa, &alphabet);
        }
        analysis
    }

    /// The [`faults`](Self::faults) alone, which take less time than the other checks.
    pub fn faults_of(draft: &Draft) -> Vec<Fault> {
        if draft.within_limits().is_err() {
            return vec![Fault::TooLarge];
        }
        faults(draft, &Alphabet::new(draft))
    }

    /// The least k for which the DFA is k-fair.
    pub fn least_k(&self) -> Option<u32> {
        self.fairness.as_ref()?.k()
    }

    /// Whether the draft has bags, all of them fair.
    pub fn has_fair_bags(&self) -> bool {
        !self.bag_fairness.is_empty() && self.bag_fairness.iter().all(|bag| bag.k().is_some())
    }

    /// Whether some finite construction gives the DFA's whole language.
    pub fn has_finite_automaton(&self) -> bool {
        self.least_k().is_some() || self.has_fair_bags()
    }
}

/// A trimmed DFA with the diamond property over a distributed alphabet.
#[derive(Clone, Debug)]
pub struct Specification {
    draft: Arc<Draft>,
    analysis: Arc<Analysis>,
    alphabet: Alphabet,
    dfa: Dfa,
}

impl Specification {
    /// Checks `draft`. On failure the analysis holds the faults or the broken diamond.
    pub fn new(draft: impl Into<Arc<Draft>>) -> Result<Self, Arc<Analysis>> {
        let draft = draft.into();
        let analysis = Arc::new(Analysis::of(&draft));
        Self::from_analysis(draft, analysis.clone()).ok_or(analysis)
    }

    /// The same when the checks have run elsewhere. `analysis` must be that of `draft`.
    #[doc(hidden)]
    pub fn from_analysis(draft: Arc<Draft>, analysis: Arc<Analysis>) -> Option<Self> {
        // Fairness is checked only once there is no fault and no broken diamond.
        analysis.fairness.as_ref()?;
        let mut useful = vec![true; draft.states.len()];
        for state in &analysis.useless {
            useful[state.index()] = false;
        }
        let dfa = Dfa::new(&draft, draft.initial?, &useful);
        Some(Self { alphabet: Alphabet::new(&draft), dfa, draft, analysis })
    }

    /// The draft, which has the names.
    pub fn draft(&self) -> &Draft {
        &self.draft
    }

    /// What the checks found.
    pub fn analysis(&self) -> &Analysis {
        &self.analysis
    }

    /// The distributed alphabet.
    #[inline]
    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    /// The trimmed DFA.
    #[inline]
    pub fn dfa(&self) -> &Dfa {
        &self.dfa
    }

    /// A grouping into fair bags, if the search finds one.
    pub fn suggest_bags(&self) -> Option<Vec<Bag>> {
        suggest_bags(&self.dfa, &self.alphabet)
    }
}

fn bag_fairness(dfa: &Dfa, alphabet: &Alphabet, tree: &BagTree) -> Vec<Fairness> {
    tree.nodes().iter().map(|node| fairness(dfa, alphabet, node.members)).collect()
}

fn suggest_bags(dfa: &Dfa, alphabet: &Alphabet) -> Option<Vec<Bag>> {
    bags::suggest(alphabet, |members| fairness(dfa, alphabet, members).k().is_some())
}
