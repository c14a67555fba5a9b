//! What a job reports before it ends.

use foata_core::whole::Progress;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Interim {
    /// Each takes the place of the one before, so any may be left out.
    Progress(Progress),
    Plotted(PlotPoint),
}

/// The most local states that one process has, for one k or, under bags, one process.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PlotPoint {
    pub label: String,
    /// `None` where the budget ended, or the cut does not apply.
    pub standard: Option<usize>,
    pub eager: Option<usize>,
    /// The decimal logarithm of the paper's bound.
    pub log_bound: f64,
}
