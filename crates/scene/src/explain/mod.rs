//! Sentences about checks, steps and verdicts, with the project's own names and numbers.

pub mod captions;
mod checks;
mod constructions;
mod letter;
mod network;
mod notice;
mod phases;
pub mod predict;
mod refusal;
mod synthesis;
mod trace;
mod verdict;

pub use checks::{bag_fault, broken_diamond, build_error, dead_end, fault, first_problem, sit_out};
use constructions::narrator;
use foata_core::{Automaton, ConstructionKind, Phase};
use letter::Telling;
pub use network::{product_error, product_fault, refusal_by_parts};
pub use notice::{failure, notice};
pub use refusal::refusal;
pub use synthesis::{
    LEAK_UNKNOWN, attempt_outcome, language, provenance, recipe_label, shrinking, source_label,
};
pub use trace::{absence, brackets, holders, joint_view, word_count};
pub use verdict::{VerdictLine, verdict, verdict_line};

use crate::notation::Names;
use crate::scene::Scene;

/// A heading, and a sentence or two under it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Explanation {
    pub heading: String,
    pub body: String,
}

/// What happens at this moment, and why.
pub fn scene(names: Names, automaton: &Automaton, scene: &Scene) -> Explanation {
    let narrator = narrator(automaton.recipe().construction);
    let Some(report) = &scene.report else {
        if scene.finale {
            return narrator.finale(names, automaton, scene);
        }
        let holding = narrator.start(&names.state(automaton.dfa().initial()));
        let never_cuts = automaton.recipe().construction.keeps_whole_views();
        let phases =
            if never_cuts { "synchronise and expand" } else { "synchronise, expand and cut" };
        let body = format!(
            "{holding} On each letter its processes {phases}, and the others notice nothing."
        );
        return Explanation { heading: "Nothing has happened yet.".into(), body };
    };
    let telling = Telling::new(names, automaton, report, scene.slip.as_ref());
    if let Some(why) = scene.blocked() {
        return telling.blocked(why);
    }
    match scene.moment.phase {
        Phase::Synchronise => narrator.synchronise(&telling),
        Phase::Expand => narrator.expand(&telling),
        Phase::Cut => narrator.cut(&telling),
    }
}

/// A construction's name in a list of them. Its counters would have this `modulus`, if any.
pub fn construction_label(construction: ConstructionKind, modulus: Option<u64>) -> String {
    narrator(construction).label(modulus)
}

/// The form of a verb for one subject or for several.
fn agree<'a>(subjects: usize, one: &'a str, several: &'a str) -> &'a str {
    if subjects == 1 { one } else { several }
}
