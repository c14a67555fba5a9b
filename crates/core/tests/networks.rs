//! Products, runs, languages and dead ends against their naive definitions.

use std::collections::{BTreeSet, HashSet};

use foata_core::network::{self, *};
use foata_core::whole::{Budget, explore};
use foata_core::*;
use foata_oracle::network as naive;
use foata_oracle::random::{self, Rng, for_seeds};

const LETTERS: usize = 3;

fn over() -> Draft {
    random::alphabet(1, &vec![vec![0]; LETTERS])
}

/// Every word of up to `longest` letters, the shorter ones first.
fn words(letters: usize, longest: usize) -> Vec<Vec<Letter>> {
    let of_length = |length: u32| {
        (0..letters.pow(length)).map(move |number| {
            (0..length).map(|place| Letter::new(number / letters.pow(place) % letters)).collect()
        })
    };
    (0..=longest as u32).flat_map(of_length).collect()
}

fn alone(draft: &Draft) -> Network {
    vec![network::Part::of("all", draft)].into()
}

fn accepts(network: &Network, word: &[Letter]) -> bool {
    naive::after(network, word).iter().any(|tuple| naive::accepts(network, tuple))
}

#[test]
fn the_product_has_the_reachable_tuples_and_their_moves() {
    let mut largest = 0;
    for_seeds(400, |rng| {
        let network = random::network(rng, LETTERS);
        let Product { draft, tuples, .. } = network.product(&over(), &mut |_| ()).unwrap();
        let tuples: Vec<Vec<State>> = tuples.chunks(network.parts.len()).map(Vec::from).collect();
        let initial: Vec<State> = network.parts.iter().map(|part| part.initial.unwrap()).collect();
        assert_eq!(tuples[draft.initial.unwrap().index()], initial);
        assert_eq!(tuples.iter().collect::<HashSet<_>>().len(), draft.states.len());
        let names: HashSet<&String> = draft.states.iter().map(|state| &state.name).collect();
        assert_eq!(names.len(), draft.states.len());
        for (from, tuple) in State::all(tuples.len()).zip(&tuples) {
            assert_eq!(draft.states[from.index()].accepting, naive::accepts(&network, tuple));
            let is_entered = draft.transitions.iter().any(|t| t.to == from && t.from < from);
            assert!(is_entered || from.index() == 0);
            for letter in Letter::all(LETTERS).map(Some).chain([None]) {
                let own = draft.transitions.iter().filter(|t| t.from == from && t.letter == letter);
                let mut targets: Vec<_> = own.map(|t| tuples[t.to.index()].clone()).collect();
                targets.sort();
                assert_eq!(targets, Vec::from_iter(naive::successors(&network, tuple, letter)));
            }
        }
        largest = largest.max(tuples.len());
    });
    assert!(largest > 50, "{largest}");
}

#[test]
fn a_run_as_drawn_is_a_path_that_accepts_if_any_does() {
    let mut refusals = HashSet::new();
    for_seeds(300, |rng| {
        let network = random::network(rng, LETTERS);
        let word: Vec<Letter> = (0..4).map(|_| Letter::new(rng.usize(..LETTERS))).collect();
        let run = NetworkRunner::new(&network).unwrap().run(&word, usize::MAX);
        let read = run.tuples.len() - 1;
        for (length, tuple) in run.tuples.iter().enumerate() {
            assert!(naive::after(&network, &word[..length]).contains(tuple));
            assert_eq!(run.accepting[length], accepts(&network, &word[..length]));
        }
        assert_eq!(naive::accepts(&network, &run.tuples[read]), run.accepting[read]);
        let can_follow = |a| !naive::after(&network, &[&word[..read], &[a]].concat()).is_empty();
        assert_eq!(run.enabled, Vec::from_iter(Letter::all(LETTERS).filter(|&a| can_follow(a))));
        match &run.end {
            RunEnd::Blocked(refusal) => {
                assert!(!can_follow(word[read]));
                refusals.insert(std::mem::discriminant(refusal));
            }
            end => assert_eq!((end, read), (&RunEnd::Read, word.len())),
        }
    });
    assert_eq!(refusals.len(), 3);
}

/// Each part can go either way on the one letter.
fn branching(parts: usize) -> Network {
    let mut draft = over();
    let states = ["0", "1"].map(|name| draft.add_state(name.into(), true));
    draft.initial = Some(states[0]);
    let letter = Some(Letter::new(0));
    draft.transitions = states.map(|to| Transition { from: states[0], letter, to }).into();
    Network::from(vec![network::Part::of("p", &draft); parts])
}

#[test]
fn countless_choices_stop_a_product_and_a_run() {
    let refusal = branching(100).product_within(&over(), 100_000, &mut |_| ());
    assert_eq!(refusal, Err(ProductError::TooMuchEffort));
    let run = NetworkRunner::new(&branching(100)).unwrap().run(&[Letter::new(0)], 100_000);
    assert_eq!((run.end, run.tuples.len()), (RunEnd::Abandoned, 1));
    assert_eq!(branching(20).product(&over(), &mut |_| ()), Err(ProductError::TooManyStates));
}

#[test]
fn a_part_without_a_start_is_named() {
    let mut network = branching(3);
    network.parts[1].initial = None;
    let refusal = network.product(&over(), &mut |_| ());
    assert_eq!(refusal, Err(ProductError::NoInitialState { part: 1 }));
}

/// The same automaton with its letters in another order, and perhaps one small change.
fn nearly(rng: &mut Rng, draft: &Draft) -> (Draft, Draft) {
    let mut changed = if rng.bool() { minimise(draft).unwrap() } else { draft.clone() };
    if rng.bool() && !changed.transitions.is_empty() {
        changed.transitions.remove(rng.usize(..changed.transitions.len()));
    }
    let mut reordered = changed.clone();
    reordered.letters.reverse();
    for transition in &mut reordered.transitions {
        transition.letter = transition.letter.map(|a| Letter::new(LETTERS - 1 - a.index()));
    }
    (changed, reordered)
}

#[test]
fn a_difference_is_a_shortest_word_with_two_verdicts() {
    let all = words(LETTERS, 5);
    let mut lengths = BTreeSet::new();
    for_seeds(300, |rng| {
        let is_deterministic = rng.u8(..4) > 0;
        let one = random::automaton(rng, is_deterministic);
        let (other, reordered) = nearly(rng, &one);
        let found = Language::of(&one).unwrap().difference(&Language::of(&reordered).unwrap());
        let [one_alone, other_alone] = [&one, &other].map(alone);
        let differs = |word: &[Letter]| accepts(&one_alone, word) != accepts(&other_alone, word);
        lengths.insert(found.as_ref().map(|difference| difference.word.len()));
        let Some(Difference { word, is_accepted, .. }) = found else {
            let [one, other] = [&one, &other].map(|draft| minimise(draft).unwrap());
            return assert_eq!(one.transitions, other.transitions);
        };
        let word: Vec<Letter> = word.iter().map(|name| one.find_letter(name).unwrap()).collect();
        assert!(differs(&word) && accepts(&one_alone, &word) == is_accepted);
        assert!(!all.iter().take_while(|it| it.len() < word.len()).any(|it| differs(it)));
    });
    assert!(lengths.contains(&None) && lengths.contains(&Some(4)), "{lengths:?}");
}

#[test]
fn the_projections_are_distributed_and_accept_what_each_process_may_see() {
    let mut looser = 0;
    for_seeds(60, |rng| {
        let specification = random::any(rng);
        let draft = specification.draft();
        let attempt = projections(draft).unwrap();
        assert_eq!(attempt.check_distributed(draft, draft), Ok(()));
        for word in words(draft.letters.len(), 3) {
            let is_seen_by = |process: &DraftProcess| {
                let mut hidden = alone(draft);
                for arrow in &mut hidden.parts[0].arrows {
                    arrow.letter.take_if(|letter| !process.letters.contains(letter));
                }
                let seen = word.iter().copied().filter(|a| process.letters.contains(a));
                accepts(&hidden, &seen.collect::<Vec<_>>())
            };
            assert_eq!(accepts(&attempt, &word), draft.processes.iter().all(is_seen_by));
            looser += usize::from(accepts(&attempt, &word) != specification.dfa().accepts(&word));
        }
    });
    assert!(looser > 0);
}

#[test]
fn dead_ends_are_shortest_runs_of_their_kind() {
    let all = words(LETTERS, 6);
    let mut kinds = HashSet::new();
    for_seeds(400, |rng| {
        let mut draft = random::automaton(rng, true);
        draft.transitions.retain(|_| rng.u8(..3) > 0);
        let next = |from, a| {
            draft.transitions.iter().find(|t| t.from == from && t.letter == Some(a)).map(|t| t.to)
        };
        let read = |from, word: &[Letter]| word.iter().try_fold(from, |at, &a| next(at, a));
        let accepts_from = |from, word: &[Letter]| {
            read(from, word).is_some_and(|end: State| draft.states[end.index()].accepting)
        };
        let is_live: Vec<bool> = State::all(draft.states.len())
            .map(|state| all.iter().any(|word| accepts_from(state, word)))
            .collect();
        let is_doomed = |state: State| !is_live[state.index()];
        let is_stuck = |state: State| {
            !is_doomed(state) && Letter::all(LETTERS).filter_map(|a| next(state, a)).all(is_doomed)
        };
        let analysis = Analysis::of(&draft);
        let start = State::new(0);
        let cases: [(_, &dyn Fn(State) -> bool); 2] =
            [(&analysis.doomed, &is_doomed), (&analysis.stuck, &is_stuck)];
        for (found, is_goal) in cases {
            let shortest = all.iter().find(|word| read(start, word).is_some_and(is_goal));
            assert_eq!(found.as_ref().map(|it| it.walk.letters.len()), shortest.map(Vec::len));
            let Some(DeadEnd { walk, kind, .. }) = found else { continue };
            assert_eq!(walk.end(), read(start, &walk.letters));
            assert!(is_goal(walk.end().unwrap()));
            kinds.insert(std::mem::discriminant(kind));
        }
        if let Some(stuck) = &analysis.stuck {
            let is_alive = |word: &[Letter]| read(start, word).is_some_and(|at| !is_doomed(at));
            let is_infinite = all.iter().any(|word| word.len() == 6 && is_alive(word));
            assert_eq!(stuck.kind == DeadEndKind::Deadlock, is_infinite);
        }
    });
    assert_eq!(kinds.len(), 3);
}

#[test]
fn an_exploration_finds_a_shortest_word_that_nothing_can_follow() {
    let mut stuck = 0;
    for_seeds(60, |rng| {
        let options = Options { k: Some(2), ..Options::default() };
        let automaton = Automaton::new(random::any(rng), options).unwrap();
        let Ok(mut whole) = explore(&automaton, Budget::states(5_000), &mut |_| ()) else { return };
        let is_stuck = |word: &[Letter]| {
            let mut global = automaton.initial();
            word.iter().all(|&letter| automaton.step(&mut global, letter).blocked.is_none())
                && automaton.enabled(&global).is_empty()
        };
        let found = whole.stuck();
        let shorter = found.as_ref().map_or(4, |word| word.len().min(4));
        let all = words(automaton.alphabet().letter_count(), 3);
        assert!(!all.iter().any(|word| word.len() < shorter && is_stuck(word)));
        if let Some(word) = found {
            assert!(is_stuck(&word));
            stuck += 1;
        }
    });
    assert!(stuck > 5, "{stuck}");
}
