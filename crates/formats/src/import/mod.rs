//! Opening a file of any kind. The format is told by the content, never by the name.
//!
//! Whatever is interpreted or left out is said in a notice: a silent misread is the worst outcome.

mod aldebaran;
mod automatarium;
mod budget;
mod builder;
mod choices;
mod conventions;
mod dot;
mod exported;
mod faudes;
mod first_release;
mod foreign;
mod jflap;
mod labels;
mod lookalike;
mod network;
mod placing;
mod spelling;
mod table;
mod text;
mod waters;
mod words;
mod xml;

pub use choices::{Choices, ColumnUse, Offer, TableShape};
use foata_scene::notation::count;
pub(crate) use labels::{LabelPlace, protect};
pub use network::combine;
use serde::{Deserialize, Serialize};
pub use words::{WordList, read_word_list};

use crate::archive::Archive;
use crate::json::Outline;
use crate::{Error, Project, file, link};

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
    pub offers: Vec<Offer>,
}

/// Opens a project file, a link, an exported automaton, a transition table, or a file of JFLAP,
/// Graphviz, Automatarium, Aldebaran, libFAUDES or Supremica.
///
/// # Errors
///
/// If the file is of none of these kinds, is malformed, or passes a limit.
pub fn open(bytes: &[u8], reading: Reading) -> Result<Opened, Error> {
    open_with(bytes, reading.into())
}

/// As [`open`], with every choice that a file can leave open.
///
/// # Errors
///
/// As [`open`], and if the file cannot be read in the way that is chosen.
pub fn open_with(bytes: &[u8], choices: Choices) -> Result<Opened, Error> {
    let opened = open_without_product(bytes, choices)?;
    Ok(Opened { project: opened.project.with_product()?, ..opened })
}

/// As [`open_with`], but like [`file::read_without_product`].
///
/// # Errors
///
/// As [`open_with`].
pub fn open_without_product(bytes: &[u8], choices: Choices) -> Result<Opened, Error> {
    let mut notices = Vec::new();
    let text = text::decode(bytes, &mut notices)?;
    let text = without_title(without_fence(text), &mut notices);
    let mut opened = read_any(&text, &choices)?;
    if opened.ambiguous {
        opened.offers.insert(0, choices.offer_other_reading());
    }
    notices.append(&mut opened.notices);
    Ok(Opened { notices, ..opened })
}

/// Reads the download of all a browser's projects; `None` if `bytes` are anything else.
///
/// # Errors
///
/// If it is such a download, but is malformed or from a newer Foata.
pub fn open_archive(bytes: &[u8]) -> Option<Result<Archive, Error>> {
    Archive::read(&text::decode(bytes, &mut Vec::new()).ok()?)
}

/// Hands `text` to the reader for its format.
fn read_any(text: &str, choices: &Choices) -> Result<Opened, Error> {
    let start = text.trim_start();
    if start.is_empty() {
        Err(Error("there is nothing in it".into()))
    } else if link::is_link(start) {
        Ok(unambiguous(link::read_without_product(start)?, Vec::new()))
    } else if start.starts_with('{') {
        read_json(text)
    } else if is_json_list(start) {
        Err(foreign::refusal(foreign::OTHER_JSON))
    } else if aldebaran::starts_a_system(start) {
        aldebaran::read(text)
    } else if faudes::starts_a_generator(start) {
        faudes::read(text)
    } else if start.starts_with('<') && xml::root_name(start) == Some("Module") {
        waters::read(text, choices)
    } else if start.starts_with('<') && !start.starts_with("<-") {
        jflap::read(text, choices)
    } else if dot::starts_a_graph(text) {
        dot::read(text, choices)
    } else if let Some(format) = foreign::text_format(text) {
        Err(foreign::refusal(format))
    } else {
        table::read(text, choices)?.ok_or_else(foreign::unknown)
    }
}

/// A project in one of Foata's own formats, which can be read in one way only.
fn unambiguous(project: Project, notices: Vec<String>) -> Opened {
    Opened { project, notices, ambiguous: false, offers: Vec::new() }
}

fn is_json_list(text: &str) -> bool {
    text.strip_prefix('[').is_some_and(|rest| rest.trim_start().starts_with(['{', '[', '"', ']']))
}

fn read_json(text: &str) -> Result<Opened, Error> {
    let outline = Outline::read(text)?;
    if let Some(archive) = Archive::read(text) {
        let projects = count(archive?.projects.len(), "project");
        return Err(Error(format!(
            "this is the download of a browser's {projects}; open it on the page, and save the \
             one that you want to a file"
        )));
    }
    if outline.field("format") == Some(exported::FORMAT) {
        return exported::read(text, &outline);
    }
    // Other tools have an “initialState” too, but Automatarium's is a number.
    let is_id = |value: &str| value == "null" || value.parse::<i64>().is_ok();
    if outline.field("projectType").is_some() || outline.field("initialState").is_some_and(is_id) {
        return automatarium::read(text);
    }
    if let Some(format) = foreign::json_format(|name| outline.field(name).is_some()) {
        return Err(foreign::refusal(format));
    }
    let mut notices = Vec::new();
    let project = file::read_noting(text, &mut notices)?;
    Ok(unambiguous(project, notices))
}

/// Blanks the Markdown code fence round pasted text. The lines keep their numbers.
fn without_fence(text: String) -> String {
    if !is_fence(&text) {
        return text;
    }
    let lines: Vec<&str> =
        text.lines().map(|line| if is_fence(line) { "" } else { line }).collect();
    lines.join("\n")
}

fn is_fence(line: &str) -> bool {
    line.trim_start().starts_with("```")
}

/// Blanks a title above anything but a table.
fn without_title(text: String, notices: &mut Vec<String>) -> String {
    let Some((title, rest)) = text.trim_start().split_once('\n') else { return text };
    if title.starts_with(['{', '[', '<']) || starts_a_document(&text) || !starts_a_document(rest) {
        return text;
    }
    notices.push(format!("The line “{}” above the automaton was left out.", text::excerpt(title)));
    let lines = text[..text.len() - rest.len()].matches('\n').count();
    "\n".repeat(lines) + rest
}

/// Whether `text` begins as one of the formats with a syntax does.
fn starts_a_document(text: &str) -> bool {
    let text = text.trim_start();
    let is_json = text.strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with('"'));
    is_json
        || text.starts_with("<?xml")
        || dot::starts_a_graph(text)
        || aldebaran::starts_a_system(text)
        || faudes::starts_a_generator(text)
}
