//! Saved work in the browser's local storage.
//!
//! Each project has a key of its own, so tabs on different projects never meet. Its value is a line
//! of `1 <revision> <milliseconds since 1970>` and then the project file. Before writing, a tab
//! compares the revision with the one it read; if another tab has moved on, or the entry cannot be
//! read, it saves a copy instead. Nothing is ever removed unless the user deletes it.

use foata_formats::{Project, file};
use web_sys::Storage;

const PROJECT: &str = "foata.project.";
/// The key of the project to reopen at the next visit.
pub const LAST: &str = "foata.last";
pub const THEME: &str = "foata.theme";
pub const LESSONS: &str = "foata.lessons";

fn storage() -> Option<Storage> {
    gloo::utils::window().local_storage().ok()?
}

pub fn get(key: &str) -> Option<String> {
    storage()?.get_item(key).ok()?
}

/// Why nothing can be saved.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Failure {
    Disabled,
    Full,
}

pub fn set(key: &str, value: &str) -> Result<(), Failure> {
    storage().ok_or(Failure::Disabled)?.set_item(key, value).map_err(|_| Failure::Full)
}

pub fn remove(key: &str) {
    if let Some(storage) = storage() {
        super::best_effort(storage.remove_item(key));
    }
}

pub fn is_available() -> bool {
    storage().is_some()
}

/// A stored value, taken apart.
pub struct Entry<'a> {
    revision: u32,
    pub saved_at: u64,
    pub text: &'a str,
}

impl<'a> Entry<'a> {
    pub fn parse(value: &'a str) -> Result<Self, String> {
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

/// Where a tab saves one project, and the revision that it last saw there.
#[derive(Clone, PartialEq, Eq)]
pub struct Slot {
    pub key: String,
    revision: u32,
}

pub fn load(key: &str) -> Result<(Project, Slot), String> {
    let value = get(key).ok_or("it has been deleted")?;
    let Entry { revision, text, .. } = Entry::parse(&value)?;
    Ok((
        file::read(text).map_err(|error| error.to_string())?,
        Slot { key: key.to_owned(), revision },
    ))
}

/// The keys of all projects, the newest first.
pub fn keys() -> Vec<String> {
    let Some(storage) = storage() else { return Vec::new() };
    let all = (0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok()?);
    let mut dated: Vec<(u64, String)> = Vec::new();
    for key in all.filter(|key| key.starts_with(PROJECT)) {
        let saved_at =
            get(&key).and_then(|value| Some(Entry::parse(&value).ok()?.saved_at)).unwrap_or(0);
        dated.insert(dated.partition_point(|other| other.0 >= saved_at), (saved_at, key));
    }
    dated.into_iter().map(|entry| entry.1).collect()
}

impl Slot {
    pub fn fresh() -> Self {
        let (time, chance) = (js_sys::Date::now() as u64, (js_sys::Math::random() * 1e9) as u64);
        Self { key: format!("{PROJECT}{time}-{chance}"), revision: 0 }
    }

    /// Whether the entry is as this tab left it.
    pub fn is_current(&self) -> bool {
        get(&self.key).is_some_and(|value| {
            Entry::parse(&value).is_ok_and(|entry| entry.revision == self.revision)
        })
    }

    /// Writes the project. Moving through its run is no edit, and makes no new revision.
    pub fn write(&mut self, project: &Project, edited: bool) -> Result<(), Failure> {
        let (revision, now) =
            (self.revision.wrapping_add(edited.into()), js_sys::Date::now() as u64);
        set(&self.key, &format!("1 {revision} {now}\n{}", file::write_compact(project)))?;
        self.revision = revision;
        Ok(())
    }
}
