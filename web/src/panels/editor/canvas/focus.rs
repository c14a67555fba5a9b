//! Moving the keyboard's focus within one canvas.

use foata_core::State;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, HtmlInputElement};
use yew::NodeRef;

use crate::browser::best_effort;

#[derive(Clone, Copy)]
pub enum Focus {
    Surface,
    State(State),
    Field,
    /// Its first item.
    Menu,
}

impl Focus {
    /// Focuses this part of the canvas at `root`, and selects its text if it is the field.
    pub fn give_within(self, root: &NodeRef) {
        let Some(root) = root.cast::<Element>() else { return };
        let Ok(Some(element)) = root.query_selector(&self.selector()) else { return };
        if let Some(field) = element.dyn_ref::<HtmlInputElement>() {
            field.select();
        }
        best_effort(element.unchecked_into::<HtmlElement>().focus());
    }

    fn selector(self) -> String {
        match self {
            Self::Surface => ".canvas > svg".into(),
            Self::State(state) => format!(".state[data-index='{}']", state.index()),
            Self::Field => "input".into(),
            Self::Menu => ".menu button".into(),
        }
    }
}
