//! Automatarium's JSON, where a read is a set of characters.

use std::collections::BTreeSet;

use foata_core::State;
use rustc_hash::FxHashMap;
use serde::Deserialize;

use super::Opened;
use super::builder::Builder;
use super::labels::within;
use crate::json::json_error;
use crate::{Error, Point};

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
    /// `a`, `ab`, `[a-z]`, `!a` or `!(a&b)`.
    fn of(text: &str) -> Self {
        let text: String = text.split_whitespace().collect();
        let Some(exclusion) = text.strip_prefix('!').filter(|rest| !rest.is_empty()) else {
            return Self { characters: characters(&text), excluded: false };
        };
        let characters = match within(exclusion, '(', ')') {
            Some(list) => characters(&list.replace('&', "")),
            None => characters(exclusion),
        };
        Self { characters, excluded: true }
    }
}

/// The characters of `text`, with its ranges expanded.
fn characters(text: &str) -> BTreeSet<char> {
    let all: Vec<char> = text.chars().collect();
    let mut characters = BTreeSet::new();
    let mut rest = &all[..];
    while let Some((&first, after_first)) = rest.split_first() {
        if let ['[', low, '-', high, ']', after_range @ ..] = rest
            && let Some(range) = range(*low, *high)
        {
            characters.extend(range.chars());
            rest = after_range;
        } else {
            characters.insert(first);
            rest = after_first;
        }
    }
    characters
}

fn range(low: char, high: char) -> Option<&'static str> {
    RANGE_ORDER.get(RANGE_ORDER.find(low)?..=RANGE_ORDER.find(high)?)
}

pub(super) fn read(text: &str) -> Result<Opened, Error> {
    let file: File = serde_json::from_str(text).map_err(json_error)?;
    require_finite(&file)?;
    let mut reader = Reader::default();
    reader.add_states(&file)?;
    reader.add_transitions(&file.transitions)?;
    reader.finish(file)
}

fn require_finite(file: &File) -> Result<(), Error> {
    let name = match file.project_type.as_deref().or(file.config.r#type.as_deref()) {
        None | Some("FSA") => return Ok(()),
        Some("PDA") => "a pushdown automaton".into(),
        Some("TM") => "a Turing machine".into(),
        Some(other) if other.eq_ignore_ascii_case("grammar") => "a grammar".into(),
        Some(other) => format!("a “{other}”"),
    };
    Err(Error(format!("this Automatarium file holds {name}; only finite automata can be opened")))
}

#[derive(Default)]
struct Reader {
    builder: Builder,
    /// By their ids in the file.
    states: FxHashMap<i64, State>,
}

impl Reader {
    fn add_states(&mut self, file: &File) -> Result<(), Error> {
        let prefix = file.config.state_prefix.as_deref().unwrap_or("q");
        for state in &file.states {
            self.add_state(state, prefix)?;
        }
        if let Some(id) = file.initial_state
            && !self.states.is_empty()
        {
            let initial = self.find(id, "“initialState”")?;
            self.builder.mark_initial(initial);
        }
        Ok(())
    }

    fn add_state(&mut self, given: &FileState, prefix: &str) -> Result<(), Error> {
        let name = match &given.name {
            Some(name) if !name.is_empty() => name.clone(),
            _ => format!("{prefix}{}", given.id),
        };
        let position = match (given.x, given.y) {
            (Some(x), Some(y)) => Some(Point::near(x, y)),
            _ => None,
        };
        let state = self.builder.state(&name, position)?;
        if given.is_final == Some(true) {
            self.builder.mark_accepting(state);
        }
        if self.states.insert(given.id, state).is_some() {
            return Err(Error(format!("two states have the id {}", given.id)));
        }
        if let Some(label) = &given.label
            && !label.is_empty()
        {
            self.builder.notes.push(format!("{name}: {label}"));
        }
        Ok(())
    }

    /// The state with the `id` that stands at `place` in the file.
    fn find(&self, id: i64, place: &str) -> Result<State, Error> {
        match self.states.get(&id) {
            Some(&state) => Ok(state),
            None => Err(Error(format!("{place} names the id {id}, which no state has"))),
        }
    }

    fn add_transitions(&mut self, transitions: &[FileTransition]) -> Result<(), Error> {
        let reads: Vec<Read> = transitions
            .iter()
            .map(|transition| Read::of(transition.read.as_deref().unwrap_or("")))
            .collect();
        let mentioned: BTreeSet<char> =
            reads.iter().flat_map(|read| &read.characters).copied().collect();
        for (index, (transition, read)) in transitions.iter().zip(&reads).enumerate() {
            let place = format!("transition {}", index + 1);
            let from = self.find(transition.from, &place)?;
            let to = self.find(transition.to, &place)?;
            if read.excluded {
                self.add_characters(from, &(&mentioned - &read.characters), to)?;
                let other = self.builder.letter(OTHER)?;
                self.builder.transition(from, Some(other), to)?;
            } else if read.characters.is_empty() {
                self.builder.transition(from, None, to)?;
            } else {
                self.add_characters(from, &read.characters, to)?;
            }
        }
        self.notice_reads(&reads);
        Ok(())
    }

    fn add_characters(
        &mut self,
        from: State,
        characters: &BTreeSet<char>,
        to: State,
    ) -> Result<(), Error> {
        for &character in characters {
            let letter = self.builder.character(character)?;
            self.builder.transition(from, Some(letter), to)?;
        }
        Ok(())
    }

    fn notice_reads(&mut self, reads: &[Read]) {
        if reads.iter().any(|read| !read.excluded && read.characters.len() > 1) {
            self.builder.notice(
                "As in Automatarium, a read of several characters or a range means any one of \
                 them.",
            );
        }
        if reads.iter().any(|read| read.excluded) {
            self.builder.notice(
                "A read with “!” became every other character that the file mentions, and the \
                 letter “other” for all that it does not.",
            );
        }
    }

    /// Adds what the file has beside the automaton.
    fn finish(self, file: File) -> Result<Opened, Error> {
        let mut builder = self.builder;
        builder.title = file.meta.name;
        for comment in file.comments {
            if !comment.text.is_empty() {
                builder.notes.push(comment.text);
            }
        }
        if !builder.notes.is_empty() {
            builder.notice("The file’s comments and state labels are in the project’s notes.");
        }
        let Tests { single, batch } = file.tests;
        if !single.is_empty() || batch.iter().any(|word| !word.is_empty()) {
            builder.notice(
                "The file’s test words were left out, as it does not say which should be accepted.",
            );
        }
        builder.finish()
    }
}
