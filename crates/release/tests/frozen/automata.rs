//! Building an automaton, and running it letter by letter.

use std::sync::Arc;

use foata_core::{
    Automaton, Blocked, BuildError, Construction, Cut, CutStop, Foata, Letter, Options, Phase,
    Role, Specification, Timeline,
};

use crate::samples::*;

fn steps(suffix: &Foata) -> Vec<Vec<Letter>> {
    suffix.steps().map(|step| step.letters().collect()).collect()
}

fn under(construction: Construction) -> Options {
    Options { construction, cut: Cut::Standard, k: None }
}

#[test]
fn each_construction_has_its_roles_and_bounds() {
    assert_eq!(Options::default(), under(Construction::Finite));
    assert_eq!(Construction::named("bags").map(Construction::name), Some("bags"));
    assert_eq!(build(running(), under(Construction::Infinite)).role(P1), Role::View);
    let counter = build(running(), under(Construction::Counter));
    assert_eq!((counter.role(P1), counter.modulus(P1)), (Role::Counting, None));
    let finite = running_automaton();
    assert_eq!((finite.role(P1), finite.restriction()), (Role::Counting, None));
    assert_eq!((finite.k(P1), finite.modulus(P1), finite.keep(P1)), (Some(4), Some(8), 6));
    let bags = build(example("servers"), under(Construction::Bags));
    assert_eq!((bags.role(P1), bags.role(P2), bags.k(P1)), (Role::Outer, Role::Inner, Some(2)));
    assert_eq!(bags.options(), under(Construction::Bags));
}

#[test]
fn some_options_give_no_automaton() {
    let error = |name: &str, options: Options| {
        let specification = Arc::new(Specification::new(example(name)).unwrap());
        Automaton::new(specification, options).unwrap_err()
    };
    let bags = under(Construction::Bags);
    assert_eq!(error("parity", Options::default()), BuildError::Unfair);
    assert_eq!(error("running", Options { k: Some(0), ..Options::default() }), BuildError::BadK(0));
    assert_eq!(error("running", bags), BuildError::NoBags);
    assert_eq!(error("servers", Options { k: Some(2), ..bags }), BuildError::BagsWithK);
    assert_eq!(error("servers", Options { cut: Cut::Eager, ..bags }), BuildError::BagsWithEagerCut);
}

#[test]
fn a_step_reports_its_three_phases() {
    let automaton = running_automaton();
    let mut global = automaton.initial();
    assert_eq!(global[0].suffix, Foata::new(automaton.alphabet()));
    for &letter in &PAPER_WORD[..7] {
        assert_eq!(automaton.step(&mut global, letter).blocked, None);
    }

    let report = automaton.step(&mut global, B);
    let synchronisation = report.synchronisation.as_ref().unwrap();
    assert_eq!(synchronisation.leader, P1);
    assert_eq!(synchronisation.parts[0].learnt, [(4, C)]);
    let lengths: Vec<usize> = Phase::ALL
        .iter()
        .map(|&phase| report.local(P3, phase).unwrap().suffix.letter_count())
        .collect();
    assert_eq!(lengths, [7, 8, 6]);
    let cut = report.cut.as_ref().unwrap();
    assert_eq!((cut.steps, &cut.letters[..], cut.stop), (2, &[A, B][..], CutStop::TooFew(4)));
    assert_eq!((global[0].state, global[0].counter), (Q0, 2));
    assert_eq!(steps(&global[0].suffix), [vec![C, D], vec![B], vec![C, D], vec![B]]);

    let report = automaton.step(&mut global, A);
    let laggard = &report.synchronisation.unwrap().parts[1];
    assert_eq!((laggard.process, laggard.lag, laggard.dropped), (P2, 2, 2));
    let verdict = automaton.verdict(&global);
    assert_eq!((verdict.accepted, verdict.state), (true, Some(Q3)));
    assert!(automaton.enabled(&global).contains(&B));
}

#[test]
fn a_letter_is_refused_for_a_reason() {
    let automaton = running_automaton();
    let report = automaton.step(&mut automaton.initial(), B);
    assert!(matches!(report.blocked, Some(Blocked::Dead(walk)) if walk.stuck() == Some((Q0, B))));

    let restricted = build(example("parity"), Options { k: Some(3), ..Options::default() });
    assert_eq!(restricted.restriction(), Some(3));
    let mut global = restricted.initial();
    let reports = [A, A, A].map(|letter| restricted.step(&mut global, letter));
    let Some(Blocked::Starves(starvation)) = &reports[2].blocked else { panic!("{reports:?}") };
    assert_eq!((starvation.process, starvation.events.len()), (P2, 3));
}

#[test]
fn two_bags_meet_in_a_diamond() {
    let draft = example("servers");
    let gossip = draft.find_letter("gossip").unwrap();
    let automaton = build(draft, under(Construction::Bags));
    let mut global = automaton.initial();
    let report = automaton.step(&mut global, gossip);
    assert_eq!(report.synchronisation, None);
    assert_eq!(report.diamond.unwrap().fork, automaton.dfa().initial());
    let verdict = automaton.verdict(&global);
    assert_eq!((verdict.accepted, verdict.groups.len()), (true, 2));
}

#[test]
fn a_timeline_holds_a_whole_run() {
    let timeline = Timeline::new(running_automaton(), &PAPER_WORD);
    assert_eq!(timeline.word(), PAPER_WORD);
    assert_eq!((timeline.readable(), timeline.blocked_at(), timeline.died_at()), (15, None, None));
    assert_eq!((timeline.accepted(), timeline.dfa_state(15)), (false, Some(Q0)));
    let local = &timeline.global_state(13)[0];
    assert_eq!((local.state, local.counter), (Q3, 7));
    assert_eq!(steps(&local.suffix), [vec![B], vec![A], vec![B], vec![C, D], vec![B]]);

    let automaton: Arc<Automaton> = timeline.automaton().clone();
    assert_eq!(Timeline::new(automaton.clone(), &[A, A]).blocked_at(), Some(1));
    let word = automaton.random_run(50, 1);
    assert_eq!(Timeline::new(automaton, &word).readable(), 50);
}
