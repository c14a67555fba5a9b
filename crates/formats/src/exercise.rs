//! A project that is to be made to accept the same words as a reference.

use std::sync::Arc;

use foata_core::network::{self, Part};
use foata_core::{Analysis, Draft, DraftState, Fault, Language, State};
use foata_scene::explain;
use foata_scene::notation::Names;
use serde::{Deserialize, Serialize};

use crate::{Error, Layout, Point, Project};

/// What a project is an answer to. Files and links hold all of it, so the reference is no secret.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Exercise {
    /// What is asked for, in words.
    pub statement: String,
    /// What kind of answer is right.
    pub task: Task,
    /// The specification whose language is wanted. If it has parts, its draft has no states.
    pub reference: Project,
}

/// What kind of answer is right.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Task {
    /// The reference is shown, and the answer is a distributed network for its processes.
    Distribute,
    /// The reference is not shown, and the answer is anything with its language.
    Model,
}

/// What an answer starts from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Start {
    /// Parts of one state: one for each process, or a single one under [`Task::Model`].
    Blank,
    /// The [projections](network::projections) of the reference.
    Projections,
    /// The parts of the reference, of which the one with this index is blank.
    WithoutPart(usize),
}

impl Exercise {
    /// An exercise on the specification of `project`, or on its reference if it has one. Its notes,
    /// run and test words are left behind.
    pub fn new(project: &Project, task: Task, statement: String) -> Self {
        let source = project.exercise.as_ref().map_or(project, |exercise| &exercise.reference);
        let mut reference = Project {
            notes: String::new(),
            run: Default::default(),
            words: Default::default(),
            ..source.clone()
        };
        if reference.network.is_some() {
            reference.draft = Arc::new(reference.draft.without_states());
            reference.positions.clear();
        }
        Self { statement, task, reference }
    }

    /// The project that a student is given. It has the reference's title, letters and processes.
    ///
    /// # Errors
    ///
    /// If no answer could be right, or there is no such start.
    pub fn set(self, start: Start) -> Result<Project, Error> {
        let flat = self.reference.flatten(&mut |_| ())?.draft;
        self.check_solvable(&flat)?;
        let mut project = Project::from(Draft { bags: Vec::new(), ..flat.without_states() });
        project.title = self.reference.title.clone();
        let mut add = |(part, layout)| project.add_part(part, &flat, layout);
        match (start, self.task) {
            (Start::Blank, Task::Model) => add(blank(Part::named("part1")))?,
            (Start::Blank, Task::Distribute) => {
                for process in &flat.processes {
                    let mut part = Part::named(&process.name);
                    part.listed = process.letters.clone();
                    add(blank(part))?;
                }
            }
            (Start::Projections, _) => {
                let refusal = |error| Error(format!("the projections were not found: {error}"));
                for part in network::projections(&flat).map_err(refusal)?.parts {
                    add((part, Layout::default()))?;
                }
            }
            (Start::WithoutPart(missing), _) => {
                for part in self.parts_without(missing)? {
                    add(part)?;
                }
            }
        }
        project.exercise = Some(Arc::new(self));
        Ok(project)
    }

    fn parts_without(&self, missing: usize) -> Result<Vec<(Part, Layout)>, Error> {
        let Project { network, part_layouts, .. } = &self.reference;
        let Some(network) = network.as_ref().filter(|it| missing < it.parts.len()) else {
            return Err(Error(format!("the reference has no part {}", missing + 1)));
        };
        if network.accepting_together.is_some() {
            return Err(Error("no part can be left out where tuples accept together".into()));
        }
        let mut parts: Vec<_> = network.parts.iter().cloned().zip(part_layouts.clone()).collect();
        let mut emptied = Part::named(&network.parts[missing].name);
        emptied.listed = network.parts[missing].letters();
        parts[missing] = blank(emptied);
        Ok(parts)
    }

    fn check_solvable(&self, flat: &Draft) -> Result<(), Error> {
        Language::of(flat).map_err(|error| Error(error.to_string()))?;
        if self.task == Task::Model {
            return Ok(());
        }
        let analysis = Analysis::of(flat);
        let names = Names::exact(flat);
        let lacks_processes = |it: &&Fault| matches!(it, Fault::NoProcess | Fault::Unassigned(_));
        let why = if let Some(fault) = analysis.faults.iter().find(lacks_processes) {
            explain::fault(names, fault)
        } else if let Some(broken) = &analysis.broken_diamond
            && broken.separation.is_some()
        {
            explain::broken_diamond(names, broken)
        } else {
            return Ok(());
        };
        Err(Error(format!("it cannot be distributed. {}", why.trim_end_matches('.'))))
    }
}

/// `part` with a first state.
fn blank(mut part: Part) -> (Part, Layout) {
    part.states.push(DraftState { name: "q0".into(), accepting: false });
    part.initial = Some(State::new(0));
    (part, Layout { positions: vec![Point(0, 0)], ..Layout::default() })
}
