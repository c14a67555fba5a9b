//! Fetching the workers' program, and finding a way to start it that the site allows.

use wasm_bindgen::JsValue;
use web_sys::{AbortSignal, Worker};

use super::{fetch, fetch_text, files, setting, wait};

const START: &str = include_str!("../../foata-worker-start.js");
/// The address of the script that starts a worker, for sites that allow only files as workers.
const START_FILE: &str = "foata-worker-start.js";

pub(super) const NOT_LOADED: &str = "part of Foata could not be loaded; check the connection";
const FORBIDDEN: &str = "this site’s Content-Security-Policy, or a sandbox round the page, forbids \
    background workers; the policy needs worker-src 'self'";

#[derive(Clone)]
pub(super) struct Program {
    /// The address of its script.
    pub script: String,
    pub module: JsValue,
}

impl Program {
    /// A script in memory works offline and from a disk, but a strict policy allows only a file.
    pub(super) async fn load(abort: &AbortSignal) -> Result<Self, &'static str> {
        let (bindings, module) = Self::fetch(abort).await.map_err(|_| NOT_LOADED)?;
        let in_memory = files::url_of(&(bindings + START), "text/javascript").unwrap_or_default();
        for script in [in_memory, START_FILE.into()] {
            if can_start(&script).await {
                return Ok(Self { script, module });
            }
        }
        Err(FORBIDDEN)
    }

    async fn fetch(abort: &AbortSignal) -> Result<(String, JsValue), JsValue> {
        let bindings = fetch_text(&setting("foata-worker-script"), Some(abort)).await?;
        let module = fetch(&setting("foata-worker-module"), Some(abort)).await?;
        let bytes = wait(module.array_buffer()?).await?;
        Ok((bindings, wait(js_sys::WebAssembly::compile(&bytes)).await?))
    }
}

/// Some browsers refuse a worker at once, and others by an error later.
async fn can_start(script: &str) -> bool {
    let Ok(worker) = Worker::new(script) else { return false };
    let answer = js_sys::Promise::new(&mut |resolve, reject| {
        worker.set_onmessage(Some(&resolve));
        worker.set_onerror(Some(&reject));
    });
    let has_started = worker.post_message(&JsValue::NULL).is_ok() && wait(answer).await.is_ok();
    worker.terminate();
    has_started
}
