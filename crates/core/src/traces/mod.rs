//! Mazurkiewicz traces, and their Foata normal forms.

pub(crate) mod foata;
pub(crate) mod trace;
