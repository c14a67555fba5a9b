//! The answers of `check`, `run`, `explore` and `synthesise`, as the command line and the
//! JavaScript API give them. Their field names are a public interface.

mod check;
mod explore;
mod exporting;
mod run;
mod specification;
mod synthesise;

use std::sync::Arc;

use foata_core::{Automaton, Draft, Letter, Recipe, Specification};
use foata_scene::explain;
use foata_scene::notation::Names;
use indexmap::IndexMap;

pub use check::{CheckAnswer, check, check_project, describe_test_words};
pub use explore::{
    ExploreAnswer, Extras, SampleAnswer, Shrinking, explore, local_names, numbered, sample,
};
pub use exporting::AutomatonFormat;
pub use run::{Detail, LetterAnswer, RunAnswer, run};
pub use specification::dfa;
pub use synthesise::{SynthesisAnswer, leak_of, synthesise};

/// Why there is no answer.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct Error(String);

/// A value for each process, by its name and in the processes' order.
pub type ByProcess<V> = IndexMap<String, V>;

/// The checked draft, or the first reason that it is no specification.
pub fn specification(draft: &Arc<Draft>) -> Result<Arc<Specification>, Error> {
    let names = Names::exact(draft);
    let checked = Specification::new(draft.clone()).map(Arc::new);
    checked.map_err(|analysis| Error(explain::first_problem(names, &analysis).unwrap_or_default()))
}

/// The automaton for a draft, or the reason that there is none.
pub fn automaton(draft: &Arc<Draft>, recipe: Recipe) -> Result<Automaton, Error> {
    let names = Names::exact(draft);
    let specification = specification(draft)?;
    Automaton::build(specification.clone(), recipe)
        .map_err(|error| Error(explain::build_error(names, specification.analysis(), error)))
}

/// Answers are read by programs too, so they give names exactly as they were written.
fn exact_names(automaton: &Automaton) -> Names<'_> {
    Names::exact(automaton.specification().draft())
}

fn spelt(names: Names, word: &[Letter]) -> Vec<String> {
    word.iter().map(|&letter| names.letter(letter)).collect()
}

fn by_process(names: Names, sizes: &[usize]) -> ByProcess<usize> {
    let processes = names.draft.processes.iter().map(|process| process.name.clone());
    processes.zip(sizes.iter().copied()).collect()
}
