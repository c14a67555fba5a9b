//! The lessons, which drive the real editor and stage: going into them and out again.

mod glossary;
mod goal;
mod progress;
mod text;

use std::rc::Rc;

use foata_formats::Project;
pub use glossary::{definition, pieces};
pub use progress::LessonProgress;
pub use text::{Exercise, all};

use super::history::History;
use super::{Document, Effect, Keeping, Notice, Origin, PageState, Tab, Tone};

/// The user's own work, set aside during a lesson.
#[derive(Clone)]
pub(super) struct Aside {
    project: Rc<Project>,
    document: Document,
    history: History,
}

impl PageState {
    /// Opens the page that a link names. Its pages are numbered from 1.
    pub(super) fn open_lesson(
        &mut self,
        name: &str,
        page: Option<&str>,
        effects: &mut Vec<Effect>,
    ) {
        let number: usize = page.and_then(|page| page.parse().ok()).unwrap_or(1);
        match all().iter().position(|lesson| lesson.name == name) {
            Some(lesson) => self.enter_lesson(lesson, number.saturating_sub(1), effects),
            None => {
                self.complain(format!("There is no lesson “{name}”; the link may be cut short."));
            }
        }
    }

    /// Opens the page nearest to `page` that the lesson has.
    pub(super) fn enter_lesson(&mut self, lesson: usize, page: usize, effects: &mut Vec<Effect>) {
        let pages = all()[lesson].pages();
        let page = page.min(pages.len() - 1);
        let history = std::mem::take(&mut self.history);
        if self.aside.is_none() {
            let aside = Aside { project: self.project.clone(), document: self.document, history };
            self.aside = Some(Rc::new(aside));
        }
        match pages[page].project() {
            Ok(project) => self.open(project, Origin::Lesson, effects),
            Err(error) => self.complain(error.to_string()),
        }
        self.learning.lesson = lesson;
        self.learning.page = page;
        self.learning.answer = None;
        pages[page].arrange(&mut self.view);
        self.view.tab = Tab::Learn;
    }

    /// Goes back to the lesson's page as it was left.
    pub(super) fn return_to_lessons(&mut self, effects: &mut Vec<Effect>) {
        let kept = self.learning.kept.take();
        if self.aside.is_none() {
            self.enter_lesson(self.learning.lesson, self.learning.page, effects);
            if let Some(project) = kept {
                self.show_document(project, self.document, effects);
            }
        }
        self.view.tab = Tab::Learn;
    }

    pub(super) fn leave_lessons(&mut self, effects: &mut Vec<Effect>) {
        let Some(aside) = self.aside.take() else { return };
        let Aside { project, document, history } = Rc::unwrap_or_clone(aside);
        self.learning.kept = Some(self.project.clone());
        self.history = history;
        self.view.tab = Tab::Run;
        self.view.compare = false;
        self.show_document(project, document, effects);
    }

    /// Whether the lesson's page has a task, and what is on show solves it.
    pub fn solves_exercise(&self) -> bool {
        let exercise = self.learning.current_page().exercise();
        exercise.is_some_and(|exercise| exercise.goal.is_met(self))
    }

    /// Notes the task as done, if it has just been.
    pub(super) fn mark_exercise(&mut self, effects: &mut Vec<Effect>) {
        if self.solves_exercise() && !self.learning.is_page_done() {
            self.learning.finish_page();
            self.notify(Notice::new(Tone::Passing, "That solves the task."));
            effects.push(Effect::Keep(Keeping::SaveProgress));
        }
    }
}

#[test]
fn every_page_opens_and_every_term_is_defined() {
    assert_eq!(all().len(), 8);
    for lesson in all() {
        let pages = lesson.pages();
        assert!(pages[pages.len() - 1].exercise().is_some(), "{} ends with a task", lesson.name);
        for page in pages {
            let project = page.project().unwrap();
            assert!(foata_formats::syntax::read_word(&project.draft, &project.run.word).is_ok());
            for link in page.paragraphs().flat_map(pieces).filter_map(|piece| piece.link) {
                assert!(definition(link.term).is_some(), "{}", link.term);
            }
        }
    }
}
