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
    pub(super) fn without_remarks(project: &Project) -> Self {
        let parcel = Box::new(Parcel::of(project));
        Self::Project { parcel, notices: Vec::new(), offers: Vec::new() }
    }

    fn laid_out(mut opened: import::Opened) -> Self {
        opened.project.lay_out();
        let parcel = Box::new(Parcel::of(&opened.project));
        Self::Project { parcel, notices: opened.notices, offers: opened.offers }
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
        let opened =
            import::open_without_product(&self.bytes, self.choices).map_err(JobError::failed)?;
        if !self.at_any_size
            && let Err(why) = page_limits::check_project(&opened.project)
        {
            return Ok(Opened::TooLarge(why));
        }
        Ok(Opened::laid_out(opened))
    }
}

/// One of several files that have come together.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct NamedFile {
    pub name: String,
    #[serde(with = "serde_bytes")]
    pub bytes: Vec<u8>,
    /// Why the browser has not given its bytes.
    pub unreadable: Option<String>,
}

impl NamedFile {
    pub(super) fn content(&self) -> Result<&[u8], String> {
        page_limits::check_file(self.bytes.len())?;
        self.unreadable.clone().map_or(Ok(&self.bytes), Err)
    }
}

/// Reads files as a part each.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct OpenTogether {
    pub files: Vec<NamedFile>,
}

impl Job for OpenTogether {
    type Reply = Opened;

    fn run(self, _: Context<'_>) -> Outcome<Opened> {
        let mut parts = Vec::new();
        for file in self.files {
            let refusal = |why: String| JobError::Failed(format!("{}: {why}", file.name));
            let opened =
                import::open_without_product(file.content().map_err(refusal)?, Choices::default());
            let opened = opened.map_err(|error| refusal(error.to_string()))?;
            parts.push((file.name, opened));
        }
        let network = import::combine(parts).map_err(JobError::failed)?;
        Ok(match page_limits::check_project(&network.project) {
            Ok(()) => Opened::laid_out(network),
            Err(why) => Opened::TooLarge(why),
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
        let project = link::read_without_product(&self.text).map_err(JobError::failed)?;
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
        let project = file::read_without_product(&self.text).map_err(JobError::failed)?;
        Ok(Opened::without_remarks(&project))
    }
}
