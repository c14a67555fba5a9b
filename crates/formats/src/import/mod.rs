//! Opening a file of any kind. The format is told by the content, never by the name.
//!
//! Whatever is interpreted or left out is said in a notice: a silent misread is the worst outcome.

mod automatarium;
mod budget;
mod builder;
mod choices;
mod conventions;
mod dot;
mod first_release;
mod foreign;
mod jflap;
mod labels;
mod lookalike;
mod network;
mod placing;
mod product;
mod table;
mod text;
mod words;
mod xml;

#[doc(hidden)]
pub use choices::{Choices, ColumnUse, Offer, TableShape};
pub(crate) use labels::protect;
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;
pub use words::{WordList, read_word_list};

use crate::archive::Archive;
use crate::ordered::Ordered;
use crate::{Error, Project, file, link};
use foata_scene::notation::count;

/// How to take a label such as `a,b` or `ab` in a JFLAP, DOT or table file.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Reading {
    /// As people mean it: split comma lists, expand ranges, and keep other text as one letter.
    #[default]
    Lists,
    /// As JFLAP runs it: each character is a letter, read one after another.
    Characters,
}

/// An opened file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Opened {
    /// The project. It has no positions if the file has none.
    pub project: Project,
    /// What was interpreted or left out.
    pub notices: Vec<String>,
    /// Whether the other [`Reading`] gives a different automaton.
    pub ambiguous: bool,
    /// The other sensible readings.
    #[doc(hidden)]
    pub offers: Vec<Offer>,
}

/// Opens a project file, a link, a JFLAP, DOT or Automatarium file, or a transition table.
pub fn open(bytes: &[u8], reading: Reading) -> Result<Opened, Error> {
    open_with(bytes, reading.into())
}

/// As [`open`], with every choice that a file can leave open.
#[doc(hidden)]
pub fn open_with(bytes: &[u8], choices: Choices) -> Result<Opened, Error> {
    let mut notices = Vec::new();
    let text = text::decode(bytes, &mut notices)?;
    let text = without_title(without_fence(text), &mut notices);
    let start = text.trim_start();
    let mut opened = if start.is_empty() {
        return Err(Error("there is nothing in it".into()));
    } else if link::is_link(start) {
        own(link::read(start)?, Vec::new())
    } else if start.starts_with('{') {
        json(&text)?
    } else if is_json_list(start) {
        return Err(foreign::refusal(foreign::OTHER_JSON));
    } else if start.starts_with('<') && !start.starts_with("<-") {
        jflap::read(&text, choices.reading)?
    } else if dot::starts_a_graph(&text) {
        dot::read(&text, &choices)?
    } else if let Some(format) = foreign::text_format(&text) {
        return Err(foreign::refusal(format));
    } else {
        table::read(&text, &choices)?.ok_or_else(foreign::unknown)?
    };
    if opened.ambiguous {
        opened.offers.insert(0, choices.offer_other_reading());
    }
    notices.append(&mut opened.notices);
    Ok(Opened { notices, ..opened })
}

/// Reads the download of all a browser's projects; `None` if `bytes` are anything else.
#[doc(hidden)]
pub fn open_archive(bytes: &[u8]) -> Option<Result<Archive, Error>> {
    Archive::read(&text::decode(bytes, &mut Vec::new()).ok()?)
}

fn own(project: Project, notices: Vec<String>) -> Opened {
    Opened { project, notices, ambiguous: false, offers: Vec::new() }
}

fn is_json_list(text: &str) -> bool {
    text.strip_prefix('[').is_some_and(|rest| rest.trim_start().starts_with(['{', '[', '"', ']']))
}

fn json(text: &str) -> Result<Opened, Error> {
    let Ordered::<&RawValue>(fields) = serde_json::from_str(text).map_err(file::json_error)?;
    let field = |name: &str| fields.iter().find(|field| field.0 == name).map(|field| field.1.get());
    if let Some(archive) = Archive::read(text) {
        let projects = count(archive?.projects.len(), "project");
        return Err(Error(format!(
            "this is the download of a browser's {projects}; open it on the page, and save the \
             one that you want to a file"
        )));
    }
    // Other tools have an “initialState” too, but Automatarium's is a number.
    let is_id = |value: &str| value == "null" || value.parse::<i64>().is_ok();
    if field("projectType").is_some() || field("initialState").is_some_and(is_id) {
        return automatarium::read(text);
    }
    if let Some(format) = foreign::json_format(|name| field(name).is_some()) {
        return Err(foreign::refusal(format));
    }
    let mut notices = Vec::new();
    let project = file::read_noting(text, &mut notices)?;
    Ok(own(project, notices))
}

/// Blanks the Markdown code fence round pasted text. The lines keep their numbers.
fn without_fence(text: String) -> String {
    if !text.trim_start().starts_with("```") {
        return text;
    }
    let lines =
        text.lines().map(|line| if line.trim_start().starts_with("```") { "" } else { line });
    lines.collect::<Vec<_>>().join("\n")
}

/// Blanks a title above JSON, XML or DOT.
fn without_title(text: String, notices: &mut Vec<String>) -> String {
    let begins = |rest: &str| {
        let rest = rest.trim_start();
        rest.strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with('"'))
            || rest.starts_with("<?xml")
            || dot::starts_a_graph(rest)
    };
    let Some((title, rest)) = text.trim_start().split_once('\n') else { return text };
    if title.starts_with(['{', '[', '<']) || begins(&text) || !begins(rest) {
        return text;
    }
    notices.push(format!("The line “{}” above the automaton was left out.", text::excerpt(title)));
    let lines = text[..text.len() - rest.len()].matches('\n').count();
    "\n".repeat(lines) + rest
}
