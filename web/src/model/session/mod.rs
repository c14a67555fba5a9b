//! One tab: its state, and what it saves where and when.
//!
//! A project is always held by storage, by the address bar, or by both; if neither can, the page
//! says so. An edit is saved at once. The word and the moment follow when the stepping pauses.

mod entry;
mod host;
mod library;
mod saving;
mod tour;

use std::collections::BTreeMap;
use std::rc::Rc;

use entry::{LAST, LESSONS};
use foata_formats::link;
pub use host::{Address, Failure, Host};
pub use library::{Library, SavedProject};
use saving::{Stored, Whereabouts};

use super::{Action, Arrangement, Effect, Keeping, Lane, Notice, Origin, PageState, Slot};

const FIRST_EXAMPLE: &str = "#example=running";

pub struct Session {
    pub state: Rc<PageState>,
    host: Rc<dyn Host>,
    /// What is left for the browser to do.
    effects: Vec<Effect>,
    /// Where each document is held, by its number.
    whereabouts: BTreeMap<u32, Whereabouts>,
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
        let Address { fragment, key } = host.address();
        let parameter = |name| link::parameter(&fragment, name);
        state.view.embedded = parameter("embed").is_some_and(|value| value != "0");
        // A saved project that is too large for the address leaves only its tab there.
        let is_tab_alone = fragment.starts_with("#tab=") && !fragment.contains('&');
        let has_link = fragment.len() > 1 && !is_tab_alone;
        // Both set the user's own work aside, so that is opened first.
        let is_scratch = parameter("lesson").or_else(|| parameter("tour")).is_some();
        let mut key = if has_link && !is_scratch { key } else { key.or_else(|| host.get(LAST)) };
        key.take_if(|key| state.view.embedded || !host.has(key));
        if !state.view.embedded {
            state.library.trouble = host.keys().is_none().then_some(Failure::Disabled);
            state.learning.restore(&host.get(LESSONS).unwrap_or_default());
        }
        let mut session = Self {
            state: Rc::new(state),
            host,
            effects: Vec::new(),
            whereabouts: BTreeMap::new(),
            is_unsettled: false,
            sequel: None,
            is_address_given: true,
            known_fragment: fragment.clone(),
            has_asked_to_persist: false,
        };
        session.load_tour();
        if let Some(key) = &key {
            session.open_saved(key);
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
        if self.is_unsettled && self.is_homeless() {
            self.settle();
        }
    }

    /// What the browser must do about the actions so far.
    pub fn take_effects(&mut self) -> Vec<Effect> {
        std::mem::take(&mut self.effects)
    }

    /// The user has pasted a link into the address bar, or gone back or forward.
    pub fn follow_address(&mut self) {
        let Address { fragment, key } = self.host.address();
        self.known_fragment.clone_from(&fragment);
        // The address no longer belongs to what is on show.
        self.leave(&self.state.clone());
        self.is_unsettled = false;
        self.is_address_given = true;
        match key {
            Some(key) if self.host.has(&key) => self.open_saved(&key),
            _ if fragment.len() > 1 => self.apply(Action::OpenAddress(fragment)),
            _ => self.apply(Action::OpenLink(FIRST_EXAMPLE.into())),
        }
        self.finish_starting();
    }

    fn apply(&mut self, action: Action) {
        let before = self.state.clone();
        let mut effects = Vec::new();
        Rc::make_mut(&mut self.state).update(action, &mut effects);
        if before.document != self.state.document {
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
            Keeping::Save => self.save(),
            Keeping::SaveProgress => self.save_progress(""),
            Keeping::SaveTour => self.save_tour(),
            Keeping::List => self.list(),
            Keeping::Open(key) => self.open_saved(&key),
            Keeping::Duplicate(key) => self.duplicate(&key),
            Keeping::Rename { key, title } => self.rename(&key, title),
            Keeping::Delete(key) => self.delete(key),
            Keeping::Restore { key, value } => self.restore(&key, &value),
            Keeping::Download(key) => {
                let value = self.host.get(&key).unwrap_or_default();
                self.effects.push(Effect::download_text("unreadable-project.txt", value));
            }
            Keeping::DownloadAll => self.download_all(),
            Keeping::RestoreAll(archive) => self.restore_all(archive),
        }
    }

    fn note_origin(&mut self, origin: Origin) {
        let run = self.state.project.run.clone();
        let mut whereabouts = Whereabouts::default();
        match &origin {
            Origin::Saved(slot) => whereabouts.stored = Some(Stored { slot: slot.clone(), run }),
            Origin::Address if self.is_address_given => whereabouts.addressed = Some(run),
            Origin::Address | Origin::Link | Origin::File | Origin::Scratch => {}
        }
        self.whereabouts.insert(self.state.document.number, whereabouts);
        if origin == Origin::File {
            self.save_opened_file();
        }
    }

    fn open_saved(&mut self, key: &str) {
        match Slot::read(&*self.host, key) {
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
        if let Err(failure) = self.host.set(LESSONS, &learning.stored()) {
            self.set_trouble(Some(failure));
        }
    }

    fn set_trouble(&mut self, trouble: Option<Failure>) {
        if self.state.library.trouble != trouble {
            Rc::make_mut(&mut self.state).library.trouble = trouble;
        }
    }
}
