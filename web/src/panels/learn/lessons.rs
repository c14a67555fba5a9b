//! Reads `lessons.txt` and `glossary.txt`.
//!
//! A lesson starts with `# name | Title`, and a page with `## Title`. In a page, `open:` gives a link
//! or a project file, `show:` arranges the panels, and `task:` and `goal:` set something to do.
//! Any other line is a paragraph, where `[term]` or `[shown|term]` refers to the glossary.

use std::sync::Arc;

use foata_formats::{Error, Project, file, link};

use crate::model::{ProcessView, View};

const LESSONS: &str = include_str!("lessons.txt");
const GLOSSARY: &str = include_str!("glossary.txt");

#[derive(Clone, Copy)]
pub struct Lesson {
    /// Its name in links, which never changes.
    pub name: &'static str,
    pub title: &'static str,
    text: &'static str,
}

#[derive(Clone, Copy)]
pub struct Page {
    pub title: &'static str,
    text: &'static str,
}

pub fn lessons() -> Vec<Lesson> {
    let lesson = |section: &'static str| {
        let (heading, text) = section.trim_start_matches("# ").split_once('\n')?;
        heading.split_once(" | ").map(|(name, title)| Lesson { name, title, text })
    };
    LESSONS.split("\n# ").filter_map(lesson).collect()
}

pub fn find(name: &str) -> Option<usize> {
    lessons().iter().position(|lesson| lesson.name == name)
}

/// The page nearest to `page` that the lesson has, with its index.
pub fn page(lesson: usize, page: usize) -> (usize, Page) {
    let pages = lessons()[lesson].pages();
    let index = page.min(pages.len() - 1);
    (index, pages[index])
}

impl Lesson {
    pub fn pages(self) -> Vec<Page> {
        self.text
            .split("\n## ")
            .skip(1)
            .filter_map(|page| page.split_once('\n'))
            .map(|(title, text)| Page { title, text })
            .collect()
    }
}

impl Page {
    pub fn field(self, name: &str) -> Option<&'static str> {
        self.text.lines().find_map(|line| line.strip_prefix(name)?.strip_prefix(": "))
    }

    pub fn paragraphs(self) -> impl Iterator<Item = &'static str> {
        let is_field = |line: &str| {
            line.split_once(": ")
                .is_some_and(|(name, _)| ["open", "show", "task", "goal"].contains(&name))
        };
        self.text.lines().filter(move |line| !line.is_empty() && !is_field(line))
    }

    fn shows(self, what: &str) -> bool {
        self.field("show").is_some_and(|shown| shown.contains(what))
    }

    pub fn project(self) -> Result<Project, Error> {
        let source = self.field("open").unwrap_or_default();
        let mut project =
            if source.starts_with('{') { file::read(source) } else { link::read(source) }?;
        if self.shows("ungrouped") {
            Arc::make_mut(&mut project.draft).bags.clear();
        }
        Ok(project)
    }

    pub fn arrange(self, view: &mut View) {
        (view.hasse, view.history, view.compare, view.maximised) =
            (self.shows("hasse"), false, false, false);
        view.processes = if self.shows("bags") { ProcessView::Bags } else { ProcessView::Letters };
    }
}

/// Every term with its definition.
pub fn glossary() -> impl Iterator<Item = (&'static str, &'static str)> {
    GLOSSARY.lines().filter_map(|line| line.split_once(" | "))
}

/// A paragraph's stretches of text, each followed by a term and how it is shown.
pub fn pieces(
    paragraph: &'static str,
) -> impl Iterator<Item = (&'static str, Option<(&'static str, &'static str)>)> {
    paragraph.split(']').map(|piece| match piece.split_once('[') {
        Some((before, term)) => (before, Some(term.split_once('|').unwrap_or((term, term)))),
        None => (piece, None),
    })
}
