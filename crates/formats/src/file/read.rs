//! Reading a project file.

use std::sync::Arc;

use foata_core::{Family, State};
use rustc_hash::FxHashMap;

use super::schema::{FIELDS, File, FileFamily, Name};
use super::{NOTICES, VERSION, draft};
use crate::json::{Outline, json_error};
use crate::{Error, Point, Project, families};

/// An error repeats this many characters of a version that makes no sense.
const SHOWN_VERSION: usize = 20;

/// Reads a project file.
///
/// # Errors
///
/// If `text` is not a whole project of a version that this Foata reads, or passes a limit.
pub fn read(text: &str) -> Result<Project, Error> {
    read_noting(text, &mut Vec::new())
}

/// As [`read`], adding a notice for each thing that is left out.
pub(crate) fn read_noting(text: &str, notices: &mut Vec<String>) -> Result<Project, Error> {
    // The version is settled before any other field is read, as a newer one may have changed them.
    let outline = Outline::read(text)?;
    check_version(&outline)?;
    check_has_one_automaton(&outline)?;
    note_unknown_fields(&outline, notices);

    let file: File = serde_json::from_str(text).map_err(json_error)?;
    let mut project = match &file.family {
        Some(FileFamily { name, n }) => families::member(family_named(name)?, *n)?,
        None => {
            let draft = draft::read(&file)?;
            notices.extend(draft::slips(&file, &draft));
            Project::from(draft)
        }
    };
    Arc::make_mut(&mut project.draft).bags = draft::bags(&file, &project.draft)?;
    place(&file, &mut project, notices);
    project.title = file.title;
    project.notes = file.notes;
    project.run = file.run.into();
    project.words = file.words;
    Ok(project)
}

fn missing(key: &str) -> Error {
    Error(format!("this is not a whole project: it has no “{key}”"))
}

fn check_version(outline: &Outline) -> Result<(), Error> {
    let version = outline.field("version").ok_or_else(|| missing("version"))?;
    match version.trim_end_matches(".0").parse::<u64>() {
        Ok(VERSION) => Ok(()),
        Ok(newer) if newer > VERSION => Err(Error(format!(
            "this project has version {newer}, and this Foata reads up to version {VERSION}; \
             open it in a newer Foata"
        ))),
        _ => {
            let shown: String = version.chars().take(SHOWN_VERSION).collect();
            Err(Error(format!("“version” is {shown}, but should be the number {VERSION}")))
        }
    }
}

fn check_has_one_automaton(outline: &Outline) -> Result<(), Error> {
    let has_family = outline.field("family").is_some_and(|family| family != "null");
    let has_transitions = outline.field("transitions").is_some();
    if has_family && has_transitions {
        Err(Error("a project has “family” or “transitions”, not both".into()))
    } else if !has_family && !has_transitions {
        Err(missing("transitions"))
    } else {
        Ok(())
    }
}

fn note_unknown_fields(outline: &Outline, notices: &mut Vec<String>) {
    let unknown = outline.fields().filter(|(key, _)| !FIELDS.contains(key));
    for (noted, (key, _)) in unknown.enumerate() {
        if noted == NOTICES {
            notices.push("Further unknown fields were left out.".into());
            break;
        }
        notices.push(format!("The unknown field “{key}” was left out."));
    }
}

fn family_named(name: &str) -> Result<Family, Error> {
    let family = Family::ALL.iter().copied().find(|family| family.name() == name);
    family.ok_or_else(|| Error(format!("there is no family “{name}”")))
}

/// Gives `project` the file's positions and bends.
fn place(file: &File, project: &mut Project, notices: &mut Vec<String>) {
    if file.positions.is_empty() && file.bends.is_empty() {
        return;
    }
    let draft = project.draft.clone();
    let mut states: FxHashMap<&str, State> = FxHashMap::default();
    for state in State::all(draft.states.len()) {
        states.insert(draft.state_name(state), state);
    }
    let mut find_or_note = |name: &str| {
        let found = states.get(name).copied();
        if found.is_none() && notices.len() < NOTICES {
            notices.push(format!("“{name}” is placed but is not a state, and was left out."));
        }
        found
    };

    let mut known = vec![None; draft.states.len()];
    for (name, &(x, y)) in file.positions.iter() {
        if let Some(state) = find_or_note(name) {
            known[state.index()] = Some(Point::near(x, y));
        }
    }
    project.place(&known);

    for (Name(from), Name(to), bend) in &file.bends {
        if let (Some(from), Some(to)) = (find_or_note(from), find_or_note(to)) {
            project.bends.insert((from, to), Point::coordinate(*bend));
        }
    }
}
