//! One row per process: its state, its counter, and its suffix or its zones.

mod brackets;
mod head;
mod names;
mod news;
mod track;
mod zones;

use std::ops::Range;

use foata_core::{Cut, Role};
use foata_scene::notation::{Names, count};
use foata_scene::scene::{Row, Scene, field_columns, suffix_heading};
pub(super) use names::RowNames;
use yew::prelude::*;
pub(super) use zones::mark_class;

use super::Frame;
use super::pointing::{point_at, point_away};
use super::props::StageProps;
use crate::model::{Action, Dialog};
use crate::ui::{hue, in_order};

/// Nobody wants a local state of this many bytes read out, and a label that long slows every step.
const UNSPOKEN: usize = 2000;

/// Only the rows that are `seen` get their content.
pub(super) fn rows(frame: Frame, seen: &Range<usize>, names: &RowNames) -> Html {
    let stage = frame.stage;
    let mut lines = vec![legend(stage)];
    for (index, row) in stage.scene.rows.iter().enumerate() {
        let is_seen = seen.contains(&index);
        let line = Line { frame, scene: &stage.scene, row, is_rival: false, is_seen };
        lines.push(line.html(names));
        if let Some(scene) = &stage.rival {
            let rival = Line { scene, row: &scene.rows[index], is_rival: true, ..line };
            lines.push(rival.html(names));
        }
    }
    if !stage.is_concealed() {
        lines.push(news::arrows(frame));
    }
    html! { <div class="rows" onpointerleave={point_away(stage)}>{ in_order(lines) }</div> }
}

fn legend(stage: &StageProps) -> Html {
    let send = &stage.send;
    let automaton = stage.automaton();
    let suffix = suffix_heading(automaton);
    let fields = field_columns(automaton).iter().map(|field| {
        html! { <div class="field">{ send.term(field.heading, field.notion) }</div> }
    });
    html! {
        <div class="legend">
            <div class="head">
                <span class="name"/>
                { in_order(fields) }
                <div class="aside">
                    if automaton.restriction().is_some() {
                        { send.term("wait", "wait") }
                    }
                </div>
            </div>
            <div class="caption">
                <p>
                    { send.term(suffix, suffix) }
                    { key(stage) }
                </p>
            </div>
        </div>
    }
}

/// What follows the heading of the suffixes or the zones.
fn key(stage: &StageProps) -> Html {
    let send = &stage.send;
    if stage.draws_zones() {
        let stand_in = send.button("stand-in", Action::Dialog(Some(Dialog::Term("stand-in"))));
        html! {
            <>
                <span class="wide-only">{ "each with" }</span>
                <span>{ "● " }{ send.term("knowers", "knower") }</span>
                <span>{ stand_in.class("term stand-in").html() }</span>
                <span>{ "▼ " }{ send.term("pins", "pin") }</span>
            </>
        }
    } else if stage.keeps_zones() {
        html! { <span>{ "too dense to draw; History writes them out" }</span> }
    } else if stage.is_concealed() {
        html! { <span class="wide-only">{ ", as the process stores it" }</span> }
    } else {
        html! { <span class="wide-only">{ ", each step above its place in the trace" }</span> }
    }
}

/// A process under one cut.
#[derive(Clone, Copy)]
struct Line<'a> {
    frame: Frame<'a>,
    scene: &'a Scene,
    row: &'a Row,
    /// Whether its cut is the one that was not chosen.
    is_rival: bool,
    /// Whether it is on the screen, or near enough to need its content.
    is_seen: bool,
}

impl Line<'_> {
    fn is_eager(self) -> bool {
        (self.frame.stage.automaton().recipe().cut == Cut::Eager) != self.is_rival
    }

    fn cut_name(self) -> &'static str {
        if self.is_eager() { "eager" } else { "standard" }
    }

    fn html(self, names: &RowNames) -> Html {
        let stage = self.frame.stage;
        let exact = Names::exact(stage.automaton().specification().draft());
        let process = exact.process(self.row.process);
        let local = match self.frame.views {
            Some(views) => views.write(exact, &self.row.local.suffix),
            None => exact.local(self.row.fields, &self.row.local),
        };
        let spoken = self.spoken(&process, (local.len() < UNSPOKEN).then_some(&local));
        let is_chosen = !self.is_rival;
        html! {
            <div
                class={self.classes()}
                role="img"
                aria-label={spoken}
                data-process={is_chosen.then_some(process)}
                data-local-state={is_chosen.then_some(local)}
                onpointerenter={point_at(stage, self.row.process)}
            >
                if self.is_seen {
                    { head::head(self, names) }
                    { self.content() }
                }
            </div>
        }
    }

    fn content(self) -> Html {
        let stage = self.frame.stage;
        // Whole views all start at the first column, so their places tell nothing.
        let has_cut = !stage.automaton().recipe().construction.keeps_whole_views();
        if stage.keeps_zones() {
            zones::zones(self)
        } else if stage.is_concealed() && has_cut {
            track::as_stored(self)
        } else {
            track::track(self)
        }
    }

    fn spoken(self, process: &str, local: Option<&str>) -> String {
        let stored = &self.row.local;
        match local {
            None if self.frame.stage.keeps_zones() => {
                format!("{process}: {}", count(stored.zones.len(), "zone"))
            }
            None => format!("{process}: a view of {}", count(stored.suffix.step_count(), "step")),
            Some(local) if self.is_rival => {
                format!("{process} under the {} cut: {local}", self.cut_name())
            }
            Some(local) => format!("{process}: {local}"),
        }
    }

    fn classes(self) -> Classes {
        let stage = self.frame.stage;
        let process = self.row.process;
        let mut classes = classes!("row", hue(process.index()));
        if stage.is_active(self.row) {
            classes.push("active");
        } else if self.scene.rows.iter().any(|other| stage.is_active(other)) {
            classes.push("idle");
        }
        if stage.rival.is_some() {
            classes.push(if self.is_rival { "rival" } else { "rivalled" });
        }
        if stage.pointed == Some(process) {
            classes.push("pointed");
        }
        if stage.automaton().bags().is_some() {
            let is_outer = stage.automaton().role(process) == Role::Outer;
            classes.push(if is_outer { "outer" } else { "inner" });
        }
        classes
    }
}
