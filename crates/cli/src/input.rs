//! From the file that is named to a project, and from that to an automaton.

use std::io::Read;
use std::path::Path;

use foata_core::{Analysis, Automaton, Draft, Recipe, limits};
use foata_formats::{Project, import, link};

use crate::arguments::Input;
use crate::outcome::Fallible;

/// Reads one byte past the limit at most, which is enough for the importer to refuse the file.
pub fn read(path: &str) -> Fallible<Vec<u8>> {
    let unreadable = |error: std::io::Error| format!("cannot read {path}: {error}");
    let source: Box<dyn Read> = match path {
        "-" => Box::new(std::io::stdin()),
        _ => Box::new(std::fs::File::open(path).map_err(unreadable)?),
    };
    let mut bytes = Vec::new();
    source.take(limits::FILE_BYTES as u64 + 1).read_to_end(&mut bytes).map_err(unreadable)?;
    Ok(bytes)
}

pub fn print_notices(notices: &[String]) {
    for notice in notices {
        eprintln!("note: {notice}");
    }
}

pub fn open(input: &Input) -> Fallible<Project> {
    let path = &input.file;
    if link::is_link(path) && !Path::new(path).exists() {
        return Ok(link::read(path)?);
    }
    let opened = import::open_with(&read(path)?, input.choices())
        .map_err(|error| format!("{path}: {error}"))?;
    print_notices(&opened.notices);
    for offer in &opened.offers {
        if let Some(flag) = input.flag_for(&offer.choices) {
            eprintln!("note: {} with {flag}.", offer.label);
        }
    }
    Ok(opened.project)
}

pub fn automaton(input: &Input, recipe: Recipe) -> Fallible<Automaton> {
    let draft = open(input)?.draft;
    foata_answers::automaton(&draft, recipe).map_err(|error| match remedy(&draft, recipe) {
        Some(remedy) => format!("{error} {remedy}").into(),
        None => error.into(),
    })
}

/// The flag that would give an unfair DFA an automaton, if unfairness is what is wrong.
fn remedy(draft: &Draft, recipe: Recipe) -> Option<&'static str> {
    let analysis = Analysis::of(draft);
    let is_unfair = analysis.fairness.is_some() && analysis.least_k().is_none();
    if !is_unfair || recipe.k.is_some() || !recipe.construction.takes_k() {
        None
    } else if analysis.has_fair_bags() {
        Some("Its bags are fair: use --construction bags.")
    } else {
        Some("Give --k N to keep only its k-fair runs.")
    }
}
