//! Reading a typed answer, however a person may reasonably write it.

use std::collections::BTreeSet;

use foata_core::{Draft, Letter};
use foata_worker::words;

/// Ways to say that there is nothing, in lower case.
const NOTHING: [&str; 14] = [
    "nothing",
    "nothing new",
    "none",
    "no",
    "no letter",
    "no letters",
    "empty",
    "nil",
    "0",
    "∅",
    "ø",
    "-",
    "–",
    "—",
];
/// What may stand between the items of a list, besides the marks that any word may have.
const CONJUNCTIONS: [&str; 6] = ["and", "then", "&", "+", "/", "∪"];
const NUMERALS: [&str; 13] = [
    "zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten",
    "eleven", "twelve",
];
/// What the questions count.
const UNITS: [&str; 3] = ["step", "zone", "letter"];

/// The lists of letters that `text` can stand for, of which there is at least one. There may be
/// more: over the letters a, n and d, `a and d` is a word as well.
pub(super) fn letters(draft: &Draft, text: &str) -> Result<Vec<Vec<Letter>>, String> {
    let text = text.trim();
    if let Some(letter) = draft.find_letter(text) {
        return Ok(vec![vec![letter]]);
    }
    let mut readings = Vec::new();
    if is_nothing(text) {
        readings.push(Vec::new());
    }
    let list = without_conjunctions(text);
    let as_list = words::letters(draft, &list);
    readings.extend(as_list.clone());
    readings.extend(words::letters(draft, text));
    if readings.is_empty() {
        readings.extend(ignoring_case(draft, &list));
    }
    match as_list {
        Err(error) if readings.is_empty() => Err(format!(
            "That cannot be read as letters: {}. For no letters, type “nothing”.",
            error.cause
        )),
        _ => Ok(readings),
    }
}

pub(super) fn number(text: &str) -> Result<u64, String> {
    let plain = plain(text);
    let singular = plain.strip_suffix('s').unwrap_or(&plain);
    let amount = UNITS.iter().find_map(|unit| singular.strip_suffix(unit)).unwrap_or(&plain).trim();
    if is_nothing(amount) {
        return Ok(0);
    }
    let spelt_out = NUMERALS.iter().position(|&numeral| numeral == amount);
    let number = spelt_out.map(|number| number as u64).or_else(|| amount.parse().ok());
    number.ok_or_else(|| format!("“{}” cannot be read as a whole number.", text.trim()))
}

/// `text` in lower case, without the space round it or the mark that ends it.
fn plain(text: &str) -> String {
    text.trim().trim_end_matches(['.', '!']).to_lowercase()
}

fn is_nothing(text: &str) -> bool {
    NOTHING.contains(&plain(text).as_str())
}

/// A list such as `[“take” and 'drop']`, rewritten in the syntax of words.
fn without_conjunctions(text: &str) -> String {
    let spaced = text
        .replace(['“', '”', '‘', '’'], "\"")
        .replace(['[', ']', '\''], " ")
        .replace(['&', '+', '/', '∪'], " & ");
    let is_conjunction = |word: &&str| CONJUNCTIONS.contains(&word.to_lowercase().as_str());
    spaced.split_whitespace().filter(|word| !is_conjunction(word)).collect::<Vec<_>>().join(" ")
}

/// Reads `text` as letters in any case; `None` if it is none, or two letters differ only in case.
fn ignoring_case(draft: &Draft, text: &str) -> Option<Vec<Letter>> {
    let letters: Vec<String> = draft.letters.iter().map(|name| name.to_lowercase()).collect();
    if letters.iter().collect::<BTreeSet<_>>().len() < letters.len() {
        return None;
    }
    words::letters(&Draft { letters, ..Draft::default() }, &text.to_lowercase()).ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each reading of `text` over the letters with these `names`, as its names run together.
    fn read(names: &[&str], text: &str) -> Result<Vec<String>, String> {
        let names = names.iter().map(|&name| name.into()).collect();
        let draft = Draft { letters: names, ..Draft::default() };
        let spell = |word: Vec<Letter>| word.iter().map(|&it| draft.letter_name(it)).collect();
        Ok(letters(&draft, text)?.into_iter().map(spell).collect())
    }

    #[test]
    fn a_list_of_letters_may_be_written_in_many_ways() {
        for text in [
            "db",
            "d b",
            "d,b",
            "d and b",
            "D AND B",
            "d, and b.",
            "{d,b}",
            "{d}{b}",
            "[d, b]",
            "d & b",
            "d+b",
            "d then b",
            "“d” and “b”",
            "'d', 'b'",
            "{d} ∪ {b}",
            " Db ",
        ] {
            assert_eq!(read(&["a", "b", "c", "d"], text).unwrap()[0], "db", "{text}");
        }
        assert_eq!(read(&["take1", "go on"], "Take₁ and “go on”").unwrap()[0], "take1go on");
    }

    #[test]
    fn no_letters_may_be_written_in_many_ways() {
        for text in
            ["", "Nothing", "nothing.", "NONE", "no letters", "∅", "{}", "[]", "ε", "–", "0"]
        {
            assert_eq!(read(&["a", "b"], text).unwrap()[0], "", "{text}");
        }
    }

    #[test]
    fn the_names_of_letters_come_before_the_words_of_a_list() {
        assert_eq!(read(&["0", "1"], "0").unwrap(), ["0"]);
        assert_eq!(read(&["a", "n", "d"], "a and d").unwrap(), ["ad", "aandd"]);
        assert_eq!(read(&["and", "or"], "or and").unwrap(), ["or", "orand"]);
        assert_eq!(read(&["a", "a'"], "a a'").unwrap(), ["aa", "aa'"]);
        assert!(read(&["a", "A", "b"], "B").is_err());
    }

    #[test]
    fn what_is_no_list_of_letters_is_refused_with_its_cause() {
        assert!(read(&["a", "b"], "a and x").unwrap_err().contains("“x” is not a letter"));
        assert!(read(&["a", "b"], "no idea").is_err());
    }

    #[test]
    fn a_number_may_be_spelt_out_or_have_its_unit() {
        for text in ["2", " 02 ", "2.", "Two", "2 steps", "two zones"] {
            assert_eq!(number(text), Ok(2), "{text}");
        }
        for text in ["0", "zero", "None", "no steps", "nothing"] {
            assert_eq!(number(text), Ok(0), "{text}");
        }
        for text in ["", "steps", "-1", "1.5", "1 or 2", "q3", "99999999999999999999999"] {
            assert!(number(text).is_err(), "{text}");
        }
    }
}
