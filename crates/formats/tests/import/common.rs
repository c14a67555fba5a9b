//! What the tests of importing share.

use foata_formats::Project;
use foata_formats::import::{Opened, Reading, open, open_with};

pub fn test_file(path: &str) -> String {
    std::fs::read_to_string(format!("{}/tests/{path}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

pub fn opened(text: &str) -> Opened {
    open(text.as_bytes(), Reading::Lists).unwrap_or_else(|error| panic!("{error} in\n{text}"))
}

/// `>` marks the initial state and `*` the accepting ones; then the transitions, sorted.
pub fn outline(Project { draft, .. }: &Project) -> String {
    let initial = draft.initial.map(|state| draft.state_name(state));
    let mut states = Vec::new();
    for state in &draft.states {
        let arrow = if initial == Some(&state.name) { ">" } else { "" };
        let star = if state.accepting { "*" } else { "" };
        states.push(format!("{arrow}{}{star}", state.name));
    }
    let mut arrows = Vec::new();
    for transition in &draft.transitions {
        let from = draft.state_name(transition.from);
        let letter = transition.letter.map_or("", |letter| draft.letter_name(letter));
        let to = draft.state_name(transition.to);
        arrows.push(format!("{from} -{letter}- {to}"));
    }
    arrows.sort();
    format!("{} | {}", states.join(" "), arrows.join("; "))
}

pub fn fault(name: &str) -> String {
    test_file(&format!("faults/{name}"))
}

pub fn refusal(text: &str) -> String {
    match open(text.as_bytes(), Reading::Lists) {
        Ok(opened) => panic!("opened as {}:\n{text}", outline(&opened.project)),
        Err(error) => error.to_string(),
    }
}

/// Checks that each text is refused with a message that has the words beside it.
#[track_caller]
pub fn check_refusals(cases: &[(String, &str)]) {
    for (text, message) in cases {
        let error = refusal(text);
        assert!(error.contains(message), "{message}: {error}");
    }
}

/// Checks the automaton, and that a notice has the words `said`. Without any, there is no notice.
#[track_caller]
pub fn check(text: &str, expected: &str, said: &str) {
    let Opened { project, notices, .. } = opened(text);
    assert_eq!(outline(&project), expected, "{notices:?} for\n{text}");
    if said.is_empty() {
        assert!(notices.is_empty(), "{notices:?} for\n{text}");
    } else {
        assert!(notices.iter().any(|notice| notice.contains(said)), "{notices:?} for\n{text}");
    }
}

/// Opens `text` in the other reading whose button has the words `label`.
#[track_caller]
pub fn offered(text: &str, label: &str) -> Opened {
    let offers = opened(text).offers;
    let offer = offers.iter().find(|offer| offer.label.contains(label));
    let offer = offer.unwrap_or_else(|| panic!("{offers:?} for\n{text}"));
    open_with(text.as_bytes(), offer.choices.clone()).unwrap()
}
