//! The lessons, which drive the real editor and stage.

mod glossary;
mod goal;
mod progress;
mod syllabus;
mod text;

pub use glossary::{definition, pieces};
pub use progress::LessonProgress;
pub use syllabus::{Picture, Taught, Topic};
pub use text::{Exercise, LessonPage, all};

use super::{Effect, Keeping, Notice, Origin, PageState, Tab, Tone};

impl PageState {
    /// The page on show, on the Learn tab.
    pub fn lesson_page(&self) -> Option<&'static LessonPage> {
        (self.view.tab == Tab::Learn).then(|| self.learning.current_page())
    }

    pub fn taught(&self) -> Taught {
        self.lesson_page().map_or(Taught::Everything, |page| Taught::UpTo(page.topic))
    }

    /// Opens the page that a link names.
    pub(super) fn open_lesson(
        &mut self,
        name: &str,
        page: Option<&str>,
        effects: &mut Vec<Effect>,
    ) {
        match all().iter().position(|lesson| lesson.name == name) {
            Some(lesson) => {
                let page = page.map_or(0, |page| all()[lesson].find_page(page));
                self.enter_lesson(lesson, page, effects);
            }
            None => {
                self.complain(format!("There is no lesson “{name}”; the link may be cut short."));
            }
        }
    }

    /// Opens the page nearest to `page` that the lesson has.
    pub(super) fn enter_lesson(&mut self, lesson: usize, page: usize, effects: &mut Vec<Effect>) {
        let pages = &all()[lesson].pages;
        let page = page.min(pages.len() - 1);
        self.tours.walk = None;
        self.set_own_work_aside();
        match pages[page].project() {
            Ok(project) => self.open(project, Origin::Scratch, effects),
            Err(error) => self.complain(error.to_string()),
        }
        self.learning.lesson = lesson;
        self.learning.page = page;
        self.learning.answer = None;
        self.learning.is_solved = false;
        self.arrange(&pages[page].arrangement(), effects);
        self.view.tab = Tab::Learn;
    }

    /// Goes back to the lesson's page as it was left.
    pub(super) fn return_to_lessons(&mut self, effects: &mut Vec<Effect>) {
        let kept = self.learning.kept.take();
        if !self.has_lesson_open() {
            self.enter_lesson(self.learning.lesson, self.learning.page, effects);
            if let Some(project) = kept {
                self.show_document(project, self.document, effects);
            }
        }
        self.arrange(&self.learning.current_page().arrangement(), effects);
        self.view.tab = Tab::Learn;
    }

    /// Whether the lesson's page has a task, and what is on show solves it.
    fn solves_exercise(&self) -> bool {
        let page = self.learning.current_page();
        // Other tabs can give letters to more processes, which would make any task trivial.
        let has_same_processes =
            || page.project().is_ok_and(|given| given.draft.processes == self.draft().processes);
        page.exercise().is_some_and(|exercise| exercise.goal.is_met(self)) && has_same_processes()
    }

    /// Notes the task as done, if it has just been.
    pub(super) fn mark_exercise(&mut self, effects: &mut Vec<Effect>) {
        if !self.learning.is_solved && self.solves_exercise() {
            self.learning.finish_page();
            self.notify(Notice::new(Tone::Passing, "That solves the task."));
            effects.push(Effect::Keep(Keeping::SaveProgress));
        }
    }
}
