use std::fmt;
use std::sync::Arc;

use foata_core::{
    Bag, Construction, Cut, Draft, DraftProcess, DraftState, Family, Letter, Options, Phase,
    Process, State, Transition, Weakening,
};
use rustc_hash::FxHashMap;
use serde::de::{self, Visitor};
use serde::{Deserialize, Deserializer};
use serde_json::value::RawValue;

use super::VERSION;
use crate::ordered::Ordered;
use crate::{Error, Point, Project, Run, TestWords, gallery};

/// Notices of one kind stop at this many.
const NOTICES: usize = 5;
const FIELDS: [&str; 15] = [
    "version",
    "title",
    "notes",
    "family",
    "processes",
    "letters",
    "states",
    "initial",
    "accepting",
    "transitions",
    "bags",
    "positions",
    "bends",
    "run",
    "words",
];

#[derive(Default, Deserialize)]
#[serde(default)]
struct File {
    title: String,
    notes: String,
    family: Option<FileFamily>,
    processes: Ordered<Vec<Name>>,
    letters: Vec<Name>,
    states: Vec<Name>,
    initial: Option<Name>,
    accepting: Vec<Name>,
    transitions: Vec<(Name, Option<Name>, Name)>,
    bags: Vec<FileBag>,
    positions: Ordered<(f64, f64)>,
    bends: Vec<(Name, Name, f64)>,
    run: FileRun,
    words: TestWords,
}

#[derive(Deserialize)]
struct FileFamily {
    name: String,
    n: u32,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct FileBag {
    outer: Name,
    #[serde(default)]
    inner: Vec<Name>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct FileRun {
    word: String,
    step: usize,
    phase: Phase,
    #[serde(rename = "final")]
    finale: bool,
    construction: Construction,
    cut: Cut,
    k: Option<u32>,
    keep: Option<u32>,
    modulus: Option<u32>,
    predict: bool,
}

/// A name. People who number their states leave out the quotes.
struct Name(String);

impl<'de> Deserialize<'de> for Name {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Text;

        impl Visitor<'_> for Text {
            type Value = Name;

            fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
                out.write_str("a name")
            }

            fn visit_str<E: de::Error>(self, text: &str) -> Result<Name, E> {
                Ok(Name(text.to_owned()))
            }

            fn visit_u64<E: de::Error>(self, number: u64) -> Result<Name, E> {
                Ok(Name(number.to_string()))
            }
        }

        deserializer.deserialize_any(Text)
    }
}

/// Reads a project file.
pub fn read(text: &str) -> Result<Project, Error> {
    read_noting(text, &mut Vec::new())
}

/// The title alone, for a list of projects that may be large or generated.
pub fn read_title(text: &str) -> Result<String, Error> {
    let Ordered::<&RawValue>(fields) = serde_json::from_str(text).map_err(json_error)?;
    let title = fields.iter().find(|field| field.0 == "title");
    title.map_or(Ok(String::new()), |field| serde_json::from_str(field.1.get()).map_err(json_error))
}

/// The title of a project of which only the `start` is known, if that is as Foata writes it.
pub fn read_title_at(start: &str) -> Option<String> {
    let fields = start.strip_prefix(&format!("{{\"version\":{VERSION},"))?;
    match fields.strip_prefix("\"title\":") {
        Some(rest) => String::deserialize(&mut serde_json::Deserializer::from_str(rest)).ok(),
        None => Some(String::new()),
    }
}

/// As [`read`], adding a notice for each thing that is left out.
pub(crate) fn read_noting(text: &str, notices: &mut Vec<String>) -> Result<Project, Error> {
    check_outline(text, notices)?;
    let file: File = serde_json::from_str(text).map_err(json_error)?;
    let mut project = match &file.family {
        Some(FileFamily { name, n }) => {
            let family = Family::ALL.iter().find(|family| family.name() == name);
            let family = family.ok_or_else(|| Error(format!("there is no family “{name}”")))?;
            gallery::generated(*family, *n)?
        }
        None => {
            let draft = draft(&file)?;
            notices.extend(slips(&file, &draft));
            draft.into()
        }
    };
    let bags = file.bags.iter().map(|bag| {
        let process = |Name(name): &Name| -> Result<Process, Error> {
            let found = project.draft.find_process(name);
            found.ok_or_else(|| Error(format!("“bags” names “{name}”, which is not a process")))
        };
        let inner = bag.inner.iter().map(process).collect::<Result<_, _>>()?;
        Ok(Bag { outer: process(&bag.outer)?, inner })
    });
    Arc::make_mut(&mut project.draft).bags = bags.collect::<Result<_, Error>>()?;
    place(&file, &mut project, notices);
    let FileRun { word, step, phase, finale, construction, cut, k, keep, modulus, predict } =
        file.run;
    let (options, weakening) = (Options { construction, cut, k }, Weakening { keep, modulus });
    project.run = Run { word, step, phase, finale, options, weakening, predict };
    Ok(Project { title: file.title, notes: file.notes, words: file.words, ..project })
}

/// The version is settled before any other field is read, as a newer one may have changed them.
fn check_outline(text: &str, notices: &mut Vec<String>) -> Result<(), Error> {
    let Ordered::<&RawValue>(fields) = serde_json::from_str(text).map_err(json_error)?;
    let field = |name: &str| fields.iter().find(|field| field.0 == name).map(|field| field.1.get());
    let missing = |name: &str| Error(format!("this is not a whole project: it has no “{name}”"));
    let version = field("version").ok_or_else(|| missing("version"))?;
    let shown: String = version.chars().take(20).collect();
    match version.trim_end_matches(".0").parse::<u64>() {
        Ok(VERSION) => {}
        Ok(newer) if newer > VERSION => {
            return Err(Error(format!(
                "this project has version {newer}, and this Foata reads up to version {VERSION}; \
                 open it in a newer Foata"
            )));
        }
        _ => {
            return Err(Error(format!("“version” is {shown}, but should be the number {VERSION}")));
        }
    }
    let generated = field("family").is_some_and(|family| family != "null");
    match (generated, field("transitions")) {
        (false, None) => return Err(missing("transitions")),
        (true, Some(_)) => {
            return Err(Error("a project has “family” or “transitions”, not both".into()));
        }
        _ => {}
    }
    let unknown = fields.iter().filter(|field| !FIELDS.contains(&field.0.as_str()));
    let notice = |field: &(String, _)| format!("The unknown field “{}” was left out.", field.0);
    notices.extend(unknown.clone().take(NOTICES).map(notice));
    if unknown.count() > NOTICES {
        notices.push("Further unknown fields were left out.".into());
    }
    Ok(())
}

pub(crate) fn json_error(error: serde_json::Error) -> Error {
    let message = error.to_string();
    let cause = message.rsplit_once(" at line ").map_or(message.as_str(), |parts| parts.0);
    let cause = match error.classify() {
        serde_json::error::Category::Eof => {
            "the JSON ends too early; it looks cut short".to_owned()
        }
        serde_json::error::Category::Syntax => format!("malformed JSON: {cause}"),
        _ => cause.to_owned(),
    };
    Error::at(error.line(), error.column().max(1), cause)
}

/// Gives each distinct name the next number.
#[derive(Default)]
struct Numbering<'a> {
    numbers: FxHashMap<&'a str, usize>,
    names: Vec<&'a str>,
}

impl<'a> Numbering<'a> {
    fn number(&mut self, Name(name): &'a Name) -> usize {
        *self.numbers.entry(name).or_insert_with(|| {
            self.names.push(name);
            self.names.len() - 1
        })
    }
}

fn draft(file: &File) -> Result<Draft, Error> {
    let (mut letters, mut states) = (Numbering::default(), Numbering::default());
    let read = file.transitions.iter().filter_map(|t| t.1.as_ref().filter(|a| !a.0.is_empty()));
    let mut implied: Vec<&Name> = file.processes.0.iter().flat_map(|p| &p.1).chain(read).collect();
    implied.sort_unstable_by_key(|name| &name.0);
    for name in file.letters.iter().chain(implied) {
        letters.number(name);
    }
    for name in file.states.iter().chain(&file.initial) {
        states.number(name);
    }

    let mut draft = Draft::default();
    for (name, own) in &file.processes.0 {
        let mut own: Vec<Letter> =
            own.iter().map(|name| Letter::new(letters.number(name))).collect();
        own.sort_unstable();
        own.dedup();
        draft.processes.push(DraftProcess { name: name.clone(), letters: own });
    }
    let mut seen = rustc_hash::FxHashSet::default();
    for (from, letter, to) in &file.transitions {
        let letter = letter.as_ref().filter(|name| !name.0.is_empty());
        let letter = letter.map(|name| Letter::new(letters.number(name)));
        let [from, to] = [from, to].map(|name| State::new(states.number(name)));
        draft.transitions.extend(Some(Transition { from, letter, to }).filter(|&t| seen.insert(t)));
    }
    draft.initial = file.initial.as_ref().map(|name| State::new(states.number(name)));
    let accepting: Vec<usize> = file.accepting.iter().map(|name| states.number(name)).collect();
    for name in &states.names {
        draft.add_state((*name).to_owned(), false);
    }
    accepting.into_iter().for_each(|state| draft.states[state].accepting = true);
    draft.letters = letters.names.iter().map(|&name| name.to_owned()).collect();
    draft.within_limits()?;

    let unnamed = [
        ("state", states.numbers.contains_key("")),
        ("letter", letters.numbers.contains_key("")),
        ("process", draft.find_process("").is_some()),
    ];
    match unnamed.iter().find(|kind| kind.1) {
        Some((kind, _)) => Err(Error(format!("a {kind} has an empty name"))),
        None => Ok(draft),
    }
}

/// A mistyped name makes a new state, so the states that look made that way are pointed out.
fn slips(file: &File, draft: &Draft) -> Vec<String> {
    let mut used = vec![false; draft.states.len()];
    draft
        .transitions
        .iter()
        .flat_map(|t| [t.from, t.to])
        .for_each(|state| used[state.index()] = true);
    let notice = |(state, used): (&DraftState, bool)| match (file.states.is_empty(), used) {
        (false, _) => Some(format!("“{}” is missing from “states”, and was added.", state.name)),
        (true, false) if !draft.transitions.is_empty() => {
            Some(format!("“{}” is marked, but no transition has that state.", state.name))
        }
        _ => None,
    };
    draft.states.iter().zip(used).skip(file.states.len()).filter_map(notice).take(NOTICES).collect()
}

fn place(file: &File, project: &mut Project, notices: &mut Vec<String>) {
    if file.positions.0.is_empty() && file.bends.is_empty() {
        return;
    }
    let draft = project.draft.clone();
    let numbers: FxHashMap<&str, usize> =
        draft.states.iter().enumerate().map(|(at, state)| (state.name.as_str(), at)).collect();
    let mut find = |name: &str| {
        let found = numbers.get(name).copied();
        if found.is_none() && notices.len() < NOTICES {
            notices.push(format!("“{name}” is placed but is not a state, and was left out."));
        }
        found
    };
    let mut known = vec![None; draft.states.len()];
    for (name, (x, y)) in &file.positions.0 {
        if let Some(state) = find(name) {
            known[state] = Some(Point::near(*x, *y));
        }
    }
    project.place(&known);
    for (from, to, bend) in &file.bends {
        if let Some((from, to)) = find(&from.0).zip(find(&to.0)) {
            project.bends.insert((State::new(from), State::new(to)), Point::near(*bend, 0.0).0);
        }
    }
}
