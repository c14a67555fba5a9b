//! After a panic nothing in the app can be trusted, so the message is put up with plain DOM calls.

use std::cell::RefCell;
use std::rc::Rc;

use foata_formats::{Project, file};
use wasm_bindgen::JsCast;
use web_sys::HtmlAnchorElement;

thread_local! {
    static LATEST: RefCell<Rc<Project>> = RefCell::default();
}

/// Notes the project to offer if the page panics.
pub fn remember(project: &Rc<Project>) {
    LATEST.set(project.clone());
}

pub fn install() {
    yew::set_custom_panic_hook(Box::new(|panic| {
        show(&panic.to_string());
    }));
}

fn show(message: &str) -> Option<()> {
    let document = gloo::utils::document();
    let body = document.body()?;
    body.set_inner_html(&document.get_element_by_id("crash")?.inner_html());
    body.query_selector("pre").ok()??.set_text_content(Some(message));
    let text =
        LATEST.with(|latest| latest.try_borrow().ok().map(|project| file::write(&project)))?;
    let link: HtmlAnchorElement = body.query_selector("a").ok()??.unchecked_into();
    link.set_href(&super::files::url_of(&text, "application/json").ok()?);
    Some(())
}
