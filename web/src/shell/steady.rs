//! Whatever is being clicked stays where it is.
//!
//! The drawing takes whatever height the cards under it leave, so a click that makes one of those
//! grow would move them all. Until the mouse has left the card, those above keep their heights.
//!
//! This runs between the press and the release, and the click is lost if its target moves.

use gloo::events::EventListener;
use gloo::utils::{document, window};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, PointerEvent};
use yew::TargetCast;

use crate::browser::best_effort;
use crate::ui;

/// This button goes away, and leaves rows that need the drawing's room.
const LEAVES_ROWS: &str = ".mirror";
/// This one is at the top of its card, which can therefore grow into the card below.
const ADDS_ROW: &str = ".grid.growing thead th:first-child";

pub(super) fn hold_still(press: &PointerEvent) {
    let Some(target) = press.target_dyn_into::<Element>() else { return };
    let around = |selector: &str| target.closest(selector).ok().flatten();
    if press.pointer_type() != "mouse" || around(LEAVES_ROWS).is_some() {
        return;
    }
    let Some(card) = around(".side > .card") else { return };
    keep_heights_above(&card);
    if around(ADDS_ROW).is_some() {
        take_room_below(&card);
    }
}

/// A press ends the typing in a field, and a banner may come or go with what was typed. The page
/// under it waits for the release.
pub(super) fn hold_banners() {
    if !ui::has_focus("input, textarea") {
        return;
    }
    let Ok(Some(banners)) = document().query_selector(".banners") else { return };
    let banners: HtmlElement = banners.unchecked_into();
    let height = banners.offset_height();
    best_effort(banners.style().set_property("height", &format!("{height}px")));
    best_effort(banners.set_attribute("data-held", ""));
    let release = move |_: &_| {
        best_effort(banners.style().remove_property("height"));
        best_effort(banners.remove_attribute("data-held"));
    };
    EventListener::once(&window(), "mouseup", release.clone()).forget();
    // A context menu swallows the release.
    EventListener::once(&window(), "keydown", release).forget();
}

fn keep_heights_above(card: &Element) {
    let above =
        std::iter::successors(card.previous_element_sibling(), Element::previous_element_sibling);
    for other in above.map(JsCast::unchecked_into::<HtmlElement>) {
        let height = other.get_bounding_client_rect().height();
        best_effort(other.style().set_property("flex", &format!("0 0 {height}px")));
        let release = move |_: &_| best_effort(other.style().remove_property("flex"));
        EventListener::once(card, "pointerleave", release).forget();
    }
}

fn take_room_below(card: &Element) {
    best_effort(card.set_attribute("data-growing", ""));
    let growing = card.clone();
    let give_back = move |_: &_| best_effort(growing.remove_attribute("data-growing"));
    EventListener::once(card, "pointerleave", give_back).forget();
}
