//! Zielonka's theorem for fair specifications, after Bérard, Monmege, Srivathsan and Sur,
//! *Synthesising Asynchronous Automata from Fair Specifications*.
//!
//! Data flows one way. A [`Draft`] is checked into a [`Specification`], or into an [`Analysis`]
//! of what is wrong with it. A specification and [`Options`] give an [`Automaton`], which reads
//! letters and can give a [`StepReport`] on each. [`whole`] explores, verifies and shrinks it.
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

mod alphabet;
mod automaton;
mod bags;
mod checks;
mod dfa;
mod draft;
mod expression;
mod families;
mod foata;
mod ids;
pub mod limits;
mod options;
mod repair;
mod timeline;
mod trace;
pub mod whole;

pub use alphabet::Alphabet;
pub use automaton::{
    Automaton, Blocked, BuildError, CutReport, CutStop, Diamond, GroupVerdict, LocalState,
    Misaligned, Part, Role, Starvation, StepReport, Synchronisation, Verdict,
};
pub use bags::BagFault;
pub use checks::{Analysis, BrokenDiamond, Fairness, Fault, Separation, SitOut, Specification};
pub use dfa::{Dfa, Walk};
pub use draft::{Bag, Draft, DraftProcess, DraftState, TooLarge, Transition};
pub use expression::Expression;
pub use families::Family;
pub use foata::{Foata, Step};
pub use ids::{Letter, Process, ProcessSet, State};
pub use options::{Construction, Cut, Options, Phase};
pub use repair::{RepairError, determinise, minimise};
pub use timeline::Timeline;
// These serve Foata's own page, and are not part of the stable interface.
#[doc(hidden)]
pub use {
    bags::BagNode, bags::BagTree, options::Weakening, timeline::Placement, timeline::Recording,
    trace::Ideal, trace::Trace,
};
