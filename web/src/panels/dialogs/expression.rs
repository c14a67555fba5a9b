//! Building the DFA from an expression.

use foata_core::{Draft, Letter};
use foata_formats::syntax::{self, SyntaxError};
use foata_scene::notation::Names;
use foata_worker::jobs::Redrawing;
use yew::prelude::*;

use crate::model::{Action, Lane, Shared};
use crate::ui::{Dispatch, Entry, Form, Working, text};

const SYNTAX: &str = "+ is union, * repetition, and [w] stands for all words equivalent to w, as \
    in (([ab]+[aabb])c)*.";
/// The characters that are quoted before and after the one that is wrong.
const QUOTED_BEFORE: usize = 30;
const QUOTED_AFTER: usize = 20;

#[derive(PartialEq, Properties)]
pub struct ExpressionProps {
    pub draft: Shared<Draft>,
    pub is_building: bool,
    pub send: Dispatch,
}

struct Refusal {
    typed: String,
    error: SyntaxError,
}

#[function_component]
pub fn Expression(ExpressionProps { draft, is_building, send }: &ExpressionProps) -> Html {
    let refusal = use_state(|| None::<Refusal>);
    let onsubmit = {
        let draft = draft.clone();
        let send = send.clone();
        let refusal = refusal.clone();
        Callback::from(move |values: Vec<String>| {
            let typed = values.concat();
            match syntax::read_expression(&draft, &typed) {
                Ok(_) => {
                    send.emit(Action::redraw(Redrawing::Expression(typed)));
                    refusal.set(None);
                }
                Err(error) => refusal.set(Some(Refusal { typed, error })),
            }
        })
    };
    let beside = html! {
        if *is_building {
            <Working doing="Building…" stop={Action::Cancel(Lane::Redraw)} send={send.clone()}/>
        }
    };
    html! {
        <Form submit="Build the DFA" {beside} {onsubmit}>
            <p class="quiet">{ SYNTAX }</p>
            <p class="quiet">{ text(&about_letters(draft)) }</p>
            <Entry label="Expression"/>
            if let Some(refusal) = &*refusal {
                { refusal.html() }
            }
        </Form>
    }
}

fn about_letters(draft: &Draft) -> String {
    if draft.letters.is_empty() {
        return "There are no letters yet: add them under Processes first, as the grid decides \
                which commute."
            .into();
    }
    let letters: Vec<Letter> = Letter::all(draft.letters.len()).collect();
    let letters = Names::pretty(draft).letters(&letters);
    format!("The letters are {letters}. The minimal DFA replaces the drawing.")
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
