//! Links. Everything is in the fragment, so no server sees it.
//!
//! An unedited example is spelt out, as in `#example=running&word=ab&step=2`. Any other project is
//! `#v1=` and its file, deflated and in base64url. The run's parameters may follow either. A tour
//! is `#tour=` and its JSON, packed in the same way.

mod packing;
mod parameters;
mod run;

use parameters::{LINE_BREAKS, Parameters, Payload};

use crate::gallery::{self, Example, Unedited};
use crate::tour::{self, Tour};
use crate::{Error, Project, Run, file};

const SCHEMES: [&str; 3] = ["http://", "https://", "file://"];
/// What a link calls the lecture that comes with Foata.
const LECTURE: &str = "lecture";

/// The fragment, with its `#`, that opens `project` at the moment it is showing.
///
/// # Errors
///
/// If [`read`] would refuse it for its size.
pub fn write(project: &Project) -> Result<String, Error> {
    // A line break in a spelt-out word could not be told from one that a mail client adds.
    if !project.run.word.contains(LINE_BREAKS)
        && let Some(unedited) = gallery::recognise(project)
    {
        return Ok(spell_out(project, &unedited));
    }
    Ok(format!("#v1={}", packing::pack(&file::write_compact(project))?))
}

/// As [`write()`], but with the run spelt out after the project. The moments of one project then
/// start alike, and take little room together in a tour.
///
/// # Errors
///
/// As [`write()`].
pub fn write_stop(project: &Project) -> Result<String, Error> {
    if project.run.word.contains(LINE_BREAKS) || gallery::recognise(project).is_some() {
        return write(project);
    }
    let bare = Project { run: Run::default(), ..project.clone() };
    let mut pairs = vec![write(&bare)?];
    pairs.extend(run::write(&project.run, &bare.run));
    Ok(pairs.join("&"))
}

/// The fragment that opens `tour`.
///
/// # Errors
///
/// If [`read_tour`] would refuse it for its size.
pub fn write_tour(tour: &Tour) -> Result<String, Error> {
    if Tour::read(tour::LECTURE).is_ok_and(|lecture| lecture == *tour) {
        return Ok(format!("#tour={LECTURE}"));
    }
    Ok(format!("#tour={}", packing::pack(&tour.write())?))
}

/// The tour that `link` holds; `None` if it is some other kind of link.
pub fn read_tour(link: &str) -> Option<Result<Tour, Error>> {
    let parameters = Parameters::of(link);
    let digits = parameters.get("tour")?;
    if digits == LECTURE {
        return Some(Tour::read(tour::LECTURE));
    }
    Some(packing::unpack(digits).and_then(|text| {
        Tour::read(&text)
            .map_err(|cause| Error(format!("the tour in this link is unreadable: {cause}")))
    }))
}

fn spell_out(project: &Project, unedited: &Unedited) -> String {
    let mut pairs = vec![format!("example={}", unedited.example.name)];
    if let Some((_, n)) = project.family {
        pairs.push(format!("n={n}"));
    }
    pairs.extend(run::write(&project.run, &unedited.usual_run));
    format!("#{}", pairs.join("&"))
}

/// Opens a link or a fragment, forgiving what mail and chat programs do to them.
///
/// # Errors
///
/// If it is cut short, damaged, too large or from a newer Foata, or has a value that makes no
/// sense.
pub fn read(link: &str) -> Result<Project, Error> {
    read_without_product(link)?.with_product()
}

/// As [`read`], but like [`file::read_without_product`](crate::file::read_without_product).
///
/// # Errors
///
/// As [`read`].
pub fn read_without_product(link: &str) -> Result<Project, Error> {
    let parameters = Parameters::of(link);
    let mut project = named_project(&parameters)?;
    run::adjust(&mut project.run, &parameters)?;
    Ok(project)
}

fn named_project(parameters: &Parameters) -> Result<Project, Error> {
    if let Some(Payload { version, digits }) = parameters.payload() {
        if version != "1" {
            return Err(Error(format!(
                "this link has version {version}, and this Foata reads up to version 1; \
                 open it in a newer Foata"
            )));
        }
        return file::read_without_product(&packing::unpack(digits)?)
            .map_err(|cause| Error(format!("the project in this link is unreadable: {cause}")));
    }
    if parameters.get("tour").is_some() {
        return Err(Error("this link is a tour, which only the page can open".into()));
    }
    let Some(name) = parameters.get("example") else {
        if parameters.get("lesson").is_some() {
            return Err(Error("this link is a lesson, which only the page can open".into()));
        }
        let cause = "this link has neither “v1=” nor “example=” after its #; it may be cut short";
        return Err(Error(cause.into()));
    };
    Example::named(name)?.open_without_product(parameters.number("n")?)
}

/// Whether `link`, or the project packed in it, has more than so many `bytes`. It reads no
/// further, so a caller can tell cheaply whether [`read`] may take long.
pub fn is_larger_than(link: &str, bytes: usize) -> bool {
    if link.len() > bytes {
        return true;
    }
    let parameters = Parameters::of(link);
    parameters.payload().is_some_and(|payload| packing::inflates_past(payload.digits, bytes))
}

/// Whether `text` is meant as a link to a project, a tour or a lesson, whole or not.
pub fn is_link(text: &str) -> bool {
    let text = text.trim().trim_start_matches(['<', '(', '[', '"']);
    let first_word = text.split_whitespace().next().unwrap_or("");
    if SCHEMES.iter().any(|scheme| first_word.starts_with(scheme)) {
        return true;
    }
    if !first_word.contains(['#', '%', '=']) || first_word.contains(['{', '"']) {
        return false;
    }
    let parameters = Parameters::of(text);
    parameters.payload().is_some()
        || ["example", "tour", "lesson"].iter().any(|key| parameters.get(key).is_some())
}

/// The value of one parameter of a link.
pub fn parameter(link: &str, name: &str) -> Option<String> {
    Parameters::of(link).get(name).map(str::to_owned)
}
