//! What a session needs of the browser: its storage, and its address bar.

/// Why work is not being saved.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Failure {
    Disabled,
    Full,
    /// The project would not fit even if storage were empty.
    TooLarge,
}

/// One entry of the browser's history. All but the fragment is about the user's own project.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Address {
    /// The fragment with its `#`, or nothing.
    pub fragment: String,
    /// Where the project is saved, so that reloading goes on with it and does not open a copy.
    pub key: Option<String>,
    /// If the link has edits that storage has refused, the revision that they were made to.
    pub refused_after: Option<u32>,
    /// The project's link, while the fragment is that of a lesson or a tour.
    pub aside: Option<String>,
}

impl Address {
    /// The entry with this `fragment`, and with the `state` that [`Self::state`] has written.
    pub fn with_state(fragment: String, state: &str) -> Self {
        let mut lines = state.split('\n').map(|line| (!line.is_empty()).then(|| line.to_owned()));
        let key = lines.next().flatten();
        let refused_after = lines.next().flatten().and_then(|revision| revision.parse().ok());
        let aside = lines.next().flatten();
        Self { fragment, key, refused_after, aside }
    }

    /// What the entry holds beside its fragment, with a line for each field.
    pub fn state(&self) -> String {
        let key = self.key.as_deref().unwrap_or_default();
        let revision = self.refused_after.map(|revision| revision.to_string()).unwrap_or_default();
        let aside = self.aside.as_deref().unwrap_or_default();
        format!("{key}\n{revision}\n{aside}").trim_end().to_owned()
    }
}

pub trait Host {
    /// Every key in storage; `None` if storage is switched off.
    fn keys(&self) -> Option<Vec<String>>;

    fn get(&self, key: &str) -> Option<String>;

    /// The first so many characters of the same. Copying megabytes takes a while.
    fn start_of(&self, key: &str, length: usize) -> Option<String>;

    fn has(&self, key: &str) -> bool {
        self.start_of(key, 0).is_some()
    }

    fn set(&self, key: &str, value: &str) -> Result<(), Failure>;

    fn remove(&self, key: &str);

    fn address(&self) -> Address;

    /// Rewrites the current entry of the history, so that stepping adds none.
    fn show(&self, address: &Address);

    /// Milliseconds since 1970.
    fn now(&self) -> u64;

    fn random(&self) -> u32;
}
