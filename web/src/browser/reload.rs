//! A reload comes back to the address that the page was left with.
//!
//! A browser chooses a reload's address before it tells the page. If the page writes a newer one
//! in between, the reload has the older link and no key, and would show the project without its
//! last edit.

use gloo::utils::window;
use wasm_bindgen::JsCast;
use web_sys::{NavigationType, PageTransitionEvent, PerformanceNavigationTiming, Storage};

use super::best_effort;
use super::host::Browser;
use crate::model::{Address, Host};

/// In the tab's own storage: the state of the address, a line break and its fragment.
const LEFT_AT: &str = "foata.address";

/// Frames have none, as they would all share their tab's.
fn tab_storage() -> Option<Storage> {
    let is_framed = window().top().ok()? != Some(window());
    if is_framed { None } else { window().session_storage().ok()? }
}

pub fn note_address(hiding: &PageTransitionEvent) {
    // A page that is kept for the Back button comes back without starting, and would leave the note.
    if !hiding.persisted()
        && let Some(storage) = tab_storage()
    {
        let address = Browser.address();
        let note = format!("{}\n{}", address.state(), address.fragment);
        best_effort(storage.set_item(LEFT_AT, &note));
    }
}

pub fn restore_address() {
    if let Some(address) = take_note()
        && is_reload()
    {
        Browser.show(&address);
    }
}

fn take_note() -> Option<Address> {
    let storage = tab_storage()?;
    let note = storage.get_item(LEFT_AT).ok()??;
    best_effort(storage.remove_item(LEFT_AT));
    let (state, fragment) = note.rsplit_once('\n')?;
    Some(Address::with_state(fragment.into(), state))
}

fn is_reload() -> bool {
    let Some(performance) = window().performance() else { return false };
    let navigation = performance.get_entries_by_type("navigation").get(0);
    let navigation = navigation.dyn_into::<PerformanceNavigationTiming>();
    navigation.is_ok_and(|navigation| navigation.type_() == NavigationType::Reload)
}
