//! Showing and running the stretch that a process sits out.

use foata_core::{Fairness, Letter, SitOut, limits};

use super::{Checked, Offer};
use crate::model::{Action, Spotlight};

const FEWEST_ROUNDS: usize = 3;

/// The witness as a word. A loop goes round often enough to pass the bound that is in force.
fn word(checked: &Checked, fairness: &Fairness) -> Option<Vec<Letter>> {
    let (SitOut { approach, walk, .. }, rounds) = match fairness {
        Fairness::Fair { longest, .. } => (longest.as_ref()?, 1),
        Fairness::Unfair(starving) => {
            let k = checked.recipe.k.unwrap_or(0).min(limits::K) as usize;
            (starving, k.div_ceil(starving.walk.letters.len()).max(FEWEST_ROUNDS))
        }
    };
    Some([&approach[..], &walk.letters.repeat(rounds)].concat())
}

/// For a witness that is not in the automaton's way.
pub(super) fn show_and_run(
    checked: &Checked,
    fairness: &Fairness,
    spotlight: Spotlight,
) -> Vec<Offer> {
    let Some(word) = word(checked, fairness) else { return Vec::new() };
    let is_shown = checked.spotlight == Some(spotlight);
    vec![Offer::Show { spotlight, is_shown }, Offer::link("run it", Action::Load(word))]
}

/// For one that is, and so is lit already.
pub(super) fn load_loop(checked: &Checked, fairness: &Fairness) -> Vec<Offer> {
    let Some(word) = word(checked, fairness) else { return Vec::new() };
    vec![Offer::button("Load the loop as the word", Action::Load(word))]
}
