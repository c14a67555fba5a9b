//! JFLAP and DOT exports: what they carry, what they warn of, and that older ones still open.

use foata_formats::export::{DfaFormat, dfa, dfa_warnings};
use foata_formats::{Project, file, link};

use crate::common::{fault, opened, outline, test_file};

fn project(name: &str) -> Project {
    file::read(&fault(name)).unwrap()
}

#[test]
fn letters_that_jflap_cannot_run_are_named() {
    let warnings = |project: &Project| dfa_warnings(project, DfaFormat::Jff);
    let with =
        |letters: &str| opened(&format!("digraph {{ s -> s [label=\"{letters}\"] }}")).project;
    for (project, words) in [
        (project("export-bracket.json"), "misreads “take[1]”"),
        (project("export-prefix.json"), "“a” begins “ab”"),
        (with(r#"\"x,y\""#), "double quotes round “x,y”"),
    ] {
        assert!(matches!(&warnings(&project)[..], [only] if only.contains(words)), "{words}");
        assert_eq!(dfa_warnings(&project, DfaFormat::Dot), [""; 0]);
    }
    assert_eq!(warnings(&with("a1, a10, ask, b")), [""; 0]);
}

#[test]
fn both_exports_carry_the_drawing() {
    let bent = project("export-bend.json");
    let jff = dfa(&bent, DfaFormat::Jff).unwrap();
    assert!(jff.contains("<controlx>200</controlx><controly>-20</controly>"), "{jff}");
    let dot = dfa(&bent, DfaFormat::Dot).unwrap();
    assert!(dot.contains("start [shape=point, style=invis, pos=\"36,-100\"]"), "{dot}");
    assert!(dot.contains("s0 -> s1 [label=\"a\", pos=\"e,"), "{dot}");
    for text in [jff, dot] {
        let back = opened(&text);
        assert_eq!(back.project.positions, bent.positions);
        assert_eq!(back.project.bends, bent.bends);
        assert_eq!(back.notices, [""; 0]);
    }
}

#[test]
fn dot_keeps_routed_arrows_apart_from_those_shaped_by_hand() {
    for example in ["running", "shuffle", "parity", "office"] {
        let original = link::read(&format!("#example={example}")).unwrap();
        let back = opened(&dfa(&original, DfaFormat::Dot).unwrap()).project;
        assert_eq!((back.positions, back.bends), (original.positions, original.bends));
    }
}

#[test]
fn a_line_break_in_a_name_survives_dot() {
    let dot = dfa(&project("newline-name.json"), DfaFormat::Dot).unwrap();
    assert_eq!(outline(&opened(&dot).project), ">a\nb a b* | a\nb -a- a b");
}

/// It left these letters unquoted, as its own rules did not misread them.
#[test]
fn the_first_releases_exports_open_as_they_did() {
    let expected = ">s t* | s -f(1- t; s -x)- t; t -Epsilon- t; t -[(-+]- s; t -g(1, 2)- s";
    for name in ["first-release.dot", "first-release.jff"] {
        assert_eq!(outline(&opened(&test_file(&format!("samples/{name}"))).project), expected);
    }
}
