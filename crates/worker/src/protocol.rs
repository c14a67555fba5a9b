//! The messages between the page and a worker.
//!
//! Every request is complete in itself. A worker remembers its last exploration only to save
//! time, so the page can cancel a job by ending the worker.

use foata_core::whole::{Breakage, Progress, Verification};
use foata_core::{Analysis, Bag, Letter, Process};
use foata_formats::archive::Archive;
use foata_formats::export::{DfaFormat, RunFigure};
use foata_formats::import::{Choices, Offer};
use serde::{Deserialize, Serialize};

use crate::parcel::Parcel;
use crate::words::Verdict;

/// The memory that a search may use. Its growing tables reserve as much again, and a phone's
/// browser ends a page at about twice that.
pub const SEARCH_BYTES: usize = 160 << 20;

/// No two jobs of one page have the same.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct JobId(pub u32);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Request {
    pub id: JobId,
    pub input: Input,
    pub job: Job,
    /// The global states that a search may find.
    pub budget: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Input {
    Project(Box<Parcel>),
    /// Something to be read.
    Bytes(#[serde(with = "serde_bytes")] Vec<u8>),
}

/// A reply, and the job that it is to.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Answer {
    pub id: JobId,
    pub reply: Reply,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Job {
    /// Reads a file of any kind.
    Open {
        choices: Choices,
        /// Whether to go past the page's limits.
        at_any_size: bool,
    },
    ReadLink,
    ReadSaved,
    Analyse,
    TestWords,
    SuggestBags,
    Random {
        length: usize,
        seed: u32,
    },
    Tidy,
    Determinise,
    Minimise,
    Expression(String),
    /// Writes the project file.
    Save,
    Dfa(DfaFormat),
    Svg(RunFigure),
    Tikz(RunFigure),
    Beamer,
    Link,
    Qr(String),
    Explore,
    /// A page of local states that contain the text, from the given match on.
    LocalStates(Process, String, usize),
    /// The same for the transitions of a letter.
    Transitions(Letter, String, usize),
    Verify,
    Shrink,
    Plot,
    Automaton {
        shrunk: bool,
        dot: bool,
    },
    Break,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Reply {
    /// More is to come.
    Progress(Progress),
    /// More is to come.
    Plotted(PlotPoint),
    Project {
        parcel: Box<Parcel>,
        /// What was interpreted on opening it.
        notices: Vec<String>,
        /// Its file's other readings.
        offers: Vec<Offer>,
    },
    /// Which of the page's limits the file is past.
    TooLarge(String),
    Archive(Archive),
    Analysis(Box<Analysis>),
    Verdicts(Vec<Verdict>),
    /// `None` if no grouping works.
    Bags(Option<Vec<Bag>>),
    Word(Vec<Letter>),
    File {
        #[serde(with = "crate::utf8")]
        text: String,
        /// What the format cannot carry, or its program will misread.
        warnings: Vec<String>,
    },
    Text(#[serde(with = "crate::utf8")] String),
    Explored(Explored),
    Listing(Listing),
    Verified(Verification),
    Shrunk(Shrunk),
    Breakage(Breakage),
    Done,
    /// The budget ended.
    Stopped {
        progress: Progress,
        /// Whether it was [`SEARCH_BYTES`] that ran out, and not the states.
        for_memory: bool,
    },
    Failed(String),
}

impl Reply {
    pub(crate) fn file(text: String) -> Self {
        Self::File { text, warnings: Vec::new() }
    }

    /// Whether this ends the job.
    pub fn is_final(&self) -> bool {
        !matches!(self, Self::Progress(_) | Self::Plotted(_))
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Explored {
    pub global_states: usize,
    pub transitions: usize,
    pub local_states: Vec<usize>,
    /// If it is small, the global graph as a project, laid out.
    pub graph: Option<String>,
    /// For each of its states: the local states, and a shortest word.
    pub nodes: Vec<(Vec<String>, Vec<Letter>)>,
}

/// One page of a table.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Listing {
    /// The rows that match, on all pages.
    pub matches: usize,
    /// A local state comes with a shortest word. A transition is its sources, then its targets.
    pub rows: Vec<(Vec<String>, Vec<Letter>)>,
}

impl Listing {
    pub const PAGE: usize = 12;
}

/// The most local states that one process has, for one k or, under bags, one process.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PlotPoint {
    pub label: String,
    /// `None` where the budget ended, or the cut does not apply.
    pub standard: Option<usize>,
    pub eager: Option<usize>,
    /// The decimal logarithm of the paper's bound.
    pub log_bound: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Shrunk {
    pub local_states: Vec<usize>,
    pub verification: Verification,
    pub tried_all_merges: bool,
    /// If they are small enough to draw, a project for each process.
    pub processes: Vec<String>,
    pub rules: Vec<Rule>,
    pub accepting: Vec<Vec<u32>>,
}

/// One row of a δ_a.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Rule {
    pub letter: Letter,
    /// Its letter in the processes' projects.
    pub label: Letter,
    /// Each participant's index, source and target.
    pub moves: Vec<(usize, u32, u32)>,
}

impl Shrunk {
    /// The global state after `word`, or before its blocked letter; how many letters were read;
    /// and the last rule used.
    pub fn run(&self, word: &[Letter]) -> (Vec<u32>, usize, Option<usize>) {
        let (mut global, mut last) = (vec![0; self.local_states.len()], None);
        for (read, &letter) in word.iter().enumerate() {
            let applies = |rule: &Rule| {
                rule.letter == letter && rule.moves.iter().all(|&(p, from, _)| global[p] == from)
            };
            let Some(rule) = self.rules.iter().position(applies) else {
                return (global, read, None);
            };
            self.rules[rule].moves.iter().for_each(|&(process, _, to)| global[process] = to);
            last = Some(rule);
        }
        (global, word.len(), last)
    }
}
