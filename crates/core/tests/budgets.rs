//! What shrinking and synthesis do, and say, when their budget is small.

use std::sync::Arc;

use foata_core::whole::*;
use foata_core::*;
use foata_oracle::random::{self, for_seeds};

/// A DFA from each state's targets, letter by letter. `locs` has the processes of each letter.
fn specification(
    locs: &[Vec<usize>],
    rows: &[Vec<Option<usize>>],
    accepting: &[usize],
) -> Specification {
    let processes = locs.iter().flatten().max().unwrap() + 1;
    let mut draft = random::alphabet(processes, locs);
    for (number, row) in rows.iter().enumerate() {
        let from = draft.add_state(format!("q{number}"), accepting.contains(&number));
        for (letter, target) in Letter::all(locs.len()).zip(row) {
            if let Some(target) = *target {
                draft.transitions.push(Transition {
                    from,
                    letter: Some(letter),
                    to: State::new(target),
                });
            }
        }
    }
    draft.initial = Some(State::new(0));
    Specification::new(draft).unwrap()
}

/// Shrinks safely, and counts the merges that are tried.
fn shrink_counting(automaton: &Automaton, states: usize) -> (Shrunk, usize) {
    let mut merges = 0;
    let shrunk = shrink_safely(automaton, Budget::states(states), &mut |progress| {
        if progress.depth == 0 {
            merges = progress.transitions;
        }
    });
    (shrunk.unwrap(), merges)
}

#[test]
fn orders_that_the_budget_cuts_short_count_against_it() {
    let rows = [
        vec![None, Some(1), Some(2), Some(3)],
        vec![Some(2), Some(3), Some(4), Some(1)],
        vec![None, Some(4), Some(0), Some(5)],
        vec![Some(5), Some(1), Some(5), Some(3)],
        vec![Some(2), Some(5), Some(1), Some(4)],
        vec![Some(5), Some(4), Some(3), Some(5)],
    ];
    let locs = [vec![0, 1], vec![1, 2], vec![0, 2], vec![1]];
    let recipe = Recipe::default().with_cut(Cut::Eager).with_k(Some(3));
    let automaton = Automaton::build(specification(&locs, &rows, &[4, 5]), recipe).unwrap();
    let (_, with_little) = shrink_counting(&automaton, 20_000);
    let (_, with_plenty) = shrink_counting(&automaton, 5_000_000);
    assert!(0 < with_little && with_little <= with_plenty, "{with_little} against {with_plenty}");
}

/// The DFA of the one word (ab)^`times`. `locs` has the processes of a and of b.
fn alternation(locs: [Vec<usize>; 2], times: usize) -> Arc<Specification> {
    let mut rows = vec![vec![None; 2]; 2 * times + 1];
    for state in 0..2 * times {
        rows[state][state % 2] = Some(state + 1);
    }
    Arc::new(specification(&locs, &rows, &[2 * times]))
}

fn general(specification: impl Into<Arc<Specification>>) -> Automaton {
    let recipe = Recipe::default().with_construction(ConstructionKind::General);
    Automaton::build(specification, recipe).unwrap()
}

#[test]
fn a_minimal_automaton_is_not_shrunk() {
    let specification = alternation([vec![0], vec![0]], 500);
    let budget = Budget::states(20_000);
    let automaton = general(specification.clone());
    for shrink in [shrink, shrink_safely] {
        let mut reports_of_merging = 0;
        let mut observe =
            |progress: Progress| reports_of_merging += usize::from(progress.depth == 0);
        let shrunk = shrink(&automaton, budget, &mut observe).unwrap();
        assert_eq!(reports_of_merging, 0);
        assert_eq!(shrunk.table.local_states(), [1001]);
        assert!(shrunk.exhausted_merges);
    }
    let synthesis = synthesise(&specification, None, budget, &mut |_| ()).unwrap();
    assert_eq!(synthesis.attempts.len(), 1);
    assert_eq!(synthesis.best.unwrap().1.table.local_states(), [1001]);
}

#[test]
fn one_process_is_shrunk_to_its_minimal_dfa() {
    let mut smaller = 0;
    for_seeds(200, |rng| {
        let mut draft = random::automaton(rng, true);
        draft.processes = random::alphabet(1, &vec![vec![0]; draft.letters.len()]).processes;
        let minimal = minimise(&draft).unwrap().states.len();
        let useful = draft.states.len() - Analysis::of(&draft).useless.len();
        let automaton = general(Specification::new(draft).unwrap());
        let shrunk = shrink_safely(&automaton, Budget::default(), &mut |_| ()).unwrap();
        assert_eq!(shrunk.table.local_states(), [minimal]);
        smaller += usize::from(minimal < useful);
    });
    assert!(smaller > 3, "{smaller}");
}

#[test]
fn giving_up_on_one_process_is_reported_and_leaves_the_others_shrunk() {
    let specification = alternation([vec![0], vec![0, 1]], 500);
    let synthesis = synthesise(&specification, None, Budget::states(20_000), &mut |_| ()).unwrap();
    let (_, shrunk) = synthesis.best.unwrap();
    assert_eq!(shrunk.table.local_states(), [2, 501]);
    assert!(!shrunk.exhausted_merges);
    for attempt in &synthesis.attempts {
        assert!(matches!(attempt.outcome, Outcome::Verified { tried_all_merges: false, .. }));
    }

    let short = alternation([vec![0], vec![0, 1]], 5);
    for attempt in synthesise(&short, None, Budget::default(), &mut |_| ()).unwrap().attempts {
        assert!(matches!(attempt.outcome, Outcome::Verified { tried_all_merges: true, .. }));
    }
}
