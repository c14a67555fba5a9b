//! Random specifications and words. The product of an asynchronous automaton has the diamond
//! property by construction, so every specification here is one.

use std::collections::BTreeMap;

pub use fastrand::Rng;
use foata_core::{
    Alphabet, Bag, Draft, DraftProcess, Letter, Process, Specification, State, Transition,
};

/// A draft without states, where letter `i` belongs to the processes `locs[i]`.
pub fn alphabet(processes: usize, locs: &[Vec<usize>]) -> Draft {
    let process = |p: usize| {
        let letters =
            Letter::all(locs.len()).filter(|letter| locs[letter.index()].contains(&p)).collect();
        DraftProcess { name: format!("p{p}"), letters }
    };
    let letters = (0..locs.len()).map(|letter| format!("a{letter}")).collect();
    Draft { processes: (0..processes).map(process).collect(), letters, ..Draft::default() }
}

/// One of `processes`, and each of the others by chance.
fn some_of(rng: &mut Rng, processes: &[usize]) -> Vec<usize> {
    let certain = processes[rng.usize(..processes.len())];
    processes.iter().copied().filter(|&p| p == certain || rng.u8(..4) == 0).collect()
}

/// Letters for a group: one for each neighbouring pair round a ring, and a few more.
fn ring(rng: &mut Rng, group: &[usize]) -> Vec<Vec<usize>> {
    let pairs = (0..group.len() - usize::from(group.len() < 3))
        .map(|at| vec![group[at], group[(at + 1) % group.len()]]);
    let mut locs: Vec<Vec<usize>> = pairs.collect();
    locs.extend((0..rng.usize(1..3)).map(|_| some_of(rng, group)));
    locs
}

/// Adds the product of a random asynchronous automaton to `draft`. Within each of the `groups`, a
/// process can only take so many of the group's letters without the next one, which makes it fair.
fn product(rng: &mut Rng, mut draft: Draft, groups: &[Vec<usize>]) -> Draft {
    let alphabet = Alphabet::new(&draft);
    let sizes: Vec<u8> = draft.processes.iter().map(|_| rng.u8(1..3)).collect();
    let patience: Vec<u8> = draft.processes.iter().map(|_| rng.u8(1..3)).collect();
    let mut deltas: BTreeMap<(Letter, Vec<u8>), Option<Vec<u8>>> = BTreeMap::new();
    let mut states = vec![vec![(0u8, 0u8); sizes.len()]];
    let mut ids = BTreeMap::from([(states[0].clone(), 0)]);
    while let Some(global) = states.get(draft.states.len()).cloned() {
        let from = draft.add_state(format!("s{}", draft.states.len()), rng.u8(..3) == 0);
        for letter in alphabet.letters() {
            let loc: Vec<usize> = alphabet.participants(letter).iter().map(|p| p.index()).collect();
            let key = (letter, loc.iter().map(|&p| global[p].0).collect());
            let fresh =
                || (rng.u8(..6) > 0).then(|| loc.iter().map(|&p| rng.u8(..sizes[p])).collect());
            let Some(targets) = deltas.entry(key).or_insert_with(fresh) else { continue };
            let mut next = global.clone();
            loc.iter().zip(targets).for_each(|(&p, target)| next[p].0 = *target);
            for group in groups.iter().filter(|group| loc.iter().all(|p| group.contains(p))) {
                for (at, &p) in group.iter().enumerate().filter(|(_, p)| loc.contains(p)) {
                    next[p].1 = if loc.contains(&group[(at + 1) % group.len()]) {
                        0
                    } else {
                        next[p].1 + 1
                    };
                }
            }
            if next.iter().zip(&patience).all(|(local, &most)| local.1 <= most) {
                let to = *ids.entry(next.clone()).or_insert_with(|| {
                    states.push(next);
                    states.len() - 1
                });
                draft.transitions.push(Transition {
                    from,
                    letter: Some(letter),
                    to: State::new(to),
                });
            }
        }
    }
    Draft { initial: Some(State::new(0)), ..draft }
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
    let mut locs: Vec<Vec<usize>> = (0..rng.usize(1..4)).map(|_| some_of(rng, &everyone)).collect();
    locs.extend(if rng.bool() { ring(rng, &everyone) } else { vec![everyone.clone()] });
    checked(product(rng, alphabet(everyone.len(), &locs), &[]))
}

/// A specification with a forest of up to `most` fair bags, listed in any order.
pub fn bags(rng: &mut Rng, most: usize) -> Specification {
    let (mut groups, mut locs, mut processes): (Vec<Vec<usize>>, _, _) =
        (Vec::new(), Vec::new(), 0);
    for _ in 0..rng.usize(1..=most) {
        let size = rng.usize(1..=if processes > 2 { 2 } else { 3 });
        let group: Vec<usize> = (processes..processes + size).collect();
        locs.extend(ring(rng, &group));
        if !groups.is_empty() && rng.u8(..6) > 0 {
            locs.push(vec![group[0], groups[rng.usize(..groups.len())][0]]);
        }
        processes += size;
        groups.push(group);
    }
    let mut draft = product(rng, alphabet(processes, &locs), &groups);
    rng.shuffle(&mut groups);
    let bag = |group: &Vec<usize>| Bag {
        outer: Process::new(group[0]),
        inner: group[1..].iter().copied().map(Process::new).collect(),
    };
    draft.bags = groups.iter().map(bag).collect();
    checked(draft)
}

/// Any automaton over a small alphabet: deterministic if asked, but with no other virtue.
pub fn automaton(rng: &mut Rng, deterministic: bool) -> Draft {
    let mut draft = alphabet(2, &[vec![0], vec![1], vec![0, 1]]);
    let count = rng.usize(1..7);
    for number in 0..count {
        let from = draft.add_state(format!("s{number}"), rng.u8(..3) == 0);
        let letters = Letter::all(3).map(Some).chain((!deterministic).then_some(None));
        for letter in letters {
            let arrows = if deterministic { usize::from(rng.u8(..5) > 0) } else { rng.usize(..3) };
            draft.transitions.extend((0..arrows).map(|_| Transition {
                from,
                letter,
                to: State::new(rng.usize(..count)),
            }));
        }
    }
    draft.transitions.sort_unstable();
    draft.transitions.dedup();
    Draft { initial: Some(State::new(0)), ..draft }
}

/// A word of up to `length` letters: mostly a run of the DFA, but sometimes with letters astray.
pub fn word(rng: &mut Rng, specification: &Specification, length: usize) -> Vec<Letter> {
    let (dfa, letters) = (specification.dfa(), specification.alphabet().letter_count());
    let (mut state, strays) = (dfa.initial(), rng.bool());
    let letter = |_| match rng.choice(dfa.arrows(state)).filter(|_| !strays || rng.u8(..8) > 0) {
        Some(&(letter, to)) => {
            state = to;
            letter
        }
        None => Letter::new(rng.usize(..letters)),
    };
    (0..length).map(letter).collect()
}

/// A word equivalent to `word`.
pub fn shuffled(rng: &mut Rng, alphabet: &Alphabet, word: &[Letter]) -> Vec<Letter> {
    let mut word = word.to_vec();
    for _ in 0..8 * word.len().saturating_sub(1) {
        let at = rng.usize(1..word.len());
        if alphabet.independent(word[at - 1], word[at]) {
            word.swap(at - 1, at);
        }
    }
    word
}

/// Runs `property` on `cases` fixed seeds, and names the seed if it panics. `FOATA_CASES` multiplies
/// the number, for a longer search.
pub fn for_seeds(cases: u64, mut property: impl FnMut(&mut Rng)) {
    struct Culprit(u64);

    impl Drop for Culprit {
        fn drop(&mut self) {
            if std::thread::panicking() {
                eprintln!("the property fails with seed {}", self.0);
            }
        }
    }

    let factor: u64 =
        std::env::var("FOATA_CASES").ok().and_then(|text| text.parse().ok()).unwrap_or(1);
    for seed in (0..cases * factor).map(Culprit) {
        property(&mut Rng::with_seed(seed.0));
    }
}
