//! A canvas on which any drawing can be edited, and what it is in the middle of.
//!
//! A place called `screen` is in pixels from the canvas's middle, and one called `point` is in the
//! drawing's own units.

mod camera;
mod commands;
mod drag;
mod focus;
mod hit;
mod keyboard;
mod overlay;
mod pointer;
#[cfg(test)]
mod tests;
mod typing;
mod view;

use std::rc::Rc;

use camera::Camera;
use commands::Command;
use drag::Drag;
use foata_core::{Draft, State};
use foata_formats::Point;
use foata_scene::geometry::{RoutedDrawing, Vector};
use focus::Focus;
use gloo::events::EventListener;
use pointer::Pointers;
use typing::{Ending, Field};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::highlight::Highlight;
use crate::model::{Clipping, Drawing, DrawingEdit, Selection, Shared};
use crate::ui::{self, SizeWatch};

const UNMEASURED_SIZE: Vector = Vector(380.0, 300.0);

const EVENTS: [&str; 9] = [
    "pointerdown",
    "pointermove",
    "pointerup",
    "pointercancel",
    "wheel",
    "contextmenu",
    "touchend",
    "keydown",
    "focusin",
];
/// Otherwise the browser's own menu would open, or its late click would take the focus.
const PREVENTED_EVENTS: [&str; 4] = ["pointerdown", "wheel", "contextmenu", "touchend"];

#[derive(Clone, PartialEq, Properties)]
pub struct CanvasProps {
    /// It must be laid out.
    pub drawing: Shared<Drawing>,
    pub selection: Selection,
    pub highlight: Shared<Highlight>,
    /// What Paste would add.
    pub clipboard: Option<Clipping>,
    /// Changes whenever the states' numbers come to stand for other states.
    pub numbering: u32,
    pub framing: Framing,
    pub onedit: Callback<DrawingEdit>,
    pub onselect: Callback<Selection>,
    /// Asks for the selection to be copied.
    pub oncopy: Callback<()>,
}

/// The canvas fits the drawing afresh whenever this changes.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Framing {
    /// Grows whenever the drawing is replaced.
    pub layouts: u32,
    pub is_maximised: bool,
}

pub enum Message {
    Event(Event),
    Resized,
    LongPress,
    Run(Command),
    Typed { text: String, ending: Ending },
}

pub struct Canvas {
    props: CanvasProps,
    /// Holds the surface, the field and the menu.
    root: NodeRef,
    surface: NodeRef,
    input: NodeRef,
    /// The drawing's shapes.
    settled: Rc<RoutedDrawing>,
    /// The same, as the drag under way would leave them.
    routed: Rc<RoutedDrawing>,
    size: Vector,
    camera: Camera,
    /// Whether the camera should follow the drawing, as it does until the user works on it.
    is_fitted: bool,
    pointers: Pointers,
    drag: Option<Drag>,
    field: Option<Field>,
    /// Why the text in the field was refused.
    complaint: Option<String>,
    /// The state that an arrow is being drawn from without dragging.
    connecting: Option<State>,
    /// Where on the screen the context menu is open.
    menu: Option<Vector>,
    /// What to give the keyboard's focus to after the next render.
    focus: Option<Focus>,
    _listeners: Vec<EventListener>,
    _watch: Option<SizeWatch>,
}

impl Component for Canvas {
    type Message = Message;
    type Properties = CanvasProps;

    fn create(context: &Context<Self>) -> Self {
        let props = context.props();
        let settled = Rc::new(props.drawing.routed());
        Self {
            props: props.clone(),
            root: NodeRef::default(),
            surface: NodeRef::default(),
            input: NodeRef::default(),
            routed: settled.clone(),
            settled,
            size: UNMEASURED_SIZE,
            camera: Camera { centre: Vector::default(), scale: 1.0 },
            is_fitted: true,
            pointers: Pointers::default(),
            drag: None,
            field: None,
            complaint: None,
            connecting: None,
            menu: None,
            focus: None,
            _listeners: Vec::new(),
            _watch: None,
        }
    }

    fn changed(&mut self, context: &Context<Self>, old: &CanvasProps) -> bool {
        self.props = context.props().clone();
        // States are known by number, so nothing half done may outlive a change of numbering.
        if self.props.numbering != old.numbering {
            self.field = None;
            self.connecting = None;
            self.menu = None;
            self.drag = None;
            self.pointers.forget_presses();
        }
        if self.props.drawing != old.drawing {
            self.settled = Rc::new(self.props.drawing.routed());
            self.show_settled();
        }
        let has_grown = self.draft().states.len() > old.drawing.draft.states.len();
        let newest = self.routed.nodes.last();
        let is_newest_hidden = newest.is_some_and(|node| self.is_out_of_sight(node.centre));
        if self.props.framing != old.framing || (has_grown && is_newest_hidden) {
            self.fit();
        }
        true
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        match message {
            Message::Event(event) => return self.handle(context, &event),
            Message::Resized => self.measure(),
            Message::LongPress => self.long_pressed(),
            Message::Run(command) => self.run(command),
            Message::Typed { text, ending } => self.finish_typing(text, ending),
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        self.render(context.link())
    }

    fn rendered(&mut self, context: &Context<Self>, is_first: bool) {
        if is_first && let Some(surface) = self.surface.cast::<Element>() {
            let link = context.link();
            let onevent = link.callback(Message::Event);
            self._listeners = ui::listen(&surface, &EVENTS, &PREVENTED_EVENTS, onevent);
            self._watch = SizeWatch::new(&surface, link.callback(|()| Message::Resized));
            link.send_message(Message::Resized);
        }
        // The field for an arrow to a new state appears only once that state has arrived.
        let awaits_field = self.field.is_some() && self.input.get().is_none();
        if !awaits_field && let Some(focus) = self.focus.take() {
            focus.give_within(&self.root);
        }
    }
}

impl Canvas {
    /// Returns whether to redraw.
    fn handle(&mut self, context: &Context<Self>, event: &Event) -> bool {
        match event.type_().as_str() {
            "keydown" => return self.key_pressed(event.unchecked_ref()),
            "focusin" => return self.follow_focus(event),
            "pointermove" => return self.moved(event.unchecked_ref()),
            "pointerdown" => self.pressed(context.link(), event.unchecked_ref()),
            "pointerup" => self.released(event.unchecked_ref()),
            "pointercancel" => self.abandon_drag(),
            "wheel" => self.wheeled(event.unchecked_ref()),
            _ => {}
        }
        true
    }

    fn draft(&self) -> &Draft {
        &self.props.drawing.draft
    }

    fn edit(&self, edit: DrawingEdit) {
        self.props.onedit.emit(edit);
    }

    fn select(&self, selection: Selection) {
        self.props.onselect.emit(selection);
    }

    fn add_state_at(&self, screen: Vector) {
        let Vector(x, y) = self.camera.to_drawing(screen);
        self.edit(DrawingEdit::AddState(Some(Point::near(x, y))));
    }

    fn open_menu(&mut self, screen: Vector) {
        self.menu = Some(screen);
        self.focus = Some(Focus::Menu);
    }

    /// Shows the drawing as it is, without the effect of any drag.
    fn show_settled(&mut self) {
        self.routed = self.settled.clone();
    }

    fn fit(&mut self) {
        self.camera = Camera::fitting(self.routed.bounds, self.size);
        self.is_fitted = true;
    }

    /// Puts the camera where the user wants it, and leaves it there.
    fn aim(&mut self, camera: Camera) {
        self.camera = camera;
        self.is_fitted = false;
    }

    fn is_out_of_sight(&self, point: Vector) -> bool {
        let screen = self.camera.to_screen(point);
        screen.x().abs() > self.size.x() / 2.0 || screen.y().abs() > self.size.y() / 2.0
    }

    /// Keeps the top left corner still, so that nothing moves when a panel below changes height.
    fn measure(&mut self) {
        let Some(surface) = self.surface.cast::<Element>() else { return };
        let width = surface.client_width().max(1);
        let height = surface.client_height().max(1);
        let size = Vector(width.into(), height.into());
        self.camera = self.camera.panned((self.size - size) * 0.5);
        self.size = size;
        if self.is_fitted {
            self.fit();
        }
    }
}
