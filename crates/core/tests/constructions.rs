//! The constructions against the definitions, on random specifications.

use std::sync::Arc;

use foata_core::whole::{Monitor, Runner};
use foata_core::*;
use foata_oracle::random::{self, Rng, for_seeds};
use foata_oracle::{Naive, NaiveState, Order, linearisations};

/// The `infinite`, `counter` and `finite` automata in that order, each with every cut.
fn automata(specification: Specification, k: Option<u32>) -> Vec<Automaton> {
    let specification = Arc::new(specification);
    let mut all = Vec::new();
    for construction in [Construction::Infinite, Construction::Counter, Construction::Finite] {
        for &cut in Cut::ALL {
            let options = Options { construction, cut, k };
            all.push(Automaton::new(specification.clone(), options).unwrap());
        }
    }
    all
}

/// Where [`automata`] has the first of those with a counter.
const FIRST_COUNTER: usize = 2;
/// Where it has the first of the finite ones.
const FIRST_FINITE: usize = 4;

fn bag_automaton(rng: &mut Rng) -> Automaton {
    let options = Options { construction: Construction::Bags, ..Options::default() };
    Automaton::new(random::bags(rng, 4), options).unwrap()
}

/// The global states of the run, up to a blocked letter.
fn run(automaton: &Automaton, word: &[Letter]) -> Vec<Vec<LocalState>> {
    let mut global = automaton.initial();
    let mut run = vec![global.clone()];
    for &letter in word {
        if automaton.step(&mut global, letter).blocked.is_some() {
            break;
        }
        run.push(global.clone());
    }
    run
}

fn assert_views_are_cut(automaton: &Automaton, word: &[Letter]) {
    let naive = Naive(automaton);
    let run = run(automaton, word);
    let mut expected = Some(naive.initial());
    for length in 0..=word.len() {
        let actual =
            run.get(length).map(|global| global.iter().map(NaiveState::from).collect::<Vec<_>>());
        assert_eq!(actual, expected, "after {length} letters");
        expected = expected.and_then(|global| naive.step(&global, *word.get(length)?));
    }
    let length = run.len() - 1;
    for (process, local) in automaton.alphabet().processes().zip(&run[length]) {
        assert_eq!(NaiveState::from(local), naive.by_definition(&word[..length], process));
    }
}

#[test]
fn each_local_state_is_the_cut_of_the_view() {
    let mut wraps = 0;
    for_seeds(120, |rng| {
        let specification = random::fair(rng, 4);
        let word = random::word(rng, &specification, 45);
        let slack = specification.analysis().least_k().map(|k| k + rng.u32(..2));
        for automaton in automata(specification, slack) {
            assert_eq!(automaton.restriction(), None);
            assert_views_are_cut(&automaton, &word);
            let counters: Vec<u64> =
                run(&automaton, &word).iter().map(|global| global[0].counter).collect();
            wraps += usize::from(!counters.is_sorted());
        }
    });
    assert!(wraps > 40, "only {wraps} runs went round the dial");
}

#[test]
fn the_verdict_is_the_dfas_on_every_prefix() {
    let mut unnoticed = 0;
    for_seeds(300, |rng| {
        let specification = random::fair(rng, 4);
        let word = random::word(rng, &specification, 60);
        let automata = automata(specification, None);
        for automaton in &automata {
            let dfa = automaton.dfa();
            let run = run(automaton, &word);
            assert_eq!(run.len(), self::run(&automata[0], &word).len(), "all block at one letter");
            for length in 0..=word.len() {
                let state = dfa.read(dfa.initial(), word[..length].iter().copied());
                assert_eq!(
                    run.get(length).and_then(|global| automaton.verdict(global).state),
                    state
                );
                unnoticed += usize::from(state.is_none() && length < run.len());
            }
            assert_eq!(Runner::new(automaton).accepts(&word), dfa.accepts(&word));
        }
    });
    assert!(unnoticed > 0, "no run outlived its DFA");
}

#[test]
fn equivalent_words_reach_one_global_state() {
    for_seeds(200, |rng| {
        let mut all = automata(random::fair(rng, 4), None);
        all.extend(automata(random::any(rng), Some(4)));
        all.push(bag_automaton(rng));
        for automaton in all {
            let word = automaton.random_run(30, rng.u64(..));
            let other = random::shuffled(rng, automaton.alphabet(), &word);
            assert_eq!(run(&automaton, &word)[word.len()], run(&automaton, &other)[word.len()]);
        }
    });
}

#[test]
fn restriction_accepts_the_words_whose_every_linearisation_is_fair() {
    let mut outcomes = [0; 2];
    for_seeds(500, |rng| {
        let specification = random::any(rng);
        let k = rng.usize(1..6);
        let word = random::word(rng, &specification, 8);
        let alphabet = specification.alphabet().clone();
        let involves_all = |factor: &[Letter]| {
            alphabet.processes().all(|p| factor.iter().any(|&a| alphabet.loc(a).contains(p)))
        };
        let automata = automata(specification, Some(k as u32));
        for prefix in (0..=word.len()).map(|length| &word[..length]) {
            let fair = linearisations(&alphabet, prefix)
                .iter()
                .all(|word| word.windows(k).all(involves_all));
            assert_eq!(Monitor::new(&alphabet, k as u32).is_fair(prefix), fair);
            assert_eq!(Order::new(&alphabet, prefix).is_fair(k), fair);
            for automaton in &automata {
                assert_eq!(
                    Runner::new(automaton).accepts(prefix),
                    fair && automaton.dfa().accepts(prefix)
                );
            }
            outcomes[usize::from(fair)] += 1;
        }
    });
    assert!(outcomes.iter().all(|&count| count > 500), "{outcomes:?}");
}

/// Extends a word with letters that are not blocked, which leads into unfair and dead traces that
/// nobody has noticed.
fn wander(rng: &mut Rng, automaton: &Automaton, mut word: Vec<Letter>, more: usize) -> Vec<Letter> {
    let mut global = run(automaton, &word).pop().unwrap();
    for _ in 0..more {
        let any = Letter::new(rng.usize(..automaton.alphabet().letter_count()));
        let letter = rng.choice(automaton.enabled(&global)).unwrap_or(any);
        word.push(letter);
        automaton.step(&mut global, letter);
    }
    word
}

#[test]
fn restriction_agrees_with_the_monitor_on_long_runs() {
    let mut long = 0;
    for_seeds(150, |rng| {
        let k = rng.u32(2..7);
        let automata = automata(random::any(rng), Some(k));
        let mut monitor = Monitor::new(automata[0].alphabet(), k);
        let start = automata[FIRST_FINITE].random_run(rng.usize(..120), rng.u64(..));
        assert!(monitor.is_fair(&start));
        long += usize::from(start.len() > 50);
        let word = wander(rng, &automata[FIRST_FINITE], start, 14);
        for automaton in &automata[FIRST_COUNTER..] {
            let dfa = automaton.dfa();
            let run = run(automaton, &word);
            for length in 0..=word.len() {
                let state = dfa.read(dfa.initial(), word[..length].iter().copied());
                let verdict = run.get(length).and_then(|global| automaton.verdict(global).state);
                assert_eq!(verdict, state.filter(|_| monitor.is_fair(&word[..length])));
            }
            assert_views_are_cut(automaton, &word[..word.len().min(40)]);
        }
    });
    assert!(long > 30, "only {long} runs were long");
}

#[test]
fn restriction_cuts_alike_whether_or_not_a_suffix_fits_a_machine_word() {
    let mut suffixes = [0; 2];
    for_seeds(12, |rng| {
        let mut draft =
            random::alphabet(4, &[vec![0, 1], vec![1, 2], vec![2, 3], vec![0], vec![3]]);
        let only = draft.add_state("q".into(), true);
        draft.initial = Some(only);
        for letter in Letter::all(5) {
            draft.transitions.push(Transition { from: only, letter: Some(letter), to: only });
        }
        let options = Options { k: Some(rng.u32(31..35)), ..Options::default() };
        let automaton = Automaton::new(Specification::new(draft).unwrap(), options).unwrap();
        let word = automaton.random_run(130, rng.u64(..));
        assert_views_are_cut(&automaton, &word);
        for global in &run(&automaton, &word)[80..] {
            suffixes[usize::from(global[1].suffix.letter_count() > 64)] += 1;
        }
    });
    assert!(suffixes.iter().all(|&count| count > 100), "{suffixes:?}");
}

#[test]
fn bags_give_the_dfas_verdict_and_its_state_at_each_outer_process() {
    let mut meetings = 0;
    for_seeds(300, |rng| {
        let automaton = bag_automaton(rng);
        let dfa = automaton.dfa();
        let alphabet = automaton.alphabet();
        let tree = automaton.bags().unwrap();
        let start = automaton.random_run(rng.usize(..30), rng.u64(..));
        let word = wander(rng, &automaton, start, 15);
        let order = Order::new(alphabet, &word);
        let run = run(&automaton, &word);
        let state_after = |events| dfa.read(dfa.initial(), order.letters(&events));
        for length in 0..=word.len() {
            assert_eq!(
                run.get(length).and_then(|global| automaton.verdict(global).state),
                state_after((0..length).collect())
            );
            let Some(global) = run.get(length) else { continue };
            for node in tree.nodes() {
                let local = &global[node.outer.index()];
                assert_eq!(
                    Some(local.state),
                    state_after(order.view(node.outer, &(0..length).collect()))
                );
                let pair = node
                    .parent
                    .map(|parent| ProcessSet::from_iter([node.outer, tree.nodes()[parent].outer]));
                let met = (0..length).rfind(|&event| Some(alphabet.loc(word[event])) == pair);
                meetings += usize::from(met.is_some());
                assert_eq!(
                    Some(local.met),
                    state_after(order.view(node.outer, &(0..met.map_or(0, |e| e + 1)).collect()))
                );
            }
        }
    });
    assert!(meetings > 1000, "only {meetings} checks came after a meeting");
}

#[test]
fn restriction_holds_for_many_processes_in_large_letters() {
    let mut outcomes = [0; 2];
    for_seeds(150, |rng| {
        let processes = rng.usize(5..14);
        let mut locs = Vec::new();
        for _ in 0..8 {
            let size = rng.usize(1..processes);
            locs.push(rng.choose_multiple(0..processes, size));
        }
        let mut draft = random::alphabet(processes, &locs);
        let only = draft.add_state("q".into(), true);
        draft.initial = Some(only);
        for letter in Letter::all(locs.len()) {
            draft.transitions.push(Transition { from: only, letter: Some(letter), to: only });
        }
        let specification = Specification::new(draft).unwrap();
        let k = rng.u32(5..12);
        let word = random::word(rng, &specification, 25);
        let options = Options { k: Some(k), ..Options::default() };
        let automaton = Automaton::new(specification, options).unwrap();
        for prefix in (0..=word.len()).map(|length| &word[..length]) {
            let fair = Order::new(automaton.alphabet(), prefix).is_fair(k as usize);
            assert_eq!(Runner::new(&automaton).accepts(prefix), fair);
            outcomes[usize::from(fair)] += 1;
        }
    });
    assert!(outcomes.iter().all(|&count| count > 500), "{outcomes:?}");
}

#[test]
fn a_timeline_has_every_moment_of_the_run() {
    for_seeds(100, |rng| {
        let infinite = Options { construction: Construction::Infinite, ..Options::default() };
        let mut all = automata(random::fair(rng, 4), None);
        all.extend(automata(random::any(rng), Some(4)));
        all.extend([bag_automaton(rng), Automaton::new(random::any(rng), infinite).unwrap()]);
        // So large a k makes the checkpoints closer.
        let costly = Options { k: Some(256), ..Options::default() };
        let two_of_5 = Specification::new(Family::TwoOf.generate(5).unwrap()).unwrap();
        all.push(Automaton::new(two_of_5, costly).unwrap());
        for automaton in all {
            let start = automaton.random_run(rng.usize(..80), rng.u64(..));
            let earlier =
                Timeline::new(automaton.clone(), &wander(rng, &automaton, start.clone(), 40));
            let mut word = wander(rng, &automaton, start, 10);
            word.extend(random::word(rng, automaton.specification(), 3));
            let mut interrupted = Recording::after(&earlier, earlier.word().repeat(2));
            interrupted.advance();
            let recording = if rng.bool() {
                Recording::after(&earlier, word.clone())
            } else {
                interrupted.with_word(word.clone())
            };
            let timeline = recording.finish();
            let run = run(&automaton, &word);
            assert_eq!(timeline.readable(), run.len() - 1);
            assert!(
                run.iter()
                    .enumerate()
                    .all(|(length, global)| timeline.global_state(length) == *global)
            );
            for (length, global) in run.iter().enumerate() {
                let [brief, full] =
                    [timeline.brief_verdict(length, global), automaton.verdict(global)];
                let outcome = |it: Verdict| (it.accepted, it.state, it.refusal);
                assert_eq!(outcome(brief), outcome(full));
            }
        }
    });
}

#[test]
fn traces_agree_with_their_partial_orders() {
    for_seeds(200, |rng| {
        let specification = random::any(rng);
        let alphabet = specification.alphabet();
        let word = random::word(rng, &specification, 20);
        let trace = Trace::new(alphabet, &word);
        let order = Order::new(alphabet, &word);
        let length = rng.usize(..=20);
        let layers: Vec<_> =
            (0..trace.height()).map(|level| trace.events_at(level).collect()).collect();
        assert_eq!(order.layers(&order.all()), layers);
        for process in alphabet.processes() {
            let view = trace.view(alphabet, ProcessSet::of(process), length);
            let expected = order.view(process, &(0..length).collect());
            assert!(
                (0..20).all(
                    |event| trace.contains(alphabet, &view, event) == expected.contains(&event)
                )
            );
            assert_eq!(trace.count_outside(alphabet, &view, length), length - expected.len());
        }
        for event in 0..20 {
            let covers = |&low: &usize| {
                order.le(low, event)
                    && !(low + 1..event).any(|mid| order.le(low, mid) && order.le(mid, event))
            };
            assert_eq!(
                trace.predecessors(alphabet, event),
                (0..event).rev().filter(covers).collect::<Vec<_>>()
            );
        }
    });
}

#[test]
fn a_tiny_cache_changes_no_verdict() {
    for_seeds(50, |rng| {
        let automaton = Automaton::new(random::fair(rng, 4), Options::default()).unwrap();
        let mut runner = Runner::with_budget(&automaton, rng.usize(..2000));
        for _ in 0..10 {
            let word = random::word(rng, automaton.specification(), 100);
            assert_eq!(runner.accepts(&word), automaton.dfa().accepts(&word));
        }
    });
}

#[test]
fn letters_and_processes_may_outnumber_a_machine_word() {
    let specification = Specification::new(Family::TwoOf.generate(128).unwrap()).unwrap();
    assert_eq!(specification.analysis().least_k(), Some(3));
    let word = [127, 3, 128, 64, 100, 128, 126, 127, 128, 65, 0, 128].map(Letter::new);
    for k in [None, Some(2)] {
        for automaton in automata(specification.clone(), k) {
            assert_views_are_cut(&automaton, &word);
            assert_eq!(Runner::new(&automaton).accepts(&word), k.is_none());
        }
    }
}

#[test]
fn the_empty_language_is_1_fair_and_blocks_everything() {
    let mut draft = random::alphabet(2, &[vec![0]]);
    let state = draft.add_state("q".into(), false);
    draft.initial = Some(state);
    draft.transitions.push(Transition { from: state, letter: Some(Letter::new(0)), to: state });
    let specification = Specification::new(draft).unwrap();
    assert_eq!(specification.analysis().least_k(), Some(1));
    for automaton in automata(specification, None) {
        assert!(!automaton.verdict(&automaton.initial()).accepted);
        assert_eq!(automaton.enabled(&automaton.initial()), []);
    }
}
