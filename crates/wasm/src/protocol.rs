//! The messages between the page and a worker. A project travels as the text of its file.
//!
//! Every request is complete in itself. A worker remembers its last exploration only to save
//! time, so the page can cancel a job by ending the worker.

use foata_core::whole::{Breakage, Progress, Verification};
use foata_core::{Analysis, Letter, Process};
use foata_formats::export::{DfaFormat, RunFigure};
use foata_formats::import::Reading;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Request {
    /// A project file, or for [`Job::Open`] any file.
    #[serde(with = "serde_bytes")]
    pub input: Vec<u8>,
    pub job: Job,
    /// The global states that a search may find.
    pub budget: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Job {
    Open(Reading),
    Analyse,
    Tidy,
    Determinise,
    Minimise,
    Expression(String),
    Dfa(DfaFormat),
    Svg(RunFigure),
    Tikz(RunFigure),
    Beamer,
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
    /// A project file, the notices on opening it, and whether it has another reading.
    Project(String, Vec<String>, bool),
    Analysis(Box<Analysis>),
    Text(String),
    Explored(Explored),
    Listing(Listing),
    Verified(Verification),
    Shrunk(Shrunk),
    Breakage(Breakage),
    Done,
    /// The budget ended.
    Stopped(Progress),
    Failed(String),
}

impl Reply {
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
