//! One tab: its state, and what it saves where and when.
//!
//! A project is held by storage, by the address bar, or by both. What storage refuses stays in
//! memory, and the page says so. An edit is saved at once. The word and the moment follow when the
//! stepping pauses.

mod address;
mod archive;
mod entry;
mod host;
mod library;
mod saving;
mod tour;

use std::rc::Rc;

use entry::{LAST, LESSONS};
use foata_formats::link;
use foata_formats::tour::Tour;
pub use host::{Address, Failure, Host};
use library::DeletedProject;
pub use library::{Library, ListedProject, SaveStatus};
use saving::{Stored, Whereabouts};

use super::{Action, Arrangement, Effect, Keeping, Lane, Notice, Origin, PageState};

const FIRST_EXAMPLE: &str = "#example=running";

pub struct Session {
    pub state: Rc<PageState>,
    host: Rc<dyn Host>,
    /// What is left for the browser to do.
    effects: Vec<Effect>,
    /// What holds the user's own project, whether that is on show or set aside.
    own: Whereabouts,
    /// The projects whose deletion can still be undone.
    deleted: Vec<DeletedProject>,
    /// The user's tour as this tab last read it from storage, or wrote it there.
    stored_tour: Rc<Tour>,
    /// Whether storage or the address may be behind the page.
    is_unsettled: bool,
    /// What to do once the first project is open.
    sequel: Option<Action>,
    /// Whether the address is as the user gave it. A large link may be overtaken while it is read.
    is_address_given: bool,
    /// The fragment that was last read from the address, or written to it.
    known_fragment: String,
    has_asked_to_persist: bool,
}

impl Session {
    /// Opens what the address asks for; without a link, the last project, or the running example.
    pub fn start(mut state: PageState, host: Rc<dyn Host>) -> Self {
        let mut address = host.address();
        let fragment = address.fragment.clone();
        state.view.embedded = link::parameter(&fragment, "embed").is_some_and(|value| value != "0");
        // A saved project that is too large for the address leaves only its tab there.
        let is_tab_alone = fragment.starts_with("#tab=") && !fragment.contains('&');
        let has_link = fragment.len() > 1 && !is_tab_alone;
        let is_scratch = address::is_scratch(&fragment);
        if (!has_link || is_scratch) && address.key.is_none() && address.aside.is_none() {
            address.key = host.get(LAST);
        }
        if !state.view.embedded {
            state.library.is_disabled = host.keys().is_none();
            state.learning.restore(&host.get(LESSONS).unwrap_or_default());
        }
        let mut session = Self {
            state: Rc::new(state),
            host,
            effects: Vec::new(),
            own: Whereabouts::default(),
            deleted: Vec::new(),
            stored_tour: Rc::default(),
            is_unsettled: false,
            sequel: None,
            is_address_given: true,
            known_fragment: fragment.clone(),
            has_asked_to_persist: false,
        };
        if !session.state.view.embedded {
            session.load_tour();
            session.reopen_own_work(&address);
        }
        let arrangement = Arrangement::in_link(&fragment);
        if is_scratch {
            session.sequel = Some(Action::OpenLink(fragment));
        } else if has_link && session.has_nothing_open() {
            session.keeping_notices(Action::OpenAddress(fragment));
        } else if arrangement != Arrangement::default() {
            session.sequel = Some(Action::Arrange(arrangement));
        }
        session.finish_starting();
        // Until something changes the address stays as it was given, even if it is a bad link.
        session.is_unsettled = false;
        session
    }

    fn has_nothing_open(&self) -> bool {
        self.state.document.is_blank() && !self.state.jobs.is_running(Lane::Open)
    }

    /// A large project takes a while to open, and may fail to.
    fn finish_starting(&mut self) {
        if self.has_nothing_open() {
            self.keeping_notices(Action::OpenLink(FIRST_EXAMPLE.into()));
            self.apply(Action::Welcome(true));
            self.is_unsettled = false;
        }
        if !self.state.document.is_blank()
            && let Some(sequel) = self.sequel.take()
        {
            self.keeping_notices(sequel);
        }
    }

    /// Opening something clears the notices, but these say why nothing else was opened.
    fn keeping_notices(&mut self, action: Action) {
        let notices = self.state.notices.clone();
        self.apply(action);
        for notice in notices {
            self.apply(notice.into());
        }
    }

    pub fn act(&mut self, action: Action) {
        self.apply(action);
        self.finish_starting();
        // A reload would not find it.
        if self.is_unsettled && self.own.needs_storage(self.state.own_project()) {
            self.settle();
        }
    }

    /// What the browser must do about the actions so far.
    pub fn take_effects(&mut self) -> Vec<Effect> {
        std::mem::take(&mut self.effects)
    }

    /// The user has pasted a link into the address bar, or gone back or forward.
    pub fn follow_address(&mut self) {
        let address = self.host.address();
        self.known_fragment.clone_from(&address.fragment);
        // The address no longer belongs to what is on show.
        if !self.state.view.embedded {
            self.leave(&self.state.clone());
        }
        self.is_unsettled = false;
        self.is_address_given = true;
        if address::is_scratch(&address.fragment) || !self.reopen_own_work(&address) {
            if address.fragment.len() > 1 {
                self.apply(Action::OpenAddress(address.fragment));
            } else {
                self.apply(Action::OpenLink(FIRST_EXAMPLE.into()));
            }
        }
        self.finish_starting();
    }

    /// Another tab has changed storage, and may have made room.
    pub fn follow_storage(&mut self) {
        if self.state.view.embedded {
            return;
        }
        self.load_tour();
        self.save_refused();
        self.update_list();
    }

    fn apply(&mut self, action: Action) {
        let before = self.state.clone();
        let mut effects = Vec::new();
        Rc::make_mut(&mut self.state).update(action, &mut effects);
        if before.document != self.state.document && !before.view.embedded {
            self.leave(&before);
        }
        if !Rc::ptr_eq(&before.project, &self.state.project)
            || before.view.tab != self.state.view.tab
            || before.arrangement_parameters() != self.state.arrangement_parameters()
            || !Rc::ptr_eq(&before.tours.own, &self.state.tours.own)
        {
            self.is_unsettled = true;
            self.effects.push(Effect::SettleSoon);
        }
        for effect in effects {
            match effect {
                Effect::Keep(keeping) => self.keep(keeping),
                other => self.effects.push(other),
            }
        }
    }

    fn keep(&mut self, keeping: Keeping) {
        if self.state.view.embedded {
            return;
        }
        match keeping {
            Keeping::Opened(origin) => self.note_origin(origin),
            Keeping::Save if self.state.document.scratch => {}
            Keeping::Save => self.save(),
            Keeping::SaveProgress => self.save_progress(""),
            Keeping::SaveTour => self.save_tour(),
            Keeping::List => self.list(),
            Keeping::Open(key) => self.open_saved(&key),
            Keeping::Duplicate(key) => self.duplicate(&key),
            Keeping::Rename { key, title } => self.rename(&key, title),
            Keeping::Delete(key) => self.delete(&key),
            Keeping::Restore(key) => self.restore(&key),
            Keeping::Download(key) => {
                let value = self.host.get(&key).unwrap_or_default();
                self.effects.push(Effect::download_text("unreadable-project.txt", value));
            }
            Keeping::DownloadAll => self.download_all(),
            Keeping::RestoreAll(archive) => self.restore_all(archive),
        }
    }

    fn note_origin(&mut self, origin: Origin) {
        if origin == Origin::Scratch {
            return;
        }
        // A file that storage has refused can be opened again, and need not fill the memory.
        self.refused_mut()
            .projects
            .retain(|refused| !refused.is_on_disk || origin == Origin::Saved(refused.slot.clone()));
        let run = self.state.project.run.clone();
        self.own = Whereabouts::default();
        match origin {
            Origin::Saved(slot) => {
                let is_refused = self.state.refused.has_project(&slot.key);
                self.own.stored = Some(Stored { slot, run });
                if is_refused {
                    self.save();
                }
            }
            Origin::Address if self.is_address_given => self.own.addressed = Some(run),
            Origin::File => self.save_opened_file(),
            Origin::Made => self.save(),
            Origin::Address | Origin::Link | Origin::Scratch => {}
        }
    }

    fn open_saved(&mut self, key: &str) {
        // It may be the project on show, with a word that has just been typed.
        self.save_all();
        match self.read_project(key) {
            Ok((slot, text)) => self.apply(Action::OpenSaved { slot, text }),
            Err(why) => self.apply(Notice::unreadable(key.into(), &why).into()),
        }
    }

    /// Saves the tasks that are done, with those that are listed in `more`.
    fn save_progress(&mut self, more: &str) {
        // Another tab may have finished other lessons.
        let learning = &mut Rc::make_mut(&mut self.state).learning;
        learning.restore(&self.host.get(LESSONS).unwrap_or_default());
        learning.restore(more);
        let failure = self.host.set(LESSONS, &learning.stored()).err();
        self.refused_mut().lessons = failure;
    }
}
