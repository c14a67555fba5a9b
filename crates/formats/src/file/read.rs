//! Reading a project file.

use std::sync::Arc;

use foata_core::Family;

use super::placing::place;
use super::schema::{Additions, FIELDS, FIELDS_OF_VERSION_2, File, FileExercise, FileFamily};
use super::{NEWEST_VERSION, NOTICES, VERSION, draft, parts};
use crate::exercise::Exercise;
use crate::json::{Outline, json_error};
use crate::{Error, Project, families};

/// An error repeats this many characters of a version that makes no sense.
const SHOWN_VERSION: usize = 20;

/// Reads a project file.
///
/// # Errors
///
/// If `text` is not a whole project of a version that this Foata reads, or passes a limit.
pub fn read(text: &str) -> Result<Project, Error> {
    read_without_product(text)?.with_product()
}

/// As [`read`], but the draft of a network is left without states. That takes no longer than the
/// file is long, and works however large the product is.
///
/// # Errors
///
/// As [`read`].
pub fn read_without_product(text: &str) -> Result<Project, Error> {
    read_noting(text, &mut Vec::new())
}

/// As [`read_without_product`], adding a notice for each thing that is left out.
pub(crate) fn read_noting(text: &str, notices: &mut Vec<String>) -> Result<Project, Error> {
    // The version is settled before any other field is read, as a newer one may have changed them.
    let outline = Outline::read(text)?;
    let version = version(&outline)?;
    check_has_one_automaton(&outline, version)?;
    note_unknown_fields(&outline, version, notices);

    let file: File = serde_json::from_str(text).map_err(json_error)?;
    let mut additions = Additions::default();
    if version > VERSION {
        additions = serde_json::from_str(text).map_err(json_error)?;
    }
    let mut project = match &file.family {
        Some(FileFamily { name, n }) => families::member(family_named(name)?, *n)?,
        None => {
            let letters = parts::letters(additions.parts.as_deref().unwrap_or_default());
            let draft = draft::read(&file, letters)?;
            notices.extend(draft::slips(&file, &draft));
            Project::from(draft)
        }
    };
    Arc::make_mut(&mut project.draft).bags = draft::bags(&file, &project.draft)?;
    place(&file, &mut project, notices);
    if let Some(written) = additions.parts {
        parts::read(written, additions.accepting_together, &mut project, notices)?;
    } else if additions.accepting_together.is_some() {
        return Err(Error("“accepting_together” needs “parts”".into()));
    }
    if let Some(written) = additions.exercise {
        project.exercise = Some(Arc::new(exercise(written)?));
    }
    project.title = file.title;
    project.notes = file.notes;
    project.run = file.run.into();
    project.words = file.words;
    Ok(project)
}

fn exercise(FileExercise { statement, task, reference }: FileExercise) -> Result<Exercise, Error> {
    let within = |error| Error(format!("in the exercise’s reference, {error}"));
    if Outline::read(reference.get()).map_err(within)?.field("exercise").is_some() {
        return Err(Error("the reference of an exercise cannot be an exercise itself".into()));
    }
    let reference = read_without_product(reference.get()).map_err(within)?;
    Ok(Exercise { statement, task, reference })
}

fn missing(key: &str) -> Error {
    Error(format!("this is not a whole project: it has no “{key}”"))
}

fn version(outline: &Outline) -> Result<u64, Error> {
    let version = outline.field("version").ok_or_else(|| missing("version"))?;
    match version.trim_end_matches(".0").parse::<u64>() {
        Ok(known @ VERSION..=NEWEST_VERSION) => Ok(known),
        Ok(newer) if newer > NEWEST_VERSION => Err(Error(format!(
            "this project has version {newer}, and this Foata reads up to version \
             {NEWEST_VERSION}; open it in a newer Foata"
        ))),
        _ => {
            let shown: String = version.chars().take(SHOWN_VERSION).collect();
            Err(Error(format!("“version” is {shown}, but should be the number 1 or 2")))
        }
    }
}

fn check_has_one_automaton(outline: &Outline, version: u64) -> Result<(), Error> {
    const OF_ONE_AUTOMATON: [&str; 7] =
        ["family", "transitions", "states", "initial", "accepting", "positions", "bends"];
    let has = |key| outline.field(key).is_some_and(|value| value != "null");
    if version > VERSION && has("parts") {
        return match OF_ONE_AUTOMATON.into_iter().find(|key| has(key)) {
            Some(key) => Err(Error(format!("a project has “parts” or “{key}”, not both"))),
            None => Ok(()),
        };
    }
    let has_family = has("family");
    let has_transitions = outline.field("transitions").is_some();
    if has_family && has_transitions {
        Err(Error("a project has “family” or “transitions”, not both".into()))
    } else if has_family || has_transitions {
        Ok(())
    } else if has("parts") {
        Err(Error("a project with “parts” needs \"version\": 2".into()))
    } else {
        Err(missing("transitions"))
    }
}

fn note_unknown_fields(outline: &Outline, version: u64, notices: &mut Vec<String>) {
    let added: &[&str] = if version > VERSION { &FIELDS_OF_VERSION_2 } else { &[] };
    let unknown = outline.fields().filter(|(key, _)| !FIELDS.contains(key) && !added.contains(key));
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
