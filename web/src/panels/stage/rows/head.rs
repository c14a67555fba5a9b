//! What stands before a row's suffix: its name, its fields, and how it compares with the others.

use foata_scene::scene::{FieldText, field_columns};
use yew::prelude::*;

use super::Line;
use super::names::{RowNames, distinctive};
use crate::ui::{Styled, in_order, text};

pub(super) fn head(line: Line, all: &RowNames) -> Html {
    let stage = line.frame.stage;
    let names = line.frame.names;
    let name = if line.is_rival { String::new() } else { names.process(line.row.process) };
    let title = names.in_full().process(line.row.process);
    let texts = line.row.field_texts(names);
    let mut fields = Vec::new();
    for _ in texts.len()..field_columns(stage.automaton()).len() {
        fields.push(html! { <div class="field"/> });
    }
    for content in &texts {
        fields.push(field(content, &all.states));
    }
    html! {
        <div class="head">
            <span class="name" {title}>{ distinctive(&name, &all.processes) }</span>
            { in_order(fields) }
            <div class="aside">
                if let Some(lead) = line.row.lead {
                    <span class="ahead">{ lead.label() }</span>
                } else if stage.rival.is_some() {
                    <span class="cut">{ line.cut_name() }</span>
                }
                { wait(line) }
            </div>
        </div>
    }
}

/// A state or the counter, with what it was before this phase.
fn field(FieldText { now, before }: &FieldText, states: &[String]) -> Html {
    let has_changed = now != before;
    html! {
        <div class={classes!("field", has_changed.then_some("changed"))}>
            <span class="box" title={now.clone()}>{ distinctive(now, states) }</span>
            if has_changed {
                <span class="was">{ "was " }{ distinctive(before, states) }</span>
            }
        </div>
    }
}

/// Under restriction, how close the process is to starving.
fn wait(line: Line) -> Html {
    let Some(k) = line.frame.stage.automaton().restriction() else { return Html::default() };
    if line.is_rival || line.frame.stage.is_concealed() {
        return Html::default();
    }
    let allowed = k as usize - 1;
    let missed = line.scene.wait(&line.frame.stage.run.timeline, line.row);
    let class = classes!("wait", (missed >= allowed).then_some("urgent"));
    let percent = (missed * 100 / allowed.max(1)).min(100);
    let gauge = html! { <span {class}>{ text(&format!("{missed}/{allowed}")) }</span> };
    gauge.styled(format!("--full:{percent}%"))
}
