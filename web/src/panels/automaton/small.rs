//! A small automaton, however it was found: its sizes, what is proved of it, and its exports.

use std::rc::Rc;

use foata_core::Draft;
use foata_scene::explain;
use foata_scene::notation::Names;
use foata_worker::jobs::{AutomatonFormat, Destination, FileKind, Method, SmallAutomaton};
use yew::prelude::*;

use super::counts::local_figures;
use super::verifying;
use super::walking::Walking;
use crate::model::{Action, Shared, Work};
use crate::ui::{Dispatch, icon, icons, in_order, text};

/// What a small automaton is for, and the word that it is run on.
#[derive(Clone, PartialEq)]
pub struct Setting {
    pub draft: Shared<Draft>,
    /// The k, if only the k-fair traces are meant.
    pub restriction: Option<u32>,
    pub typed: Rc<str>,
    /// The letters of that word that are read.
    pub step: usize,
    /// What exported files' names start with.
    pub stem: String,
}

/// `origin` is a sentence on where it comes from.
pub(super) fn small_automaton(
    small: &SmallAutomaton,
    method: Method,
    origin: &str,
    setting: &Setting,
    send: &Dispatch,
) -> Html {
    let names = Names::pretty(&setting.draft);
    let shrinking = explain::shrinking(small.tried_all_merges);
    html! {
        <>
            <div class="counts">
                { local_figures(names, &small.local_states) }
                { exports(small, method, &setting.stem, send) }
            </div>
            <div class="claims">
                { verifying::claim(names, setting.restriction, &small.verification, send) }
                if let Ok(Some(word)) = &small.leak {
                    <p class="marks note">
                        { icon(icons::WARN) }
                        <span>
                            { text(&leak(&names.mention(word))) }
                            { send.link("Run it here", Action::Walk(word.clone())) }
                        </span>
                    </p>
                }
                if small.leak.is_err() {
                    <p class="marks note">{ icon(icons::WARN) }{ explain::LEAK_UNKNOWN }</p>
                }
                if small.tried_all_merges {
                    <p>{ format!("{origin} {shrinking}") }</p>
                } else {
                    <p class="marks note">{ icon(icons::WARN) }{ shrinking }</p>
                    <p>{ origin }</p>
                }
            </div>
            if let Some(parts) = &small.parts {
                <Walking
                    parts={parts.clone()}
                    graph={small.graph.clone()}
                    setting={setting.clone()}
                    send={send.clone()}
                />
            } else {
                <p>{ "It is too large to draw or step through here." }</p>
            }
        </>
    }
}

fn leak(word: &str) -> String {
    format!(
        "It lets doomed runs through that its processes could have blocked, and only the final \
         verdict objects. A shortest one is {word}. "
    )
}

fn exports(small: &SmallAutomaton, method: Method, stem: &str, send: &Dispatch) -> Html {
    let adjective = if method == Method::Synthesis { "synthesised" } else { "shrunk" };
    let button = |label: &str, format, extension: &str, kind| {
        let destination = Destination { name: format!("{stem}-{adjective}.{extension}"), kind };
        let export = Action::Start(Work::ExportSmall { method, format, destination });
        let name = format!("Export the {adjective} automaton as {label}");
        send.button(label, export).name(&name).html()
    };
    let mut buttons = Vec::new();
    if small.parts.as_ref().is_some_and(|parts| parts.is_drawn) {
        buttons.push(button("SVG", AutomatonFormat::Svg, "svg", FileKind::Text));
        buttons.push(button("PNG", AutomatonFormat::Svg, "png", FileKind::Png));
        buttons.push(button("TikZ", AutomatonFormat::Tikz, "tex", FileKind::Text));
    }
    buttons.push(button("JSON", AutomatonFormat::Json, "json", FileKind::Text));
    buttons.push(button("DOT", AutomatonFormat::Dot, "dot", FileKind::Text));
    html! {
        <div class="actions">
            <div class="switches exporting">
                <span class="quiet">{ "Export" }</span>
                { in_order(buttons) }
            </div>
            { send.button("Open in the editor", Action::Start(Work::EditSmall(method))).html() }
        </div>
    }
}
