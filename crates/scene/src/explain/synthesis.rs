//! Sentences about where a small automaton comes from.

use foata_core::whole::{Outcome, Source, Stopped};
use foata_core::{ConstructionKind, Cut, Recipe};

use crate::notation::{Names, count, grouped};

/// The language that is meant, under a `restriction` to some k or without one.
pub fn language(restriction: Option<u32>) -> String {
    match restriction {
        Some(k) => format!("the DFA’s {k}-fair traces"),
        None => "the DFA’s language".into(),
    }
}

/// "Finite, eager cut".
pub fn recipe_label(recipe: Recipe) -> &'static str {
    match (recipe.construction, recipe.cut) {
        (ConstructionKind::Infinite, _) => "Infinite",
        (ConstructionKind::Counter, _) => "Counter",
        (ConstructionKind::Bags, _) => "Tree of bags",
        (ConstructionKind::General, _) => "General",
        (_, Cut::Standard) => "Finite, standard cut",
        (_, Cut::Eager) => "Finite, eager cut",
    }
}

pub fn source_label(source: Source) -> &'static str {
    match source {
        Source::Construction(recipe) => recipe_label(recipe),
        _ => "Projections",
    }
}

/// Where the best automaton comes from.
pub fn provenance(source: Source) -> String {
    let Source::Construction(recipe) = source else {
        return "It comes from the projections, where each process follows only its own letters."
            .into();
    };
    let construction = match (recipe.construction, recipe.cut) {
        (ConstructionKind::Bags, _) => "the paper’s construction for a tree of bags",
        (ConstructionKind::General, _) => "the general construction",
        (_, Cut::Standard) => "the paper’s construction with the standard cut",
        (_, Cut::Eager) => "the paper’s construction with the eager cut",
    };
    format!("It comes from {construction}.")
}

/// How shrinking has ended.
pub fn shrinking(tried_all_merges: bool) -> &'static str {
    if tried_all_merges {
        "No more of its local states can be merged."
    } else {
        "Shrinking gave up, as the budget ended before every merge was tried. A larger budget may \
         give fewer local states."
    }
}

/// What is said in place of a leak, or of its absence, when the search for one was not finished.
pub const LEAK_UNKNOWN: &str =
    "It is not known whether it lets doomed runs through, as the budget ended during that search.";

/// What has come of one source, as the end of a sentence.
pub fn attempt_outcome(names: Names, outcome: &Outcome) -> String {
    match outcome {
        Outcome::Verified { local_states, leak, tried_all_merges, .. } => {
            let mut total = format!("{} in all", count(local_states.iter().sum(), "local state"));
            if !tried_all_merges {
                total += " when shrinking gave up";
            }
            match leak {
                Some(word) => {
                    format!("{total}, but it lets the doomed run {} through", names.mention(word))
                }
                None => total,
            }
        }
        Outcome::Wrong(word) if word.is_empty() => "wrong about the empty word".into(),
        Outcome::Wrong(word) => format!("wrong about {}", names.mention(word)),
        Outcome::Stopped(Stopped(progress)) => {
            format!("given up at {} states", grouped(progress.states))
        }
        _ => String::new(),
    }
}
