//! The strip under the trace that answers a lens's question, with its controls.

use foata_core::{Letter, Process, ProcessSet, WordCount};
use foata_scene::explain;
use foata_scene::notation::{Names, count};
use yew::prelude::*;

use super::props::StageProps;
use super::survey::Survey;
use crate::model::{Action, Lens};
use crate::ui::{coloured_name, in_order, text};

pub(super) fn strip(stage: &StageProps, names: Names, lens: Lens, survey: &Survey) -> Html {
    let timeline = &stage.run.timeline;
    let content = match (lens, survey) {
        (_, Survey::TooLong) => {
            let events = count(stage.scene.events(), "event");
            said(&format!("With {events}, this trace is too long to work that out at every step."))
        }
        (_, Survey::Words { count, first }) => words(stage, names, *count, first),
        (_, Survey::Absence { absence, least_k }) => {
            let choose = |process| Lens::SitOut(Some(process));
            let is_in_a_row = timeline.word().starts_with(&absence.word);
            let reorder = Action::Reorder(absence.word.clone());
            html! {
                <>
                    { process_switches(stage, names, ProcessSet::of(absence.process), &choose) }
                    <p>
                        { text(&explain::absence(names, timeline, absence, *least_k)) }
                        if !is_in_a_row {
                            { " " }{ stage.send.link("Order the word so", reorder) }
                        }
                    </p>
                </>
            }
        }
        (Lens::Views(chosen), _) => {
            let toggle = |process| {
                let one = ProcessSet::of(process);
                Lens::Views(if chosen.meets(one) { chosen.without(one) } else { chosen | one })
            };
            html! {
                <>
                    { process_switches(stage, names, chosen, &toggle) }
                    { said(&explain::joint_view(names, timeline, &stage.scene, chosen)) }
                </>
            }
        }
        _ => match stage.bracketed_row() {
            Some(row) => said(&explain::brackets(names, timeline, &stage.scene, row)),
            None => Html::default(),
        },
    };
    html! { <div class="lens" role="group" aria-label="About the trace">{ content }</div> }
}

fn said(sentences: &str) -> Html {
    html! { <p>{ text(sentences) }</p> }
}

fn process_switches(
    stage: &StageProps,
    names: Names,
    pressed: ProcessSet,
    on_press: &dyn Fn(Process) -> Lens,
) -> Html {
    let switch = |process| {
        let button = stage.send.switch("", Action::Lens(Some(on_press(process))));
        button.content(coloured_name(names, process)).pressed(pressed.contains(process))
    };
    let switches = stage.scene.rows.iter().map(|row| switch(row.process).html());
    html! { <div class="switches">{ in_order(switches) }</div> }
}

fn words(stage: &StageProps, names: Names, count: WordCount, first: &[Vec<Letter>]) -> Html {
    let is_all = count == WordCount::Exactly(first.len() as u64);
    let mut listed: Vec<&Vec<Letter>> = first.iter().collect();
    // The word itself comes first, so the list would otherwise change order at every choice.
    listed.sort();
    let switch = |word: &Vec<Letter>| {
        let button = stage.send.switch(&names.word(word), Action::Reorder(word.clone()));
        button.pressed(stage.run.timeline.word().starts_with(word)).html()
    };
    let more = if is_all { "" } else { " Some of them:" };
    html! {
        <>
            { said(&(explain::word_count(count) + more)) }
            <div class="switches">{ in_order(listed.into_iter().map(switch)) }</div>
        </>
    }
}
