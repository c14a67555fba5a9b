//! From the files that are named to a project, and from that to an automaton.

use std::io::Read;
use std::path::Path;

use foata_core::{Analysis, Automaton, Draft, Recipe, limits};
use foata_formats::import::Opened;
use foata_formats::{Project, import, link};

use crate::arguments::{Input, ReadingFlags};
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

fn is_link(path: &str) -> bool {
    link::is_link(path) && !Path::new(path).exists()
}

pub fn read_file_or_link(path: &str) -> Fallible<Vec<u8>> {
    if is_link(path) { Ok(path.into()) } else { read(path) }
}

/// A path as it is, and a long link by its end, since links start alike.
pub fn shown(path: &str) -> String {
    const LONGEST_LINK: usize = 60;
    const END: usize = 20;
    if path.len() <= LONGEST_LINK || !is_link(path) {
        return path.to_owned();
    }
    format!("…{}", &path[path.floor_char_boundary(path.len() - END)..])
}

pub fn print_notices(notices: &[String]) {
    for notice in notices {
        eprintln!("note: {notice}");
    }
}

fn open_quietly(path: &str, reading: &ReadingFlags) -> Fallible<Opened> {
    let opened = import::open_without_product(&read_file_or_link(path)?, reading.choices());
    Ok(opened.map_err(|error| format!("{}: {error}", shown(path)))?)
}

/// The project in one file. The product of any parts is not built yet.
pub fn open(path: &str, reading: &ReadingFlags) -> Fallible<Project> {
    if is_link(path) {
        return Ok(link::read_without_product(path)?);
    }
    let opened = open_quietly(path, reading)?;
    print_notices(&opened.notices);
    for offer in &opened.offers {
        if let Some(flag) = reading.flag_for(&offer.choices) {
            eprintln!("note: {} with {flag}.", offer.label);
        }
    }
    Ok(opened.project)
}

/// The same, or for several files the network that has each as a part.
pub fn open_all(Input { files, reading }: &Input) -> Fallible<Project> {
    if let [only] = &files[..] {
        return open(only, reading);
    }
    let mut parts = Vec::new();
    for path in files {
        parts.push((path.clone(), open_quietly(path, reading)?));
    }
    let network = import::combine(parts)?;
    print_notices(&network.notices);
    Ok(network.project)
}

pub fn automaton(project: &Project, recipe: Recipe) -> Fallible<Automaton> {
    let draft = foata_answers::dfa(project)?;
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
        Some("Its bags are fair: use --construction bags, or else --construction general.")
    } else {
        Some("Give --k N to keep only its k-fair runs, or --construction general to keep them all.")
    }
}
