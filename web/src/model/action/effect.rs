//! What the reducer cannot do itself.

use foata_formats::archive::Archive;
use foata_worker::jobs::Destination;
use foata_worker::protocol::Request;

use crate::model::{Lane, Origin};

/// What the reducer asks of the browser.
#[derive(Clone, Debug, PartialEq)]
pub enum Effect {
    Keep(Keeping),
    /// Sends [`Action::Continue`](super::Action::Continue) once the browser has had its turn.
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
    /// Gives up the download of the workers' program, and starts it again.
    DownloadWorkerAgain,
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

/// What the reducer asks of the [`Session`](crate::model::Session), which looks after storage.
#[derive(Clone, Debug, PartialEq)]
pub enum Keeping {
    /// Another project is on show.
    Opened(Origin),
    /// The project has been edited.
    Save,
    SaveProgress,
    SaveTour,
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
    /// Undoes the deletion of the project with this key.
    Restore(String),
    Download(String),
    DownloadAll,
    RestoreAll(Archive),
}
