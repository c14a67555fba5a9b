//! What the checks found: in brief beside the drawing, and in full where the run would be.

mod findings;
mod obstacles;
mod parts;
mod summary;

pub use findings::{Checked, CheckedParts, TestResults};
pub use obstacles::Obstacles;
pub use summary::Checks;
