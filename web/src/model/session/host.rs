//! What a session needs of the browser: its storage, and its address bar.

/// Why work is not being saved.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Failure {
    Disabled,
    Full,
    /// The project would not fit even if storage were empty.
    TooLarge,
}

/// One entry of the browser's history.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Address {
    /// The fragment with its `#`, or nothing.
    pub fragment: String,
    /// The saved project that was being edited, so that reloading goes on with it and does not
    /// open a copy.
    pub key: Option<String>,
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
