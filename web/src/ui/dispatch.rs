//! A panel's way of changing the page.

use yew::prelude::*;

use super::button::Button;
use crate::model::{Action, Dialog};

/// Sends actions to the reducer. It stays equal to itself from render to render, until states,
/// letters or processes are renumbered.
#[derive(Clone, Default, PartialEq)]
pub struct Dispatch(Callback<Action>);

impl Dispatch {
    pub fn new(send: Callback<Action>) -> Self {
        Self(send)
    }

    pub fn emit(&self, action: Action) {
        self.0.emit(action);
    }

    /// Sends `action` whatever the event.
    pub fn on<Event: 'static>(&self, action: Action) -> Callback<Event> {
        self.0.reform(move |_| action.clone())
    }

    /// Sends the action that `make` gives for the event or the value.
    pub fn reform<T: 'static>(&self, make: impl Fn(T) -> Action + 'static) -> Callback<T> {
        self.0.reform(make)
    }

    pub fn button(&self, label: &str, action: Action) -> Button {
        Button::new(label, self.on(action))
    }

    /// A button that looks like a link.
    pub fn link(&self, label: &str, action: Action) -> Html {
        self.button(label, action).class("link").html()
    }

    /// A button that stays pressed while what it stands for is on show.
    pub fn switch(&self, label: &str, action: Action) -> Button {
        self.button(label, action).class("switch")
    }

    /// A word whose definition, under `term` in the glossary, is a tap away.
    pub fn term(&self, shown: &str, term: &'static str) -> Html {
        self.button(shown, Action::Dialog(Some(Dialog::Term(term)))).class("term").html()
    }
}
