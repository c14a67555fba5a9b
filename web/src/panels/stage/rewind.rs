//! Going back along the run, with a sideways wheel or by dragging the steps.

use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

/// The events that [`Rewind::follow`] must hear of.
pub(super) const EVENTS: [&str; 6] =
    ["wheel", "pointerdown", "pointermove", "pointerup", "pointercancel", "pointerleave"];

#[derive(Default)]
pub(super) struct Rewind {
    /// The pixels that the user has gone back: forwards, if negative.
    pub back: f64,
    /// Where the pointer last was, during a drag.
    pointer_x: Option<i32>,
}

impl Rewind {
    pub(super) fn is_dragging(&self) -> bool {
        self.pointer_x.is_some()
    }

    pub(super) fn follow(&mut self, event: &Event) {
        match event.type_().as_str() {
            "wheel" => self.turn_wheel(event.unchecked_ref()),
            "pointerdown" => self.press(event.unchecked_ref()),
            "pointermove" => self.drag(event.unchecked_ref()),
            _ => self.pointer_x = None,
        }
    }

    fn turn_wheel(&mut self, wheel: &WheelEvent) {
        let sideways =
            if wheel.shift_key() { wheel.delta_x() + wheel.delta_y() } else { wheel.delta_x() };
        if sideways.abs() >= wheel.delta_y().abs() && !is_within(wheel, ".history") {
            wheel.prevent_default();
            self.back -= sideways;
        }
    }

    fn press(&mut self, pointer: &PointerEvent) {
        self.pointer_x = is_within(pointer, ".track").then(|| pointer.client_x());
    }

    fn drag(&mut self, pointer: &PointerEvent) {
        let Some(last) = self.pointer_x else { return };
        self.back += f64::from(pointer.client_x() - last);
        self.pointer_x = Some(pointer.client_x());
    }
}

fn is_within(event: &Event, selector: &str) -> bool {
    matches!(event.target_unchecked_into::<Element>().closest(selector), Ok(Some(_)))
}
