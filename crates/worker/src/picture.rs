//! Small graphs, laid out for the page to draw.

use foata_core::{Draft, Letter, State, Transition};
use foata_formats::{Project, file};

/// The global graph, and a shrunk process, are drawn up to this many states.
pub(crate) const DRAWN_STATES: usize = 40;

pub(crate) fn arrow(from: u32, letter: Letter, to: u32) -> Transition {
    Transition {
        from: State::new(from as usize),
        letter: Some(letter),
        to: State::new(to as usize),
    }
}

/// The file of a project, laid out, whose states are numbered and whose first is initial.
pub(crate) fn picture(
    letters: Vec<String>,
    accepting: &[bool],
    transitions: Vec<Transition>,
) -> String {
    let mut draft =
        Draft { letters, initial: Some(State::new(0)), transitions, ..Draft::default() };
    for (number, &accepting) in accepting.iter().enumerate() {
        draft.add_state(number.to_string(), accepting);
    }
    let mut project = Project::from(draft);
    project.lay_out();
    file::write_compact(&project)
}
