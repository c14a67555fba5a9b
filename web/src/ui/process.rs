//! The processes' colours.

use foata_core::Process;
use foata_scene::notation::Names;
use yew::prelude::*;

use super::element::text;

const HUES: [&str; 6] = ["hue0", "hue1", "hue2", "hue3", "hue4", "hue5"];

/// The class that gives an element the colour of the process, or rule, with this index.
pub fn hue(index: usize) -> &'static str {
    HUES[index % HUES.len()]
}

/// A process's name in its colour.
pub fn coloured_name(names: Names, process: Process) -> Html {
    html! { <b class={hue(process.index())}>{ text(&names.process(process)) }</b> }
}
