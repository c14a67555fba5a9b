//! Changing the letters, and with them the typed words.

use std::sync::Arc;

use foata_core::{Draft, Letter};
use foata_formats::{Project, syntax};

use super::draft_mut;
use crate::model::drawing::{Drawing, renumber_letter};
use crate::model::naming::fresh_name;

/// Renames `letter`, or adds those that are `typed`.
pub(super) fn name(
    project: &mut Project,
    letter: Option<Letter>,
    typed: &str,
) -> Result<(), String> {
    let before = project.draft.clone();
    let is_taken = |name: &str| before.find_letter(name).is_some_and(|other| Some(other) != letter);
    let mut names = Vec::new();
    for name in names_in(typed, letter.is_none()) {
        names.push(fresh_name("letter", &name, is_taken)?);
    }
    let letters = &mut draft_mut(project).letters;
    match letter {
        Some(_) if names.len() > 1 => {
            return Err("A letter has one name. Put a name with a comma in double quotes.".into());
        }
        Some(letter) => letters[letter.index()] = names.concat(),
        None => letters.extend(names),
    }
    retype_words(project, &before, &Some);
    Ok(())
}

/// `typed` as a label, as in `a, b, c`. Other text, such as `send(1, 2)`, is one name, and so is
/// a phrase with spaces unless a list `is_expected`.
fn names_in(typed: &str, is_expected: bool) -> Vec<String> {
    let label = syntax::read_label(typed).unwrap_or_default();
    let is_list = !label.is_empty() && !label.contains(&None);
    if is_list && (is_expected || typed.contains([',', '"'])) {
        return label.into_iter().flatten().collect();
    }
    vec![typed.to_owned()]
}

/// Removes a letter with its arrows, and leaves the typed words as they are.
pub(super) fn forget(project: &mut Project, gone: Letter) {
    Drawing::within(project, |drawing| drawing.remove_letter(gone));
    if let Some(network) = &mut project.network {
        for (part, layout) in Arc::make_mut(network).parts.iter_mut().zip(&mut project.part_layouts)
        {
            part.relabel(|letter| renumber_letter(letter, gone));
            layout.bends.retain(|&ends, _| part.arrows.iter().any(|it| (it.from, it.to) == ends));
        }
    }
}

pub(super) fn remove(project: &mut Project, gone: Letter) {
    let before = project.draft.clone();
    forget(project, gone);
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
