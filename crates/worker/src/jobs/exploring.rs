//! Finding every global state.

use foata_core::whole::{self, Budget};
use foata_core::{Draft, Letter};
use serde::{Deserialize, Serialize};

use crate::picture::{DRAWN_STATES, arrow, picture};
use crate::{Context, Job, Outcome, Subject};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Explore {
    pub subject: Subject,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Explored {
    pub global_states: usize,
    pub transitions: usize,
    pub local_states: Vec<usize>,
    /// `None` if it is too large to draw.
    pub graph: Option<GlobalGraph>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct GlobalGraph {
    /// The graph as a project file, laid out.
    pub picture: String,
    pub states: Vec<GlobalState>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct GlobalState {
    /// The name of each process's local state.
    pub locals: Vec<String>,
    /// A shortest word that reaches it.
    pub word: Vec<Letter>,
}

impl Job for Explore {
    type Reply = Explored;

    fn run(self, Context { memory, mut reporter }: Context<'_>) -> Outcome<Explored> {
        let (automaton, whole) = memory.explored(&self.subject, &mut reporter.observer())?;
        let exploration = &mut whole.exploration;
        let mut graph = None;
        if exploration.global_states() <= DRAWN_STATES {
            let found = exploration
                .table()
                .global_graph(Budget::default())
                .map_err(|stopped| self.subject.stopped(stopped))?;
            graph = Some(describe(found, automaton.specification().draft(), &whole.names));
        }
        Ok(Explored {
            global_states: exploration.global_states(),
            transitions: exploration.transitions(),
            local_states: exploration.local_states(),
            graph,
        })
    }
}

fn describe(graph: whole::GlobalGraph, draft: &Draft, names: &[Vec<String>]) -> GlobalGraph {
    let mut states = Vec::new();
    for (numbers, word) in graph.states.iter().zip(graph.words) {
        let locals = numbers.iter().zip(names).map(|(&local, own)| own[local as usize].clone());
        states.push(GlobalState { locals: locals.collect(), word });
    }
    let arrows = graph.transitions.iter().map(|&(from, letter, to)| arrow(from, letter, to));
    let picture = picture(draft.letters.clone(), &graph.accepting, arrows.collect());
    GlobalGraph { picture, states }
}
