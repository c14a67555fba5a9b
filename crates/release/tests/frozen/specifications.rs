//! From a draft to a specification.

use foata_core::{
    Alphabet, Analysis, Bag, BagFault, Draft, Expression, Fairness, Family, Fault, ProcessSet,
    RepairError, Specification, Transition, determinise, limits, minimise,
};

use crate::samples::*;

#[test]
fn a_draft_knows_its_names() {
    let mut draft = running();
    assert_eq!(draft.state_name(Q3), "q3");
    assert_eq!(draft.letter_name(C), "c");
    assert_eq!(draft.process_name(P2), "p2");
    assert_eq!(draft.find_state("q2"), Some(Q2));
    assert_eq!(draft.find_letter("x"), None);
    assert_eq!(draft.find_process("p3"), Some(P3));
    assert_eq!(draft.intern_letter("b"), B);
    assert_eq!(draft.intern_letter("e").index(), 4);
    assert_eq!(draft.add_state("q4".into(), true).index(), 4);
    assert_eq!(draft.within_limits(), Ok(()));

    draft.letters = (0..=limits::LETTERS).map(|number| format!("a{number}")).collect();
    let too_large = draft.within_limits().unwrap_err();
    assert_eq!(foata_formats::Error::from(too_large).to_string(), too_large.to_string());
}

#[test]
fn letters_are_independent_if_they_share_no_process() {
    let alphabet = Alphabet::new(&running());
    assert_eq!(alphabet.letters().collect::<Vec<_>>(), [A, B, C, D]);
    assert_eq!(alphabet.processes().rev().collect::<Vec<_>>(), [P3, P2, P1]);
    assert_eq!(alphabet.participants(B), [P1, P3]);
    assert!(alphabet.independent(C, D) && !alphabet.independent(A, B));
    assert!(alphabet.neighbours(P1).covers(alphabet.loc(C)));
    assert_eq!(alphabet.loc(A), ProcessSet::of(P1) | ProcessSet::of(P2));
    assert_eq!(alphabet.loc(A).without(alphabet.loc(B)).iter().collect::<Vec<_>>(), [P2]);
    assert!(!alphabet.loc(A).meets(ProcessSet::EMPTY));
}

#[test]
fn the_running_example_is_4_fair() {
    let specification = Specification::new(running()).unwrap();
    assert_eq!(specification.analysis(), &Analysis::of(specification.draft()));
    assert_eq!(specification.analysis().least_k(), Some(4));
    assert!(specification.analysis().has_finite_automaton());
    let Some(Fairness::Fair { k: 4, longest: Some(sit_out) }) = &specification.analysis().fairness
    else {
        panic!("{:?}", specification.analysis());
    };
    assert_eq!(sit_out.process, P2);
    assert_eq!(sit_out.walk.letters, [D, B, D]);
}

#[test]
fn the_dfa_walks() {
    let specification = Specification::new(running()).unwrap();
    let dfa = specification.dfa();
    assert_eq!((dfa.initial(), dfa.state_count()), (Q0, 4));
    assert_eq!(dfa.arrows(Q3), [(B, Q0)]);
    assert_eq!(dfa.next(Q0, B), None);
    assert_eq!(dfa.read(Q0, [C, D]), Some(Q3));
    assert!(dfa.is_accepting(Q3) && dfa.accepts(&[D, C]) && !dfa.accepts(&[A, B]));
    let walk = dfa.walk(Q0, [A, A]);
    assert_eq!((walk.end(), walk.stuck()), (None, Some((Q3, A))));
    assert_eq!(walk.arrows().collect::<Vec<_>>(), [(Q0, A, Q3)]);
}

#[test]
fn what_is_wrong_is_found() {
    let faults = Specification::new(Draft::default()).unwrap_err().faults.clone();
    assert!(faults.contains(&Fault::NoInitialState) && faults.contains(&Fault::NoProcess));

    let mut broken = running();
    broken.transitions.retain(|&transition| transition != arrow(Q2, C, Q3));
    let separation = Analysis::of(&broken).broken_diamond.unwrap().separation.unwrap();
    assert_eq!((separation.accepted, separation.rejected), (vec![C, D], vec![D, C]));

    let mut badly_bagged = running();
    badly_bagged.bags = vec![Bag { outer: P1, inner: vec![P2] }];
    assert_eq!(Analysis::of(&badly_bagged).bag_fault, Some(BagFault::Missing(P3)));

    let parity = Specification::new(example("parity")).unwrap();
    assert!(matches!(parity.analysis().fairness, Some(Fairness::Unfair(_))));
    assert_eq!(parity.suggest_bags().map(|bags| bags.len()), Some(2));
    assert!(Analysis::of(&example("servers")).has_fair_bags());
}

#[test]
fn drafts_are_repaired_and_generated() {
    let mut draft = running();
    draft.transitions.push(Transition { from: Q3, letter: None, to: Q3 });
    assert_eq!(Analysis::of(&draft).faults, [Fault::Epsilon { from: Q3, to: Q3 }]);
    let repaired = minimise(&determinise(&draft).unwrap()).unwrap();
    assert_eq!((repaired.states.len(), Analysis::of(&repaired).least_k()), (4, Some(4)));
    assert_eq!(determinise(&Draft::default()), Err(RepairError::NoInitialState));

    let round = Expression::Sequence(vec![Expression::Class(vec![A]), Expression::Class(vec![B])]);
    let rounds = Expression::Star(Box::new(round)).compile(&running()).unwrap();
    assert!(Specification::new(rounds).unwrap().dfa().accepts(&[A, B, A, B]));

    let names: Vec<&str> = Family::ALL.iter().map(|family| family.name()).collect();
    assert_eq!(names, ["two-of", "philosophers", "philosophers-eating", "lower-bound"]);
    assert_eq!(Family::LowerBound.sizes().1, 4);
    assert_eq!(Family::LowerBound.generate(6), None);
    assert_eq!(Analysis::of(&Family::TwoOf.generate(5).unwrap()).least_k(), Some(3));
}
