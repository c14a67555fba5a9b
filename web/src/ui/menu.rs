//! Menus.

use yew::prelude::*;

use super::button::Button;
use super::dispatch::Dispatch;
use super::element::Styled;
use crate::model::{Action, Menu};

#[derive(PartialEq, Properties)]
pub struct MenuButtonProps {
    pub menu: Menu,
    pub is_open: bool,
    /// Its click and whether it is pressed are set here.
    pub opener: Button,
    pub items: Vec<Button>,
    pub send: Dispatch,
}

/// A button, and the menu that opens at it.
#[function_component]
pub fn MenuButton(props: &MenuButtonProps) -> Html {
    let MenuButtonProps { menu, is_open, opener, items, send } = props;
    let toggle = Action::Menu(if *is_open { None } else { Some(*menu) });
    html! {
        <div class="menu-anchor">
            { opener.clone().onclick(send.on(toggle)).pressed(*is_open).html() }
            if *is_open {
                <OpenMenu items={items.clone()} onclose={send.on(Action::Menu(None))}/>
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct OpenMenuProps {
    pub items: Vec<Button>,
    pub onclose: Callback<MouseEvent>,
    /// A style that places it, if it is not at a button.
    #[prop_or_default]
    pub place: String,
}

#[function_component]
pub fn OpenMenu(OpenMenuProps { items, onclose, place }: &OpenMenuProps) -> Html {
    let items = items.iter().map(|item| item.clone().class("item").html());
    let list = html! { <div class="menu">{ for items }</div> };
    html! {
        <>
            <div class="backdrop" onclick={onclose}/>
            { list.styled(place.clone()) }
        </>
    }
}
