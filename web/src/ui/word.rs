//! Making a word: the field that it is typed in, and a key for each letter.

use foata_core::Letter;
use web_sys::HtmlElement;
use yew::prelude::*;

use super::button::Button;
use super::dispatch::Dispatch;
use super::dom::value_of;
use super::element::Styled;
use crate::browser::{best_effort, keys};
use crate::model::Action;

#[derive(PartialEq, Properties)]
pub struct WordFieldProps {
    pub typed: AttrValue,
    pub is_invalid: bool,
    pub send: Dispatch,
}

#[function_component]
pub fn WordField(WordFieldProps { typed, is_invalid, send }: &WordFieldProps) -> Html {
    // Typing that is refused changes no prop, but the field must go back to the word.
    let redraw = use_force_update();
    let on_type = send.reform(Action::Type);
    let oninput = Callback::from(move |event: InputEvent| {
        on_type.emit(value_of(&event));
        redraw.force_update();
    });
    let input = html! {
        <input
            class="typed"
            aria-label="Word"
            aria-invalid={is_invalid.then_some("true")}
            placeholder="Type a word"
            value={typed}
            {oninput}
            onkeydown={leave_when_done}
            enterkeyhint="done"
        />
    };
    input.verbatim()
}

fn leave_when_done(event: KeyboardEvent) {
    if matches!(keys::name(&event).as_deref(), Some("enter" | "escape")) {
        best_effort(event.target_unchecked_into::<HtmlElement>().blur());
    }
}

impl Dispatch {
    /// The key that adds `letter`, which has this `name`, to the word.
    pub fn letter_key(&self, name: &str, letter: Letter, is_enabled: bool) -> Html {
        letter_key(name, is_enabled, self.on(Action::Append(letter)))
    }
}

/// The same, where adding the letter takes another action.
pub fn letter_key(name: &str, is_enabled: bool, onclick: Callback<MouseEvent>) -> Html {
    let button = Button::new(name, onclick);
    if is_enabled {
        button.class("key").name(&format!("Add {name}")).html()
    } else {
        button.class("key blocks").name(&format!("Add {name}, which would be blocked")).html()
    }
}
