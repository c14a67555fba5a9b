//! Typing a name or a label in place.

use foata_core::{Draft, State};
use foata_formats::syntax;

use super::Canvas;
use super::focus::Focus;
use crate::model::{DrawingEdit, Selection};

/// What is being typed.
#[derive(Clone, Copy, PartialEq)]
pub enum Field {
    Name(State),
    Label {
        from: State,
        to: State,
    },
    /// The label of an arrow that has just been drawn, perhaps over another.
    NewArrow {
        from: State,
        to: State,
    },
}

/// How the typing ends.
#[derive(Clone, Copy, PartialEq)]
pub enum Ending {
    /// Text that would be refused stays in its field beside the reason.
    Enter,
    /// The user has gone elsewhere, so the field closes whatever it holds.
    Leave,
}

impl Field {
    /// The name or the label as it stands.
    pub fn text(self, draft: &Draft) -> String {
        match self {
            Self::Name(state) => draft.state_name(state).into(),
            Self::Label { from, to } => {
                let own = draft.transitions.iter().filter(|t| t.from == from && t.to == to);
                syntax::write_label(own.map(|t| t.letter.map(|letter| draft.letter_name(letter))))
            }
            Self::NewArrow { .. } => String::new(),
        }
    }

    fn edit(self, text: String) -> DrawingEdit {
        match self {
            Self::Name(state) => DrawingEdit::RenameState { state, name: text },
            Self::Label { from, to } => DrawingEdit::Label { from, to, text },
            Self::NewArrow { from, to } => DrawingEdit::Connect { from, to, text },
        }
    }

    /// The state that the keyboard goes on from.
    fn next_state(self) -> State {
        match self {
            Self::Name(state) => state,
            Self::Label { to, .. } | Self::NewArrow { to, .. } => to,
        }
    }
}

impl Canvas {
    pub(super) fn start_typing(&mut self, field: Field) {
        self.field = Some(field);
        self.connecting = None;
        self.complaint = None;
        self.focus = Some(Focus::Field);
    }

    pub(super) fn finish_typing(&mut self, text: String, ending: Ending) {
        let Some(field) = self.field else { return };
        if self.input.get().is_none() {
            return;
        }
        let edit = field.edit(text);
        self.complaint = match ending {
            Ending::Enter => edit.objection(&self.props.drawing),
            Ending::Leave => None,
        };
        if self.complaint.is_some() {
            return;
        }
        self.field = None;
        self.edit(edit);
        if ending == Ending::Enter {
            let state = field.next_state();
            self.select(Selection::state(state));
            self.focus = Some(Focus::State(state));
        }
    }
}
