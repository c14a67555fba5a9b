//! Exploring, verifying and shrinking random automata.

use foata_core::whole::*;
use foata_core::*;
use foata_oracle::Naive;
use foata_oracle::random::{self, Rng, for_seeds};

/// One automaton under each finite construction. The last is the tree of bags.
fn finite_automata(rng: &mut Rng) -> Vec<Automaton> {
    let mut all = Vec::new();
    for &cut in Cut::ALL {
        let unrestricted = Options { cut, ..Options::default() };
        all.push(Automaton::new(random::fair(rng, 3), unrestricted).unwrap());
        let specification = random::any(rng);
        let restricted = Options { k: Some(rng.u32(1..4)), ..unrestricted };
        all.push(Automaton::new(specification, restricted).unwrap());
    }
    let bags = Options { construction: Construction::Bags, ..Options::default() };
    all.push(Automaton::new(random::bags(rng, 2), bags).unwrap());
    all
}

#[test]
fn every_finite_construction_verifies() {
    let mut proved = [0; 5];
    for_seeds(60, |rng| {
        for (kind, automaton) in finite_automata(rng).iter().enumerate() {
            if let Ok(verification) = verify(automaton, Budget::states(20_000), &mut |_| ()) {
                assert!(
                    matches!(verification, Verification::Equivalent { .. }),
                    "{verification:?}"
                );
                proved[kind] += 1;
            }
        }
    });
    assert!(proved.iter().all(|&count| count > 25), "{proved:?}");
}

#[test]
fn exploring_counts_what_the_naive_construction_reaches() {
    let mut compared = 0;
    for_seeds(40, |rng| {
        for automaton in &finite_automata(rng)[..4] {
            let Ok(mut whole) = explore(automaton, Budget::states(1500), &mut |_| ()) else {
                continue;
            };
            assert_eq!((whole.global_states(), whole.transitions()), Naive(automaton).explore());
            assert_eq!(
                whole.table().count(Budget::default()),
                Ok((whole.global_states(), whole.transitions()))
            );
            let process = Process::new(1);
            let number = rng.usize(..whole.local_states()[1]);
            let word = whole.word_to(process, number);
            assert_eq!(
                Timeline::new(automaton.clone(), &word).global_state(word.len())[1],
                whole.local_state(process, number)
            );
            compared += 1;
        }
    });
    assert!(compared > 80, "{compared}");
}

#[test]
fn a_shrunk_automaton_keeps_the_language() {
    let mut smaller = 0;
    for_seeds(25, |rng| {
        for automaton in finite_automata(rng) {
            let Ok(whole) = explore(&automaton, Budget::states(400), &mut |_| ()) else { continue };
            let shrunk = shrink(&automaton, Budget::states(50_000), &mut |_| ()).unwrap();
            assert!(matches!(shrunk.verification, Verification::Equivalent { .. }));
            let before: usize = whole.local_states().iter().sum();
            let after: usize = shrunk.table.local_states().iter().sum();
            assert!(after <= before);
            smaller += usize::from(2 * after < before);
        }
    });
    assert!(smaller > 25, "{smaller}");
}

#[test]
fn verifying_finds_a_shortest_word_on_which_a_broken_automaton_is_wrong() {
    let two_of_3 = Specification::new(Family::TwoOf.generate(3).unwrap()).unwrap();
    let sound = Automaton::new(two_of_3.clone(), Options::default()).unwrap();
    let broken = sound.weakened(Weakening { keep: None, modulus: Some(2) }).unwrap();
    // After one letter the readings 0 and 1 are each one ahead of the other on a dial of two.
    let word = [0, 1, 3].map(Letter::new).to_vec();
    assert_eq!(
        verify(&broken, Budget::default(), &mut |_| ()),
        Ok(Verification::Different { word: word.clone(), automaton_accepts: false })
    );

    let restricted =
        Automaton::new(two_of_3, Options { k: Some(2), ..Options::default() }).unwrap();
    let too_generous = explore(&sound, Budget::default(), &mut |_| ()).unwrap().table();
    assert_eq!(
        verify_table(&too_generous, &restricted, Budget::default(), &mut |_| ()),
        Ok(Verification::Different { word, automaton_accepts: true })
    );
}

#[test]
fn a_search_that_runs_out_claims_nothing() {
    let specification = Specification::new(Family::TwoOf.generate(8).unwrap()).unwrap();
    let automaton = Automaton::new(specification, Options::default()).unwrap();
    for budget in [Budget::states(100), Budget { states: usize::MAX, bytes: 50_000 }] {
        let Stopped(progress) = verify(&automaton, budget, &mut |_| ()).unwrap_err();
        assert!(progress.states > 100 && progress.depth > 0);
    }
}
