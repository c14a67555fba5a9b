//! The Web Worker: reads requests and posts answers.

use foata_worker::jobs::Worker;
use foata_worker::protocol::{Answer, Reply, Request};
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

/// Milliseconds between progress reports.
const REPORT_EVERY: f64 = 80.0;

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

/// The page takes a message that is no answer to mean that the two are of different versions.
fn post(answer: Option<Answer>) {
    if let Ok(message) = serde_wasm_bindgen::to_value(&answer) {
        // If the page has gone there is nobody to tell.
        let _ = scope().post_message(&message);
    }
}

fn main() {
    let mut worker = Worker::default();
    let listener = Closure::<dyn FnMut(MessageEvent)>::new(move |event: MessageEvent| {
        let Ok(request) = serde_wasm_bindgen::from_value::<Request>(event.data()) else {
            return post(None);
        };
        let mut reported = js_sys::Date::now();
        let mut interim = |reply: Reply| {
            if !matches!(reply, Reply::Progress(_)) || js_sys::Date::now() - reported > REPORT_EVERY
            {
                reported = js_sys::Date::now();
                post(Some(Answer { id: request.id, reply }));
            }
        };
        let reply = worker.handle(&request, &mut interim);
        post(Some(Answer { id: request.id, reply }));
    });
    scope().set_onmessage(Some(listener.into_js_value().unchecked_ref()));
}
