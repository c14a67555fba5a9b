//! Carrying a change of the letters into a typed word.

use foata_core::{Draft, Letter};
use rustc_hash::FxHashMap;

use super::lexer::{Token, tokens};
use super::splitter::Splitter;
use super::write_word;

/// The letters of each stretch of names in `text`; `None` if one cannot be read.
fn stretches(draft: &Draft, text: &str, tokens: &[(usize, Token)]) -> Option<Vec<Vec<Letter>>> {
    let splitter = Splitter::new(draft, text, tokens);
    let mut all = Vec::new();
    for (offset, token) in tokens {
        let mut letters = Vec::new();
        match token {
            Token::Text(chunk) => splitter.split(*offset, chunk, &mut letters).ok()?,
            Token::Quoted(name) => splitter.exact(*offset, name, &mut letters).ok()?,
            Token::Power(_) | Token::Mark(_) => {}
        }
        all.push(letters);
    }
    Some(all)
}

/// The word `text` over the letters of `before`, typed over those of `after`, without the letters
/// that `renumber` has no place for. Brackets and powers stay, so a long word costs no more than
/// its text. `None` if the text can stay as it is, or has a letter that `before` lacks.
pub fn retype_word(
    before: &Draft,
    after: &Draft,
    text: &str,
    renumber: &dyn Fn(Letter) -> Option<Letter>,
) -> Option<String> {
    let tokens = tokens(text).ok()?;
    let old = stretches(before, text, &tokens)?;
    let renumbered = |letters: &Vec<Letter>| letters.iter().copied().filter_map(renumber).collect();
    let new: Vec<Vec<Letter>> = old.iter().map(renumbered).collect();
    if stretches(after, text, &tokens).as_ref() == Some(&new) {
        return None;
    }
    let mut retyped = String::new();
    // A word may have 100,000 stretches, but few different ones.
    let mut spellings: FxHashMap<&[Letter], String> = FxHashMap::default();
    for (index, (offset, _)) in tokens.iter().enumerate() {
        let next = tokens.get(index + 1);
        let written = &text[*offset..next.map_or(text.len(), |next| next.0)];
        let Some(&last) = old[index].last() else {
            retyped += written;
            continue;
        };
        if !new[index].is_empty() {
            let spelling = spellings.entry(&new[index]);
            retyped += spelling.or_insert_with(|| write_word(after, &new[index]));
        }
        match next {
            // A power repeats the letter before it, and must not take to another.
            Some((_, Token::Power(_))) if renumber(last).is_none() => retyped += " ε",
            Some((_, Token::Text(_) | Token::Quoted(_) | Token::Mark('ε'))) => retyped += " ",
            _ => retyped += &written[written.trim_end().len()..],
        }
    }
    Some(retyped.trim().to_owned())
}
