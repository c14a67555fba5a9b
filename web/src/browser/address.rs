//! The address bar. It always holds a link to what is on show, and its history entry also names
//! the saved project, so that reloading continues that project and does not open a copy.

use gloo::utils::window;
use wasm_bindgen::JsValue;

use super::{best_effort, setting};

/// The fragment with its `#`, or nothing.
pub fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

/// The storage key that this history entry was editing.
pub fn saved_key() -> Option<String> {
    window().history().ok()?.state().ok()?.as_string()
}

/// Rewrites the current history entry, so that stepping adds none.
pub fn show(fragment: &str, key: Option<&str>) {
    let state = key.map_or(JsValue::NULL, JsValue::from_str);
    let url = format!("{}{fragment}", page());
    best_effort(
        window()
            .history()
            .and_then(|history| history.replace_state_with_url(&state, "", Some(&url))),
    );
}

fn page() -> String {
    let href = window().location().href().unwrap_or_default();
    href.split('#').next().unwrap_or_default().to_owned()
}

/// Whether the page is the single file, opened from a disk.
pub fn is_local() -> bool {
    page().starts_with("file:")
}

/// What to put before a fragment so that others can open it. A path on this disk would be of no
/// use to them, so the single file points at the site it came from, or just names itself.
pub fn public_base() -> String {
    match setting("foata-site") {
        _ if !is_local() => page(),
        site if site.is_empty() => "foata.html".into(),
        site => site,
    }
}
