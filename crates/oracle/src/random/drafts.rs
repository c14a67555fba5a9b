//! Random alphabets, automata and specifications.

use fastrand::Rng;
use foata_core::{Bag, Draft, DraftProcess, Letter, Process, Specification, State, Transition};

use super::product::product;
use super::{ACCEPTING_ODDS, one_in};

/// One process in this many joins a letter that it need not join.
const JOINING_ODDS: u8 = 4;
/// One bag in this many starts a tree of its own.
const NEW_TREE_ODDS: u8 = 6;
/// One arrow in this many is missing from a deterministic automaton.
const MISSING_ARROW_ODDS: u8 = 5;

/// A draft without states, where letter `i` belongs to the processes `locs[i]`.
pub fn alphabet(processes: usize, locs: &[Vec<usize>]) -> Draft {
    let names = (0..locs.len()).map(|letter| format!("a{letter}"));
    let mut draft = Draft { letters: names.collect(), ..Draft::default() };
    for process in 0..processes {
        let own = Letter::all(locs.len()).filter(|letter| locs[letter.index()].contains(&process));
        draft.processes.push(DraftProcess { name: format!("p{process}"), letters: own.collect() });
    }
    draft
}

/// One of `processes`, and each of the others by chance.
fn some_of(rng: &mut Rng, processes: &[usize]) -> Vec<usize> {
    let certain = processes[rng.usize(..processes.len())];
    let mut chosen = Vec::new();
    for &process in processes {
        if process == certain || one_in(rng, JOINING_ODDS) {
            chosen.push(process);
        }
    }
    chosen
}

/// Letters for a group: one for each neighbouring pair round a ring, and a few more.
fn ring(rng: &mut Rng, group: &[usize]) -> Vec<Vec<usize>> {
    let mut locs: Vec<Vec<usize>> = group.windows(2).map(<[usize]>::to_vec).collect();
    if let [first, _, .., last] = *group {
        locs.push(vec![last, first]);
    }
    for _ in 0..rng.usize(1..3) {
        locs.push(some_of(rng, group));
    }
    locs
}

fn checked(draft: Draft) -> Specification {
    Specification::new(draft).expect("a product has the diamond property")
}

/// A fair specification of up to `most` processes.
pub fn fair(rng: &mut Rng, most: usize) -> Specification {
    let everyone: Vec<usize> = (0..rng.usize(2..=most)).collect();
    let draft = alphabet(everyone.len(), &ring(rng, &everyone));
    checked(product(rng, draft, &[everyone]))
}

/// A specification over any small alphabet, and seldom fair.
pub fn any(rng: &mut Rng) -> Specification {
    let everyone: Vec<usize> = (0..rng.usize(2..5)).collect();
    let mut locs = Vec::new();
    for _ in 0..rng.usize(1..4) {
        locs.push(some_of(rng, &everyone));
    }
    // Either way, every process gets a letter.
    if rng.bool() {
        locs.extend(ring(rng, &everyone));
    } else {
        locs.push(everyone.clone());
    }
    checked(product(rng, alphabet(everyone.len(), &locs), &[]))
}

/// An alphabet of three to five processes that meet in pairs, round a ring and across it.
fn meeting_in_pairs(rng: &mut Rng) -> Draft {
    let everyone: Vec<usize> = (0..rng.usize(3..6)).collect();
    let mut locs = ring(rng, &everyone);
    for _ in 0..rng.usize(..3) {
        locs.push(rng.choose_multiple(everyone.iter().copied(), 2));
    }
    rng.shuffle(&mut locs);
    alphabet(everyone.len(), &locs)
}

/// A specification whose processes talk in cycles. It is seldom fair.
pub fn cyclic(rng: &mut Rng) -> Specification {
    let draft = meeting_in_pairs(rng);
    checked(product(rng, draft, &[]))
}

/// A counter to which each letter adds its weight, up to a ceiling. Unlike a product it merges
/// states across processes: what one adds may make no difference after what another has.
pub fn saturating(rng: &mut Rng) -> Specification {
    counter(rng, |count, ceiling| Some(count.min(ceiling)))
}

/// The same counter, which dies past its ceiling. Processes can bring that about without knowing.
pub fn bounded(rng: &mut Rng) -> Specification {
    counter(rng, |count, ceiling| (count <= ceiling).then_some(count))
}

fn counter(rng: &mut Rng, limit: fn(usize, usize) -> Option<usize>) -> Specification {
    let mut draft = meeting_in_pairs(rng);
    let weights: Vec<usize> = draft.letters.iter().map(|_| rng.usize(..3)).collect();
    let ceiling = rng.usize(2..12);
    for count in 0..=ceiling {
        let from = draft.add_state(format!("s{count}"), count == ceiling || rng.bool());
        for (letter, weight) in Letter::all(weights.len()).zip(&weights) {
            if let Some(to) = limit(count + weight, ceiling).map(State::new) {
                draft.transitions.push(Transition { from, letter: Some(letter), to });
            }
        }
    }
    checked(Draft { initial: Some(State::new(0)), ..draft })
}

/// A specification with a forest of up to `most` fair bags, listed in any order.
pub fn bags(rng: &mut Rng, most: usize) -> Specification {
    // The first process of each group is its outer one.
    let mut groups: Vec<Vec<usize>> = Vec::new();
    let mut locs = Vec::new();
    let mut processes = 0;
    for _ in 0..rng.usize(1..=most) {
        // Later bags are smaller, to keep the product small.
        let largest = if processes > 2 { 2 } else { 3 };
        let size = rng.usize(1..=largest);
        let group: Vec<usize> = (processes..processes + size).collect();
        locs.extend(ring(rng, &group));
        if !groups.is_empty() && !one_in(rng, NEW_TREE_ODDS) {
            let parent = &groups[rng.usize(..groups.len())];
            locs.push(vec![group[0], parent[0]]);
        }
        processes += size;
        groups.push(group);
    }
    let mut draft = product(rng, alphabet(processes, &locs), &groups);
    rng.shuffle(&mut groups);
    for group in &groups {
        let inner = group[1..].iter().copied().map(Process::new).collect();
        draft.bags.push(Bag { outer: Process::new(group[0]), inner });
    }
    checked(draft)
}

/// Any automaton over a small alphabet: deterministic if asked, but with no other virtue.
pub fn automaton(rng: &mut Rng, deterministic: bool) -> Draft {
    let mut draft = alphabet(2, &[vec![0], vec![1], vec![0, 1]]);
    let mut labels: Vec<Option<Letter>> = Letter::all(draft.letters.len()).map(Some).collect();
    if !deterministic {
        labels.push(None);
    }
    let count = rng.usize(1..7);
    for number in 0..count {
        let from = draft.add_state(format!("s{number}"), one_in(rng, ACCEPTING_ODDS));
        for &letter in &labels {
            let arrows = if deterministic {
                usize::from(!one_in(rng, MISSING_ARROW_ODDS))
            } else {
                rng.usize(..3)
            };
            for _ in 0..arrows {
                let to = State::new(rng.usize(..count));
                draft.transitions.push(Transition { from, letter, to });
            }
        }
    }
    draft.transitions.sort_unstable();
    draft.transitions.dedup();
    Draft { initial: Some(State::new(0)), ..draft }
}
