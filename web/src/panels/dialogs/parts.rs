//! The dialogs about one part, and about the states in which parts accept together.

use foata_core::Draft;
use foata_core::network::Network;
use foata_formats::syntax;
use foata_scene::notation::{isolated, list};
use yew::prelude::*;

use crate::model::{Action, Edit, PartEdit, Shared, shifted};
use crate::ui::{Dispatch, Entry, Form, in_order, text};

#[derive(PartialEq, Properties)]
pub struct PartProps {
    pub index: usize,
    pub network: Shared<Network>,
    /// The project's letters.
    pub draft: Shared<Draft>,
    pub send: Dispatch,
}

#[function_component]
pub fn PartForm(PartProps { index, network, draft, send }: &PartProps) -> Html {
    const LISTED: &str = "Letters that it has even without an arrow. It blocks each wherever it \
        has no arrow for it.";
    let index = *index;
    let part = &network.parts[index];
    let edit = move |edit| Action::Edit(Edit::Part { index, edit });
    let swap = |label, other: Option<usize>| {
        let swap = edit(PartEdit::Swap(other.unwrap_or(index)));
        send.button(label, swap).enabled(other.is_some()).html()
    };
    let beside = html! {
        <>
            { swap("Move left", index.checked_sub(1)) }
            { swap("Move right", (index + 1 < network.parts.len()).then_some(index + 1)) }
            { send.button("Remove", edit(PartEdit::Remove)).html() }
        </>
    };
    let onsubmit = send.reform(move |mut values: Vec<String>| {
        let listed = values.pop().unwrap_or_default();
        edit(PartEdit::Describe { name: values.concat(), listed })
    });
    let listed = syntax::write_label(part.listed.iter().map(|&it| Some(draft.letter_name(it))));
    html! {
        <Form submit="Save" {beside} {onsubmit}>
            <Entry label="Name" value={part.name.clone()}/>
            <Entry label={LISTED} value={listed}/>
        </Form>
    }
}

/// The copy's name and letters, each with its index moved on as far as the first free name.
#[function_component]
pub fn DuplicateForm(PartProps { index, network, draft, send }: &PartProps) -> Html {
    const ABOUT: &str = "A number at the end of a name has been moved on. A letter that keeps its \
        name is shared by both parts.";
    let index = *index;
    let part = &network.parts[index];
    let name_by = |by: usize| shifted(&part.name, by).unwrap_or(format!("{}{}", part.name, by + 1));
    let by = (1..).find(|&by| network.find_part(&name_by(by)).is_none()).unwrap_or(1);
    let letters = part.letters().into_iter().map(|letter| {
        let name = draft.letter_name(letter);
        let value = shifted(name, by).unwrap_or_else(|| name.to_owned());
        html! { <Entry label={format!("{name} becomes")} {value}/> }
    });
    let onsubmit = send.reform(move |mut letters: Vec<String>| {
        let name = letters.remove(0);
        Action::Edit(Edit::Part { index, edit: PartEdit::Duplicate { name, letters } })
    });
    html! {
        <Form submit="Duplicate" {onsubmit}>
            <p class="quiet">{ ABOUT }</p>
            <Entry label="Name" value={name_by(by)}/>
            <div class="renaming">{ in_order(letters) }</div>
        </Form>
    }
}

#[derive(PartialEq, Properties)]
pub struct AcceptingTogetherProps {
    pub network: Shared<Network>,
    pub send: Dispatch,
}

#[function_component]
pub fn AcceptingTogether(
    AcceptingTogetherProps { network, send }: &AcceptingTogetherProps,
) -> Html {
    let names: Vec<String> = network.parts.iter().map(|part| isolated(&part.name)).collect();
    let about = format!(
        "A word is usually accepted if it leaves every part in an accepting state. To accept only \
         in certain combinations, list them, one to a line, with a state of {} in that order. The \
         double circles then do not count.",
        list(&names)
    );
    let initial: Option<Vec<_>> = network.parts.iter().map(|part| part.initial).collect();
    let suggested = Vec::from_iter(initial);
    let mut lines = Vec::new();
    for tuple in network.accepting_together.as_ref().unwrap_or(&suggested) {
        let states = network.parts.iter().zip(tuple).map(|(part, at)| &part.states[at.index()]);
        lines.push(syntax::write_label(states.map(|state| Some(state.name.as_str()))));
    }
    let usual =
        send.button("Accept when every part does", Action::Edit(Edit::AcceptTogether(None)));
    let onsubmit =
        send.reform(|it: Vec<String>| Action::Edit(Edit::AcceptTogether(Some(it.concat()))));
    html! {
        <Form submit="Accept in these" beside={usual.html()} {onsubmit}>
            <p class="quiet">{ text(&about) }</p>
            <Entry label="Combinations" value={lines.join("\n")} multiline=true/>
        </Form>
    }
}
