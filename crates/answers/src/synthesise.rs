//! The answer of `synthesise`: the smallest verified automaton that was found, and from what.

use std::sync::Arc;

use foata_core::whole::{self, Attempt, Budget, Event, Outcome, Source, Table};
use foata_core::{Draft, Letter};
use foata_scene::explain;
use foata_scene::notation::{Names, count};
use serde::Serialize;

use crate::{ByProcess, Error, by_process, spelt};

#[derive(Debug, Serialize)]
pub struct SynthesisAnswer {
    #[serde(flatten)]
    pub source: SourceAnswer,
    /// If only the k-fair traces are kept.
    pub k: Option<u32>,
    pub global_states: usize,
    pub transitions: usize,
    pub local_states: ByProcess<usize>,
    /// Always true, since only a verified automaton is an answer.
    pub equivalent: bool,
    pub leak: Option<Vec<String>>,
    /// False if shrinking gave up.
    pub tried_all_merges: bool,
    pub attempts: Vec<AttemptAnswer>,
    /// All that, for people.
    pub messages: Vec<String>,
    #[serde(skip)]
    pub table: Table,
}

#[derive(Debug, Serialize)]
pub struct SourceAnswer {
    /// `projections`, or a construction.
    source: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    cut: Option<&'static str>,
}

/// It has `local_states`, a `counterexample` or `stopped_at`.
#[derive(Debug, Serialize)]
pub struct AttemptAnswer {
    #[serde(flatten)]
    source: SourceAnswer,
    #[serde(skip_serializing_if = "Option::is_none")]
    local_states: Option<ByProcess<usize>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    tried_all_merges: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    leak: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    counterexample: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    stopped_at: Option<usize>,
}

impl From<Source> for SourceAnswer {
    fn from(source: Source) -> Self {
        let Source::Construction(recipe) = source else {
            return Self { source: "projections", cut: None };
        };
        let cut = recipe.construction.has_two_cuts().then_some(recipe.cut.name());
        Self { source: recipe.construction.name(), cut }
    }
}

impl AttemptAnswer {
    fn new(names: Names, attempt: &Attempt) -> Self {
        let mut answer = Self {
            source: attempt.source.into(),
            local_states: None,
            tried_all_merges: None,
            leak: None,
            counterexample: None,
            stopped_at: None,
        };
        match &attempt.outcome {
            Outcome::Verified { local_states, leak, tried_all_merges, .. } => {
                answer.tried_all_merges = Some(*tried_all_merges);
                answer.local_states = Some(by_process(names, local_states));
                answer.leak = leak.as_ref().map(|word| spelt(names, word));
            }
            Outcome::Wrong(word) => answer.counterexample = Some(spelt(names, word)),
            Outcome::Stopped(stopped) => answer.stopped_at = Some(stopped.0.states),
            _ => {}
        }
        answer
    }
}

/// Fails if the draft is no specification, or nothing is found within the `budget`.
pub fn synthesise(
    draft: &Arc<Draft>,
    k: Option<u32>,
    budget: Budget,
    observe: &mut dyn FnMut(Event),
) -> Result<SynthesisAnswer, Error> {
    let names = Names::exact(draft);
    let specification = crate::specification(draft)?;
    let synthesis = whole::synthesise(&specification, k, budget, observe)
        .map_err(|error| Error(explain::build_error(names, specification.analysis(), error)))?;
    let tried: Vec<String> = synthesis.attempts.iter().map(|it| describe(names, it)).collect();
    let Some((source, shrunk)) = synthesis.best else {
        return Err(Error(format!(
            "no automaton was found within the budget. {}",
            tried.join(" ")
        )));
    };
    let table = shrunk.table;
    let (global_states, transitions) = table.count(budget).map_err(|it| Error(it.to_string()))?;
    let local_states = by_process(names, table.local_states());

    let mut messages = Vec::new();
    for (process, &size) in &local_states {
        messages.push(format!("{process} has {}.", count(size, "local state")));
    }
    let language = explain::language(synthesis.restriction);
    messages.push(format!("Verified: it accepts exactly {language}."));
    messages.push(explain::provenance(source));
    messages.push(explain::shrinking(shrunk.exhausted_merges).into());
    messages.extend(tried);
    Ok(SynthesisAnswer {
        source: source.into(),
        k: synthesis.restriction,
        global_states,
        transitions,
        local_states,
        equivalent: true,
        leak: leak_of(source, &synthesis.attempts).map(|word| spelt(names, word)),
        tried_all_merges: shrunk.exhausted_merges,
        attempts: synthesis.attempts.iter().map(|it| AttemptAnswer::new(names, it)).collect(),
        messages,
        table,
    })
}

fn describe(names: Names, attempt: &Attempt) -> String {
    let outcome = explain::attempt_outcome(names, &attempt.outcome);
    format!("{}: {outcome}.", explain::source_label(attempt.source))
}

/// The leak of the automaton that has come of `source`.
pub fn leak_of(source: Source, attempts: &[Attempt]) -> Option<&[Letter]> {
    match &attempts.iter().find(|attempt| attempt.source == source)?.outcome {
        Outcome::Verified { leak, .. } => leak.as_deref(),
        _ => None,
    }
}
