//! Whether an answer has the language of its reference.

use foata_core::Difference;
use foata_scene::notation::isolated;
use foata_worker::Outcome;
use yew::prelude::*;

use crate::model::{Action, Lane, Shared, Task};
use crate::ui::{Dispatch, icon, icons, text};

/// A longer word is shown by its beginning here, as all of it is run below.
const LONGEST_SHOWN: usize = 24;

#[derive(PartialEq, Properties)]
pub struct AgreementProps {
    pub task: Task<Option<Difference>>,
    /// Whether the word that tells them apart is the one being run.
    pub is_running_it: bool,
    /// Whether the answer leaves a choice, which an asynchronous automaton should not.
    pub has_a_choice: bool,
    pub send: Dispatch,
}

/// The last result stays, faded, until the next has come, so that an edit makes no flash.
#[function_component]
pub fn Agreement(props: &AgreementProps) -> Html {
    let AgreementProps { task, send, .. } = props;
    let last = use_mut_ref(|| None::<Shared<Outcome<Option<Difference>>>>);
    if task.outcome.is_some() {
        last.replace(task.outcome.clone());
    }
    let is_stale = task.outcome.is_none();
    let (class, content) = match last.borrow().as_deref() {
        _ if task.is_cancelled => {
            ("", send.link("Compare with the reference", Action::Retry(Lane::Compare)))
        }
        None => ("", html! { <span>{ "Comparing with the reference…" }</span> }),
        Some(Ok(None)) => ("good", agreed(props)),
        Some(Ok(Some(difference))) => ("bad", differing(difference, props)),
        Some(Err(why)) => {
            let said = format!("They cannot be compared yet, as {why}.");
            ("note", html! { <>{ icon(icons::WARN) }<span>{ text(&said) }</span></> })
        }
    };
    html! {
        <div
            class={classes!("agreement", class, is_stale.then_some("stale"))}
            role="status"
            aria-busy={is_stale.to_string()}
        >
            { content }
            if task.running.is_some() {
                <span class="cancel">
                    { send.link("Stop comparing", Action::Cancel(Lane::Compare)) }
                </span>
            }
        </div>
    }
}

fn agreed(AgreementProps { has_a_choice, .. }: &AgreementProps) -> Html {
    html! {
        <>
            { icon(icons::TICK) }
            <span>
                <b>{ "The two agree" }</b>
                { ": yours accepts exactly the words of the reference." }
                if *has_a_choice {
                    { " It is not deterministic, though: some letter can be taken in two ways." }
                }
            </span>
        </>
    }
}

fn differing(difference: &Difference, props: &AgreementProps) -> Html {
    let mut names: Vec<String> =
        difference.word.iter().take(LONGEST_SHOWN).map(|it| isolated(it)).collect();
    if difference.word.len() > LONGEST_SHOWN {
        names.push("…".into());
    }
    let word = if names.is_empty() { "the empty word".into() } else { names.join(" ") };
    let verdicts = if difference.is_accepted {
        ": the reference accepts it, and yours does not. "
    } else {
        ": yours accepts it, and the reference does not. "
    };
    html! {
        <>
            { icon(icons::CLOSE) }
            <span>
                { "They differ on " }
                <b>{ text(&word) }</b>
                { verdicts }
                if !props.is_running_it {
                    { props.send.link("Run it", Action::Retry(Lane::Compare)) }
                }
            </span>
        </>
    }
}
