//! The DFA without the letters of one process, and the heaviest paths in it.

use crate::{Alphabet, Dfa, Letter, Process, ProcessSet, State};

/// What a letter means for how long one process of a bag sits out.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum LetterKind {
    /// The process takes part in it, so no path uses it.
    Avoided,
    /// It involves a process outside the bag, and weighs 0.
    Free,
    /// It is a letter of the bag, and weighs 1.
    Counted,
}

#[derive(Clone, Copy)]
pub(super) struct Arrow {
    pub from: State,
    pub letter: Letter,
    pub to: State,
}

/// The DFA without the letters of one process.
pub(super) struct Avoiding<'a> {
    pub dfa: &'a Dfa,
    pub process: Process,
    kinds: Vec<LetterKind>,
}

impl<'a> Avoiding<'a> {
    pub(super) fn new(
        dfa: &'a Dfa,
        alphabet: &Alphabet,
        members: ProcessSet,
        process: Process,
    ) -> Self {
        let kinds = alphabet.letters().map(|letter| {
            let loc = alphabet.loc(letter);
            if loc.contains(process) {
                LetterKind::Avoided
            } else if members.covers(loc) {
                LetterKind::Counted
            } else {
                LetterKind::Free
            }
        });
        Self { dfa, process, kinds: kinds.collect() }
    }

    #[inline]
    pub(super) fn kind(&self, letter: Letter) -> LetterKind {
        self.kinds[letter.index()]
    }

    pub(super) fn has_counted_letter(&self) -> bool {
        self.kinds.contains(&LetterKind::Counted)
    }

    /// The arrows of weight 1 out of `from`.
    pub(super) fn counted_arrows(&self, from: State) -> impl Iterator<Item = Arrow> + '_ {
        let arrows = self.dfa.arrows(from).iter();
        arrows
            .filter(|&&(letter, _)| self.kind(letter) == LetterKind::Counted)
            .map(move |&(letter, to)| Arrow { from, letter, to })
    }

    /// For each state, the weight of the heaviest path from it; or else an arrow of weight 1 that
    /// lies on a cycle.
    ///
    /// Tarjan's algorithm (1972) completes each strongly connected component after all those that
    /// it leads to, so their weights are known by then. O(|Q| + |δ|).
    pub(super) fn heaviest_weights(&self) -> Result<Vec<u32>, Arrow> {
        let count = self.dfa.state_count();
        let mut search = ComponentSearch {
            graph: self,
            heaviest: vec![0; count],
            low: vec![UNSEEN; count],
            open: Vec::new(),
            calls: Vec::new(),
        };
        for root in State::all(count) {
            if search.low[root.index()] == UNSEEN {
                search.run_from(root)?;
            }
        }
        Ok(search.heaviest)
    }
}

/// The `low` of a state that has not been entered. Heights start at 1.
const UNSEEN: u32 = 0;
/// The `low` of a state whose component is complete.
const DONE: u32 = u32::MAX;

/// The working memory of Tarjan's algorithm.
struct ComponentSearch<'a> {
    graph: &'a Avoiding<'a>,
    heaviest: Vec<u32>,
    /// A state's height on `open` when it was pushed, lowered to the least that it reaches.
    low: Vec<u32>,
    /// The states entered whose components are not complete.
    open: Vec<State>,
    /// The recursion, which may be a million states deep and so cannot use the call stack.
    calls: Vec<Call>,
}

struct Call {
    state: State,
    height: u32,
    /// The index of the state's next arrow to look at.
    next_arrow: usize,
}

impl ComponentSearch<'_> {
    fn run_from(&mut self, root: State) -> Result<(), Arrow> {
        self.enter(root);
        while let Some(call) = self.calls.pop() {
            self.resume(call)?;
        }
        Ok(())
    }

    /// Goes on through a state's arrows, until they end or one leads to an unseen state.
    #[inline]
    fn resume(&mut self, call: Call) -> Result<(), Arrow> {
        let from = call.state;
        let arrows = self.graph.dfa.arrows(from);
        let mut next_arrow = call.next_arrow;
        while let Some(&(letter, to)) = arrows.get(next_arrow) {
            match (self.graph.kind(letter), self.low[to.index()]) {
                (LetterKind::Avoided, _) => {}
                (_, UNSEEN) => {
                    // Look at this arrow again once its target has been searched.
                    self.calls.push(Call { next_arrow, ..call });
                    self.enter(to);
                    return Ok(());
                }
                (kind, DONE) => {
                    let weight = u32::from(kind == LetterKind::Counted) + self.heaviest[to.index()];
                    self.heaviest[from.index()] = self.heaviest[from.index()].max(weight);
                }
                (LetterKind::Free, reach) => {
                    self.low[from.index()] = self.low[from.index()].min(reach);
                }
                (LetterKind::Counted, _) => return Err(Arrow { from, letter, to }),
            }
            next_arrow += 1;
        }
        if self.low[from.index()] == call.height {
            self.complete_component(call.height);
        }
        Ok(())
    }

    #[inline]
    fn enter(&mut self, state: State) {
        self.open.push(state);
        let height = self.open.len() as u32;
        self.low[state.index()] = height;
        self.calls.push(Call { state, height, next_arrow: 0 });
    }

    /// The open states from `height` up are a component. Its arrows are all free, so its states
    /// share the heaviest path of any of them.
    #[inline]
    fn complete_component(&mut self, height: u32) {
        let start = height as usize - 1;
        let weights = self.open[start..].iter().map(|member| self.heaviest[member.index()]);
        let weight = weights.max().unwrap_or(0);
        for member in self.open.drain(start..) {
            self.heaviest[member.index()] = weight;
            self.low[member.index()] = DONE;
        }
    }
}
