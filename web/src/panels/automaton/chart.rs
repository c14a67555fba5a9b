//! The points of a plot, on a logarithmic scale.

use foata_scene::geometry::{Rect, Vector};
use foata_scene::notation::superscript;
use foata_worker::jobs::{Axis, PlotPoint, Size};
use yew::prelude::*;

use crate::ui::svg::{Picture, dot, label, line, path, rect};
use crate::ui::{hue, in_order};

const SIZE: Vector = Vector(400.0, 210.0);
/// The room for the axes' labels and the marks that stick out.
const TOP_LEFT_MARGIN: Vector = Vector(-44.0, -10.0);
const BOTTOM_RIGHT_MARGIN: Vector = Vector(6.0, 28.0);
/// How far left of the chart, and below it, the middle of a label is.
const LEFT_LABELS: f64 = 22.0;
const BOTTOM_LABELS: f64 = 16.0;
/// The scale ends between these powers of ten, and has about so many rules. A bound past it is left
/// to the table, or it would flatten all that has been measured.
const LOWEST_TOP: f64 = 3.0;
const HIGHEST_TOP: f64 = 18.0;
const RULES: f64 = 6.0;
/// Room is kept for this many values of k or n, so that points do not move as more arrive.
const COLUMNS: usize = 7;
const DOT_RADIUS: f64 = 4.5;
const SQUARE_HALF_SIDE: f64 = 4.0;
const TRIANGLE: [Vector; 3] = [Vector(0.0, -6.0), Vector(-5.5, 4.0), Vector(5.5, 4.0)];
const HALF_DASH: Vector = Vector(12.0, 0.0);

/// The sizes under one construction.
#[derive(Clone, Copy)]
pub(super) enum Series {
    Standard,
    Eager,
    General,
}

impl Series {
    pub(super) fn along(axis: Axis) -> &'static [Self] {
        match axis {
            Axis::Process => &[Self::Standard],
            Axis::K => &[Self::Standard, Self::Eager],
            Axis::N => &[Self::Standard, Self::Eager, Self::General],
        }
    }

    pub(super) fn of(self, point: &PlotPoint) -> &Size {
        match self {
            Self::Standard => &point.standard,
            Self::Eager => &point.eager,
            Self::General => &point.general,
        }
    }

    pub(super) fn name(self) -> &'static str {
        ["standard", "eager", "general"][self as usize]
    }

    /// Its marker, as a character.
    pub(super) fn key(self) -> &'static str {
        ["●", "■", "▲"][self as usize]
    }

    pub(super) fn class(self) -> &'static str {
        hue(self as usize)
    }

    fn marker(self, at: Vector) -> Html {
        match self {
            Self::Standard => dot("", at, DOT_RADIUS),
            Self::Eager => rect("", Rect::around(at, SQUARE_HALF_SIDE, SQUARE_HALF_SIDE)),
            Self::General => {
                let [top, left, right] = TRIANGLE.map(|corner| at + corner);
                path("marker", format!("M{top}L{left}L{right}z"))
            }
        }
    }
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
    let log = |size: Option<usize>| size.map(|size| (size as f64).log10());
    let highest = |it: &PlotPoint| it.log_bound.max(log(it.general.most_local()).unwrap_or(0.0));
    let top = points.iter().map(highest).fold(LOWEST_TOP, f64::max).ceil().min(HIGHEST_TOP);
    let chart = Chart { points, axis, top };
    // Where a line joins the bounds, it is mark enough.
    let dash = |at: Vector| match axis {
        Axis::K | Axis::N => line("route", at - HALF_DASH, at - HALF_DASH),
        Axis::Process => line("route", at - HALF_DASH, at + HALF_DASH),
    };
    let curves = Series::along(axis).iter().map(|series| {
        let size = |point: &PlotPoint| log(series.of(point).most_local());
        chart.series(series.class(), &size, &|at| series.marker(at))
    });
    html! {
        <Picture
            class="chart"
            name="The figures of the table, on a logarithmic scale"
            bounds={Rect::spanning(TOP_LEFT_MARGIN, SIZE + BOTTOM_RIGHT_MARGIN)}
        >
            { chart.axes() }
            { chart.series("bound", &|point| Some(point.log_bound), &dash) }
            { in_order(curves) }
        </Picture>
    }
}

impl Chart<'_> {
    fn x(&self, index: usize) -> f64 {
        let fewest = if self.axis == Axis::Process { 1 } else { COLUMNS };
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
            if let Some(log) = log(point).filter(|&log| log <= self.top) {
                places.push(Vector(self.x(index), self.y(log)));
            }
        }
        let corners: Vec<String> = places.iter().map(Vector::to_string).collect();
        html! {
            <g {class}>
                if self.axis != Axis::Process && !places.is_empty() {
                    { path("route", format!("M{}", corners.join("L"))) }
                }
                { in_order(places.iter().copied().map(marker)) }
            </g>
        }
    }
}
