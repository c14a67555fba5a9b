//! A drop-down list whose options each stand for an action.

use yew::prelude::*;

use super::dispatch::Dispatch;
use super::dom::value_of;
use crate::model::Action;

#[derive(Clone, PartialEq)]
pub struct Choice {
    pub label: String,
    pub is_selected: bool,
    pub action: Action,
}

#[derive(PartialEq, Properties)]
pub struct SelectProps {
    /// For screen readers.
    pub name: AttrValue,
    pub choices: Vec<Choice>,
    pub send: Dispatch,
}

#[function_component]
pub fn Select(SelectProps { name, choices, send }: &SelectProps) -> Html {
    // The browser moves the selection itself, so a new key is what puts it back in step.
    let selected = choices.iter().position(|choice| choice.is_selected).unwrap_or(0);
    let options = choices.iter().enumerate().map(|(index, choice)| {
        html! {
            <option
                key={format!("{selected} {index}")}
                value={index.to_string()}
                selected={choice.is_selected}
            >
                { &choice.label }
            </option>
        }
    });
    let actions: Vec<Action> = choices.iter().map(|choice| choice.action.clone()).collect();
    let send = send.clone();
    let onchange = Callback::from(move |event: Event| {
        if let Ok(index) = value_of(&event).parse::<usize>()
            && let Some(action) = actions.get(index)
        {
            send.emit(action.clone());
        }
    });
    html! { <select aria-label={name} {onchange}>{ options.collect::<Html>() }</select> }
}
