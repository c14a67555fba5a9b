//! Predict's questions about a phase that is yet to be shown, with their answers and reasons.

mod phases;
mod zones;

use foata_core::{Letter, Phase, State, Timeline};

use crate::notation::Names;
use crate::scene::{Moment, Scene};

/// In a larger DFA nobody can follow a word by eye, so no state is asked for.
const MAX_STATES: usize = 30;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Question {
    pub prompt: String,
    pub answer: Answer,
    /// The right answer and why, in a sentence or two.
    pub reason: String,
}

/// The right answer to a question, and so the way in which it is given.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Answer {
    /// One of the `choices` is picked, and those at the indices `right` are right.
    Choice {
        choices: Vec<String>,
        right: Vec<usize>,
    },
    /// These letters are typed, in any order.
    Letters(Vec<Letter>),
    Number(u64),
}

/// What the questions on `moment` are headed.
pub fn heading(names: Names, timeline: &Timeline, moment: Moment) -> String {
    let phase = match moment.phase {
        Phase::Synchronise => "synchronisation on",
        Phase::Expand => "expansion by",
        Phase::Cut => "cut after",
    };
    format!("Predict the {phase} {}.", names.mention(&[timeline.word()[moment.step - 1]]))
}

/// The questions on the phase that `scene` shows. There are none where nothing can happen.
pub fn questions(names: Names, timeline: &Timeline, scene: &Scene) -> Vec<Question> {
    let automaton = timeline.automaton();
    let Some(report) = &scene.report else { return Vec::new() };
    let asked = match (scene.moment.phase, &report.gossip) {
        (Phase::Synchronise, Some(gossip)) => zones::synchronise(names, gossip),
        (Phase::Synchronise, None) => {
            phases::synchronise(names, automaton, report, scene.slip.as_ref())
        }
        (Phase::Expand, _) => phases::expand(names, automaton, report),
        (Phase::Cut, Some(gossip)) => zones::cut(names, report, gossip),
        (Phase::Cut, None) => phases::cut(names, automaton, report),
    };
    asked.unwrap_or_default()
}

impl Question {
    fn of_number(prompt: &str, number: u64, reason: String) -> Self {
        Self { prompt: prompt.into(), answer: Answer::Number(number), reason }
    }

    /// A question whose answer is `state`; `None` if there are too many states to choose from.
    fn of_state(names: Names, prompt: &str, state: State, reason: String) -> Option<Self> {
        let answer = Answer::Choice { choices: all_states(names)?, right: vec![state.index()] };
        Some(Self { prompt: prompt.into(), answer, reason })
    }
}

/// The names of all the states; `None` if there are too many to choose from.
fn all_states(names: Names) -> Option<Vec<String>> {
    let count = names.draft.states.len();
    (count <= MAX_STATES).then(|| State::all(count).map(|state| names.state(state)).collect())
}
