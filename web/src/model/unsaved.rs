//! The work that only this tab has. The warning, the download of all projects and the question
//! before leaving the page all go by [`PageState::unsaved`].

use std::rc::Rc;

use foata_formats::Project;

use super::{Document, Failure, PageState, Slot};

/// What storage has refused to take. It is tried again whenever there may be room.
#[derive(Clone, Default)]
pub(super) struct Refused {
    pub projects: Vec<RefusedProject>,
    pub tour: Option<Failure>,
    pub lessons: Option<Failure>,
}

/// The latest version of a project. Storage has an older one, or none.
#[derive(Clone)]
pub(super) struct RefusedProject {
    pub slot: Slot,
    pub project: Rc<Project>,
    pub failure: Failure,
    /// The document that it was last open as.
    pub document: Option<Document>,
    /// Whether it is a file that has not been changed, and so can be opened again.
    pub is_on_disk: bool,
}

impl Refused {
    pub(super) fn project(&self, key: &str) -> Option<&RefusedProject> {
        self.projects.iter().find(|refused| refused.slot.key == key)
    }

    pub(super) fn has_project(&self, key: &str) -> bool {
        self.project(key).is_some()
    }

    pub(super) fn take_project(&mut self, key: &str) -> Option<RefusedProject> {
        let index = self.projects.iter().position(|refused| refused.slot.key == key)?;
        Some(self.projects.remove(index))
    }
}

/// A piece of work that is not saved yet.
#[derive(Clone, Debug, PartialEq)]
pub enum Unsaved {
    Project {
        title: String,
        failure: Failure,
        is_on_show: bool,
        /// Whether the address or a file has it, so that leaving the page would not lose it.
        is_held_elsewhere: bool,
    },
    Tour(Failure),
    Lessons(Failure),
    /// A table of marks, which is saved only by downloading it.
    Marks {
        document: Document,
        title: String,
        answers: usize,
    },
}

impl Unsaved {
    /// Why storage has refused it.
    pub fn failure(&self) -> Option<Failure> {
        match *self {
            Self::Project { failure, .. } | Self::Tour(failure) | Self::Lessons(failure) => {
                Some(failure)
            }
            Self::Marks { .. } => None,
        }
    }

    pub fn is_lost_on_leaving(&self) -> bool {
        !matches!(self, Self::Project { is_held_elsewhere: true, .. })
    }
}

impl PageState {
    pub fn unsaved(&self) -> Vec<Unsaved> {
        let mut unsaved = Vec::new();
        for refused in &self.refused.projects {
            let is_addressed = refused.document == Some(self.own_document())
                && super::size::fits_the_address(&refused.project);
            unsaved.push(Unsaved::Project {
                title: super::title(&refused.project).to_owned(),
                failure: refused.failure,
                is_on_show: refused.document == Some(self.document),
                is_held_elsewhere: refused.is_on_disk || is_addressed,
            });
        }
        unsaved.extend(self.refused.tour.map(Unsaved::Tour));
        unsaved.extend(self.refused.lessons.map(Unsaved::Lessons));
        for table in &self.marks.all {
            let answers = table.answers().count();
            if !table.is_saved && answers > 0 {
                let title = super::title(&table.project).to_owned();
                unsaved.push(Unsaved::Marks { document: table.document, title, answers });
            }
        }
        unsaved
    }

    /// Whether closing the tab would lose work.
    pub fn is_at_risk(&self) -> bool {
        self.unsaved().iter().any(Unsaved::is_lost_on_leaving)
    }
}
