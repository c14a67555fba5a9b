//! The points of a plot, on a logarithmic scale.

use foata_scene::geometry::{Rect, Vector};
use foata_scene::notation::superscript;
use foata_worker::PlotPoint;
use yew::prelude::*;

use crate::ui::in_order;
use crate::ui::svg::{Picture, dot, label, line, path, rect};

const SIZE: Vector = Vector(400.0, 210.0);
/// The room for the axes' labels and the marks that stick out.
const TOP_LEFT_MARGIN: Vector = Vector(-44.0, -10.0);
const BOTTOM_RIGHT_MARGIN: Vector = Vector(6.0, 28.0);
/// How far left of the chart, and below it, the middle of a label is.
const LEFT_LABELS: f64 = 22.0;
const BOTTOM_LABELS: f64 = 16.0;
/// The scale reaches at least this power of ten, and has about so many rules.
const LOWEST_TOP: f64 = 3.0;
const RULES: f64 = 6.0;
/// Room is kept for this many values of k, so that points do not move as more arrive.
const K_COLUMNS: usize = 7;
const DOT_RADIUS: f64 = 4.5;
const SQUARE_HALF_SIDE: f64 = 4.0;
const HALF_DASH: Vector = Vector(12.0, 0.0);

/// What runs along the bottom.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Axis {
    /// Its points are joined by lines.
    K,
    Process,
}

/// "10⁷".
pub(super) fn power(exponent: u32) -> String {
    format!("10{}", superscript(exponent as usize))
}

struct Chart<'a> {
    points: &'a [PlotPoint],
    axis: Axis,
    /// The logarithm at the top.
    top: f64,
}

pub(super) fn chart(points: &[PlotPoint], axis: Axis) -> Html {
    let top = points.iter().map(|point| point.log_bound).fold(LOWEST_TOP, f64::max).ceil();
    let chart = Chart { points, axis, top };
    let log = |size: Option<usize>| size.map(|size| (size as f64).log10());
    // Where a line joins the bounds, it is mark enough.
    let dash = |at: Vector| match axis {
        Axis::K => line("route", at - HALF_DASH, at - HALF_DASH),
        Axis::Process => line("route", at - HALF_DASH, at + HALF_DASH),
    };
    let disc = |at| dot("", at, DOT_RADIUS);
    let square = |at| rect("", Rect::around(at, SQUARE_HALF_SIDE, SQUARE_HALF_SIDE));
    html! {
        <Picture
            class="chart"
            name="The figures of the table, on a logarithmic scale"
            bounds={Rect::spanning(TOP_LEFT_MARGIN, SIZE + BOTTOM_RIGHT_MARGIN)}
        >
            { chart.axes() }
            { chart.series("bound", &|point| Some(point.log_bound), &dash) }
            { chart.series("hue0", &|point| log(point.standard), &disc) }
            { chart.series("hue1", &|point| log(point.eager), &square) }
        </Picture>
    }
}

impl Chart<'_> {
    fn x(&self, index: usize) -> f64 {
        let fewest = if self.axis == Axis::K { K_COLUMNS } else { 1 };
        (index as f64 + 0.5) / self.points.len().max(fewest) as f64 * SIZE.x()
    }

    fn y(&self, log: f64) -> f64 {
        SIZE.y() * (1.0 - log / self.top)
    }

    fn axes(&self) -> Html {
        let mut parts = Vec::new();
        for exponent in (0..=self.top as u32).step_by((self.top / RULES).ceil() as usize) {
            let y = self.y(exponent.into());
            parts.push(line("rule", Vector(0.0, y), Vector(SIZE.x(), y)));
            parts.push(label("tick", Vector(-LEFT_LABELS, y), &power(exponent)));
        }
        for (index, point) in self.points.iter().enumerate() {
            let at = Vector(self.x(index), SIZE.y() + BOTTOM_LABELS);
            parts.push(label("tick", at, &point.label));
        }
        in_order(parts)
    }

    /// A `marker` for each point that has a `log`.
    fn series(
        &self,
        class: &'static str,
        log: &dyn Fn(&PlotPoint) -> Option<f64>,
        marker: &dyn Fn(Vector) -> Html,
    ) -> Html {
        let mut places = Vec::new();
        for (index, point) in self.points.iter().enumerate() {
            if let Some(log) = log(point) {
                places.push(Vector(self.x(index), self.y(log)));
            }
        }
        let corners: Vec<String> = places.iter().map(Vector::to_string).collect();
        html! {
            <g {class}>
                if self.axis == Axis::K && !places.is_empty() {
                    { path("route", format!("M{}", corners.join("L"))) }
                }
                { in_order(places.iter().copied().map(marker)) }
            </g>
        }
    }
}
