//! What the stage says of a run is true of it. Each sentence is read back, and its claims are
//! checked against the trace as a partial order. A sentence that no rule recognises fails the test,
//! and so does a rule that no sentence needs.

mod checker;
mod facts;
mod reading;
mod rules;
mod stage;
mod wording;

use checker::Checker;
use foata_core::*;
use foata_formats::{gallery, link, syntax};
use foata_oracle::random::{self, Rng, for_seeds};
use stage::check_run;

/// A longer list of processes ends in "and 5 more", which cannot be read back.
const MAX_PROCESSES: usize = 8;
/// A longer word is shortened in the middle.
const MAX_LETTERS: usize = 24;

/// Runs that come to sentences which the examples' own words and short random ones miss.
const RARE_RUNS: &[&str] = &[
    "#example=two-of&word=a1+a2+a3+c",
    "#example=office&word=file",
    "#example=running&k=3&word=abcdba",
    "#example=running&k=1&word=",
    "#example=two-of&word=a1+a2+a3+a4+c",
    "#example=shuffle&word=aabc",
];

/// Under every construction and cut that gives an automaton.
fn check_recipes(
    checker: &mut Checker,
    specification: &Specification,
    k: Option<u32>,
    word: &[Letter],
) {
    for &construction in ConstructionKind::ALL {
        for &cut in Cut::ALL {
            let recipe = Recipe::new(construction, cut, k);
            if let Ok(automaton) = Automaton::build(specification.clone(), recipe) {
                check_run(checker, automaton, word);
            }
        }
    }
}

/// Checks the runs with each bound lowered in turn, and with both as low as they go.
fn check_experiments(checker: &mut Checker, specification: &Specification, word: &[Letter]) {
    let Ok(sound) = Automaton::build(specification.clone(), Recipe::default()) else { return };
    let k = sound.k(Process::new(0)).unwrap().min(4);
    let mut weakenings = vec![Weakening { keep: Some(0), modulus: Some(1) }];
    for lower in 1..2 * k - 1 {
        weakenings.push(Weakening { keep: Some(lower - 1), modulus: None });
        weakenings.push(Weakening { keep: None, modulus: Some(lower) });
    }
    for weakening in weakenings {
        check_run(checker, sound.weakened(weakening).unwrap(), word);
    }
}

fn check_link(checker: &mut Checker, link: &str) {
    let project = link::read(link).unwrap();
    let mut word = syntax::read_word(&project.draft, &project.run.word).unwrap();
    word.truncate(MAX_LETTERS);
    let specification = Specification::new(Draft::clone(&project.draft)).unwrap();
    assert!(project.draft.processes.len() <= MAX_PROCESSES, "{link}");
    check_recipes(checker, &specification, project.run.recipe().k, &word);
    check_experiments(checker, &specification, &word);
}

fn check_at_random(checker: &mut Checker, rng: &mut Rng, specification: &Specification) {
    let word = random::word(rng, specification, 12);
    check_recipes(checker, specification, None, &word);
    check_recipes(checker, specification, Some(rng.u32(2..6)), &word);
}

#[test]
fn every_sentence_is_true_and_every_rule_is_needed() {
    let checker = &mut Checker::new();
    for example in gallery::EXAMPLES {
        let size = if example.name == "lower-bound" { "&n=4" } else { "" };
        check_link(checker, &format!("#example={}{size}", example.name));
    }
    for link in RARE_RUNS {
        check_link(checker, link);
    }
    for_seeds(6, |rng| {
        let fair = random::fair(rng, 5);
        check_experiments(checker, &fair, &random::word(rng, &fair, 14));
        let others = [random::any, random::cyclic, random::bounded, random::saturating];
        let others = others.map(|draw| draw(rng));
        for specification in [fair, random::bags(rng, 3)].iter().chain(&others) {
            check_at_random(checker, rng, specification);
        }
    });
    assert_eq!(checker.unused_forms(), [""; 0]);
}
