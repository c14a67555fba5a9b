//! Finding every global state.

use foata_core::whole;
use foata_core::{Draft, Letter};
use serde::{Deserialize, Serialize};

use crate::picture::{DRAWN_STATES, picture};
use crate::{Context, Job, Outcome, Subject};

/// Of a larger graph, up to so many states and transitions are drawn.
const EXCERPT: usize = 16;
const EXCERPT_TRANSITIONS: usize = 32;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Explore {
    pub subject: Subject,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Explored {
    pub global_states: usize,
    pub transitions: usize,
    pub local_states: Vec<usize>,
    /// A shortest word after which every letter is blocked.
    pub stuck: Option<Vec<Letter>>,
    /// The states nearest to the start, if they are too many to draw.
    pub graph: GlobalGraph,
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
        let is_small = exploration.global_states() <= DRAWN_STATES;
        let mut found = exploration.global_graph(if is_small { DRAWN_STATES } else { EXCERPT });
        while !is_small && found.transitions.len() > EXCERPT_TRANSITIONS && found.states.len() > 1 {
            found = exploration.global_graph(found.states.len() - 1);
        }
        let graph = describe(&found, automaton.specification().draft(), &whole.names);
        Ok(Explored {
            global_states: exploration.global_states(),
            transitions: exploration.transitions(),
            local_states: exploration.local_states(),
            stuck: exploration.stuck(),
            graph,
        })
    }
}

fn describe(graph: &whole::GlobalGraph, draft: &Draft, names: &[Vec<String>]) -> GlobalGraph {
    let mut states = Vec::new();
    for (numbers, word) in graph.states.iter().zip(graph.words.iter().cloned()) {
        let locals = numbers.iter().zip(names).map(|(&local, own)| own[local as usize].clone());
        states.push(GlobalState { locals: locals.collect(), word });
    }
    let numbers = (0..states.len()).map(|number| number.to_string()).collect();
    GlobalGraph { picture: picture(draft, numbers, graph), states }
}
