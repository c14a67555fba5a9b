//! Everything that can happen to the page, and what the reducer asks for in return.

mod effect;
mod notice;

pub use effect::{Effect, Keeping};
use foata_core::{Letter, Process, Recipe, Weakening};
use foata_formats::exercise::Start;
use foata_formats::link;
use foata_scene::scene::Moment;
use foata_worker::jobs::{NamedFile, Redrawing, Setting, Shrinking, Target};
use foata_worker::protocol::Answer;
pub use notice::{Notice, OfferedAction, Tone};

use super::{
    Arrangement, Clipping, Dialog, Drawer, DrawingEdit, DrawingId, Edit, GivenFile, Lane, Lens,
    Marking, Menu, ProcessView, Query, Selection, Slot, SpecView, Spotlight, Tab, Touring,
    WindowSize, Work, WorkerDownload,
};

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Edit(Edit),
    Undo,
    Redo,
    Select(Selection),
    SelectInPart {
        index: usize,
        selection: Selection,
    },
    CopySelection,
    /// The browser's own Copy has put this part of the drawing on the clipboard.
    Copied(Clipping),
    New,
    OpenLink(String),
    /// The same for the link in the address bar.
    OpenAddress(String),
    OpenFile(GivenFile),
    /// Files that the user has picked or dropped.
    TakeFiles(Vec<NamedFile>),
    OpenPileAsParts,
    Marking(Marking),
    SetExercise(Setting),
    /// Opens a part for each process, to be drawn by hand.
    Distribute(Start),
    OpenReference,
    /// Has the product brought to the page although it is past the page's limits.
    LoadProduct,
    /// The text of a saved project, and where it is kept.
    OpenSaved {
        slot: Slot,
        text: String,
    },
    SaveFile,
    CopyLink,

    Type(String),
    Append(Letter),
    DropLetter,
    /// A random run from this seed.
    Random(u32),
    /// Shows the end of this word on the stage.
    Load(Vec<Letter>),
    /// The same, but for the small automata of the Automaton tab.
    Walk(Vec<Letter>),
    /// Shows the end of a word as it was typed.
    LoadTyped(String),
    /// Starts the word with these letters, which are its first ones in another order.
    Reorder(Vec<Letter>),
    Go(Go),
    Choose(Recipe),
    Weaken(Weakening),
    Predict(bool),
    /// Answers to the questions that are open.
    Guess(Vec<String>),
    /// Gives those questions up.
    Reveal,
    /// Asks the questions that have just been marked again.
    AskAgain,

    Play(bool),
    /// Time for the next phase, while playing.
    Tick,
    /// Time for more of the work that is under way.
    Continue,
    /// Stops a long run from being worked out, or lets it go on.
    PauseRun(bool),
    Speed(u32),
    Finale(bool),
    Hasse(bool),
    History(bool),
    Compare(bool),
    Lens(Option<Lens>),
    Arrange(Arrangement),
    Drawer {
        drawer: Drawer,
        is_open: bool,
    },
    Welcome(bool),
    Point(Option<Process>),
    Spotlight(Option<Spotlight>),
    Tab(Tab),
    SpecView(SpecView),
    ProcessView(ProcessView),
    Maximise(bool),
    EnlargePart(Option<usize>),
    Present(bool),
    Menu(Option<Menu>),
    Dialog(Option<Dialog>),
    Resize(WindowSize),
    /// Whether the browser has agreed not to clear its storage.
    Persistent(bool),
    Notify(Notice),
    /// Removes the notice with this heading.
    Dismiss(String),
    /// Backs out of whatever is on top.
    Escape,

    Start(Work),
    Cancel(Lane),
    /// Lets a job that starts by itself do so again, after it has failed or been cancelled.
    Retry(Lane),
    Reply(Answer),
    WorkerDownload(WorkerDownload),
    Budget(usize),
    ShrinkKeeping(Shrinking),
    /// Whether a family is plotted against n.
    PlotMembers(bool),
    Search(Query),

    /// Both are indices. A page past the end is the last one.
    Lesson {
        lesson: usize,
        page: usize,
    },
    Answer(String),
    Tour(Touring),

    /// Something that only the browser can do.
    Do(Effect),
}

impl Action {
    /// Has a worker replace the automaton or its layout.
    pub fn redraw(redrawing: Redrawing) -> Self {
        Self::Start(Work::Redraw { redrawing, target: Target::Whole })
    }

    /// What pasted text does: a copied selection joins the `drawing`, and anything else is opened.
    pub fn pasted(text: String, drawing: DrawingId) -> Self {
        if let Some(clipping) = Clipping::read(&text) {
            Self::Edit(drawing.edit(DrawingEdit::Paste(clipping.part)))
        } else if link::is_link(&text) {
            Self::OpenLink(text)
        } else {
            Self::OpenFile(GivenFile::new("The pasted text".into(), text.into_bytes()))
        }
    }

    /// Whether it changes what an error on show may have been about, other than by an edit.
    pub(super) fn changes_an_input(&self) -> bool {
        matches!(
            self,
            Self::Undo
                | Self::Redo
                | Self::Type(_)
                | Self::Append(_)
                | Self::DropLetter
                | Self::Random(_)
                | Self::Load(_)
                | Self::LoadTyped(_)
                | Self::Choose(_)
                | Self::Weaken(_)
                | Self::Budget(_)
        )
    }

    /// Whether the user meant it, so that it closes a menu and takes a complaint away.
    pub(super) fn is_deliberate(&self) -> bool {
        !matches!(
            self,
            Self::Reply(..)
                | Self::WorkerDownload(_)
                | Self::Tick
                | Self::Continue
                | Self::Point(_)
                | Self::Resize(..)
                | Self::Persistent(_)
                | Self::Dismiss(_)
        )
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Go {
    Start,
    End,
    NextPhase,
    PreviousPhase,
    NextLetter,
    PreviousLetter,
    To(Moment),
}

impl From<DrawingEdit> for Action {
    fn from(edit: DrawingEdit) -> Self {
        Self::Edit(edit.into())
    }
}

impl From<Keeping> for Action {
    fn from(keeping: Keeping) -> Self {
        Self::Do(Effect::Keep(keeping))
    }
}
