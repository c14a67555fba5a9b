//! The work that is measured. Criterion, the report and the browser all run these same closures.

use std::sync::Arc;

use foata_core::whole::{self, Budget, Runner};
use foata_core::{Analysis, Automaton, Draft, Options};
use foata_formats::link;
use foata_oracle::Naive;
use wasm_bindgen::prelude::*;

/// Does the work once, and returns its size: the letters, global states or transitions.
pub type Work = Box<dyn FnMut() -> usize>;

/// Each workload's name, and that of its baseline.
pub const WORKLOADS: [(&str, Option<&str>); 7] = [
    ("run/running", Some("walk/running")),
    ("run/philosophers&n=5&k=10", Some("naive-run/philosophers&n=5&k=10")),
    ("run/philosophers&n=10&k=20", Some("naive-run/philosophers&n=10&k=20")),
    ("explore/parity&k=7", Some("naive-explore/parity&k=7")),
    ("explore/two-of&n=12", Some("naive-explore/two-of&n=12")),
    ("check/philosophers&n=8", None),
    ("check/philosophers&n=10", None),
];

fn example(name: &str) -> (Arc<Draft>, Options) {
    let project = link::read(&format!("#example={name}")).expect("a known example");
    (project.draft, project.run.options)
}

pub fn automaton(name: &str) -> Automaton {
    let (draft, options) = example(name);
    foata_answers::automaton(&draft, options).expect("an example has an automaton")
}

/// Sets up the workload called `name`: a kind, a slash, and an example's link.
pub fn prepare(name: &str) -> Work {
    let (kind, name) = name.split_once('/').expect("a kind and an example");
    if kind == "check" {
        let draft = example(name).0;
        return Box::new(move || {
            Analysis::of(&draft).fairness.map_or(0, |_| draft.transitions.len())
        });
    }
    let (automaton, is_warm) = (automaton(name), name == "running");
    let length = if is_warm { 10_000_000 } else { 10_000 };
    let word = if kind.ends_with("explore") { Vec::new() } else { automaton.random_run(length, 1) };
    let read = move |accepted: bool| std::hint::black_box((accepted, length)).1;
    assert!(word.is_empty() || word.len() == length, "the random run ended early");
    let mut runner = Runner::new(&automaton);
    match kind {
        "walk" => Box::new(move || read(automaton.dfa().accepts(&word))),
        "run" if is_warm => Box::new(move || read(runner.accepts(&word))),
        "run" => Box::new(move || read(Runner::new(&automaton).accepts(&word))),
        "naive-run" => Box::new(move || read(Naive(&automaton).accepts(&word))),
        "naive-explore" => Box::new(move || Naive(&automaton).explore().0),
        _ => Box::new(move || {
            whole::explore(&automaton, Budget::default(), &mut |_| ())
                .expect("within the budget")
                .global_states()
        }),
    }
}

/// A workload, for JavaScript to time.
#[wasm_bindgen]
pub struct Workload(Work);

#[wasm_bindgen]
impl Workload {
    pub fn names() -> Vec<String> {
        WORKLOADS.iter().map(|workload| workload.0.to_owned()).collect()
    }

    #[wasm_bindgen(constructor)]
    pub fn new(name: &str) -> Self {
        Self(prepare(name))
    }

    pub fn run(&mut self) -> usize {
        self.0()
    }
}
