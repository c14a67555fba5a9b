//! `foata check`.

use crate::arguments::CheckArguments;
use crate::input;
use crate::outcome::{Fallible, Outcome, to_json};

pub fn check(arguments: &CheckArguments) -> Fallible<Outcome> {
    let project = input::open_all(&arguments.input)?;
    let answer = foata_answers::check_project(&project, arguments.test_words)?;
    let text = if arguments.json { to_json(&answer)? } else { answer.messages.join("\n") + "\n" };
    let has_failed = answer.failed_test_words.is_some_and(|failed| !failed.is_empty());
    Ok(Outcome { text, is_yes: answer.synthesisable && !has_failed })
}
