//! The `infinite`, `counter` and `finite` constructions on plain sets and vectors.

use std::collections::{BTreeSet, HashSet, VecDeque};

use foata_core::{Automaton, Construction, Cut, Letter, LocalState, Process, State};

use crate::{Events, Order, Steps};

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

fn flatten(steps: &[BTreeSet<Letter>]) -> Vec<Letter> {
    steps.iter().flatten().copied().collect()
}

/// Takes its specification and options from an automaton, and nothing else.
pub struct Naive<'a>(pub &'a Automaton);

impl Naive<'_> {
    fn k(&self) -> usize {
        self.0.k(Process::new(0)).unwrap_or(1) as usize
    }

    fn wrap(&self, count: usize) -> usize {
        if self.0.options().construction == Construction::Finite {
            count % (2 * self.k())
        } else {
            count
        }
    }

    pub fn initial(&self) -> Vec<NaiveState> {
        let local = NaiveState { state: self.0.dfa().initial(), counter: 0, suffix: Vec::new() };
        vec![local; self.0.alphabet().process_count()]
    }

    /// What `process` must hold after `word`: the cut of its view, from the definitions.
    pub fn by_definition(&self, word: &[Letter], process: Process) -> NaiveState {
        let order = Order::new(self.0.alphabet(), word);
        let suffix = order.foata(&order.view(process, &order.all()));
        self.cut(NaiveState { state: self.0.dfa().initial(), counter: 0, suffix })
    }

    fn synchronise(&self, locals: &[&NaiveState]) -> NaiveState {
        let length = |local: &NaiveState| flatten(&local.suffix).len() as i64;
        let reading = |local: &NaiveState| local.counter as i64 + length(local);
        let k = self.k() as i64;
        let true_counter = |local: &NaiveState| {
            let ahead = reading(local) - reading(locals[0]);
            let finite = self.0.options().construction == Construction::Finite;
            (if finite { (ahead + k).rem_euclid(2 * k) - k } else { ahead }) - length(local)
        };
        let leader =
            locals.iter().max_by_key(|local| true_counter(local)).expect("a letter has a process");
        let mut suffix = Steps::new();
        for local in locals {
            let (mut own, mut lag) =
                (local.suffix.clone(), true_counter(leader) - true_counter(local));
            while lag > 0 {
                lag -= own.remove(0).len() as i64;
            }
            assert_eq!(lag, 0, "a lag is whole steps");
            suffix.resize(suffix.len().max(own.len()), BTreeSet::new());
            suffix.iter_mut().zip(own).for_each(|(step, own)| step.extend(own));
        }
        NaiveState { suffix, ..(*leader).clone() }
    }

    /// The state after the suffix; `None` if it is dead, or breaks the restriction.
    fn read(&self, local: &NaiveState) -> Option<State> {
        let word = flatten(&local.suffix);
        let state = self.0.dfa().read(local.state, word.iter().copied())?;
        let fair = self.0.restriction().is_none()
            || Order::new(self.0.alphabet(), &word).is_fair(self.k());
        fair.then_some(state)
    }

    fn cut(&self, mut local: NaiveState) -> NaiveState {
        let (options, restricted) = (self.0.options(), self.0.restriction().is_some());
        let mut known: Option<Events> = (options.cut == Cut::Eager || restricted).then(|| {
            let order = Order::new(self.0.alphabet(), &flatten(&local.suffix));
            let once = order.known_to_all(&order.all());
            if restricted { order.known_to_all(&once) } else { once }
        });
        let mut gone = 0;
        while options.construction != Construction::Infinite && local.suffix.len() > 1 {
            let size = local.suffix[0].len();
            let enough =
                options.cut == Cut::Eager || flatten(&local.suffix[1..]).len() + 2 >= 2 * self.k();
            if !enough
                || known
                    .as_mut()
                    .is_some_and(|known| !(gone..gone + size).all(|e| known.contains(&e)))
            {
                break;
            }
            local.state =
                self.0.dfa().read(local.state, local.suffix.remove(0)).expect("a view is alive");
            local.counter = self.wrap(local.counter + size);
            gone += size;
        }
        local
    }

    /// The next global state, unless `letter` is blocked.
    pub fn step(&self, global: &[NaiveState], letter: Letter) -> Option<Vec<NaiveState>> {
        let participants = self.0.alphabet().participants(letter);
        let mut joint =
            self.synchronise(&participants.iter().map(|p| &global[p.index()]).collect::<Vec<_>>());
        joint.suffix.push(BTreeSet::from([letter]));
        self.read(&joint)?;
        let (joint, mut next) = (self.cut(joint), global.to_vec());
        participants.iter().for_each(|process| next[process.index()] = joint.clone());
        Some(next)
    }

    pub fn accepts(&self, word: &[Letter]) -> bool {
        let end =
            word.iter().try_fold(self.initial(), |global, &letter| self.step(&global, letter));
        let state =
            end.and_then(|global| self.read(&self.synchronise(&global.iter().collect::<Vec<_>>())));
        state.is_some_and(|state| self.0.dfa().is_accepting(state))
    }

    /// The numbers of reachable global states and of transitions.
    pub fn explore(&self) -> (usize, usize) {
        let (mut seen, mut queue) =
            (HashSet::from([self.initial()]), VecDeque::from([self.initial()]));
        let mut transitions = 0;
        while let Some(global) = queue.pop_front() {
            for next in self.0.alphabet().letters().filter_map(|letter| self.step(&global, letter))
            {
                transitions += 1;
                if seen.insert(next.clone()) {
                    queue.push_back(next);
                }
            }
        }
        (seen.len(), transitions)
    }
}
