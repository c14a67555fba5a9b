//! One question, and which answers to it are right.

use foata_core::{Draft, Letter, State};
use foata_scene::notation::{Names, pretty};
use foata_worker::words;

/// Ways to type no letters at all.
const NO_LETTERS: [&str; 3] = ["nothing", "none", "-"];
/// In a larger DFA nobody can follow a word by eye, so no state is asked for.
const MOST_STATES: usize = 30;

#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    pub prompt: String,
    /// The answers to choose from; none if the answer is typed.
    pub choices: Vec<String>,
    pub(super) expected: Expected,
    /// The right answer and why, in a sentence.
    pub(super) reason: String,
}

/// A question with the user's answer beside the right one.
#[derive(Clone, Debug, PartialEq)]
pub struct Mark {
    pub prompt: String,
    /// `None` if the question was given up.
    pub given: Option<String>,
    pub right: String,
    pub is_right: bool,
    pub reason: String,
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

    /// A question whose `answer` is chosen among the states; `None` if they are too many.
    pub(super) fn of_state(
        names: Names,
        prompt: &str,
        answer: String,
        reason: String,
    ) -> Option<Self> {
        let states = names.draft.states.len();
        if states > MOST_STATES {
            return None;
        }
        let choices = State::all(states).map(|state| names.state(state)).collect();
        Some(Self { choices, ..Self::typed(prompt, answer, reason) })
    }

    /// Whether an empty field is an answer.
    pub fn may_be_blank(&self) -> bool {
        matches!(self.expected, Expected::Letters(_))
    }

    pub(in crate::model) fn mark(&self, draft: &Draft, answer: Option<&String>) -> Mark {
        let answer = answer.map(|answer| answer.trim());
        let right = match &self.expected {
            Expected::AnyOf(right) => right.join(" or "),
            Expected::Letters(right) if right.is_empty() => NO_LETTERS[0].into(),
            Expected::Letters(right) => Names::pretty(draft).word(right),
        };
        let shown =
            |answer: &str| if answer.is_empty() { NO_LETTERS[0].into() } else { pretty(answer) };
        Mark {
            prompt: self.prompt.clone(),
            given: answer.map(shown),
            right,
            is_right: answer.is_some_and(|answer| self.is_answered_by(draft, answer)),
            reason: self.reason.clone(),
        }
    }

    fn is_answered_by(&self, draft: &Draft, answer: &str) -> bool {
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
