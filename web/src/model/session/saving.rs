//! Keeping storage and the address bar in step with the project.

use foata_formats::{Run, file};

use super::entry::{LAST, Standing};
use super::{Address, Failure, Session};
use crate::model::{Effect, Notice, PageState, Slot, Tab, Tone, size};

/// A larger project is left out of the address bar: writing it after every step would be felt,
/// and Safari takes no address of more than 80,000 characters.
const ADDRESSED_BYTES: usize = 60_000;
/// No browser gives a site more storage than this.
const STORED_BYTES: usize = 5_300_000;

/// A document in storage.
#[derive(Clone)]
pub(super) struct Stored {
    pub slot: Slot,
    /// The run as storage has it.
    pub run: Run,
}

/// What holds one document.
#[derive(Clone, Default)]
pub(super) struct Whereabouts {
    pub stored: Option<Stored>,
    /// Its run as it was opened from the address, for as long as the address is its own.
    pub addressed: Option<Run>,
    /// Whether it has work that storage has refused.
    is_refused: bool,
    /// Whether it is a file that has not been changed, and so can be opened again.
    is_on_disk: bool,
}

impl Whereabouts {
    /// Whether the project of `state` is not in storage, and the address cannot hold it.
    fn needs_storage(&self, state: &PageState) -> bool {
        let run = &state.project.run;
        let is_addressed = self.addressed.as_ref().is_some_and(|given| !is_other_work(given, run));
        self.stored.is_none() && !is_addressed && !fits_the_address(state)
    }
}

/// Whether two runs differ in more than the moment on show.
fn is_other_work(one: &Run, other: &Run) -> bool {
    one.word != other.word || one.recipe() != other.recipe()
}

fn fits_the_address(state: &PageState) -> bool {
    size::fits(&state.project, ADDRESSED_BYTES)
}

impl Session {
    /// What holds the document of `state`; `None` for one that is never saved.
    fn whereabouts_of(&mut self, state: &PageState) -> Option<&mut Whereabouts> {
        if state.view.embedded || state.document.scratch {
            return None;
        }
        self.whereabouts.get_mut(&state.document.number)
    }

    /// The key of the project on show, if it has been saved.
    pub(super) fn open_key(&mut self) -> Option<String> {
        let stored = self.whereabouts_of(&self.state.clone())?.stored.as_ref()?;
        Some(stored.slot.key.clone())
    }

    /// Whether closing the tab would lose work.
    pub fn is_at_risk(&self) -> bool {
        let found = self.whereabouts.get(&self.state.document.number);
        found.is_some_and(|found| found.is_refused && !found.is_on_disk)
            && !fits_the_address(&self.state)
    }

    pub(super) fn save_opened_file(&mut self) {
        self.save();
        if let Some(whereabouts) = self.whereabouts_of(&self.state.clone()) {
            whereabouts.is_on_disk = true;
        }
    }

    /// Saves an edit at once.
    pub(super) fn save(&mut self) {
        let state = self.state.clone();
        let Some(whereabouts) = self.whereabouts_of(&state) else { return };
        whereabouts.is_on_disk = false;
        let old_key = self.open_key();
        self.store(&state);
        // A reload must find the edit, and may come before the stepping has paused.
        if self.open_key() != old_key || self.state.library.trouble.is_some() {
            self.show_address();
        }
    }

    /// Saves the project of `state` as a new revision, or as a copy if another tab has moved on.
    fn store(&mut self, state: &PageState) {
        let host = self.host.clone();
        let Some(whereabouts) = self.whereabouts_of(state) else { return };
        let known = whereabouts.stored.as_ref().map(|stored| &stored.slot);
        let is_overtaken = known.is_some_and(|slot| slot.standing(&*host) == Standing::Overtaken);
        let mut slot = match known {
            Some(slot) if !is_overtaken => slot.clone(),
            _ => Slot::fresh(&*host),
        };
        let outcome = if size::fits(&state.project, STORED_BYTES) {
            slot.revise(&*host, &file::write_compact(&state.project))
        } else {
            Err(Failure::TooLarge)
        };
        whereabouts.is_refused = outcome.is_err();
        if outcome.is_ok() {
            whereabouts.stored = Some(Stored { slot, run: state.project.run.clone() });
        }
        self.set_trouble(outcome.err());
        if outcome.is_err() {
            return;
        }
        self.ask_to_persist();
        if is_overtaken {
            let why = "Another tab has changed this project, so your version is now saved as a \
                separate copy.";
            self.apply(Notice::new(Tone::Info, why).into());
        }
    }

    /// Some browsers put the question to the user, so it waits until there is something to lose.
    pub(super) fn ask_to_persist(&mut self) {
        if !self.has_asked_to_persist {
            self.has_asked_to_persist = true;
            self.effects.push(Effect::Persist);
        }
    }

    /// Tries again with whatever storage has refused, now that there may be room.
    pub(super) fn save_again(&mut self) {
        self.set_trouble(None);
        self.is_unsettled = true;
        self.settle();
    }

    /// Saves the run of `state`, if that is this tab's to write or would otherwise be lost.
    fn store_run(&mut self, state: &PageState) {
        let host = self.host.clone();
        let Some(whereabouts) = self.whereabouts_of(state) else { return };
        let run = &state.project.run;
        let Some(Stored { slot, run: stored }) = &mut whereabouts.stored else {
            if whereabouts.is_refused || whereabouts.needs_storage(state) {
                self.store(state);
            }
            return;
        };
        let is_current = slot.standing(&*host) == Standing::Current;
        // Another tab's options are no reason for a copy, but a word that was typed here is.
        if whereabouts.is_refused
            || stored.word != run.word
            || is_current && is_other_work(stored, run)
        {
            self.store(state);
        } else if is_current
            && stored != run
            && slot.touch(&*host, &file::write_compact(&state.project)).is_ok()
        {
            *stored = run.clone();
        }
    }

    /// The document of `state` is no longer on show, nor in the address.
    pub(super) fn leave(&mut self, state: &PageState) {
        if self.is_unsettled {
            self.store_run(state);
        }
        if let Some(whereabouts) = self.whereabouts_of(state) {
            whereabouts.addressed = None;
        }
        if self.state.library.trouble == Some(Failure::TooLarge) {
            self.set_trouble(None);
        }
    }

    /// Brings the saved run up to date.
    pub fn save_run(&mut self) {
        if self.is_unsettled {
            self.store_run(&self.state.clone());
        }
    }

    /// Whether a reload would not find the project on show, and storage has yet to be tried.
    pub(super) fn is_homeless(&mut self) -> bool {
        let state = self.state.clone();
        self.whereabouts_of(&state)
            .is_some_and(|whereabouts| !whereabouts.is_refused && whereabouts.needs_storage(&state))
    }

    /// Brings the saved run and the address up to date.
    pub fn settle(&mut self) {
        if !std::mem::take(&mut self.is_unsettled) || self.state.view.embedded {
            return;
        }
        self.store_run(&self.state.clone());
        self.show_address();
    }

    fn show_address(&mut self) {
        let state = self.state.clone();
        let host = self.host.clone();
        let has_own_link = state.view.tab == Tab::Learn || state.tours.walk.is_some();
        let fragment =
            if has_own_link || fits_the_address(&state) { state.fragment() } else { None };
        let fragment = fragment.and_then(Result::ok);
        let Some(whereabouts) = self.whereabouts_of(&state) else {
            let fragment = fragment.unwrap_or_default();
            // A tour that is too long to write leaves the address that it came from.
            if fragment.len() <= ADDRESSED_BYTES {
                self.write_address(&Address { fragment, key: None });
            }
            return;
        };
        let slot = whereabouts.stored.as_ref().map(|stored| &stored.slot);
        let standing = slot.map(|slot| slot.standing(&*host));
        let key = slot.map(|slot| slot.key.clone());
        let is_stored = standing == Some(Standing::Current) && !whereabouts.is_refused;
        match &key {
            Some(key) if is_stored => {
                // If this fails, the project is still in the list.
                let _ = host.set(LAST, key);
            }
            Some(_) => {}
            None => host.remove(LAST),
        }
        let address = match fragment {
            Some(fragment) => Address { fragment, key: if is_stored { key } else { None } },
            // An older version in storage is better than none.
            None if key.is_some() => {
                let tab = state.tab_parameter().map(|tab| format!("#{tab}"));
                Address { fragment: tab.unwrap_or_default(), key }
            }
            // So is the link that it came from.
            None if whereabouts.addressed.is_some() => return,
            None => Address::default(),
        };
        self.write_address(&address);
    }

    fn write_address(&mut self, address: &Address) {
        // The user has gone to another link, which the browser is about to tell of.
        if self.host.address().fragment != self.known_fragment {
            return;
        }
        self.is_address_given = false;
        self.host.show(address);
        self.known_fragment = self.host.address().fragment;
    }
}
