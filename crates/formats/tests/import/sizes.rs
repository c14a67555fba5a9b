//! Files that are small for what they say. Each would take hours or all memory if its cost were
//! the product of its parts.

use foata_core::Draft;
use foata_formats::import::read_word_list;

use crate::common::{fault, opened, refusal};

const MANY: usize = 50_000;

fn numbered(line: impl Fn(usize) -> String) -> String {
    (0..MANY).map(line).collect()
}

#[test]
fn a_subgraph_can_be_reopened_any_number_of_times() {
    let nodes = numbered(|number| format!("n{number} "));
    let text = format!("digraph {{ subgraph g {{ {nodes} }} {} }}", "subgraph g {} ".repeat(MANY));
    assert_eq!(opened(&text).project.draft.states.len(), MANY);
}

#[test]
fn a_long_default_is_not_read_for_every_edge() {
    let style = "x".repeat(1 << 20);
    let text = format!("digraph {{ edge [style={style}] {} }}", "a -> a ".repeat(MANY));
    assert_eq!(opened(&text).project.draft.transitions.len(), 1);
}

#[test]
fn a_long_name_counts_wherever_it_is_used() {
    let name = "x".repeat(1 << 20);
    let fan = numbered(|number| format!("a -> n{number} "));
    let states = numbered(|number| format!("{{\"id\": {number}}},"));
    let config = format!(r#""config": {{"statePrefix": "{name}"}}"#);
    for text in [
        format!("digraph {{ a [label={name}] {fan} }}"),
        format!("digraph {name} {{ a [label=\"{}\"] }}", "\\G".repeat(MANY)),
        format!("q,{name}{}", numbered(|number| format!("\n{number},0"))),
        format!(r#"{{"projectType": "FSA", {config}, "states": [{states} {{"id": -1}}]}}"#),
    ] {
        assert!(refusal(&text).contains("pass the limit of 256 MB"));
    }
}

#[test]
fn a_wide_table_with_short_rows_costs_its_cells() {
    let header: String = (0..500).map(|number| format!(",x{number}")).collect();
    let text = format!("q{header}{}", numbered(|number| format!("\n{number},0")));
    assert_eq!(opened(&text).project.draft.transitions.len(), MANY);
    let wider = format!("q{}\n->s{}", numbered(|number| format!(",x{number}")), ",s".repeat(MANY));
    assert!(refusal(&wider).contains("more letters than the limit of 512"));
}

#[test]
fn unclosed_brackets_cost_their_length() {
    let label = "(a,".repeat(MANY) + "b";
    let text = format!("digraph {{ s -> s [label=\"{label}\"] }}");
    assert_eq!(opened(&text).project.draft.letters, ["(a", "b"]);
    assert!(refusal(&format!("q,a\n->s,{label}")).contains("has no letter above it"));
}

#[test]
fn a_range_or_an_element_stops_at_its_limit() {
    assert!(refusal("digraph { s -> s [label=\"[!-\u{10ffff}]\"] }").contains("the limit is 512"));
    let attributes = numbered(|number| format!(" a{number}=''"));
    assert!(refusal(&format!("<structure{attributes}/>")).contains("the limit of 100"));
}

#[test]
fn a_list_of_long_words_stops_at_its_limit() {
    let draft = Draft { letters: vec!["a".into()], ..Draft::default() };
    let error = read_word_list(&draft, "a^9999999\n".repeat(MANY).as_bytes()).unwrap_err();
    assert!(error.to_string().starts_with("line 11, column 1: the words pass the limit"));
}

#[test]
fn the_generators_of_a_file_share_one_limit_on_states() {
    let error = refusal(&fault("many-generators.gen"));
    assert_eq!(error, "there are more states in all than the limit of 2,000,000");
    let tiny = "<Generator> <T/> </Generator>".repeat(MANY);
    assert!(refusal(&tiny).contains("more generators than the limit of 128"));
}

/// A module with one component, which has these `nodes`.
fn module(nodes: &str) -> String {
    format!("<Module><SimpleComponent Name='A'><Graph>{nodes}</Graph></SimpleComponent></Module>")
}

#[test]
fn the_markings_of_a_module_make_one_notice() {
    let nodes = numbered(|number| {
        let marking = format!("<EventList><SimpleIdentifier Name='m{number}'/></EventList>");
        format!("<SimpleNode Name='s{number}'>{marking}</SimpleNode>")
    });
    let mut notices = opened(&module(&nodes)).notices;
    notices.retain(|notice| notice.contains("markings were left out"));
    assert!(matches!(&notices[..], [only] if only.ends_with("and 49994 more.")), "{notices:?}");
}

#[test]
fn groups_of_groups_stop_at_their_limit() {
    let states = numbered(|number| format!("<SimpleNode Name='{number}'/>"));
    let members = numbered(|number| format!("<NodeRef Name='{number}'/>"));
    let again = "<NodeRef Name='all'/>".repeat(MANY);
    let groups =
        format!("<GroupNode Name='all'>{members}</GroupNode><GroupNode>{again}</GroupNode>");
    assert!(refusal(&module(&(states + &groups))).contains("limit of 1,000,000 members"));
}
