//! Shrinking the automaton, and what comes of it.

use foata_core::Automaton;
use foata_core::whole::Progress;
use foata_scene::notation::{Names, count, grouped};
use foata_worker::jobs::Shrunk;
use yew::prelude::*;

use super::counts::{Exported, exports, local_figures};
use super::job::Search;
use super::{shrunk_run, verifying};
use crate::model::{Action, Shared, ShownRun, Task, Work};
use crate::ui::Dispatch;

const SHRINK: Search = Search { work: Work::Shrink, label: "Shrink", doing: shrinking };
const ABOUT: &str = "Merges local states for as long as the language stays the same. It is a \
    heuristic: the result is always verified, but need not be minimal.";

#[derive(PartialEq, Properties)]
pub struct ShrinkingProps {
    pub automaton: Shared<Automaton>,
    pub task: Task<Shrunk>,
    /// The result is shown after the first `step` letters of this run's word.
    pub run: Option<Shared<ShownRun>>,
    pub step: usize,
    /// What exported files' names start with.
    pub stem: String,
    pub send: Dispatch,
}

#[function_component]
pub fn Shrinking(props: &ShrinkingProps) -> Html {
    html! {
        <section class="card wide" aria-label="Shrinking">
            <h2>{ "How small can it be?" }</h2>
            <p class="quiet">{ ABOUT }</p>
            if let Some(shrunk) = props.task.reply() {
                { result(shrunk, props) }
            } else {
                { SHRINK.html(&props.task, &props.send) }
            }
        </section>
    }
}

fn shrinking(Progress { states, transitions, depth }: Progress) -> String {
    // Merging reports no depth, unlike the exploration before it.
    if depth == 0 && states > 0 {
        let left = count(states, "local state");
        format!("{left} left after {} tried…", count(transitions, "merge"))
    } else {
        format!("{} states explored…", grouped(states))
    }
}

fn result(shrunk: &Shrunk, props: &ShrinkingProps) -> Html {
    let ShrinkingProps { automaton, run, step, stem, send, .. } = props;
    let names = Names::pretty(automaton.specification().draft());
    let word = run.as_ref().map_or(&[][..], |run| run.timeline.word());
    let word = &word[..word.len().min(*step)];
    html! {
        <>
            <div class="counts">
                { local_figures(names, &shrunk.local_states) }
                { exports(Exported::Shrunk, stem, send) }
                { send.button("Open in the editor", Action::Start(Work::EditShrunk)).html() }
            </div>
            { verifying::claim(automaton, &shrunk.verification, send) }
            if !shrunk.tried_all_merges {
                <p>{ "The budget ended before every merge was tried." }</p>
            }
            if shrunk.processes.is_empty() {
                <p>{ "It is still too large to draw." }</p>
            } else {
                { shrunk_run::after(word, shrunk, names, send) }
            }
        </>
    }
}
