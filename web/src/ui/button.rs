//! Buttons. One builder makes them all, which keeps them alike.

use yew::prelude::*;

use super::element::text;
use super::icons::icon;

#[derive(Clone, PartialEq)]
pub struct Button {
    content: Html,
    class: &'static str,
    name: Option<AttrValue>,
    pressed: Option<bool>,
    disabled: bool,
    onclick: Callback<MouseEvent>,
}

impl Button {
    pub fn new(label: &str, onclick: Callback<MouseEvent>) -> Self {
        Self {
            content: text(label),
            class: "button",
            name: None,
            pressed: None,
            disabled: false,
            onclick,
        }
    }

    /// One for a [`MenuButton`](super::MenuButton), which decides what a click does.
    pub fn opener(label: &str) -> Self {
        Self::new(label, Callback::noop())
    }

    pub fn class(self, class: &'static str) -> Self {
        Self { class, ..self }
    }

    /// The name for screen readers and the tooltip.
    pub fn name(self, name: &str) -> Self {
        Self { name: Some(name.to_owned().into()), ..self }
    }

    pub fn content(self, content: Html) -> Self {
        Self { content, ..self }
    }

    pub(super) fn onclick(self, onclick: Callback<MouseEvent>) -> Self {
        Self { onclick, ..self }
    }

    /// Ignores the second click of a double click. A button that removes its own row needs this,
    /// as the next row's button has moved under the pointer by then.
    pub fn single_click(self) -> Self {
        let each_click = self.onclick;
        let onclick = Callback::from(move |click: MouseEvent| {
            if click.detail() <= 1 {
                each_click.emit(click);
            }
        });
        Self { onclick, ..self }
    }

    pub fn pressed(self, pressed: bool) -> Self {
        Self { pressed: Some(pressed), ..self }
    }

    pub fn enabled(self, enabled: bool) -> Self {
        Self { disabled: !enabled, ..self }
    }

    /// Shows an icon in place of the label, which becomes the name.
    pub fn icon(self, path: &'static str) -> Self {
        let name = match &self.content {
            Html::VText(label) => Some(label.text.clone()),
            _ => self.name,
        };
        Self { content: icon(path), class: "icon", name, ..self }
    }

    pub fn html(self) -> Html {
        let Self { content, class, name, pressed, disabled, onclick } = self;
        let pressed = pressed.map(|pressed| if pressed { "true" } else { "false" });
        html! {
            <button
                type="button"
                {class}
                aria-label={name.clone()}
                title={name}
                aria-pressed={pressed}
                {disabled}
                {onclick}
            >
                { content }
            </button>
        }
    }
}
