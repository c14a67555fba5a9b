//! The flags. They are a public interface.

use std::num::NonZeroUsize;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, ValueEnum};
use foata_answers::AutomatonFormat;
use foata_core::whole::Budget;
use foata_core::{ConstructionKind, Cut, Recipe};
use foata_formats::import::{Choices, ColumnUse, Reading, TableShape};

/// Asynchronous automata from DFAs.
#[derive(Parser)]
#[command(
    name = "foata",
    version,
    after_help = "Exit status: 0 for yes, 1 for no, 2 for an error."
)]
pub enum Command {
    /// Check the diamond property, and find the least k and any dead ends
    Check(CheckArguments),
    /// Run the automaton on a word, or on each word of a list
    Run(RunArguments),
    /// Count the reachable states and transitions
    Explore(ExploreArguments),
    /// Find a small automaton by every method, verify it, and keep the smallest
    #[command(alias = "synthesize")]
    Synthesise(SynthesiseArguments),
    /// Write the specification in another format
    Convert(ConvertArguments),
    /// Say of each file whether it accepts the same words as a reference
    Compare(CompareArguments),
}

#[derive(Args)]
pub struct CheckArguments {
    #[command(flatten)]
    pub input: Input,
    /// Also fail if the DFA gives one of the project's test words the wrong verdict
    #[arg(long)]
    pub test_words: bool,
    /// Print JSON
    #[arg(long)]
    pub json: bool,
}

#[derive(Args)]
pub struct RunArguments {
    /// Any file that Foata opens, a link, or - for standard input
    pub file: String,
    #[command(flatten)]
    pub reading: ReadingFlags,
    /// The word: abcd, "a b c d", a,b,c, {a}{c,d}, (ab)^3 or ε
    #[arg(required_unless_present_any = ["words", "test_words"], conflicts_with = "words")]
    pub word: Option<String>,
    /// A file with a word on each line, or - for standard input
    #[arg(long, value_name = "LIST")]
    pub words: Option<String>,
    /// Run the project's test words, and fail if one gets the wrong verdict
    #[arg(long, conflicts_with_all = ["word", "words", "steps"])]
    pub test_words: bool,
    #[command(flatten)]
    pub automaton: AutomatonFlags,
    /// Print JSON
    #[arg(long)]
    pub json: bool,
    /// With --json, add a report on the three phases of each letter
    #[arg(long, requires = "json", conflicts_with = "words")]
    pub steps: bool,
}

#[derive(Args)]
pub struct ExploreArguments {
    #[command(flatten)]
    pub input: Input,
    #[command(flatten)]
    pub automaton: AutomatonFlags,
    /// Prove that the automaton has the DFA's language
    #[arg(long)]
    pub verify: bool,
    /// Merge local states while the language stays the same, and count what is left
    #[arg(long)]
    pub shrink: bool,
    /// Shrink so that the same letters stay blocked too
    #[arg(long)]
    pub safe: bool,
    /// In place of all that, try so many random runs, which is no proof
    #[arg(long, value_name = "RUNS", conflicts_with_all = ["verify", "shrink", "safe", "export"])]
    pub sample: Option<NonZeroUsize>,
    /// Stop after this many global states
    #[arg(long, value_name = "STATES", default_value_t = Budget::default().states)]
    pub budget: usize,
    /// Print the automaton itself
    #[arg(long, value_name = "FORMAT", conflicts_with = "json")]
    pub export: Option<Export>,
    /// Print JSON
    #[arg(long)]
    pub json: bool,
}

#[derive(Args)]
pub struct SynthesiseArguments {
    #[command(flatten)]
    pub input: Input,
    /// Keep only the k-fair traces [default: the whole language]
    #[arg(long, value_name = "N")]
    pub k: Option<u32>,
    /// Give up on a method after this many global states
    #[arg(long, value_name = "STATES", default_value_t = Budget::default().states)]
    pub budget: usize,
    /// Print the automaton itself
    #[arg(long, value_name = "FORMAT", conflicts_with = "json")]
    pub export: Option<Export>,
    /// Print JSON
    #[arg(long)]
    pub json: bool,
}

#[derive(Args)]
pub struct ConvertArguments {
    #[command(flatten)]
    pub input: Input,
    /// The format to write
    #[arg(long, value_name = "FORMAT")]
    pub to: Format,
    /// Write the product of the parts as one DFA, as every format but json and link does anyway
    #[arg(long)]
    pub flatten: bool,
    /// Keep only this part, given by its name or its number from 1; may be repeated
    #[arg(long = "part", value_name = "PART")]
    pub parts: Vec<String>,
}

#[derive(Args)]
pub struct CompareArguments {
    /// The right answer, or an exercise: a file, a link, or - for standard input
    pub reference: String,
    /// The files or links to compare with it
    #[arg(required = true, value_name = "FILE")]
    pub files: Vec<String>,
    #[command(flatten)]
    pub reading: ReadingFlags,
    /// Also require each to be a distributed network for the reference's processes
    #[arg(long)]
    pub distributed: bool,
    /// Print JSON
    #[arg(long)]
    pub json: bool,
    /// Print a table for a spreadsheet
    #[arg(long, conflicts_with = "json")]
    pub csv: bool,
}

#[derive(Args)]
pub struct Input {
    /// Any file that Foata opens, a link, or - for standard input. Several are a part each
    #[arg(required = true, value_name = "FILE")]
    pub files: Vec<String>,
    #[command(flatten)]
    pub reading: ReadingFlags,
}

#[derive(Args)]
pub struct ReadingFlags {
    /// Read each character of a label as a letter, one after another, as JFLAP does
    #[arg(long)]
    literal_labels: bool,
    /// What a table's rows and columns are [default: told from the table]
    #[arg(long, value_name = "SHAPE")]
    table: Option<Table>,
    /// What a table's columns named like start and final are [default: told from the table]
    #[arg(long, value_name = "USE")]
    start_and_final: Option<Columns>,
    /// Read each cluster of a DOT graph as a part
    #[arg(long)]
    clusters_as_parts: bool,
    /// Leave out the products and supervisors that Supremica has saved in a module
    #[arg(long)]
    without_saved_results: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum Table {
    /// A row for each state, a column for each letter
    Matrix,
    /// A row for each transition
    Edges,
    /// A row for each letter, a column for each state
    Transposed,
    /// A row and a column for each state
    Adjacency,
}

impl From<Table> for TableShape {
    fn from(table: Table) -> Self {
        match table {
            Table::Matrix => Self::Matrix,
            Table::Edges => Self::Edges,
            Table::Transposed => Self::Transposed,
            Table::Adjacency => Self::Adjacency,
        }
    }
}

#[derive(Clone, Copy, ValueEnum)]
enum Columns {
    /// Their cells say yes or no
    Flags,
    /// Their cells are targets
    Letters,
}

impl From<Columns> for ColumnUse {
    fn from(columns: Columns) -> Self {
        match columns {
            Columns::Flags => Self::Flags,
            Columns::Letters => Self::Letters,
        }
    }
}

impl ReadingFlags {
    pub fn choices(&self) -> Choices {
        let reading = if self.literal_labels { Reading::Characters } else { Reading::Lists };
        let mut choices = Choices::from(reading);
        choices.table = self.table.map(TableShape::from);
        choices.start_and_final = self.start_and_final.map(ColumnUse::from);
        choices.clusters_as_parts = self.clusters_as_parts;
        choices.without_saved_results = self.without_saved_results;
        choices
    }

    /// The flag that leads from these choices to `other`, unless dropping one does.
    pub fn flag_for(&self, other: &Choices) -> Option<String> {
        let own = self.choices();
        if other.table != own.table {
            let shape = value_name::<Table, _>(other.table?)?;
            Some(format!("--table {shape}"))
        } else if other.start_and_final != own.start_and_final {
            let usage = value_name::<Columns, _>(other.start_and_final?)?;
            Some(format!("--start-and-final {usage}"))
        } else if other.clusters_as_parts && !own.clusters_as_parts {
            Some("--clusters-as-parts".into())
        } else if other.without_saved_results && !own.without_saved_results {
            Some("--without-saved-results".into())
        } else if other.reading == Reading::Characters && !self.literal_labels {
            Some("--literal-labels".into())
        } else {
            None
        }
    }
}

/// The name of the flag's value that stands for `choice`.
fn value_name<V: ValueEnum + Copy, C: From<V> + PartialEq>(choice: C) -> Option<String> {
    let value = V::value_variants().iter().find(|&&value| C::from(value) == choice)?;
    Some(value.to_possible_value()?.get_name().to_owned())
}

#[derive(Args)]
pub struct AutomatonFlags {
    /// What each process stores
    #[arg(long, default_value = "finite")]
    #[arg(value_parser = named(
        ConstructionKind::ALL,
        ConstructionKind::name,
        ConstructionKind::named,
    ))]
    construction: ConstructionKind,
    /// When a step leaves a suffix
    #[arg(long, default_value = "standard", value_parser = named(Cut::ALL, Cut::name, Cut::named))]
    cut: Cut,
    /// The fairness bound; below the DFA's own, only k-fair traces are kept [default: the least]
    #[arg(long, value_name = "N")]
    k: Option<u32>,
}

impl AutomatonFlags {
    pub fn recipe(&self) -> Recipe {
        Recipe::new(self.construction, self.cut, self.k)
    }
}

/// A parser for one of `all` the values of an enum of the core, by its name.
fn named<T: Copy + Default + Send + Sync + 'static>(
    all: &[T],
    name: fn(T) -> &'static str,
    parse: fn(&str) -> Option<T>,
) -> impl TypedValueParser<Value = T> + use<T> {
    PossibleValuesParser::new(all.iter().copied().map(name))
        .map(move |text| parse(&text).unwrap_or_default())
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Format {
    Json,
    Jff,
    Dot,
    Tikz,
    Svg,
    Aut,
    Link,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Export {
    Json,
    Dot,
    Svg,
    Tikz,
}

impl From<Export> for AutomatonFormat {
    fn from(export: Export) -> Self {
        match export {
            Export::Json => Self::Json,
            Export::Dot => Self::Dot,
            Export::Svg => Self::Svg,
            Export::Tikz => Self::Tikz,
        }
    }
}
