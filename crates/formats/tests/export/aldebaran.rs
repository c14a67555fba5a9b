//! What CADP and mCRL2 will make of an Aldebaran file.

use std::sync::Arc;

use foata_formats::export::{DfaFormat, dfa_warnings};

use crate::samples::project;

#[test]
fn labels_that_cadp_misreads_come_with_warnings() {
    let mut project = project(include_str!("projects/export-aut.json"));
    let warnings = dfa_warnings(&project, DfaFormat::Aut);
    assert_eq!(warnings.len(), 2, "{warnings:?}");
    assert!(warnings[0].contains("“tau”") && warnings[0].contains("CADP’s hidden action is “i”"));
    assert!(warnings[1].contains("ASCII") && warnings[1].contains("“é”"));

    // A letter without an arrow is not in the file.
    Arc::make_mut(&mut project.draft).transitions.clear();
    assert_eq!(dfa_warnings(&project, DfaFormat::Aut), [""; 0]);
}
