//! Mazurkiewicz traces, and their Foata normal forms.

pub(crate) mod foata;
pub(crate) mod linearisations;
pub(crate) mod sitting_out;
pub(crate) mod trace;
