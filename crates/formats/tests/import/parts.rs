//! The clusters of a DOT graph as parts, and their product.

use foata_formats::import::{Choices, open_with};

use crate::common::{check, fault, offered, opened, outline};

/// A cluster for each list of edges, whose state 0 is initial and accepting.
fn network(parts: &[&str]) -> String {
    let mut clusters = String::new();
    for (number, edges) in parts.iter().enumerate() {
        let edges = edges.replace('#', &format!("p{number}_"));
        let names: String = (0..3).map(|at| format!("p{number}_{at} [label={at}];")).collect();
        clusters += &format!(
            "subgraph cluster{number} {{ {names} p{number}_0 [root=true, peripheries=2]; {edges} }}"
        );
    }
    format!("digraph {{ {clusters} }}")
}

fn product(parts: &[&str]) -> String {
    outline(&offered(&network(parts), "as a part").project)
}

fn as_parts() -> Choices {
    let mut choices = Choices::default();
    choices.clusters_as_parts = true;
    choices
}

#[test]
fn clusters_are_a_union_until_they_are_read_as_parts() {
    let text = fault("clusters.dot");
    let union = "s* t u* v >start | s -a- t; start -- s; start -- u; t -c- s; u -b- v; v -c- u";
    check(&text, union, "may be meant as parts");
    let parts = offered(&text, "Read each cluster as a part");
    assert_eq!(
        outline(&parts.project),
        ">s,u* t,u s,v t,v | s,u -a- t,u; s,u -b- s,v; s,v -a- t,v; t,u -b- t,v; t,v -c- s,u"
    );
    let draft = &parts.project.draft;
    let processes = draft.processes.iter().map(|process| {
        let letters = process.letters.iter().map(|&letter| draft.letter_name(letter));
        format!("{}: {}", process.name, letters.collect::<String>())
    });
    assert_eq!(processes.collect::<Vec<_>>(), ["P: ac", "Q: bc"]);
    assert_eq!(foata_answers::check(draft).unwrap().k, Some(2));
    assert_eq!(parts.offers[0].choices, Choices::default());
}

#[test]
fn arrows_are_taken_together_only_if_their_tags_agree() {
    let first = "#0 -> #1 [label=c¹]; #0 -> #2 [label=c²]";
    let tagged = product(&[first, "#0 -> #2 [label=c¹]; #0 -> #1 [label=c³]"]);
    assert_eq!(tagged, ">0,0* 1,2 | 0,0 -c- 1,2");
    let untagged = product(&[first, "#0 -> #1 [label=c]"]);
    assert_eq!(untagged, ">0,0* 1,1 2,1 | 0,0 -c- 1,1; 0,0 -c- 2,1");
}

#[test]
fn a_shared_letter_needs_every_part_and_epsilon_only_its_own() {
    let parts = [
        "#0 -> #1; #1 -> #0 [label=c]",
        "#0 -> #0 [label=c]; #2 -> #2 [label=d]",
        "#0 -> #0 [label=d]",
    ];
    assert_eq!(product(&parts), ">0,0,0* 1,0,0 | 0,0,0 -- 1,0,0; 1,0,0 -c- 0,0,0");
}

#[test]
fn clusters_that_are_not_separate_automata_are_not_offered() {
    let whole = network(&["#0 -> #1 [label=a]", "#0 -> #1 [label=b]"]);
    let with = |more: &str| format!("{} {more} }}", whole.strip_suffix('}').unwrap());
    for (text, why) in [
        (with("p0_1 -> p1_1 [label=c]"), "the edge from “p0_1” to “p1_1” leaves its cluster"),
        (with("lost"), "“lost” is in no cluster"),
        (with("subgraph cluster1 { p0_1 }"), "“p0_1” is in two clusters"),
        (with("p1_0 [root=false]"), "“cluster1” marks no initial state"),
    ] {
        assert_eq!(opened(&text).offers, []);
        let error = open_with(text.as_bytes(), as_parts()).unwrap_err().to_string();
        assert!(error.ends_with(why), "{error}");
    }
}

#[test]
fn a_product_stops_at_the_limits() {
    let text = network(&["#0 -> {#0 #1 #2} [label=c]"; 100]);
    let text = text.replace("[label=0]", &format!("[label={}]", "x".repeat(1000)));
    let error = open_with(text.as_bytes(), as_parts()).unwrap_err().to_string();
    assert!(error.contains("of the product") && error.contains("limit"), "{error}");
}
