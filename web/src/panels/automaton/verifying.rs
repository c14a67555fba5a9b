//! Whether the automaton has the language that it should.

use foata_core::Automaton;
use foata_core::whole::Verification;
use foata_scene::explain;
use foata_scene::notation::{Names, count};
use yew::prelude::*;

use super::job::Search;
use crate::model::{Action, Shared, Task, Work};
use crate::ui::{Dispatch, icon, icons, text};

const VERIFY: Search = Search {
    work: Work::Verify,
    label: "Verify",
    doing: |progress| format!("{} compared…", count(progress.states, "state")),
};

#[derive(PartialEq, Properties)]
pub struct VerifyingProps {
    pub automaton: Shared<Automaton>,
    pub task: Task<Verification>,
    pub send: Dispatch,
}

#[function_component]
pub fn Verifying(VerifyingProps { automaton, task, send }: &VerifyingProps) -> Html {
    let names = Names::pretty(automaton.specification().draft());
    let against = if automaton.restriction().is_some() {
        "the DFA and an independent monitor of fairness"
    } else {
        "the DFA"
    };
    let about = format!(
        "Runs the automaton beside {against} on all words at once, looking for one where they \
         differ."
    );
    html! {
        <section class="card" aria-label="Verification">
            <h2>{ "Is it right?" }</h2>
            <p class="quiet">{ about }</p>
            if let Some(verification) = task.reply() {
                { claim(names, automaton.restriction(), verification, send) }
            } else {
                { VERIFY.secondary(task, send) }
            }
        </section>
    }
}

/// What `verification` has shown about the language, or its `restriction` to some k.
pub(super) fn claim(
    names: Names,
    restriction: Option<u32>,
    verification: &Verification,
    send: &Dispatch,
) -> Html {
    let language = explain::language(restriction);
    match verification {
        Verification::Equivalent { states } => {
            let states = count(*states, "state");
            let claim =
                format!("Verified: it accepts exactly {language}. The proof takes {states}.");
            html! { <p class="marks good" role="status">{ icon(icons::TICK) }{ claim }</p> }
        }
        Verification::Different { word, automaton_accepts } => {
            let shown = names.mention(word);
            let claim = if *automaton_accepts {
                format!("Not equivalent: it accepts {shown}, which is outside {language}. ")
            } else {
                format!("Not equivalent: it rejects {shown}, which is in {language}. ")
            };
            html! {
                <p class="marks bad" role="status">
                    { icon(icons::CLOSE) }
                    <span>
                        { text(&claim) }
                        { send.link("Run that word", Action::Load(word.clone())) }
                    </span>
                </p>
            }
        }
    }
}
