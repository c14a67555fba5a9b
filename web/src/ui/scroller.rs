//! A part that scrolls, which a keyboard must be able to reach.

use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct ScrollerProps {
    /// For screen readers.
    pub name: AttrValue,
    #[prop_or_default]
    pub class: Classes,
    pub children: Html,
}

#[function_component]
pub fn Scroller(ScrollerProps { name, class, children }: &ScrollerProps) -> Html {
    let class = classes!("scroller", class.clone());
    html! {
        <div {class} role="group" aria-label={name} tabindex="0">
            { children.clone() }
        </div>
    }
}
