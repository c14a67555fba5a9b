//! Large pieces of HTML that seldom change.

use std::rc::Rc;

use yew::prelude::*;

#[derive(Properties)]
pub struct MemoProps {
    pub page: Rc<Html>,
}

impl PartialEq for MemoProps {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.page, &other.page)
    }
}

/// Skips the diffing of a large piece of HTML for as long as it is the same one.
#[function_component]
pub fn Memo(MemoProps { page }: &MemoProps) -> Html {
    Html::clone(page)
}
