//! Lists, brackets and ranges in labels.

use foata_formats::import::{Reading, open};

use crate::common::{check, fault, offered, opened, outline};

fn jflap(label: &str) -> String {
    fault("punctuation-range.jff").replace("[(-+]", &label.replace('<', "&lt;"))
}

fn letters(label: &str) -> String {
    opened(&jflap(label)).project.draft.letters.join(" · ")
}

#[test]
fn nothing_is_split_inside_brackets() {
    let expected = ">s t* | s -send(1, true)- t; t -send(2, true)- s";
    check(&fault("comma-in-brackets.dot"), expected, "kept as one letter");
    for (label, expected) in [
        ("f(a, g[1, 2]), b", "b · f(a, g[1, 2])"),
        ("x{1,2}, pair<a, b>, ⟨c, d⟩", "pair<a, b> · x{1,2} · ⟨c, d⟩"),
        ("[,;], a", "[,;] · a"),
    ] {
        assert_eq!(letters(label), expected);
    }
}

#[test]
fn a_bracket_without_a_pair_or_on_its_own_hides_nothing() {
    for (label, expected) in [
        ("(, )", "( · )"),
        ("[, a, ]", "[ · ] · a"),
        ("f(1, b", "b · f(1"),
        ("<=, >=", "<= · >="),
        ("x<1, y>2", "x<1 · y>2"),
    ] {
        assert_eq!(letters(label), expected);
    }
}

#[test]
fn a_range_in_brackets_runs_by_code_point() {
    check(&fault("punctuation-range.jff"), ">s* | s -(- s; s -)- s; s -*- s; s -+- s", "Ranges");
    assert_eq!(letters("[α-γ]"), "α · β · γ");
    assert_eq!(letters("[0-1*-+]"), "* · + · 0 · 1");
    assert_eq!(letters("[z-a]"), "[z-a]");

    let literal = open(fault("literal-range.jff").as_bytes(), Reading::Characters).unwrap();
    assert_eq!(literal.project.draft.letters.concat(), "!\"#$%&'()*+,-./");
    assert_eq!(literal.project.draft.states.len(), 2);
    assert_eq!((literal.notices.len(), literal.ambiguous), (1, false));
}

#[test]
fn the_literal_reading_says_what_jflap_makes_of_a_bracket() {
    let ranges = offered(&jflap("[a-bA-B]"), "character by character");
    assert_eq!(outline(&ranges.project), ">s* | s -a- s; s -b- s");
    assert!(ranges.notices.concat().contains("only the first range counts"));
    assert_eq!(ranges.offers[0].choices, Reading::Lists.into());
    let stray = offered(&jflap("x[1]"), "character by character");
    assert!(stray.notices.concat().contains("JFLAP itself fails"));
}

#[test]
fn no_text_is_said_to_be_both_split_and_kept() {
    assert_eq!(
        opened(&fault("two-notices.dot")).notices,
        [
            "Lists such as “up,down” were split into one transition per letter.",
            "Each name of several characters, such as “up” and “down”, was kept as one letter.",
        ]
    );
}
