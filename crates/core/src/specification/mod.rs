//! What the user specifies: a DFA over a distributed alphabet, with its checks and repairs.

pub(crate) mod alphabet;
pub(crate) mod bags;
pub(crate) mod checks;
pub(crate) mod dfa;
pub(crate) mod draft;
pub(crate) mod equivalence;
pub(crate) mod expression;
pub(crate) mod families;
pub(crate) mod language;
pub(crate) mod repair;
pub(crate) mod rows;
mod shortest_word;
mod trim;
