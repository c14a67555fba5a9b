//! In an answer that is marked, a label spelt from the reference's letters is a word.

use foata_formats::compare::{Mark, Reference};
use foata_formats::import::Choices;

use crate::common::{fault, opened};

fn mark(reference: &str, answer: &str) -> Mark {
    let reference = Reference::new(&opened(reference).project, false).unwrap();
    reference.mark("answer", answer.as_bytes(), Choices::default())
}

/// An automaton with one arrow, from its initial state to its accepting one.
fn arrow(label: &str) -> String {
    format!("digraph {{ s [root=true]; t [peripheries=2]; s -> t [label=\"{label}\"] }}")
}

#[test]
fn a_label_spelt_from_the_references_letters_is_a_word() {
    let marked = mark(&fault("word-label-reference.json"), &fault("word-label.jff"));
    assert!(marked.equivalent, "{marked:?}");
    assert!(matches!(&marked.notices[..], [only] if only.contains("“xy” are spelt from")));
    let reference = "from,letter,to\n->s,make,m\nm,put,t\ns,é,t\n*t,,";
    assert!(mark(reference, &arrow("makeput, é")).equivalent);
    assert_eq!(mark(reference, &arrow("putmake, é")).counterexample.unwrap(), ["make", "put"]);
}

#[test]
fn any_other_label_stays_a_letter() {
    assert!(mark(&arrow("x, y, xy"), &arrow("xy, y, x")).equivalent);
    for (label, letter) in [("xz", "xz"), ("\\\"xy\\\"", "xy")] {
        let marked = mark(&arrow("x, y"), &arrow(&format!("x, y, {label}")));
        assert_eq!(marked.counterexample.unwrap(), [letter]);
    }
    let own = r#"{"version": 1, "initial": "s", "accepting": ["t"],
        "transitions": [["s", "y", "t"], ["t", "xy", "t"]]}"#;
    assert!(!mark(&fault("word-label-reference.json"), own).equivalent);
}

#[test]
fn a_label_with_two_spellings_is_not_guessed() {
    let error = mark(&arrow("x, y, xy"), &arrow("xxy")).error.unwrap();
    assert!(error.contains("“xxy” can be split into the reference’s letters in two ways"));
}
