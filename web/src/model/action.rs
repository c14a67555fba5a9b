use std::rc::Rc;

use foata_core::{Letter, Options, Process, Weakening};
use foata_formats::Project;
use foata_formats::import::Reading;
use foata_formats::scene::Moment;
use foata_wasm::protocol::{Job, Reply, Request};

use super::{
    Dialog, Edit, Lane, Menu, Notice, ProcessView, Purpose, Query, Selection, SpecView, Spotlight,
    Tab,
};

/// Everything that can happen to the page.
#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Edit(Edit),
    Undo,
    Redo,
    Select(Selection),
    CopySelection,
    New,
    Open(Rc<Project>, Origin),
    OpenLink(String),
    /// A file's name and bytes.
    OpenFile(String, Rc<[u8]>, Reading),

    Type(String),
    Append(Letter),
    DropLetter,
    /// A random run from this seed.
    Random(u64),
    /// Shows the end of this word on the stage.
    Load(Vec<Letter>),
    Go(Go),
    Choose(Options),
    Weaken(Weakening),
    Predict(bool),
    /// Answers to the questions that are open.
    Guess(Vec<String>),

    Play(bool),
    /// Time for the next phase, while playing.
    Tick,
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
    Resize(f64, f64),
    Notify(Notice),
    /// Removes the notice with this heading.
    Dismiss(String),
    /// Backs out of whatever is on top.
    Escape,

    Start(Lane, Job, Purpose),
    Cancel(Lane),
    Reply(Lane, Purpose, Rc<Reply>),
    Budget(usize),
    Search(Query),

    /// A lesson's index and one of its pages.
    Lesson(usize, usize),
    Answer(String),

    /// Something that only the browser can do.
    Do(Effect),
}

/// Where an opened project comes from.
#[derive(Clone, Debug, PartialEq)]
pub enum Origin {
    /// A link or an example: saved once it is edited.
    Link,
    /// A file: saved at once.
    File,
    Lesson,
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
    /// The project's content has changed, and must be saved.
    Save,
    SaveProgress,
    Work(Lane, Purpose, Request),
    EndWorker(Lane),
    /// A file's name and text. A name that ends in `.png` has SVG to be drawn first.
    Download(String, String),
    SaveFile,
    PickFile,
    CopyLink,
    /// Copies the text, and says how that went if the flag is set.
    CopyText(String, bool),
    DownloadOffline,
    Fullscreen(bool),
    SwitchTheme,
    OpenSaved(String),
    DuplicateSaved(String),
    RenameSaved(String, String),
    DeleteSaved(String),
    /// Puts back a deleted entry: its key and what it held.
    RestoreSaved(String, String),
    DownloadSaved(String),
}
