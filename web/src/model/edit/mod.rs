//! The edits that a user can make to a project.

mod grouping;
mod letters;
mod parts;
mod processes;
pub(super) mod tuples;

use std::rc::Rc;
use std::sync::Arc;

use foata_core::{Bag, ConstructionKind, Draft, Letter, Process, Recipe, State};
use foata_formats::Project;
pub use grouping::bags_or_singletons;
pub use parts::PartEdit;

use super::drawing::{Drawing, DrawingEdit, DrawingId};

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
    /// An edit of the part with this index.
    Part {
        index: usize,
        edit: PartEdit,
    },
    /// Without a name it gets a number, and without a drawing one state.
    AddPart {
        name: String,
        drawing: Option<Rc<Drawing>>,
    },
    /// The tuples that accept, one typed on each line, or `None` for those where every part does.
    AcceptTogether(Option<String>),
    /// Adds a tuple to those, or takes it away.
    ToggleTuple(Vec<State>),
    /// Puts their product in place of the parts.
    Flatten(Rc<Drawing>),
    /// The project stays as it is, and is no longer compared with a reference.
    DropExercise,
    ProcessPerPart,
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
    /// Renames a letter everywhere, or adds some.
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

impl DrawingId {
    /// `edit` of this drawing.
    pub fn edit(self, edit: DrawingEdit) -> Edit {
        match self {
            Self::Whole => Edit::Drawing(edit),
            Self::Part(index) => Edit::Part { index, edit: PartEdit::Drawing(edit) },
        }
    }
}

impl Edit {
    /// The edit of a drawing that it is, and which drawing's.
    pub(super) fn of_drawing(&self) -> Option<(DrawingId, &DrawingEdit)> {
        match self {
            Self::Drawing(edit) => Some((DrawingId::Whole, edit)),
            Self::Part { index, edit: PartEdit::Drawing(edit) } => {
                Some((DrawingId::Part(*index), edit))
            }
            _ => None,
        }
    }

    pub(super) fn comes_from_a_worker(&self) -> bool {
        let is_replacing = matches!(self.of_drawing(), Some((_, DrawingEdit::Replace(_))));
        is_replacing
            || matches!(
                self,
                Self::Part { edit: PartEdit::Simplify(_), .. }
                    | Self::AddPart { drawing: Some(_), .. }
                    | Self::Flatten(_)
                    | Self::UseBags(_)
            )
    }

    /// Applies the edit. After an error `project` is in no particular state, so pass a copy.
    pub(super) fn apply(self, project: &mut Project) -> Result<(), String> {
        let original = project.draft.clone();
        let network = project.network.clone();
        let settles_itself = matches!(self, Self::Drawing(_) | Self::Flatten(_));
        self.change(project)?;
        // The letters of a DFA that has become a part have not lost their arrows.
        let has_become_part = network.is_none() && project.network.is_some();
        if project.network == network {
            project.network = network;
        }
        if !settles_itself && !has_become_part {
            Drawing::within(project, |drawing| drawing.settle(&original))?;
        }
        if !is_same_but_for_bags(&original, &project.draft) {
            project.family = None;
        }
        Ok(())
    }

    fn change(self, project: &mut Project) -> Result<(), String> {
        match self {
            Self::Drawing(_) if project.network.is_some() => {
                return Err("The product follows from the parts, so edit one of them.".into());
            }
            Self::Drawing(edit) => Drawing::within(project, |drawing| edit.apply(drawing))?,
            Self::Part { index, edit } => parts::change(project, index, edit)?,
            Self::AddPart { name, drawing } => parts::add(project, &name, drawing.as_deref())?,
            Self::AcceptTogether(text) => tuples::accept_together(project, text.as_deref())?,
            Self::ToggleTuple(tuple) => tuples::toggle_tuple(project, tuple),
            Self::Flatten(product) => parts::flatten(project, product),
            Self::DropExercise => project.exercise = None,
            Self::ProcessPerPart => project.give_each_part_a_process(),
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
