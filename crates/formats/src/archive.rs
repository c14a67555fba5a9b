//! All that a browser holds, as one file: JSON, at version 1.

use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

use crate::Error;
use crate::json::{Outline, json_error, quoted};

const FORMAT: &str = "foata-projects";
const VERSION: u64 = 1;

/// The download of all a browser's projects. [`open_archive`](crate::import::open_archive) reads
/// it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Archive {
    /// The text of each project's file.
    pub projects: Vec<String>,
    /// What is stored but cannot be read, as it is. A newer Foata may make sense of it.
    pub unreadable: Vec<String>,
    /// The tasks of the lessons that are done.
    pub lessons: String,
    /// The file of the user's own tour; empty if there is none.
    pub tour: String,
}

#[derive(Deserialize)]
struct File<'a> {
    #[serde(borrow)]
    projects: Vec<&'a RawValue>,
    #[serde(default)]
    unreadable: Vec<String>,
    #[serde(default)]
    lessons: String,
    #[serde(default)]
    tour: String,
}

impl Archive {
    /// Writes the file.
    ///
    /// Precondition: each of the `projects` is JSON.
    pub fn write(&self) -> String {
        let projects = self.projects.join(",\n");
        let unreadable: Vec<String> = self.unreadable.iter().map(|text| quoted(text)).collect();
        let unreadable = unreadable.join(",\n");
        let lessons = quoted(&self.lessons);
        let tour = quoted(&self.tour);
        format!(
            "{{\"format\": \"{FORMAT}\", \"version\": {VERSION},\n\
             \"projects\": [\n{projects}\n],\n\
             \"unreadable\": [{unreadable}],\n\
             \"lessons\": {lessons},\n\
             \"tour\": {tour}}}\n"
        )
    }

    /// `None` if `text` is some other kind of file.
    pub(crate) fn read(text: &str) -> Option<Result<Self, Error>> {
        // A project can be large, and is not worth reading twice to tell.
        if !text.contains(FORMAT) {
            return None;
        }
        let outline = Outline::read(text).ok()?;
        if outline.field("format")?.trim_matches('"') != FORMAT {
            return None;
        }
        let checked = outline.check_version(VERSION, "these projects have", "them");
        Some(checked.and_then(|()| Self::read_current(text)))
    }

    fn read_current(text: &str) -> Result<Self, Error> {
        let File { projects, unreadable, lessons, tour } =
            serde_json::from_str(text).map_err(json_error)?;
        let projects = projects.into_iter().map(|raw| raw.get().to_owned()).collect();
        Ok(Self { projects, unreadable, lessons, tour })
    }
}
