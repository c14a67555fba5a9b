//! JFLAP's regular expressions. `+`, `*` and round brackets are the operators, `!`, `λ` and `ε` are
//! the empty word, and any other character is a letter.

use foata_core::{Draft, limits};
use foata_scene::notation::{grouped, list};

use crate::import::text::cited;
use crate::import::{Opened, Reading, unambiguous};
use crate::{Project, parts, syntax};

/// These are letters to JFLAP, but operators to most other tools.
const FOREIGN_OPERATORS: [&str; 8] = ["|", "?", ".", "^", "[", "]", "{", "}"];

/// The minimal DFA of `expression`, or what is wrong with it.
pub(super) fn read(expression: &str, reading: Reading) -> Result<Opened, String> {
    let Translation { typed, origins, letters } = Translation::of(expression, reading)?;
    let parsed = syntax::read_expression(&letters, &typed).map_err(|error| {
        let at = origins.get(error.at).copied().unwrap_or(expression.chars().count());
        format!("at character {} of the expression, {}", at + 1, error.cause)
    })?;
    let dfa = parsed.compile(&letters).map_err(|error| format!("the expression {error}"))?;
    let mut project = Project { notes: expression.to_owned(), ..dfa.into() };
    parts::sort_letters(&mut project);
    let ambiguous = expression.contains(char::is_whitespace);
    Ok(Opened { ambiguous, ..unambiguous(project, notices(expression, &letters, reading)) })
}

/// An expression in Foata's own syntax.
#[derive(Default)]
struct Translation {
    typed: String,
    /// For each character of `typed`, the character of the original that it stands for.
    origins: Vec<usize>,
    letters: Draft,
}

impl Translation {
    fn of(expression: &str, reading: Reading) -> Result<Self, String> {
        if expression.trim().is_empty() {
            return Err("the expression is empty; write ! for the empty word".into());
        }
        if expression.chars().count() > limits::DETERMINISED_STATES {
            let limit = grouped(limits::DETERMINISED_STATES);
            return Err(format!("the expression is longer than the limit of {limit} characters"));
        }
        let mut translation = Self::default();
        for (at, character) in expression.chars().enumerate() {
            let token = match character {
                '+' | '*' | '(' | ')' => character.to_string(),
                '!' | 'λ' | 'ε' => "ε".into(),
                'ø' | '∅' => "∅".into(),
                _ if character.is_whitespace() && reading == Reading::Lists => continue,
                _ => {
                    let name = character.to_string();
                    translation.letters.intern_letter(&name);
                    translation.letters.within_limits().map_err(|error| error.to_string())?;
                    syntax::quote(&name)
                }
            };
            translation.origins.extend(token.chars().map(|_| at));
            translation.typed += &token;
        }
        Ok(translation)
    }
}

fn notices(expression: &str, letters: &Draft, reading: Reading) -> Vec<String> {
    let mut notices =
        vec![format!("This is the minimal DFA of the regular expression {}.", cited(expression))];
    if expression.contains(char::is_whitespace) {
        notices.push(match reading {
            Reading::Lists => "Its spaces were left out; JFLAP takes them for letters.".into(),
            Reading::Characters => "As in JFLAP, its spaces were read as letters.".into(),
        });
    }
    if expression.contains('ø') {
        notices.push("“ø” was read as the empty language.".into());
    }
    let foreign = FOREIGN_OPERATORS.into_iter().filter(|sign| letters.find_letter(sign).is_some());
    let foreign: Vec<String> = foreign.map(cited).collect();
    if !foreign.is_empty() {
        notices.push(format!("As in JFLAP, these are letters, not operators: {}.", list(&foreign)));
    }
    notices
}
