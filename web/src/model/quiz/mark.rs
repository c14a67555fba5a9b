//! Marking the answer to one question.

use foata_core::{Draft, Letter};
use foata_scene::explain::predict::{Answer, Question};
use foata_scene::notation::{Names, pretty};

use super::typed;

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

impl Mark {
    pub(super) fn given_up(draft: &Draft, question: &Question) -> Self {
        let right = match &question.answer {
            Answer::Choice { choices, right } => {
                right.iter().map(|&index| choices[index].as_str()).collect::<Vec<_>>().join(" or ")
            }
            Answer::Letters(letters) => written(draft, letters),
            Answer::Number(number) => number.to_string(),
        };
        let Question { prompt, reason, .. } = question.clone();
        Self { prompt, given: None, right, is_right: false, reason }
    }

    /// The mark for `text`, or why it is no answer at all, right or wrong.
    pub(super) fn new(draft: &Draft, question: &Question, text: &str) -> Result<Self, String> {
        let (given, is_right) = match &question.answer {
            Answer::Choice { choices, right } => {
                let is_chosen = |choice: &String| choice == text || *choice == pretty(text.trim());
                let chosen = choices.iter().find(|choice| is_chosen(choice));
                let chosen = chosen.ok_or("Choose an answer from each list.")?;
                (chosen.clone(), right.iter().any(|&index| choices[index] == *chosen))
            }
            Answer::Letters(right) => {
                let readings = typed::letters(draft, text)?;
                let best = readings.iter().find(|reading| are_same_letters(reading, right));
                (written(draft, best.unwrap_or(&readings[0])), best.is_some())
            }
            Answer::Number(right) => {
                let number = typed::number(text)?;
                (number.to_string(), number == *right)
            }
        };
        Ok(Self { given: Some(given), is_right, ..Self::given_up(draft, question) })
    }
}

fn written(draft: &Draft, letters: &[Letter]) -> String {
    if letters.is_empty() { "nothing".into() } else { Names::pretty(draft).word(letters) }
}

/// The question asks which letters, so one that is learnt twice may also be named just once.
fn are_same_letters(typed: &[Letter], right: &[Letter]) -> bool {
    let mut typed = typed.to_vec();
    let mut right = right.to_vec();
    typed.sort_unstable();
    right.sort_unstable();
    if typed == right {
        return true;
    }
    right.dedup();
    typed == right
}
