//! The DFA as an Aldebaran transition system.

use foata_core::{Draft, State};
use foata_scene::notation::list;

use super::warnings::letters_on_arrows;
use crate::Error;

pub(super) fn aut(draft: &Draft) -> Result<String, Error> {
    let Some(initial) = draft.initial else {
        return Err(Error("an Aldebaran file needs an initial state".into()));
    };
    // mCRL2 starts in state 0, whatever the first line says.
    let number = |state: State| match state.index() {
        _ if state == initial => 0,
        0 => initial.index(),
        other => other,
    };
    let labels: Vec<String> = draft.letters.iter().map(|name| label(name)).collect();
    let mut text = format!("des (0, {}, {})\n", draft.transitions.len(), draft.states.len());
    for transition in &draft.transitions {
        let label = transition.letter.map_or("tau", |letter| &labels[letter.index()]);
        text += &format!("({}, \"{label}\", {})\n", number(transition.from), number(transition.to));
    }
    Ok(text)
}

/// The format has no escapes, so a label can hold neither a quote nor a line break.
fn label(name: &str) -> String {
    name.replace('"', "'").replace(char::is_control, " ")
}

pub(super) fn warnings(draft: &Draft) -> Vec<String> {
    let written = letters_on_arrows(draft);
    let letters_that = |holds: fn(&str) -> bool| {
        let names = written.iter().filter(|name| holds(name));
        list(&names.map(|name| format!("“{name}”")).collect::<Vec<_>>())
    };
    let mut warnings = Vec::new();
    if draft.states.iter().any(|state| !state.accepting) {
        warnings.push(
            "An Aldebaran file has no accepting states. Opened again, every state accepts.".into(),
        );
    }
    let internal = letters_that(|name| matches!(name, "i" | "tau"));
    if !internal.is_empty() {
        warnings.push(format!("Other tools take {internal} for an internal action."));
    }
    if draft.transitions.iter().any(|transition| transition.letter.is_none()) {
        warnings.push(
            "ε is written as “tau”, the hidden action of mCRL2. CADP’s hidden action is “i”, so it \
             takes “tau” for an ordinary one."
                .into(),
        );
    }
    let foreign = letters_that(|name| !name.is_ascii());
    if !foreign.is_empty() {
        warnings.push(format!(
            "CADP takes only ASCII labels. Rename {foreign} to open the file there."
        ));
    }
    let changed = letters_that(|name| label(name) != name);
    if !changed.is_empty() {
        warnings.push(format!("Quotes and line breaks had to be replaced in {changed}."));
    }
    warnings
}
