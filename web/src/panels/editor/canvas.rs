//! The canvas: pointers, and what they are in the middle of.

use std::rc::Rc;
use std::sync::Arc;

use foata_core::State;
use foata_formats::{Point, Project};
use foata_scene::geometry::{Rect, RoutedDrawing, Vector};
use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, HtmlInputElement};
use yew::prelude::*;

use super::commands::Command;
use super::gesture::{self, Camera, Drag, Hit};
use crate::browser::best_effort;
use crate::model::{Action, DrawingEdit, Selection};
use crate::ui::{self, App, Props, SizeWatch};

/// Milliseconds between the clicks of a double click, and before a press is a long one.
const DOUBLE: f64 = 450.0;
const LONG: u32 = 550;

/// A name or a label being typed in place.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Typing {
    Name(State),
    Label(State, State),
    /// The label of an arrow that has just been drawn, perhaps over another.
    NewArrow(State, State),
}

/// A pointer that is down. Places are in pixels from the canvas's middle.
struct Press {
    pointer: i32,
    start: Vector,
    last: Vector,
    hit: Hit,
    /// A finger, the right or the middle button, or the Alt key pans; otherwise a box is drawn.
    pans: bool,
    touch: bool,
}

pub enum Message {
    Event(Event),
    Resized,
    LongPress,
    Run(Command),
    /// The text typed in place, and whether to stay in the field if it is refused.
    Commit(String, bool),
}

pub struct Canvas {
    pub(super) app: App,
    pub(super) surface: NodeRef,
    pub(super) input: NodeRef,
    pub(super) drawing: Rc<RoutedDrawing>,
    pub(super) size: Vector,
    pub(super) camera: Camera,
    /// Whether the camera should follow the drawing, as it does until the user works on it.
    pub(super) fitted: bool,
    pub(super) drag: Option<Drag>,
    pub(super) typing: Option<Typing>,
    pub(super) complaint: Option<String>,
    /// The state that an arrow is being drawn from without dragging.
    pub(super) connecting: Option<State>,
    /// Where the context menu is open.
    pub(super) menu: Option<Vector>,
    /// What to give the keyboard's focus to after the next render.
    pub(super) focus: Option<String>,
    presses: Vec<Press>,
    last_click: Option<(f64, Vector)>,
    long_press: Option<Timeout>,
    _listeners: Vec<EventListener>,
    _watch: Option<SizeWatch>,
}

impl Component for Canvas {
    type Message = Message;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let app = context.props().app.clone();
        Self {
            drawing: drawing_of(&app.project),
            app,
            surface: NodeRef::default(),
            input: NodeRef::default(),
            size: Vector(380.0, 300.0),
            camera: Camera { centre: Vector::default(), scale: 1.0 },
            fitted: true,
            drag: None,
            typing: None,
            complaint: None,
            connecting: None,
            menu: None,
            focus: None,
            presses: Vec::new(),
            last_click: None,
            long_press: None,
            _listeners: Vec::new(),
            _watch: None,
        }
    }

    fn changed(&mut self, context: &Context<Self>, _: &Props) -> bool {
        let old = std::mem::replace(&mut self.app, context.props().app.clone());
        let (before, now): (&Project, &Project) = (&old.project, &self.app.project);
        let (replaced, grew) =
            (old.layouts != self.app.layouts, now.draft.states.len() > before.draft.states.len());
        // States are known by number, so nothing half done may outlive a change of numbering.
        if old.derived.versions.numbering != self.app.derived.versions.numbering {
            self.typing = None;
            self.connecting = None;
            self.menu = None;
            self.drag = None;
            self.presses.clear();
        }
        if !Arc::ptr_eq(&before.draft, &now.draft)
            || before.positions != now.positions
            || before.bends != now.bends
        {
            self.drawing = drawing_of(now);
        }
        let newest = self.drawing.nodes.last().map(|node| self.camera.to_screen(node.centre));
        let out_of_sight = grew
            && newest
                .is_some_and(|at| at.0.abs() > self.size.0 / 2.0 || at.1.abs() > self.size.1 / 2.0);
        if replaced || out_of_sight || old.view.maximised != self.app.view.maximised {
            self.fit();
        }
        true
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        match message {
            Message::Event(event) => return self.handle(context, &event),
            Message::Resized => self.measure(),
            Message::LongPress => {
                if let [press] = &mut self.presses[..] {
                    // Holding on empty canvas and then dragging draws a box.
                    press.pans = false;
                    let (hit, at) = (press.hit, press.start);
                    self.open_menu(hit, at);
                }
            }
            Message::Run(command) => self.run(command),
            Message::Commit(text, insist) => self.commit(text, insist),
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        self.render(context.link())
    }

    fn rendered(&mut self, context: &Context<Self>, first: bool) {
        if let Some(surface) = self.surface.cast::<Element>().filter(|_| first) {
            let names = [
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
            let link = context.link().callback(Message::Event);
            // Otherwise the browser's own menu would open, or its late click would take the focus.
            self._listeners = ui::listen(
                &surface,
                &names,
                &["pointerdown", "wheel", "contextmenu", "touchend"],
                link,
            );
            self._watch = SizeWatch::new(&surface, context.link().callback(|()| Message::Resized));
            context.link().send_message(Message::Resized);
        }
        // The field for an arrow to a new state appears only once that state has arrived.
        if let Some(selector) =
            self.focus.take_if(|_| self.typing.is_none() || self.input.get().is_some())
        {
            ui::focus(&selector);
        }
    }
}

impl Canvas {
    pub(super) fn send(&self, action: Action) {
        self.app.send.emit(action);
    }

    pub(super) fn fit(&mut self) {
        (self.camera, self.fitted) = (Camera::fitting(self.drawing.bounds, self.size), true);
    }

    /// Keeps the top left corner still, so that nothing moves when a panel below changes height.
    fn measure(&mut self) {
        let Some(surface) = self.surface.cast::<Element>() else { return };
        let size =
            Vector(surface.client_width().max(1).into(), surface.client_height().max(1).into());
        self.camera = self.camera.panned((self.size - size) * 0.5);
        self.size = size;
        if self.fitted {
            self.fit();
        }
    }

    pub(super) fn abandon_drag(&mut self) {
        self.presses.clear();
        (self.drag, self.long_press, self.drawing) = (None, None, drawing_of(&self.app.project));
    }

    fn place(&self, event: &MouseEvent) -> Vector {
        let Some(frame) =
            self.surface.cast::<Element>().map(|surface| surface.get_bounding_client_rect())
        else {
            return Vector::default();
        };
        Vector(f64::from(event.client_x()) - frame.x(), f64::from(event.client_y()) - frame.y())
            - self.size * 0.5
    }

    fn hit(&self, screen: Vector, touch: bool) -> Hit {
        Hit::at(
            &self.drawing,
            self.camera.to_drawing(screen),
            if touch { 12.0 } else { 5.0 } / self.camera.scale,
        )
    }

    /// Returns whether to redraw.
    fn handle(&mut self, context: &Context<Self>, event: &Event) -> bool {
        let kind = event.type_();
        match kind.as_str() {
            "keydown" => return self.key(event.unchecked_ref()),
            "focusin" => return self.follow_focus(event),
            "pointermove" => return self.moved(event.unchecked_ref()),
            "pointerdown" => self.pressed(context, event.unchecked_ref()),
            "pointerup" => self.released(event.unchecked_ref()),
            "pointercancel" => self.abandon_drag(),
            "wheel" => {
                let wheel: &WheelEvent = event.unchecked_ref();
                let delta = Vector(wheel.delta_x(), wheel.delta_y())
                    * if wheel.delta_mode() == 0 { -1.0 } else { -20.0 };
                let zooms = wheel.ctrl_key() || delta.0 == 0.0 && !wheel.shift_key();
                let factor = 1.0
                    + (delta.1 * if wheel.ctrl_key() { 0.01 } else { 0.0015 }).clamp(-0.2, 0.25);
                self.camera = if zooms {
                    self.camera.zoomed(factor, self.place(wheel))
                } else {
                    self.camera.panned(delta)
                };
                self.fitted = false;
            }
            _ => {}
        }
        true
    }

    fn pressed(&mut self, context: &Context<Self>, event: &PointerEvent) {
        let (at, touch) = (self.place(event), event.pointer_type() == "touch");
        if let Some(input) = self.input.cast::<HtmlInputElement>() {
            self.commit(input.value(), false);
        }
        if let Some(surface) = self.surface.cast::<HtmlElement>() {
            best_effort(surface.set_pointer_capture(event.pointer_id()));
            best_effort(surface.focus());
        }
        let pans = touch || event.button() != 0 || event.alt_key();
        let hit = if pans && !touch { Hit::Nothing } else { self.hit(at, touch) };
        self.presses.retain(|press| press.touch && touch && !event.is_primary());
        self.presses.push(Press {
            pointer: event.pointer_id(),
            start: at,
            last: at,
            hit,
            pans,
            touch,
        });
        (self.menu, self.fitted) = (None, false);
        if self.presses.len() > 1 {
            self.presses
                .iter_mut()
                .for_each(|press| (press.hit, press.pans) = (Hit::Nothing, true));
            (self.drag, self.drawing) = (Some(Drag::Pan), drawing_of(&self.app.project));
        }
        let link = context.link().clone();
        self.long_press = (touch && self.drag.is_none())
            .then(|| Timeout::new(LONG, move || link.send_message(Message::LongPress)));
    }

    fn moved(&mut self, event: &PointerEvent) -> bool {
        let at = self.place(event);
        let Some(index) = self.presses.iter().position(|press| press.pointer == event.pointer_id())
        else {
            return false;
        };
        let Press { start, last, hit, pans, touch, .. } = self.presses[index];
        if self.drag.is_none() && (at - start).length() < if touch { 9.0 } else { 4.0 } {
            return false;
        }
        (self.presses[index].last, self.long_press, self.menu, self.last_click) =
            (at, None, None, None);
        let (from, point, project) =
            (self.camera.to_drawing(start), self.camera.to_drawing(at), &self.app.project);
        let other = self
            .presses
            .iter()
            .find(|press| press.pointer != event.pointer_id())
            .map(|press| press.last);
        let drag = match hit {
            Hit::State(state) => {
                let selected = &self.app.selection.states;
                let states = if selected.contains(&state) { &selected[..] } else { &[state] };
                gesture::move_states(
                    &project.positions,
                    states,
                    state,
                    point - from,
                    self.camera.scale,
                )
            }
            Hit::Rim(state) => Drag::Connect(state, point),
            Hit::Arrow(source, target) => gesture::bend(&project.positions, source, target, point),
            Hit::Nothing if pans => {
                self.camera = match other {
                    Some(other) => {
                        let factor =
                            (at - other).length().max(1.0) / (last - other).length().max(1.0);
                        self.camera.panned((at - last) * 0.5).zoomed(factor, (at + other) * 0.5)
                    }
                    None => self.camera.panned(at - last),
                };
                Drag::Pan
            }
            Hit::Nothing => Drag::Enclose(Rect::spanning(from, point)),
        };
        if let Drag::Move(..) | Drag::Bend(..) = drag {
            let (mut positions, mut bends) = (project.positions.clone(), project.bends.clone());
            match &drag {
                Drag::Move(moves, _) => {
                    moves.iter().for_each(|&(state, to)| positions[state.index()] = to)
                }
                Drag::Bend(from, to, bend) => drop(bends.insert((*from, *to), *bend)),
                _ => {}
            }
            self.drawing = Rc::new(RoutedDrawing::new(&project.draft, &positions, &bends));
        }
        self.drag = Some(drag);
        true
    }

    fn released(&mut self, event: &PointerEvent) {
        let Some(index) = self.presses.iter().position(|press| press.pointer == event.pointer_id())
        else {
            return;
        };
        let (press, at) = (self.presses.remove(index), self.place(event));
        self.long_press = None;
        if !self.presses.is_empty() {
            return;
        }
        match self.drag.take() {
            Some(Drag::Move(moves, _)) => self.send(Action::from(DrawingEdit::Move(moves))),
            Some(Drag::Bend(from, to, bend)) => {
                self.send(Action::from(DrawingEdit::Bend { from, to, bend: Some(bend) }))
            }
            Some(Drag::Connect(from, _)) => self.connect(from, at),
            Some(Drag::Enclose(area)) => {
                self.send(Action::Select(gesture::enclosed(&self.drawing, area)))
            }
            Some(Drag::Pan) => {}
            None if event.button() == 2 => self.open_menu(self.hit(at, false), at),
            None if self.menu.is_none() && event.button() == 0 => self.clicked(&press, event),
            None => {}
        }
    }

    /// Starts the label of an arrow to the state at `screen`, making a state there if there is none.
    fn connect(&mut self, from: State, screen: Vector) {
        let to = self.hit(screen, false).state().unwrap_or_else(|| {
            self.add_state(screen);
            State::new(self.drawing.nodes.len())
        });
        self.type_in(Typing::NewArrow(from, to));
    }

    pub(super) fn add_state(&self, screen: Vector) {
        let Vector(x, y) = self.camera.to_drawing(screen);
        self.send(Action::from(DrawingEdit::AddState(Some(Point::near(x, y)))));
    }

    fn clicked(&mut self, press: &Press, event: &PointerEvent) {
        let (now, at) = (event.time_stamp(), press.start);
        let near = if press.touch { 24.0 } else { 8.0 };
        let double = self
            .last_click
            .take()
            .is_some_and(|(then, there)| now - then < DOUBLE && (there - at).length() < near);
        match (press.hit, self.connecting.take()) {
            (_, Some(from)) => self.connect(from, at),
            (Hit::Nothing, _) if double => self.add_state(at),
            (Hit::State(state) | Hit::Rim(state), _) if double => self.type_in(Typing::Name(state)),
            (Hit::Arrow(from, to), _) if double => self.type_in(Typing::Label(from, to)),
            (hit, _) => {
                self.last_click = Some((now, at));
                let adds = event.shift_key() || event.ctrl_key() || event.meta_key();
                self.send(Action::Select(if adds {
                    toggled(&self.app.selection, hit)
                } else {
                    hit.selection()
                }));
            }
        }
    }

    pub(super) fn open_menu(&mut self, hit: Hit, at: Vector) {
        if !hit.state().is_some_and(|state| self.app.selection.states.contains(&state)) {
            self.send(Action::Select(hit.selection()));
        }
        (self.menu, self.focus) = (Some(at), Some(".canvas .menu button".into()));
    }
}

fn toggled(selection: &Selection, hit: Hit) -> Selection {
    fn toggle<T: PartialEq>(items: &mut Vec<T>, item: T) {
        match items.iter().position(|other| *other == item) {
            Some(index) => drop(items.remove(index)),
            None => items.push(item),
        }
    }
    let mut selection = selection.clone();
    match hit {
        Hit::State(state) | Hit::Rim(state) => toggle(&mut selection.states, state),
        Hit::Arrow(from, to) => toggle(&mut selection.arrows, (from, to)),
        Hit::Nothing => {}
    }
    selection
}

fn drawing_of(project: &foata_formats::Project) -> Rc<RoutedDrawing> {
    Rc::new(crate::model::Drawing::of(project).routed())
}
