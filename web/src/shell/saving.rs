//! Keeping storage and the address bar in step with the project.

use std::rc::Rc;

use foata_formats::{Error, link};
use gloo::utils::document_element;

use super::Shell;
use crate::browser::storage::{self, Failure, Slot};
use crate::browser::{address, best_effort};
use crate::learn;
use crate::model::{self, Action, Edit, Effect, Notice, Origin, State, Tab, Tone};

/// A drawing with more transitions than this is left out of the address bar, and its run is saved
/// only with its edits: writing it out after every step would be felt.
const FOLLOWED: usize = 3000;

#[derive(Default)]
pub(super) struct Saver {
    /// Where each document that has been saved is kept.
    slots: Vec<(u32, Slot)>,
    pub trouble: Option<Failure>,
}

fn fragment(state: &State) -> Result<String, Error> {
    match state.view.tab {
        Tab::Learn => Ok(learn::link(&state.learning)),
        Tab::Automaton => link::write(&state.project).map(|link| link + "&tab=automaton"),
        Tab::Run => link::write(&state.project),
    }
}

/// The link that shows others this very moment.
pub fn share_link(state: &State) -> Result<String, Error> {
    Ok(address::public_base() + &fragment(state)?)
}

impl Shell {
    /// Opens what the address asks for; without a link, the last project, or the running example.
    pub(super) fn start(&mut self) {
        if let Some(theme) = storage::get(storage::THEME) {
            best_effort(document_element().set_attribute("data-theme", &theme));
        }
        if !self.app.view.embedded {
            self.saver.trouble = (!storage::is_available()).then_some(Failure::Disabled);
            Rc::make_mut(&mut self.app.state)
                .learning
                .restore(&storage::get(storage::LESSONS).unwrap_or_default());
        }
        let fragment = address::fragment();
        let resumes = fragment.len() < 2 || link::parameter(&fragment, "lesson").is_some();
        let key = address::saved_key().or_else(|| storage::get(storage::LAST).filter(|_| resumes));
        let key = key.filter(|key| !self.app.view.embedded && storage::get(key).is_some());
        let resumed = key.is_some_and(|key| self.open_saved(&key));
        let notices = self.app.notices.clone();
        if !resumed && !resumes {
            self.act(Action::OpenLink(fragment.clone()));
        }
        if self.app.document.number == 0 {
            let refusals = self.app.notices.clone();
            self.act(Action::OpenLink("#example=running".into()));
            refusals.into_iter().for_each(|notice| self.act(notice.into()));
        }
        if resumes && fragment.len() > 1 {
            self.act(Action::OpenLink(fragment));
        } else if resumed && fragment.contains("tab=automaton") {
            self.act(Action::Tab(Tab::Automaton));
        }
        notices.into_iter().for_each(|notice| self.act(notice.into()));
    }

    /// The user has pasted a link into the address bar, or gone back or forward.
    pub(super) fn follow_address(&mut self) {
        self.settling = None;
        let (key, fragment) =
            (address::saved_key().filter(|key| storage::get(key).is_some()), address::fragment());
        if !key.is_some_and(|key| self.open_saved(&key)) {
            self.act(Action::OpenLink(if fragment.len() < 2 {
                "#example=running".into()
            } else {
                fragment
            }));
        }
    }

    fn keeps_work(&self) -> bool {
        !self.app.view.embedded && !self.app.document.scratch
    }

    fn slot(&mut self) -> Option<&mut Slot> {
        let number = self.app.document.number;
        self.saver.slots.iter_mut().find(|entry| entry.0 == number).map(|entry| &mut entry.1)
    }

    fn bind(&mut self, slot: Slot) {
        let number = self.app.document.number;
        self.saver.slots.retain(|entry| entry.0 != number);
        self.saver.slots.push((number, slot));
    }

    pub(super) fn store(&mut self, key: &str, value: &str) {
        if let Err(failure) = storage::set(key, value) {
            self.saver.trouble = Some(failure);
        }
    }

    /// Saves an edit at once.
    pub(super) fn save(&mut self) {
        if !self.keeps_work() {
            return;
        }
        let known = self.slot().cloned();
        let clashes = known
            .as_ref()
            .is_some_and(|slot| !slot.is_current() && storage::get(&slot.key).is_some());
        let mut slot = known.clone().filter(|_| !clashes).unwrap_or_else(Slot::fresh);
        self.saver.trouble = slot.write(&self.app.project, true).err();
        if self.saver.trouble.is_some() {
            // The stored copy is now out of date, and reloading must use the address instead.
            address::show(&address::fragment(), None);
            return;
        }
        if known.is_none_or(|known| known.key != slot.key) {
            self.store(storage::LAST, &slot.key);
            address::show(&address::fragment(), Some(&slot.key));
        }
        self.bind(slot);
        if clashes {
            let why = "Another tab has changed this project, so your version is now saved as a separate copy.";
            self.act(Notice::new(Tone::Info, why).into());
        }
    }

    /// Brings the address, and the saved run, up to date. Returns whether to redraw.
    pub(super) fn settle(&mut self) -> bool {
        if self.settling.take().is_none() || self.app.view.embedded {
            return false;
        }
        let (project, before) = (self.app.project.clone(), self.saver.trouble);
        let is_light = project.family.is_some() || project.draft.transitions.len() <= FOLLOWED;
        let mut slot = self.slot().cloned().filter(|slot| before.is_none() && slot.is_current());
        if let Some(slot) = slot.as_mut().filter(|_| is_light) {
            self.saver.trouble = slot.write(&project, false).err();
        }
        let key = slot.map(|slot| slot.key);
        match &key {
            Some(key) => self.store(storage::LAST, key),
            None if self.keeps_work() && self.slot().is_none() => storage::remove(storage::LAST),
            None => {}
        }
        let fragment = is_light.then(|| fragment(&self.app).ok()).flatten();
        address::show(&fragment.unwrap_or_default(), key.as_deref());
        self.saver.trouble != before
    }

    pub(super) fn save_progress(&mut self) {
        if !self.app.view.embedded {
            // Another tab may have finished other lessons.
            let learning = &mut Rc::make_mut(&mut self.app.state).learning;
            learning.restore(&storage::get(storage::LESSONS).unwrap_or_default());
            let stored = learning.stored();
            self.store(storage::LESSONS, &stored);
        }
    }

    /// Returns whether it could be read.
    pub(super) fn open_saved(&mut self, key: &str) -> bool {
        match storage::load(key) {
            Ok((project, slot)) => {
                self.act(Action::Open(Rc::new(project), Origin::Link));
                self.bind(slot);
                true
            }
            Err(why) => {
                let notice = Notice::new(
                    Tone::Error,
                    format!("A saved project could not be opened: {why}. It is kept as it is."),
                );
                self.act(
                    notice
                        .offering("Download it", Action::Do(Effect::DownloadSaved(key.into())))
                        .into(),
                );
                false
            }
        }
    }

    /// Gives a saved project a new title or, without one, makes a copy of it.
    pub(super) fn rewrite_saved(&mut self, key: &str, title: Option<String>) {
        let Ok((mut project, mut slot)) = storage::load(key) else { return };
        match title {
            Some(title) if self.slot().is_some_and(|open| open.key == key) => {
                let dialog = self.app.view.dialog.clone();
                self.act(Action::Edit(Edit::Describe(title, project.notes)));
                return self.act(Action::Dialog(dialog));
            }
            Some(title) => project.title = title,
            None => {
                (project.title, slot) =
                    (format!("{} (copy)", model::title(&project)), Slot::fresh())
            }
        }
        self.saver.trouble = slot.write(&project, true).err();
    }

    pub(super) fn delete_saved(&mut self, key: String) {
        let Some(value) = storage::get(&key) else { return };
        storage::remove(&key);
        self.act(
            Notice::new(Tone::Info, "The project was deleted.")
                .offering("Undo", Action::Do(Effect::RestoreSaved(key, value)))
                .into(),
        );
        if self.saver.trouble.is_some() {
            self.save();
        }
    }
}
