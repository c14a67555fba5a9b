//! Shorter names for processes and letters, which can still be told apart.

use std::collections::HashMap;

use foata_core::Draft;

/// A name for each process and each letter of a draft. Those that are short enough are unchanged.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Abbreviations {
    pub(super) processes: Vec<String>,
    pub(super) letters: Vec<String>,
}

impl Abbreviations {
    /// For pictures and tables, where a long name would push the rest out of sight.
    pub fn for_pictures(draft: &Draft) -> Self {
        Self::within(draft, 11, 9)
    }

    /// For sentences, where a name need only fit on a line of a phone.
    pub fn for_sentences(draft: &Draft) -> Self {
        Self::within(draft, 24, 24)
    }

    fn within(draft: &Draft, process_limit: usize, letter_limit: usize) -> Self {
        let processes: Vec<&str> = draft.processes.iter().map(|it| it.name.as_str()).collect();
        let letters: Vec<&str> = draft.letters.iter().map(String::as_str).collect();
        Self {
            processes: abbreviate(&processes, process_limit),
            letters: abbreviate(&letters, letter_limit),
        }
    }
}

/// Each of `names` in `limit` characters. Those that would look alike get a quarter more, until
/// they differ.
fn abbreviate(names: &[&str], mut limit: usize) -> Vec<String> {
    let mut short: Vec<String> = names.iter().map(|name| shortened(name, limit)).collect();
    loop {
        let mut uses: HashMap<&str, usize> = HashMap::new();
        for name in &short {
            *uses.entry(name).or_default() += 1;
        }
        let is_unclear =
            |&index: &usize| uses[short[index].as_str()] > 1 && short[index] != names[index];
        let unclear: Vec<usize> = (0..names.len()).filter(is_unclear).collect();
        if unclear.is_empty() {
            return short;
        }
        limit += limit / 4;
        for index in unclear {
            short[index] = shortened(names[index], limit);
        }
    }
}

/// `name` without its middle, as names often differ only at the end. One that is just over the
/// `limit` stays whole, since an ellipsis is as wide as two letters.
fn shortened(name: &str, limit: usize) -> String {
    const TOLERANCE: usize = 2;
    if name.chars().nth(limit + TOLERANCE).is_none() {
        return name.to_owned();
    }
    let start: String = name.chars().take(limit / 2).collect();
    let end = name.char_indices().nth_back((limit - 1) / 2 - 1).map_or(0, |(at, _)| at);
    format!("{start}…{}", &name[end..])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn long_names_lose_their_middle() {
        let names = ["p1", "philosopher10", "payment_gateway_east", "πληρωμή_στην_πύλη_δύο"];
        assert_eq!(abbreviate(&names, 11), ["p1", "philosopher10", "payme…_east", "πληρω…η_δύο"]);
    }

    #[test]
    fn names_that_differ_in_the_middle_stay_apart() {
        let names =
            ["gateway_north_of_the_river", "gateway_south_of_the_river", "another_long_name"];
        assert_eq!(
            abbreviate(&names, 9),
            ["gateway_no…the_river", "gateway_so…the_river", "anot…name"]
        );
    }

    #[test]
    fn names_that_are_equal_end_up_whole() {
        assert_eq!(abbreviate(&["the_very_same_name"; 2], 9), ["the_very_same_name"; 2]);
    }
}
