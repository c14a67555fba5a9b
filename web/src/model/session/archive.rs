//! The download of all projects, and opening it again.

use std::rc::Rc;

use foata_formats::archive::Archive;
use foata_formats::file;
use foata_formats::tour::Tour;
use foata_scene::notation::count;

use super::entry::LESSONS;
use super::{Failure, Session};
use crate::model::{
    Action, Dialog, Effect, Marking, Notice, Slot, Tone, Touring, Unsaved, touring,
};

impl Session {
    /// All the user's work at its latest, whether or not storage has taken it.
    fn archive(&self) -> Archive {
        let mut archive = Archive::default();
        // Another tab may have finished other lessons.
        let mut learning = self.state.learning.clone();
        learning.restore(&self.host.get(LESSONS).unwrap_or_default());
        archive.lessons = learning.stored();
        let tour = &self.state.tours.own;
        archive.tour = if tour.stops.is_empty() {
            self.unreadable_tour().unwrap_or_default()
        } else {
            tour.write()
        };
        for key in self.project_keys() {
            match self.read_project(&key) {
                Ok((_, text)) if file::read_title(&text).is_ok() => archive.projects.push(text),
                _ => archive.unreadable.extend(self.host.get(&key)),
            }
        }
        archive
    }

    pub(super) fn download_all(&mut self) {
        self.settle();
        self.effects.push(Effect::download_text("foata-projects.json", self.archive().write()));
        // Marks are for a spreadsheet, so each table is a file of its own.
        for work in self.state.unsaved() {
            if let Unsaved::Marks { document, .. } = work {
                self.apply(Marking::Save(document).into());
            }
        }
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

    /// Appends the stops of the tour in `file` that the user's own lacks, and returns how many.
    fn restore_tour(&mut self, file: &str) -> Result<usize, String> {
        if file.is_empty() {
            return Ok(0);
        }
        let mut new = Tour::read(file).map_err(|error| error.to_string())?.stops;
        let mut both = Tour::clone(&self.state.tours.own);
        new.retain(|stop| !both.stops.contains(stop));
        let added = new.len();
        both.stops.append(&mut new);
        touring::check_size(&both)?;
        if added > 0 {
            self.apply(Touring::Replace(Rc::new(both)).into());
        }
        Ok(added)
    }
}
