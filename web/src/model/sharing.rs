//! The project as a link and as a file. A large one is written by a worker.

use foata_formats::{Project, file, link};
use foata_worker::jobs::{Content, Destination};

use super::size::{self, LIGHT_BYTES};
use super::{Dialog, Effect, Notice, PageState, Tab, Tone, Work};

/// What a shared link opens.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LinkTarget {
    Moment,
    Exercise,
    TourStop,
    LessonPage,
}

impl PageState {
    /// The fragment that opens the project at this moment, or why there is none.
    /// `None` until a worker has written it.
    fn project_fragment(&self) -> Option<Result<String, String>> {
        if size::fits(&self.project, LIGHT_BYTES) {
            return Some(link::write(&self.project).map_err(|error| error.to_string()));
        }
        match self.jobs.link().outcome.as_deref()? {
            Ok(fragment) => Some(Ok(fragment.text.clone())),
            Err(error) => Some(Err(error.to_string())),
        }
    }

    /// The project's fragment, with the panels as they are.
    pub fn moment_fragment(&self) -> Option<Result<String, String>> {
        Some(self.project_fragment()?.map(|link| link + &self.arrangement_parameters()))
    }

    /// What [`Self::fragment`] is a link to.
    pub fn link_target(&self) -> LinkTarget {
        if self.walk_at_its_stop().is_some() {
            LinkTarget::TourStop
        } else if self.view.tab == Tab::Learn {
            LinkTarget::LessonPage
        } else if self.is_trying() && self.project.exercise.is_some() {
            LinkTarget::Exercise
        } else {
            LinkTarget::Moment
        }
    }

    /// The fragment to share, which opens what is on show.
    pub fn fragment(&self) -> Option<Result<String, String>> {
        match self.link_target() {
            LinkTarget::TourStop | LinkTarget::LessonPage => self.address_fragment(),
            LinkTarget::Exercise | LinkTarget::Moment => self.moment_fragment(),
        }
    }

    /// The fragment for the address bar, from which a reload comes back to the tour or the lesson.
    pub(super) fn address_fragment(&self) -> Option<Result<String, String>> {
        match &self.tours.walk {
            Some(walk) => Some(walk.fragment()),
            None if self.has_lesson_open() => Some(Ok(self.learning.fragment())),
            None => self.moment_fragment(),
        }
    }

    pub(super) fn copy_link(&mut self, effects: &mut Vec<Effect>) {
        match self.fragment() {
            Some(Ok(fragment)) => {
                effects.push(Effect::CopyLink(self.site.base.clone() + &fragment))
            }
            Some(Err(why)) => {
                self.notify(Notice::new(Tone::Error, format!("There is no link: {why}.")));
            }
            // By the time that it is ready, the browser would no longer allow copying it.
            None => self.view.dialog = Some(Dialog::Share),
        }
    }

    pub(super) fn save_file(&mut self, effects: &mut Vec<Effect>) {
        let name = self.file_name(".json");
        if size::fits(&self.project, LIGHT_BYTES) {
            effects.push(Effect::download_text(name, file::write(&self.project)));
        } else {
            let destination = Destination::text(name);
            self.start(Work::Export { content: Content::ProjectFile, destination }, effects);
        }
    }

    pub fn file_name(&self, ending: &str) -> String {
        file_name(&self.project, ending)
    }
}

/// The project's title, made safe for a file's name, and `ending`.
pub(super) fn file_name(project: &Project, ending: &str) -> String {
    const MAX_WORDS: usize = 8;
    const LONGEST: usize = 80;
    let words =
        super::title(project).split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    let stem = words.take(MAX_WORDS).collect::<Vec<_>>().join("-").to_ascii_lowercase();
    let stem: String = stem.chars().take(LONGEST).collect();
    format!("{}{ending}", if stem.is_empty() { "project" } else { &stem })
}
