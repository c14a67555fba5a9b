//! The checks that turn a [`Draft`] into a [`Specification`]. Every failure has a witness.

mod diamond;
mod fairness;

use std::sync::Arc;

use serde::{Deserialize, Serialize};

pub use diamond::{BrokenDiamond, Separation};
pub use fairness::{Fairness, SitOut};

use crate::specification::bags::{self, BagFault, BagTree};
use crate::specification::dfa::Rows;
use crate::{Alphabet, Bag, Dfa, Draft, Letter, State};

/// A reason why a draft is not a DFA over a distributed alphabet.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Fault {
    /// It is past one of the [`limits`](crate::limits); [`Draft::within_limits`] says which.
    TooLarge,
    /// No state is initial.
    NoInitialState,
    /// There is no process.
    NoProcess,
    /// No process takes part in these letters.
    Unassigned(Vec<Letter>),
    /// An arrow reads nothing.
    Epsilon {
        /// Its source.
        from: State,
        /// Its target.
        to: State,
    },
    /// Two arrows leave one state with one letter.
    Nondeterministic {
        /// Their source.
        from: State,
        /// Their letter.
        letter: Letter,
        /// Their targets.
        to: [State; 2],
    },
}

/// Everything that the checks found, as plain data.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Analysis {
    /// One fault of each kind that occurs. The diamond and fairness are checked only without any.
    pub faults: Vec<Fault>,
    /// The states that are not both reachable and co-reachable, in order.
    pub useless: Vec<State>,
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
        if !analysis.faults.is_empty() {
            return analysis;
        }
        let dfa = Dfa::new(draft, initial, &useful);
        analysis.broken_diamond = diamond::find(draft, &dfa, &alphabet);
        if analysis.broken_diamond.is_some() {
            return analysis;
        }
        analysis.fairness = Some(fairness::of(&dfa, &alphabet, alphabet.processes().collect()));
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
        analysis.fairness.as_ref()?;
        let mut useful = vec![true; draft.states.len()];
        analysis.useless.iter().for_each(|state| useful[state.index()] = false);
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
    tree.nodes().iter().map(|node| fairness::of(dfa, alphabet, node.members)).collect()
}

fn suggest_bags(dfa: &Dfa, alphabet: &Alphabet) -> Option<Vec<Bag>> {
    bags::suggest(alphabet, |members| fairness::of(dfa, alphabet, members).k().is_some())
}

fn faults(draft: &Draft, alphabet: &Alphabet) -> Vec<Fault> {
    let unassigned: Vec<Letter> =
        alphabet.letters().filter(|&letter| alphabet.participants(letter).is_empty()).collect();
    let distribution = if unassigned.is_empty() {
        draft.processes.is_empty().then_some(Fault::NoProcess)
    } else {
        Some(Fault::Unassigned(unassigned))
    };
    let epsilon = draft.transitions.iter().find(|t| t.letter.is_none());
    let found = [
        draft.initial.is_none().then_some(Fault::NoInitialState),
        epsilon.map(|t| Fault::Epsilon { from: t.from, to: t.to }),
        nondeterminism(draft),
        distribution,
    ];
    found.into_iter().flatten().collect()
}

fn nondeterminism(draft: &Draft) -> Option<Fault> {
    let arrows = draft.transitions.iter().filter_map(|t| Some((t.from.index(), (t.letter?, t.to))));
    let rows = Rows::new(draft.states.len(), arrows);
    let mut seen: Vec<Option<(State, State)>> = vec![None; draft.letters.len()];
    for from in State::all(draft.states.len()) {
        for &(letter, to) in rows.get(from.index()) {
            if let Some((source, first)) = seen[letter.index()].replace((from, to))
                && source == from
                && first != to
            {
                return Some(Fault::Nondeterministic { from, letter, to: [first, to] });
            }
        }
    }
    None
}

/// Marks the states that are reachable and co-reachable. O(|δ|).
pub(crate) fn useful_states(draft: &Draft, initial: State) -> Vec<bool> {
    let count = draft.states.len();
    let closure = |edges: Rows<State>, mut stack: Vec<State>| {
        let mut seen = vec![false; count];
        stack.iter().for_each(|state| seen[state.index()] = true);
        while let Some(state) = stack.pop() {
            let unseen = |next: &&State| !std::mem::replace(&mut seen[next.index()], true);
            stack.extend(edges.get(state.index()).iter().filter(unseen));
        }
        seen
    };
    let arrows = draft.transitions.iter();
    let accepting = State::all(count).filter(|s| draft.states[s.index()].accepting).collect();
    let forward = Rows::new(count, arrows.clone().map(|t| (t.from.index(), t.to)));
    let backward = Rows::new(count, arrows.map(|t| (t.to.index(), t.from)));
    let (reachable, coreachable) = (closure(forward, vec![initial]), closure(backward, accepting));
    reachable.iter().zip(coreachable).map(|(&a, b)| a && b).collect()
}
