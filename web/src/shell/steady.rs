//! A card that is being clicked stays where it is.
//!
//! The drawing takes whatever height the cards under it leave, so a click that makes one of those
//! grow would move them all. Until the mouse has left the card, those above keep their heights,
//! and it takes its room from those below.

use gloo::events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, PointerEvent};

use crate::browser::best_effort;

pub(super) fn hold_still(press: &PointerEvent) {
    if press.pointer_type() != "mouse" {
        return;
    }
    let target = press.target().and_then(|target| target.dyn_into::<Element>().ok());
    // This button goes away, and leaves rows that need the room.
    let target = target.filter(|target| !matches!(target.closest(".mirror"), Ok(Some(_))));
    let card = target.and_then(|target| target.closest(".side > .card").ok()?);
    let Some(card) = card else { return };
    let above =
        std::iter::successors(card.previous_element_sibling(), Element::previous_element_sibling);
    for other in above.map(JsCast::unchecked_into::<HtmlElement>) {
        let height = other.get_bounding_client_rect().height();
        best_effort(other.style().set_property("flex", &format!("0 0 {height}px")));
        let release = move |_: &_| best_effort(other.style().remove_property("flex"));
        EventListener::once(&card, "pointerleave", release).forget();
    }
    best_effort(card.set_attribute("data-held", ""));
    let held = card.clone();
    let let_go = move |_: &_| best_effort(held.remove_attribute("data-held"));
    EventListener::once(&card, "pointerleave", let_go).forget();
}
