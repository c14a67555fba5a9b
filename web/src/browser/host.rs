//! The browser's local storage and address bar, for the session.

use gloo::utils::window;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::Storage;

use super::{best_effort, setting};
use crate::model::{Address, Failure, Host, Site};

pub struct Browser;

fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}

/// The address without its fragment.
fn page() -> String {
    let href = window().location().href().unwrap_or_default();
    href.split('#').next().unwrap_or_default().to_owned()
}

impl Host for Browser {
    fn keys(&self) -> Option<Vec<String>> {
        let storage = storage()?;
        let length = storage.length().ok()?;
        Some((0..length).filter_map(|index| storage.key(index).ok()?).collect())
    }

    fn get(&self, key: &str) -> Option<String> {
        storage()?.get_item(key).ok()?
    }

    fn start_of(&self, key: &str, length: usize) -> Option<String> {
        let value = js_sys::Reflect::get(storage()?.as_ref(), &key.into()).ok()?;
        Some(value.dyn_into::<js_sys::JsString>().ok()?.slice(0, length as u32).into())
    }

    fn set(&self, key: &str, value: &str) -> Result<(), Failure> {
        storage().ok_or(Failure::Disabled)?.set_item(key, value).map_err(|_| Failure::Full)
    }

    fn remove(&self, key: &str) {
        if let Some(storage) = storage() {
            best_effort(storage.remove_item(key));
        }
    }

    fn address(&self) -> Address {
        let state = window().history().and_then(|history| history.state());
        let state = state.ok().and_then(|state| state.as_string()).unwrap_or_default();
        Address::with_state(window().location().hash().unwrap_or_default(), &state)
    }

    fn show(&self, address: &Address) {
        let state = JsValue::from_str(&address.state());
        let url = page() + &address.fragment;
        if let Ok(history) = window().history() {
            best_effort(history.replace_state_with_url(&state, "", Some(&url)));
        }
    }

    fn now(&self) -> u64 {
        js_sys::Date::now() as u64
    }

    fn random(&self) -> u32 {
        random()
    }
}

pub fn random() -> u32 {
    (js_sys::Math::random() * f64::from(u32::MAX)) as u32
}

/// A path on this disk would be of no use to others, so the links of the single file point at the
/// site that it came from, or just name it.
pub fn site() -> Site {
    let is_local = page().starts_with("file:");
    let base = match setting("foata-site") {
        _ if !is_local => page(),
        site if site.is_empty() => "foata.html".into(),
        site => site,
    };
    Site { base, is_local }
}

/// Whether the browser has agreed to keep the site's storage. Only a secure page can ask.
pub async fn is_persistent() -> bool {
    agrees(web_sys::StorageManager::persisted).await
}

/// Asks it to.
pub async fn persist() -> bool {
    agrees(web_sys::StorageManager::persist).await
}

async fn agrees(ask: fn(&web_sys::StorageManager) -> Result<js_sys::Promise, JsValue>) -> bool {
    let manager = window().navigator().storage();
    if manager.is_undefined() {
        return false;
    }
    let Ok(answer) = ask(&manager) else { return false };
    super::wait(answer).await.is_ok_and(|granted| granted.is_truthy())
}
