//! The notices about how labels were read.

use std::collections::BTreeMap;

use foata_scene::notation::list;

use super::text::cited;

/// A way in which a label's text was interpreted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Convention {
    List,
    Range,
    LongName,
    Word,
    Epsilon,
    Trimmed,
    Blank,
    Characters,
    FirstRangeOnly,
    StrayBracket,
}

/// A few examples of each convention that was used.
#[derive(Default)]
pub(super) struct Conventions {
    examples: BTreeMap<Convention, Vec<String>>,
}

impl Conventions {
    pub(super) fn record(&mut self, convention: Convention, text: &str) {
        const EXAMPLES: usize = 3;
        let examples = self.examples.entry(convention).or_default();
        if examples.len() < EXAMPLES && !examples.contains(&cited(text)) {
            examples.push(cited(text));
        }
    }

    pub(super) fn notices(&self) -> impl Iterator<Item = String> {
        self.examples.iter().map(|(&convention, examples)| notice(convention, &list(examples)))
    }
}

fn notice(convention: Convention, examples: &str) -> String {
    match convention {
        Convention::List => {
            format!("Lists such as {examples} were split into one transition per letter.")
        }
        Convention::Range => {
            format!("Ranges such as {examples} were expanded into their characters.")
        }
        Convention::LongName => {
            format!("Each name of several characters, such as {examples}, was kept as one letter.")
        }
        Convention::Word => format!(
            "Labels such as {examples} are spelt from the reference’s letters, and were read as \
             words, as in JFLAP."
        ),
        Convention::Epsilon => format!("The name for the empty word in {examples} was read as ε."),
        Convention::Trimmed => format!("Spaces around a letter, as in {examples}, were left out."),
        Convention::Blank => "A label of white space alone was read as a letter, not as ε.".into(),
        Convention::Characters => format!(
            "Labels such as {examples} were read one character after another, through new states."
        ),
        Convention::FirstRangeOnly => {
            format!("As in JFLAP, only the first range counts in labels such as {examples}.")
        }
        Convention::StrayBracket => format!(
            "The “[” in {examples} starts no range and was read as a letter; \
             JFLAP itself fails on or misreads such a label."
        ),
    }
}
