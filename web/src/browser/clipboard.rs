//! Copying. A page served over plain HTTP has no `navigator.clipboard`, but it has copy events.

use std::cell::Cell;
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions, EventListenerPhase};
use gloo::utils::{document, window};
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, Event, HtmlDocument};

use super::{best_effort, wait};

/// Makes `text` what a copy or cut event puts on the clipboard. Returns whether that worked.
/// It must be called while the event is being dispatched.
pub fn answer(event: &Event, text: &str) -> bool {
    let data = event.unchecked_ref::<ClipboardEvent>().clipboard_data();
    let is_set = data.is_some_and(|data| data.set_data("text/plain", text).is_ok());
    if is_set {
        event.prevent_default();
    }
    is_set
}

/// Returns whether the browser allowed it.
pub async fn copy(text: String) -> bool {
    if copy_by_event(text.clone()) {
        return true;
    }
    let clipboard = window().navigator().clipboard();
    !clipboard.is_undefined() && wait(clipboard.write_text(&text)).await.is_ok()
}

fn copy_by_event(text: String) -> bool {
    let first = EventListenerOptions { phase: EventListenerPhase::Capture, passive: false };
    let is_copied = Rc::new(Cell::new(false));
    let outcome = is_copied.clone();
    // With no text selected, Safari copies only if this event is cancelled.
    let _offer =
        EventListener::new_with_options(&window(), "beforecopy", first, Event::prevent_default);
    let _copy = EventListener::new_with_options(&window(), "copy", first, move |event| {
        event.stop_immediate_propagation();
        outcome.set(answer(event, &text));
    });
    best_effort(document().unchecked_into::<HtmlDocument>().exec_command("copy"));
    is_copied.get()
}
