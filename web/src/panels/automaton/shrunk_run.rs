//! A shrunk automaton, one drawing for each process, part of the way through a word.

use std::rc::Rc;

use foata_core::{Letter, Process, State};
use foata_scene::notation::{Names, list};
use foata_worker::jobs::{Shrunk, ShrunkRun};
use yew::prelude::*;

use super::drawn::{Drawn, Marking};
use crate::model::{Action, Go};
use crate::ui::{Dispatch, Scroller, coloured_name, icons, in_order, text};

pub(super) fn after(word: &[Letter], shrunk: &Shrunk, names: Names, send: &Dispatch) -> Html {
    let run = shrunk.run(word);
    let shared_rules = shrunk.rules.iter().filter(|rule| rule.moves.len() > 1);
    let shared: Rc<[Letter]> = shared_rules.map(|rule| rule.label).collect();
    let each = Process::all(shrunk.processes.len()).zip(&shrunk.processes);
    let drawings = each.map(|(process, project)| drawing(process, project, &run, &shared, names));
    let legend = format!(
        "Arrows with the same label are taken together. Accepting global states: {}.",
        accepting_states(shrunk)
    );
    let go = |label, go, icon| send.button(label, Action::Go(go)).icon(icon).html();
    html! {
        <>
            <Scroller class="locals" name="One automaton per process">
                { in_order(drawings) }
            </Scroller>
            <p class="quiet">{ text(&legend) }</p>
            <div class="actions">
                { go("Back to the start", Go::Start, icons::START) }
                { go("Previous letter", Go::PreviousLetter, icons::BACK) }
                { go("Next letter", Go::NextLetter, icons::FORWARD) }
                <span role="status">{ outcome(word, &run, shrunk, names) }</span>
            </div>
        </>
    }
}

fn drawing(
    process: Process,
    project: &str,
    run: &ShrunkRun,
    shared: &Rc<[Letter]>,
    names: Names,
) -> Html {
    let state = |number: u32| State::new(number as usize);
    let current = run.global[process.index()];
    let last_move = run.last_rule.and_then(|rule| rule.move_of(process));
    let marking = Marking::Run {
        current: state(current),
        taken: last_move.map(|own| (state(own.from), state(own.to))),
        shared: shared.clone(),
    };
    let name = format!("The automaton of {}, in state {current}", names.process(process));
    html! {
        <div class="local">
            { coloured_name(names, process) }
            <Drawn project={project.to_owned()} {name} {marking}/>
        </div>
    }
}

/// "(0, 2, 1)".
fn tuple(global: &[u32]) -> String {
    let locals: Vec<String> = global.iter().map(u32::to_string).collect();
    format!("({})", locals.join(", "))
}

fn accepting_states(shrunk: &Shrunk) -> String {
    let states: Vec<String> = shrunk.accepting.iter().map(|global| tuple(global)).collect();
    if states.is_empty() { "none".into() } else { list(&states) }
}

fn outcome(word: &[Letter], run: &ShrunkRun, shrunk: &Shrunk, names: Names) -> String {
    let global = tuple(&run.global);
    if let Some(&blocked) = word.get(run.letters_read) {
        return format!("{} is blocked in {global}: rejected.", names.letter(blocked));
    }
    let verdict = if shrunk.accepting.contains(&run.global) { "accepted" } else { "rejected" };
    format!("After {} it is in {global}: {verdict}.", names.word(word))
}
