//! How far the DFA reads, and why a letter or a whole trace is refused.

use foata_core::{Automaton, Blocked, Letter, Misaligned, Starvation, Walk};

use super::agree;
use crate::notation::{Names, count};

/// "From q0 the DFA reads a b and is in q0".
pub(super) fn reading(names: Names, walk: &Walk) -> String {
    reading_as(names, walk, "")
}

/// How far the DFA reads on `walk`, with `what` the letters are written before them.
fn reading_as(names: Names, walk: &Walk, what: &str) -> String {
    let start = names.state(walk.states[0]);
    let read = walk.states.len() - 1;
    if read == 0 {
        return format!("The DFA is in {start}");
    }
    format!(
        "From {start} the DFA reads {what}{} and is in {}",
        names.mention(&walk.letters[..read]),
        names.state(walk.states[read])
    )
}

pub fn refusal(names: Names, automaton: &Automaton, why: &Blocked) -> String {
    match why {
        Blocked::Dead(walk) if automaton.recipe().construction.keeps_zones() => {
            let what = agree(walk.states.len() - 1, "the stand-in ", "the stand-ins ");
            death(names, automaton, walk, what)
        }
        Blocked::Dead(walk) => death(names, automaton, walk, ""),
        Blocked::Starves(starvation) => starving(names, automaton, starvation),
        Blocked::Misaligned(Misaligned::NoLeader) => {
            "On a dial this small no reading is ahead of all the others by less than half a turn, \
             so there is no leader."
                .into()
        }
        Blocked::Misaligned(Misaligned::SplitStep { process, lag }) => format!(
            "The counters tell {} to drop {}, but no whole number of its steps holds that many.",
            names.process(*process),
            count(*lag, "letter"),
        ),
    }
}

fn death(names: Names, automaton: &Automaton, walk: &Walk, what: &str) -> String {
    let stuck = walk.stuck().map_or(String::new(), |(_, letter)| names.mention(&[letter]));
    let mut text = format!(
        "{}, where no arrow with {stuck} leads towards acceptance.",
        reading_as(names, walk, what)
    );
    // With lowered bounds the walk may be of letters that never happened.
    if walk.states.len() < walk.letters.len() && !automaton.is_weakened() {
        text += " It had died already, and only this pooling of views shows it.";
    }
    text
}

fn starving(names: Names, automaton: &Automaton, starvation: &Starvation) -> String {
    let word: Vec<Letter> = starvation.events.iter().map(|&(_, letter)| letter).collect();
    let k = automaton.k(starvation.process).unwrap_or(0);
    // Letters between bags may have to come in between, and do not count.
    let ordered = if automaton.bags().is_some() { "its bag’s letters" } else { "the trace" };
    format!(
        "{} would sit out {}: {} in a row in some ordering of {ordered}, and {k}-fairness allows \
         at most {}.",
        names.process(starvation.process),
        names.mention(&word),
        count(word.len(), "letter"),
        k.saturating_sub(1),
    )
}
