//! Saved projects in storage.
//!
//! Each has a key of its own, so tabs on different projects never meet. Its value is a line of
//! `1 <revision> <milliseconds since 1970>` and then the project file. Before writing, a tab
//! compares the revision with the one it read. Nothing is ever removed unless the user deletes it.

use super::{Failure, Host};
use crate::model::Slot;

pub(super) const PROJECT: &str = "foata.project.";
/// The key of the project to reopen at the next visit.
pub(super) const LAST: &str = "foata.last";
pub(super) const LESSONS: &str = "foata.lessons";
pub(super) const TOUR: &str = "foata.tour";

/// A stored value, taken apart.
pub(super) struct Entry<'a> {
    pub revision: u32,
    pub saved_at: u64,
    pub text: &'a str,
}

impl<'a> Entry<'a> {
    pub(super) fn parse(value: &'a str) -> Result<Self, String> {
        let (header, text) = value.split_once('\n').unwrap_or((value, ""));
        let numbers: Vec<u64> = header.split(' ').map_while(|number| number.parse().ok()).collect();
        match numbers[..] {
            [1, revision, saved_at] => Ok(Self { revision: revision as u32, saved_at, text }),
            [version, ..] if version > 1 => {
                Err(format!("it has version {version}, and needs a newer Foata"))
            }
            _ => Err("it is damaged".into()),
        }
    }
}

/// What has become of a slot's entry since the tab last read or wrote it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Standing {
    Current,
    /// Another tab has changed it, or it cannot be read.
    Overtaken,
    Deleted,
}

impl Slot {
    pub(super) fn fresh(host: &dyn Host) -> Self {
        Self { key: format!("{PROJECT}{}-{}", host.now(), host.random()), revision: 0 }
    }

    /// The slot of the entry at `key`, and its project's file.
    pub(super) fn read(host: &dyn Host, key: &str) -> Result<(Self, String), String> {
        let value = host.get(key).ok_or("it has been deleted")?;
        let Entry { revision, text, .. } = Entry::parse(&value)?;
        Ok((Self { key: key.into(), revision }, text.into()))
    }

    pub(super) fn standing(&self, host: &dyn Host) -> Standing {
        /// No first line that Foata writes is longer.
        const LINE: usize = 100;
        match host.start_of(&self.key, LINE).as_deref().map(Entry::parse) {
            None => Standing::Deleted,
            Some(Ok(entry)) if entry.revision == self.revision => Standing::Current,
            Some(_) => Standing::Overtaken,
        }
    }

    /// Writes a new revision, which other tabs will not write over.
    pub(super) fn revise(&mut self, host: &dyn Host, text: &str) -> Result<(), Failure> {
        let revised = Self { key: self.key.clone(), revision: self.revision.wrapping_add(1) };
        revised.touch(host, text)?;
        *self = revised;
        Ok(())
    }

    /// Writes the same revision again, at another moment of its run.
    pub(super) fn touch(&self, host: &dyn Host, text: &str) -> Result<(), Failure> {
        host.set(&self.key, &format!("1 {} {}\n{text}", self.revision, host.now()))
    }
}
