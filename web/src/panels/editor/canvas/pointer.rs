//! Working the canvas with a mouse, a wheel or fingers. There are no tools to choose: where a drag
//! starts decides what it means.

use std::rc::Rc;

use foata_core::State;
use foata_scene::geometry::{Rect, Vector};
use gloo::timers::callback::Timeout;
use web_sys::{Element, HtmlElement, HtmlInputElement};
use yew::html::Scope;
use yew::prelude::*;

use super::drag::Drag;
use super::hit::{self, Hit};
use super::typing::{Ending, Field};
use super::{Canvas, Message};
use crate::browser::best_effort;
use crate::model::{Drawing, DrawingEdit};

/// Milliseconds between the clicks of a double click, and before a press is a long one.
const DOUBLE_CLICK: f64 = 450.0;
const LONG_PRESS: u32 = 550;

const MAIN_BUTTON: i16 = 0;
const MENU_BUTTON: i16 = 2;

/// For a wheel that does not count in pixels.
const PIXELS_PER_LINE: f64 = 20.0;
/// The growth for each pixel of a wheel, and of a pinch on a touchpad, which comes as Ctrl+wheel.
const WHEEL_ZOOM: f64 = 0.0015;
const PINCH_ZOOM: f64 = 0.01;
/// The bounds on the growth from one event.
const LEAST_GROWTH: f64 = -0.2;
const MOST_GROWTH: f64 = 0.25;

#[derive(Clone, Copy, PartialEq)]
enum Device {
    /// Or a pen.
    Mouse,
    Finger,
}

/// How unsteady a device may be, in pixels.
struct Slack {
    /// By which it may miss a shape.
    aim: f64,
    /// By which it may move before a press is a drag.
    press: f64,
    /// Between the clicks of a double click.
    double_click: f64,
}

impl Device {
    fn of(event: &PointerEvent) -> Self {
        if event.pointer_type() == "touch" { Self::Finger } else { Self::Mouse }
    }

    fn slack(self) -> Slack {
        match self {
            Self::Mouse => Slack { aim: 5.0, press: 4.0, double_click: 8.0 },
            Self::Finger => Slack { aim: 12.0, press: 9.0, double_click: 24.0 },
        }
    }
}

/// A pointer that is down. Its places are on the screen.
#[derive(Clone, Copy)]
struct Press {
    pointer: i32,
    device: Device,
    start: Vector,
    last: Vector,
    hit: Hit,
    /// A finger, the right or the middle button, or the Alt key pans; otherwise a box is drawn.
    pans: bool,
}

struct Click {
    time: f64,
    screen: Vector,
}

/// What the pointers are doing, and have just done.
#[derive(Default)]
pub struct Pointers {
    presses: Vec<Press>,
    /// It may turn out to be the first of two.
    last_click: Option<Click>,
    long_press: Option<Timeout>,
}

impl Pointers {
    pub fn forget_presses(&mut self) {
        self.presses.clear();
    }

    fn index_of(&self, event: &PointerEvent) -> Option<usize> {
        self.presses.iter().position(|press| press.pointer == event.pointer_id())
    }
}

impl Canvas {
    pub(super) fn pressed(&mut self, link: &Scope<Self>, event: &PointerEvent) {
        let screen = self.screen_of(event);
        let device = Device::of(event);
        if let Some(input) = self.input.cast::<HtmlInputElement>() {
            self.finish_typing(input.value(), Ending::Leave);
        }
        if let Some(surface) = self.surface.cast::<HtmlElement>() {
            best_effort(surface.set_pointer_capture(event.pointer_id()));
            best_effort(surface.focus());
        }
        self.menu = None;
        self.is_fitted = false;

        let is_finger = device == Device::Finger;
        let pans = is_finger || event.button() != MAIN_BUTTON || event.alt_key();
        let hit = if pans && !is_finger { Hit::Nothing } else { self.hit(screen, device) };
        let presses = &mut self.pointers.presses;
        // Only a further finger joins those that are down.
        if is_finger && !event.is_primary() {
            presses.retain(|press| press.device == Device::Finger);
        } else {
            presses.clear();
        }
        let pointer = event.pointer_id();
        presses.push(Press { pointer, device, start: screen, last: screen, hit, pans });
        if presses.len() > 1 {
            self.start_pinch();
        }

        self.pointers.long_press = None;
        if is_finger && self.drag.is_none() {
            let link = link.clone();
            let timer = Timeout::new(LONG_PRESS, move || link.send_message(Message::LongPress));
            self.pointers.long_press = Some(timer);
        }
    }

    /// Gives up whatever the first finger was doing.
    fn start_pinch(&mut self) {
        for press in &mut self.pointers.presses {
            press.hit = Hit::Nothing;
            press.pans = true;
        }
        self.drag = Some(Drag::Pan);
        self.show_settled();
    }

    pub(super) fn long_pressed(&mut self) {
        let [press] = &mut self.pointers.presses[..] else { return };
        // Holding on empty canvas and then dragging draws a box.
        press.pans = false;
        let Press { hit, start, .. } = *press;
        self.open_menu_on(hit, start);
    }

    /// Returns whether it is part of a drag.
    pub(super) fn moved(&mut self, event: &PointerEvent) -> bool {
        let Some(index) = self.pointers.index_of(event) else { return false };
        let press = self.pointers.presses[index];
        let screen = self.screen_of(event);
        if self.drag.is_none() && (screen - press.start).length() < press.device.slack().press {
            return false;
        }
        self.pointers.presses[index].last = screen;
        self.pointers.long_press = None;
        self.pointers.last_click = None;
        self.menu = None;

        let drag = self.drag_of(&press, screen);
        if drag == Drag::Pan {
            self.pan(&press, screen);
        }
        if let Some(Drawing { draft, positions, bends, .. }) = drag.preview(&self.props.drawing) {
            self.routed = Rc::new(self.settled.dragged(&draft, &positions, &bends));
        }
        self.drag = Some(drag);
        true
    }

    /// What it means that `press` has come to `screen`.
    fn drag_of(&self, press: &Press, screen: Vector) -> Drag {
        let start = self.camera.to_drawing(press.start);
        let point = self.camera.to_drawing(screen);
        let positions = &self.props.drawing.positions;
        match press.hit {
            Hit::State(grabbed) => {
                let selected = &self.props.selection.states;
                let states = if selected.contains(&grabbed) { &selected[..] } else { &[grabbed] };
                Drag::moving(positions, states, grabbed, point - start, self.camera.scale)
            }
            Hit::Rim(from) => Drag::Connect { from, point },
            Hit::Arrow { from, to } => Drag::bending(positions, from, to, point),
            Hit::Nothing if press.pans => Drag::Pan,
            Hit::Nothing => Drag::Enclose(Rect::spanning(start, point)),
        }
    }

    /// With a second finger down, it zooms too.
    fn pan(&mut self, press: &Press, screen: Vector) {
        let other = self.pointers.presses.iter().find(|other| other.pointer != press.pointer);
        self.camera = match other {
            Some(other) => self.camera.pinched(press.last, screen, other.last),
            None => self.camera.panned(screen - press.last),
        };
    }

    pub(super) fn released(&mut self, event: &PointerEvent) {
        let Some(index) = self.pointers.index_of(event) else { return };
        let press = self.pointers.presses.remove(index);
        self.pointers.long_press = None;
        if !self.pointers.presses.is_empty() {
            return;
        }
        let screen = self.screen_of(event);
        if let Some(drag) = self.drag.take() {
            self.finish_drag(drag, screen);
        } else if event.button() == MENU_BUTTON {
            self.open_menu_on(self.hit(screen, Device::Mouse), screen);
        } else if event.button() == MAIN_BUTTON && self.menu.is_none() {
            self.clicked(&press, event);
        }
    }

    fn finish_drag(&mut self, drag: Drag, screen: Vector) {
        match drag {
            Drag::Move { moves, .. } => self.edit(DrawingEdit::Move(moves)),
            Drag::Bend { from, to, bend } => {
                self.edit(DrawingEdit::Bend { from, to, bend: Some(bend) });
            }
            Drag::Connect { from, .. } => self.connect(from, screen),
            Drag::Enclose(area) => self.select(hit::enclosed(&self.routed, area)),
            Drag::Pan => {}
        }
    }

    pub(super) fn abandon_drag(&mut self) {
        self.pointers.forget_presses();
        self.pointers.long_press = None;
        self.drag = None;
        self.show_settled();
    }

    fn clicked(&mut self, press: &Press, event: &PointerEvent) {
        let click = Click { time: event.time_stamp(), screen: press.start };
        let is_double = self.pointers.last_click.take().is_some_and(|last| {
            click.time - last.time < DOUBLE_CLICK
                && (last.screen - click.screen).length() < press.device.slack().double_click
        });
        if let Some(from) = self.connecting.take() {
            self.connect(from, click.screen);
        } else if is_double {
            self.double_clicked(press.hit, click.screen);
        } else {
            self.pointers.last_click = Some(click);
            if event.shift_key() || event.ctrl_key() || event.meta_key() {
                self.select(press.hit.toggled_in(&self.props.selection));
            } else {
                self.select(press.hit.selection());
            }
        }
    }

    fn double_clicked(&mut self, hit: Hit, screen: Vector) {
        match hit {
            Hit::State(state) | Hit::Rim(state) => self.start_typing(Field::Name(state)),
            Hit::Arrow { from, to } => self.start_typing(Field::Label { from, to }),
            Hit::Nothing => self.add_state_at(screen),
        }
    }

    /// Starts the label of an arrow to the state at `screen`, which is made if there is none.
    fn connect(&mut self, from: State, screen: Vector) {
        let to = match self.hit(screen, Device::Mouse).state() {
            Some(state) => state,
            None => {
                self.add_state_at(screen);
                State::new(self.routed.nodes.len())
            }
        };
        self.start_typing(Field::NewArrow { from, to });
    }

    /// On one of the selected states, the menu is for them all.
    fn open_menu_on(&mut self, hit: Hit, screen: Vector) {
        let selected = &self.props.selection.states;
        if !hit.state().is_some_and(|state| selected.contains(&state)) {
            self.select(hit.selection());
        }
        self.open_menu(screen);
    }

    /// A wheel zooms. With Shift, or with any sideways motion, it pans.
    pub(super) fn wheeled(&mut self, event: &WheelEvent) {
        let is_in_pixels = event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL;
        let unit = if is_in_pixels { 1.0 } else { PIXELS_PER_LINE };
        let pixels = Vector(event.delta_x(), event.delta_y()) * -unit;
        let is_pinch = event.ctrl_key();
        if is_pinch || (pixels.x() == 0.0 && !event.shift_key()) {
            let rate = if is_pinch { PINCH_ZOOM } else { WHEEL_ZOOM };
            let growth = (pixels.y() * rate).clamp(LEAST_GROWTH, MOST_GROWTH);
            self.aim(self.camera.zoomed(1.0 + growth, self.screen_of(event)));
        } else {
            self.aim(self.camera.panned(pixels));
        }
    }

    fn screen_of(&self, event: &MouseEvent) -> Vector {
        let Some(surface) = self.surface.cast::<Element>() else { return Vector::default() };
        let frame = surface.get_bounding_client_rect();
        let in_window = Vector(event.client_x().into(), event.client_y().into());
        // A presentation is laid out small, and then enlarged.
        let shrinking = self.size.x() / frame.width().max(1.0);
        (in_window - Vector(frame.x(), frame.y())) * shrinking - self.size * 0.5
    }

    fn hit(&self, screen: Vector, device: Device) -> Hit {
        let slack = device.slack().aim / self.camera.scale;
        Hit::at(&self.routed, self.camera.to_drawing(screen), slack)
    }
}
