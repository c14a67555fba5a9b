//! Generators are read as libFAUDES reads them.

use crate::common::{check, check_refusals, fault};

const STEP: &str = ">s t* | s -a- t";

fn generator(sections: &str) -> String {
    format!("<Generator> {sections} </Generator>")
}

#[test]
fn transitions_bring_the_states_and_events_that_are_not_listed() {
    check(&fault("unlisted-state.gen"), STEP, "");
    check(&fault("empty-alphabet.gen"), STEP, "");
    check(&generator("<S> s </S> <T> s a t </T> <I> 1 </I> <M> 2 </M>"), STEP, "lacks: “t”");
}

#[test]
fn any_comment_can_come_first() {
    let text = fault("comment-first.gen");
    for preamble in ["", "% <Module>\n", "<?xml version='1.0'?>\n% a\n<!-- b\n c -->\n"] {
        check(&format!("{preamble}{text}"), STEP, "");
    }
}

#[test]
fn attributes_need_no_quotes_and_can_be_false() {
    check(&fault("bare-attribute.gen"), ">1 2* | 1 -on- 2", "");
    let text = fault("marked-false.gen");
    for no in ["\"false\"", "False", "'0'"] {
        check(&text.replace("\"false\"", no), ">1 2* | 1 -a- 2", "");
    }
}

#[test]
fn a_number_is_an_index_unless_it_is_in_quotes() {
    let text = generator(r#"<S> "2" "1" </S> <T> "2" a "1" 2 b 1 </T> <I> "2" </I> <M> 2 </M>"#);
    check(&text, ">2 1* | 1 -b- 2; 2 -a- 1", "");
}

#[test]
fn marks_can_be_elements_and_other_sections_are_named() {
    let marks = "<I> <State name='s'/> </I> <M> <State id='2'/> </M>";
    check(&generator(&format!("<S> s 0x5 t </S> <T> s a t 0x1 </T> {marks}")), STEP, "");
    let misnamed = generator("<T> s a t </T> <I> s </I> <Marked> t </Marked>");
    check(&misnamed, ">s t | s -a- t", "no part of a finite automaton: <Marked>");
}

#[test]
fn what_could_be_misread_is_refused() {
    let xml = fault("marked-false.gen");
    check_refusals(&[
        (
            fault("index-clash.gen"),
            "line 2, column 14: the states “3” and “err” both have the index 3",
        ),
        (
            fault("vector-with-file.gen"),
            "line 1, column 19: this member of the vector is in another file, “other.gen”",
        ),
        (generator("<S> s s </S> <T/>"), "the state “s” is listed twice"),
        (generator("<T> 1 a s </T>"), "by name or by index, but not both"),
        (generator("<T> s a t </T> <M> u </M>"), "“u” is not among the states"),
        (generator("<T> s a t </T> <T> t a s </T>"), "a second <T>"),
        (
            generator("<T> 0x1 a 0x2 0x2 b 0x3 0x3 c 0x1 </T>"),
            "needs a state, an event and a state",
        ),
        (xml.replace("\"false\"", "\"no\""), "“no” is neither true nor false"),
        (xml.replace("event=", "letter="), "needs x1, event and x2"),
        (xml.replace("x2=\"2\"", "x2=\"3\""), "“3” is not among the states"),
        (xml.replace("id=\"2\"", "id=\"1\""), "both have the index 1"),
    ]);
}
