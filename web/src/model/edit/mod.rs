//! The edits that a user can make to a project.

mod grouping;
mod letters;
mod processes;

use std::sync::Arc;

use foata_core::{Bag, ConstructionKind, Draft, Letter, Process, Recipe};
use foata_formats::Project;
pub use grouping::bags_or_singletons;

use super::drawing::{Drawing, DrawingEdit};

/// One of the two lists of test words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WordList {
    Accept,
    Reject,
}

impl WordList {
    fn of(self, project: &mut Project) -> &mut Vec<String> {
        match self {
            Self::Accept => &mut project.words.accept,
            Self::Reject => &mut project.words.reject,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    /// An edit of the project's drawing.
    Drawing(DrawingEdit),
    AddProcess,
    RenameProcess {
        process: Process,
        name: String,
    },
    SwapProcesses {
        process: Process,
        other: Process,
    },
    RemoveProcess(Process),
    /// Whether these processes take part in these letters.
    Assign {
        processes: Vec<Process>,
        letters: Vec<Letter>,
        takes_part: bool,
    },
    /// Renames a letter everywhere, or adds one.
    NameLetter {
        letter: Option<Letter>,
        name: String,
    },
    RemoveLetter(Letter),
    Bags(Vec<Bag>),
    /// Moves a process to the bag of its host, or to one of its own. As its own host it becomes
    /// the outer one of its bag.
    Regroup {
        process: Process,
        host: Option<Process>,
    },
    /// Makes the bag of this process the root.
    Root(Process),
    /// New bags, and a switch to the bags construction.
    UseBags(Vec<Bag>),
    Describe {
        title: String,
        notes: String,
    },
    AddTestWord {
        list: WordList,
        text: String,
    },
    RemoveTestWord {
        list: WordList,
        text: String,
    },
}

impl From<DrawingEdit> for Edit {
    fn from(edit: DrawingEdit) -> Self {
        Self::Drawing(edit)
    }
}

impl Edit {
    /// Applies the edit. After an error `project` is in no particular state, so pass a copy.
    pub(super) fn apply(self, project: &mut Project) -> Result<(), String> {
        let original = project.draft.clone();
        let settles_itself = matches!(self, Self::Drawing(_));
        self.change(project)?;
        if !settles_itself {
            Drawing::within(project, |drawing| drawing.settle(&original))?;
        }
        if !is_same_but_for_bags(&original, &project.draft) {
            project.family = None;
        }
        Ok(())
    }

    fn change(self, project: &mut Project) -> Result<(), String> {
        match self {
            Self::Drawing(edit) => Drawing::within(project, |drawing| edit.apply(drawing))?,
            Self::AddProcess => processes::add(draft_mut(project)),
            Self::RenameProcess { process, name } => {
                processes::rename(draft_mut(project), process, &name)?;
            }
            Self::SwapProcesses { process, other } => {
                processes::swap(draft_mut(project), process, other);
            }
            Self::RemoveProcess(process) => processes::remove(draft_mut(project), process),
            Self::Assign { processes, letters, takes_part } => {
                for process in processes {
                    processes::assign(draft_mut(project), process, &letters, takes_part);
                }
            }
            Self::NameLetter { letter, name } => letters::name(project, letter, &name)?,
            Self::RemoveLetter(letter) => letters::remove(project, letter),
            Self::Bags(bags) => draft_mut(project).bags = bags,
            Self::Regroup { process, host } => {
                draft_mut(project).bags = grouping::regrouped(&project.draft, process, host);
            }
            Self::Root(process) => {
                draft_mut(project).bags = grouping::rooted(&project.draft, process);
            }
            Self::UseBags(bags) => {
                draft_mut(project).bags = bags;
                project.run.set_recipe(Recipe::default().with_construction(ConstructionKind::Bags));
            }
            Self::Describe { title, notes } => {
                project.title = title;
                project.notes = notes;
            }
            Self::AddTestWord { list, text } => list.of(project).push(text),
            Self::RemoveTestWord { list, text } => {
                let words = list.of(project);
                if let Some(index) = words.iter().position(|word| *word == text) {
                    words.remove(index);
                }
            }
        }
        Ok(())
    }
}

fn draft_mut(project: &mut Project) -> &mut Draft {
    Arc::make_mut(&mut project.draft)
}

fn is_same_but_for_bags(one: &Arc<Draft>, other: &Arc<Draft>) -> bool {
    if Arc::ptr_eq(one, other) {
        return true;
    }
    one.states == other.states
        && one.transitions == other.transitions
        && one.processes == other.processes
        && one.letters == other.letters
        && one.initial == other.initial
}
