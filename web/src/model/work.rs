//! What the page can ask of its workers.

use foata_worker::jobs::{AutomatonFormat, Content, Destination, Method, Redrawing, Target};

/// A job on the project on show. Packing that takes time, so it is added only when the job starts.
#[derive(Clone, Debug, PartialEq)]
pub enum Work {
    Analyse,
    /// Builds the product, and checks that.
    Multiply,
    PlaceProduct,
    CompareAnswer,
    MarkFiles,
    TestWords,
    SuggestBags,
    RandomRun {
        length: usize,
        seed: u32,
    },
    /// Changes the specification, undoably.
    Redraw {
        redrawing: Redrawing,
        target: Target,
    },
    Export {
        content: Content,
        destination: Destination,
    },
    ExportExplored {
        format: AutomatonFormat,
        destination: Destination,
    },
    ExportSmall {
        method: Method,
        format: AutomatonFormat,
        destination: Destination,
    },
    WriteLink,
    EncodeQr {
        link: String,
    },
    Explore,
    Verify,
    FindBreakage,
    Shrink,
    Synthesise,
    EditSmall(Method),
    CompareConstructions,
    FindWaysOut,
    TryRandomRuns,
    Plot,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TableKind {
    LocalStates,
    Transitions,
}

/// A search in one of the two tables.
#[derive(Clone, Debug, PartialEq)]
pub struct Query {
    pub table: TableKind,
    /// The index of the process, or of the letter.
    pub subject: usize,
    pub text: String,
    pub skip: usize,
}
