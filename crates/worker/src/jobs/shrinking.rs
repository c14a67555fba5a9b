//! Merging local states, and describing what is left.

use foata_core::whole::{Table, Verification};
use foata_core::{Automaton, Letter, Process};
use foata_formats::{export, import};
use foata_scene::notation::{Names, row_label};
use serde::{Deserialize, Serialize};

use crate::parcel::Parcel;
use crate::picture::{DRAWN_STATES, arrow, picture};
use crate::{Context, Job, JobError, Outcome, Subject, page_limits};

/// A shrunk automaton is drawn up to this many transitions.
const DRAWN_RULES: usize = 150;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Shrink {
    pub subject: Subject,
}

/// The last three lists are empty if it is too large to draw.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Shrunk {
    pub local_states: Vec<usize>,
    pub verification: Verification,
    pub tried_all_merges: bool,
    /// A project file for each process.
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
    pub moves: Vec<LocalMove>,
}

/// What a rule does to one participant.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct LocalMove {
    pub process: Process,
    pub from: u32,
    pub to: u32,
}

/// Where a word leads a shrunk automaton.
pub struct ShrunkRun<'a> {
    /// The global state after the word, or before its blocked letter.
    pub global: Vec<u32>,
    pub letters_read: usize,
    /// `None` if the word is empty or blocked.
    pub last_rule: Option<&'a Rule>,
}

impl Rule {
    pub fn move_of(&self, process: Process) -> Option<LocalMove> {
        self.moves.iter().copied().find(|local| local.process == process)
    }

    fn applies(&self, letter: Letter, global: &[u32]) -> bool {
        self.letter == letter
            && self.moves.iter().all(|local| global[local.process.index()] == local.from)
    }
}

impl Shrunk {
    pub fn run(&self, word: &[Letter]) -> ShrunkRun<'_> {
        let global = vec![0; self.local_states.len()];
        let mut run = ShrunkRun { global, letters_read: 0, last_rule: None };
        for &letter in word {
            run.last_rule = self.rules.iter().find(|rule| rule.applies(letter, &run.global));
            let Some(rule) = run.last_rule else { break };
            for local in &rule.moves {
                run.global[local.process.index()] = local.to;
            }
            run.letters_read += 1;
        }
        run
    }
}

impl Job for Shrink {
    type Reply = Shrunk;

    fn run(self, Context { memory, mut reporter }: Context<'_>) -> Outcome<Shrunk> {
        let (automaton, found) = memory.shrunk(&self.subject, &mut reporter.observer())?;
        let table = &found.table;
        let sizes = table.local_states();
        let mut shrunk = Shrunk {
            local_states: sizes.to_vec(),
            verification: found.verification.clone(),
            tried_all_merges: found.exhausted_merges,
            processes: Vec::new(),
            rules: Vec::new(),
            accepting: Vec::new(),
        };
        if is_drawable(automaton, table) {
            let labelled = LabelledRules::of(automaton, table);
            for (process, &size) in Process::all(sizes.len()).zip(sizes) {
                shrunk.processes.push(labelled.picture_of(process, size));
            }
            shrunk.rules = labelled.rules;
            shrunk.accepting = table.accepting().map(<[u32]>::to_vec).collect();
        }
        Ok(shrunk)
    }
}

/// Makes the shrunk automaton into a project, with a part for each process.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct EditShrunk {
    pub subject: Subject,
}

impl Job for EditShrunk {
    type Reply = Parcel;

    fn run(self, Context { memory, mut reporter }: Context<'_>) -> Outcome<Parcel> {
        let (automaton, shrunk) = memory.shrunk(&self.subject, &mut reporter.observer())?;
        let names = foata_answers::numbered(shrunk.table.local_states());
        // Its export is what opens as parts, with no more tags than it needs.
        let text = export::automaton_json(automaton.specification().draft(), &shrunk.table, &names);
        let opened = import::open_without_product(text.as_bytes(), Default::default());
        let mut project = opened.map_err(JobError::failed)?.project;
        page_limits::check_project(&project).map_err(JobError::Failed)?;
        project.lay_out();
        Ok(Parcel::of(&project))
    }
}

fn is_drawable(automaton: &Automaton, table: &Table) -> bool {
    let rules: usize = automaton.alphabet().letters().map(|letter| table.rows(letter).len()).sum();
    rules <= DRAWN_RULES && table.local_states().iter().all(|&size| size <= DRAWN_STATES)
}

#[derive(Default)]
struct LabelledRules {
    rules: Vec<Rule>,
    /// The text of each rule's label.
    labels: Vec<String>,
}

impl LabelledRules {
    fn of(automaton: &Automaton, table: &Table) -> Self {
        let alphabet = automaton.alphabet();
        let names = Names::exact(automaton.specification().draft());
        let mut labelled = Self::default();
        for letter in alphabet.letters() {
            let participants = alphabet.participants(letter);
            let is_shared = participants.len() > 1;
            let row_count = table.rows(letter).len();
            for (row, (from, to)) in table.rows(letter).enumerate() {
                let text = row_label(&names.letter(letter), is_shared, row, row_count);
                let label = labelled.intern(text);
                let mut moves = Vec::new();
                for (index, &process) in participants.iter().enumerate() {
                    moves.push(LocalMove { process, from: from[index], to: to[index] });
                }
                labelled.rules.push(Rule { letter, label, moves });
            }
        }
        labelled
    }

    /// The rows of a local letter need no number, so they share one label.
    fn intern(&mut self, text: String) -> Letter {
        if let Some(index) = self.labels.iter().position(|known| *known == text) {
            return Letter::new(index);
        }
        self.labels.push(text);
        Letter::new(self.labels.len() - 1)
    }

    fn picture_of(&self, process: Process, local_states: usize) -> String {
        let mut arrows = Vec::new();
        for rule in &self.rules {
            if let Some(local) = rule.move_of(process) {
                arrows.push(arrow(local.from, rule.label, local.to));
            }
        }
        picture(self.labels.clone(), &vec![false; local_states], arrows)
    }
}
