//! The general construction against the true views, on unfair and cyclic specifications.

use foata_core::whole::{Budget, Runner, Verification, verify};
use foata_core::*;
use foata_oracle::Order;
use foata_oracle::random::{self, Rng, for_seeds};
use foata_oracle::zones::{NaiveGeneral, NaiveList, Pitfall, check_against_views, true_zones};

fn general(specification: Specification) -> Automaton {
    let recipe = Recipe::default().with_construction(ConstructionKind::General);
    Automaton::build(specification, recipe).unwrap()
}

/// Calls `property` with each automaton and word of the tests on views.
fn for_runs(mut property: impl FnMut(&Automaton, &[Letter])) {
    for_seeds(150, |rng| {
        for generate in [random::any, random::cyclic, random::saturating, random::bounded] {
            let specification = generate(rng);
            let word = random::word(rng, &specification, 30);
            property(&general(specification), &word);
        }
    });
}

fn run(automaton: &Automaton, word: &[Letter]) -> Vec<Vec<NaiveList>> {
    let timeline = Timeline::new(automaton.clone(), word);
    let naive = |local: &LocalState| NaiveList::of(automaton.specification(), local);
    let global = |length| timeline.global_state(length).iter().map(naive).collect();
    (0..=timeline.readable()).map(global).collect()
}

#[test]
fn each_local_state_is_true_to_its_view() {
    let mut unfair = 0;
    let mut most_zones = 0;
    let mut highest_number = 0;
    for_runs(|automaton, word| {
        let specification = automaton.specification();
        let run = run(automaton, word);
        assert_eq!(check_against_views(specification, word, &run), Ok(()));
        assert_eq!(run, NaiveGeneral { specification, pitfall: None }.run(word));

        let n = automaton.alphabet().process_count();
        for list in run.iter().flatten() {
            assert!(list.zones.len() <= 2 + (n - 1) * (n - 2) / 2);
            most_zones = most_zones.max(list.zones.len());
            for &(team, number) in list.zones.iter().flat_map(|zone| zone.marks.values()) {
                assert!(number <= n - team.iter().count());
                highest_number = highest_number.max(number);
            }
        }
        unfair += usize::from(specification.analysis().least_k().is_none());
    });
    assert!(unfair > 200 && most_zones > 5 && highest_number > 1);
}

#[test]
fn that_test_would_catch_each_pitfall() {
    let mut uncaught = Pitfall::ALL.to_vec();
    for_runs(|automaton, word| {
        let specification = automaton.specification();
        uncaught.retain(|&pitfall| {
            let run = NaiveGeneral { specification, pitfall: Some(pitfall) }.run(word);
            check_against_views(specification, word, &run).is_ok()
        });
    });
    assert_eq!(uncaught, []);
}

#[test]
fn the_verdict_is_the_dfas_and_the_order_of_independent_letters_is_lost() {
    let mut unnoticed = 0;
    for_runs(|automaton, word| {
        let timeline = Timeline::new(automaton.clone(), word);
        let readable = &word[..timeline.readable()];
        for length in 0..=readable.len() {
            let verdict = automaton.verdict(&timeline.global_state(length));
            assert_eq!(verdict.state, timeline.dfa_state(length));
            assert_eq!(verdict.refusal.is_some(), verdict.state.is_none());
            unnoticed += usize::from(verdict.state.is_none());
        }
        let mut runner = Runner::with_budget(automaton, 2000);
        assert_eq!(runner.accepts(word), automaton.dfa().accepts(word));
        let other = random::shuffled(&mut Rng::with_seed(1), automaton.alphabet(), readable);
        assert_eq!(run(automaton, &other).last(), run(automaton, readable).last());
    });
    assert!(unnoticed > 10, "{unnoticed}");
}

#[test]
fn the_zones_are_placed_on_their_events() {
    for_runs(|automaton, word| {
        let alphabet = automaton.alphabet();
        let timeline = Timeline::new(automaton.clone(), word);
        let order = Order::new(alphabet, word);
        for process in alphabet.processes() {
            let view = order.view(process, &order.all());
            let zones = true_zones(automaton.specification(), &order, &view);
            let mut expected = Vec::new();
            for (index, (_, events)) in zones.iter().enumerate() {
                let stretch = |lane| {
                    let mut own =
                        events.iter().filter(|&&it| alphabet.loc(word[it]).contains(lane));
                    let last = own.clone().next_back().copied();
                    let first = if index == 0 { None } else { Some(*own.next()?) };
                    Some(Stretch { lane, first, last })
                };
                expected.push(alphabet.processes().filter_map(stretch).collect::<Vec<_>>());
            }
            assert_eq!(timeline.zones(process, word.len()), expected);
        }
    });
}

#[test]
fn it_verifies_wherever_it_can_be_explored() {
    let mut proved = 0;
    for_seeds(60, |rng| {
        for specification in [random::any(rng), random::saturating(rng)] {
            if let Ok(found) = verify(&general(specification), Budget::states(5000), &mut |_| ()) {
                assert!(matches!(found, Verification::Equivalent { .. }), "{found:?}");
                proved += 1;
            }
        }
    });
    assert!(proved > 40, "{proved}");
}

#[test]
fn the_most_processes_fit_in_a_packed_state() {
    let automaton = general(Specification::new(Family::TwoOf.generate(128).unwrap()).unwrap());
    let word = automaton.random_run(60, 1);
    let timeline = Timeline::new(automaton.clone(), &word);
    let mut global = automaton.initial();
    for &letter in &word[..59] {
        automaton.step(&mut global, letter);
    }
    assert_eq!(timeline.global_state(59), global);
    assert!(timeline.accepted());
}
