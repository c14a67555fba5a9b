//! What looks the same wherever it is shown: a finding's mark and offers, and a product's progress.

use foata_core::{Recipe, State, limits};
use foata_scene::notation::{count, grouped};
use yew::prelude::*;

use super::findings::{Checked, Offer, Status, Weight};
use crate::model::{Action, DrawingEdit, Notice, Task, Tone};
use crate::ui::{Choice, Dispatch, Entry, Form, Select, UnaskedJob, icon, icons};

pub(super) fn mark(status: Status) -> Html {
    let (class, path, spoken) = match status {
        Status::Holds => ("mark good", icons::TICK, "Holds: "),
        Status::Note => ("mark note", icons::WARN, "Note: "),
        Status::Fails | Status::Blocks => ("mark bad", icons::CLOSE, "Fails: "),
    };
    html! {
        <span {class}>
            { icon(path) }
            <span class="unseen">{ spoken }</span>
        </span>
    }
}

pub(super) fn multiplying(checking: &Task<()>, send: &Dispatch) -> Html {
    let progress = checking.running.unwrap_or_default();
    let states = count(progress.states, "state");
    let doing = match progress.transitions {
        0 => format!("Building the product: {states}…"),
        found => {
            format!("Building and checking the product: {states}, {} transitions…", grouped(found))
        }
    };
    html! { <UnaskedJob task={checking.clone()} {doing} subject="The checks" send={send.clone()}/> }
}

pub(super) fn offers(offers: Vec<Offer>, checked: &Checked, send: &Dispatch) -> Vec<Html> {
    offers.into_iter().map(|each| offer(each, checked, send)).collect()
}

fn offer(offer: Offer, checked: &Checked, send: &Dispatch) -> Html {
    match offer {
        Offer::Button { label, action, weight } => {
            let class = match weight {
                Weight::Primary => "button primary",
                Weight::Usual => "button",
                Weight::Link => "link",
            };
            send.button(&label, action).class(class).html()
        }
        Offer::Show { spotlight, is_shown } => {
            let toggle = Action::Spotlight(if is_shown { None } else { Some(spotlight) });
            send.button("show", toggle).class("link").pressed(is_shown).html()
        }
        Offer::ChooseInitial => {
            let choices = states(checked, "Choose the initial state…", DrawingEdit::SetInitial);
            html! { <Select name="Initial state" {choices} send={send.clone()}/> }
        }
        Offer::ChooseAccepting => {
            let accept = |state| DrawingEdit::SetAccepting { states: vec![state], accepting: true };
            let choices = states(checked, "Choose an accepting state…", accept);
            html! { <Select name="Accepting state" {choices} send={send.clone()}/> }
        }
        Offer::Restrict { suggested_k } => {
            let recipe = checked.recipe;
            let onsubmit =
                send.reform(move |values: Vec<String>| restrict(recipe, &values.concat()));
            html! {
                <Form class="inline" submit="Keep only its k-fair runs" {onsubmit}>
                    <Entry label="k" value={suggested_k.to_string()}/>
                </Form>
            }
        }
    }
}

fn states(checked: &Checked, prompt: &str, edit: fn(State) -> DrawingEdit) -> Vec<Choice> {
    let mut choices =
        vec![Choice { label: prompt.into(), is_selected: true, action: Action::Menu(None) }];
    for state in State::all(checked.draft.states.len().min(limits::DRAWN_STATES)) {
        choices.push(Choice {
            label: checked.names().state(state),
            is_selected: false,
            action: edit(state).into(),
        });
    }
    choices
}

fn restrict(recipe: Recipe, typed_k: &str) -> Action {
    match typed_k.trim().parse() {
        Ok(k @ 1..=limits::K) => Action::Choose(recipe.with_k(Some(k))),
        _ => {
            let why = format!("k must be a whole number from 1 to {}.", limits::K);
            Notice::new(Tone::Error, why).into()
        }
    }
}
