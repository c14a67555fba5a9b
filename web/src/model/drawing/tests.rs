//! A drawing that belongs to no project.

use std::rc::Rc;

use super::*;

/// Two states, and a bent arrow from the first to the second.
fn pair() -> Drawing {
    let from = State::new(0);
    let to = State::new(1);
    let mut drawing = Drawing::default();
    for edit in [
        DrawingEdit::AddState(Some(Point(10, 20))),
        DrawingEdit::AddState(None),
        DrawingEdit::Connect { from, to, text: "a, b".into() },
        DrawingEdit::Bend { from, to, bend: Some(30) },
    ] {
        edit.apply(&mut drawing).unwrap();
    }
    drawing
}

#[test]
fn states_and_arrows_are_added_and_deleted_with_their_layout() {
    let mut drawing = pair();
    assert_eq!(drawing.positions, [Point(10, 20), Point(140, 20)]);
    assert_eq!(drawing.draft.letters, ["a", "b"]);
    assert_eq!(drawing.draft.initial, Some(State::new(0)));

    DrawingEdit::Delete(Selection::state(State::new(0))).apply(&mut drawing).unwrap();
    assert_eq!(drawing.positions, [Point(140, 20)]);
    assert!(drawing.bends.is_empty() && drawing.draft.letters.is_empty());
}

#[test]
fn a_part_of_one_drawing_is_pasted_into_another() {
    let part = pair().part(&Selection::states(State::all(2)));
    let mut other = Drawing::default();
    DrawingEdit::Paste(Rc::new(part)).apply(&mut other).unwrap();
    assert_eq!(other, pair());
}

#[test]
fn an_edit_that_leaves_the_automaton_as_it_is_keeps_its_identity() {
    let mut drawing = pair();
    let before = drawing.draft.clone();
    DrawingEdit::Move(vec![(State::new(1), Point(0, 0))]).apply(&mut drawing).unwrap();
    DrawingEdit::SetInitial(State::new(0)).apply(&mut drawing).unwrap();
    assert!(Arc::ptr_eq(&before, &drawing.draft));
}

#[test]
fn a_name_that_is_taken_is_objected_to() {
    let rename = DrawingEdit::RenameState { state: State::new(1), name: "q0".into() };
    assert_eq!(rename.objection(&pair()).unwrap(), "There is already a state called “q0”.");
}

#[test]
fn a_dash_in_the_table_is_no_target_unless_a_state_is_called_so() {
    let from = State::new(0);
    let retarget =
        |text: &str| DrawingEdit::Targets { from, letter: Some(Letter::new(0)), text: text.into() };
    for dash in ["-", " – ", "∅"] {
        let mut drawing = pair();
        retarget(dash).apply(&mut drawing).unwrap();
        assert_eq!((drawing.draft.states.len(), drawing.draft.transitions.len()), (2, 1), "{dash}");
    }
    let mut drawing = pair();
    DrawingEdit::RenameState { state: from, name: "-".into() }.apply(&mut drawing).unwrap();
    retarget("-").apply(&mut drawing).unwrap();
    assert!(drawing.draft.transitions.iter().any(|transition| transition.to == from));
}
