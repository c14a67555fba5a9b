//! The automaton that a job is about.

use std::sync::Arc;

use foata_core::whole::{Budget, Stopped};
use foata_core::{Automaton, Recipe, Specification};
use foata_formats::Project;
use serde::{Deserialize, Serialize};

use crate::experiment::as_weakened;
use crate::outcome::{JobError, Limit, Outcome, SEARCH_BYTES};
use crate::parcel::Parcel;

/// The automaton of a project, and how far to search it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Subject {
    pub project: Parcel,
    /// The global states that a search may find.
    pub most_states: usize,
}

impl Subject {
    pub(crate) fn automaton(&self) -> Outcome<Automaton> {
        automaton_of(&unpack_flat(&self.project)?)
    }

    /// For a job that needs no automaton. The recipe may give none.
    pub(crate) fn specification(&self) -> Outcome<(Arc<Specification>, Recipe)> {
        let project = unpack_flat(&self.project)?;
        let specification =
            foata_answers::specification(&project.draft).map_err(JobError::failed)?;
        Ok((specification, project.run.recipe()))
    }

    pub(crate) fn budget(&self) -> Budget {
        Budget { states: self.most_states, bytes: SEARCH_BYTES }
    }

    /// Says which part of the budget has stopped a search.
    pub(crate) fn stopped(&self, Stopped(progress): Stopped) -> JobError {
        let limit = if progress.states > self.most_states { Limit::States } else { Limit::Memory };
        JobError::Stopped { progress, limit }
    }
}

pub(crate) fn unpack(parcel: &Parcel) -> Outcome<Project> {
    parcel.project().map_err(JobError::failed)
}

/// The project with one automaton, which is the product if it has parts.
pub(crate) fn unpack_flat(parcel: &Parcel) -> Outcome<Project> {
    unpack(parcel)?.flatten(&mut |_| ()).map_err(JobError::failed)
}

pub(crate) fn automaton_of(project: &Project) -> Outcome<Automaton> {
    let sound =
        foata_answers::automaton(&project.draft, project.run.recipe()).map_err(JobError::failed)?;
    Ok(as_weakened(sound, project.run.weakening))
}
