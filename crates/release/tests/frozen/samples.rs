//! The automata that the tests use.

use std::sync::Arc;

use foata_core::{
    Automaton, Draft, DraftProcess, DraftState, Letter, Options, Process, Specification, State,
    Transition,
};

pub const A: Letter = Letter::new(0);
pub const B: Letter = Letter::new(1);
pub const C: Letter = Letter::new(2);
pub const D: Letter = Letter::new(3);
pub const P1: Process = Process::new(0);
pub const P2: Process = Process::new(1);
pub const P3: Process = Process::new(2);
pub const Q0: State = State::new(0);
pub const Q1: State = State::new(1);
pub const Q2: State = State::new(2);
pub const Q3: State = State::new(3);

/// The run that the paper follows.
pub const PAPER_WORD: [Letter; 15] = [A, B, C, D, B, D, C, B, A, B, D, C, B, A, B];

pub fn arrow(from: State, letter: Letter, to: State) -> Transition {
    Transition { from, letter: Some(letter), to }
}

/// The paper's running example.
pub fn running() -> Draft {
    Draft {
        processes: vec![
            DraftProcess { name: "p1".to_owned(), letters: vec![A, B, D] },
            DraftProcess { name: "p2".to_owned(), letters: vec![A, C] },
            DraftProcess { name: "p3".to_owned(), letters: vec![B, C] },
        ],
        letters: ["a", "b", "c", "d"].map(String::from).to_vec(),
        states: vec![
            DraftState { name: "q0".to_owned(), accepting: false },
            DraftState { name: "q1".to_owned(), accepting: false },
            DraftState { name: "q2".to_owned(), accepting: false },
            DraftState { name: "q3".to_owned(), accepting: true },
        ],
        initial: Some(Q0),
        transitions: vec![
            arrow(Q0, C, Q1),
            arrow(Q0, D, Q2),
            arrow(Q0, A, Q3),
            arrow(Q1, D, Q3),
            arrow(Q2, C, Q3),
            arrow(Q3, B, Q0),
        ],
        bags: Vec::new(),
    }
}

/// One of the examples that a link can name.
pub fn example(name: &str) -> Arc<Draft> {
    foata_formats::link::read(&format!("#example={name}")).unwrap().draft
}

pub fn build(draft: impl Into<Arc<Draft>>, options: Options) -> Automaton {
    Automaton::new(Specification::new(draft).unwrap(), options).unwrap()
}

pub fn running_automaton() -> Automaton {
    build(running(), Options::default())
}
