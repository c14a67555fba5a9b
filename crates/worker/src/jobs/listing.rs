//! Searching the local states and the transitions of an explored automaton.

use foata_core::{Letter, Process};
use foata_scene::notation::pretty;
use serde::{Deserialize, Serialize};

use crate::{Context, Job, Outcome, Subject};

pub const ROWS_PER_PAGE: usize = 12;

/// One page of a table.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Listing<Row> {
    /// The rows that match, on all pages.
    pub matches: usize,
    pub rows: Vec<Row>,
}

impl<Row> Listing<Row> {
    fn page<T>(
        matches: impl Iterator<Item = T> + Clone,
        skip: usize,
        row: impl FnMut(T) -> Row,
    ) -> Self {
        Self {
            matches: matches.clone().count(),
            rows: matches.skip(skip).take(ROWS_PER_PAGE).map(row).collect(),
        }
    }
}

/// Lists the local states of a process that contain `text`, after the first `skip` of them.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ListLocalStates {
    pub subject: Subject,
    pub process: Process,
    pub text: String,
    pub skip: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LocalStateRow {
    pub name: String,
    /// A shortest word that reaches it.
    pub word: Vec<Letter>,
}

impl Job for ListLocalStates {
    type Reply = Listing<LocalStateRow>;

    fn run(self, Context { memory, mut reporter }: Context<'_>) -> Outcome<Self::Reply> {
        let (_, whole) = memory.explored(&self.subject, &mut reporter.observer())?;
        let names = &whole.names[self.process.index()];
        let pattern = Pattern::new(&self.text);
        let matches = (0..names.len()).filter(|&number| pattern.is_in(&names[number]));
        Ok(Listing::page(matches, self.skip, |number| LocalStateRow {
            name: names[number].clone(),
            word: whole.exploration.word_to(self.process, number),
        }))
    }
}

/// The same for the transitions of a letter.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ListTransitions {
    pub subject: Subject,
    pub letter: Letter,
    pub text: String,
    pub skip: usize,
}

/// The local states of a letter's processes, before it and after it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TransitionRow {
    pub from: Vec<String>,
    pub to: Vec<String>,
}

impl Job for ListTransitions {
    type Reply = Listing<TransitionRow>;

    fn run(self, Context { memory, mut reporter }: Context<'_>) -> Outcome<Self::Reply> {
        let (automaton, whole) = memory.explored(&self.subject, &mut reporter.observer())?;
        let (table, names) = whole.named_table();
        let participants = automaton.alphabet().participants(self.letter);
        let pattern = Pattern::new(&self.text);
        // For each participant, whether each of its local states matches.
        let mut hits: Vec<Vec<bool>> = Vec::new();
        for process in participants {
            hits.push(names[process.index()].iter().map(|name| pattern.is_in(name)).collect());
        }
        let has_hit =
            |locals: &[u32]| locals.iter().zip(&hits).any(|(&local, hits)| hits[local as usize]);
        let matches = table.rows(self.letter).filter(|(from, to)| has_hit(from) || has_hit(to));
        Ok(Listing::page(matches, self.skip, |(from, to)| TransitionRow {
            from: named(from, participants, names),
            to: named(to, participants, names),
        }))
    }
}

fn named(locals: &[u32], participants: &[Process], names: &[Vec<String>]) -> Vec<String> {
    let pairs = participants.iter().zip(locals);
    pairs.map(|(process, &local)| names[process.index()][local as usize].clone()).collect()
}

/// What is searched for. Spaces and subscripts make no difference.
struct Pattern {
    text: String,
}

impl Pattern {
    fn new(text: &str) -> Self {
        Self { text: without_spaces(text) }
    }

    fn is_in(&self, name: &str) -> bool {
        if self.text.is_empty() || without_spaces(name).contains(&self.text) {
            return true;
        }
        !self.text.is_ascii() && without_spaces(&pretty(name)).contains(&self.text)
    }
}

fn without_spaces(text: &str) -> String {
    text.replace(' ', "")
}
