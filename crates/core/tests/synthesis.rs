//! Safe shrinking, leaks, random trials, and the synthesis that puts them together.

use std::collections::{BTreeSet, VecDeque};
use std::sync::Arc;

use foata_core::whole::*;
use foata_core::*;
use foata_oracle::Order;
use foata_oracle::random::{self, Rng, for_seeds};

fn build(
    specification: Specification,
    construction: ConstructionKind,
    k: Option<u32>,
) -> Automaton {
    Automaton::build(specification, Recipe::new(construction, Cut::Standard, k)).unwrap()
}

fn finite_automata(rng: &mut Rng) -> [Automaton; 6] {
    let k = Some(rng.u32(1..4));
    [
        build(random::fair(rng, 3), ConstructionKind::Finite, None),
        build(random::any(rng), ConstructionKind::Finite, k),
        build(random::bags(rng, 2), ConstructionKind::Bags, None),
        build(random::any(rng), ConstructionKind::General, None),
        build(random::saturating(rng), ConstructionKind::General, None),
        build(random::bounded(rng), ConstructionKind::General, None),
    ]
}

fn step(table: &Table, alphabet: &Alphabet, global: &[u32], letter: Letter) -> Option<Vec<u32>> {
    let places: Vec<usize> = alphabet.participants(letter).iter().map(|it| it.index()).collect();
    let source: Vec<u32> = places.iter().map(|&place| global[place]).collect();
    let (_, target) = table.rows(letter).find(|(from, _)| *from == source)?;
    let mut next = global.to_vec();
    for (&place, &local) in places.iter().zip(target) {
        next[place] = local;
    }
    Some(next)
}

/// Walks every run of `original` on both tables.
fn assert_reads_the_same(original: &Table, shrunk: &Table, alphabet: &Alphabet) {
    let accepts = |table: &Table, global: &[u32]| table.accepting().any(|it| it == global);
    let start = vec![0; alphabet.process_count()];
    let mut seen = BTreeSet::new();
    let mut pending = vec![(start.clone(), start)];
    while let Some((one, other)) = pending.pop() {
        if !seen.insert((one.clone(), other.clone())) {
            continue;
        }
        assert_eq!(accepts(original, &one), accepts(shrunk, &other));
        for letter in alphabet.letters() {
            let next = step(original, alphabet, &one, letter);
            let shrunk_next = step(shrunk, alphabet, &other, letter);
            assert_eq!(next.is_some(), shrunk_next.is_some());
            pending.extend(next.zip(shrunk_next));
        }
    }
}

#[test]
fn a_safely_shrunk_automaton_reads_exactly_the_originals_words() {
    let mut smaller = 0;
    for_seeds(60, |rng| {
        for automaton in finite_automata(rng) {
            let Ok(mut whole) = explore(&automaton, Budget::states(600), &mut |_| ()) else {
                continue;
            };
            // The smaller budget ends in the middle of merging.
            for states in [whole.global_states(), 100_000] {
                let Ok(shrunk) = shrink_safely(&automaton, Budget::states(states), &mut |_| ())
                else {
                    assert!(states < 100_000);
                    continue;
                };
                assert!(matches!(shrunk.verification, Verification::Equivalent { .. }));
                assert_reads_the_same(&whole.table(), &shrunk.table, automaton.alphabet());
                let before: usize = whole.local_states().iter().sum();
                smaller +=
                    usize::from(2 * shrunk.table.local_states().iter().sum::<usize>() < before);
            }
        }
    });
    assert!(smaller > 100, "{smaller}");
}

/// The length of a shortest word that `table` reads and `automaton` blocks, among the short ones.
fn naive_leak(table: &Table, automaton: &Automaton, longest: usize) -> Option<usize> {
    let alphabet = automaton.alphabet();
    let start = (vec![0; alphabet.process_count()], automaton.initial(), 0);
    let mut seen = std::collections::HashSet::new();
    let mut queue = VecDeque::from([start]);
    while let Some((own, global, length)) = queue.pop_front() {
        if length == longest || !seen.insert((own.clone(), global.clone())) {
            continue;
        }
        for letter in alphabet.letters() {
            let Some(next) = step(table, alphabet, &own, letter) else { continue };
            let mut global = global.clone();
            if automaton.step(&mut global, letter).blocked.is_some() {
                return Some(length + 1);
            }
            queue.push_back((next, global, length + 1));
        }
    }
    None
}

#[test]
fn a_leak_is_a_shortest_word_that_the_construction_blocks() {
    const LONGEST: usize = 7;
    let mut leaks = 0;
    for_seeds(90, |rng| {
        for automaton in finite_automata(rng) {
            let budget = Budget::states(50_000);
            if automaton.bags().is_some()
                || explore(&automaton, Budget::states(300), &mut |_| ()).is_err()
            {
                continue;
            }
            let safe = shrink_safely(&automaton, budget, &mut |_| ()).unwrap().table;
            assert_eq!(find_leak(&safe, &automaton, budget), Ok(None));

            let table = shrink(&automaton, budget, &mut |_| ()).unwrap().table;
            let leak = find_leak(&table, &automaton, budget).unwrap();
            let length = leak.as_ref().map(Vec::len).filter(|&length| length <= LONGEST);
            assert_eq!(length, naive_leak(&table, &automaton, LONGEST));
            if let Some(word) = leak {
                let order = Order::new(automaton.alphabet(), &word);
                assert!(order.all().iter().all(|&event| order.le(event, word.len() - 1)));
                assert_eq!(Timeline::new(automaton, &word).blocked_at(), Some(word.len() - 1));
                leaks += 1;
            }
        }
    });
    assert!(leaks > 15, "{leaks}");
}

#[test]
fn synthesis_keeps_the_smallest_automaton_without_a_leak() {
    let mut winners = BTreeSet::new();
    for_seeds(50, |rng| {
        let k = Some(rng.u32(1..4));
        let cases = [
            (random::any(rng), None),
            (random::any(rng), k),
            (random::saturating(rng), None),
            (random::fair(rng, 3), None),
        ];
        for (specification, k) in cases {
            let specification = Arc::new(specification);
            let synthesis =
                synthesise(&specification, k, Budget::states(3000), &mut |_| ()).unwrap();
            let Some((source, shrunk)) = synthesis.best else { continue };
            let recipe = Recipe::new(ConstructionKind::Infinite, Cut::Standard, k);
            let goal = Automaton::build(specification, recipe).unwrap();
            let verified = verify_table(&shrunk.table, &goal, Budget::default(), &mut |_| ());
            assert!(matches!(verified, Ok(Verification::Equivalent { .. })));

            let leaks = find_leak(&shrunk.table, &goal, Budget::default()).unwrap().is_some();
            let total: usize = shrunk.table.local_states().iter().sum();
            for attempt in &synthesis.attempts {
                match &attempt.outcome {
                    Outcome::Verified { local_states, leak, .. } => {
                        assert!((leaks, total) <= (leak.is_some(), local_states.iter().sum()));
                    }
                    Outcome::Wrong(word) => {
                        assert_eq!(attempt.source, Source::Projections);
                        assert!(!Timeline::new(goal.clone(), word).accepted());
                    }
                    _ => {}
                }
            }
            winners.insert(format!("{source:?}"));
        }
    });
    assert!(winners.len() > 3, "{winners:?}");
}

#[test]
fn random_runs_find_a_broken_automaton_and_no_sound_one() {
    for_seeds(10, |rng| {
        for automaton in finite_automata(rng) {
            let sample = sample(&automaton, 20, rng.u64(..), &mut |_| ());
            assert_eq!((sample.runs, sample.counterexample), (20, None));
        }
    });
    let two_of = Specification::new(Family::TwoOf.generate(6).unwrap()).unwrap();
    let sound = build(two_of, ConstructionKind::Finite, None);
    let broken = sound.weakened(Weakening { keep: None, modulus: Some(2) }).unwrap();
    let word = sample(&broken, 100, 1, &mut |_| ()).counterexample.unwrap();
    assert_ne!(Timeline::new(broken, &word).accepted(), sound.dfa().accepts(&word));
}

#[test]
fn a_stuck_run_is_found_without_exploring_everything() {
    let mut stuck = 0;
    for_seeds(120, |rng| {
        let automaton = &finite_automata(rng)[1];
        let Ok(mut whole) = explore(automaton, Budget::states(3000), &mut |_| ()) else { return };
        assert_eq!(find_stuck(automaton, Budget::default()), Ok(whole.stuck()));
        stuck += usize::from(whole.stuck().is_some_and(|word| !word.is_empty()));
    });
    assert!(stuck > 5, "{stuck}");
}

/// Whether `word` has a fair continuation of so many more letters in the DFA.
fn goes_on(automaton: &Automaton, monitor: &mut Monitor, word: &[Letter], letters: usize) -> bool {
    let dfa = automaton.dfa();
    if !monitor.is_fair(word) || dfa.read(dfa.initial(), word.iter().copied()).is_none() {
        return false;
    }
    let mut next = automaton.alphabet().letters();
    letters == 0 || next.any(|a| goes_on(automaton, monitor, &[word, &[a]].concat(), letters - 1))
}

#[test]
fn a_random_fair_run_does_not_end_where_it_must_get_stuck() {
    let philosophers = Specification::new(Family::Eating.generate(4).unwrap()).unwrap();
    let automaton = build(philosophers, ConstructionKind::Finite, Some(6));
    assert!(find_stuck(&automaton, Budget::default()).unwrap().is_some());
    let mut monitor = Monitor::new(automaton.alphabet(), 6);
    for_seeds(40, |rng| {
        let word = automaton.random_run(20, rng.u64(..));
        assert!(word.len() == 20 && goes_on(&automaton, &mut monitor, &word, 12));
    });
}
