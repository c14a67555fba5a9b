//! The verdicts on the test words.

use std::rc::Rc;
use std::sync::Arc;

use foata_core::Timeline;
use foata_formats::Project;
use foata_worker::words::{self, Verdict};

use super::Derived;
use crate::model::size;

impl Derived {
    pub(super) fn test_words(&mut self) {
        self.versions.tests += 1;
        self.verdicts = self.quick_verdicts();
    }

    /// `None` if they would take a while, or must wait for the checks.
    fn quick_verdicts(&self) -> Option<Rc<[Verdict]>> {
        const STEPS_PER_BYTE: usize = 16;
        let Project { draft, words: lists, .. } = &*self.project;
        let has_words = !lists.accept.is_empty() || !lists.reject.is_empty();
        if has_words && (self.analysis.is_none() || self.is_withheld()) {
            return None;
        }
        let automaton = self.automaton();
        let mut allowance = size::ONE_FRAME;
        let mut verdicts = Vec::new();
        for text in lists.accept.iter().chain(&lists.reject) {
            // Reading a word begins with an index of all the letters.
            allowance =
                allowance.checked_sub(STEPS_PER_BYTE * (text.len() + draft.letters.len()))?;
            let word = words::read(draft, automaton.map(Arc::as_ref), text);
            let length = word.as_ref().map_or(0, Vec::len);
            let cost = automaton.map_or(length, |automaton| size::cost_of_run(automaton, length));
            allowance = allowance.checked_sub(cost)?;
            verdicts.push(match (word, automaton) {
                (Ok(word), Some(automaton)) => {
                    Verdict::of(Timeline::new(automaton.clone(), &word).accepted())
                }
                (Ok(word), None) => words::verdict_of_dfa(self.specification.as_deref(), &word),
                (Err(why), _) => Verdict::Unknown(why),
            });
        }
        Some(verdicts.into())
    }
}
