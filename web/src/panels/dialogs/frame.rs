//! One native `<dialog>`, so that the browser looks after focus.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlDialogElement, HtmlInputElement};
use yew::prelude::*;

use crate::browser::{best_effort, keys};
use crate::model::{Action, Notice};
use crate::ui::{Dispatch, NoticeBox, focus, icons, in_order};

#[derive(Clone, Copy, PartialEq)]
pub enum FrameSize {
    Form,
    Large,
    /// A wide dialog that grows downwards only, so that its rows stay under the pointer.
    List,
    Definition,
}

#[derive(PartialEq, Properties)]
pub struct FrameProps {
    pub title: &'static str,
    pub size: FrameSize,
    /// Those that the dialog would hide.
    pub notices: Vec<Notice>,
    /// Why its last edit was refused.
    pub complaint: Option<String>,
    /// The page's toasts, whose buttons could not be pressed behind a modal dialog.
    pub toasts: Html,
    pub send: Dispatch,
    pub children: Html,
}

#[function_component]
pub fn Frame(props: &FrameProps) -> Html {
    let FrameProps { title, size, notices, complaint, toasts, send, children } = props;
    let node = use_node_ref();
    use_effect_with(node.clone(), open_until_removed);
    let class = match size {
        FrameSize::Form => None,
        FrameSize::Large => Some("large"),
        FrameSize::List => Some("large list"),
        FrameSize::Definition => Some("definition"),
    };
    let oncancel = send.on(Action::Dialog(None));
    // A press on the dialog element itself is a press on its backdrop. It may be a slip, so it
    // does not throw away what has been typed.
    let onpointerdown = {
        let send = send.clone();
        Callback::from(move |event: PointerEvent| {
            let target: Element = event.target_unchecked_into();
            if target.tag_name() == "DIALOG" && !has_been_typed_in(&target) {
                send.emit(Action::Dialog(None));
            }
        })
    };
    // The Escape that ends a composition must not close the dialog as well.
    let onkeydown = Callback::from(|event: KeyboardEvent| {
        if keys::name(&event).is_none() && event.code() == "Escape" {
            event.prevent_default();
        }
    });
    let banners = notices.iter().map(|notice| {
        html! { <NoticeBox notice={notice.clone()} send={send.clone()}/> }
    });
    html! {
        <dialog ref={node} {class} aria-label={*title} {oncancel} {onpointerdown} {onkeydown}>
            <div class="sheet">
                <div class="card-head">
                    <h2>{ *title }</h2>
                    { send.button("Close", Action::Dialog(None)).icon(icons::CLOSE).html() }
                </div>
                <div class="banners">{ in_order(banners) }</div>
                if let Some(why) = complaint {
                    <p class="complaint" role="alert">{ why }</p>
                }
                { children.clone() }
            </div>
            { toasts.clone() }
        </dialog>
    }
}

/// Opens the dialog, and returns what closes it.
fn open_until_removed(node: &NodeRef) -> impl FnOnce() + use<> {
    let dialog = node.cast::<HtmlDialogElement>();
    if let Some(dialog) = &dialog {
        best_effort(dialog.show_modal());
    }
    focus("dialog .entry :is(input, textarea)");
    // The browser gives the focus back when a dialog is closed, but not when it is removed.
    move || {
        if let Some(dialog) = dialog {
            dialog.close();
        }
        // A menu's item is gone by now, so the focus goes to the menu.
        focus("body:not(:has(:focus:not(dialog *))) .top .menu-anchor > button");
    }
}

fn has_been_typed_in(dialog: &Element) -> bool {
    let Ok(fields) = dialog.query_selector_all(".entry input, .entry textarea") else {
        return false;
    };
    // Both kinds of field have these two properties, and the bindings only read them.
    let fields = (0..fields.length()).filter_map(|index| fields.item(index));
    fields
        .map(JsCast::unchecked_into::<HtmlInputElement>)
        .any(|field| field.value() != field.default_value())
}
