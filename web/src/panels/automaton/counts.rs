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

/// Which automaton is exported.
#[derive(Clone, Copy)]
pub(super) enum Exported {
    Whole,
    Shrunk,
}

/// The files' names start with `stem`.
pub(super) fn exports(exported: Exported, stem: &str, send: &Dispatch) -> Html {
    let button = |label: &str, format, extension: &str| {
        let (adjective, work) = match exported {
            Exported::Whole => {
                let destination = Destination::text(format!("{stem}-automaton.{extension}"));
                ("whole", Work::ExportExplored { format, destination })
            }
            Exported::Shrunk => {
                let destination = Destination::text(format!("{stem}-shrunk.{extension}"));
                ("shrunk", Work::ExportShrunk { format, destination })
            }
        };
        let name = format!("Export the {adjective} automaton as {label}");
        send.button(label, Action::Start(work)).name(&name).html()
    };
    html! {
        <div class="actions">
            <span class="quiet">{ "Export" }</span>
            { button("JSON", AutomatonFormat::Json, "json") }
            { button("DOT", AutomatonFormat::Dot, "dot") }
        </div>
    }
}
