//! An automaton's size in figures, and the buttons that export it.

use foata_core::Process;
use foata_scene::notation::{Names, grouped};
use foata_worker::jobs::{AutomatonFormat, Destination};
use yew::prelude::*;

use crate::model::{Action, Work};
use crate::ui::{Dispatch, coloured_name, in_order};

pub(super) fn figure(number: usize, what: Html) -> Html {
    html! {
        <div class="count">
            <b>{ grouped(number) }</b>
            <span class="quiet">{ what }</span>
        </div>
    }
}

/// The local states of each process.
pub(super) fn local_figures(names: Names, sizes: &[usize]) -> Html {
    in_order(Process::all(sizes.len()).zip(sizes).map(|(process, &size)| {
        figure(size, html! { <>{ "local to " }{ coloured_name(names, process) }</> })
    }))
}

/// The buttons for the whole automaton. The files' names start with `stem`.
pub(super) fn exports(stem: &str, send: &Dispatch) -> Html {
    let button = |label: &str, format, extension: &str| {
        let destination = Destination::text(format!("{stem}-automaton.{extension}"));
        let export = Action::Start(Work::ExportExplored { format, destination });
        send.button(label, export).name(&format!("Export the whole automaton as {label}")).html()
    };
    html! {
        <div class="actions">
            <div class="switches exporting">
                <span class="quiet">{ "Export" }</span>
                { button("JSON", AutomatonFormat::Json, "json") }
                { button("DOT", AutomatonFormat::Dot, "dot") }
            </div>
        </div>
    }
}
