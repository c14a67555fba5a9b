//! The work that is measured. Criterion, the report and the browser all run these same closures.

pub mod importing;

use foata_core::whole::{self, Budget, Runner};
use foata_core::{Analysis, Automaton, Cut, Letter, Recipe};
use foata_formats::{Project, file, link};
use foata_oracle::Naive;
use wasm_bindgen::prelude::*;

/// Does the work once, and returns its size: the letters, states or transitions.
pub type Work = Box<dyn FnMut() -> usize>;

/// The example that is small enough for a runner's cache to hold all of it.
const WARM_EXAMPLE: &str = "running";
/// The letters of a run of that example, and of any other.
const WARM_LENGTH: usize = 10_000_000;
const COLD_LENGTH: usize = 10_000;
const SEED: u64 = 1;

/// A workload, and a simpler way to do the same work. Both are named as [`prepare`] takes them.
#[derive(Clone, Copy)]
pub struct Comparison {
    pub name: &'static str,
    pub baseline: Option<&'static str>,
}

pub const COMPARISONS: [Comparison; 10] = [
    Comparison { name: "run/running", baseline: Some("walk/running") },
    Comparison {
        name: "run/philosophers&n=5&k=10",
        baseline: Some("naive-run/philosophers&n=5&k=10"),
    },
    Comparison {
        name: "run/philosophers&n=10&k=20",
        baseline: Some("naive-run/philosophers&n=10&k=20"),
    },
    Comparison { name: "explore/parity&k=7", baseline: Some("naive-explore/parity&k=7") },
    Comparison { name: "explore/two-of&n=12", baseline: Some("naive-explore/two-of&n=12") },
    Comparison { name: "explore/philosophers&n=3&construction=general", baseline: None },
    Comparison { name: "shrink/20000", baseline: None },
    Comparison { name: "shrink/5000000", baseline: None },
    Comparison { name: "check/philosophers&n=8", baseline: None },
    Comparison { name: "check/philosophers&n=10", baseline: None },
];

fn example(name: &str) -> Project {
    link::read(&format!("#example={name}")).expect("a known example")
}

pub fn automaton(name: &str) -> Automaton {
    let project = example(name);
    foata_answers::automaton(&project.draft, project.run.recipe())
        .expect("an example has an automaton")
}

/// Sets up the workload called `name`: a kind, a slash, and an example's link or a budget.
pub fn prepare(name: &str) -> Work {
    let (kind, name) = name.split_once('/').expect("a kind and an example");
    match kind {
        "check" => checking(name),
        "explore" => exploring(name),
        "import" => importing::prepare(name),
        "shrink" => shrinking(name.parse().expect("a budget")),
        "naive-explore" => exploring_naively(name),
        "walk" => reading(name, |automaton, word| automaton.dfa().accepts(word)),
        "run" if name == WARM_EXAMPLE => {
            let mut runner = Runner::new(&automaton(name));
            reading(name, move |_, word| runner.accepts(word))
        }
        "run" => reading(name, |automaton, word| Runner::new(automaton).accepts(word)),
        "naive-run" => reading(name, |automaton, word| Naive(automaton).accepts(word)),
        _ => panic!("there is no kind of workload “{kind}”"),
    }
}

fn checking(name: &str) -> Work {
    let draft = example(name).draft;
    Box::new(move || {
        let was_checked = Analysis::of(&draft).fairness.is_some();
        if was_checked { draft.transitions.len() } else { 0 }
    })
}

fn exploring(name: &str) -> Work {
    let automaton = automaton(name);
    Box::new(move || {
        let whole = whole::explore(&automaton, Budget::default(), &mut |_| ());
        whole.expect("within the budget").global_states()
    })
}

/// Shrinks an automaton for which a budget of 20,000 states leaves most merging orders unfinished.
fn shrinking(budget: usize) -> Work {
    let project = file::read(include_str!("../projects/six-states.json")).expect("a project");
    let recipe = Recipe::default().with_cut(Cut::Eager).with_k(Some(3));
    let automaton = foata_answers::automaton(&project.draft, recipe).expect("an automaton");
    Box::new(move || {
        let shrunk = whole::shrink_safely(&automaton, Budget::states(budget), &mut |_| ());
        shrunk.expect("within the budget").table.local_states().iter().sum()
    })
}

fn exploring_naively(name: &str) -> Work {
    let automaton = automaton(name);
    Box::new(move || Naive(&automaton).explore().0)
}

/// The work of giving `accepts` a long random run of the example.
fn reading(name: &str, mut accepts: impl FnMut(&Automaton, &[Letter]) -> bool + 'static) -> Work {
    let automaton = automaton(name);
    let length = if name == WARM_EXAMPLE { WARM_LENGTH } else { COLD_LENGTH };
    let word = automaton.random_run(length, SEED);
    assert_eq!(word.len(), length, "the random run ended early");
    Box::new(move || {
        std::hint::black_box(accepts(&automaton, &word));
        length
    })
}

/// A workload, for JavaScript to time.
#[wasm_bindgen]
pub struct Workload {
    work: Work,
}

#[wasm_bindgen]
impl Workload {
    pub fn names() -> Vec<String> {
        COMPARISONS.iter().map(|comparison| comparison.name.to_owned()).collect()
    }

    #[wasm_bindgen(constructor)]
    pub fn new(name: &str) -> Self {
        Self { work: prepare(name) }
    }

    pub fn run(&mut self) -> usize {
        (self.work)()
    }
}
