//! One question, and which answers to it are right.

use foata_core::{Draft, Letter};
use foata_scene::notation::pretty;
use foata_worker::words;

/// Ways to type no letters at all.
const NO_LETTERS: [&str; 3] = ["nothing", "none", "-"];

#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    pub prompt: String,
    /// The answers to choose from; none if the answer is typed.
    pub choices: Vec<String>,
    pub(super) expected: Expected,
    /// The right answer and why, in a sentence.
    pub(super) reason: String,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Expected {
    AnyOf(Vec<String>),
    /// These letters, in any order.
    Letters(Vec<Letter>),
}

impl Question {
    /// A question whose one `answer` is typed.
    pub(super) fn typed(prompt: &str, answer: String, reason: String) -> Self {
        let expected = Expected::AnyOf(vec![answer]);
        Self { prompt: prompt.into(), choices: Vec::new(), expected, reason }
    }

    pub(super) fn is_answered_by(&self, draft: &Draft, answer: &str) -> bool {
        match &self.expected {
            Expected::AnyOf(right) => right.contains(&pretty(answer)),
            Expected::Letters(right) => match words::letters(draft, answer) {
                Ok(typed) => are_same_letters(&typed, right),
                Err(_) => right.is_empty() && NO_LETTERS.contains(&answer),
            },
        }
    }
}

fn are_same_letters(one: &[Letter], other: &[Letter]) -> bool {
    let occurrences = |word: &[Letter], letter| word.iter().filter(|&each| each == letter).count();
    one.len() == other.len()
        && other.iter().all(|letter| occurrences(one, letter) == occurrences(other, letter))
}
