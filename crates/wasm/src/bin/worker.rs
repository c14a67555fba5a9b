//! The Web Worker: reads requests and posts replies.

use foata_wasm::jobs::Worker;
use foata_wasm::protocol::{Reply, Request};
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

/// Milliseconds between progress reports.
const REPORT_EVERY: f64 = 80.0;

fn post(reply: &Reply) {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    if let Ok(message) = serde_wasm_bindgen::to_value(reply) {
        // If the page has gone there is nobody to tell.
        let _ = scope.post_message(&message);
    }
}

fn main() {
    let mut worker = Worker::default();
    let listener = Closure::<dyn FnMut(MessageEvent)>::new(move |event: MessageEvent| {
        let mut reported = js_sys::Date::now();
        let mut interim = |reply: Reply| {
            if !matches!(reply, Reply::Progress(_)) || js_sys::Date::now() - reported > REPORT_EVERY
            {
                reported = js_sys::Date::now();
                post(&reply);
            }
        };
        post(&match serde_wasm_bindgen::from_value::<Request>(event.data()) {
            Ok(request) => worker.handle(&request, &mut interim),
            Err(_) => Reply::Failed("the page is older than its worker; reload it".into()),
        });
    });
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    scope.set_onmessage(Some(listener.into_js_value().unchecked_ref()));
}
