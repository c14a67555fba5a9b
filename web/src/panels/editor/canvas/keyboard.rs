//! Working the canvas from a keyboard.

use foata_core::State;
use foata_formats::Point;
use foata_scene::geometry::Vector;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, KeyboardEvent};

use super::Canvas;
use super::commands::Command;
use super::hit::Hit;
use super::typing::Field;
use crate::browser::keys;
use crate::model::{DrawingEdit, Selection};

/// How far Shift and an arrow key move a state, bend an arrow, and pan.
const MOVE_STEP: f64 = 10.0;
const BEND_STEP: f64 = 15.0;
const PAN_STEP: f64 = 40.0;

impl Canvas {
    /// Returns whether the key was one of the canvas's.
    pub(super) fn key_pressed(&mut self, event: &KeyboardEvent) -> bool {
        let Some(key) = keys::name(event) else { return false };
        // While a field is open, the surface swallows every key.
        let is_taken = self.field.is_some() || self.obey(&key, event);
        if is_taken {
            event.prevent_default();
        }
        is_taken
    }

    /// Returns whether the key means anything.
    fn obey(&mut self, key: &str, event: &KeyboardEvent) -> bool {
        let with_control = event.ctrl_key() || event.meta_key();
        if matches!(key, "enter" | " ")
            && !with_control
            && let Some(from) = self.connecting
            && let Some(to) = self.selected_state()
        {
            self.start_typing(Field::NewArrow { from, to });
        } else if key == "escape" && self.drag.is_some() {
            self.abandon_drag();
        } else if key == "escape" && self.connecting.is_some() {
            self.run(Command::Cancel);
        } else if key == "contextmenu" || (key == "m" && !with_control) {
            self.open_menu_at_selection();
        } else if event.shift_key()
            && let Some(way) = direction_of(key)
        {
            self.nudge(way);
        } else if !event.alt_key()
            && let Some(command) = command_of(key, with_control)
        {
            self.run(command);
        } else {
            return false;
        }
        true
    }

    fn open_menu_at_selection(&mut self) {
        let screen = match self.selected_state() {
            Some(state) => self.camera.to_screen(self.routed.nodes[state.index()].centre),
            None => Vector::default(),
        };
        self.open_menu(screen);
    }

    /// Moves the selected states, bends the selected arrow, or with no selection pans.
    fn nudge(&mut self, way: Vector) {
        let Selection { states, arrows } = &self.props.selection;
        if !states.is_empty() {
            let mut moves = Vec::new();
            for &state in states {
                let Vector(x, y) = self.routed.nodes[state.index()].centre + way * MOVE_STEP;
                moves.push((state, Point::near(x, y)));
            }
            self.edit(DrawingEdit::Move(moves));
        } else if let Some(arrow) =
            self.routed.arrows.iter().find(|arrow| arrows.contains(&(arrow.from, arrow.to)))
        {
            let bend = arrow.bend + (BEND_STEP * (way.x() - way.y())) as i32;
            self.edit(DrawingEdit::Bend { from: arrow.from, to: arrow.to, bend: Some(bend) });
        } else {
            self.aim(self.camera.panned(way * -PAN_STEP));
        }
    }

    /// Tab moves through the states and arrows, and what it reaches is selected and brought into
    /// sight. Returns whether it has reached one.
    pub(super) fn follow_focus(&mut self, event: &Event) -> bool {
        let Some(target) = event.target() else { return false };
        let Some((hit, point)) = self.shape_of(target.unchecked_ref()) else { return false };
        if self.is_out_of_sight(point) {
            self.camera.centre = point;
        }
        self.select(hit.selection());
        true
    }

    /// The state or the arrow that `element` draws, and its middle.
    fn shape_of(&self, element: &Element) -> Option<(Hit, Vector)> {
        let index: usize = element.get_attribute("data-index")?.parse().ok()?;
        if element.matches(".state") == Ok(true) {
            let node = self.routed.nodes.get(index)?;
            Some((Hit::State(State::new(index)), node.centre))
        } else {
            let arrow = self.routed.arrows.get(index)?;
            Some((Hit::arrow(arrow), arrow.seat.rect.centre()))
        }
    }
}

fn direction_of(key: &str) -> Option<Vector> {
    match key {
        "arrowleft" => Some(Vector(-1.0, 0.0)),
        "arrowright" => Some(Vector(1.0, 0.0)),
        "arrowup" => Some(Vector(0.0, -1.0)),
        "arrowdown" => Some(Vector(0.0, 1.0)),
        _ => None,
    }
}

/// Copy, cut and paste are not here: the browser turns their keys into events of their own.
fn command_of(key: &str, with_control: bool) -> Option<Command> {
    match key {
        "delete" | "backspace" => Some(Command::Delete),
        "a" if with_control => Some(Command::SelectAll),
        _ if with_control => None,
        "enter" | "f2" => Some(Command::Type),
        "n" => Some(Command::AddState),
        "i" => Some(Command::Initial),
        "a" => Some(Command::Accepting),
        "c" => Some(Command::Connect),
        "l" => Some(Command::Loop),
        "+" | "=" => Some(Command::ZoomIn),
        "-" => Some(Command::ZoomOut),
        "0" => Some(Command::Fit),
        _ => None,
    }
}
