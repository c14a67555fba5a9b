//! From a specification or a run to words and shapes. The page and the exports both draw what is
//! made here, so they cannot disagree.
//!
//! Nothing here reads a file or computes a transition. The crate is internal to Foata, and any
//! release may change it.

pub mod dining;
pub mod explain;
pub mod geometry;
pub mod layout;
pub mod notation;
pub mod scene;
