//! Carrying a change of the letters into a typed word.

use foata_core::{Draft, Letter};
use rustc_hash::FxHashMap;

use super::lexer::{Lexeme, Token, lex};
use super::splitter::Splitter;
use super::word::write_word;

/// The letters of each of the `lexemes`; `None` if a name cannot be read.
fn stretches(draft: &Draft, text: &str, lexemes: &[Lexeme]) -> Option<Vec<Vec<Letter>>> {
    let splitter = Splitter::new(draft, text, lexemes);
    let mut all = Vec::new();
    for Lexeme { offset, token } in lexemes {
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
    let lexemes = lex(text).ok()?;
    let old = stretches(before, text, &lexemes)?;
    let mut new: Vec<Vec<Letter>> = Vec::with_capacity(old.len());
    for letters in &old {
        new.push(letters.iter().copied().filter_map(renumber).collect());
    }
    if stretches(after, text, &lexemes).as_ref() == Some(&new) {
        return None;
    }
    let mut retyped = String::new();
    // A word may have 100,000 stretches, but few different ones.
    let mut spellings: FxHashMap<&[Letter], String> = FxHashMap::default();
    for (index, lexeme) in lexemes.iter().enumerate() {
        let next = lexemes.get(index + 1);
        let end = next.map_or(text.len(), |next| next.offset);
        let written = &text[lexeme.offset..end];
        let Some(&last) = old[index].last() else {
            retyped += written;
            continue;
        };
        if !new[index].is_empty() {
            let spelling = spellings.entry(&new[index]);
            retyped += spelling.or_insert_with(|| write_word(after, &new[index]));
        }
        let trailing_space = &written[written.trim_end().len()..];
        retyped += match next.map(|next| &next.token) {
            // A power repeats the letter before it, and must not take to another.
            Some(Token::Power(_)) if renumber(last).is_none() => " ε",
            Some(Token::Text(_) | Token::Quoted(_) | Token::Mark('ε')) => " ",
            _ => trailing_space,
        };
    }
    Some(retyped.trim().to_owned())
}
