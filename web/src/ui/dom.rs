//! Reaching past Yew to the elements themselves.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::Timeout;
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{Element, EventTarget, HtmlElement, HtmlInputElement, ResizeObserver};
use yew::prelude::*;

use crate::browser::best_effort;

/// Every kind of field has a `value`, and the binding only reads that property.
pub fn value_of(event: &Event) -> String {
    event.target_unchecked_into::<HtmlInputElement>().value()
}

/// Calls back whenever an element's size changes, until it is dropped.
pub struct SizeWatch {
    observer: ResizeObserver,
    _callback: Closure<dyn Fn()>,
}

impl SizeWatch {
    pub fn new(element: &Element, resized: Callback<()>) -> Option<Self> {
        let callback = Closure::<dyn Fn()>::new(move || resized.emit(()));
        let observer = ResizeObserver::new(callback.as_ref().unchecked_ref()).ok()?;
        observer.observe(element);
        Some(Self { observer, _callback: callback })
    }
}

impl Drop for SizeWatch {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

/// Sends on the events with these `names`, whose defaults can be prevented, as those of Yew's own
/// wheel and touch listeners cannot. A busy Yew handles a message too late for that, so the
/// `prevented` ones are dealt with here.
pub fn listen(
    target: &EventTarget,
    names: &[&'static str],
    prevented: &[&str],
    send: Callback<Event>,
) -> Vec<EventListener> {
    let mut listeners = Vec::new();
    for &name in names {
        let send = send.clone();
        let is_prevented = prevented.contains(&name);
        let options = EventListenerOptions::enable_prevent_default();
        listeners.push(EventListener::new_with_options(target, name, options, move |event| {
            if is_prevented && event.cancelable() {
                event.prevent_default();
            }
            send.emit(event.clone());
        }));
    }
    listeners
}

/// Moves the keyboard's focus to the first element that matches, and selects it if it is a field.
pub fn focus(selector: &str) {
    let Ok(Some(element)) = gloo::utils::document().query_selector(selector) else { return };
    if let Some(field) = element.dyn_ref::<HtmlInputElement>() {
        field.select();
    }
    best_effort(element.unchecked_into::<HtmlElement>().focus());
}

/// Moves the keyboard's focus to the first element under `node` that matches, without scrolling.
pub fn focus_within(node: &NodeRef, selector: &str) {
    let Some(parent) = node.cast::<Element>() else { return };
    let Ok(Some(element)) = parent.query_selector(selector) else { return };
    let options = web_sys::FocusOptions::new();
    options.set_prevent_scroll(true);
    best_effort(element.unchecked_into::<HtmlElement>().focus_with_options(&options));
}

/// Whether the element with the keyboard's focus matches.
pub fn has_focus(selector: &str) -> bool {
    let focused = gloo::utils::document().active_element();
    focused.is_some_and(|element| element.matches(selector).unwrap_or(false))
}

/// Makes a field that tells of its value only when it is left do so now. `then` is called once the
/// page has taken that in.
pub fn commit_typing(then: impl FnOnce() + 'static) {
    let focused = gloo::utils::document().active_element();
    let Some(field) = focused.and_then(|element| element.dyn_into::<HtmlInputElement>().ok())
    else {
        return then();
    };
    best_effort(field.blur());
    best_effort(field.focus());
    // The value may pass through several components, which all get their turn before a timer does.
    Timeout::new(0, then).forget();
}

/// Scrolls as little as brings the first element that matches into view.
pub fn reveal(selector: &str) {
    let Ok(Some(element)) = gloo::utils::document().query_selector(selector) else { return };
    let options = web_sys::ScrollIntoViewOptions::new();
    options.set_block(web_sys::ScrollLogicalPosition::Nearest);
    element.scroll_into_view_with_scroll_into_view_options(&options);
}
