use foata_core::{Letter, Process, Recipe, Weakening};
use foata_formats::archive::Archive;
use foata_formats::link;
use foata_scene::scene::Moment;
use foata_worker::jobs::{Destination, Redrawing};
use foata_worker::protocol::{Answer, Request};

use super::{
    Clipping, Dialog, DrawingEdit, Edit, GivenFile, Lane, Menu, Notice, Origin, ProcessView, Query,
    Selection, Slot, SpecView, Spotlight, Tab, WindowSize, Work,
};

/// Everything that can happen to the page.
#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Edit(Edit),
    Undo,
    Redo,
    Select(Selection),
    CopySelection,
    /// The browser's own Copy has put this part of the drawing on the clipboard.
    Copied(Clipping),
    New,
    OpenLink(String),
    /// The same for the link in the address bar.
    OpenAddress(String),
    OpenFile(GivenFile),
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
    /// The same for a word as it was typed.
    LoadTyped(String),
    Go(Go),
    Choose(Recipe),
    Weaken(Weakening),
    Predict(bool),
    /// Answers to the questions that are open.
    Guess(Vec<String>),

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
    Point(Option<Process>),
    Spotlight(Option<Spotlight>),
    Tab(Tab),
    SpecView(SpecView),
    ProcessView(ProcessView),
    Maximise(bool),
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
    Budget(usize),
    Search(Query),

    /// Both are indices. A page past the end is the last one.
    Lesson {
        lesson: usize,
        page: usize,
    },
    Answer(String),

    /// Something that only the browser can do.
    Do(Effect),
}

impl Action {
    /// Has a worker replace the automaton or its layout.
    pub fn redraw(redrawing: Redrawing) -> Self {
        Self::Start(Work::Redraw(redrawing))
    }

    /// What pasted text does: a copied selection joins the drawing, and anything else is opened.
    pub fn pasted(text: String) -> Self {
        if let Some(clipping) = Clipping::read(&text) {
            DrawingEdit::Paste(clipping.part).into()
        } else if link::is_link(&text) || text.contains("#lesson=") {
            Self::OpenLink(text)
        } else {
            Self::OpenFile(GivenFile::new("The pasted text".into(), text.into_bytes()))
        }
    }

    /// Whether the user meant it, so that it closes a menu and takes a complaint away.
    pub(super) fn is_deliberate(&self) -> bool {
        !matches!(
            self,
            Self::Reply(..)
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

/// What the reducer asks of the browser.
#[derive(Clone, Debug, PartialEq)]
pub enum Effect {
    Keep(Keeping),
    /// Sends [`Action::Continue`] once the browser has had its turn.
    Continue,
    /// Settles the session once the stepping has paused.
    SettleSoon,
    /// Asks the browser not to clear its storage.
    Persist,
    Work {
        lane: Lane,
        request: Box<Request>,
    },
    EndWorker(Lane),
    Download {
        destination: Destination,
        text: String,
    },
    PickFile,
    CopyLink(String),
    CopyText(String),
    /// Copies without a word, as the page keeps a copy of its own to paste from.
    CopySelection(String),
    DownloadOffline,
    Fullscreen(bool),
    SwitchTheme,
}

impl Effect {
    pub fn download_text(name: impl Into<String>, text: String) -> Self {
        Self::Download { destination: Destination::text(name), text }
    }
}

/// What the reducer asks of the [`Session`](super::Session), which looks after storage.
#[derive(Clone, Debug, PartialEq)]
pub enum Keeping {
    /// Another project is on show.
    Opened(Origin),
    /// The project has been edited.
    Save,
    SaveProgress,
    /// Reads the list of saved projects afresh.
    List,
    /// This and the next five are about the entry with the given key.
    Open(String),
    Duplicate(String),
    Rename {
        key: String,
        title: String,
    },
    Delete(String),
    /// Puts back what a deleted entry held.
    Restore {
        key: String,
        value: String,
    },
    Download(String),
    DownloadAll,
    RestoreAll(Archive),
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
