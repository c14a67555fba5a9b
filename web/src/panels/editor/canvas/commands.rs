//! What the keys, the context menu and the selection's buttons do on the canvas.

use foata_core::State;
use foata_scene::geometry::Vector;

use super::Canvas;
use super::focus::Focus;
use super::typing::Field;
use crate::model::{DrawingEdit, Selection};

const ZOOM_IN: f64 = 1.25;
const ZOOM_OUT: f64 = 0.8;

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
    ZoomIn,
    ZoomOut,
    Fit,
    /// Backs out of the menu, the field or the arrow under way.
    Cancel,
}

/// The commands that apply to `selection`, each after its label.
pub fn offers(selection: &Selection) -> &'static [(&'static str, Command)] {
    match (&selection.states[..], &selection.arrows[..]) {
        ([], []) => &[
            ("Add a state", Command::AddState),
            ("Paste", Command::Paste),
            ("Select all", Command::SelectAll),
            ("Fit", Command::Fit),
        ],
        ([_], []) => &[
            ("Initial", Command::Initial),
            ("Accepting", Command::Accepting),
            ("Rename", Command::Type),
            ("Connect", Command::Connect),
            ("Delete", Command::Delete),
            ("Add a loop", Command::Loop),
            ("Copy", Command::Copy),
        ],
        ([], [_]) => &[
            ("Edit the label", Command::Type),
            ("Reset the bend", Command::Straighten),
            ("Delete", Command::Delete),
        ],
        _ => &[
            ("Accepting", Command::Accepting),
            ("Copy", Command::Copy),
            ("Cut", Command::Cut),
            ("Delete", Command::Delete),
        ],
    }
}

/// Where the focus goes after `command`, unless that opens a field. `None` leaves it alone.
fn focus_after(command: Command, selection: &Selection) -> Option<Focus> {
    match command {
        Command::ZoomIn | Command::ZoomOut | Command::Fit => None,
        Command::AddState | Command::SelectAll | Command::Delete | Command::Cut => {
            Some(Focus::Surface)
        }
        _ => match selection.states[..] {
            [only] => Some(Focus::State(only)),
            _ => Some(Focus::Surface),
        },
    }
}

impl Canvas {
    pub(super) fn run(&mut self, command: Command) {
        let menu = self.menu.take();
        if let Some(focus) = focus_after(command, &self.props.selection) {
            self.focus = Some(focus);
        }
        match command {
            Command::AddState => match menu {
                Some(screen) => self.add_state_at(screen),
                None => self.edit(DrawingEdit::AddState(None)),
            },
            Command::Type => self.type_over_selection(),
            Command::Initial => {
                if let Some(state) = self.selected_state() {
                    self.edit(DrawingEdit::SetInitial(state));
                }
            }
            Command::Accepting => self.edit(DrawingEdit::SetAccepting {
                states: self.props.selection.states.clone(),
                accepting: !self.is_selection_accepting(),
            }),
            Command::Connect => self.connecting = self.selected_state(),
            Command::Loop => {
                if let Some(state) = self.selected_state() {
                    self.start_typing(Field::NewArrow { from: state, to: state });
                }
            }
            Command::Straighten => {
                if let Some(&(from, to)) = self.props.selection.arrows.first() {
                    self.edit(DrawingEdit::Bend { from, to, bend: None });
                }
            }
            Command::Delete => self.delete_selection(),
            Command::Copy => self.copy_selection(),
            Command::Cut => {
                self.copy_selection();
                self.delete_selection();
            }
            Command::Paste => {
                if let Some(clipping) = &self.props.clipboard {
                    self.edit(DrawingEdit::Paste(clipping.part.clone()));
                }
            }
            Command::SelectAll => {
                self.select(Selection::states(State::all(self.routed.nodes.len())));
            }
            Command::ZoomIn => self.aim(self.camera.zoomed(ZOOM_IN, Vector::default())),
            Command::ZoomOut => self.aim(self.camera.zoomed(ZOOM_OUT, Vector::default())),
            Command::Fit => self.fit(),
            Command::Cancel => {
                self.field = None;
                self.connecting = None;
                self.complaint = None;
            }
        }
    }

    /// The first, if there are several.
    pub(super) fn selected_state(&self) -> Option<State> {
        self.props.selection.states.first().copied()
    }

    pub(super) fn is_selection_accepting(&self) -> bool {
        let states = &self.draft().states;
        self.props.selection.states.iter().all(|state| states[state.index()].accepting)
    }

    fn type_over_selection(&mut self) {
        if let Some(state) = self.selected_state() {
            self.start_typing(Field::Name(state));
        } else if let Some(&(from, to)) = self.props.selection.arrows.first() {
            self.start_typing(Field::Label { from, to });
        }
    }

    /// Arrows are copied only with their states.
    fn copy_selection(&self) {
        if !self.props.selection.states.is_empty() {
            self.props.oncopy.emit(());
        }
    }

    fn delete_selection(&self) {
        self.edit(DrawingEdit::Delete(self.props.selection.clone()));
    }
}
