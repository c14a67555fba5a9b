use crate::model::PageState;
use crate::panels::dialogs;
use crate::ui::{App, Dispatch};
use std::rc::Rc;
use yew::prelude::*;

pub fn dialog(state: &Rc<PageState>, send: &Dispatch) -> Html {
    let app = App::from_parts(state, send);
    dialogs::dialog(&app)
}
