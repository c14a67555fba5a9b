//! The model, driven as the page drives it, in a browser made of plain values.

mod full_storage;
mod keeping;
mod learning;
mod listing;
mod long_work;
mod marking;
mod parts;
mod pictures;
mod predicting;
pub mod random;
mod reducer;
pub mod safety;
mod ties;
mod touring;

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::ops::Deref;
use std::rc::Rc;

use foata_scene::notation::Names;
use foata_worker::protocol::{Request, Worker};

use super::*;

/// What the tabs of one browser share.
#[derive(Default)]
pub struct Storage {
    values: RefCell<BTreeMap<String, String>>,
    pub is_full: Cell<bool>,
    ticks: Cell<u32>,
}

impl Storage {
    fn projects(&self) -> Vec<Project> {
        let values = self.values.borrow();
        let projects = values.iter().filter(|entry| entry.0.starts_with("foata.project."));
        let read = |value: &String| foata_formats::file::read(value.split_once('\n').unwrap().1);
        projects.map(|entry| read(entry.1).unwrap()).collect()
    }

    fn words(&self) -> Vec<String> {
        let mut words: Vec<String> = self.projects().into_iter().map(|it| it.run.word).collect();
        words.sort();
        words
    }
}

struct Window {
    storage: Rc<Storage>,
    address: RefCell<Address>,
}

impl Host for Window {
    fn keys(&self) -> Option<Vec<String>> {
        Some(self.storage.values.borrow().keys().cloned().collect())
    }

    fn get(&self, key: &str) -> Option<String> {
        self.storage.values.borrow().get(key).cloned()
    }

    fn start_of(&self, key: &str, length: usize) -> Option<String> {
        Some(self.get(key)?.chars().take(length).collect())
    }

    fn set(&self, key: &str, value: &str) -> Result<(), Failure> {
        if self.storage.is_full.get() {
            return Err(Failure::Full);
        }
        self.storage.values.borrow_mut().insert(key.into(), value.into());
        Ok(())
    }

    fn remove(&self, key: &str) {
        self.storage.values.borrow_mut().remove(key);
    }

    fn address(&self) -> Address {
        self.address.borrow().clone()
    }

    fn show(&self, address: &Address) {
        self.address.replace(Address::with_state(address.fragment.clone(), &address.state()));
    }

    fn now(&self) -> u64 {
        self.storage.ticks.get().into()
    }

    fn random(&self) -> u32 {
        self.storage.ticks.replace(self.storage.ticks.get() + 1)
    }
}

/// One tab. Its workers answer only when they are told to, and never hear of being ended.
pub struct Page {
    pub session: Session,
    window: Rc<Window>,
    pub requests: Vec<Request>,
    pub is_to_continue: bool,
    /// The effects that only a real browser could have.
    asked: Vec<Effect>,
}

impl Deref for Page {
    type Target = PageState;

    fn deref(&self) -> &PageState {
        &self.session.state
    }
}

/// A clock on which every look takes a third of a slice.
pub fn hurried() -> Clock {
    thread_local!(static NOW: Cell<f64> = const { Cell::new(0.0) });
    Clock(|| NOW.replace(NOW.get() + 11.0))
}

impl Page {
    fn loading(storage: &Rc<Storage>, address: Address, clock: Clock) -> Self {
        Self::starting(storage, address, PageState { clock, ..PageState::default() })
    }

    pub fn starting(storage: &Rc<Storage>, address: Address, state: PageState) -> Self {
        let window = Rc::new(Window { storage: storage.clone(), address: address.into() });
        let session = Session::start(state, window.clone());
        let mut page = Self {
            session,
            window,
            requests: Vec::new(),
            is_to_continue: false,
            asked: Vec::new(),
        };
        page.take_effects();
        page
    }

    fn at(storage: &Rc<Storage>, fragment: &str) -> Self {
        let address = Address::with_state(fragment.into(), "");
        let mut page = Self::loading(storage, address, Clock::default());
        page.finish();
        page
    }

    pub fn reloaded(&mut self) -> Self {
        self.settle();
        let mut page = Self::loading(&self.window.storage, self.window.address(), self.clock);
        page.finish();
        page
    }

    fn take_effects(&mut self) {
        for effect in self.session.take_effects() {
            match effect {
                Effect::Work { request, .. } => self.requests.push(*request),
                Effect::Continue => self.is_to_continue = true,
                Effect::SettleSoon => {}
                other => self.asked.push(other),
            }
        }
    }

    /// Acts, and leaves what follows undone.
    pub fn begin(&mut self, action: Action) -> &mut Self {
        self.session.act(action);
        self.take_effects();
        self
    }

    /// Acts, and waits for all that follows.
    pub fn act(&mut self, action: Action) -> &mut Self {
        self.begin(action).finish()
    }

    pub fn edit(&mut self, edit: impl Into<Edit>) -> &mut Self {
        self.act(Action::Edit(edit.into()))
    }

    pub fn finish(&mut self) -> &mut Self {
        loop {
            if std::mem::take(&mut self.is_to_continue) {
                self.begin(Action::Continue);
            } else if self.requests.is_empty() {
                return self;
            } else {
                let request = self.requests.remove(0);
                for reply in replies(request) {
                    self.begin(reply);
                }
            }
        }
    }

    pub fn settle(&mut self) -> &mut Self {
        self.session.settle();
        self.take_effects();
        self
    }

    fn rows(&self) -> Vec<String> {
        let rows = self.shown().unwrap().1.rows.iter();
        rows.map(|row| Names::exact(&self.derived.dfa).local(row.fields, &row.local)).collect()
    }

    /// The name and the text of the last download.
    fn download(&self) -> (&str, &str) {
        let mut downloads = self.asked.iter().filter_map(|effect| match effect {
            Effect::Download { destination, text } => {
                Some((destination.name.as_str(), text.as_str()))
            }
            _ => None,
        });
        downloads.next_back().unwrap()
    }
}

/// All that a worker says to `request`.
pub fn replies(request: Request) -> Vec<Action> {
    let mut all = Vec::new();
    Worker::default().handle(request, &mut |answer| all.push(Action::Reply(answer)));
    all
}

pub fn opened(link: &str) -> Page {
    Page::at(&Rc::default(), link)
}

pub fn file(name: &str, text: &str) -> Action {
    Action::OpenFile(GivenFile::new(name.into(), text.into()))
}

fn saved_example() -> (Rc<Storage>, Page) {
    let storage = Rc::default();
    let mut page = Page::at(&storage, "#example=running&word=ab");
    page.edit(DrawingEdit::AddState(None)).settle();
    (storage, page)
}

fn typed(word: &str) -> Action {
    Action::Type(word.into())
}

fn titled(title: &str) -> Edit {
    Edit::Describe { title: title.into(), notes: String::new() }
}

/// The file of a ring of `states`, which reads a and accepts at its start.
fn ring(states: usize) -> String {
    let arrow = |at: usize| format!(r#"["s{at}","a","s{}"]"#, (at + 1) % states);
    let transitions = (0..states).map(arrow).collect::<Vec<_>>().join(",");
    format!(
        r#"{{"version":1,"title":"Ring","processes":{{"p":["a"]}},"initial":"s0","accepting":["s0"],
            "transitions":[{transitions}]}}"#
    )
}

fn link_to(file: &str) -> String {
    foata_formats::link::write(&foata_formats::file::read(file).unwrap()).unwrap()
}
