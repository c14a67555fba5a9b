//! Shrinking the chosen automaton, and what comes of it.

use foata_core::whole::Progress;
use foata_scene::notation::{count, grouped};
use foata_worker::jobs::{Method, Shrinking, SmallAutomaton};
use yew::prelude::*;

use super::job::Search;
use super::small::{Setting, small_automaton};
use crate::model::{Action, Task, Work};
use crate::ui::Dispatch;

const SHRINK: Search = Search { work: Work::Shrink, label: "Shrink", doing: shrinking };

#[derive(PartialEq, Properties)]
pub struct ShrinkingProps {
    pub keeps: Shrinking,
    pub task: Task<SmallAutomaton>,
    pub setting: Setting,
    pub send: Dispatch,
}

#[function_component]
pub fn ShrinkingCard(ShrinkingProps { keeps, task, setting, send }: &ShrinkingProps) -> Html {
    let about = match keeps {
        Shrinking::Safe => {
            "Merges local states of this construction for as long as it reads exactly the same \
             words, with the same verdicts."
        }
        Shrinking::LanguageOnly => {
            "Merges local states for as long as the language stays the same. That gives up \
             blocking: a letter may be read although the run can no longer be accepted."
        }
    };
    let switch =
        |label, to| send.switch(label, Action::ShrinkKeeping(to)).pressed(*keeps == to).html();
    let origin = "Merging is a heuristic, so a smaller automaton may exist.";
    html! {
        <section class="card wide" aria-label="Shrinking">
            <div class="card-head">
                <h2>{ "How small can it be?" }</h2>
                <div class="switches">
                    { switch("Safely", Shrinking::Safe) }
                    { switch("Keep only the language", Shrinking::LanguageOnly) }
                </div>
            </div>
            <p class="quiet">{ about }</p>
            if let Some(small) = task.reply() {
                { small_automaton(small, Method::Shrinking(*keeps), origin, setting, send) }
            } else {
                { SHRINK.secondary(task, send) }
            }
        </section>
    }
}

pub(super) fn shrinking(Progress { states, transitions, depth }: Progress) -> String {
    // Merging reports no depth, unlike the exploration before it.
    if depth == 0 && states > 0 {
        let left = count(states, "local state");
        format!("{left} left after {} tried…", count(transitions, "merge"))
    } else {
        format!("{} states explored…", grouped(states))
    }
}
