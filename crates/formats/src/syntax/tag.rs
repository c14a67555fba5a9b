//! The labels of a part's arrows, in which a letter may have a tag.

use std::num::NonZeroU32;

use foata_scene::notation::superscript;

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/// `c¹`, or the letter alone.
pub fn with_tag(letter: &str, tag: Option<NonZeroU32>) -> String {
    match tag {
        Some(tag) => format!("{letter}{}", superscript(tag.get() as usize)),
        None => letter.to_owned(),
    }
}

/// The letter and the tag of a `label` such as `c¹`.
pub fn split_tag(label: &str) -> (&str, Option<NonZeroU32>) {
    let letter = label.trim_end_matches(|c| SUPERSCRIPTS.contains(c));
    let digits: String = label[letter.len()..].chars().filter_map(lowered).collect();
    match digits.parse() {
        Ok(tag) if !letter.is_empty() => (letter, Some(tag)),
        _ => (label, None),
    }
}

/// `2` for `²`.
pub(crate) fn lowered(raised: char) -> Option<char> {
    let value = SUPERSCRIPTS.chars().position(|c| c == raised)?;
    ('0'..='9').nth(value)
}
