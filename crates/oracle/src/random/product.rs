//! The product of a random asynchronous automaton, which has the diamond property by construction.

use std::collections::BTreeMap;

use fastrand::Rng;
use foata_core::{Alphabet, Draft, Letter, State, Transition};

use super::{ACCEPTING_ODDS, one_in};

/// One row of a δ_a in this many is blocked.
const BLOCKED_ODDS: u8 = 6;

/// What one process holds.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Local {
    state: u8,
    /// How many of its group's letters it has taken since it last met the next of the group.
    lead: u8,
}

/// An asynchronous automaton whose δ_a are drawn as they are needed.
struct RandomAutomaton<'a> {
    alphabet: Alphabet,
    groups: &'a [Vec<usize>],
    /// The number of local states of each process.
    sizes: Vec<u8>,
    /// The greatest lead that each process may have.
    patience: Vec<u8>,
    /// From a letter and its participants' states to their next ones; `None` if it is blocked.
    deltas: BTreeMap<(Letter, Vec<u8>), Option<Vec<u8>>>,
}

/// Adds the product of a random asynchronous automaton to `draft`. Within each of the `groups`, a
/// process can only take so many of the group's letters without the next one, which makes it fair.
pub(super) fn product(rng: &mut Rng, mut draft: Draft, groups: &[Vec<usize>]) -> Draft {
    let alphabet = Alphabet::new(&draft);
    let sizes = alphabet.processes().map(|_| rng.u8(1..3)).collect();
    let patience = alphabet.processes().map(|_| rng.u8(1..3)).collect();
    let initial = vec![Local::default(); alphabet.process_count()];
    let mut automaton =
        RandomAutomaton { alphabet, groups, sizes, patience, deltas: BTreeMap::new() };

    let mut found = vec![initial.clone()];
    let mut ids = BTreeMap::from([(initial, State::new(0))]);
    while let Some(global) = found.get(draft.states.len()).cloned() {
        let name = format!("s{}", draft.states.len());
        let from = draft.add_state(name, one_in(rng, ACCEPTING_ODDS));
        for letter in automaton.alphabet.letters() {
            let Some(next) = automaton.step(rng, &global, letter) else { continue };
            if !ids.contains_key(&next) {
                ids.insert(next.clone(), State::new(found.len()));
                found.push(next.clone());
            }
            draft.transitions.push(Transition { from, letter: Some(letter), to: ids[&next] });
        }
    }
    Draft { initial: Some(State::new(0)), ..draft }
}

impl RandomAutomaton<'_> {
    /// The next global state, unless `letter` is blocked or takes a process too far ahead.
    fn step(&mut self, rng: &mut Rng, global: &[Local], letter: Letter) -> Option<Vec<Local>> {
        let loc: Vec<usize> = self.alphabet.loc(letter).iter().map(|p| p.index()).collect();
        let sources = loc.iter().map(|&process| global[process].state).collect();
        let row = self.deltas.entry((letter, sources));
        let targets = row.or_insert_with(|| random_targets(rng, &loc, &self.sizes)).as_ref()?;

        let mut next = global.to_vec();
        for (&process, &target) in loc.iter().zip(targets) {
            next[process].state = target;
        }
        for group in self.groups {
            if loc.iter().all(|process| group.contains(process)) {
                update_leads(&mut next, group, &loc);
            }
        }
        let is_patient = next.iter().zip(&self.patience).all(|(local, &most)| local.lead <= most);
        is_patient.then_some(next)
    }
}

fn random_targets(rng: &mut Rng, loc: &[usize], sizes: &[u8]) -> Option<Vec<u8>> {
    if one_in(rng, BLOCKED_ODDS) {
        return None;
    }
    Some(loc.iter().map(|&process| rng.u8(..sizes[process])).collect())
}

/// Counts a letter of `group` that the processes `loc` take.
fn update_leads(global: &mut [Local], group: &[usize], loc: &[usize]) {
    for (at, &process) in group.iter().enumerate() {
        if !loc.contains(&process) {
            continue;
        }
        let next_of_group = group[(at + 1) % group.len()];
        if loc.contains(&next_of_group) {
            global[process].lead = 0;
        } else {
            global[process].lead += 1;
        }
    }
}
