//! Reading files, links and saved projects.

use foata_formats::archive::Archive;
use foata_formats::import::{Choices, Offer};
use foata_formats::{Project, file, import, link};
use serde::{Deserialize, Serialize};

use crate::parcel::Parcel;
use crate::{Context, Job, JobError, Outcome, page_limits};

/// What something has turned out to hold.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Opened {
    Project {
        parcel: Box<Parcel>,
        /// What was interpreted on opening it.
        notices: Vec<String>,
        /// Its file's other readings.
        offers: Vec<Offer>,
    },
    Archive(Archive),
    /// Which of the page's limits it is past.
    TooLarge(String),
}

impl Opened {
    fn without_remarks(project: &Project) -> Self {
        let parcel = Box::new(Parcel::of(project));
        Self::Project { parcel, notices: Vec::new(), offers: Vec::new() }
    }
}

/// Reads a file of any kind.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct OpenFile {
    #[serde(with = "serde_bytes")]
    pub bytes: Vec<u8>,
    pub choices: Choices,
    /// Whether to go past the page's limits.
    pub at_any_size: bool,
}

impl Job for OpenFile {
    type Reply = Opened;

    fn run(self, _: Context<'_>) -> Outcome<Opened> {
        if let Some(archive) = import::open_archive(&self.bytes) {
            return archive.map(Opened::Archive).map_err(JobError::failed);
        }
        let mut opened = import::open_with(&self.bytes, self.choices).map_err(JobError::failed)?;
        if !self.at_any_size
            && let Err(why) = page_limits::check_project(&opened.project)
        {
            return Ok(Opened::TooLarge(why));
        }
        opened.project.lay_out();
        Ok(Opened::Project {
            parcel: Box::new(Parcel::of(&opened.project)),
            notices: opened.notices,
            offers: opened.offers,
        })
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ReadLink {
    #[serde(with = "crate::utf8")]
    pub text: String,
}

impl Job for ReadLink {
    type Reply = Opened;

    fn run(self, _: Context<'_>) -> Outcome<Opened> {
        let project = link::read(&self.text).map_err(JobError::failed)?;
        Ok(match page_limits::check_project(&project) {
            Ok(()) => Opened::without_remarks(&project),
            Err(why) => Opened::TooLarge(why),
        })
    }
}

/// Reads a project file from the browser's storage, at any size.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ReadSaved {
    #[serde(with = "crate::utf8")]
    pub text: String,
}

impl Job for ReadSaved {
    type Reply = Opened;

    fn run(self, _: Context<'_>) -> Outcome<Opened> {
        let project = file::read(&self.text).map_err(JobError::failed)?;
        Ok(Opened::without_remarks(&project))
    }
}
