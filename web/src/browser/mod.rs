//! The browser's services. Each of them may be missing or refuse, and none of that is a panic.

pub mod clipboard;
pub mod crash;
pub mod files;
pub mod host;
pub mod keys;
pub mod reload;
mod worker_program;
pub mod workers;

use wasm_bindgen::{JsCast, JsValue};
use web_sys::AbortSignal;

/// The content of one of the page's `<meta>` settings.
pub fn setting(name: &str) -> String {
    let meta = gloo::utils::document().query_selector(&format!("meta[name={name}]"));
    meta.ok().flatten().and_then(|meta| meta.get_attribute("content")).unwrap_or_default()
}

/// Fetches one of the site's own files. They are not named by their content, so a cached copy is
/// used only once the server has confirmed it.
pub async fn fetch(url: &str, abort: Option<&AbortSignal>) -> Result<web_sys::Response, JsValue> {
    let options = web_sys::RequestInit::new();
    options.set_cache(web_sys::RequestCache::NoCache);
    options.set_signal(abort);
    let response: web_sys::Response =
        wait(gloo::utils::window().fetch_with_str_and_init(url, &options)).await?.unchecked_into();
    if response.ok() { Ok(response) } else { Err(JsValue::NULL) }
}

pub async fn fetch_text(url: &str, abort: Option<&AbortSignal>) -> Result<String, JsValue> {
    wait(fetch(url, abort).await?.text()?).await?.as_string().ok_or(JsValue::NULL)
}

pub fn wait(promise: js_sys::Promise) -> wasm_bindgen_futures::JsFuture {
    promise.into()
}

/// For requests whose refusal leaves the page working, with nothing for the user to do about it.
pub fn best_effort<T>(_: Result<T, JsValue>) {}
