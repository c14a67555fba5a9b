//! Reading a label as a word over letters that are known beforehand.

use super::text::cited;
use crate::Error;

/// The `letters` that `label` is run together from. It is `None` if `label` is itself one of them,
/// or cannot be made of them.
///
/// # Errors
///
/// If it can be made of them in two ways.
pub(super) fn spell<'a>(label: &'a str, letters: &[String]) -> Result<Option<Vec<&'a str>>, Error> {
    if letters.iter().any(|letter| letter == label) {
        return Ok(None);
    }
    // In how many ways the label is spelt up to each byte.
    let mut ways = vec![0u8; label.len() + 1];
    ways[0] = 1;
    for (at, _) in label.char_indices() {
        if ways[at] == 0 {
            continue;
        }
        for letter in letters.iter().filter(|letter| label[at..].starts_with(letter.as_str())) {
            let end = at + letter.len();
            ways[end] = ways[end].saturating_add(ways[at]);
        }
    }
    if ways[label.len()] > 1 {
        return Err(Error(format!(
            "the label {} can be split into the reference’s letters in two ways; give each letter \
             an arrow of its own",
            cited(label)
        )));
    }
    let mut word = Vec::new();
    let mut rest = label;
    while !rest.is_empty() {
        let mut starts = letters.iter().filter_map(|letter| rest.strip_suffix(letter.as_str()));
        let Some(start) = starts.find(|start| start.len() < rest.len() && ways[start.len()] > 0)
        else {
            return Ok(None);
        };
        word.push(&rest[start.len()..]);
        rest = start;
    }
    word.reverse();
    Ok(Some(word))
}
