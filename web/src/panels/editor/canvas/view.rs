//! The canvas's HTML.

use foata_core::State;
use foata_scene::geometry::{Arrow, Tenths, Vector};
use foata_scene::notation::Names;
use web_sys::Element;
use yew::html::Scope;
use yew::prelude::*;

use super::commands::{self, Command};
use super::typing::{Ending, Field};
use super::{Canvas, Message};
use crate::browser::keys;
use crate::panels::editor::highlight::Light;
use crate::panels::editor::legend::legend;
use crate::panels::editor::walker::walker;
use crate::ui::graph::{self, Handle, Item, Look};
use crate::ui::{Button, OpenMenu, Styled, icons, in_order, text, value_of};

const INSTRUCTIONS: &str = "Drawing. N adds a state, Tab moves through states and arrows, \
                            C connects, M opens the menu.";
/// The selection's buttons under the canvas are the first so many of its menu.
const FOOT_BUTTONS: usize = 5;
/// The room that each needs, in pixels.
const MENU_SIZE: Vector = Vector(170.0, 250.0);
const FIELD_SIZE: Vector = Vector(116.0, 34.0);

impl Canvas {
    pub(super) fn render(&self, link: &Scope<Self>) -> Html {
        let visible = self.camera.visible(self.size);
        let view_box = format!("{} {}", visible.min, visible.size());
        let marked = self.marked_state();
        let zoom_in = self.button(link, "Zoom in", Command::ZoomIn);
        let zoom_out = self.button(link, "Zoom out", Command::ZoomOut);
        let fit = self.button(link, "Fit the drawing", Command::Fit);
        html! {
            <>
                <div ref={&self.root} class="canvas" onkeydown={link.batch_callback(escape_popup)}>
                    <svg
                        ref={&self.surface}
                        class="graph"
                        tabindex="0"
                        role="application"
                        viewBox={view_box}
                        aria-label={INSTRUCTIONS}
                    >
                        { graph::items(&self.routed, &|item| self.look(item, marked)) }
                        { walker(&self.props.highlight, &self.routed) }
                        { self.overlay(marked, visible) }
                    </svg>
                    <div class="zoom">
                        { zoom_in.icon(icons::PLUS).html() }
                        { zoom_out.icon(icons::MINUS).html() }
                        { fit.icon(icons::FIT).html() }
                    </div>
                    { self.open_field(link).unwrap_or_default() }
                    if let Some(screen) = self.menu {
                        <OpenMenu
                            items={self.offers(link)}
                            onclose={link.callback(|_| Message::Run(Command::Cancel))}
                            place={self.placement(screen, MENU_SIZE)}
                        />
                    }
                </div>
                <div class="canvas-foot">{ in_order(self.foot(link)) }</div>
            </>
        }
    }

    fn look(&self, item: Item, marked: Option<State>) -> Look {
        let selection = &self.props.selection;
        let (is_selected, handle) = match item {
            Item::State(index) => {
                let state = State::new(index);
                let is_selected = selection.states.contains(&state) || marked == Some(state);
                (is_selected, self.state_handle(state))
            }
            Item::Arrow(index) => {
                let arrow = &self.routed.arrows[index];
                (selection.arrows.contains(&(arrow.from, arrow.to)), self.arrow_handle(arrow))
            }
        };
        let light = self.props.highlight.item(&self.routed, item);
        Look {
            class: classes!(light.map(Light::class), is_selected.then_some("selected")),
            handle: Some(handle),
            tints: Vec::new(),
        }
    }

    fn state_handle(&self, state: State) -> Handle {
        let draft = self.draft();
        let name = draft.state_name(state);
        let initial = if draft.initial == Some(state) { ", initial" } else { "" };
        let accepting = if draft.states[state.index()].accepting { ", accepting" } else { "" };
        let spoken = format!("State {name}{initial}{accepting}");
        Handle { name: name.to_owned().into(), spoken: spoken.into() }
    }

    fn arrow_handle(&self, arrow: &Arrow) -> Handle {
        let from = self.draft().state_name(arrow.from);
        let to = self.draft().state_name(arrow.to);
        let spoken = format!("Arrow {} from {from} to {to}", arrow.label);
        Handle { name: arrow.label.clone().into(), spoken: spoken.into() }
    }

    fn button(&self, link: &Scope<Self>, label: &str, command: Command) -> Button {
        let button = Button::new(label, link.callback(move |_| Message::Run(command)));
        match command {
            Command::Paste => button.enabled(self.props.clipboard.is_some()),
            Command::Initial => button.pressed(self.draft().initial == self.selected_state()),
            Command::Accepting => button.pressed(self.is_selection_accepting()),
            _ => button,
        }
    }

    fn offers(&self, link: &Scope<Self>) -> Vec<Button> {
        let offers = commands::offers(&self.props.selection);
        offers.iter().map(|&(label, command)| self.button(link, label, command)).collect()
    }

    /// The run's legend, a hint, or the selection's buttons.
    fn foot(&self, link: &Scope<Self>) -> Vec<Html> {
        if let Some(from) = self.connecting {
            let from = Names::pretty(self.draft()).state(from);
            let hint = format!("Choose where the arrow from {from} goes");
            let cancel = self.button(link, "Cancel", Command::Cancel);
            vec![html! { <p>{ text(&hint) }</p> }, cancel.class("plain").html()]
        } else if self.props.selection.is_empty() && !self.props.highlight.legend.is_empty() {
            vec![legend(&self.props.highlight)]
        } else if self.props.selection.is_empty() {
            vec![html! {
                <p>
                    <span class="for-mouse">{ "Double-click" }</span>
                    <span class="for-touch">{ "Double-tap" }</span>
                    { " to add a state; drag its rim to connect" }
                </p>
            }]
        } else {
            let offers = self.offers(link).into_iter().take(FOOT_BUTTONS);
            offers.map(|offer| offer.class("plain").html()).collect()
        }
    }

    /// `None` if nothing is being typed, or if its state has not arrived yet.
    fn open_field(&self, link: &Scope<Self>) -> Option<Html> {
        let field = self.field?;
        let (name, placeholder, middle) = match field {
            Field::Name(state) => ("State name", "", self.routed.nodes.get(state.index())?.centre),
            Field::Label { .. } | Field::NewArrow { .. } => {
                ("Arrow label", "a, b", self.typed_route()?.at(0.5))
            }
        };
        let onkeydown = link.batch_callback(enter_text);
        let onblur = link.callback(|event: FocusEvent| typed(&event, Ending::Leave));
        let input = html! {
            <input
                ref={&self.input}
                aria-label={name}
                {placeholder}
                {onkeydown}
                {onblur}
                enterkeyhint="done"
            />
        };
        let input = input.with_property("defaultValue", field.text(self.draft())).verbatim();
        let popup = html! {
            <div class="in-place">
                { input }
                if let Some(complaint) = &self.complaint {
                    <p class="complaint" role="alert">{ complaint }</p>
                }
            </div>
        };
        let corner = self.camera.to_screen(middle) - FIELD_SIZE * 0.5;
        Some(popup.styled(self.placement(corner, FIELD_SIZE)))
    }

    /// The style that puts the corner of something of this `size` at `screen`, but keeps it inside
    /// the canvas.
    fn placement(&self, screen: Vector, size: Vector) -> String {
        let wanted = screen + self.size * 0.5;
        let furthest = self.size - size;
        let left = Tenths(wanted.x().min(furthest.x()).max(0.0));
        let top = Tenths(wanted.y().min(furthest.y()).max(0.0));
        format!("left:{left}px;top:{top}px")
    }
}

/// Escape closes the field or the menu that it is pressed in.
fn escape_popup(event: KeyboardEvent) -> Option<Message> {
    if keys::name(&event)? != "escape" {
        return None;
    }
    let target: Element = event.target_unchecked_into();
    if target.matches("input, .menu *") != Ok(true) {
        return None;
    }
    event.prevent_default();
    Some(Message::Run(Command::Cancel))
}

fn enter_text(event: KeyboardEvent) -> Option<Message> {
    if keys::name(&event)? != "enter" {
        return None;
    }
    Some(typed(&event, Ending::Enter))
}

fn typed(event: &Event, ending: Ending) -> Message {
    Message::Typed { text: value_of(event), ending }
}
