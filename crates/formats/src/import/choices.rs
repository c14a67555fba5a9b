//! The ways in which one file can be read.

use serde::{Deserialize, Serialize};

use super::Reading;

/// How to read a file. Whatever is left open is told from the content.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Choices {
    /// How to take labels.
    pub reading: Reading,
    /// What a table's rows and columns are.
    pub table: Option<TableShape>,
    /// What a table's columns with headings such as `start` and `final` are.
    pub start_and_final: Option<ColumnUse>,
    /// Whether each cluster of a DOT graph is a part of a network.
    pub clusters_as_parts: bool,
    /// Whether to leave out the products and supervisors that Supremica has saved in a module.
    #[serde(default)]
    pub without_saved_results: bool,
    /// The letters that the file is expected to use. A label spelt from them is a word.
    #[serde(skip)]
    pub(crate) expected_letters: Vec<String>,
}

/// What a table's rows and columns are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum TableShape {
    /// A row for each state and a column for each letter.
    Matrix,
    /// A row for each transition.
    Edges,
    /// A row for each letter and a column for each state.
    Transposed,
    /// A row and a column for each state, with the letters in the cells.
    Adjacency,
}

/// What a column with a heading such as `start` or `final` is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum ColumnUse {
    /// Its cells say yes or no.
    Flags,
    /// Its heading is a letter, and its cells are targets.
    Letters,
}

/// Another sensible reading of an opened file.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Offer {
    /// The text of a button.
    pub label: String,
    /// What to open the file with. It differs in one field from what it was opened with.
    pub choices: Choices,
}

impl From<Reading> for Choices {
    fn from(reading: Reading) -> Self {
        Self { reading, ..Self::default() }
    }
}

impl Choices {
    pub(super) fn offer_other_reading(&self) -> Offer {
        let reading = match self.reading {
            Reading::Lists => Reading::Characters,
            Reading::Characters => Reading::Lists,
        };
        let label = match reading {
            Reading::Characters => "Read labels character by character instead",
            Reading::Lists => "Read labels as lists and names instead",
        };
        Offer { label: label.into(), choices: Self { reading, ..self.clone() } }
    }
}
