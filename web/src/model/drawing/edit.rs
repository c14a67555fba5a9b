//! The edits that a user can make to a drawing.

use std::rc::Rc;

use foata_core::{Letter, State, Transition, limits};
use foata_formats::{Point, syntax};

use super::{Drawing, Selection};
use crate::model::naming::{fresh_name, numbered};

#[derive(Clone, Debug, PartialEq)]
pub enum DrawingEdit {
    /// At a point, or wherever there is room.
    AddState(Option<Point>),
    Move(Vec<(State, Point)>),
    RenameState {
        state: State,
        name: String,
    },
    SetInitial(State),
    SetAccepting {
        states: Vec<State>,
        accepting: bool,
    },
    Delete(Selection),
    /// The whole label, as typed, of the arrow between two states.
    Label {
        from: State,
        to: State,
        text: String,
    },
    /// The label of a new arrow. Any that is there already keeps its letters.
    Connect {
        from: State,
        to: State,
        text: String,
    },
    /// `None` lets the arrow find its own way.
    Bend {
        from: State,
        to: State,
        bend: Option<i32>,
    },
    /// A cell of the transition table, as typed. Unknown names become new states.
    Targets {
        from: State,
        letter: Option<Letter>,
        text: String,
    },
    /// Makes `to` the only target of `letter` from a state.
    SetTarget {
        from: State,
        letter: Letter,
        to: State,
    },
    /// A new state, through which `letters` lead from one state to another. It is put across the
    /// square from `opposite`.
    AddCorner {
        from: State,
        letters: [Letter; 2],
        to: State,
        opposite: State,
    },
    Paste(Rc<Drawing>),
    Clear,
    /// A new automaton and its layout, over the same letters.
    Replace(Rc<Drawing>),
}

impl DrawingEdit {
    /// Why `drawing` would refuse the edit, if it would.
    pub fn objection(&self, drawing: &Drawing) -> Option<String> {
        self.clone().apply(&mut drawing.clone()).err()
    }

    /// Applies the edit. After an error `drawing` is in no particular state, so pass a copy.
    pub fn apply(self, drawing: &mut Drawing) -> Result<(), String> {
        let original = drawing.draft.clone();
        match self {
            Self::AddState(at) => {
                drawing.add_state(None, at);
            }
            Self::Move(moves) => drawing.move_states(moves),
            Self::RenameState { state, name } => drawing.rename_state(state, &name)?,
            Self::SetInitial(state) => drawing.draft_mut().initial = Some(state),
            Self::SetAccepting { states, accepting } => drawing.set_accepting(&states, accepting),
            Self::Delete(selection) => drawing.delete(&selection),
            Self::Label { from, to, text } => drawing.label(from, to, &text)?,
            Self::Connect { from, to, text } => {
                drawing.connect(from, to, &text)?;
            }
            Self::Bend { from, to, bend: Some(bend) } => {
                drawing.bends.insert((from, to), bend);
            }
            Self::Bend { from, to, bend: None } => {
                drawing.bends.remove(&(from, to));
            }
            Self::Targets { from, letter, text } => drawing.set_targets(from, letter, &text)?,
            Self::SetTarget { from, letter, to } => {
                drawing
                    .draft_mut()
                    .transitions
                    .retain(|t| t.from != from || t.letter != Some(letter));
                drawing.add_transition(Transition { from, letter: Some(letter), to });
            }
            Self::AddCorner { from, letters: [first, second], to, opposite } => {
                let corner = drawing.add_state(None, drawing.fourth_corner(from, opposite, to));
                drawing.add_transition(Transition { from, letter: Some(first), to: corner });
                drawing.add_transition(Transition { from: corner, letter: Some(second), to });
            }
            Self::Paste(part) => drawing.paste(&part),
            Self::Clear => drawing.delete(&Selection::states(State::all(original.states.len()))),
            Self::Replace(new) => {
                *drawing = Drawing { has_tags: drawing.has_tags, ..Rc::unwrap_or_clone(new) };
            }
        }
        drawing.settle(&original)
    }
}

impl Drawing {
    /// A name that is missing or taken gives way to a numbered one. The first state of an
    /// automaton is made initial.
    fn add_state(&mut self, wanted_name: Option<String>, at: Option<Point>) -> State {
        if self.is_laid_out() {
            self.positions.push(at.unwrap_or_else(|| self.free_spot()));
        }
        let draft = self.draft_mut();
        let is_taken = |name: &str| draft.find_state(name).is_some();
        let name = match wanted_name {
            Some(name) if !is_taken(&name) => name,
            // Looking for a gap in the numbers of a large automaton would take too long.
            _ if draft.states.len() > limits::DRAWN_STATES => {
                numbered("q", draft.states.len(), is_taken)
            }
            _ => numbered("q", 0, is_taken),
        };
        let state = draft.add_state(name, false);
        if draft.states.len() == 1 {
            draft.initial = Some(state);
        }
        state
    }

    fn move_states(&mut self, moves: Vec<(State, Point)>) {
        for (state, to) in moves {
            // An automaton that has grown too large to draw has no positions.
            if let Some(position) = self.positions.get_mut(state.index()) {
                *position = to;
            }
        }
    }

    fn rename_state(&mut self, state: State, typed: &str) -> Result<(), String> {
        let is_taken = |name: &str| self.draft.find_state(name).is_some_and(|other| other != state);
        let name = fresh_name("state", typed, is_taken)?;
        self.draft_mut().states[state.index()].name = name;
        Ok(())
    }

    fn set_accepting(&mut self, states: &[State], accepting: bool) {
        let draft = self.draft_mut();
        for state in states {
            draft.states[state.index()].accepting = accepting;
        }
    }

    fn add_transition(&mut self, transition: Transition) {
        if !self.draft.transitions.contains(&transition) {
            self.draft_mut().transitions.push(transition);
        }
    }

    /// Adds a transition for each letter of `label`, and returns those letters.
    fn connect(
        &mut self,
        from: State,
        to: State,
        label: &str,
    ) -> Result<Vec<Option<Letter>>, String> {
        let mut letters = Vec::new();
        let read = if self.has_tags { syntax::read_tagged_label } else { syntax::read_label };
        for name in read(label).map_err(|error| error.to_string())? {
            let letter = name.map(|name| self.draft_mut().intern_letter(&name));
            self.add_transition(Transition { from, letter, to });
            letters.push(letter);
        }
        Ok(letters)
    }

    fn label(&mut self, from: State, to: State, label: &str) -> Result<(), String> {
        let letters = self.connect(from, to, label)?;
        let transitions = &mut self.draft_mut().transitions;
        transitions.retain(|t| t.from != from || t.to != to || letters.contains(&t.letter));
        Ok(())
    }

    fn set_targets(
        &mut self,
        from: State,
        letter: Option<Letter>,
        text: &str,
    ) -> Result<(), String> {
        /// What tables have in an empty cell. A state that has such a name comes first.
        const NO_TARGET: [&str; 5] = ["-", "–", "—", "−", "∅"];
        let names = match self.draft.find_state(text.trim()) {
            Some(_) => vec![Some(text.trim().to_owned())],
            None if NO_TARGET.contains(&text.trim()) => Vec::new(),
            None => syntax::read_label(text).map_err(|error| error.to_string())?,
        };
        self.draft_mut().transitions.retain(|t| t.from != from || t.letter != letter);
        for name in names {
            let name = name.unwrap_or("ε".into());
            let to = match self.draft.find_state(&name) {
                Some(known) => known,
                None => self.add_state(Some(name), None),
            };
            self.draft_mut().transitions.push(Transition { from, letter, to });
        }
        Ok(())
    }

    fn paste(&mut self, part: &Self) {
        let mut places = self.room_for(part).into_iter();
        let mut copies = Vec::new();
        for state in &part.draft.states {
            let copy = self.add_state(Some(state.name.clone()), places.next());
            self.set_accepting(&[copy], state.accepting);
            copies.push(copy);
        }
        let copy_of = |state: State| copies[state.index()];
        let draft = self.draft_mut();
        for &Transition { from, letter, to } in &part.draft.transitions {
            let letter = letter.map(|letter| draft.intern_letter(part.draft.letter_name(letter)));
            draft.transitions.push(Transition { from: copy_of(from), letter, to: copy_of(to) });
        }
        for (&(from, to), &bend) in &part.bends {
            self.bends.insert((copy_of(from), copy_of(to)), bend);
        }
    }
}
