//! What shrinking and synthesis do, and say, when their budget is small.

use foata_core::whole::*;
use foata_core::*;
use foata_oracle::random;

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
