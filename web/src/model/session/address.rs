//! Keeping the address bar in step with the page, and opening what it names.

use foata_formats::link;

use super::entry::{LAST, Standing};
use super::saving::Stored;
use super::{Address, Session};
use crate::model::{Action, Slot, size};

/// Whether `fragment` opens a lesson or a tour, which set the user's own work aside.
pub(super) fn is_scratch(fragment: &str) -> bool {
    ["lesson", "tour"].iter().any(|name| link::parameter(fragment, name).is_some())
}

impl Session {
    /// Opens the user's own project if `address` remembers one, and returns whether it does.
    pub(super) fn reopen_own_work(&mut self, address: &Address) -> bool {
        let Address { fragment, key, refused_after, aside } = address;
        let link = if is_scratch(fragment) { aside.as_ref() } else { Some(fragment) };
        let is_in_memory = key.as_ref().is_some_and(|key| self.state.refused.has_project(key));
        match (key, *refused_after, link) {
            (Some(key), Some(revision), Some(link)) if !is_in_memory => {
                self.reopen_refused(link, Slot { key: key.clone(), revision });
            }
            (Some(key), ..) if is_in_memory || self.host.has(key) => self.open_saved(key),
            _ => match aside {
                Some(link) => self.apply(Action::OpenLink(link.clone())),
                None => return false,
            },
        }
        true
    }

    /// Opens a `link` with edits that storage has refused, and offers them to storage again.
    fn reopen_refused(&mut self, link: &str, slot: Slot) {
        let before = self.state.document;
        self.apply(Action::OpenLink(link.into()));
        if self.state.document != before {
            self.own.stored = Some(Stored { slot, run: self.state.project.run.clone() });
            self.save();
        }
    }

    pub(super) fn show_address(&mut self) {
        let state = self.state.clone();
        let project = state.own_project();
        let slot = self.own.stored.as_ref().map(|stored| stored.slot.clone());
        let is_refused = slot.as_ref().is_some_and(|it| state.refused.has_project(&it.key));
        let is_stored = !is_refused
            && slot.as_ref().is_some_and(|slot| slot.standing(&*self.host) == Standing::Current);
        match &slot {
            Some(slot) if is_stored => {
                // If this fails, the project is still in the list.
                let _ = self.host.set(LAST, &slot.key);
            }
            Some(_) => {}
            None => self.host.remove(LAST),
        }

        let has_link = size::fits_the_address(project);
        let mut address = Address::default();
        // Without a link, an older version in storage is better than none.
        if let Some(slot) = slot
            && (is_stored || is_refused || !has_link)
        {
            address.refused_after = (is_refused && has_link).then_some(slot.revision);
            address.key = Some(slot.key);
        }
        if has_link || state.document.scratch {
            address.fragment = state.address_fragment().and_then(Result::ok).unwrap_or_default();
        } else if address.key.is_some() {
            address.fragment =
                state.tab_parameter().map(|tab| format!("#{tab}")).unwrap_or_default();
        }
        if state.document.scratch {
            // A tour that is too long to write leaves the address that it came from.
            if address.fragment.len() > size::ADDRESSED_BYTES {
                return;
            }
            if has_link && !is_stored {
                address.aside = link::write(project).ok();
            }
        }
        // The link that a large project came from is better than one to nothing.
        let is_unreachable =
            !has_link && !address.key.as_ref().is_some_and(|key| self.host.has(key));
        if !(is_unreachable && self.own.addressed.is_some()) {
            self.write_address(&address);
        }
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
