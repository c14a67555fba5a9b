//! What happens to the window as a whole: keys, pasting, dropping, navigation.

use foata_formats::import::Reading;
use foata_formats::{file, link};
use gloo::events::EventListener;
use gloo::utils::{document, window};
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, DragEvent, Element, Event, FileList, KeyboardEvent};
use yew::Callback;

use super::Shell;
use crate::browser::files;
use crate::model::{Action, Dialog, Edit, Effect, Go, SELECTION_TITLE, State};
use crate::widgets;

const EVENTS: [&str; 10] = [
    "keydown",
    "paste",
    "dragover",
    "drop",
    "hashchange",
    "resize",
    "pagehide",
    "visibilitychange",
    "fullscreenchange",
    "storage",
];

pub(super) fn listen(send: Callback<Event>) -> Vec<EventListener> {
    widgets::listen(&window(), &EVENTS, &["dragover", "drop"], send)
}

pub(super) fn window_size() -> Action {
    let [width, height] =
        [window().inner_width(), window().inner_height()].map(|size| size.ok()?.as_f64());
    Action::Resize(width.unwrap_or(1366.0), height.unwrap_or(768.0))
}

/// Returns whether there was a file.
pub(super) fn open_first(list: Option<FileList>, send: &Callback<Action>) -> bool {
    let (Some(file), send) = (list.and_then(|list| list.get(0)), send.clone()) else {
        return false;
    };
    wasm_bindgen_futures::spawn_local(async move { send.emit(files::open(file).await) });
    true
}

fn is_within(event: &Event, selector: &str) -> bool {
    event
        .target()
        .and_then(|target| target.dyn_into::<Element>().ok()?.closest(selector).ok()?)
        .is_some()
}

const TEXT_FIELDS: &str = "input:not([type=checkbox]), textarea";

impl Shell {
    pub(super) fn react(&mut self, event: Event) {
        let name = event.type_();
        match name.as_str() {
            "keydown" if !event.default_prevented() => {
                if let Some(action) = key(&self.app, event.unchecked_ref()) {
                    event.prevent_default();
                    self.act(action);
                }
            }
            "paste" | "drop" => {
                let data = match name.as_str() {
                    "drop" => event.unchecked_ref::<DragEvent>().data_transfer(),
                    _ => event.unchecked_ref::<ClipboardEvent>().clipboard_data(),
                };
                let Some(data) = data else { return };
                // A spreadsheet puts a picture of its cells on the clipboard beside their text.
                let text = data.get_data("text/plain").ok().filter(|text| !text.trim().is_empty());
                let is_field = is_within(&event, TEXT_FIELDS);
                if (name == "drop" || text.is_none()) && open_first(data.files(), &self.app.send) {
                    event.prevent_default();
                } else if let Some(text) = text.filter(|text| {
                    !is_field || self.app.view.dialog.is_none() && link::is_link(text)
                }) {
                    event.prevent_default();
                    self.act(pasted(text));
                }
            }
            "hashchange" => self.follow_address(),
            "resize" => self.act(window_size()),
            "pagehide" | "visibilitychange" => drop(self.settle()),
            "fullscreenchange"
                if self.app.view.presenting && document().fullscreen_element().is_none() =>
            {
                self.act(Action::Present(false))
            }
            "storage" if self.app.view.dialog == Some(Dialog::Library) => {
                self.act(Action::Dialog(Some(Dialog::Library)))
            }
            _ => {}
        }
    }
}

/// What pasted text does: a copied selection joins the drawing, and anything else is opened.
pub fn pasted(text: String) -> Action {
    let part = text.contains(SELECTION_TITLE).then(|| file::read(&text).ok()).flatten();
    match part.filter(|part| part.title == SELECTION_TITLE) {
        Some(part) => Action::Edit(Edit::Paste(part.into())),
        None if link::is_link(&text) || text.contains("#lesson=") => Action::OpenLink(text),
        None => {
            Action::OpenFile("The pasted text".into(), text.into_bytes().into(), Reading::Lists)
        }
    }
}

fn key(state: &State, event: &KeyboardEvent) -> Option<Action> {
    let (key, typing) = (event.key(), is_within(event, TEXT_FIELDS));
    if state.view.dialog.is_some() || event.alt_key() {
        return None;
    } else if event.ctrl_key() || event.meta_key() {
        return match key.to_ascii_lowercase().as_str() {
            "s" => Some(Action::Do(Effect::SaveFile)),
            "o" => Some(Action::Do(Effect::PickFile)),
            "z" if !typing => Some(if event.shift_key() { Action::Redo } else { Action::Undo }),
            "y" if !typing => Some(Action::Redo),
            _ => None,
        };
    }
    // Up, down and space have jobs of their own in lists, on buttons and in parts that scroll.
    let vertical = !is_within(event, "select, .scroller");
    Some(match key.as_str() {
        "PageDown" => Action::Go(Go::NextPhase),
        "PageUp" => Action::Go(Go::PreviousPhase),
        "Escape" if state.view.menu.is_some() => Action::Menu(None),
        "Escape" => Action::Escape,
        _ if typing => return None,
        "ArrowRight" => Action::Go(if event.shift_key() { Go::NextLetter } else { Go::NextPhase }),
        "ArrowLeft" => {
            Action::Go(if event.shift_key() { Go::PreviousLetter } else { Go::PreviousPhase })
        }
        "ArrowDown" if vertical => Action::Go(Go::NextLetter),
        "ArrowUp" if vertical => Action::Go(Go::PreviousLetter),
        "Home" => Action::Go(Go::Start),
        "End" => Action::Go(Go::End),
        " " if !is_within(event, "button, select, input, a, summary") => {
            Action::Play(!state.view.playing)
        }
        "?" => Action::Dialog(Some(Dialog::Help)),
        // A presenter remote's own buttons send these.
        "F5" if state.view.presenting => Action::Play(!state.view.playing),
        "v" | "." => Action::Finale(!state.project.run.finale),
        "p" if !state.view.embedded => Action::Present(!state.view.presenting),
        _ => return None,
    })
}
