//! What the keys, the context menu and the selection's buttons do on the canvas.

use foata_core::State;
use foata_formats::{Point, syntax};
use foata_scene::geometry::Vector;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, KeyboardEvent};

use super::canvas::{Canvas, Typing};
use super::gesture::Hit;
use crate::browser::keys;
use crate::model::{Action, DrawingEdit, Selection};

#[derive(Clone, Copy, PartialEq)]
pub enum Command {
    AddState,
    /// Types the selected state's name, or the selected arrow's label.
    Type,
    Initial,
    Accepting,
    Connect,
    Loop,
    Straighten,
    Delete,
    Copy,
    Cut,
    Paste,
    SelectAll,
    Zoom(f64),
    Fit,
    /// Backs out of the menu, the field or the arrow under way.
    Cancel,
}

const SURFACE: &str = ".canvas > svg";

fn state_selector(state: State) -> String {
    format!(".canvas .state[data-index='{}']", state.index())
}

impl Canvas {
    /// The commands that apply to the selection, each with its label.
    pub(super) fn offers(&self) -> Vec<(&'static str, Command)> {
        let Selection { states, arrows } = &self.app.selection;
        match (&states[..], &arrows[..]) {
            ([], []) => vec![
                ("Add a state", Command::AddState),
                ("Paste", Command::Paste),
                ("Select all", Command::SelectAll),
                ("Fit", Command::Fit),
            ],
            ([_], []) => vec![
                ("Initial", Command::Initial),
                ("Accepting", Command::Accepting),
                ("Rename", Command::Type),
                ("Connect", Command::Connect),
                ("Delete", Command::Delete),
                ("Add a loop", Command::Loop),
                ("Copy", Command::Copy),
            ],
            ([], [_]) => vec![
                ("Edit the label", Command::Type),
                ("Reset the bend", Command::Straighten),
                ("Delete", Command::Delete),
            ],
            _ => vec![
                ("Accepting", Command::Accepting),
                ("Copy", Command::Copy),
                ("Cut", Command::Cut),
                ("Delete", Command::Delete),
            ],
        }
    }

    /// Whether the selection has the property that `command` sets, if it sets one.
    pub(super) fn is_set(&self, command: Command) -> Option<bool> {
        let (draft, states) = (self.app.draft(), &self.app.selection.states);
        match command {
            Command::Initial => Some(draft.initial == states.first().copied()),
            Command::Accepting => {
                Some(states.iter().all(|state| draft.states[state.index()].accepting))
            }
            _ => None,
        }
    }

    pub(super) fn run(&mut self, command: Command) {
        let (selection, menu) = (self.app.selection.clone(), self.menu.take());
        let (state, arrow) = (selection.states.first().copied(), selection.arrows.first().copied());
        let edit = |edit: DrawingEdit| self.send(Action::from(edit));
        let mut focus = state.map_or(SURFACE.into(), state_selector);
        match (command, state, arrow) {
            (Command::Type, Some(state), _) => return self.type_in(Typing::Name(state)),
            (Command::Type, _, Some((from, to))) => return self.type_in(Typing::Label(from, to)),
            (Command::Loop, Some(state), _) => return self.type_in(Typing::NewArrow(state, state)),
            (Command::AddState, ..) => match menu {
                Some(at) => self.add_state(at),
                None => edit(DrawingEdit::AddState(None)),
            },
            (Command::Initial, Some(state), _) => edit(DrawingEdit::SetInitial(state)),
            (Command::Accepting, ..) => edit(DrawingEdit::SetAccepting {
                states: selection.states,
                accepting: self.is_set(command) == Some(false),
            }),
            (Command::Straighten, _, Some((from, to))) => {
                edit(DrawingEdit::Bend { from, to, bend: None })
            }
            (Command::Copy, Some(_), _) => self.send(Action::CopySelection),
            (Command::Delete | Command::Cut, ..) => {
                if command == Command::Cut && state.is_some() {
                    self.send(Action::CopySelection);
                }
                edit(DrawingEdit::Delete(selection));
                focus = SURFACE.into();
            }
            (Command::Paste, ..) => self
                .app
                .clipboard
                .iter()
                .for_each(|clipping| edit(DrawingEdit::Paste(clipping.part.clone()))),
            (Command::SelectAll, ..) => {
                self.send(Action::Select(Selection {
                    states: State::all(self.drawing.nodes.len()).collect(),
                    arrows: Vec::new(),
                }));
            }
            (Command::Connect, ..) => self.connecting = state,
            (Command::Zoom(factor), ..) => {
                return (self.camera, self.fitted) =
                    (self.camera.zoomed(factor, Vector::default()), false);
            }
            (Command::Fit, ..) => return self.fit(),
            (Command::Cancel, ..) => {
                (self.typing, self.connecting, self.complaint) = (None, None, None);
            }
            _ => {}
        }
        self.focus = Some(
            if self.app.selection.states.len() > 1
                || command == Command::SelectAll
                || command == Command::AddState
            {
                SURFACE.into()
            } else {
                focus
            },
        );
    }

    pub(super) fn type_in(&mut self, typing: Typing) {
        (self.typing, self.connecting, self.complaint, self.focus) =
            (Some(typing), None, None, Some(".canvas input".into()));
    }

    /// The name or the label as it stands.
    pub(super) fn typed(&self, typing: Typing) -> String {
        let draft = self.app.draft();
        match typing {
            Typing::Name(state) => draft.state_name(state).into(),
            Typing::NewArrow(..) => String::new(),
            Typing::Label(from, to) => {
                let own = draft.transitions.iter().filter(|t| (t.from, t.to) == (from, to));
                syntax::write_label(own.map(|t| t.letter.map(|letter| draft.letter_name(letter))))
            }
        }
    }

    /// With `insist`, text that would be refused stays in its field beside the reason.
    pub(super) fn commit(&mut self, text: String, insist: bool) {
        let Some(typing) = self.typing.filter(|_| self.input.get().is_some()) else { return };
        let (edit, state) = match typing {
            Typing::Name(state) => (DrawingEdit::RenameState { state, name: text }, state),
            Typing::Label(from, to) => (DrawingEdit::Label { from, to, text }, to),
            Typing::NewArrow(from, to) => (DrawingEdit::Connect { from, to, text }, to),
        };
        self.complaint = edit.objection(self.app.drawing()).filter(|_| insist);
        if self.complaint.is_none() {
            self.typing = None;
            self.send(Action::from(edit));
            if insist {
                self.send(Action::Select(Selection::state(state)));
                self.focus = Some(state_selector(state));
            }
        }
    }

    /// Tab moves through the states and arrows, and what it reaches is selected.
    pub(super) fn follow_focus(&mut self, event: &Event) -> bool {
        let Some(target) = event.target().map(JsCast::unchecked_into::<Element>) else {
            return false;
        };
        let Some(index) =
            target.get_attribute("data-index").and_then(|index| index.parse::<usize>().ok())
        else {
            return false;
        };
        let found = match target.matches(".state") {
            Ok(true) => self
                .drawing
                .nodes
                .get(index)
                .map(|node| (Hit::State(State::new(index)), node.centre)),
            _ => self
                .drawing
                .arrows
                .get(index)
                .map(|arrow| (Hit::Arrow(arrow.from, arrow.to), arrow.label_box.centre())),
        };
        let Some((hit, place)) = found else { return false };
        let at = self.camera.to_screen(place);
        if at.0.abs() > self.size.0 / 2.0 || at.1.abs() > self.size.1 / 2.0 {
            self.camera.centre = place;
        }
        self.send(Action::Select(hit.selection()));
        true
    }

    /// Returns whether the key was one of the canvas's.
    pub(super) fn key(&mut self, event: &KeyboardEvent) -> bool {
        let Some(key) = keys::name(event) else { return false };
        let control = event.ctrl_key() || event.meta_key();
        let selected = self.app.selection.states.first().copied();
        let nudges = [
            ("arrowleft", Vector(-1.0, 0.0)),
            ("arrowright", Vector(1.0, 0.0)),
            ("arrowup", Vector(0.0, -1.0)),
            ("arrowdown", Vector(0.0, 1.0)),
        ];
        match (key.as_str(), control, self.connecting.zip(selected)) {
            _ if self.typing.is_some() => {}
            ("enter" | " ", false, Some((from, to))) => self.type_in(Typing::NewArrow(from, to)),
            ("escape", ..) if self.drag.is_some() => self.abandon_drag(),
            ("escape", ..) if self.connecting.is_some() => self.run(Command::Cancel),
            ("contextmenu", ..) | ("m", false, _) => {
                let at = selected
                    .map(|state| self.camera.to_screen(self.drawing.nodes[state.index()].centre));
                (self.menu, self.focus) =
                    (Some(at.unwrap_or_default()), Some(".canvas .menu button".into()));
            }
            (key, ..) => {
                match (nudges.iter().find(|nudge| nudge.0 == key), command(key, control)) {
                    (Some(&(_, way)), _) if event.shift_key() => self.nudge(way),
                    (_, Some(command)) if !event.alt_key() => self.run(command),
                    _ => return false,
                }
            }
        }
        event.prevent_default();
        true
    }

    /// Moves the selected states, bends the selected arrow, or with no selection pans.
    fn nudge(&mut self, way: Vector) {
        let Selection { states, arrows } = &self.app.selection;
        let arrow =
            self.drawing.arrows.iter().find(|arrow| arrows.contains(&(arrow.from, arrow.to)));
        let moved = |&state: &State| {
            let to = self.drawing.nodes[state.index()].centre + way * 10.0;
            (state, Point::near(to.0, to.1))
        };
        match arrow {
            _ if !states.is_empty() => {
                self.send(Action::from(DrawingEdit::Move(states.iter().map(moved).collect())))
            }
            Some(arrow) => self.send(Action::from(DrawingEdit::Bend {
                from: arrow.from,
                to: arrow.to,
                bend: Some(arrow.bend + (15.0 * (way.0 - way.1)) as i32),
            })),
            None => (self.camera, self.fitted) = (self.camera.panned(way * -40.0), false),
        }
    }
}

/// Copy, cut and paste are not here: the browser turns their keys into events of their own.
fn command(key: &str, control: bool) -> Option<Command> {
    Some(match (key, control) {
        ("a", true) => Command::SelectAll,
        ("delete" | "backspace", _) => Command::Delete,
        ("enter" | "f2", false) => Command::Type,
        ("n", false) => Command::AddState,
        ("i", false) => Command::Initial,
        ("a", false) => Command::Accepting,
        ("c", false) => Command::Connect,
        ("l", false) => Command::Loop,
        ("+" | "=", false) => Command::Zoom(1.25),
        ("-", false) => Command::Zoom(0.8),
        ("0", false) => Command::Fit,
        _ => return None,
    })
}
