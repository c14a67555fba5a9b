//! Where the learner is, and what they have done.

use std::rc::Rc;

use foata_formats::Project;

use super::text::{self, Lesson, LessonPage};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct LessonProgress {
    pub lesson: usize,
    pub page: usize,
    /// The answer last given on this page.
    pub answer: Option<String>,
    /// Whether the task has been solved since the page was opened.
    pub is_solved: bool,
    /// The page's project as it was left, for coming back to.
    pub(in crate::model) kept: Option<Rc<Project>>,
    /// The tasks done, each as its lesson's name, a slash and its tick.
    done: Vec<String>,
}

fn task_name(lesson: &Lesson, page: &LessonPage) -> String {
    format!("{}/{}", lesson.name, page.tick())
}

impl LessonProgress {
    fn current_lesson(&self) -> &'static Lesson {
        &text::all()[self.lesson]
    }

    pub fn current_page(&self) -> &'static LessonPage {
        &self.current_lesson().pages[self.page]
    }

    /// The fragment that opens the current page.
    pub fn fragment(&self) -> String {
        format!("#lesson={}&page={}", self.current_lesson().name, self.current_page().name)
    }

    /// Whether the current page's task has ever been done.
    pub fn is_page_done(&self) -> bool {
        self.done.contains(&task_name(self.current_lesson(), self.current_page()))
    }

    pub fn is_finished(&self, lesson: &Lesson) -> bool {
        let mut tasks = lesson.pages.iter().filter(|page| page.exercise().is_some());
        tasks.all(|page| self.done.contains(&task_name(lesson, page)))
    }

    /// Adds the tasks that a stored text lists. Unknown ones are kept, for whoever wrote them.
    pub fn restore(&mut self, stored: &str) {
        for task in stored.split_whitespace() {
            self.add(task.into());
        }
    }

    pub fn stored(&self) -> String {
        self.done.join(" ")
    }

    pub(super) fn finish_page(&mut self) {
        self.is_solved = true;
        self.add(task_name(self.current_lesson(), self.current_page()));
    }

    fn add(&mut self, task: String) {
        if !self.done.contains(&task) {
            self.done.push(task);
        }
    }
}
