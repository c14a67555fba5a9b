//! Automatarium's JSON, where a read is a set of characters.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;
use serde::Deserialize;

use super::Opened;
use super::builder::Builder;
use crate::{Error, Point, file};

/// The order in which its ranges run.
const RANGE_ORDER: &str = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
/// The letter that stands for every character that the file never mentions.
const OTHER: &str = "other";

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct File {
    project_type: Option<String>,
    states: Vec<FileState>,
    transitions: Vec<FileTransition>,
    initial_state: Option<i64>,
    comments: Vec<Comment>,
    tests: Tests,
    meta: Meta,
    config: Config,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct FileState {
    id: i64,
    name: Option<String>,
    label: Option<String>,
    x: Option<f64>,
    y: Option<f64>,
    is_final: Option<bool>,
}

#[derive(Deserialize)]
struct FileTransition {
    from: i64,
    to: i64,
    read: Option<String>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Comment {
    text: String,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Tests {
    single: String,
    batch: Vec<String>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Meta {
    name: String,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct Config {
    r#type: Option<String>,
    state_prefix: Option<String>,
}

/// The characters that a read names, and whether it means all the others.
struct Read {
    characters: BTreeSet<char>,
    excluded: bool,
}

impl Read {
    fn of(text: &str) -> Self {
        let text: String = text.split_whitespace().collect();
        let exclusion = text.strip_prefix('!').filter(|rest| !rest.is_empty());
        let listed = exclusion.and_then(|rest| rest.strip_prefix('(')?.strip_suffix(')'));
        let body =
            listed.map_or(exclusion.unwrap_or(&text).to_owned(), |list| list.replace('&', ""));
        let all: Vec<char> = body.chars().collect();
        let (mut characters, mut rest) = (BTreeSet::new(), &all[..]);
        while let Some(&first) = rest.first() {
            let span = match *rest {
                ['[', low, '-', high, ']', ..] => RANGE_ORDER.find(low).zip(RANGE_ORDER.find(high)),
                _ => None,
            };
            match span.and_then(|(low, high)| RANGE_ORDER.get(low..=high)) {
                Some(span) => {
                    characters.extend(span.chars());
                    rest = &rest[5..];
                }
                None => {
                    characters.insert(first);
                    rest = &rest[1..];
                }
            }
        }
        Self { characters, excluded: exclusion.is_some() }
    }
}

pub(super) fn read(text: &str) -> Result<Opened, Error> {
    let file: File = serde_json::from_str(text).map_err(file::json_error)?;
    let refused = match file.project_type.as_deref().or(file.config.r#type.as_deref()) {
        None | Some("FSA") => None,
        Some("PDA") => Some("a pushdown automaton".into()),
        Some("TM") => Some("a Turing machine".into()),
        Some(other) if other.eq_ignore_ascii_case("grammar") => Some("a grammar".into()),
        Some(other) => Some(format!("a “{other}”")),
    };
    if let Some(name) = refused {
        return Err(Error(format!(
            "this Automatarium file holds {name}; only finite automata can be opened"
        )));
    }

    let mut builder = Builder::default();
    let mut states = FxHashMap::default();
    for state in &file.states {
        let name = match &state.name {
            Some(name) if !name.is_empty() => name.clone(),
            _ => format!("{}{}", file.config.state_prefix.as_deref().unwrap_or("q"), state.id),
        };
        let at = state.x.zip(state.y).map(|(x, y)| Point::near(x, y));
        if states
            .insert(state.id, builder.state(&name, state.is_final == Some(true), at)?)
            .is_some()
        {
            return Err(Error(format!("two states have the id {}", state.id)));
        }
        builder.notes.extend(
            state
                .label
                .iter()
                .filter(|label| !label.is_empty())
                .map(|label| format!("{name}: {label}")),
        );
    }
    let find = |id: i64, place: &str| {
        states
            .get(&id)
            .copied()
            .ok_or_else(|| Error(format!("{place} names the id {id}, which no state has")))
    };
    if let Some(id) = file.initial_state
        && !states.is_empty()
    {
        builder.initial(find(id, "“initialState”")?);
    }

    let reads: Vec<Read> =
        file.transitions.iter().map(|t| Read::of(t.read.as_deref().unwrap_or(""))).collect();
    let mentioned: BTreeSet<char> =
        reads.iter().flat_map(|read| &read.characters).copied().collect();
    for (number, (transition, read)) in (1..).zip(file.transitions.iter().zip(&reads)) {
        let place = format!("transition {number}");
        let (from, to) = (find(transition.from, &place)?, find(transition.to, &place)?);
        let chosen =
            if read.excluded { &mentioned - &read.characters } else { read.characters.clone() };
        for &character in &chosen {
            let letter = builder.character(character)?;
            builder.transition(from, Some(letter), to)?;
        }
        if read.excluded {
            let other = builder.letter(OTHER)?;
            builder.transition(from, Some(other), to)?;
        } else if chosen.is_empty() {
            builder.transition(from, None, to)?;
        }
    }

    builder.title = file.meta.name;
    builder.notes.extend(
        file.comments.into_iter().map(|comment| comment.text).filter(|text| !text.is_empty()),
    );
    let tested = file.tests.batch.iter().chain([&file.tests.single]).any(|word| !word.is_empty());
    let notices = [
        (
            reads.iter().any(|read| !read.excluded && read.characters.len() > 1),
            "As in Automatarium, a read of several characters or a range means any one of them.",
        ),
        (
            reads.iter().any(|read| read.excluded),
            "A read with “!” became every other character that the file mentions, and the letter “other” for all that it does not.",
        ),
        (
            !builder.notes.is_empty(),
            "The file’s comments and state labels are in the project’s notes.",
        ),
        (
            tested,
            "The file’s test words were left out, as it does not say which should be accepted.",
        ),
    ];
    builder
        .notices
        .extend(notices.iter().filter(|notice| notice.0).map(|notice| notice.1.to_owned()));
    builder.finish()
}
