//! What every panel is built from.

mod gradually;
mod paging;

use std::ops::Deref;
use std::rc::Rc;

use gloo::events::EventListener;
pub use gradually::Gradually;
pub use paging::{Paging, use_paging};
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{Element, HtmlInputElement, ResizeObserver};
use yew::prelude::*;

use crate::model::{Action, Dialog, Lane, Menu, PageState};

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

/// A button. One builder makes them all, which keeps them alike and the program small.
pub struct Button {
    content: Html,
    class: &'static str,
    name: Option<AttrValue>,
    pressed: Option<bool>,
    disabled: bool,
    onclick: Callback<MouseEvent>,
}

impl Button {
    pub fn new(label: &str, onclick: Callback<MouseEvent>) -> Self {
        Self {
            content: text(label),
            class: "button",
            name: None,
            pressed: None,
            disabled: false,
            onclick,
        }
    }

    pub fn class(self, class: &'static str) -> Self {
        Self { class, ..self }
    }

    /// The name for screen readers and the tooltip.
    pub fn name(self, name: &str) -> Self {
        Self { name: Some(name.to_owned().into()), ..self }
    }

    pub fn content(self, content: Html) -> Self {
        Self { content, ..self }
    }

    pub fn pressed(self, pressed: bool) -> Self {
        Self { pressed: Some(pressed), ..self }
    }

    pub fn enabled(self, enabled: bool) -> Self {
        Self { disabled: !enabled, ..self }
    }

    /// Shows an icon in place of the label, which becomes the name.
    pub fn icon(self, path: &'static str) -> Self {
        let name = if let Html::VText(label) = &self.content {
            Some(label.text.clone())
        } else {
            self.name
        };
        Self { content: icon(path), class: "icon", name, ..self }
    }

    pub fn html(self) -> Html {
        let Self { content, class, name, pressed, disabled, onclick } = self;
        let pressed = pressed.map(|pressed| if pressed { "true" } else { "false" });
        html! {
            <button type="button" {class} aria-label={name.clone()} title={name} aria-pressed={pressed} {disabled} {onclick}>
                { content }
            </button>
        }
    }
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

/// What `html!` cannot say of an element.
pub trait Styled: Sized {
    fn with_property(self, name: &'static str, value: String) -> Self;

    /// A strict Content-Security-Policy refuses a style attribute, but not the property.
    fn styled(self, style: String) -> Self {
        self.with_property("style", style)
    }

    /// A field for names and words, which a phone must not correct or capitalise.
    fn verbatim(self) -> Self;
}

impl Styled for Html {
    fn with_property(mut self, name: &'static str, value: String) -> Self {
        if let Html::VTag(tag) = &mut self {
            // The native tests render too, and have no JavaScript values.
            if cfg!(target_arch = "wasm32") {
                Rc::make_mut(tag).add_property(name, value);
            } else {
                Rc::make_mut(tag).add_attribute(name, value);
            }
        }
        self
    }

    fn verbatim(mut self) -> Self {
        if let Html::VTag(tag) = &mut self {
            let tag = Rc::make_mut(tag);
            for name in ["autocomplete", "autocorrect", "autocapitalize"] {
                tag.add_attribute(name, "off");
            }
            tag.add_attribute("spellcheck", "false");
        }
        self
    }
}

/// Text of more bytes than anyone reads is cut short, as laying it out would take seconds.
pub fn text(text: &str) -> Html {
    const LONGEST: usize = 20_000;
    if text.len() <= LONGEST {
        return Html::from(text.to_owned());
    }
    Html::from(format!("{}…", &text[..text.floor_char_boundary(LONGEST)]))
}

/// Yew pairs old and new children from the end, so adding a last one would rebuild all the others
/// and lose their focus. Keys make it pair them from the start.
pub fn in_order(children: Vec<Html>) -> Html {
    if children.len() < 2 {
        return children.into_iter().collect();
    }
    let keyed =
        children.into_iter().enumerate().map(|(key, child)| html! { <key={key}>{ child }</> });
    keyed.collect()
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

/// Every kind of field has a `value`, and the binding only reads that property.
pub fn value_of(event: &Event) -> String {
    event.target_unchecked_into::<HtmlInputElement>().value()
}

/// The class that gives an element the colour of the process, or rule, with this index.
pub fn hue(index: usize) -> &'static str {
    ["hue0", "hue1", "hue2", "hue3", "hue4", "hue5"][index % 6]
}

/// A process's name in its colour.
pub fn process_name(app: &App, process: foata_core::Process) -> Html {
    element("b", hue(process.index()), vec![text(&app.names().process(process))])
}

pub fn icon(path: &'static str) -> Html {
    html! { <svg class="glyph" viewBox="0 0 20 20" aria-hidden="true"><path d={path}/></svg> }
}

pub mod icons {
    pub const START: &str = "M5 4v12M15 4.5v11L7.5 10z";
    pub const END: &str = "M15 4v12M5 4.5v11l7.5-5.5z";
    pub const BACK: &str = "M12.5 4.5 7 10l5.5 5.5";
    pub const FORWARD: &str = "M7.5 4.5 13 10l-5.5 5.5";
    pub const BACK_TWICE: &str = "M9.5 5l-5 5 5 5M15.5 5l-5 5 5 5";
    pub const FORWARD_TWICE: &str = "M10.5 5l5 5-5 5M4.5 5l5 5-5 5";
    pub const PLAY: &str = "M6 4v12l10-6z";
    pub const PAUSE: &str = "M7 4v12M13 4v12";
    pub const UNDO: &str = "M7 4 3.5 7.5 7 11M4 7.5h8a4 4 0 0 1 0 8H8";
    pub const REDO: &str = "M13 4l3.5 3.5L13 11M16 7.5H8a4 4 0 0 0 0 8h4";
    pub const GROW: &str = "M12 4h4v4M16 4l-5 5M8 16H4v-4M4 16l5-5";
    pub const SHRINK: &str = "M15 9h-4V5M11 9l5-5M5 11h4v4M9 11l-5 5";
    pub const FIT: &str = "M4 7V4h3M13 4h3v3M16 13v3h-3M7 16H4v-3";
    pub const PLUS: &str = "M10 5v10M5 10h10";
    pub const MINUS: &str = "M5 10h10";
    pub const MORE: &str = "M4 10h1M9.5 10h1M15 10h1";
    pub const CLOSE: &str = "M5 5l10 10M15 5 5 15";
    pub const DOWN: &str = "M6 8l4 4 4-4";
    pub const ERASE: &str = "M7 5h10v10H7l-4.5-5zM10 8l4 4M14 8l-4 4";
    pub const TICK: &str = "M4.5 10.5l3.5 3.5 7.5-8";
    pub const WARN: &str = "M10 4.5v7M10 15v.5";
    pub const THEME: &str = "M16 11.5A6.5 6.5 0 1 1 8.5 4a5.2 5.2 0 0 0 7.5 7.5z";
}

/// Calls back whenever an element's size changes, until it is dropped.
pub struct SizeWatch(ResizeObserver, #[expect(dead_code, reason = "kept alive")] Closure<dyn Fn()>);

impl SizeWatch {
    pub fn new(element: &Element, resized: Callback<()>) -> Option<Self> {
        let closure = Closure::<dyn Fn()>::new(move || resized.emit(()));
        let observer = ResizeObserver::new(closure.as_ref().unchecked_ref()).ok()?;
        observer.observe(element);
        Some(Self(observer, closure))
    }
}

impl Drop for SizeWatch {
    fn drop(&mut self) {
        self.0.disconnect();
    }
}

/// Sends on the events with these `names`, whose defaults can be prevented, as those of Yew's own
/// wheel and touch listeners cannot. A busy Yew handles a message too late for that, so the
/// `prevented` ones are dealt with here.
pub fn listen(
    target: &web_sys::EventTarget,
    names: &[&'static str],
    prevented: &[&str],
    send: Callback<Event>,
) -> Vec<EventListener> {
    let listener = |&name: &&'static str| {
        let (send, prevents) = (send.clone(), prevented.contains(&name));
        EventListener::new_with_options(
            target,
            name,
            gloo::events::EventListenerOptions::enable_prevent_default(),
            move |event| {
                if prevents && event.cancelable() {
                    event.prevent_default();
                }
                send.emit(event.clone());
            },
        )
    };
    names.iter().map(listener).collect()
}

/// Moves the keyboard's focus to the first element that matches, and selects it if it is a field.
pub fn focus(selector: &str) {
    if let Ok(Some(element)) = gloo::utils::document().query_selector(selector) {
        element.dyn_ref::<HtmlInputElement>().into_iter().for_each(HtmlInputElement::select);
        crate::browser::best_effort(element.unchecked_into::<web_sys::HtmlElement>().focus());
    }
}
