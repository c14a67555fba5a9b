//! The global states and the transitions between them, or those near the start.

use foata_core::{Draft, Process, State};
use foata_scene::notation::{Names, grouped, with_isolated_names};
use foata_worker::jobs::{Explored, GlobalState};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::drawn::{Drawn, Marking, use_drawing};
use crate::model::{Action, Shared, Task};
use crate::ui::{DataRow, DataTable, Dispatch, Scroller, coloured_name, in_order, text};

#[derive(PartialEq, Properties)]
pub struct GlobalGraphProps {
    pub draft: Shared<Draft>,
    pub exploration: Task<Explored>,
    pub send: Dispatch,
}

#[function_component]
pub fn GlobalGraph(GlobalGraphProps { draft, exploration, send }: &GlobalGraphProps) -> Html {
    let drawing = use_drawing(exploration.reply().map_or("", |it| &it.graph.picture));
    let pointed = use_state_eq(|| 0);
    let Some(Explored { graph, global_states, .. }) = exploration.reply() else {
        return Html::default();
    };
    let names = Names::pretty(draft);
    let onclick = {
        let send = send.clone();
        let words: Vec<_> = graph.states.iter().map(|state| state.word.clone()).collect();
        Callback::from(move |event: MouseEvent| {
            if let Some(word) = state_under(&event).and_then(|index| words.get(index)) {
                send.emit(Action::Load(word.clone()));
            }
        })
    };
    let onmouseover = {
        let setter = pointed.setter();
        Callback::from(move |event: MouseEvent| {
            if let Some(index) = state_under(&event) {
                setter.set(index);
            }
        })
    };
    let pointed = if *pointed < graph.states.len() { *pointed } else { 0 };
    let marking =
        Marking { current: Some(State::new(pointed)), is_clickable: true, ..Marking::default() };
    let mut about = String::new();
    if graph.states.len() < *global_states {
        let all = grouped(*global_states);
        about = format!(
            "Of its {all} states, these are the {} nearest to the start. ",
            graph.states.len()
        );
    }
    about += "Point at a state to see what it holds, and click it to run a shortest word to it.";

    let mut header = vec![html! { <span>{ "state" }</span> }];
    header.extend(Process::all(draft.processes.len()).map(|each| coloured_name(names, each)));
    let numbered = graph.states.iter().enumerate();
    let rows: Vec<DataRow> = numbered.map(|(number, state)| row(number, state, send)).collect();
    html! {
        <section class="card wide" aria-label="Global graph">
            <h2>{ "The global graph" }</h2>
            <p class="quiet">{ about }</p>
            <Scroller name="Drawing of the global graph">
                <div class="global" {onclick} {onmouseover}>
                    <Drawn {drawing} name="The global graph" {marking}/>
                </div>
            </Scroller>
            { contents(pointed, &graph.states[pointed], names) }
            <Scroller class="short" name="Global states">
                <DataTable class="lines" {header} {rows}/>
            </Scroller>
        </section>
    }
}

fn contents(number: usize, state: &GlobalState, names: Names) -> Html {
    let locals = Process::all(state.locals.len()).zip(&state.locals).map(|(process, local)| {
        let local = text(&with_isolated_names(local));
        html! { <span>{ coloured_name(names, process) }{ " " }{ local }</span> }
    });
    html! { <p class="contents"><b>{ format!("State {number}") }</b>{ in_order(locals) }</p> }
}

fn state_under(event: &MouseEvent) -> Option<usize> {
    let state = event.target()?.unchecked_into::<Element>().closest(".state").ok()??;
    state.get_attribute("data-index")?.parse().ok()
}

fn row(number: usize, state: &GlobalState, send: &Dispatch) -> DataRow {
    let run = send
        .button(&number.to_string(), Action::Load(state.word.clone()))
        .class("link")
        .name(&format!("Run a word to global state {number}"));
    let mut cells = vec![run.html()];
    for local in &state.locals {
        cells.push(html! { <span>{ text(&with_isolated_names(local)) }</span> });
    }
    cells.into()
}
