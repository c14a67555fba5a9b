//! What a worker keeps of the last automaton that it was asked about, only to save time.

use std::sync::Arc;

use foata_core::whole::{self, Exploration, Progress, Shrunk, Table};
use foata_core::{Automaton, Specification};

use crate::jobs::Method;
use crate::outcome::Outcome;
use crate::parcel::Parcel;
use crate::subject::Subject;

#[derive(Default)]
pub(crate) struct Memory {
    known: Option<Known>,
    small: Option<Small>,
}

struct Small {
    project: Parcel,
    method: Method,
    found: Found,
}

/// A small automaton, and what it is for.
pub(crate) struct Found {
    pub specification: Arc<Specification>,
    pub shrunk: Shrunk,
}

/// An automaton, and what has been found out about it.
struct Known {
    project: Parcel,
    automaton: Automaton,
    whole: Option<Whole>,
}

/// An automaton that has been explored to its end.
pub(crate) struct Whole {
    pub exploration: Exploration,
    /// For each process, the names of its local states.
    pub names: Vec<Vec<String>>,
    table: Option<Table>,
}

impl Whole {
    /// Its transitions, and the names of the local states in them.
    pub(crate) fn named_table(&mut self) -> (&Table, &[Vec<String>]) {
        let table = self.table.get_or_insert_with(|| self.exploration.table());
        (table, &self.names)
    }
}

impl Memory {
    fn recall(&mut self, subject: &Subject) -> Outcome<&mut Known> {
        self.known.take_if(|known| known.project != subject.project);
        get_or_try(&mut self.known, || {
            let automaton = subject.automaton()?;
            Ok(Known { project: subject.project.clone(), automaton, whole: None })
        })
    }

    pub(crate) fn explored(
        &mut self,
        subject: &Subject,
        observe: &mut dyn FnMut(Progress),
    ) -> Outcome<(&Automaton, &mut Whole)> {
        let Known { automaton, whole, .. } = self.recall(subject)?;
        let whole = get_or_try(whole, || {
            let exploration = whole::explore(automaton, subject.budget(), observe)
                .map_err(|stopped| subject.stopped(stopped))?;
            let names = foata_answers::local_names(automaton, &exploration);
            Ok(Whole { exploration, names, table: None })
        })?;
        Ok((automaton, whole))
    }

    /// Remembers what `method` has `found` for `subject`.
    pub(crate) fn keep(&mut self, subject: &Subject, method: Method, found: Found) -> &Found {
        &self.small.insert(Small { project: subject.project.clone(), method, found }).found
    }

    pub(crate) fn found(&self, subject: &Subject, method: Method) -> Option<&Found> {
        let small = self.small.as_ref()?;
        (small.project == subject.project && small.method == method).then_some(&small.found)
    }
}

fn get_or_try<T>(slot: &mut Option<T>, make: impl FnOnce() -> Outcome<T>) -> Outcome<&mut T> {
    let value = match slot.take() {
        Some(value) => value,
        None => make()?,
    };
    Ok(slot.insert(value))
}
