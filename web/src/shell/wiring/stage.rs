use crate::model::PageState;
use crate::panels::stage;
use crate::ui::{App, Dispatch};
use std::rc::Rc;
use yew::prelude::*;

pub fn panel(state: &Rc<PageState>, send: &Dispatch) -> Html {
    let app = App::from_parts(state, send);
    html! { <stage::Stage {app}/> }
}
