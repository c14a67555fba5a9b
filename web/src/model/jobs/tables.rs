//! The searchable tables of an explored automaton.

use foata_core::{Letter, Process};
use foata_worker::jobs::{ListLocalStates, ListTransitions, Listing};

use crate::model::{Effect, PageState, Query, Shared, TableKind};

/// What was last asked of a table, and the last page that has come.
#[derive(Clone, PartialEq)]
pub struct SearchedTable<Row> {
    pub query: Query,
    pub listing: Option<Shared<Listing<Row>>>,
}

impl<Row> SearchedTable<Row> {
    pub(super) fn new(table: TableKind) -> Self {
        Self { query: Query { table, subject: 0, text: String::new(), skip: 0 }, listing: None }
    }

    fn ask(&mut self, query: Query) {
        if self.query.subject != query.subject {
            // Its rows would be read as those of the new letter.
            self.listing = None;
        }
        self.query = query;
    }
}

impl PageState {
    pub(in crate::model) fn search(&mut self, query: Query, effects: &mut Vec<Effect>) {
        let subjects = match query.table {
            TableKind::LocalStates => self.draft().processes.len(),
            TableKind::Transitions => self.draft().letters.len(),
        };
        if self.jobs.exploration().reply().is_none() || query.subject >= subjects {
            return;
        }
        let Query { table, subject: index, text, skip } = query.clone();
        let subject = self.remembered_subject();
        match table {
            TableKind::LocalStates => {
                self.jobs.local_states.ask(query);
                let process = Process::new(index);
                self.submit(ListLocalStates { subject, process, text, skip }.into(), effects);
            }
            TableKind::Transitions => {
                self.jobs.transitions.ask(query);
                let letter = Letter::new(index);
                self.submit(ListTransitions { subject, letter, text, skip }.into(), effects);
            }
        }
    }
}
