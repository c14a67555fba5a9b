//! The fields of a project file, as they are written in it.

use std::fmt;

use foata_core::{ConstructionKind, Cut, Phase, Recipe, Weakening};
use serde::de::{self, Visitor};
use serde::{Deserialize, Deserializer};
use serde_json::value::RawValue;

use crate::exercise::Task;
use crate::json::Ordered;
use crate::{Run, TestWords};

/// Every key that a file of version 1 may have.
pub(super) const FIELDS: [&str; 15] = [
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

pub(super) const FIELDS_OF_VERSION_2: [&str; 3] = ["parts", "accepting_together", "exercise"];

#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct File {
    pub title: String,
    pub notes: String,
    pub family: Option<FileFamily>,
    pub processes: Ordered<Vec<Name>>,
    pub letters: Vec<Name>,
    pub states: Vec<Name>,
    pub initial: Option<Name>,
    pub accepting: Vec<Name>,
    /// The source, the letter and the target.
    pub transitions: Vec<(Name, Option<Name>, Name)>,
    pub bags: Vec<FileBag>,
    pub positions: Ordered<(f64, f64)>,
    /// The source, the target and the bend.
    pub bends: Vec<(Name, Name, f64)>,
    pub run: FileRun,
    pub words: TestWords,
}

/// What version 2 adds.
#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct Additions<'a> {
    pub parts: Option<Vec<FilePart>>,
    pub accepting_together: Option<Vec<Vec<Name>>>,
    #[serde(borrow)]
    pub exercise: Option<FileExercise<'a>>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct FilePart {
    pub name: Option<Name>,
    pub letters: Vec<Name>,
    pub states: Vec<Name>,
    pub initial: Option<Name>,
    pub accepting: Vec<Name>,
    pub transitions: Vec<FileArrow>,
    pub positions: Ordered<(f64, f64)>,
    pub bends: Vec<(Name, Name, f64)>,
}

/// The source, the letter, the target and any tag.
#[derive(Deserialize)]
#[serde(expecting = "an arrow: a source, a letter, a target and perhaps a tag")]
pub(super) struct FileArrow(
    pub Name,
    pub Option<Name>,
    pub Name,
    #[serde(default)] pub Option<f64>,
);

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct FileExercise<'a> {
    #[serde(default)]
    pub statement: String,
    pub task: Task,
    #[serde(borrow)]
    pub reference: &'a RawValue,
}

#[derive(Deserialize)]
pub(super) struct FileFamily {
    pub name: String,
    pub n: u32,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct FileBag {
    pub outer: Name,
    #[serde(default)]
    pub inner: Vec<Name>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct FileRun {
    pub word: String,
    pub step: usize,
    pub phase: Phase,
    #[serde(rename = "final")]
    pub finale: bool,
    pub construction: ConstructionKind,
    pub cut: Cut,
    pub k: Option<u32>,
    pub keep: Option<u32>,
    pub modulus: Option<u32>,
    pub predict: bool,
}

impl From<FileRun> for Run {
    fn from(file: FileRun) -> Self {
        let mut run = Self::default();
        run.set_recipe(Recipe::new(file.construction, file.cut, file.k));
        run.word = file.word;
        run.step = file.step;
        run.phase = file.phase;
        run.finale = file.finale;
        run.weakening = Weakening { keep: file.keep, modulus: file.modulus };
        run.predict = file.predict;
        run
    }
}

/// A name. People who number their states leave out the quotes.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Name(pub String);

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
