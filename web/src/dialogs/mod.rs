//! The dialogs. One native `<dialog>` holds whichever is open, so the browser looks after focus.

mod export;
mod forms;
mod help;
mod library;
mod share;

use web_sys::HtmlDialogElement;
use yew::prelude::*;

use crate::browser::best_effort;
use crate::model::{Action, Dialog, Tone};
use crate::widgets::{App, Props, alert, div, icons, paragraph, words};
use crate::{learn, shell};

pub fn dialog(app: &App) -> Html {
    html! { if app.view.dialog.is_some() { <Frame app={app.clone()}/> } }
}

#[function_component]
fn Frame(Props { app }: &Props) -> Html {
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| {
        let dialog = node.cast::<HtmlDialogElement>();
        dialog.iter().for_each(|dialog| best_effort(dialog.show_modal()));
        crate::widgets::focus("dialog .entry :is(input, textarea)");
        // The browser gives the focus back when a dialog is closed, but not when it is removed.
        move || {
            dialog.iter().for_each(HtmlDialogElement::close);
            // A menu's item is gone by now, so the focus goes to the menu.
            crate::widgets::focus(
                "body:not(:has(:focus:not(dialog *))) .top .menu-anchor > button",
            );
        }
    });
    let Some(dialog) = &app.view.dialog else { return Html::default() };
    let (title, class, body) = match *dialog {
        Dialog::Library => ("Examples and projects", "large", library::library(app)),
        Dialog::Details => ("Title and notes", "", forms::details(app)),
        Dialog::Share => {
            ("Share this moment", "large", html! { <share::Share app={app.clone()}/> })
        }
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
        Dialog::Term(term) => (
            term,
            "definition",
            paragraph(
                "",
                learn::glossary().find(|entry| entry.0 == term).map_or("", |entry| entry.1),
            ),
        ),
    };
    let close = Action::Dialog(None);
    let head = div(
        "card-head",
        vec![words("h2", "", title), app.button("Close", close.clone()).icon(icons::CLOSE).html()],
    );
    let notices = app
        .notices
        .iter()
        .filter(|notice| *dialog == Dialog::Library || notice.tone == Tone::Passing);
    let complaint = app.view.complaint.as_ref().map(|why| alert("complaint", why));
    let send = app.send.clone();
    // A press on the dialog element itself is a press on its backdrop.
    let onpointerdown = Callback::from(move |event: PointerEvent| {
        if event.target_unchecked_into::<web_sys::Element>().tag_name() == "DIALOG" {
            send.emit(Action::Dialog(None));
        }
    });
    html! {
        <dialog ref={node} {class} aria-label={title} oncancel={app.send.reform(move |_| close.clone())} {onpointerdown}>
            { div("sheet", vec![head, div("banners", notices.map(|notice| shell::notice(app, notice)).collect()), complaint.unwrap_or_default(), body]) }
        </dialog>
    }
}
