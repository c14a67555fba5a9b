//! What another tool will get wrong about an exported DFA.

use foata_core::{Draft, Letter};
use foata_scene::notation::list;

use super::escape::fits_xml;
use crate::import::{LabelPlace, protect};

/// JFLAP has no letters. It matches each label as text against the rest of the input, and takes
/// any label with a `[` for a range.
pub(super) fn jflap(draft: &Draft) -> Vec<String> {
    let mut bracketed = Vec::new();
    let mut quoted = Vec::new();
    let mut plain = Vec::new();
    for name in letters_on_arrows(draft) {
        if name.contains('[') {
            bracketed.push(format!("“{name}”"));
        } else if protect(name, LabelPlace::Alone) != name {
            quoted.push(format!("“{name}”"));
        } else {
            plain.push(name);
        }
    }

    let mut warnings = Vec::new();
    if !bracketed.is_empty() {
        warnings.push(format!(
            "JFLAP takes “[” for the start of a range, so it fails on or misreads {}. \
             Rename such letters to run the automaton there.",
            list(&bracketed)
        ));
    }
    if !quoted.is_empty() {
        warnings.push(format!(
            "The file has double quotes round {}, and JFLAP expects those quotes in its input.",
            list(&quoted)
        ));
    }
    let prefixes = prefixes(plain);
    if !prefixes.is_empty() {
        warnings.push(format!(
            "JFLAP reads a word as unspaced text, so it can take letters for each other when one \
             begins another: {}. It may accept other words than Foata does.",
            list(&prefixes)
        ));
    }
    let altered = unfit_for_xml(draft);
    if !altered.is_empty() {
        warnings.push(format!(
            "XML cannot hold the control characters in {}, so they were replaced.",
            list(&altered)
        ));
    }
    warnings
}

/// The names of the letters that some transition reads.
pub(super) fn letters_on_arrows(draft: &Draft) -> Vec<&str> {
    let mut is_read = vec![false; draft.letters.len()];
    for letter in draft.transitions.iter().filter_map(|transition| transition.letter) {
        is_read[letter.index()] = true;
    }
    let read = Letter::all(draft.letters.len()).filter(|letter| is_read[letter.index()]);
    read.map(|letter| draft.letter_name(letter)).collect()
}

/// The names of states and letters that XML cannot hold, each in quotes.
fn unfit_for_xml(draft: &Draft) -> Vec<String> {
    let names = draft.states.iter().map(|state| &state.name).chain(&draft.letters);
    let unfit = names.filter(|name| !name.chars().all(fits_xml));
    unfit.map(|name| format!("“{}”", name.escape_debug())).collect()
}

/// The names that begin a longer one whose rest may be taken for further letters. Without such a
/// pair, unspaced text splits into letters in one way only.
fn prefixes(mut names: Vec<&str>) -> Vec<String> {
    let initials: Vec<char> = names.iter().filter_map(|name| name.chars().next()).collect();
    // The names that begin with a name come straight after it.
    names.sort_unstable();
    let mut found = Vec::new();
    for (at, short) in names.iter().enumerate() {
        let mut longer = names[at + 1..].iter().take_while(|long| long.starts_with(short));
        if let Some(long) = longer.find(|long| long[short.len()..].starts_with(&initials[..])) {
            found.push(format!("“{short}” begins “{long}”"));
        }
    }
    found
}
