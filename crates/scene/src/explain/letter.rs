//! What the sentences about one letter have in common.

use foata_core::{Automaton, Blocked, Process, StepReport};

use super::refusal::refusal;
use super::{Explanation, agree};
use crate::notation::Names;
use crate::scene::Slip;

/// If everyone takes part, this many processes or more are counted and not named.
const CROWD: usize = 5;

/// One letter's report, with its names made ready.
pub(super) struct Telling<'a> {
    pub names: Names<'a>,
    pub automaton: &'a Automaton,
    pub report: &'a StepReport,
    pub slip: Option<&'a Slip>,
    /// As a sentence mentions it.
    pub letter: String,
    /// The participants, as the subject of a sentence.
    pub who: String,
    pub participants: &'a [Process],
}

impl<'a> Telling<'a> {
    pub fn new(
        names: Names<'a>,
        automaton: &'a Automaton,
        report: &'a StepReport,
        slip: Option<&'a Slip>,
    ) -> Self {
        let alphabet = automaton.alphabet();
        let participants = alphabet.participants(report.letter);
        let count = participants.len();
        let who = if count >= CROWD && count == alphabet.process_count() {
            format!("All {count} processes")
        } else {
            names.processes(alphabet.loc(report.letter))
        };
        let letter = names.mention(&[report.letter]);
        Self { names, automaton, report, slip, letter, who, participants }
    }

    /// A participant. Their bounds are all alike.
    pub fn first(&self) -> Process {
        self.participants[0]
    }

    /// The form of a word that agrees with the participants.
    pub fn agree(&self, one: &'static str, several: &'static str) -> &'static str {
        agree(self.participants.len(), one, several)
    }

    pub fn blocked(&self, why: &Blocked) -> Explanation {
        let verb = match why {
            Blocked::Misaligned(_) => "cannot synchronise on",
            Blocked::Dead(_) | Blocked::Starves(_) => self.agree("refuses", "refuse"),
        };
        Explanation {
            heading: format!("{} {verb} {}.", self.who, self.letter),
            body: refusal(self.names, self.automaton, why),
        }
    }
}
