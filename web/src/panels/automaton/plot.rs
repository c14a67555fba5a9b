//! How the local states grow, beside the paper's bound.

use foata_formats::export;
use foata_scene::geometry::Tenths;
use foata_scene::notation::grouped;
use foata_worker::jobs::{Axis, Destination, PlotPoint, Size};
use yew::prelude::*;

use super::chart::{Series, chart, power};
use super::job::Search;
use crate::model::{Action, Effect, Task, Work};
use crate::ui::{DataRow, DataTable, Dispatch, Scroller, text};

const PLOT: Search = Search { work: Work::Plot, label: "Plot", doing: |_| "Exploring…".into() };
/// A bound with a smaller logarithm than this is written out in full.
const WRITTEN_OUT: f64 = 7.0;

#[derive(PartialEq, Properties)]
pub struct PlotProps {
    pub axis: Axis,
    pub is_family: bool,
    pub points: Vec<PlotPoint>,
    pub task: Task<()>,
    /// What the name of an exported file starts with.
    pub stem: String,
    pub send: Dispatch,
}

#[function_component]
pub fn Plot(PlotProps { axis, is_family, points, task, stem, send }: &PlotProps) -> Html {
    let about = match axis {
        Axis::Process => {
            "Each process’s local states, beside the paper’s bound: 2k·|Σ|³ᵏ⁻³ for an inner \
             process, and |Q|³ times that for an outer one."
        }
        Axis::K => {
            "The most local states that any process has in the paper’s finite construction, beside \
             its bound |Q|·2k·|Σ|³ᵏ⁻³. Where the DFA is not k-fair, only its k-fair traces are \
             kept."
        }
        Axis::N => {
            "The most local states that any process has, for each member of the family. The \
             paper’s construction has the least k, or for an unfair member keeps only the \
             2n-fair traces. The general one always has the whole language."
        }
    };
    let against = |label, is_n: bool| {
        send.switch(label, Action::PlotMembers(is_n)).pressed((*axis == Axis::N) == is_n).html()
    };
    html! {
        <section class="card wide" aria-label="Growth">
            <div class="card-head">
                <h2>{ "How does it grow?" }</h2>
                if *is_family {
                    <div class="switches">
                        { against("With k", false) }
                        { against("With n", true) }
                    </div>
                }
            </div>
            <p class="quiet">{ about }</p>
            if !points.is_empty() {
                <div class="plot">
                    { chart(points, *axis) }
                    <Scroller name="The figures of the plot">{ table(points, *axis) }</Scroller>
                </div>
            }
            if points.is_empty() || task.running.is_some() {
                { PLOT.secondary(task, send) }
            } else {
                <div class="actions">{ save(points, *axis, stem, send) }</div>
            }
        </section>
    }
}

fn heading(axis: Axis) -> &'static str {
    match axis {
        Axis::K => "k",
        Axis::N => "n",
        Axis::Process => "process",
    }
}

fn table(points: &[PlotPoint], axis: Axis) -> Html {
    let plain = |content: &str| html! { <span>{ text(content) }</span> };
    let mut header = vec![plain(heading(axis))];
    if axis == Axis::N {
        header.push(plain("k"));
    }
    for series in Series::along(axis) {
        header.push(
            html! { <span class={series.class()}>{ series.key() }{ " " }{ series.name() }</span> },
        );
    }
    header.push(plain("┄ bound"));

    let mut rows: Vec<DataRow> = Vec::new();
    for point in points {
        let mut cells = vec![plain(&point.label)];
        cells.extend(point.k.map(|k| plain(&k.to_string())));
        for series in Series::along(axis) {
            let size = series.of(point);
            let lack = if *size == Size::OverBudget { "over budget" } else { "not tried" };
            cells.push(match size.most_local() {
                Some(most) => plain(&grouped(most)),
                None => html! { <span class="quiet">{ lack }</span> },
            });
        }
        cells.push(plain(&bound(point.log_bound)));
        rows.push(cells.into());
    }
    html! { <DataTable class="lines numbers" {header} {rows}/> }
}

fn save(points: &[PlotPoint], axis: Axis, stem: &str, send: &Dispatch) -> Html {
    let destination = Destination::text(format!("{stem}-growth.csv"));
    let download = Effect::Download { destination, text: csv(points, axis) };
    send.button("Save as CSV", Action::Do(download)).html()
}

/// A cell is empty where the budget has ended.
fn csv(points: &[PlotPoint], axis: Axis) -> String {
    let mut header = vec![heading(axis).to_owned()];
    if axis == Axis::N {
        header.push("k".into());
    }
    for series in Series::along(axis) {
        header.extend(["local", "global"].map(|kind| format!("{}_{kind}", series.name())));
    }
    header.push("log10_bound".into());

    let cell = |number: Option<usize>| number.map(|it| it.to_string()).unwrap_or_default();
    let mut rows = vec![header];
    for point in points {
        let mut row = vec![point.label.clone()];
        row.extend(point.k.map(|k| k.to_string()));
        for series in Series::along(axis) {
            let size = series.of(point);
            row.extend([cell(size.most_local()), cell(size.global())]);
        }
        let hundredths = (point.log_bound * 100.0).round() as u64;
        row.push(format!("{}.{:02}", hundredths / 100, hundredths % 100));
        rows.push(row);
    }
    export::csv(&rows)
}

/// The number with this decimal logarithm.
fn bound(log: f64) -> String {
    /// From here on the leading figure would be rounded up to ten.
    const NEARLY_TEN: f64 = 9.95;
    if log < WRITTEN_OUT {
        return grouped(10f64.powf(log).round() as usize);
    }
    match 10f64.powf(log.fract()) {
        NEARLY_TEN.. => format!("1 × {}", power(log as u32 + 1)),
        leading => format!("{} × {}", Tenths(leading), power(log as u32)),
    }
}

#[test]
fn a_bound_has_one_figure_before_its_point() {
    let bounds = [216.0, 9.94e15, 9.97e15, 1e16].map(|number: f64| bound(number.log10()));
    assert_eq!(bounds, ["216", "9.9 × 10¹⁵", "1 × 10¹⁶", "1 × 10¹⁶"]);
}
