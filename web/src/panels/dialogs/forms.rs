//! The dialogs that ask for a line or two of text.

use foata_core::{Letter, Process};
use yew::prelude::*;

use crate::model::{Action, DrawingId, Edit};
use crate::ui::{Dispatch, Entry, Form};

/// For a form with one field.
fn on_text(send: &Dispatch, make: impl Fn(String) -> Action + 'static) -> Callback<Vec<String>> {
    send.reform(move |values: Vec<String>| make(values.concat()))
}

#[derive(PartialEq, Properties)]
pub struct DetailsProps {
    /// Whether the project answers an exercise, and is handed in under its title.
    pub is_answer: bool,
    pub title: AttrValue,
    pub notes: AttrValue,
    pub send: Dispatch,
}

#[function_component]
pub fn Details(DetailsProps { is_answer, title, notes, send }: &DetailsProps) -> Html {
    let onsubmit = send.reform(|mut values: Vec<String>| {
        let notes = values.pop().unwrap_or_default();
        let title = values.concat().trim().into();
        Action::Edit(Edit::Describe { title, notes })
    });
    html! {
        <Form submit="Save" {onsubmit}>
            <Entry label={if *is_answer { "Title, with your name in it" } else { "Title" }} value={title}/>
            <Entry label="Notes, shown before the first letter" value={notes} multiline=true/>
        </Form>
    }
}

#[derive(PartialEq, Properties)]
pub struct PasteProps {
    /// The drawing that a copied selection would join.
    pub drawing: DrawingId,
    pub send: Dispatch,
}

#[function_component]
pub fn Paste(PasteProps { drawing, send }: &PasteProps) -> Html {
    let drawing = *drawing;
    const ABOUT: &str = "A Foata link or project, a file of JFLAP, Graphviz, Automatarium, \
        Aldebaran, libFAUDES or Supremica, or a transition table copied from a spreadsheet.";
    html! {
        <Form submit="Open" onsubmit={on_text(send, move |text| Action::pasted(text, drawing))}>
            <p class="quiet">{ ABOUT }</p>
            <Entry label="Text" multiline=true/>
        </Form>
    }
}

#[derive(PartialEq, Properties)]
pub struct ProcessFormProps {
    pub process: Process,
    pub name: AttrValue,
    /// How many processes there are.
    pub processes: usize,
    pub send: Dispatch,
}

#[function_component]
pub fn ProcessForm(props: &ProcessFormProps) -> Html {
    let ProcessFormProps { process, ref name, processes, ref send } = *props;
    let swap = |label, neighbour: Option<usize>| {
        let other = neighbour.map_or(process, Process::new);
        let swap = Action::Edit(Edit::SwapProcesses { process, other });
        send.button(label, swap).enabled(neighbour.is_some()).html()
    };
    let above = process.index().checked_sub(1);
    let below = (process.index() + 1 < processes).then_some(process.index() + 1);
    let beside = html! {
        <>
            { swap("Move up", above) }
            { swap("Move down", below) }
            { send.button("Remove", Action::Edit(Edit::RemoveProcess(process))).html() }
        </>
    };
    let onsubmit = on_text(send, move |name| Action::Edit(Edit::RenameProcess { process, name }));
    html! {
        <Form submit="Rename" {beside} {onsubmit}>
            <Entry label="Name" value={name}/>
        </Form>
    }
}

#[derive(PartialEq, Properties)]
pub struct LetterFormProps {
    /// `None` for a new letter.
    pub letter: Option<Letter>,
    pub name: AttrValue,
    pub send: Dispatch,
}

#[function_component]
pub fn LetterForm(props: &LetterFormProps) -> Html {
    let LetterFormProps { letter, ref name, ref send } = *props;
    let submit = if letter.is_some() { "Rename everywhere" } else { "Add" };
    let remove = letter.map(|letter| {
        send.button("Remove, with its arrows", Action::Edit(Edit::RemoveLetter(letter))).html()
    });
    let onsubmit = on_text(send, move |name| Action::Edit(Edit::NameLetter { letter, name }));
    html! {
        <Form {submit} beside={remove.unwrap_or_default()} {onsubmit}>
            if letter.is_none() {
                <p class="quiet">
                    { "Type several as a, b, c. A name with a space goes in double quotes." }
                </p>
            }
            <Entry label="Name" value={name}/>
        </Form>
    }
}
