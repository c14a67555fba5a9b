//! A program written against the documented interface of Foata 0.1.0. Never edit it.

// Later releases may deprecate what it uses, and later compilers may have new opinions of it.
#![allow(warnings, clippy::all)]

mod automata;
mod formats;
mod samples;
mod shapes;
mod signatures;
mod specifications;
mod traits;
mod whole;
