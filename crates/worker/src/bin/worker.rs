//! The Web Worker: reads requests and posts answers.

use foata_worker::Interim;
use foata_worker::protocol::{Answer, News, Request, Worker};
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

fn serve(worker: &mut Worker, event: &MessageEvent) {
    let Ok(request) = serde_wasm_bindgen::from_value::<Request>(event.data()) else {
        post(None);
        return;
    };
    let mut reported = js_sys::Date::now();
    worker.handle(request, &mut |answer| {
        let now = js_sys::Date::now();
        let is_progress = matches!(answer.news, News::Interim(Interim::Progress(_)));
        if !is_progress || now - reported > REPORT_EVERY {
            reported = now;
            post(Some(answer));
        }
    });
}

fn main() {
    let mut worker = Worker::default();
    let listener = Closure::<dyn FnMut(MessageEvent)>::new(move |event| serve(&mut worker, &event));
    scope().set_onmessage(Some(listener.into_js_value().unchecked_ref()));
}
