//! Setting exercises, and marking the answers.

use std::sync::Arc;

use foata_core::Difference;
use foata_core::whole::Progress;
use foata_formats::compare::{Mark, Reference};
use foata_formats::exercise::{Exercise, Start, Task};
use foata_formats::import::Choices;
use foata_formats::{Project, Run};
use serde::{Deserialize, Serialize};

use super::opening::{NamedFile, Opened};
use crate::parcel::Parcel;
use crate::subject::unpack;
use crate::{Context, Job, JobError, Outcome};

/// What a teacher chooses.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Setting {
    pub task: Task,
    pub statement: String,
    /// Without one, the project is an answer already, and students start from it as it stands.
    pub start: Option<Start>,
}

/// Makes the project that a student is given.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SetExercise {
    pub project: Parcel,
    pub setting: Setting,
}

impl Job for SetExercise {
    type Reply = Opened;

    fn run(self, _: Context<'_>) -> Outcome<Opened> {
        let mut project = unpack(&self.project)?;
        let Setting { task, statement, start } = self.setting;
        let exercise = Exercise::new(&project, task, statement);
        match start {
            Some(start) => project = exercise.set(start).map_err(JobError::failed)?,
            None => project.exercise = Some(Arc::new(exercise)),
        }
        project.run = Run::default();
        project.lay_out();
        Ok(Opened::without_remarks(&project))
    }
}

/// Compares an answer with the reference of its exercise.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CompareAnswer {
    pub project: Parcel,
}

impl Job for CompareAnswer {
    /// `None` if they agree.
    type Reply = Option<Difference>;

    fn run(self, _: Context<'_>) -> Outcome<Option<Difference>> {
        let project = unpack(&self.project)?;
        reference(&project)?.compare(&project).map_err(JobError::failed)
    }
}

fn reference(project: &Project) -> Outcome<Reference> {
    let refusal = |why| JobError::Failed(format!("the reference cannot be used: {why}"));
    Reference::new(project, false).map_err(refusal)
}

/// Compares files with a project, or with its reference if it is an exercise. Progress counts the
/// files done as its states.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct MarkFiles {
    pub project: Parcel,
    pub files: Vec<NamedFile>,
}

impl Job for MarkFiles {
    type Reply = Vec<Mark>;

    fn run(self, mut context: Context<'_>) -> Outcome<Vec<Mark>> {
        let reference = reference(&unpack(&self.project)?)?;
        let mut observe = context.reporter.observer();
        let mut marks = Vec::new();
        for file in self.files {
            observe(Progress { states: marks.len(), ..Progress::default() });
            marks.push(match file.content() {
                Ok(bytes) => reference.mark(&file.name, bytes, Choices::default()),
                Err(why) => Mark::failed(&file.name, why),
            });
        }
        Ok(marks)
    }
}
