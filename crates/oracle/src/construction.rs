//! The `infinite`, `counter` and `finite` constructions on plain sets and vectors.

use std::collections::{BTreeSet, HashSet, VecDeque};

use foata_core::{
    Alphabet, Automaton, Construction, Cut, Dfa, Letter, LocalState, Options, Process, State,
};

use crate::{Events, Order, Steps};

/// A local state.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct NaiveState {
    pub state: State,
    pub counter: usize,
    pub suffix: Steps,
}

impl From<&LocalState> for NaiveState {
    fn from(local: &LocalState) -> Self {
        let suffix = local.suffix.steps().map(|step| step.letters().collect()).collect();
        Self { state: local.state, counter: local.counter as usize, suffix }
    }
}

impl NaiveState {
    /// The number of letters in the suffix.
    fn length(&self) -> i64 {
        flatten(&self.suffix).len() as i64
    }

    /// The length of the whole view, as far as the counter tells it.
    fn reading(&self) -> i64 {
        self.counter as i64 + self.length()
    }
}

fn flatten(steps: &[BTreeSet<Letter>]) -> Vec<Letter> {
    steps.iter().flatten().copied().collect()
}

/// Takes its specification and options from an automaton, and nothing else.
pub struct Naive<'a>(pub &'a Automaton);

impl Naive<'_> {
    fn automaton(&self) -> &Automaton {
        let Self(automaton) = self;
        automaton
    }

    fn alphabet(&self) -> &Alphabet {
        self.automaton().alphabet()
    }

    fn dfa(&self) -> &Dfa {
        self.automaton().dfa()
    }

    fn options(&self) -> Options {
        self.automaton().options()
    }

    fn k(&self) -> usize {
        self.automaton().k(Process::new(0)).unwrap_or(1) as usize
    }

    fn is_restricted(&self) -> bool {
        self.automaton().restriction().is_some()
    }

    /// Whether counters are kept modulo 2k.
    fn is_finite(&self) -> bool {
        self.options().construction == Construction::Finite
    }

    /// The initial global state.
    pub fn initial(&self) -> Vec<NaiveState> {
        let local = NaiveState { state: self.dfa().initial(), counter: 0, suffix: Vec::new() };
        vec![local; self.alphabet().process_count()]
    }

    /// What `process` must hold after `word`: the cut of its view, from the definitions.
    pub fn by_definition(&self, word: &[Letter], process: Process) -> NaiveState {
        let order = Order::new(self.alphabet(), word);
        let suffix = order.foata(&order.view(process, &order.all()));
        self.cut(NaiveState { state: self.dfa().initial(), counter: 0, suffix })
    }

    /// How many letters `local` has cut, but for a constant that depends only on `origin`.
    fn true_counter(&self, local: &NaiveState, origin: &NaiveState) -> i64 {
        let mut ahead = local.reading() - origin.reading();
        if self.is_finite() {
            let k = self.k() as i64;
            ahead = (ahead + k).rem_euclid(2 * k) - k;
        }
        ahead - local.length()
    }

    /// Aligns the suffixes with that of the process that has cut most, and unites their steps.
    fn synchronise(&self, locals: &[&NaiveState]) -> NaiveState {
        let true_counter = |local: &NaiveState| self.true_counter(local, locals[0]);
        let leader =
            locals.iter().max_by_key(|local| true_counter(local)).expect("a letter has a process");
        let mut suffix = Steps::new();
        for local in locals {
            let mut own = local.suffix.clone();
            let mut lag = true_counter(leader) - true_counter(local);
            while lag > 0 {
                lag -= own.remove(0).len() as i64;
            }
            assert_eq!(lag, 0, "a lag is whole steps");
            suffix.resize(suffix.len().max(own.len()), BTreeSet::new());
            for (step, own_step) in suffix.iter_mut().zip(own) {
                step.extend(own_step);
            }
        }
        NaiveState { suffix, ..(*leader).clone() }
    }

    /// The state after the suffix; `None` if it is dead, or breaks the restriction.
    fn read(&self, local: &NaiveState) -> Option<State> {
        let word = flatten(&local.suffix);
        let state = self.dfa().read(local.state, word.iter().copied())?;
        if self.is_restricted() && !Order::new(self.alphabet(), &word).is_fair(self.k()) {
            return None;
        }
        Some(state)
    }

    /// The events of `suffix` that are well enough known to be cut; `None` if the cut goes by
    /// length alone.
    fn known_events(&self, suffix: &Steps) -> Option<Events> {
        if self.options().cut != Cut::Eager && !self.is_restricted() {
            return None;
        }
        let order = Order::new(self.alphabet(), &flatten(suffix));
        let known = order.known_to_all(&order.all());
        if self.is_restricted() { Some(order.known_to_all(&known)) } else { Some(known) }
    }

    /// Moves steps from the front of the suffix into the state, for as long as they may go.
    fn cut(&self, mut local: NaiveState) -> NaiveState {
        let Options { construction, cut, .. } = self.options();
        let known = self.known_events(&local.suffix);
        let mut gone = 0;
        while construction != Construction::Infinite && local.suffix.len() > 1 {
            let size = local.suffix[0].len();
            if cut != Cut::Eager && flatten(&local.suffix[1..]).len() < 2 * self.k() - 2 {
                break;
            }
            if let Some(known) = &known
                && !(gone..gone + size).all(|event| known.contains(&event))
            {
                break;
            }
            let step = local.suffix.remove(0);
            local.state = self.dfa().read(local.state, step).expect("a view is alive");
            local.counter += size;
            if self.is_finite() {
                local.counter %= 2 * self.k();
            }
            gone += size;
        }
        local
    }

    /// The next global state, unless `letter` is blocked.
    pub fn step(&self, global: &[NaiveState], letter: Letter) -> Option<Vec<NaiveState>> {
        let participants = self.alphabet().participants(letter);
        let locals: Vec<&NaiveState> = participants.iter().map(|p| &global[p.index()]).collect();
        let mut joint = self.synchronise(&locals);
        joint.suffix.push(BTreeSet::from([letter]));
        self.read(&joint)?;
        let joint = self.cut(joint);
        let mut next = global.to_vec();
        for process in participants {
            next[process.index()] = joint.clone();
        }
        Some(next)
    }

    /// Whether the run on `word` ends, with all processes synchronised, in an accepting state.
    pub fn accepts(&self, word: &[Letter]) -> bool {
        let mut global = self.initial();
        for &letter in word {
            let Some(next) = self.step(&global, letter) else { return false };
            global = next;
        }
        let everyone: Vec<&NaiveState> = global.iter().collect();
        let end = self.read(&self.synchronise(&everyone));
        end.is_some_and(|state| self.dfa().is_accepting(state))
    }

    /// The numbers of reachable global states and of transitions.
    pub fn explore(&self) -> (usize, usize) {
        let mut seen = HashSet::from([self.initial()]);
        let mut queue = VecDeque::from([self.initial()]);
        let mut transitions = 0;
        while let Some(global) = queue.pop_front() {
            for letter in self.alphabet().letters() {
                let Some(next) = self.step(&global, letter) else { continue };
                transitions += 1;
                if seen.insert(next.clone()) {
                    queue.push_back(next);
                }
            }
        }
        (seen.len(), transitions)
    }
}
