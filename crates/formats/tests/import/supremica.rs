//! Supremica's modules: markings, places, saved results, and what is refused by name.

use foata_formats::Point;
use foata_formats::import::{Choices, Opened};

use crate::common::{check, check_refusals, fault, offered, opened};

fn processes(opened: &Opened) -> Vec<&str> {
    opened.project.draft.processes.iter().map(|process| process.name.as_str()).collect()
}

#[test]
fn a_forbidden_state_rejects() {
    let text = fault("forbidden.wmod");
    check(&text, ">ok* bad | ok -a- bad", "Forbidden states reject: “bad”");
    let both = text.replace("<EventList>", "<EventList><SimpleIdentifier Name=':accepting'/>");
    check(&both, ">ok bad | ok -a- bad", "Forbidden states reject: “bad”");
}

#[test]
fn positions_carry_over() {
    let project = opened(&fault("forbidden.wmod")).project;
    assert_eq!(project.part_layouts[0].positions, [Point(50, 300), Point(50, 50)]);
}

#[test]
fn a_saved_product_is_named_and_can_be_left_out() {
    for name in ["A||B", "sup(A||B)", "B||A(1)"] {
        let text = fault("saved-product.wmod").replace("A||B", name);
        let whole = opened(&text);
        assert_eq!(processes(&whole), ["A", "B", name]);
        assert!(whole.notices.concat().contains(&format!("seems to have computed “{name}”")));
        let without = offered(&text, "Leave out the saved results");
        assert_eq!(processes(&without), ["A", "B"]);
        assert_eq!(without.project.draft.transitions.len(), whole.project.draft.transitions.len());
        assert_eq!(without.offers[0].choices, Choices::default());
    }
}

#[test]
fn a_product_of_components_that_are_gone_is_part_of_the_model() {
    assert_eq!(opened(&fault("saved-product.wmod").replace("A||B", "A||C")).offers, []);
}

#[test]
fn an_empty_supervisor_is_named_and_can_be_left_out() {
    for name in ["sup(A)", "controller"] {
        let text = fault("empty-supervisor.wmod").replace("sup(A)", name);
        assert!(opened(&text).notices.concat().contains(&format!("In “{name}”: It has no states")));
        let without = offered(&text, "Leave out the saved results");
        assert_eq!(processes(&without), ["A"]);
        assert_eq!(foata_answers::check(&without.project.draft).unwrap().k, Some(1));
    }
}

#[test]
fn what_would_have_to_be_worked_out_is_refused_by_name() {
    let indexed = fault("constant-index.wmod");
    let index = "<SimpleIdentifier Name=\"N\"/>";
    check_refusals(&[
        (
            indexed.clone(),
            "line 7, column 51: this module has a named constant as an index (“go[N]”)",
        ),
        (indexed.replace(index, "<BinaryExpression/>"), "a computed index of “go”"),
        (
            fault("forbidden.wmod").replace("Name=\"bad", "Name=\"ok"),
            "a second node is called “ok”",
        ),
        (fault("whole-array.wmod"), "a whole array of events in a label (“go”)"),
        (
            fault("group-override.wmod"),
            "from “s” and from “g” both give the state “s” the event “a”",
        ),
    ]);
    let literal = indexed.replace(index, "<IntConstant Value=\"1\"/>");
    check(&literal, ">s,s t,t* | s,s -go[1]- t,t", "a network of 2 parts");
}
