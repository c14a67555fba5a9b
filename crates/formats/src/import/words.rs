//! A file with a word on each line.

use foata_core::{Draft, Letter};
use foata_scene::notation::grouped;

use super::text::{decode, excerpt};
use crate::Error;
use crate::syntax::read_word;

/// A short line such as `a^9999999` is a long word, so the file's size bounds nothing.
const LIST_LETTERS: usize = 100_000_000;

/// The words of a list.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct WordList {
    /// The words, in order.
    pub words: Vec<Vec<Letter>>,
    /// What was left out.
    pub notices: Vec<String>,
}

/// Reads one word per line. Blank lines are skipped, so the empty word is written `ε`.
pub fn read_word_list(draft: &Draft, bytes: &[u8]) -> Result<WordList, Error> {
    let mut list = WordList { words: Vec::new(), notices: Vec::new() };
    let text = decode(bytes, &mut list.notices)?;
    let lines: Vec<&str> = text.trim_end().lines().collect();
    let first = lines.iter().position(|line| !is_blank(line));
    let mut letters = 0;
    for (index, line) in lines.iter().enumerate() {
        if is_blank(line) {
            continue;
        }
        let number = index + 1;
        let heads_others = Some(index) == first && number < lines.len();
        match read_word(draft, line) {
            Ok(word) => {
                letters += word.len();
                if letters > LIST_LETTERS {
                    let limit = grouped(LIST_LETTERS);
                    let cause = format!("the words pass the limit of {limit} letters in all");
                    return Err(Error::at(number, 1, cause));
                }
                list.words.push(word);
            }
            Err(_) if heads_others && is_title(draft, line) => {
                let title = excerpt(line);
                list.notices.push(format!("Line {number}, “{title}”, was taken as a title."));
            }
            Err(error) => return Err(Error::at(number, error.at + 1, error.cause)),
        }
    }
    if lines.iter().any(|line| is_blank(line)) {
        list.notices.push("Blank lines were skipped; write ε for the empty word.".into());
    }
    Ok(list)
}

fn is_blank(line: &str) -> bool {
    line.chars().all(|c| c.is_whitespace() || c == ',' || c == ';')
}

/// A word with a slip in it must not pass for a title, so most of its parts must be foreign.
fn is_title(draft: &Draft, line: &str) -> bool {
    let parts: Vec<&str> =
        line.split([' ', ',', ';', '\t']).filter(|part| !part.is_empty()).collect();
    let foreign = parts.iter().filter(|part| read_word(draft, part).is_err()).count();
    let is_mostly_foreign = foreign > 1 && 2 * foreign > parts.len();
    let is_heading = matches!(parts[..], ["word" | "words" | "Word" | "Words"]);
    line.starts_with('#') || is_mostly_foreign || is_heading
}
