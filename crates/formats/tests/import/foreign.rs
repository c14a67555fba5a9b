//! A format that Foata cannot open is named.

use crate::common::{fault, refusal};

#[test]
fn the_refusal_names_the_format_and_those_that_open() {
    let cases = [
        (&*fault("buchi.ba"), "the BA format"),
        ("a,0->1", "the BA format"),
        (&fault("other-tool.json"), "Finite State Machine Designer"),
        (r#"{"states": ["s"], "initialState": "s"}"#, "another tool’s JSON"),
        (r#"{"id": "door", "initial": "shut", "states": {}}"#, "XState"),
        (r#"[{"from": "s", "to": "t"}]"#, "another tool’s JSON"),
        ("HOA: v1\nStates: 1\nStart: 0\n--BODY--\nState: 0\n[t] 0\n--END--", "HOA"),
        (
            "% week 3\n\\begin{tikzpicture}\n\\node[state,initial] (s) {s};\n\\end{tikzpicture}",
            "TikZ",
        ),
        ("```mermaid\nstateDiagram-v2\n  [*] --> s\n  s --> t: a\n```", "Mermaid"),
        ("graph LR\n  s -->|a| t", "Mermaid"),
        ("@startuml\n[*] --> s\n@enduml", "PlantUML"),
        ("const N = 2\nLAMP = (on -> off -> LAMP).", "LTSA"),
        ("LAMP = DARK,\nDARK = (on -> LIT),\nLIT = (off -> DARK).", "LTSA"),
        ("<?xml version=\"1.0\"?>\n<Automata name=\"m\"/>", "Supremica’s older XML"),
        ("<!DOCTYPE nta PUBLIC 'a' 'b'><!-- <structure> --><nta/>", "UPPAAL"),
        ("<shelf/>", "XML with a <shelf> at its root"),
    ];
    for (text, format) in cases {
        let error = refusal(text);
        assert!(error.contains(format) && error.contains("JFLAP, Graphviz DOT"), "{error}");
    }
}

#[test]
fn a_project_with_a_slip_is_not_taken_for_another_tools() {
    assert!(refusal(r#"{"processes": {}, "transitions": []}"#).contains("has no “version”"));
    assert!(refusal(r#"{"version": 3, "parts": []}"#).contains("has version 3"));
}
