//! Reads `lessons.txt`.
//!
//! A lesson starts with `# name | Title`, and a page with `## Title`. In a page, `open:` gives a
//! link or a project file, `show:` arranges the panels, and `task:` and `goal:` set something to
//! do. Any other line is a paragraph, where `[term]` or `[shown|term]` refers to the glossary.

use std::sync::Arc;

use foata_formats::{Error, Project, file, link};

use super::goal::Goal;
use crate::model::{ProcessView, View};

const LESSONS: &str = include_str!("lessons.txt");
const FIELDS: [&str; 4] = ["open", "show", "task", "goal"];

#[derive(Clone, Copy)]
pub struct Lesson {
    /// Its name in links, which never changes.
    pub name: &'static str,
    pub title: &'static str,
    text: &'static str,
}

#[derive(Clone, Copy)]
pub struct LessonPage {
    pub title: &'static str,
    text: &'static str,
}

/// What a page gives the learner to do.
#[derive(Clone, Debug, PartialEq)]
pub struct Exercise {
    /// A paragraph.
    pub task: &'static str,
    pub goal: Goal,
}

pub fn all() -> Vec<Lesson> {
    LESSONS.split("\n# ").filter_map(Lesson::read).collect()
}

impl Lesson {
    fn read(section: &'static str) -> Option<Self> {
        let (heading, text) = section.trim_start_matches("# ").split_once('\n')?;
        let (name, title) = heading.split_once(" | ")?;
        Some(Self { name, title, text })
    }

    pub fn pages(self) -> Vec<LessonPage> {
        self.text.split("\n## ").skip(1).filter_map(LessonPage::read).collect()
    }
}

impl LessonPage {
    fn read(section: &'static str) -> Option<Self> {
        let (title, text) = section.split_once('\n')?;
        Some(Self { title, text })
    }

    fn field(self, name: &str) -> Option<&'static str> {
        self.text.lines().find_map(|line| line.strip_prefix(name)?.strip_prefix(": "))
    }

    fn shows(self, what: &str) -> bool {
        self.field("show").is_some_and(|shown| shown.contains(what))
    }

    pub fn paragraphs(self) -> impl Iterator<Item = &'static str> {
        self.text.lines().filter(|line| !line.is_empty() && !is_field(line))
    }

    pub fn exercise(self) -> Option<Exercise> {
        Some(Exercise { task: self.field("task")?, goal: Goal::read(self.field("goal")?)? })
    }

    pub(super) fn project(self) -> Result<Project, Error> {
        let source = self.field("open").unwrap_or_default();
        let mut project =
            if source.starts_with('{') { file::read(source)? } else { link::read(source)? };
        if self.shows("ungrouped") {
            Arc::make_mut(&mut project.draft).bags.clear();
        }
        Ok(project)
    }

    pub(super) fn arrange(self, view: &mut View) {
        view.hasse = self.shows("hasse");
        view.history = false;
        view.compare = false;
        view.maximised = false;
        view.processes = if self.shows("bags") { ProcessView::Bags } else { ProcessView::Letters };
    }
}

fn is_field(line: &str) -> bool {
    line.split_once(": ").is_some_and(|(name, _)| FIELDS.contains(&name))
}

#[test]
fn every_task_has_a_goal_that_can_be_read() {
    for page in all().into_iter().flat_map(Lesson::pages) {
        let sets_a_task = page.field("task").is_some() || page.field("goal").is_some();
        assert_eq!(page.exercise().is_some(), sets_a_task, "{}", page.title);
    }
}
