//! The user's own work, set aside during a lesson or a tour.

use std::rc::Rc;

use foata_formats::Project;

use super::history::History;
use super::{Document, Effect, PageState, Tab};

#[derive(Clone)]
pub(super) struct Aside {
    project: Rc<Project>,
    document: Document,
    history: History,
}

impl PageState {
    /// The user's own project, whether it is on show or set aside.
    pub(super) fn own_project(&self) -> &Rc<Project> {
        self.aside.as_ref().map_or(&self.project, |aside| &aside.project)
    }

    pub(super) fn own_document(&self) -> Document {
        self.aside.as_ref().map_or(self.document, |aside| aside.document)
    }

    /// Renames the project that is set aside, if there is one.
    pub(super) fn retitle_aside(&mut self, title: String) {
        if let Some(aside) = &mut self.aside {
            Rc::make_mut(&mut Rc::make_mut(aside).project).title = title;
        }
    }

    /// Makes way for a scratch project, which starts with nothing to undo.
    pub(super) fn set_own_work_aside(&mut self) {
        let history = std::mem::take(&mut self.history);
        if self.aside.is_none() {
            let aside = Aside { project: self.project.clone(), document: self.document, history };
            self.aside = Some(Rc::new(aside));
        }
    }

    /// Whether the project on show is a lesson's, on whichever tab.
    pub(super) fn has_lesson_open(&self) -> bool {
        self.aside.is_some() && self.tours.walk.is_none()
    }

    pub(super) fn return_to_own_work(&mut self, effects: &mut Vec<Effect>) {
        if self.has_lesson_open() {
            self.learning.kept = Some(self.project.clone());
        }
        let Some(aside) = self.aside.take() else { return };
        let Aside { project, document, history } = Rc::unwrap_or_clone(aside);
        self.tours.walk = None;
        self.history = history;
        self.show_document(project, document, effects);
        self.arrange(&Default::default(), effects);
        self.view.tab = Tab::Run;
    }
}
