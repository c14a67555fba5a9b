//! Exports, as the tools that they are for will read them.
//!
//! The tests that run pdflatex or Graphviz are ignored unless asked for, as `.ci/run` does:
//! `cargo test -p foata-formats --test export -- --ignored`.

mod aldebaran;
mod graphviz;
mod latex;
mod samples;
mod tools;
