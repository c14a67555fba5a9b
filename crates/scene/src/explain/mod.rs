//! Sentences about checks, steps and verdicts, with the project's own names and numbers.

mod checks;
mod step;
mod verdict;

pub use checks::{bag_fault, broken_diamond, build_error, fault, first_problem, sit_out};
pub use step::{refusal, scene};
pub use verdict::{dfa_verdict, notice, verdict};

/// A heading, and a sentence or two under it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Explanation {
    pub heading: String,
    pub body: String,
}

/// The form of a verb for one subject or for several.
fn agree<'a>(subjects: usize, one: &'a str, several: &'a str) -> &'a str {
    if subjects == 1 { one } else { several }
}
