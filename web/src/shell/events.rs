//! What happens to the window as a whole: keys, the clipboard, dropping, navigation.

use std::cell::RefCell;
use std::rc::Rc;

use foata_formats::link;
use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::{document, window};
use wasm_bindgen::JsCast;
use web_sys::{
    BeforeUnloadEvent, ClipboardEvent, DragEvent, Element, Event, FileList, KeyboardEvent,
};
use yew::Callback;

use super::{Message, Shell, steady};
use crate::browser::{clipboard, files, keys, reload};
use crate::model::{
    Action, Dialog, DrawingEdit, Effect, Go, PageState, Session, Touring, WindowSize,
};
use crate::ui;

/// Events that can wait for Yew to get round to them.
const UNHURRIED: [&str; 5] = ["dragover", "hashchange", "resize", "fullscreenchange", "storage"];
/// Events that are over, or whose page is gone, by the time that a busy Yew would.
const URGENT: [&str; 12] = [
    "pointerdown",
    "mousedown",
    "keydown",
    "beforecopy",
    "beforecut",
    "copy",
    "cut",
    "paste",
    "drop",
    "beforeunload",
    "pagehide",
    "visibilitychange",
];

const TEXT_FIELDS: &str = "input:not([type=checkbox]), textarea";
const CANVAS: &str = ".canvas > svg";
const FOCUSED_CANVAS: &str = ".canvas > svg:focus-within";

pub(super) fn listen(
    session: &Rc<RefCell<Session>>,
    send: &Callback<Message>,
) -> Vec<EventListener> {
    let mut listeners =
        ui::listen(&window(), &UNHURRIED, &["dragover"], send.reform(Message::Browser));
    for name in URGENT {
        let session = session.clone();
        let send = send.clone();
        let options = EventListenerOptions::enable_prevent_default();
        listeners.push(EventListener::new_with_options(&window(), name, options, move |event| {
            answer(event, &session, &send);
        }));
    }
    listeners
}

fn answer(event: &Event, session: &RefCell<Session>, messages: &Callback<Message>) {
    // After a panic the session is still borrowed, and not to be trusted.
    let Ok(mut session) = session.try_borrow_mut() else { return };
    let state = session.state.clone();
    let numbering = state.derived.versions.numbering;
    let send = messages.reform(move |action| Message::Panel { action, numbering });
    match event.type_().as_str() {
        "pointerdown" => steady::hold_still(event.unchecked_ref()),
        "mousedown" => steady::hold_banners(),
        "keydown" if !event.default_prevented() => {
            if let Some(action) = key(&state, event.unchecked_ref()) {
                event.prevent_default();
                match action {
                    Action::SaveFile => ui::commit_typing(move || send.emit(action)),
                    _ => send.emit(action),
                }
            }
        }
        // With no text selected, Safari copies only if these are cancelled.
        "beforecopy" | "beforecut" if is_on_selection(&state) => event.prevent_default(),
        "copy" | "cut" if is_on_selection(&state) => copy_selection(event, &state, &send),
        "paste" | "drop" => take_in(event, &state, &send),
        "beforeunload" => {
            // A reload has chosen its address by now, so that is left as it is.
            session.save_all();
            messages.emit(Message::Redraw);
            if session.state.is_at_risk() {
                event.prevent_default();
                event.unchecked_ref::<BeforeUnloadEvent>().set_return_value("unsaved");
            }
        }
        "pagehide" | "visibilitychange" => {
            session.settle();
            messages.emit(Message::Settle);
            messages.emit(Message::Redraw);
            if let Some(hiding) = event.dyn_ref() {
                reload::note_address(hiding);
            }
        }
        _ => {}
    }
}

impl Shell {
    pub(super) fn react(&mut self, event: Event) {
        match event.type_().as_str() {
            "hashchange" => self.session.borrow_mut().follow_address(),
            "storage" => self.session.borrow_mut().follow_storage(),
            "resize" => self.act(Action::Resize(window_size())),
            "fullscreenchange"
                if self.state().view.presenting && document().fullscreen_element().is_none() =>
            {
                self.act(Action::Present(false));
            }
            _ => {}
        }
    }
}

pub(super) fn window_size() -> WindowSize {
    let usual = WindowSize::default();
    let width = window().inner_width().ok().and_then(|width| width.as_f64());
    let height = window().inner_height().ok().and_then(|height| height.as_f64());
    WindowSize { width: width.unwrap_or(usual.width), height: height.unwrap_or(usual.height) }
}

/// Returns whether there was a file.
pub(super) fn take_files(list: Option<FileList>, send: &Callback<Action>) -> bool {
    let Some(list) = list.filter(|list| list.length() > 0) else { return false };
    let given = (0..list.length()).filter_map(|index| list.get(index)).collect();
    let send = send.clone();
    wasm_bindgen_futures::spawn_local(async move {
        send.emit(Action::TakeFiles(files::read_all(given).await));
    });
    true
}

fn lies_within(element: Option<Element>, selector: &str) -> bool {
    element.is_some_and(|element| element.closest(selector).is_ok_and(|found| found.is_some()))
}

fn is_within(event: &Event, selector: &str) -> bool {
    lies_within(event.target().and_then(|target| target.dyn_into().ok()), selector)
}

/// A clipboard event goes to where the text selection is, so it is the focus that tells.
fn is_on_selection(state: &PageState) -> bool {
    !state.selection.is_empty() && lies_within(document().active_element(), CANVAS)
}

fn copy_selection(event: &Event, state: &PageState, send: &Callback<Action>) {
    if let Some(clipping) = state.clip_selection() {
        clipboard::answer(event, &clipping.write());
        send.emit(Action::Copied(clipping));
    }
    if event.type_() == "cut" {
        ui::focus(FOCUSED_CANVAS);
        let delete = DrawingEdit::Delete(state.selection.clone());
        send.emit(Action::Edit(state.selected_in.edit(delete)));
    }
}

/// Opens what is pasted or dropped, unless it is text for a field.
fn take_in(event: &Event, state: &PageState, send: &Callback<Action>) {
    let is_drop = event.type_() == "drop";
    let data = if is_drop {
        event.prevent_default();
        event.unchecked_ref::<DragEvent>().data_transfer()
    } else {
        event.unchecked_ref::<ClipboardEvent>().clipboard_data()
    };
    let Some(data) = data else { return };
    // A spreadsheet puts a picture of its cells on the clipboard beside their text.
    let text = data.get_data("text/plain").ok().filter(|text| !text.trim().is_empty());
    if (is_drop || text.is_none()) && take_files(data.files(), send) {
        return event.prevent_default();
    }
    let Some(text) = text else { return };
    if !is_within(event, TEXT_FIELDS) || state.view.dialog.is_none() && link::is_link(&text) {
        event.prevent_default();
        send.emit(Action::pasted(text, state.selected_in));
    }
}

fn key(state: &PageState, event: &KeyboardEvent) -> Option<Action> {
    let key = keys::name(event)?;
    let typing = is_within(event, TEXT_FIELDS);
    if state.view.dialog.is_some() || event.alt_key() {
        return None;
    }
    if event.ctrl_key() || event.meta_key() {
        return match key.as_str() {
            "s" => Some(Action::SaveFile),
            "o" => Some(Action::Do(Effect::PickFile)),
            "z" if !typing => Some(if event.shift_key() { Action::Redo } else { Action::Undo }),
            "y" if !typing => Some(Action::Redo),
            _ => None,
        };
    }
    // Up, down and space have jobs of their own in lists, on buttons and in parts that scroll.
    let vertical = !is_within(event, "select, .scroller");
    let stop = state.tours.walk.as_ref().map(|walk| walk.stop);
    Some(match key.as_str() {
        "pagedown" => stop.map_or(Action::Go(Go::NextPhase), |now| Touring::GoTo(now + 1).into()),
        "pageup" => match stop {
            Some(now) => Touring::GoTo(now.checked_sub(1)?).into(),
            None => Action::Go(Go::PreviousPhase),
        },
        "escape" if state.view.menu.is_some() => Action::Menu(None),
        "escape" => Action::Escape,
        _ if typing => return None,
        "arrowright" => Action::Go(if event.shift_key() { Go::NextLetter } else { Go::NextPhase }),
        "arrowleft" => {
            Action::Go(if event.shift_key() { Go::PreviousLetter } else { Go::PreviousPhase })
        }
        "arrowdown" if vertical => Action::Go(Go::NextLetter),
        "arrowup" if vertical => Action::Go(Go::PreviousLetter),
        "home" => Action::Go(Go::Start),
        "end" => Action::Go(Go::End),
        // A presenter remote's own buttons send this, and the full stop.
        "f5" if state.view.presenting => Action::Play(!state.view.playing),
        // In a list, a character picks the option that starts with it.
        _ if is_within(event, "select") => return None,
        " " if !is_within(event, "button, input, a, summary") => Action::Play(!state.view.playing),
        "?" => Action::Dialog(Some(Dialog::Help)),
        "v" | "." => Action::Finale(!state.project.run.finale),
        "t" if !state.view.embedded => Touring::Collect.into(),
        "p" if !state.view.embedded => Action::Present(!state.view.presenting),
        _ => return None,
    })
}
