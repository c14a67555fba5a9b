//! The page's state and everything that changes it. Nothing here touches the browser, so it is
//! all tested natively.

mod action;
mod arrangement;
mod aside;
mod clipping;
mod clock;
mod derived;
mod drawing;
mod edit;
mod exercises;
mod history;
mod jobs;
mod lane;
pub mod lessons;
mod marking;
mod naming;
mod opening;
mod parts;
mod predicting;
mod quiz;
mod reduce;
mod running;
mod session;
mod shared;
mod sharing;
mod size;
mod source;
mod stepping;
#[cfg(test)]
pub mod tests;
mod ties;
mod touring;
mod trying;
mod unsaved;
mod view;
mod work;

use std::rc::Rc;

pub use action::{Action, Effect, Go, Keeping, Notice, OfferedAction, Tone};
pub use arrangement::Arrangement;
use aside::Aside;
pub use clipping::Clipping;
pub use clock::Clock;
pub use derived::{Derived, Independence, Rival};
pub use drawing::{Drawing, DrawingEdit, DrawingId, Selection};
pub use edit::{Edit, PartEdit, WordList, bags_or_singletons};
use exercises::Counterexample;
use foata_core::Draft;
use foata_formats::Project;
use foata_scene::dining;
use foata_scene::scene::{Moment, Scene};
use foata_worker::jobs::NamedFile;
use history::History;
pub use jobs::{Jobs, SearchedTable, Synthesised, Task, WorkerDownload};
pub use lane::Lane;
use lessons::LessonProgress;
use marking::MarkTables;
pub use marking::{MarkRow, Marking, RowId};
pub use naming::shifted;
pub use parts::{
    DrawnNetwork, DrawnPart, MAX_TRIAL_LETTERS, ProductOnPage, Side, Trial, labels_of,
};
pub use quiz::{Mark, Quiz, Score};
pub use running::{RunProgress, ShownRun};
pub use session::{Address, Failure, Host, Library, ListedProject, SaveStatus, Session};
pub use shared::Shared;
pub use sharing::LinkTarget;
pub use size::DrawingLimit;
pub use source::{GivenFile, Origin, Slot};
use ties::Versions;
pub use touring::{Touring, Tours};
use unsaved::Refused;
pub use unsaved::Unsaved;
pub use view::{
    Dialog, Drawer, Lens, Menu, ProcessView, SpecView, Spotlight, Tab, View, WindowSize,
};
pub use work::{Query, TableKind, Work};

/// Which piece of work the project is. Opening anything starts a new one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Document {
    pub number: u32,
    /// The project of a lesson or of a tour's stop is never saved.
    pub scratch: bool,
}

impl Document {
    /// Whether nothing has been opened yet.
    pub fn is_blank(self) -> bool {
        self.number == 0
    }
}

/// Where the page is served from.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Site {
    /// What to put before a fragment so that others can open it.
    pub base: String,
    /// Whether the page is the single file, opened from a disk.
    pub is_local: bool,
}

#[derive(Clone, Default)]
pub struct PageState {
    pub site: Site,
    pub clock: Clock,
    pub project: Rc<Project>,
    pub document: Document,
    pub derived: Derived,
    pub selection: Selection,
    /// The drawing that the selection is in, and that a paste goes to.
    pub selected_in: DrawingId,
    /// While it is there, it is run as drawn in place of the typed word.
    pub counterexample: Option<Counterexample>,
    /// The files that came together, until the user says whether they are answers or parts.
    pub pile: Rc<Vec<NamedFile>>,
    pub view: View,
    pub jobs: Jobs,
    pub quiz: Quiz,
    pub score: Score,
    pub learning: LessonProgress,
    pub tours: Tours,
    pub notices: Vec<Notice>,
    pub library: Library,
    /// Grows whenever the drawing is replaced, which tells the canvas to fit it again.
    pub layouts: u32,
    /// The last selection that was copied, for pasting without a keyboard.
    pub clipboard: Option<Clipping>,
    /// The versions that the selection, the quiz and the jobs belong to.
    tied_to: Versions,
    /// Whether Predict should ask its next question as soon as there is a run.
    is_question_due: bool,
    history: History,
    aside: Option<Rc<Aside>>,
    refused: Refused,
    marks: MarkTables,
    documents: u32,
}

impl PageState {
    /// The letters and the processes, and the automaton unless there are parts.
    pub fn draft(&self) -> &Draft {
        &self.project.draft
    }

    /// The drawing that the selection is in.
    pub fn selected_drawing(&self) -> &Shared<Drawing> {
        let part = self.selected_in.part().and_then(|index| self.derived.parts.get(index));
        part.map_or_else(|| self.drawing(), |part| &part.drawing)
    }

    /// The project's drawing. It is the same pointer for as long as the drawing is unchanged.
    pub fn drawing(&self) -> &Shared<Drawing> {
        self.derived.drawing()
    }

    /// The run and the moment of it on show, if there is an automaton.
    pub fn shown(&self) -> Option<(&Rc<ShownRun>, &Rc<Scene>)> {
        self.derived.run.as_ref().zip(self.derived.scene.as_ref())
    }

    pub fn moment(&self) -> Moment {
        self.derived.scene.as_ref().map_or_else(Moment::default, |scene| scene.moment)
    }

    /// Whether there is a run, and something to learn from it: not so if nothing is accepted.
    pub fn has_run_to_show(&self) -> bool {
        let states = self.derived.dfa.states.len();
        let analysis = self.derived.analysis.as_ref();
        self.shown().is_some() && analysis.is_some_and(|analysis| analysis.useless.len() < states)
    }

    pub fn has_philosophers(&self) -> bool {
        self.project.network.is_none() && dining::is_dining(self.draft())
    }

    /// The names that a run is told in. States are called as the picture beside it has them.
    pub fn telling_names(&self) -> Shared<Draft> {
        if self.view.spec == SpecView::Dining
            && self.project.family.is_some()
            && self.has_philosophers()
        {
            self.derived.named_by_meaning()
        } else {
            Shared::from(&self.derived.dfa)
        }
    }

    pub fn can_undo(&self) -> bool {
        self.history.can_undo()
    }

    pub fn can_redo(&self) -> bool {
        self.history.can_redo()
    }
}

/// Whether the project has a tab for its parts.
pub fn has_parts_tab(project: &Project) -> bool {
    project.network.is_some() || project.exercise.is_some()
}

pub fn title(project: &Project) -> &str {
    title_or_default(&project.title)
}

pub fn title_or_default(title: &str) -> &str {
    if title.trim().is_empty() { "Untitled" } else { title }
}
