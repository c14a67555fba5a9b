//! Where the learner is, and what they have done.

use std::rc::Rc;

use foata_formats::Project;

use super::text::{self, LessonPage};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct LessonProgress {
    pub lesson: usize,
    pub page: usize,
    /// The answer last given on this page.
    pub answer: Option<String>,
    /// The page's project as it was left, for coming back to.
    pub(super) kept: Option<Rc<Project>>,
    /// The tasks done, each as its lesson's name, a slash and its page's number.
    done: Vec<String>,
}

fn task_name(lesson: usize, page: usize) -> String {
    format!("{}/{}", text::all()[lesson].name, page + 1)
}

impl LessonProgress {
    pub fn current_page(&self) -> LessonPage {
        text::all()[self.lesson].pages()[self.page]
    }

    /// The fragment that opens the current page.
    pub fn fragment(&self) -> String {
        format!("#lesson={}&page={}", text::all()[self.lesson].name, self.page + 1)
    }

    /// Whether the current page's task has ever been done.
    pub fn is_page_done(&self) -> bool {
        self.done.contains(&task_name(self.lesson, self.page))
    }

    pub fn is_finished(&self, lesson: usize) -> bool {
        let mut pages = text::all()[lesson].pages().into_iter().enumerate();
        pages.all(|(index, page)| {
            page.exercise().is_none() || self.done.contains(&task_name(lesson, index))
        })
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
        self.add(task_name(self.lesson, self.page));
    }

    fn add(&mut self, task: String) {
        if !self.done.contains(&task) {
            self.done.push(task);
        }
    }
}
