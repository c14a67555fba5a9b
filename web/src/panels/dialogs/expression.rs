//! Building the DFA, or a part, from an expression.

use foata_core::{Draft, Letter};
use foata_formats::syntax::{self, Spelling, SyntaxError};
use foata_scene::notation::{Names, isolated, list};
use foata_worker::jobs::{Redrawing, Target};
use yew::prelude::*;

use crate::model::{Action, DrawingId, Edit, Lane, Shared, Work};
use crate::ui::{Button, Dispatch, Entry, Form, Working, text, value_of};

const SYNTAX: &str = "+ is union, * repetition, and [w] stands for all words equivalent to w, as \
    in (([ab]+[aabb])c)*.";
const PARTS: &str = "Parts are small automata that move together on the letters they share. Type \
    this one as an expression, such as (make put)*, or leave that empty and draw it.";
/// The characters that are quoted before and after the one that is wrong.
const QUOTED_BEFORE: usize = 30;
const QUOTED_AFTER: usize = 20;

#[derive(PartialEq, Properties)]
pub struct ExpressionProps {
    /// The project's letters and processes.
    pub draft: Shared<Draft>,
    /// The drawing that it replaces, or `None` for a new part.
    pub replaces: Option<DrawingId>,
    /// The lane in which the automaton is being built, if it is.
    pub building: Option<Lane>,
    pub send: Dispatch,
}

struct Refusal {
    typed: String,
    error: SyntaxError,
}

#[function_component]
pub fn Expression(ExpressionProps { draft, replaces, building, send }: &ExpressionProps) -> Html {
    let refusal = use_state(|| None::<Refusal>);
    let typed = use_state(String::new);
    let chosen = use_state(|| None::<Spelling>);
    let onsubmit = {
        let draft = draft.clone();
        let send = send.clone();
        let refusal = refusal.clone();
        let replaces = *replaces;
        let chosen = *chosen;
        Callback::from(move |mut values: Vec<String>| {
            let typed = values.pop().unwrap_or_default();
            let name = values.concat();
            if replaces.is_none() && typed.trim().is_empty() {
                return send.emit(Action::Edit(Edit::AddPart { name, drawing: None }));
            }
            let spelling = chosen.unwrap_or_else(|| Spelling::guess(&typed));
            if let Err(error) = check(&draft, &typed, spelling) {
                return refusal.set(Some(Refusal { typed, error }));
            }
            let target = match replaces {
                Some(DrawingId::Whole) => Target::Whole,
                Some(DrawingId::Part(index)) => Target::Part(index),
                None => Target::NewPart(name),
            };
            let redrawing = Redrawing::Expression { text: typed, spelling };
            send.emit(Action::Start(Work::Redraw { redrawing, target }));
            refusal.set(None);
        })
    };
    let oninput = {
        let typed = typed.clone();
        Callback::from(move |event: InputEvent| typed.set(value_of(&event)))
    };
    let beside = html! {
        if let Some(lane) = *building {
            <Working doing="Building…" stop={Action::Cancel(lane)} send={send.clone()}/>
        }
    };
    let submit = match replaces {
        Some(DrawingId::Whole) => "Build the DFA",
        Some(DrawingId::Part(_)) => "Build the part",
        None => "Add the part",
    };
    html! {
        <Form {submit} {beside} {onsubmit}>
            if replaces.is_none() {
                <p class="quiet">{ PARTS }</p>
                if !draft.states.is_empty() {
                    <p class="quiet">{ "What you have drawn so far becomes the first part." }</p>
                }
                <Entry label="Name"/>
            } else {
                <p class="quiet">{ SYNTAX }{ " The minimal DFA replaces the drawing." }</p>
            }
            <div {oninput}><Entry label="Expression"/></div>
            { about_letters(draft, &typed, &chosen) }
            if let Some(refusal) = &*refusal {
                { refusal.html() }
            }
        </Form>
    }
}

fn check(draft: &Draft, typed: &str, spelling: Spelling) -> Result<(), SyntaxError> {
    let mut over = draft.without_states();
    over.letters.extend(syntax::new_letters(draft, typed, spelling)?);
    syntax::read_expression(&over, typed).map(drop)
}

/// The letters that there are, those that the `typed` text would bring, and its other reading.
fn about_letters(draft: &Draft, typed: &str, chosen: &UseStateHandle<Option<Spelling>>) -> Html {
    let spelling = chosen.unwrap_or_else(|| Spelling::guess(typed));
    let (other, label) = match spelling {
        Spelling::Words => (Spelling::Characters, "Read each character as a letter"),
        _ => (Spelling::Words, "Read each word as a letter"),
    };
    let new = |spelling| syntax::new_letters(draft, typed, spelling).unwrap_or_default();
    let known: Vec<Letter> = Letter::all(draft.letters.len()).collect();
    let shown: Vec<String> = new(spelling).iter().map(|name| isolated(name)).collect();
    let mut said = String::new();
    if !known.is_empty() {
        said += &format!("The letters so far are {}. ", Names::pretty(draft).letters(&known));
    }
    if shown.is_empty() {
        said += "A new letter comes into being by being used. ";
    } else {
        said += &format!("New: {}. ", list(&shown));
        if typed.contains('[') {
            said += "Until they have processes, they commute with every letter in [ ]. ";
        }
    }
    let chosen = chosen.clone();
    let switch = Button::new(label, Callback::from(move |_| chosen.set(Some(other))));
    html! {
        <p class="quiet new-letters">
            { text(&said) }
            if new(other) != new(spelling) {
                { switch.class("link").html() }
            }
        </p>
    }
}

impl Refusal {
    /// The place, marked in what was typed, and the cause.
    fn html(&self) -> Html {
        // The space stands for the end of the text, which may be what is wrong.
        let quote = |start: usize, length: usize| -> String {
            self.typed.chars().chain([' ']).skip(start).take(length).collect()
        };
        let at = self.error.at;
        let start = at.saturating_sub(QUOTED_BEFORE);
        html! {
            <div>
                <pre>
                    { quote(start, at - start) }
                    <mark>{ quote(at, 1) }</mark>
                    { quote(at + 1, QUOTED_AFTER) }
                </pre>
                <p class="complaint" role="alert">{ self.error.to_string() }</p>
            </div>
        }
    }
}
