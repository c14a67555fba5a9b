//! Keeping storage in step with the user's own project. What storage refuses waits in memory.

use std::rc::Rc;

use foata_formats::{Project, Run, file};

use super::entry::Standing;
use super::{Failure, Session};
use crate::model::unsaved::{Refused, RefusedProject};
use crate::model::{Effect, Notice, PageState, Slot, Tone, size, title};

/// No browser gives a site more storage than this.
const STORED_BYTES: usize = 5_300_000;

/// A project that has been given to storage, which may have refused it.
#[derive(Clone)]
pub(super) struct Stored {
    pub slot: Slot,
    /// The run as it was last given.
    pub run: Run,
}

/// What holds the user's own project.
#[derive(Clone, Default)]
pub(super) struct Whereabouts {
    pub stored: Option<Stored>,
    /// Its run as it was opened from the address, for as long as the address is its own.
    pub addressed: Option<Run>,
}

impl Whereabouts {
    /// Whether `project` has not been given to storage, and the address cannot hold it.
    pub(super) fn needs_storage(&self, project: &Project) -> bool {
        let run = &project.run;
        let is_addressed = self.addressed.as_ref().is_some_and(|given| !is_other_work(given, run));
        self.stored.is_none() && !is_addressed && !size::fits_the_address(project)
    }
}

/// Whether two runs differ in more than the moment on show.
fn is_other_work(one: &Run, other: &Run) -> bool {
    one.word != other.word || one.recipe() != other.recipe()
}

impl Session {
    /// The key of the user's own project, if it has been given to storage.
    pub fn own_key(&self) -> Option<&str> {
        self.own.stored.as_ref().map(|stored| stored.slot.key.as_str())
    }

    pub(super) fn refused_mut(&mut self) -> &mut Refused {
        &mut Rc::make_mut(&mut self.state).refused
    }

    fn own_refused_mut(&mut self) -> Option<&mut RefusedProject> {
        let key = self.own_key()?;
        let index = self.state.refused.projects.iter().position(|it| it.slot.key == key)?;
        Some(&mut self.refused_mut().projects[index])
    }

    pub(super) fn save_opened_file(&mut self) {
        self.save();
        if let Some(refused) = self.own_refused_mut() {
            refused.is_on_disk = true;
        }
    }

    /// Saves an edit at once.
    pub(super) fn save(&mut self) {
        let old_key = self.own_key().map(str::to_owned);
        let was_anything_refused = !self.state.refused.projects.is_empty();
        self.store(&self.state.clone());
        // A reload must find the edit, and may come before the stepping has paused.
        if self.own_key() != old_key.as_deref()
            || was_anything_refused
            || !self.state.refused.projects.is_empty()
        {
            self.show_address();
        }
    }

    /// Gives the user's own project in `state` to storage.
    fn store(&mut self, state: &PageState) {
        if state.own_document().is_blank() {
            return;
        }
        let project = state.own_project().clone();
        let slot = match &self.own.stored {
            Some(stored) => stored.slot.clone(),
            None => Slot::fresh(&*self.host),
        };
        self.own.stored = Some(Stored { slot: slot.clone(), run: project.run.clone() });
        if self.state.refused.has_project(&slot.key) {
            self.refused_mut().take_project(&slot.key);
        }
        if let Err(failure) = self.write(&slot, &project) {
            let document = Some(state.own_document());
            let refused = RefusedProject { slot, project, failure, document, is_on_disk: false };
            self.refused_mut().projects.push(refused);
        }
    }

    /// Writes `project` as the revision after `known`, or as a copy if another tab has moved on.
    fn write(&mut self, known: &Slot, project: &Project) -> Result<(), Failure> {
        if !size::fits(project, STORED_BYTES) {
            return Err(Failure::TooLarge);
        }
        let host = self.host.clone();
        let text = file::write_compact(project);
        let mut slot = known.clone();
        if known.standing(&*host) == Standing::Overtaken {
            slot = match Slot::read(&*host, &known.key) {
                Ok((newer, stored)) if stored == text => newer,
                _ => Slot::fresh(&*host),
            };
        }
        slot.revise(&*host, &text)?;
        let is_copy = slot.key != known.key;
        if let Some(stored) = &mut self.own.stored
            && stored.slot.key == known.key
        {
            stored.slot = slot;
        }
        self.ask_to_persist();
        if is_copy {
            let why = format!(
                "Another tab has changed “{}”, so your version is now saved as a separate copy.",
                title(project)
            );
            self.apply(Notice::new(Tone::Info, why).into());
        }
        Ok(())
    }

    /// Some browsers put the question to the user, so it waits until there is something to lose.
    pub(super) fn ask_to_persist(&mut self) {
        if !self.has_asked_to_persist {
            self.has_asked_to_persist = true;
            self.effects.push(Effect::Persist);
        }
    }

    /// Offers storage again whatever it has refused, as there may be room now.
    pub(super) fn save_refused(&mut self) {
        let Refused { projects, tour, lessons } = self.state.refused.clone();
        if lessons.is_some() {
            self.save_progress("");
        }
        if tour.is_some() {
            self.save_tour();
        }
        for refused in projects {
            if self.write(&refused.slot, &refused.project).is_ok() {
                self.refused_mut().take_project(&refused.slot.key);
            }
        }
    }

    /// Saves the run of `state`, if that is this tab's to write or would otherwise be lost.
    fn store_run(&mut self, state: &PageState) {
        let project = state.own_project();
        let run = &project.run;
        let Some(Stored { slot, run: stored }) = self.own.stored.clone() else {
            if self.own.needs_storage(project) {
                self.store(state);
            }
            return;
        };
        if stored == *run {
            return;
        }
        let is_refused = self.state.refused.has_project(&slot.key);
        let is_current = slot.standing(&*self.host) == Standing::Current;
        // Another tab's options are no reason for a copy, but a word that was typed here is.
        if stored.word != run.word || (is_current || is_refused) && is_other_work(&stored, run) {
            return self.store(state);
        }
        if let Some(refused) = self.own_refused_mut() {
            refused.project = project.clone();
        } else if !is_current || slot.touch(&*self.host, &file::write_compact(project)).is_err() {
            return;
        }
        self.own.stored = Some(Stored { slot, run: run.clone() });
    }

    /// The user's own project in `state` is no longer in the address, and may no longer be open.
    pub(super) fn leave(&mut self, state: &PageState) {
        if self.is_unsettled {
            self.store_run(state);
        }
        self.own.addressed = None;
    }

    /// Brings storage up to date, as far as it has room.
    pub fn save_all(&mut self) {
        if self.state.view.embedded {
            return;
        }
        if self.is_unsettled {
            self.store_run(&self.state.clone());
        }
        self.save_refused();
    }

    /// Brings storage and the address up to date.
    pub fn settle(&mut self) {
        let refused = self.state.refused.projects.len();
        self.save_all();
        let has_changed = self.is_unsettled || self.state.refused.projects.len() != refused;
        self.is_unsettled = false;
        if has_changed && !self.state.view.embedded && !self.state.document.is_blank() {
            self.show_address();
        }
    }
}
