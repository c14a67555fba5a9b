//! Which transitions share an arrow, and what its label says.

use foata_core::{Draft, Letter, State};

use crate::notation::pretty;

/// Single characters are written as a range from this many on. Longer names are from three on.
const SHORTEST_CHARACTER_RANGE: usize = 5;

/// An arrow's source and target.
pub type Ends = (State, State);

/// All the transitions from one state to another: an arrow that has no shape yet.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bundle {
    pub from: State,
    pub to: State,
    /// `None` is ε.
    pub letters: Vec<Option<Letter>>,
}

/// The transitions of `draft`, one bundle per arrow, sorted by their ends.
pub fn bundles(draft: &Draft) -> Vec<Bundle> {
    let mut sorted = draft.transitions.clone();
    sorted.sort_unstable_by_key(|transition| (transition.from, transition.to, transition.letter));
    let mut bundles = Vec::new();
    for group in sorted.chunk_by(|one, next| one.from == next.from && one.to == next.to) {
        let letters = group.iter().map(|transition| transition.letter).collect();
        bundles.push(Bundle { from: group[0].from, to: group[0].to, letters });
    }
    bundles
}

impl Bundle {
    pub fn ends(&self) -> Ends {
        (self.from, self.to)
    }

    pub fn is_loop(&self) -> bool {
        self.from == self.to
    }

    /// "a, b", with long runs as "a–z" or "a₁–a₉".
    pub fn label(&self, draft: &Draft) -> String {
        let names: Vec<&str> = self
            .letters
            .iter()
            .map(|letter| letter.map_or("ε", |a| draft.letter_name(a)))
            .collect();
        let mut items = Vec::new();
        for run in names.chunk_by(|name, next| is_followed_by(name, next)) {
            match run {
                [first, _, .., last]
                    if run.len() >= SHORTEST_CHARACTER_RANGE || first.len() > 1 =>
                {
                    items.push(format!("{}–{}", pretty(first), pretty(last)));
                }
                _ => items.extend(run.iter().map(|name| list_item(name))),
            }
        }
        items.join(", ")
    }
}

/// Whether `next` comes straight after `name`, as b does after a and a10 after a9.
fn is_followed_by(name: &str, next: &str) -> bool {
    if let (&[one], &[other]) = (name.as_bytes(), next.as_bytes()) {
        return one.is_ascii_alphanumeric() && other.is_ascii_alphanumeric() && one + 1 == other;
    }
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    let Ok(number) = name[stem.len()..].parse::<u16>() else { return false };
    stem.ends_with(char::is_alphabetic) && next == format!("{stem}{}", u32::from(number) + 1)
}

fn list_item(name: &str) -> String {
    if name.contains(',') { format!("“{name}”") } else { pretty(name) }
}
