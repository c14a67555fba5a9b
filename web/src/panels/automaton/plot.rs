//! How the local states grow, beside the paper's bound.

use foata_scene::geometry::Tenths;
use foata_scene::notation::grouped;
use foata_worker::PlotPoint;
use yew::prelude::*;

use super::chart::{Axis, chart, power};
use super::job::Search;
use crate::model::{Task, Work};
use crate::ui::{DataRow, DataTable, Dispatch, text};

const PLOT: Search = Search { work: Work::Plot, label: "Plot", doing: |_| "Exploring…".into() };
/// A bound with a smaller logarithm than this is written out in full.
const WRITTEN_OUT: f64 = 7.0;

#[derive(PartialEq, Properties)]
pub struct PlotProps {
    /// Whether the automaton works in bags, which have a point for each process and not each k.
    pub has_bags: bool,
    pub points: Vec<PlotPoint>,
    pub task: Task<()>,
    pub send: Dispatch,
}

#[function_component]
pub fn Plot(PlotProps { has_bags, points, task, send }: &PlotProps) -> Html {
    let axis = if *has_bags { Axis::Process } else { Axis::K };
    let about = match axis {
        Axis::Process => {
            "Each process’s local states, beside the paper’s bound: 2k·|Σ|³ᵏ⁻³ for an inner \
             process, and |Q|³ times that for an outer one."
        }
        Axis::K => {
            "The most local states that any process has, beside the paper’s bound |Q|·2k·|Σ|³ᵏ⁻³. \
             Below the least k only the k-fair traces are kept."
        }
    };
    html! {
        <section class="card wide" aria-label="Growth">
            <h2>{ "How does it grow?" }</h2>
            <p class="quiet">{ about }</p>
            if !points.is_empty() {
                <div class="plot">
                    { chart(points, axis) }
                    { table(points, axis) }
                </div>
            }
            if points.is_empty() || task.running.is_some() {
                { PLOT.html(task, send) }
            }
        </section>
    }
}

fn table(points: &[PlotPoint], axis: Axis) -> Html {
    let plain = |content: &str| html! { <span>{ text(content) }</span> };
    let size = |size: Option<usize>| match size {
        Some(size) => plain(&grouped(size)),
        None => html! { <span class="quiet">{ "over budget" }</span> },
    };
    let has_eager = axis == Axis::K;
    let mut header = vec![
        plain(if axis == Axis::K { "k" } else { "process" }),
        html! { <span class="hue0">{ "● standard" }</span> },
    ];
    if has_eager {
        header.push(html! { <span class="hue1">{ "■ eager" }</span> });
    }
    header.push(plain("┄ bound"));

    let mut rows: Vec<DataRow> = Vec::new();
    for point in points {
        let mut cells = vec![plain(&point.label), size(point.standard)];
        if has_eager {
            cells.push(size(point.eager));
        }
        cells.push(plain(&bound(point.log_bound)));
        rows.push(cells.into());
    }
    html! { <DataTable class="lines numbers" {header} {rows}/> }
}

/// The number with this decimal logarithm.
fn bound(log: f64) -> String {
    if log < WRITTEN_OUT {
        grouped(10f64.powf(log).round() as usize)
    } else {
        format!("{} × {}", Tenths(10f64.powf(log.fract())), power(log as u32))
    }
}
