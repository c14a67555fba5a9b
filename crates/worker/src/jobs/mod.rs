//! The jobs and their replies, with a module for each family.

mod checking;
mod exploring;
mod exporting;
mod listing;
mod opening;
mod plotting;
mod redrawing;
mod sharing;
mod shrinking;
mod verifying;

pub use checking::{Analyse, RandomRun, SuggestBags, TestWords};
pub use exploring::{Explore, Explored, GlobalGraph, GlobalState};
pub use exporting::{
    AutomatonFormat, Content, Destination, Export, ExportExplored, ExportShrunk, Exported, FileKind,
};
pub use listing::{
    ListLocalStates, ListTransitions, Listing, LocalStateRow, ROWS_PER_PAGE, TransitionRow,
};
pub use opening::{OpenFile, Opened, ReadLink, ReadSaved};
pub use plotting::Plot;
pub use redrawing::{Place, Redraw, Redrawing};
pub use sharing::{EncodeQr, Fragment, QrCode, WriteLink};
pub use shrinking::{LocalMove, Rule, Shrink, Shrunk, ShrunkRun};
pub use verifying::{FindBreakage, Verify};
