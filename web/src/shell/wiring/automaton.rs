use crate::model::PageState;
use crate::panels::automaton;
use crate::ui::{App, Dispatch};
use std::rc::Rc;
use yew::prelude::*;

pub fn panel(state: &Rc<PageState>, send: &Dispatch) -> Html {
    let app = App::from_parts(state, send);
    automaton::panel(
        &app,
        super::word::options(state, send),
        if state.derived.automaton().is_none() {
            super::checks::obstacles(state, send)
        } else {
            Html::default()
        },
    )
}
