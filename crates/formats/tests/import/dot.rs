//! DOT is read as Graphviz draws it.

use foata_formats::Point;

use crate::common::{check, fault, opened};

/// A graph with the states `s`, initial, and `t`, accepting.
fn graph(statements: &str) -> String {
    format!("digraph G {{ i [shape=point]; i -> s; t [shape=doublecircle]; {statements} }}")
}

#[test]
fn a_node_with_a_labelled_edge_is_a_state() {
    check(&fault("point-states.dot"), "c* a b | a -x- b; b -y- c", "no initial state");
    check(&graph("h [style=invis]; h -> t [label=x]"), ">s t* h | h -x- t", "Invisible, but");
    let captioned = "digraph { i [shape=point]; s [peripheries=2]; i -> s [label=Start] }";
    check(captioned, ">s* | ", "“Start” was read as the start");
}

#[test]
fn a_marker_is_whatever_is_not_drawn_as_a_state() {
    check(&fault("inherit-double.dot"), "b* >a | a -x- b", "");
    for marker in ["shape=point", "color=white", "shape=none", "peripheries=0"] {
        let text = format!("digraph {{ s [peripheries=2]; i [{marker}]; i -> s }}");
        check(&text, ">s* | ", "");
    }
    check("digraph { node [peripheries=2]; i [shape=point]; i -> s }", ">s* | ", "");
    check("digraph { i, o [shape=point]; i -> s -> o }", ">s* | ", "an arrow to nowhere");
}

#[test]
fn a_reopened_subgraph_has_its_own_defaults_over_its_parents() {
    check(&fault("reopened.dot"), ">a b* | a -x- b", "");
    let own = "subgraph g { node [peripheries=2] } node [shape=box]; subgraph g { u } \
               s -> u [label=x]; u -> t [label=y]";
    check(&graph(own), ">s t* u* | s -x- u; u -y- t", "");
    let members =
        "subgraph g { t } subgraph h { subgraph g { u } } s -> subgraph g { v } [label=x]";
    check(&graph(members), ">s t* u v | s -x- t; s -x- v", "");
}

#[test]
fn escapes_stand_for_their_objects() {
    check(
        &fault("escapes.dot"),
        "b* >a c | a -b- b; a -c- c; c -- b",
        "“\\lambda” was read as TeX",
    );
    assert_eq!(opened(&fault("escapes.dot")).project.title, "G");
    let text = graph(r#"t [label="\G.\N"]; s -> t [label="\T,\H,\N"]; t -> s [label="\\"]"#);
    check(&text, r">s G.t* | G.t -\- s; s -N- G.t; s -s- G.t; s -t- G.t", "were split");
    assert_eq!(opened(&graph(r#"s -> t [label="\E"]"#)).project.draft.letters, ["s->t"]);
}

#[test]
fn entities_are_decoded_once() {
    check(&fault("entities.dot"), "b* >a | a -- b; b -δ- b", "“Λ” was read as ε");
    let text = graph(r#"s -> t [label="&uuml;,&#x3b1;,&amp;lt;,&nothing;"]"#);
    assert_eq!(opened(&text).project.draft.letters, ["&lt;", "&nothing;", "ü", "α"]);
}

#[test]
fn a_record_is_named_by_its_fields() {
    check(&fault("record.dot"), ">idle n=0 busy n=1* | idle n=0 -x- busy n=1", "");
    check(&graph(r#"s [shape=record, label="{<in> \N|a\|b}|\{c\}"]"#), ">s a|b {c} t* | ", "");
}

#[test]
fn an_outer_label_stands_in_for_a_missing_one() {
    check(&fault("xlabel.dot"), "b* >a | a -x- b", "");
    check(
        &graph(r#"s [label="", xlabel=go]; s -> t [label=" ", taillabel=x]"#),
        ">go t* | go -x- t",
        "",
    );
    check(&graph("s -> t [label=x, headlabel=y]"), ">s t* | s -x- t", "several labels");
}

#[test]
fn positions_are_in_inches_or_in_points() {
    let inches = opened(&fault("pos-inches.dot"));
    assert_eq!(inches.project.positions, [Point(0, 0), Point(144, 0), Point(72, 144)]);
    assert_eq!(inches.notices, ["The positions are close together, and were read as inches."]);
    for (statements, expected) in [
        (r#"s [pos="0.5,1.25"]; t [pos="1.5,1.25,0"]"#, [Point(36, -90), Point(108, -90)]),
        (r#"s [pos="27,18!"]; t [pos="127,18!"]"#, [Point(27, -18), Point(127, -18)]),
        (r#"inputscale=10; s [pos="0,0"]; t [pos="20,0"]"#, [Point(0, 0), Point(144, 0)]),
    ] {
        assert_eq!(opened(&graph(statements)).project.positions, expected);
    }
}

#[test]
fn other_machines_are_named() {
    let first_notice = |text: &str| opened(text).notices.remove(0);
    for (text, name) in [
        (fault("pushdown.dot"), "a pushdown automaton"),
        (graph(r#"s -> t [label="a,ε→A"]"#), "a pushdown automaton"),
        (fault("mealy.dot"), "a Mealy machine"),
        ("from,letter,to\ns,0/1,t".into(), "a Mealy machine"),
        (graph(r#"s -> t [label="0 → 1, R"]"#), "a Turing machine"),
        (r#"digraph { "s/0" -> "t/1" [label=a] }"#.into(), "a Moore machine"),
        (graph(r#"label="[Büchi]"; s -> t [label=a]"#), "an automaton on infinite words"),
    ] {
        assert!(first_notice(&text).starts_with(&format!("This looks like {name}")), "{text}");
    }
    assert!(first_notice(&graph(r#"s -> t [label="*, /, +"]"#)).starts_with("Lists"));
}

#[test]
fn a_loose_node_that_is_called_start_or_final_is_a_marker() {
    let cycle = ">s t* | s -x- t; t -y- s";
    check(&fault("start-node.dot"), cycle, "pointing to the initial state: “start”");
    check(&fault("initial-final-nodes.dot"), cycle, "not as a state: “final”");
    check(&fault("start-node.dot").replace("start", "__Init0"), cycle, "“__Init0”");
    check("digraph { n [label=Start]; n -> s; s [peripheries=2] }", ">s* | ", "“Start”");
    check("digraph { start -> final }", ">final | ", "no accepting state");
}

#[test]
fn a_state_can_be_called_start_or_final() {
    check("digraph { start -> s [label=init] }", "start s | start -init- s", "no initial state");
    check(&graph("start -> t"), ">s t* start | start -- t", "became ε");
    check(&graph("s -> final"), ">s t* final | s -- final", "became ε");
    let exported = "digraph { node [shape=circle]; s0 [label=start]; s0 -> s1 }";
    check(exported, "start s1 | start -- s1", "no initial state");
}

#[test]
fn a_thick_rim_accepts_where_nothing_else_does() {
    let thick = fault("thick-accepting.dot");
    check(&thick, "t* >s | s -x- t; t -y- s", "thick rim: “t”");
    check(&thick.replace("penwidth=2", "style=bold"), "t* >s | s -x- t; t -y- s", "thick rim");
    check(&thick.replace("t [pen", "node [pen"), ">s t | s -x- t; t -y- s", "no accepting state");
    check(&graph("s [penwidth=3]; s -> t [label=x]"), ">s t* | s -x- t", "");
}
