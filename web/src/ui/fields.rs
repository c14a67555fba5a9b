//! Text fields and forms.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;

use super::dom::value_of;
use super::element::Styled;

/// When a field tells of its value.
#[derive(Clone, Copy, PartialEq)]
pub enum Typing {
    EachKeystroke,
    WhenFinished,
}

#[derive(PartialEq, Properties)]
pub struct TextFieldProps {
    /// For screen readers.
    pub name: AttrValue,
    pub value: AttrValue,
    pub placeholder: AttrValue,
    pub typing: Typing,
    pub onvalue: Callback<String>,
}

#[function_component]
pub fn TextField(props: &TextFieldProps) -> Html {
    let TextFieldProps { name, value, placeholder, typing, onvalue } = props;
    match typing {
        Typing::EachKeystroke => {
            let oninput = onvalue.reform(|event: InputEvent| value_of(&event));
            html! { <input aria-label={name} {value} {placeholder} {oninput}/> }.verbatim()
        }
        Typing::WhenFinished => {
            deferred_field(name.clone(), value.to_string(), placeholder.clone(), onvalue.clone())
        }
    }
}

/// A field that tells of its text when the typing is finished, and goes back to `value` unless that
/// makes it change. It is no component, as a table has hundreds.
pub fn deferred_field(
    name: AttrValue,
    value: String,
    placeholder: AttrValue,
    onvalue: Callback<String>,
) -> Html {
    let onchange = Callback::from(move |event: Event| {
        let field: HtmlInputElement = event.target_unchecked_into();
        let typed = field.value();
        field.set_value(&field.default_value());
        onvalue.emit(typed);
    });
    // Yew would set its own `value` at every redraw, and so wipe what is being typed. It sets a
    // property only when that changes.
    html! { <input aria-label={name} {placeholder} {onchange}/> }
        .with_property("defaultValue", value.clone())
        .with_property("value", value)
        .verbatim()
}

#[derive(PartialEq, Properties)]
pub struct EntryProps {
    pub label: AttrValue,
    /// What it holds at first.
    #[prop_or_default]
    pub value: AttrValue,
    #[prop_or_default]
    pub multiline: bool,
    #[prop_or_default]
    pub required: bool,
}

/// A labelled field of a [`Form`].
#[function_component]
pub fn Entry(EntryProps { label, value, multiline, required }: &EntryProps) -> Html {
    let tag = if *multiline { "textarea" } else { "input" };
    let field = html! { <@{tag} key={value.as_str()} required={*required}/> };
    html! {
        <label class="entry">
            <span>{ label }</span>
            { field.with_property("defaultValue", value.to_string()).verbatim() }
        </label>
    }
}

#[derive(PartialEq, Properties)]
pub struct FormProps {
    #[prop_or_default]
    pub class: Classes,
    /// The label of its main button.
    pub submit: AttrValue,
    /// What stands beside that button.
    #[prop_or_default]
    pub beside: Html,
    /// Hears the values of its fields and chosen options, in order.
    pub onsubmit: Callback<Vec<String>>,
    pub children: Html,
}

#[function_component]
pub fn Form(FormProps { class, submit, beside, onsubmit, children }: &FormProps) -> Html {
    let onsubmit = onsubmit.reform(|event: SubmitEvent| {
        event.prevent_default();
        values_in(&event.target_unchecked_into())
    });
    html! {
        <form class={class.clone()} {onsubmit}>
            { children.clone() }
            <div class="actions">
                <button class="button primary">{ submit }</button>
                { beside.clone() }
            </div>
        </form>
    }
}

fn values_in(form: &Element) -> Vec<String> {
    let Ok(fields) = form.query_selector_all("input, textarea, select") else { return Vec::new() };
    let fields = (0..fields.length()).filter_map(|index| fields.item(index));
    fields.map(|field| field.unchecked_into::<HtmlInputElement>().value()).collect()
}
