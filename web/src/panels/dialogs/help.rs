//! The keys, and the credits.

use yew::prelude::*;

use crate::ui::{div, element, paragraph, text, words};

const RUN: &str = "\
→, Page Down|Next phase
←, Page Up|Previous phase
↓, ↑|Next or previous letter
Home, End|Start or end of the run
Space|Play or pause
V|The final synchronisation
P|Present
Ctrl Z, Ctrl Y|Undo, redo
Ctrl O, Ctrl S|Open or save a file
Ctrl V|Open a pasted link, file or table
?|This list";

const DRAWING: &str = "\
Tab|Next state or arrow
N|New state
Enter|Rename, or edit the label
I, A|Initial, accepting
C|Connect: Tab to the target, then Enter
L|Add a loop
Shift and arrows|Move, bend, or pan
Delete, Backspace|Delete
Ctrl A, C, X, V|Select all, copy, cut, paste
+, −, 0|Zoom in, zoom out, fit
M|The context menu";

fn keys(title: &str, list: &str) -> Html {
    let entries = list
        .lines()
        .filter_map(|line| line.split_once('|'))
        .flat_map(|(keys, what)| [words("dt", "", keys), words("dd", "", what)]);
    div("", vec![words("h3", "", title), element("dl", "", entries.collect())])
}

pub(super) fn help() -> Html {
    let pointer = "On the canvas, double-click to add, rename or relabel, and drag from a rim to connect. Drag an arrow to bend it and \
        empty space to select; the wheel zooms and the right button pans. By touch, double-tap, pinch, and hold for the menu.";
    div(
        "",
        vec![
            div("key-lists", vec![keys("Anywhere", RUN), keys("On the drawing", DRAWING)]),
            paragraph("quiet", pointer),
            words("h3", "", "Credits"),
            element(
                "p",
                "",
                vec![
                    text("The constructions are those of "),
                    words(
                        "cite",
                        "",
                        "Synthesising Asynchronous Automata from Fair Specifications",
                    ),
                    text(
                        ", by Béatrice Bérard, Benjamin Monmege, B Srivathsan and Arnab Sur. Foata is free software under the MIT or Apache-2.0 licence.",
                    ),
                ],
            ),
        ],
    )
}
