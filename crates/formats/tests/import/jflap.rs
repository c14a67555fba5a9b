//! JFLAP's regular expressions.

use foata_core::Language;
use foata_formats::syntax::read_word;

use crate::common::{check_refusals, fault, offered, opened};

fn file(expression: &str) -> String {
    fault("expression.jff").replace("(λ+y)(xy)*", expression)
}

/// The `words` that are in the language of the expression.
fn accepted<'a>(expression: &str, words: &[&'a str]) -> Vec<&'a str> {
    let draft = opened(&file(expression)).project.draft;
    let language = Language::of(&draft).unwrap();
    let accepts = |word: &&str| language.contains(&read_word(&draft, word).unwrap());
    words.iter().copied().filter(accepts).collect()
}

#[test]
fn an_expression_opens_as_its_minimal_dfa() {
    let words = ["ε", "x", "y", "xy", "yx", "yy", "yxy", "xyxy"];
    for expression in ["(λ+y)(xy)*", "(!+y)(xy)*", "(ε + y) (xy)*", "(xy)*+y(xy)*+ø"] {
        assert_eq!(accepted(expression, &words), ["ε", "y", "xy", "yxy", "xyxy"], "{expression}");
    }
    let project = opened(&fault("expression.jff")).project;
    assert_eq!((project.draft.states.len(), project.notes.as_str()), (3, "(λ+y)(xy)*"));
}

#[test]
fn any_other_character_is_a_letter() {
    let barred = opened(&file("x|\"\\?"));
    assert_eq!(barred.project.draft.letters, ["\"", "?", "\\", "x", "|"]);
    assert!(barred.notices.concat().contains("letters, not operators: “|” and “?”"));
    assert_eq!(offered(&file("x y"), "character by").project.draft.letters, [" ", "x", "y"]);
}

#[test]
fn a_faulty_expression_is_refused_at_its_character() {
    check_refusals(&[
        (file("xy(x+y"), "line 2, column 27: at character 3 of the expression, this bracket"),
        (file("xy+"), "at character 4 of the expression"),
        (file(""), "the expression is empty"),
        (file(&"(".repeat(1000)), "limit of 100 nested brackets"),
        (file(&"x".repeat(100_001)), "limit of 100,000 characters"),
    ]);
}
