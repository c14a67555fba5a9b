//! The title of a project file, read and changed without opening the project.

use serde::Deserialize;

use super::{NEWEST_VERSION, VERSION};
use crate::Error;
use crate::json::{Outline, json_error, quoted};

/// The title alone, for a list of projects that may be large or generated.
///
/// # Errors
///
/// If `text` is not a JSON object, or its title is not a string.
pub fn read_title(text: &str) -> Result<String, Error> {
    match Outline::read(text)?.field("title") {
        Some(title) => serde_json::from_str(title).map_err(json_error),
        None => Ok(String::new()),
    }
}

/// The title of a project of which only the `start` is known. It is `None` unless that is as
/// [`write_compact`](super::write_compact) writes it, and holds all of the title.
pub fn read_title_at(start: &str) -> Option<String> {
    let after_version = |version| start.strip_prefix(&format!("{{\"version\":{version},"));
    let fields = (VERSION..=NEWEST_VERSION).find_map(after_version)?;
    match fields.strip_prefix("\"title\":") {
        Some(rest) => String::deserialize(&mut serde_json::Deserializer::from_str(rest)).ok(),
        None => Some(String::new()),
    }
}

/// The project file `file` under another title. Nothing else in it is read, or changed.
///
/// # Errors
///
/// If `file` is not a JSON object.
pub fn retitle(file: &str, title: &str) -> Result<String, Error> {
    let mut entries = Vec::new();
    for (key, value) in Outline::read(file)?.fields() {
        if key != "title" {
            entries.push(format!("{}:{value}", quoted(key)));
        }
    }
    let after_version = entries.len().min(1);
    entries.insert(after_version, format!("\"title\":{}", quoted(title)));
    Ok(format!("{{{}}}", entries.join(",")))
}
