//! The line between the rows and the diagram, with the lists that choose what is drawn.

use foata_core::ProcessSet;
use foata_scene::explain;
use foata_scene::notation::Names;
use yew::prelude::*;

use super::props::{Diagram, StageProps};
use crate::model::{Action, Lens};
use crate::ui::{Choice, Select, text};

pub(super) fn heading(stage: &StageProps, names: Names) -> Html {
    let send = &stage.send;
    html! {
        <div class="under">
            <p>
                if stage.diagram == Diagram::History && !stage.is_concealed() {
                    <b>{ "Local states, letter by letter" }</b>
                    if stage.keeps_zones() {
                        <span class="quiet">{ ", each zone as [knowers|pins|stand-in]" }</span>
                    }
                } else {
                    <b>{ "The whole " }{ send.term("trace", "trace") }</b>
                    <span class="quiet">{ text(&remark(stage, names)) }</span>
                }
            </p>
            if stage.has_lists && !stage.is_concealed() {
                <div class="lists">
                    <Select name="Look at" choices={lenses(stage)} send={send.clone()}/>
                    <Select name="Diagram" choices={diagrams(stage)} send={send.clone()}/>
                </div>
            }
        </div>
    }
}

fn remark(stage: &StageProps, names: Names) -> String {
    if stage.is_concealed() {
        " is hidden until you answer: the processes cannot see it either".into()
    } else if stage.has_rows {
        format!(", {}", explain::holders(names, &stage.run.timeline, &stage.scene))
    } else {
        String::new()
    }
}

fn diagrams(stage: &StageProps) -> Vec<Choice> {
    let choice = |label: &str, diagram, action| Choice {
        label: label.into(),
        is_selected: stage.diagram == diagram,
        action,
    };
    vec![
        choice("Lanes", Diagram::Lanes, Action::Hasse(false)),
        choice("Hasse diagram", Diagram::Hasse, Action::Hasse(true)),
        choice("History", Diagram::History, Action::History(true)),
    ]
}

fn lenses(stage: &StageProps) -> Vec<Choice> {
    let kind = |lens: Option<Lens>| lens.as_ref().map(std::mem::discriminant);
    let choice = |label: &str, lens: Option<Lens>| Choice {
        label: label.into(),
        is_selected: kind(stage.lens) == kind(lens),
        action: Action::Lens(lens),
    };
    let first = stage.scene.rows.first().map_or(ProcessSet::EMPTY, |it| ProcessSet::of(it.process));
    vec![
        choice(if stage.lens.is_some() { "Just the trace" } else { "Look at…" }, None),
        choice("Views", Some(Lens::Views(first))),
        choice("Linearisations", Some(Lens::Words)),
        choice("Who sits out", Some(Lens::SitOut(None))),
        choice("Why 2k − 2", Some(Lens::Brackets)),
    ]
}
