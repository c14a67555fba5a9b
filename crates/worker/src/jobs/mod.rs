//! The jobs and their replies, with a module for each family.

mod checking;
mod comparing;
mod exploring;
mod exporting;
mod listing;
mod marking;
mod multiplying;
mod opening;
mod plotting;
mod redrawing;
mod sharing;
mod shrinking;
mod verifying;

pub use checking::{Analyse, RandomRun, SuggestBags, TestWords};
pub use comparing::{CompareConstructions, ComparedRow, FindWaysOut, Size, WayOut, WaysOut};
pub use exploring::{Explore, Explored, GlobalGraph, GlobalState};
pub use exporting::{Content, Destination, Export, ExportExplored, Exported, FileKind};
pub use foata_answers::{AutomatonFormat, Shrinking};
pub use listing::{
    ListLocalStates, ListTransitions, Listing, LocalStateRow, ROWS_PER_PAGE, TransitionRow,
};
pub use marking::{CompareAnswer, MarkFiles, SetExercise, Setting};
pub use multiplying::{Multiplied, Multiply, PlaceProduct};
pub use opening::{NamedFile, OpenFile, OpenTogether, Opened, ReadLink, ReadSaved};
pub use plotting::{Axis, Plot, PlotPoint};
pub use redrawing::{Place, Redraw, Redrawing, Redrawn, Target};
pub use sharing::{EncodeQr, Fragment, QrCode, WriteLink};
pub use shrinking::{
    EditSmall, ExportSmall, Method, Shrink, SmallAutomaton, SmallGraph, SmallParts, Synthesise,
};
pub use verifying::{Damage, FindBreakage, TryRandomRuns, Verify};
