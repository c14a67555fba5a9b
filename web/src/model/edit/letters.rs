//! Changing the letters, and with them the typed words.

use foata_core::{Draft, Letter};
use foata_formats::{Project, syntax};

use super::draft_mut;
use crate::model::drawing::{Drawing, renumber_letter};
use crate::model::naming::fresh_name;

/// Renames `letter`, or adds one.
pub(super) fn name(
    project: &mut Project,
    letter: Option<Letter>,
    typed: &str,
) -> Result<(), String> {
    let before = project.draft.clone();
    let is_taken = |name: &str| before.find_letter(name).is_some_and(|other| Some(other) != letter);
    let name = fresh_name("letter", typed, is_taken)?;
    let letters = &mut draft_mut(project).letters;
    match letter {
        Some(letter) => letters[letter.index()] = name,
        None => letters.push(name),
    }
    retype_words(project, &before, &Some);
    Ok(())
}

pub(super) fn remove(project: &mut Project, gone: Letter) {
    let before = project.draft.clone();
    Drawing::within(project, |drawing| drawing.remove_letter(gone));
    retype_words(project, &before, &|letter| renumber_letter(letter, gone));
}

/// Carries a change of the letters into the typed words that could be read `before` it.
fn retype_words(
    project: &mut Project,
    before: &Draft,
    renumber: &dyn Fn(Letter) -> Option<Letter>,
) {
    let Project { draft, run, words, .. } = project;
    for text in [&mut run.word].into_iter().chain(&mut words.accept).chain(&mut words.reject) {
        if let Some(retyped) = syntax::retype_word(before, draft, text, renumber) {
            *text = retyped;
        }
    }
}
