//! What a job reports before it ends.

use foata_core::whole::{Attempt, Progress, Source};
use serde::{Deserialize, Serialize};

use crate::jobs::{ComparedRow, PlotPoint};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Interim {
    /// Each takes the place of the one before, so any may be left out.
    Progress(Progress),
    Trying(Source),
    Tried(Attempt),
    Compared(ComparedRow),
    Plotted(PlotPoint),
}
