//! Zielonka's theorem for fair specifications, after Bérard, Monmege, Srivathsan and Sur,
//! *Synthesising Asynchronous Automata from Fair Specifications*.
//!
//! Data flows one way. A [`Draft`] is checked into a [`Specification`], or into an [`Analysis`]
//! of what is wrong with it. A specification and [`Options`] give an [`Automaton`], which reads
//! letters and can give a [`StepReport`] on each. [`whole`] explores, verifies and shrinks it,
//! and [`whole::synthesise`] goes from a specification to a small verified automaton in one call.
//! A draft can also be the product of a [`network`] of parts.
//!
//! ```
//! use foata_core::{Automaton, Family, Options, Specification, whole::Runner};
//!
//! let draft = Family::TwoOf.generate(3).unwrap();
//! let word = ["a1", "a3", "c"].map(|name| draft.find_letter(name).unwrap());
//! let specification = Specification::new(draft).unwrap();
//! assert_eq!(specification.analysis().least_k(), Some(3));
//!
//! let automaton = Automaton::new(specification, Options::default()).unwrap();
//! assert!(Runner::new(&automaton).accepts(&word));
//! ```

#![warn(missing_docs)]
// Results must not depend on the pointer width, as random indices and the order of hashes do.
#![warn(clippy::disallowed_methods, clippy::iter_over_hash_type)]

mod automaton;
mod constructions;
mod ids;
pub mod limits;
pub mod network;
mod options;
mod random;
mod specification;
mod timeline;
mod traces;
mod tuples;
pub mod whole;

pub use automaton::Automaton;
pub use constructions::ConstructionKind;
pub use constructions::build_error::BuildError;
pub use constructions::general::report::{Gossip, Meeting, Shortening, ZoneCut};
pub use constructions::general::zone::{Label, Zone};
pub use constructions::local_state::{Field, LocalState, Role};
pub use constructions::recipe::Recipe;
pub use constructions::report::{
    Blocked, CutReport, CutStop, Diamond, GroupVerdict, Misaligned, Part, Starvation, StepReport,
    Synchronisation, Verdict,
};
pub use ids::{Letter, Process, ProcessSet, State};
pub use options::{Construction, Cut, Options, Phase};
pub use specification::alphabet::Alphabet;
pub use specification::bags::BagFault;
pub use specification::checks::{
    Analysis, BrokenDiamond, DeadEnd, DeadEndKind, Fairness, Fault, Separation, SitOut,
    Specification,
};
pub use specification::dfa::{Dfa, Walk};
pub use specification::draft::{Bag, Draft, DraftProcess, DraftState, TooLarge, Transition};
pub use specification::expression::Expression;
pub use specification::families::Family;
pub use specification::language::{Difference, Language};
pub use specification::repair::{RepairError, determinise, minimise};
pub use timeline::Timeline;
pub use traces::foata::{Foata, Step};
// These serve Foata's own page, and are not part of the stable interface.
#[doc(hidden)]
pub use {
    options::Weakening, specification::bags::BagNode, specification::bags::BagTree,
    specification::checks::SquareRepair, timeline::Placement, timeline::Recording,
    timeline::Stretch, traces::linearisations::WordCount, traces::sitting_out::Absence,
    traces::trace::Ideal, traces::trace::Trace,
};
