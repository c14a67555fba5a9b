//! The automaton as a whole. It is given as `&Arc<Automaton>` throughout, as a timeline lends it,
//! which works only for as long as the parameters are plain references.

use std::sync::Arc;

use foata_core::whole::{self, Budget, Progress, Runner, Stopped, Verification};
use foata_core::{Automaton, Role, Timeline};

use crate::samples::*;

fn shared() -> Arc<Automaton> {
    Arc::new(running_automaton())
}

#[test]
fn a_runner_gives_verdicts() {
    let automaton = shared();
    for mut runner in [Runner::new(&automaton), Runner::with_budget(&automaton, 1 << 20)] {
        assert!(runner.accepts(&[A, B, D, C]));
        assert!(!runner.accepts(&PAPER_WORD));
    }
    assert_eq!(Automaton::role(&automaton, P1), Role::Counting);
    assert!(std::thread::spawn(move || Runner::new(&automaton).accepts(&[A])).join().unwrap());
}

#[test]
fn exploring_counts_the_states() {
    let automaton = shared();
    let mut exploration = whole::explore(&automaton, Budget::default(), &mut |_| ()).unwrap();
    assert_eq!((exploration.global_states(), exploration.transitions()), (274, 420));
    assert_eq!(exploration.local_states(), [118, 73, 82]);

    let word = exploration.word_to(P2, 40);
    let reached = Timeline::new(automaton.clone(), &word).global_state(word.len());
    assert_eq!(reached[P2.index()], exploration.local_state(P2, 40));

    let table = exploration.table();
    assert_eq!(table.local_states(), [118, 73, 82]);
    assert_eq!(table.count(Budget::default()), Ok((274, 420)));
    assert!(table.rows(A).all(|(from, to)| from.len() == 2 && to.len() == 2));
    assert!(table.accepting().len() > 0);
}

#[test]
fn a_budget_stops_a_search() {
    let budget = Budget { states: 50, bytes: 1 << 30 };
    assert_eq!(Budget::states(50), budget);
    let stopped = whole::explore(&shared(), budget, &mut |_: Progress| ()).unwrap_err();
    let Stopped(Progress { states, transitions, depth }) = stopped;
    assert!((50..274).contains(&states) && transitions > 0 && depth > 0);
    assert!(stopped.to_string().starts_with("stopped at"));
}

#[test]
fn the_automaton_verifies_and_shrinks() {
    let automaton = shared();
    let budget = Budget::default();
    let verification = whole::verify(&automaton, budget, &mut |_| ());
    assert!(matches!(verification, Ok(Verification::Equivalent { .. })));

    let shrunk = whole::shrink(&automaton, budget, &mut |_| ()).unwrap();
    assert!(shrunk.exhausted_merges);
    assert_eq!(shrunk.table.local_states().iter().sum::<usize>(), 6);
    let verification = whole::verify_table(&shrunk.table, &automaton, budget, &mut |_| ());
    assert_eq!(verification, Ok(shrunk.verification));

    let mut also_empty = running();
    also_empty.states[0].accepting = true;
    let other = Arc::new(build(also_empty, automaton.options()));
    assert_eq!(
        whole::verify_table(&shrunk.table, &other, budget, &mut |_| ()),
        Ok(Verification::Different { word: Vec::new(), automaton_accepts: false })
    );
}
