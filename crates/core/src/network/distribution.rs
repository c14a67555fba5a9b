//! Networks that are asynchronous automata, and the obvious attempt at finding one.

use super::{Network, Part};
use crate::{Draft, Letter, RepairError, minimise};

/// Why a network is not an asynchronous automaton.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Undistributed {
    /// A part is named after no process.
    #[error("the part “{part}” is named after no process")]
    NoProcess {
        /// Its name.
        part: String,
    },
    /// A part has a letter that its process does not take part in.
    #[error("the part “{part}” has the letter “{letter}”, which its process does not take part in")]
    ForeignLetter {
        /// The part's name.
        part: String,
        /// The letter's name.
        letter: String,
    },
}

impl Network {
    /// Checks that each part is named after a process of `reference`, and has only that process's
    /// letters. Letters are matched by name, and the network's own are those of `over`.
    ///
    /// # Errors
    ///
    /// The first part that is not.
    pub fn check_distributed(&self, over: &Draft, reference: &Draft) -> Result<(), Undistributed> {
        for part in &self.parts {
            let Some(process) = reference.find_process(&part.name) else {
                return Err(Undistributed::NoProcess { part: part.name.clone() });
            };
            let allowed = &reference.processes[process.index()].letters;
            for letter in part.letters() {
                let name = over.letter_name(letter);
                if !allowed.iter().any(|&own| reference.letter_name(own) == name) {
                    let part = part.name.clone();
                    return Err(Undistributed::ForeignLetter { part, letter: name.to_owned() });
                }
            }
        }
        Ok(())
    }
}

/// A part for each process, which is the minimal DFA of what that process sees of the language.
/// The network accepts every word of `draft` whose letters have processes, and may accept more.
///
/// # Errors
///
/// Those of [`minimise`].
pub fn projections(draft: &Draft) -> Result<Network, RepairError> {
    let mut parts = Vec::new();
    for process in &draft.processes {
        let is_hidden = |letter: &mut Letter| process.letters.binary_search(letter).is_err();
        let mut seen = draft.clone();
        for transition in &mut seen.transitions {
            transition.letter.take_if(is_hidden);
        }
        let mut part = Part::of(&process.name, &minimise(&seen)?);
        for (number, state) in part.states.iter_mut().enumerate() {
            state.name = number.to_string();
        }
        part.listed = process.letters.clone();
        parts.push(part);
    }
    Ok(parts.into())
}
