//! Small graphs, laid out for the page to draw.

use foata_core::whole::GlobalGraph;
use foata_core::{Draft, State, Transition};
use foata_formats::{Project, file};

/// A global graph, and one process of a small automaton, are drawn up to this many states.
pub(crate) const DRAWN_STATES: usize = 40;

/// The file of a project, laid out, with the letters of `over` and a name for each state.
pub(crate) fn picture(over: &Draft, names: Vec<String>, graph: &GlobalGraph) -> String {
    let state = |number: u32| State::new(number as usize);
    let mut draft =
        Draft { letters: over.letters.clone(), initial: Some(state(0)), ..Draft::default() };
    for (name, &accepting) in names.into_iter().zip(&graph.accepting) {
        draft.add_state(name, accepting);
    }
    for &(from, letter, to) in &graph.transitions {
        draft.transitions.push(Transition {
            from: state(from),
            letter: Some(letter),
            to: state(to),
        });
    }
    let mut project = Project::from(draft);
    project.lay_out();
    file::write_compact(&project)
}
