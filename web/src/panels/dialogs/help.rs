//! The keys, and the credits.

use yew::prelude::*;

use crate::ui::in_order;

/// Keys, and what they do.
type KeyList = &'static [(&'static str, &'static str)];

const ANYWHERE: KeyList = &[
    ("→, Page Down", "Next phase"),
    ("←, Page Up", "Previous phase"),
    ("↓, ↑", "Next or previous letter"),
    ("Home, End", "Start or end of the run"),
    ("Space", "Play or pause"),
    ("V", "The final synchronisation"),
    ("P", "Present"),
    ("T", "Add this moment to your tour"),
    ("Page Down, Page Up", "In a tour: next or previous stop"),
    ("Ctrl Z, Ctrl Y", "Undo, redo"),
    ("Ctrl O, Ctrl S", "Open or save a file"),
    ("Ctrl V", "Open a pasted link, file or table"),
    ("?", "This list"),
];

const ON_THE_DRAWING: KeyList = &[
    ("Tab", "Next state or arrow"),
    ("N", "New state"),
    ("Enter", "Rename, or edit the label"),
    ("I, A", "Initial, accepting"),
    ("C", "Connect: Tab to the target, then Enter"),
    ("L", "Add a loop"),
    ("Shift and arrows", "Move, bend, or pan"),
    ("Delete, Backspace", "Delete"),
    ("Ctrl A, C, X, V", "Select all, copy, cut, paste"),
    ("+, −, 0", "Zoom in, zoom out, fit"),
    ("M", "The context menu"),
];

const POINTER: &str = "On the canvas, double-click to add, rename or relabel, and drag from a rim \
    to connect. Drag an arrow to bend it and empty space to select; the wheel zooms and the right \
    button pans. By touch, double-tap, pinch, and hold for the menu.";

#[function_component]
pub fn Help() -> Html {
    html! {
        <div>
            <div class="key-lists">
                { key_list("Anywhere", ANYWHERE) }
                { key_list("On the drawing", ON_THE_DRAWING) }
            </div>
            <p class="quiet">{ POINTER }</p>
            <h3>{ "Credits" }</h3>
            <p>
                { "The constructions are those of " }
                <cite>{ "Synthesising Asynchronous Automata from Fair Specifications" }</cite>
                { ", by Béatrice Bérard, Benjamin Monmege, B Srivathsan and Arnab Sur. The \
                   general one follows Zielonka, Mukund and Sohoni, and Genest, Gimbert, Muscholl \
                   and Walukiewicz. \
                   Foata is free software under the MIT or Apache-2.0 licence." }
            </p>
        </div>
    }
}

fn key_list(title: &'static str, list: KeyList) -> Html {
    let entries = list.iter().map(|&(keys, what)| {
        html! {
            <>
                <dt>{ keys }</dt>
                <dd>{ what }</dd>
            </>
        }
    });
    html! {
        <div>
            <h3>{ title }</h3>
            <dl>{ in_order(entries) }</dl>
        </div>
    }
}
