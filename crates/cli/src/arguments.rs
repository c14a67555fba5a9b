//! The flags. They are a public interface.

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, ValueEnum};
use foata_core::whole::Budget;
use foata_core::{Construction, Cut, Options};
use foata_formats::import::Reading;

/// Asynchronous automata from fair DFAs.
#[derive(Parser)]
#[command(
    name = "foata",
    version,
    after_help = "Exit status: 0 for yes, 1 for no, 2 for an error."
)]
pub enum Command {
    /// Check the diamond property and find the least k
    Check {
        #[command(flatten)]
        input: Input,
        /// Print JSON
        #[arg(long)]
        json: bool,
    },
    /// Run the automaton on a word, or on each word of a list
    Run {
        #[command(flatten)]
        input: Input,
        /// The word: abcd, "a b c d", a,b,c, {a}{c,d}, (ab)^3 or ε
        #[arg(required_unless_present = "words", conflicts_with = "words")]
        word: Option<String>,
        /// A file with a word on each line, or - for standard input
        #[arg(long, value_name = "LIST")]
        words: Option<String>,
        #[command(flatten)]
        choice: Choice,
        /// Print JSON
        #[arg(long)]
        json: bool,
        /// With --json, add a report on the three phases of each letter
        #[arg(long, requires = "json", conflicts_with = "words")]
        steps: bool,
    },
    /// Count the reachable states and transitions
    Explore {
        #[command(flatten)]
        input: Input,
        #[command(flatten)]
        choice: Choice,
        /// Prove that the automaton has the DFA's language
        #[arg(long)]
        verify: bool,
        /// Merge local states first, and count what is left
        #[arg(long)]
        shrink: bool,
        /// Stop after this many global states
        #[arg(long, value_name = "STATES", default_value_t = Budget::default().states)]
        budget: usize,
        /// Print the automaton itself
        #[arg(long, value_name = "FORMAT", conflicts_with = "json")]
        export: Option<AutomatonFormat>,
        /// Print JSON
        #[arg(long)]
        json: bool,
    },
    /// Write the DFA in another format
    Convert {
        #[command(flatten)]
        input: Input,
        /// The format to write
        #[arg(long, value_name = "FORMAT")]
        to: Format,
    },
}

#[derive(Args)]
pub struct Input {
    /// A project, JFLAP, DOT, Automatarium or CSV file; a link; or - for standard input
    pub file: String,
    /// Read each character of a label as a letter, one after another, as JFLAP does
    #[arg(long)]
    literal_labels: bool,
}

impl Input {
    pub fn reading(&self) -> Reading {
        if self.literal_labels { Reading::Characters } else { Reading::Lists }
    }
}

#[derive(Args)]
pub struct Choice {
    /// What each process stores
    #[arg(long, default_value = "finite")]
    #[arg(value_parser = named(Construction::ALL, Construction::name, Construction::named))]
    construction: Construction,
    /// When a step leaves a suffix
    #[arg(long, default_value = "standard", value_parser = named(Cut::ALL, Cut::name, Cut::named))]
    cut: Cut,
    /// The fairness bound; below the DFA's own, only k-fair traces are kept [default: the least]
    #[arg(long, value_name = "N")]
    k: Option<u32>,
}

impl Choice {
    pub fn options(&self) -> Options {
        Options { construction: self.construction, cut: self.cut, k: self.k }
    }
}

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
    Link,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum AutomatonFormat {
    Json,
    Dot,
}
