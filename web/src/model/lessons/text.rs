//! Reads `lessons.txt`.
//!
//! A lesson starts with `# name | Title`, and a page with `## name | Title`. Links and ticks use
//! those names, which therefore never change; the first release's pages are named by numbers.
//!
//! | field | gives |
//! | --- | --- |
//! | `open:` | a link, or the name of one of `PROJECTS` and then a link's `&show=` |
//! | `pictures:` | the panels on show, first the one that the text is about |
//! | `teaches:` | a [`Topic`] |
//! | `task:`, `goal:`, `hint:` | something to do, when it is done, and help on request |
//! | `tick:` | the name of the page that the task was once on |
//!
//! Any other line is a paragraph, where `[term]` or `[shown|term]` refers to the glossary.

use std::sync::Arc;

use foata_formats::{Error, Project, file, link};

use super::goal::Goal;
use super::syllabus::{Picture, Topic};
use crate::model::Arrangement;

const LESSONS: &str = include_str!("lessons.txt");
const FIELDS: [&str; 7] = ["open", "pictures", "teaches", "task", "goal", "hint", "tick"];
const PROJECTS: [(&str, &str); 6] = [
    ("any-word", include_str!("projects/any-word.json")),
    ("broken-diamond", include_str!("projects/broken-diamond.json")),
    ("late-stretch", include_str!("projects/late-stretch.json")),
    ("missing-lock", include_str!("projects/missing-lock.json")),
    ("starving-loop", include_str!("projects/starving-loop.json")),
    ("three-between-them", include_str!("projects/three-between-them.json")),
];

pub struct Lesson {
    pub name: &'static str,
    pub title: &'static str,
    pub pages: Vec<LessonPage>,
}

pub struct LessonPage {
    pub name: &'static str,
    pub title: &'static str,
    pub pictures: Vec<Picture>,
    /// The last topic that has been taught, here or before.
    pub topic: Topic,
    text: &'static str,
}

/// What a page gives the learner to do.
#[derive(Clone, Debug, PartialEq)]
pub struct Exercise {
    /// A paragraph, as is the hint.
    pub task: &'static str,
    pub hint: &'static str,
    pub goal: Goal,
}

pub fn all() -> &'static [Lesson] {
    static ALL: std::sync::OnceLock<Vec<Lesson>> = std::sync::OnceLock::new();
    ALL.get_or_init(|| {
        let mut topic = Topic::Goal;
        LESSONS.split("\n# ").filter_map(|section| Lesson::read(section, &mut topic)).collect()
    })
}

/// The name, the title and the rest of a lesson or a page.
fn split_heading(section: &'static str) -> Option<[&'static str; 3]> {
    let (heading, text) = section.trim_start_matches("# ").split_once('\n')?;
    let (name, title) = heading.split_once(" | ")?;
    Some([name, title, text])
}

fn field(text: &'static str, name: &str) -> Option<&'static str> {
    text.lines().find_map(|line| line.strip_prefix(name)?.strip_prefix(": "))
}

impl Lesson {
    fn read(section: &'static str, topic: &mut Topic) -> Option<Self> {
        let [name, title, text] = split_heading(section)?;
        let pages = text.split("\n## ").skip(1).filter_map(|page| LessonPage::read(page, topic));
        Some(Self { name, title, pages: pages.collect() })
    }

    /// The index of the page that a link names. A number that names none is past the end.
    pub(super) fn find_page(&self, name: &str) -> usize {
        let is_past_end = name.parse().is_ok_and(|number: usize| number > 1);
        let found = self.pages.iter().position(|page| page.name == name);
        found.unwrap_or(if is_past_end { self.pages.len() - 1 } else { 0 })
    }
}

impl LessonPage {
    fn read(section: &'static str, topic: &mut Topic) -> Option<Self> {
        let [name, title, text] = split_heading(section)?;
        if let Some(taught) = field(text, "teaches").and_then(Topic::named) {
            *topic = taught;
        }
        let pictures = field(text, "pictures")?.split(' ').filter_map(Picture::named).collect();
        Some(Self { name, title, pictures, topic: *topic, text })
    }

    pub fn shows(&self, picture: Picture) -> bool {
        self.pictures.contains(&picture)
    }

    pub fn paragraphs(&self) -> impl Iterator<Item = &'static str> {
        self.text.lines().filter(|line| !line.is_empty() && !is_field(line))
    }

    pub fn exercise(&self) -> Option<Exercise> {
        Some(Exercise {
            task: field(self.text, "task")?,
            hint: field(self.text, "hint")?,
            goal: Goal::read(field(self.text, "goal")?)?,
        })
    }

    /// What its task is stored under.
    pub(super) fn tick(&self) -> &'static str {
        field(self.text, "tick").unwrap_or(self.name)
    }

    fn source(&self) -> &'static str {
        field(self.text, "open").unwrap_or_default()
    }

    pub(super) fn project(&self) -> Result<Project, Error> {
        let name = self.source().split('&').next().unwrap_or_default();
        let mut project = match PROJECTS.iter().find(|(known, _)| *known == name) {
            Some((_, text)) => file::read_without_product(text)?,
            None => link::read_without_product(self.source())?,
        };
        // The text takes their place, and they may speak of what is still to be taught.
        project.notes.clear();
        if self.shows(Picture::Bags) {
            Arc::make_mut(&mut project.draft).bags.clear();
        }
        Ok(project)
    }

    pub(super) fn arrangement(&self) -> Arrangement {
        Arrangement::in_link(self.source())
    }
}

fn is_field(line: &str) -> bool {
    line.split_once(": ").is_some_and(|(name, _)| FIELDS.contains(&name))
}

#[test]
fn all_of_the_text_is_understood() {
    let pages: Vec<&LessonPage> = all().iter().flat_map(|lesson| &lesson.pages).collect();
    assert_eq!(pages.len(), LESSONS.matches("\n## ").count());
    for page in pages {
        let has = |name| field(page.text, name).is_some();
        assert_eq!(page.exercise().is_some(), has("task") || has("goal"), "{}", page.title);
        let pictures = field(page.text, "pictures").unwrap().split(' ');
        assert_eq!(page.pictures.len(), pictures.count(), "{}", page.title);
        assert!(field(page.text, "teaches").is_none_or(|name| Topic::named(name).is_some()));
    }
}
