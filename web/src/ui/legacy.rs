#![allow(dead_code)]
use super::{Button, Dispatch, Styled, hue, in_order, text, value_of};
use crate::model::{Action, Dialog, Lane, Menu, PageState};
use std::ops::Deref;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;
/// The state, and the way to change it.
#[derive(Clone)]
pub struct App {
    pub state: Rc<PageState>,
    pub send: Callback<Action>,
}

impl PartialEq for App {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.state, &other.state)
    }
}

impl Deref for App {
    type Target = PageState;

    fn deref(&self) -> &PageState {
        &self.state
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub app: App,
}

impl App {
    pub fn on(&self, action: Action) -> Callback<MouseEvent> {
        let send = self.send.clone();
        Callback::from(move |_| send.emit(action.clone()))
    }

    /// Sends the action that `make` gives for the value of the field that fired the event.
    pub fn on_value(&self, make: impl Fn(String) -> Action + 'static) -> Callback<String> {
        self.send.reform(make)
    }

    pub fn button(&self, label: &str, action: Action) -> Button {
        Button::new(label, self.on(action))
    }

    pub fn link(&self, label: &str, action: Action) -> Html {
        self.button(label, action).class("link").html()
    }

    /// One of several views; exactly one is pressed.
    pub fn switch(&self, label: &str, pressed: bool, action: Action) -> Html {
        self.button(label, action).class("switch").pressed(pressed).html()
    }

    /// A word whose definition is a tap away.
    pub fn term(&self, shown: &str, term: &'static str) -> Html {
        self.button(shown, Action::Dialog(Some(Dialog::Term(term)))).class("term").html()
    }

    pub fn menu(
        &self,
        menu: Menu,
        opener: impl FnOnce(Action) -> Button,
        items: Vec<Button>,
    ) -> Html {
        let open = self.view.menu == Some(menu);
        let list = open.then(|| self::menu(items, self.on(Action::Menu(None)), None));
        div(
            "menu-anchor",
            vec![
                opener(Action::Menu((!open).then_some(menu))).pressed(open).html(),
                list.unwrap_or_default(),
            ],
        )
    }

    /// A drop-down list whose options each stand for an action.
    pub fn select(&self, name: &str, options: Vec<(String, bool, Action)>) -> Html {
        let shown: Vec<(String, bool)> =
            options.iter().map(|option| (option.0.clone(), option.1)).collect();
        // The browser moves the selection itself, so a new key is what puts it back in step.
        let key = shown.iter().position(|option| option.1).unwrap_or(0);
        let option = |(index, (label, selected)): (usize, (String, bool))| {
            html! { <option key={format!("{key} {index}")} value={index.to_string()} {selected}>{ label }</option> }
        };
        let send = self.send.clone();
        let onchange = Callback::from(move |event: Event| {
            if let Some(option) =
                value_of(&event).parse().ok().and_then(|index: usize| options.get(index))
            {
                send.emit(option.2.clone());
            }
        });
        html! { <select aria-label={name.to_owned()} {onchange}>{ shown.into_iter().enumerate().map(option).collect::<Html>() }</select> }
    }

    /// What a running job is doing, and the button that stops it.
    pub fn busy(&self, lane: Lane, doing: &str) -> Html {
        self.working(doing, Action::Cancel(lane))
    }

    /// The same for any work, and the action that stops it.
    pub fn working(&self, doing: &str, stop: Action) -> Html {
        div("busy", vec![span("spinner", ""), span("", doing), self.button("Cancel", stop).html()])
    }
}

/// An open menu, at the button that opened it or at a place given as a style.
pub fn menu(items: Vec<Button>, close: Callback<MouseEvent>, style: Option<String>) -> Html {
    let items = items.into_iter().map(|item| item.class("item").html());
    let list = html! { <div class="menu">{ for items }</div> };
    html! {
        <>
            <div class="backdrop" onclick={close}/>
            { list.styled(style.unwrap_or_default()) }
        </>
    }
}

/// An element with nothing but a class and children, as most are.
pub fn element(tag: &'static str, class: &'static str, children: Vec<Html>) -> Html {
    html! { <@{tag} class={Some(class).filter(|class| !class.is_empty())}>{ in_order(children) }</@> }
}

pub fn div(class: &'static str, children: Vec<Html>) -> Html {
    element("div", class, children)
}

pub fn words(tag: &'static str, class: &'static str, content: &str) -> Html {
    element(tag, class, vec![text(content)])
}

pub fn span(class: &'static str, content: &str) -> Html {
    words("span", class, content)
}

pub fn paragraph(class: &'static str, content: &str) -> Html {
    words("p", class, content)
}

/// A paragraph that screen readers announce at once.
pub fn alert(class: &'static str, content: &str) -> Html {
    html! { <p {class} role="alert">{ content }</p> }
}

/// A panel. Its name is its landmark's.
pub fn card(class: &'static str, name: &'static str, children: Vec<Html>) -> Html {
    html! { <section class={classes!("card", class)} aria-label={name}>{ in_order(children) }</section> }
}

/// A part that scrolls, which a keyboard must be able to reach.
pub fn scroller(class: &'static str, name: &'static str, children: Vec<Html>) -> Html {
    html! { <div class={classes!("scroller", class)} role="group" aria-label={name} tabindex="0">{ in_order(children) }</div> }
}

/// A table whose first row is its header, and whose first column names its rows.
pub fn table(class: &'static str, header: Vec<Html>, rows: Vec<(&'static str, Vec<Html>)>) -> Html {
    let heading =
        |cell: Html| element(if cell == Html::default() { "td" } else { "th" }, "", vec![cell]);
    let row = |(class, cells): (&'static str, Vec<Html>)| {
        let cell = |(column, cell): (usize, Html)| {
            element(if column == 0 { "th" } else { "td" }, "", vec![cell])
        };
        element("tr", class, cells.into_iter().enumerate().map(cell).collect())
    };
    let head =
        element("thead", "", vec![element("tr", "", header.into_iter().map(heading).collect())]);
    element("table", class, vec![head, element("tbody", "", rows.into_iter().map(row).collect())])
}

/// A text field. `commit` hears of each keystroke if `live`, else of each finished change.
pub fn field(
    name: &str,
    value: &str,
    placeholder: &'static str,
    live: bool,
    commit: Callback<String>,
) -> Html {
    let each = commit.clone();
    let oninput =
        live.then(|| Callback::from(move |event: InputEvent| each.emit(value_of(&event))));
    let onchange =
        (!live).then(|| Callback::from(move |event: Event| commit.emit(value_of(&event))));
    let (name, value) = (name.to_owned(), value.to_owned());
    // Only a live field is held to its value, or a redraw would wipe what is being typed.
    let input = if live {
        html! { <input aria-label={name} {value} {placeholder} {oninput}/> }
    } else {
        let input =
            html! { <input key={value.clone()} aria-label={name} {placeholder} {onchange}/> };
        input.with_property("defaultValue", value)
    };
    input.verbatim()
}

/// A labelled field of a [`form`].
pub fn entry(label: &str, value: &str, multiline: bool) -> Html {
    let tag = if multiline { "textarea" } else { "input" };
    let field = html! { <@{tag} key={value}/> };
    html! {
        <label class="entry">
            <span>{ label }</span>
            { field.with_property("defaultValue", value.into()).verbatim() }
        </label>
    }
}

/// A form whose submission gives the values of its fields and chosen options, in order.
pub fn form(
    class: &'static str,
    mut fields: Vec<Html>,
    submit: &str,
    others: Vec<Html>,
    done: Callback<Vec<String>>,
) -> Html {
    let onsubmit = Callback::from(move |event: SubmitEvent| {
        event.prevent_default();
        let Ok(fields) =
            event.target_unchecked_into::<Element>().query_selector_all("input, textarea, select")
        else {
            return;
        };
        let value = |index| Some(fields.item(index)?.unchecked_into::<HtmlInputElement>().value());
        done.emit((0..fields.length()).filter_map(value).collect());
    });
    let submit = html! { <button class="button primary">{ submit }</button> };
    fields.push(div("actions", [submit].into_iter().chain(others).collect()));
    html! { <form {class} {onsubmit}>{ in_order(fields) }</form> }
}

pub fn checkbox(name: String, checked: bool, onclick: Callback<MouseEvent>) -> Html {
    html! { <input type="checkbox" aria-label={name} {checked} {onclick}/> }
}

/// A process's name in its colour.
pub fn process_name(app: &App, process: foata_core::Process) -> Html {
    element("b", hue(process.index()), vec![text(&app.names().process(process))])
}

impl App {
    pub fn from_parts(state: &Rc<PageState>, send: &Dispatch) -> Self {
        Self { state: state.clone(), send: send.reform(|action| action) }
    }
    pub fn dispatch(&self) -> Dispatch {
        Dispatch::new(self.send.clone())
    }
}
pub mod shapes {
    pub use crate::ui::svg::{dot, ellipse, label, line, path, rect, shaft};
    use crate::ui::{Styled, in_order};
    use foata_scene::geometry::{Rect, Tenths};
    use yew::prelude::*;
    pub fn group(class: impl Into<Classes>, children: Vec<Html>) -> Html {
        fn inner(class: Classes, children: Vec<Html>) -> Html {
            html! { <g {class}>{ in_order(children) }</g> }
        }
        inner(class.into(), children)
    }

    /// A picture that scales to its box, but not beyond its natural size by much.
    pub fn svg(class: &'static str, name: &str, bounds: Rect, children: Vec<Html>) -> Html {
        let size = bounds.size();
        let style = format!("--width:{}px;--height:{}px", Tenths(size.0), Tenths(size.1));
        let view_box = format!("{} {size}", bounds.min);
        let picture = html! {
            <svg {class} role="img" aria-label={name.to_owned()} viewBox={view_box}>{ children }</svg>
        };
        picture.styled(style)
    }
}
