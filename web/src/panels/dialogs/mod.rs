//! The dialogs. One native `<dialog>` holds whichever is open, so the browser looks after focus.

mod export;
mod forms;
mod help;
mod library;
mod share;

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlDialogElement, HtmlInputElement};
use yew::prelude::*;

use crate::browser::{best_effort, keys};
use crate::model::{Action, Dialog, Tone, lessons};
use crate::ui::{App, Props, alert, div, icons, paragraph, words};

pub fn dialog(app: &App) -> Html {
    html! { if app.view.dialog.is_some() { <Frame app={app.clone()}/> } }
}

fn has_been_typed_in(dialog: &Element) -> bool {
    let Ok(fields) = dialog.query_selector_all(".entry input, .entry textarea") else {
        return false;
    };
    // Both kinds of field have these two properties, and the bindings only read them.
    let fields = (0..fields.length()).filter_map(|index| fields.item(index));
    fields
        .map(JsCast::unchecked_into::<HtmlInputElement>)
        .any(|it| it.value() != it.default_value())
}

#[function_component]
fn Frame(Props { app }: &Props) -> Html {
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| {
        let dialog = node.cast::<HtmlDialogElement>();
        dialog.iter().for_each(|dialog| best_effort(dialog.show_modal()));
        crate::ui::focus("dialog .entry :is(input, textarea)");
        // The browser gives the focus back when a dialog is closed, but not when it is removed.
        move || {
            dialog.iter().for_each(HtmlDialogElement::close);
            // A menu's item is gone by now, so the focus goes to the menu.
            crate::ui::focus("body:not(:has(:focus:not(dialog *))) .top .menu-anchor > button");
        }
    });
    let Some(dialog) = &app.view.dialog else { return Html::default() };
    let (title, class, body) = match *dialog {
        Dialog::Library => {
            ("Examples and projects", "large", html! { <library::Library app={app.clone()}/> })
        }
        Dialog::Details => ("Title and notes", "", forms::details(app)),
        Dialog::Share => ("Share this moment", "large", share::share(app)),
        Dialog::Export => ("Export", "large", export::export(app)),
        Dialog::Help => ("Keys and credits", "large", help::help()),
        Dialog::Expression => {
            ("From an expression", "", html! { <forms::Expression app={app.clone()}/> })
        }
        Dialog::Paste => ("Paste a file or a link", "", forms::paste(app)),
        Dialog::Process(process) => ("Process", "", forms::process(app, process)),
        Dialog::Letter(letter) => {
            (if letter.is_some() { "Letter" } else { "New letter" }, "", forms::letter(app, letter))
        }
        Dialog::Term(term) => {
            (term, "definition", paragraph("", lessons::definition(term).unwrap_or_default()))
        }
    };
    let close = Action::Dialog(None);
    let head = div(
        "card-head",
        vec![words("h2", "", title), app.button("Close", close.clone()).icon(icons::CLOSE).html()],
    );
    let notices = app.notices.iter().filter(|notice| {
        *dialog == Dialog::Library || matches!(notice.tone, Tone::Passing | Tone::Warning)
    });
    let complaint = app.view.complaint.as_ref().map(|why| alert("complaint", why));
    let send = app.send.clone();
    // A press on the dialog element itself is a press on its backdrop. It may be a slip, so it
    // does not throw away what has been typed.
    let onpointerdown = Callback::from(move |event: PointerEvent| {
        let target: Element = event.target_unchecked_into();
        if target.tag_name() == "DIALOG" && !has_been_typed_in(&target) {
            send.emit(Action::Dialog(None));
        }
    });
    // The Escape that ends a composition must not close the dialog as well.
    let onkeydown = Callback::from(|event: KeyboardEvent| {
        if keys::name(&event).is_none() && event.code() == "Escape" {
            event.prevent_default();
        }
    });
    let oncancel = app.send.reform(move |_| close.clone());
    let banners = div("banners", notices.map(|notice| html! { <crate::ui::NoticeBox notice={notice.clone()} send={app.dispatch()}/> }).collect());
    html! {
        <dialog ref={node} {class} aria-label={title} {oncancel} {onpointerdown} {onkeydown}>
            { div("sheet", vec![head, banners, complaint.unwrap_or_default(), body]) }
        </dialog>
    }
}
