//! The list of saved projects, and what can be done with them.

use std::rc::Rc;

use foata_formats::archive::Archive;
use foata_formats::file;
use foata_scene::notation::count;

use super::entry::{Entry, LESSONS, PROJECT, TOUR};
use super::{Failure, Session};
use crate::model::size::LIGHT_BYTES;
use crate::model::{Action, Dialog, Edit, Effect, Keeping, Notice, Slot, Tone, title_or_default};

/// What the page knows of storage.
#[derive(Clone, Default)]
pub struct Library {
    /// The newest first, as they were when the list was last opened or changed.
    pub projects: Rc<[SavedProject]>,
    pub trouble: Option<Failure>,
    /// Whether the browser has agreed not to clear its storage.
    pub is_persistent: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SavedProject {
    pub key: String,
    /// Its title, or why it cannot be read.
    pub title: Result<String, String>,
    /// Milliseconds since it was saved.
    pub age: u64,
}

fn title_of(entry: &Entry) -> Result<String, String> {
    file::read_title(entry.text).map_err(|_| "it is damaged".to_owned())
}

impl Session {
    /// The key of every saved project.
    fn keys(&self) -> Vec<String> {
        let mut keys = self.host.keys().unwrap_or_default();
        keys.retain(|key| key.starts_with(PROJECT));
        keys
    }

    /// A large project is known by its start. Any damage further on shows when it is opened.
    fn describe(&self, key: String) -> Option<SavedProject> {
        let start = self.host.start_of(&key, LIGHT_BYTES)?;
        let entry = Entry::parse(&start);
        let age = self.host.now().saturating_sub(entry.as_ref().map_or(0, |entry| entry.saved_at));
        let title = entry.and_then(|entry| {
            if start.len() < LIGHT_BYTES {
                return title_of(&entry);
            }
            match file::read_title_at(entry.text) {
                Some(title) => Ok(title),
                None => title_of(&Entry::parse(&self.host.get(&key).unwrap_or_default())?),
            }
        });
        Some(SavedProject { key, title, age })
    }

    pub(super) fn list(&mut self) {
        let mut projects: Vec<SavedProject> =
            self.keys().into_iter().filter_map(|key| self.describe(key)).collect();
        projects.sort_by_key(|project| project.age);
        Rc::make_mut(&mut self.state).library.projects = projects.into();
    }

    /// Another tab has changed storage.
    pub fn follow_storage(&mut self) {
        self.load_tour();
        if self.state.view.dialog == Some(Dialog::Library) {
            self.list();
        }
    }

    /// Lists the projects after one has been written, or has failed to be.
    fn list_after(&mut self, outcome: Result<(), Failure>) {
        if let Err(failure) = outcome {
            let why = match failure {
                Failure::Disabled => "This browser’s storage is switched off.",
                Failure::Full | Failure::TooLarge => "There is no room in this browser’s storage.",
            };
            self.apply(Notice::new(Tone::Error, why).into());
        }
        self.list();
    }

    pub(super) fn duplicate(&mut self, key: &str) {
        // What is copied should have the word that has just been typed.
        self.settle();
        let Ok((_, text)) = Slot::read(&*self.host, key) else { return };
        let Ok(title) = file::read_title(&text) else { return };
        let title = format!("{} (copy)", title_or_default(&title));
        let Ok(copy) = file::retitle(&text, &title) else { return };
        self.list_after(Slot::fresh(&*self.host).revise(&*self.host, &copy));
    }

    pub(super) fn rename(&mut self, key: &str, title: String) {
        if self.open_key().as_deref() == Some(key) {
            let dialog = self.state.view.dialog.clone();
            self.apply(Action::Edit(Edit::Describe {
                title,
                notes: self.state.project.notes.clone(),
            }));
            return self.apply(Action::Dialog(dialog));
        }
        let Ok((mut slot, text)) = Slot::read(&*self.host, key) else { return };
        let Ok(renamed) = file::retitle(&text, &title) else { return };
        self.list_after(slot.revise(&*self.host, &renamed));
    }

    pub(super) fn delete(&mut self, key: String) {
        let Some(value) = self.host.get(&key) else { return };
        self.host.remove(&key);
        if self.state.library.trouble == Some(Failure::Full)
            && self.open_key().as_ref() != Some(&key)
        {
            self.save_again();
        }
        let undo = Keeping::Restore { key, value }.into();
        self.apply(
            Notice::new(Tone::Info, "The project was deleted.").offering("Undo", undo).into(),
        );
        self.list();
    }

    pub(super) fn restore(&mut self, key: &str, value: &str) {
        // A tab that had it open may have saved it anew meanwhile.
        let is_taken = self.host.has(key);
        let key = if is_taken { Slot::fresh(&*self.host).key } else { key.into() };
        let outcome = self.host.set(&key, value);
        let notice = match outcome {
            Ok(()) => Notice::new(Tone::Info, "Restored."),
            // This is the only copy now, so the offer must stay.
            Err(_) => Notice::new(Tone::Error, "There is no room to restore the project.")
                .offering("Try again", Keeping::Restore { key, value: value.into() }.into()),
        };
        self.apply(notice.into());
        self.list();
    }

    fn archive(&self) -> Archive {
        let mut archive = Archive::default();
        archive.lessons = self.host.get(LESSONS).unwrap_or_default();
        archive.tour = self.host.get(TOUR).unwrap_or_default();
        for value in self.keys().iter().filter_map(|key| self.host.get(key)) {
            match Entry::parse(&value) {
                Ok(entry) if title_of(&entry).is_ok() => archive.projects.push(entry.text.into()),
                _ => archive.unreadable.push(value),
            }
        }
        archive
    }

    pub(super) fn download_all(&mut self) {
        self.settle();
        self.effects.push(Effect::download_text("foata-projects.json", self.archive().write()));
    }

    /// Adds to storage what `archive` has and storage lacks. Nothing is written over.
    pub(super) fn restore_all(&mut self, archive: Archive) {
        let here = self.archive();
        let host = self.host.clone();
        let mut outcomes = Vec::new();
        for text in archive.projects.iter().filter(|text| !here.projects.contains(text)) {
            outcomes.push(Slot::fresh(&*host).revise(&*host, text));
        }
        for value in archive.unreadable.iter().filter(|value| !here.unreadable.contains(value)) {
            outcomes.push(host.set(&Slot::fresh(&*host).key, value));
        }
        if !archive.lessons.is_empty() {
            self.save_progress(&archive.lessons);
        }
        let added = outcomes.iter().filter(|outcome| outcome.is_ok()).count();
        let known = archive.projects.len() + archive.unreadable.len() - outcomes.len();
        let mut notice = Notice::new(Tone::Info, format!("Added {}.", count(added, "project")));
        if known > 0 {
            notice.details.push(format!("Here already: {}.", count(known, "project")));
        }
        match self.restore_tour(&archive.tour) {
            Ok(0) => {}
            Ok(stops) => {
                notice.details.push(format!("Added to your tour: {}.", count(stops, "stop")));
            }
            Err(error) => {
                notice.tone = Tone::Error;
                notice.details.push(format!("The tour was left out: {error}."));
            }
        }
        if let Some(failure) = outcomes.iter().find_map(|outcome| outcome.err()) {
            let why = if failure == Failure::Disabled { "switched off" } else { "full" };
            let left = count(outcomes.len() - added, "project");
            notice.tone = Tone::Error;
            notice.details.push(format!("Left out, as this browser’s storage is {why}: {left}."));
        }
        self.ask_to_persist();
        self.apply(notice.into());
        self.apply(Action::Dialog(Some(Dialog::Library)));
    }
}
