//! The processes' colours.

use foata_core::Process;
use foata_scene::notation::Names;
use yew::prelude::*;

use super::element::{text, tooltip};

const HUES: [&str; 6] = ["hue0", "hue1", "hue2", "hue3", "hue4", "hue5"];

/// The class that gives an element the colour of the process, or rule, with this index.
pub fn hue(index: usize) -> &'static str {
    HUES[index % HUES.len()]
}

/// A process's name in its colour.
pub fn coloured_name(names: Names, process: Process) -> Html {
    let name = names.process(process);
    let title = tooltip(&name, names.in_full().process(process));
    html! { <b class={hue(process.index())} {title}>{ text(&name) }</b> }
}
