//! A canvas needs nothing of the page around it.

use foata_core::State;
use yew::prelude::*;

use super::{Canvas, Framing};
use crate::model::{Drawing, DrawingEdit, Selection, Shared};
use crate::panels::editor::highlight::Highlight;

/// Two states, and an arrow from the first to the second.
fn drawing(source: &str, label: &str, target: &str) -> Drawing {
    let from = State::new(0);
    let to = State::new(1);
    let mut drawing = Drawing::default();
    for edit in [
        DrawingEdit::AddState(None),
        DrawingEdit::AddState(None),
        DrawingEdit::RenameState { state: from, name: source.into() },
        DrawingEdit::RenameState { state: to, name: target.into() },
        DrawingEdit::Connect { from, to, text: label.into() },
    ] {
        edit.apply(&mut drawing).unwrap();
    }
    drawing
}

fn canvas(drawing: Drawing, selection: Selection) -> Html {
    html! {
        <Canvas
            drawing={Shared::new(drawing)}
            {selection}
            highlight={Shared::new(Highlight::default())}
            clipboard={None}
            numbering=0
            framing={Framing::default()}
            onedit={Callback::noop()}
            onselect={Callback::noop()}
            oncopy={Callback::noop()}
        />
    }
}

#[function_component]
fn SideBySide() -> Html {
    html! {
        <>
            { canvas(drawing("idle", "a", "busy"), Selection::state(State::new(1))) }
            <hr/>
            { canvas(drawing("shut", "b", "ajar"), Selection::default()) }
        </>
    }
}

#[test]
fn two_canvases_each_show_their_own_drawing_and_selection() {
    let rendering = yew::LocalServerRenderer::<SideBySide>::new().render();
    let runtime = tokio::runtime::Builder::new_current_thread().build().unwrap();
    let page = tokio::task::LocalSet::new().block_on(&runtime, rendering);
    let (left, right) = page.split_once("<hr").unwrap();

    assert!(left.contains("Arrow a from idle to busy"));
    assert!(!left.contains("shut"));
    assert_eq!(left.matches("state selected").count(), 1);
    assert!(left.contains("Rename"));

    assert!(right.contains("Arrow b from shut to ajar"));
    assert!(!right.contains("idle"));
    assert!(!right.contains("selected"));
    assert!(right.contains(">Double-click<") && right.contains(">Double-tap<"));
    assert!(right.contains(" to add a state; drag its rim"));
}
