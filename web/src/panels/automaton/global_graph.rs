//! The global states and the transitions between them, if they are few.

use foata_core::{Draft, Process};
use foata_scene::notation::Names;
use foata_worker::jobs::{Explored, GlobalState};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::drawn::{Drawn, Marking};
use crate::model::{Action, Shared, Task};
use crate::ui::{DataRow, DataTable, Dispatch, Scroller, coloured_name, text};

#[derive(PartialEq, Properties)]
pub struct GlobalGraphProps {
    pub draft: Shared<Draft>,
    pub exploration: Task<Explored>,
    pub send: Dispatch,
}

#[function_component]
pub fn GlobalGraph(GlobalGraphProps { draft, exploration, send }: &GlobalGraphProps) -> Html {
    let Some(Explored { graph: Some(graph), .. }) = exploration.reply() else {
        return Html::default();
    };
    let names = Names::pretty(draft);
    let onclick = {
        let send = send.clone();
        let words: Vec<_> = graph.states.iter().map(|state| state.word.clone()).collect();
        Callback::from(move |event: MouseEvent| {
            if let Some(word) = clicked_state(&event).and_then(|index| words.get(index)) {
                send.emit(Action::Load(word.clone()));
            }
        })
    };
    let mut header = vec![html! { <span>{ "state" }</span> }];
    header.extend(Process::all(draft.processes.len()).map(|each| coloured_name(names, each)));
    let numbered = graph.states.iter().enumerate();
    let rows: Vec<DataRow> =
        numbered.map(|(number, state)| row(number, state, names, send)).collect();
    html! {
        <section class="card wide" aria-label="Global graph">
            <h2>{ "The global graph" }</h2>
            <p class="quiet">{ "Click a state to run a shortest word that reaches it." }</p>
            <Scroller name="Drawing of the global graph">
                <div {onclick}>
                    <Drawn
                        project={graph.picture.clone()}
                        name="The global graph"
                        marking={Marking::Clickable}
                    />
                </div>
            </Scroller>
            <Scroller class="short" name="Global states">
                <DataTable class="lines" {header} {rows}/>
            </Scroller>
        </section>
    }
}

fn clicked_state(event: &MouseEvent) -> Option<usize> {
    let state = event.target()?.unchecked_into::<Element>().closest(".state").ok()??;
    state.get_attribute("data-index")?.parse().ok()
}

fn row(number: usize, state: &GlobalState, names: Names, send: &Dispatch) -> DataRow {
    let run = send
        .button(&number.to_string(), Action::Load(state.word.clone()))
        .class("link")
        .name(&format!("Run a word to global state {number}"));
    let mut cells = vec![run.html()];
    for local in &state.locals {
        cells.push(html! { <span>{ text(&names.show(local)) }</span> });
    }
    cells.into()
}
