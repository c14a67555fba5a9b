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
    let mark = |yes: bool, mark: &'static str| if yes { mark } else { "" };
    let initial = draft.initial.map(|state| draft.state_name(state));
    let states = draft.states.iter().map(|s| {
        format!("{}{}{}", mark(initial == Some(&s.name), ">"), s.name, mark(s.accepting, "*"))
    });
    let arrows = draft.transitions.iter().map(|t| {
        format!(
            "{} -{}- {}",
            draft.state_name(t.from),
            t.letter.map_or("", |a| draft.letter_name(a)),
            draft.state_name(t.to)
        )
    });
    let mut arrows: Vec<String> = arrows.collect();
    arrows.sort();
    format!("{} | {}", states.collect::<Vec<_>>().join(" "), arrows.join("; "))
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
