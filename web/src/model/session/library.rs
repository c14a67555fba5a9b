//! The list of the user's projects, and what can be done with them.
//!
//! The list is sorted when it is opened. Until it is closed every row keeps its place, even if its
//! project is deleted, so that a click never lands on a project that it was not meant for.

use std::rc::Rc;

use foata_formats::file;

use super::entry::{Entry, PROJECT};
use super::{Failure, Session};
use crate::model::size::LIGHT_BYTES;
use crate::model::unsaved::RefusedProject;
use crate::model::{Action, Dialog, Edit, Notice, Slot, Tone, title_or_default};

/// What the page knows of storage.
#[derive(Clone, Default)]
pub struct Library {
    pub projects: Rc<[ListedProject]>,
    pub is_disabled: bool,
    /// Whether the browser has agreed not to clear its storage.
    pub is_persistent: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ListedProject {
    pub key: String,
    /// Its title, or why it cannot be read.
    pub title: Result<String, String>,
    pub status: SaveStatus,
}

/// A freshly opened list is in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum SaveStatus {
    /// Storage has refused its latest version.
    Unsaved,
    Saved {
        /// Milliseconds since it was saved.
        age: u64,
    },
    /// The project was deleted in this tab, which can be undone until the page is closed.
    Deleted,
    DeletedElsewhere,
}

/// All that there was of a project when the user deleted it.
pub(super) struct DeletedProject {
    row: ListedProject,
    /// What storage had.
    value: Option<String>,
    refused: Option<RefusedProject>,
}

fn title_of(entry: &Entry) -> Result<String, String> {
    file::read_title(entry.text).map_err(|_| "it is damaged".to_owned())
}

impl Session {
    /// The key of every project, whether or not storage has taken it.
    pub(super) fn project_keys(&self) -> Vec<String> {
        let mut keys = self.host.keys().unwrap_or_default();
        keys.retain(|key| key.starts_with(PROJECT));
        keys.extend(self.state.refused.projects.iter().map(|refused| refused.slot.key.clone()));
        keys.sort();
        keys.dedup();
        keys
    }

    /// The slot and the file of a project's latest version, whether or not storage has taken it.
    pub(super) fn read_project(&self, key: &str) -> Result<(Slot, String), String> {
        match self.state.refused.project(key) {
            Some(refused) => Ok((refused.slot.clone(), file::write_compact(&refused.project))),
            None => Slot::read(&*self.host, key),
        }
    }

    /// A large project is known by its start. Any damage further on shows when it is opened.
    fn describe(&self, key: &str) -> Option<ListedProject> {
        if let Some(refused) = self.state.refused.project(key) {
            let title = Ok(refused.project.title.clone());
            return Some(ListedProject { key: key.into(), title, status: SaveStatus::Unsaved });
        }
        let start = self.host.start_of(key, LIGHT_BYTES)?;
        let entry = Entry::parse(&start);
        let age = self.host.now().saturating_sub(entry.as_ref().map_or(0, |entry| entry.saved_at));
        let title = entry.and_then(|entry| {
            if start.len() < LIGHT_BYTES {
                return title_of(&entry);
            }
            match file::read_title_at(entry.text) {
                Some(title) => Ok(title),
                None => title_of(&Entry::parse(&self.host.get(key).unwrap_or_default())?),
            }
        });
        Some(ListedProject { key: key.into(), title, status: SaveStatus::Saved { age } })
    }

    /// A row for each project, the newest first.
    fn sorted_rows(&mut self) -> Vec<ListedProject> {
        let keys = self.project_keys();
        // A tab that had a deleted project open has saved it anew, and so undone the deletion.
        self.deleted.retain(|deleted| !keys.contains(&deleted.row.key));
        let mut rows: Vec<ListedProject> =
            keys.iter().filter_map(|key| self.describe(key)).collect();
        rows.extend(self.deleted.iter().map(|deleted| deleted.row.clone()));
        rows.sort_by_key(|row| row.status);
        rows
    }

    pub(super) fn list(&mut self) {
        self.save_all();
        let rows = self.sorted_rows();
        Rc::make_mut(&mut self.state).library.projects = rows.into();
    }

    /// Brings an open list up to date without moving a row. New projects come last.
    pub(super) fn update_list(&mut self) {
        if self.state.view.dialog != Some(Dialog::Library) {
            return;
        }
        let mut current = self.sorted_rows();
        let mut rows = Vec::new();
        for old in self.state.library.projects.iter() {
            rows.push(match current.iter().position(|row| row.key == old.key) {
                Some(index) => current.remove(index),
                None => ListedProject { status: SaveStatus::DeletedElsewhere, ..old.clone() },
            });
        }
        rows.append(&mut current);
        Rc::make_mut(&mut self.state).library.projects = rows.into();
    }

    /// Tells the user that `what` was not done, as storage has refused it.
    fn report(&mut self, what: &str, failure: Failure) {
        let why = match failure {
            Failure::Disabled => "this browser’s storage is switched off",
            Failure::Full | Failure::TooLarge => "there is no room in this browser’s storage",
        };
        self.apply(Notice::new(Tone::Error, format!("{what}: {why}.")).into());
    }

    pub(super) fn duplicate(&mut self, key: &str) {
        // What is copied should have the word that has just been typed.
        self.settle();
        let Ok((_, text)) = self.read_project(key) else { return };
        let Ok(title) = file::read_title(&text) else { return };
        let title = title_or_default(&title);
        let Ok(copy) = file::retitle(&text, &format!("{title} (copy)")) else { return };
        let mut slot = Slot::fresh(&*self.host);
        if let Err(failure) = slot.revise(&*self.host, &copy) {
            return self.report(&format!("“{title}” was not duplicated"), failure);
        }
        // The copy goes under the row that the pointer is on, which stays where it is.
        let mut rows = self.state.library.projects.to_vec();
        let place = rows.iter().position(|row| row.key == key).map_or(rows.len(), |row| row + 1);
        rows.splice(place..place, self.describe(&slot.key));
        Rc::make_mut(&mut self.state).library.projects = rows.into();
    }

    pub(super) fn rename(&mut self, key: &str, title: String) {
        let is_own = self.own_key() == Some(key);
        if is_own && self.state.document.scratch {
            Rc::make_mut(&mut self.state).retitle_aside(title);
            self.save();
        } else if is_own {
            let notes = self.state.project.notes.clone();
            self.apply(Action::Edit(Edit::Describe { title, notes }));
        } else if let Some(mut refused) = self.refused_mut().take_project(key) {
            Rc::make_mut(&mut refused.project).title = title;
            self.refused_mut().projects.push(refused);
        } else if let Ok((mut slot, text)) = Slot::read(&*self.host, key)
            && let Ok(renamed) = file::retitle(&text, &title)
            && let Err(failure) = slot.revise(&*self.host, &renamed)
            && let Ok(project) = file::read_without_product(&renamed)
        {
            let project = Rc::new(project);
            let refused =
                RefusedProject { slot, project, failure, document: None, is_on_disk: false };
            self.refused_mut().projects.push(refused);
        }
        self.update_list();
    }

    pub(super) fn delete(&mut self, key: &str) {
        let Some(row) = self.describe(key) else { return };
        let row = ListedProject { status: SaveStatus::Deleted, ..row };
        let value = self.host.get(key);
        let refused = self.refused_mut().take_project(key);
        self.deleted.retain(|older| older.row.key != key);
        self.deleted.push(DeletedProject { row, value, refused });
        self.host.remove(key);
        self.settle_list();
    }

    pub(super) fn restore(&mut self, key: &str) {
        let Some(index) = self.deleted.iter().position(|it| it.row.key == key) else { return };
        // A tab that had it open may have saved a newer version meanwhile.
        if self.describe(key).is_none() {
            let DeletedProject { row, value, refused } = &self.deleted[index];
            let outcome = value.as_ref().map_or(Ok(()), |value| self.host.set(key, value));
            match (refused.clone(), outcome) {
                (Some(refused), _) => self.refused_mut().projects.push(refused),
                (None, Ok(())) => {}
                (None, Err(failure)) => {
                    let title = row.title.as_deref().map_or("The project", title_or_default);
                    return self.report(&format!("“{title}” was not restored"), failure);
                }
            }
        }
        self.deleted.remove(index);
        self.settle_list();
    }

    /// After the room in storage has changed: saves what now fits, and shows the outcome.
    fn settle_list(&mut self) {
        // They told of the lack of room.
        Rc::make_mut(&mut self.state).drop_errors();
        self.is_unsettled = true;
        self.settle();
        self.update_list();
    }
}
