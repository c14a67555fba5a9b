//! The answers of `check`, `run` and `explore`, as the command line and the JavaScript API give
//! them. Their field names are a public interface.

mod check;
mod explore;
mod run;
mod specification;

use std::sync::Arc;

use foata_core::{Automaton, Draft, Recipe, Specification};
use foata_scene::explain;
use foata_scene::notation::Names;
use indexmap::IndexMap;

pub use check::{CheckAnswer, check, check_project, describe_test_words};
pub use explore::{ExploreAnswer, Extras, explore, local_names, numbered};
pub use run::{Detail, LetterAnswer, RunAnswer, run};
pub use specification::dfa;

/// Why there is no answer.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct Error(String);

/// A value for each process, by its name and in the processes' order.
pub type ByProcess<V> = IndexMap<String, V>;

/// The automaton for a draft, or the reason that there is none.
pub fn automaton(draft: &Arc<Draft>, recipe: Recipe) -> Result<Automaton, Error> {
    let names = Names::exact(draft);
    let specification = Specification::new(draft.clone())
        .map_err(|analysis| Error(explain::first_problem(names, &analysis).unwrap_or_default()))?;
    let specification = Arc::new(specification);
    Automaton::build(specification.clone(), recipe)
        .map_err(|error| Error(explain::build_error(names, specification.analysis(), error)))
}

/// Answers are read by programs too, so they give names exactly as they were written.
fn exact_names(automaton: &Automaton) -> Names<'_> {
    Names::exact(automaton.specification().draft())
}
