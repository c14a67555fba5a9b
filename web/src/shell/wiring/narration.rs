use crate::model::PageState;
use crate::panels::narration;
use crate::ui::{App, Dispatch};
use std::rc::Rc;
use yew::prelude::*;

pub fn panel(state: &Rc<PageState>, send: &Dispatch) -> Html {
    let app = App::from_parts(state, send);
    narration::panel(&app)
}
