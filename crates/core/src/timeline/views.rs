//! Where `infinite` blocks, without reading a whole view at every letter.

use crate::{Automaton, Letter, State};

/// The DFA's state on a view, and how many events of each file the view holds.
#[derive(Clone, Debug)]
struct View {
    state: State,
    clock: Vec<usize>,
}

/// Each process carries the DFA's state on its view, and reads only what it learns.
#[derive(Clone, Debug)]
pub(super) struct Views {
    /// Events are filed under their first participant. A view holds a prefix of each file.
    files: Vec<Vec<usize>>,
    views: Vec<View>,
}

impl Views {
    pub(super) fn new(automaton: &Automaton) -> Self {
        let count = automaton.alphabet().process_count();
        let empty = View { state: automaton.dfa().initial(), clock: vec![0; count] };
        Self { files: vec![Vec::new(); count], views: vec![empty; count] }
    }

    /// Reads the letter at `event`, after all before it. Returns whether it can be read.
    pub(super) fn read(&mut self, automaton: &Automaton, word: &[Letter], event: usize) -> bool {
        let participants = automaton.alphabet().participants(word[event]);
        let first = participants[0].index();
        let mut joint = self.views[first].clone();
        let mut news = Vec::new();
        for (owner, known) in joint.clock.iter_mut().enumerate() {
            let clocks = participants.iter().map(|p| self.views[p.index()].clock[owner]);
            let most = clocks.max().unwrap_or(0);
            news.extend_from_slice(&self.files[owner][*known..most]);
            *known = most;
        }
        news.sort_unstable();
        news.push(event);
        let Some(state) = automaton.dfa().read(joint.state, news.iter().map(|&at| word[at])) else {
            return false;
        };
        self.files[first].push(event);
        joint.state = state;
        joint.clock[first] += 1;
        for process in participants {
            self.views[process.index()] = joint.clone();
        }
        true
    }
}
