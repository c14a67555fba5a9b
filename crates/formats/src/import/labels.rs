//! What the text on another tool's arrow means.

use crate::syntax::{quote, unquote};

/// The ways in which a label's text was interpreted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Convention {
    List,
    Range,
    LongName,
    Epsilon,
    Trimmed,
    Characters,
}

/// One alternative of a label: `None` is ε.
pub(super) type Choice = Option<String>;

/// The letters that `text` offers, and the conventions that reading it took.
pub(super) fn choices(text: &str, used: &mut Vec<Convention>) -> Vec<Choice> {
    if text.is_empty() {
        return vec![None];
    }
    if text.chars().count() == 1 && !is_epsilon(text) {
        return vec![Some(text.to_owned())];
    }
    let items = items(text);
    if items.len() > 1 {
        used.push(Convention::List);
    } else if text.trim() != text {
        used.push(Convention::Trimmed);
    }
    let mut choices = Vec::new();
    for item in items {
        if let Some((name, _)) =
            unquote(item).filter(|quoted| quoted.1 == item.len() && !quoted.0.is_empty())
        {
            choices.push(Some(name));
        } else if is_epsilon(item) {
            used.push(Convention::Epsilon);
            choices.push(None);
        } else if let Some(characters) = range(item) {
            used.push(Convention::Range);
            choices.extend(characters.into_iter().map(|c| Some(c.to_string())));
        } else {
            used.extend((item.chars().count() > 1).then_some(Convention::LongName));
            choices.push(Some(item.to_owned()));
        }
    }
    choices
}

/// The text that [`choices`] reads as the letter `name`, when `alone` or as an item of a list.
pub(crate) fn protect(name: &str, alone: bool) -> String {
    let label = if alone { name.to_owned() } else { format!("{name}, {name}") };
    let read = choices(&label, &mut Vec::new());
    let plain = read.len() == 2 - usize::from(alone)
        && read.iter().all(|choice| choice.as_deref() == Some(name));
    if plain && (alone || !name.starts_with(['"', '['])) { name.to_owned() } else { quote(name) }
}

fn is_epsilon(text: &str) -> bool {
    matches!(
        text,
        "ε" | "ϵ"
            | "λ"
            | "Λ"
            | "epsilon"
            | "lambda"
            | "eps"
            | "\\epsilon"
            | "\\varepsilon"
            | "\\lambda"
    )
}

/// Splits at commas and line breaks outside quotes and ranges. With an empty item it is not a list.
fn items(text: &str) -> Vec<&str> {
    let (mut items, mut rest) = (Vec::new(), text.trim());
    loop {
        let closed = rest
            .starts_with('[')
            .then(|| rest.bytes().take(256).position(|byte| byte == b']'))
            .flatten();
        let atom = unquote(rest).map(|quoted| quoted.1).or(closed).unwrap_or(0);
        let Some(comma) = rest[atom..].find([',', '\n']).map(|at| atom + at) else { break };
        items.push(rest[..comma].trim_end());
        rest = rest[comma + 1..].trim_start();
    }
    items.push(rest);
    match (items.contains(&""), text.trim()) {
        (false, _) => items,
        (true, "") => vec![text],
        (true, whole) => vec![whole],
    }
}

/// The characters from `low` to `high`, if both are digits, or letters of one case.
fn span(low: char, high: char) -> Option<std::ops::RangeInclusive<char>> {
    let kinds = [char::is_ascii_digit, char::is_ascii_lowercase, char::is_ascii_uppercase];
    (low < high && kinds.iter().any(|kind| kind(&low) && kind(&high))).then_some(low..=high)
}

/// The characters of `0-9`, `0..9`, or a class with a range in it such as `[a-z_]`.
fn range(item: &str) -> Option<Vec<char>> {
    let characters: Vec<char> = item.chars().collect();
    match characters[..] {
        [low, '-' | '–', high] | [low, '.', '.', high] => span(low, high).map(Iterator::collect),
        ['[', '^', ..] => None,
        ['[', ref class @ .., ']'] if !class.contains(&']') => {
            let (mut members, mut rest, mut ranged) = (Vec::new(), class, false);
            while let Some(&first) = rest.first() {
                let spanned = if let [low, '-', high, ..] = *rest { span(low, high) } else { None };
                rest = &rest[if spanned.is_some() { 3 } else { 1 }..];
                ranged |= spanned.is_some();
                members.extend(spanned.unwrap_or(first..=first));
            }
            ranged.then_some(members)
        }
        _ => None,
    }
}

/// JFLAP's one range, such as `[0-9]`.
pub(super) fn jflap_range(text: &str) -> Option<Vec<char>> {
    range(text).filter(|_| text.len() == 5 && text.starts_with('['))
}
