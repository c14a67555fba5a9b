//! The least k for which a DFA, or its projection on a bag, is k-fair.
//!
//! k − 1 is the weight of the heaviest path that avoids some process, where a letter of the bag
//! weighs 1 and any other 0. One pass over the strongly connected components per process finds it
//! (Tarjan, 1972), so the whole check is O(|P| · |δ|).

use serde::{Deserialize, Serialize};

use crate::{Alphabet, Dfa, Letter, Process, ProcessSet, State, Walk};

/// A path of the DFA in which a process takes no part.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SitOut {
    /// The process.
    pub process: Process,
    /// A shortest word from the initial state to the start of the path.
    pub approach: Vec<Letter>,
    /// The path.
    pub walk: Walk,
}

/// Whether a bound on fairness exists.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Fairness {
    /// It does.
    Fair {
        /// The least one.
        k: u32,
        /// Why k − 1 will not do: a process that sits out that many letters. `None` for k = 1.
        longest: Option<SitOut>,
    },
    /// It does not: this loop starves a process.
    Unfair(SitOut),
}

impl Fairness {
    /// The least k, if there is one.
    pub fn k(&self) -> Option<u32> {
        match self {
            Self::Fair { k, .. } => Some(*k),
            Self::Unfair(_) => None,
        }
    }
}

/// The fairness, towards `members`, of the letters that only they take part in.
pub(super) fn of(dfa: &Dfa, alphabet: &Alphabet, members: ProcessSet) -> Fairness {
    let mut worst: Option<(u32, Avoiding)> = None;
    for process in members.iter() {
        let weights: Vec<Option<u32>> = (alphabet.letters().map(|letter| alphabet.loc(letter)))
            .map(|loc| (!loc.contains(process)).then(|| members.covers(loc).into()))
            .collect();
        if !weights.contains(&Some(1)) {
            continue;
        }
        let mut graph = Avoiding { dfa, process, weights, heaviest: Vec::new() };
        if let Err(arrow) = graph.weigh() {
            return Fairness::Unfair(graph.starving_loop(arrow));
        }
        let weight = graph.heaviest.iter().copied().max().unwrap_or(0);
        if weight > worst.as_ref().map_or(0, |worst| worst.0) {
            worst = Some((weight, graph));
        }
    }
    match worst {
        Some((weight, graph)) => {
            Fairness::Fair { k: weight + 1, longest: Some(graph.heaviest_path(weight)) }
        }
        None => Fairness::Fair { k: 1, longest: None },
    }
}

/// The DFA without the letters of one process.
struct Avoiding<'a> {
    dfa: &'a Dfa,
    process: Process,
    /// Each letter's weight, or `None` if the process takes part in it.
    weights: Vec<Option<u32>>,
    /// For each state, the weight of the heaviest path from it.
    heaviest: Vec<u32>,
}

impl Avoiding<'_> {
    fn arrows(&self, state: State) -> impl Iterator<Item = (Letter, u32, State)> + '_ {
        let arrows = self.dfa.arrows(state).iter();
        arrows.filter_map(|&(letter, to)| Some((letter, self.weights[letter.index()]?, to)))
    }

    /// Fills `heaviest`, or returns an arrow of weight 1 that lies on a cycle.
    fn weigh(&mut self) -> Result<(), (State, Letter, State)> {
        const UNSEEN: u32 = 0;
        const DONE: u32 = u32::MAX;
        let count = self.dfa.state_count();
        let mut heaviest = vec![0; count];
        // A state's height on `open` when it was pushed, lowered to the least that it reaches.
        let mut low = vec![UNSEEN; count];
        let mut open: Vec<State> = Vec::new();
        let mut calls: Vec<(State, u32, usize)> = Vec::new();
        for root in State::all(count) {
            let mut entering = (low[root.index()] == UNSEEN).then_some(root);
            loop {
                if let Some(state) = entering.take() {
                    open.push(state);
                    low[state.index()] = open.len() as u32;
                    calls.push((state, open.len() as u32, 0));
                }
                let Some((state, height, next)) = calls.last_mut() else { break };
                let (state, at) = (*state, state.index());
                let Some(&(letter, to)) = self.dfa.arrows(state).get(*next) else {
                    if low[at] == *height {
                        let component = &open[*height as usize - 1..];
                        let best = component.iter().map(|s| heaviest[s.index()]).max().unwrap_or(0);
                        for member in open.drain(*height as usize - 1..) {
                            (heaviest[member.index()], low[member.index()]) = (best, DONE);
                        }
                    }
                    calls.pop();
                    continue;
                };
                match (self.weights[letter.index()], low[to.index()]) {
                    (None, _) => {}
                    (Some(_), UNSEEN) => {
                        // Look at this arrow again once its target has been searched.
                        entering = Some(to);
                        continue;
                    }
                    (Some(weight), DONE) => {
                        heaviest[at] = heaviest[at].max(weight + heaviest[to.index()]);
                    }
                    (Some(0), reach) => low[at] = low[at].min(reach),
                    (Some(_), _) => return Err((state, letter, to)),
                }
                *next += 1;
            }
        }
        self.heaviest = heaviest;
        Ok(())
    }

    fn sit_out(&self, start: State, word: Vec<Letter>) -> SitOut {
        let walk = self.dfa.walk(start, word);
        SitOut { process: self.process, approach: self.dfa.word_to(start), walk }
    }

    /// The shortest loop through `arrow`, told from its state that comes first. A loop at the
    /// initial state is easier to follow, so a few arrows from there are tried before it.
    fn starving_loop(&self, arrow: (State, Letter, State)) -> SitOut {
        const TRIES: usize = 4;
        let (initial, avoids) =
            (self.dfa.initial(), |letter: Letter| self.weights[letter.index()].is_some());
        let early = self
            .arrows(initial)
            .filter(|arrow| arrow.1 == 1)
            .map(|(letter, _, to)| (initial, letter, to));
        let closed = early.take(TRIES).chain([arrow]).find_map(|(from, letter, to)| {
            Some((self.dfa.shortest_word(to, avoids, |at| at == from)?, letter, to))
        });
        let (mut word, letter, to) = closed.unwrap_or((Vec::new(), arrow.1, arrow.2));
        word.push(letter);
        let states = self.dfa.walk(to, word.iter().copied()).states;
        let first = (0..word.len()).min_by_key(|&at| states[at]).unwrap_or(0);
        word.rotate_left(first);
        self.sit_out(states[first], word)
    }

    fn heaviest_path(&self, weight: u32) -> SitOut {
        let gain = |state: State, left: u32| {
            self.arrows(state).find(|&(_, w, to)| w == 1 && self.heaviest[to.index()] + 1 == left)
        };
        let mut states = State::all(self.dfa.state_count());
        let start = states.find(|&state| gain(state, weight).is_some()).unwrap_or_default();
        let (mut state, mut word) = (start, Vec::new());
        for left in (1..=weight).rev() {
            let free = |letter: Letter| self.weights[letter.index()] == Some(0);
            let detour = self.dfa.shortest_word(state, free, |at| gain(at, left).is_some());
            let detour = detour.unwrap_or_default();
            let before = self.dfa.read(state, detour.iter().copied());
            let Some((letter, _, to)) = before.and_then(|at| gain(at, left)) else { break };
            word.extend(detour.into_iter().chain([letter]));
            state = to;
        }
        self.sit_out(start, word)
    }
}
