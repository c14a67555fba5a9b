//! Local states against k, beside the paper's bound, on a logarithmic scale.

use foata_scene::geometry::{Rect, Tenths, Vector};
use foata_scene::notation::grouped;
use foata_worker::PlotPoint;
use yew::prelude::*;

use super::job;
use crate::model::{Lane, Work};
use crate::ui::shapes::{dot, group, label, line, path, rect, svg};
use crate::ui::{self, App, card, div, paragraph, span, words};

const SIZE: Vector = Vector(400.0, 210.0);

/// "10⁷".
fn power(exponent: u32) -> String {
    let raise = |digit: char| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit.to_digit(10)? as usize);
    "10".chars().chain(exponent.to_string().chars().filter_map(raise)).collect()
}

fn bound(point: &PlotPoint) -> String {
    match point.log_bound {
        log if log < 7.0 => grouped(10f64.powf(log).round() as usize),
        log => format!("{} × {}", Tenths(10f64.powf(log.fract())), power(log as u32)),
    }
}

pub(super) fn panel(app: &App) -> Html {
    let by_process = app.derived.automaton().is_some_and(|automaton| automaton.bags().is_some());
    let (axis, about) = match by_process {
        true => (
            "process",
            "Each process’s local states, beside the paper’s bound: 2k·|Σ|³ᵏ⁻³ for an inner process, and |Q|³ times that for an outer one.",
        ),
        false => (
            "k",
            "The most local states that any process has, beside the paper’s bound |Q|·2k·|Σ|³ᵏ⁻³. Below the least k only the k-fair traces are kept.",
        ),
    };
    let mut parts = vec![words("h2", "", "How does it grow?"), paragraph("quiet", about)];
    let points = &app.jobs.plot_points;
    if !points.is_empty() {
        let size = |size: Option<usize>| {
            size.map_or(span("quiet", "over budget"), |size| span("", &grouped(size)))
        };
        let row = |point: &PlotPoint| {
            let cells = [
                Some(span("", &point.label)),
                Some(size(point.standard)),
                (!by_process).then(|| size(point.eager)),
                Some(span("", &bound(point))),
            ];
            ("", cells.into_iter().flatten().collect())
        };
        let header = [
            Some(span("", axis)),
            Some(span("hue0", "● standard")),
            (!by_process).then(|| span("hue1", "■ eager")),
            Some(span("", "┄ bound")),
        ];
        let table = ui::table(
            "lines numbers",
            header.into_iter().flatten().collect(),
            points.iter().map(row).collect(),
        );
        parts.push(div("plot", vec![chart(points, !by_process), table]));
    }
    if points.is_empty() || app.jobs.is_running(Lane::Plot) {
        parts.push(job(app, &app.jobs.plot(), Work::Plot, "Plot", &|_| "Exploring…".into()));
    }
    card("wide", "Growth", parts)
}

fn chart(points: &[PlotPoint], joined: bool) -> Html {
    let top = points.iter().map(|point| point.log_bound).fold(3.0, f64::max).ceil();
    let x = |index: usize| {
        (index as f64 + 0.5) / points.len().max(if joined { 7 } else { 1 }) as f64 * SIZE.0
    };
    let y = |log: f64| SIZE.1 * (1.0 - log / top);
    let mut parts = Vec::new();
    for exponent in (0..=top as u32).step_by((top / 6.0).ceil() as usize) {
        let height = y(exponent.into());
        parts.extend([
            line("rule", Vector(0.0, height), Vector(SIZE.0, height)),
            label("tick", Vector(-22.0, height), &power(exponent)),
        ]);
    }
    parts.extend(
        points
            .iter()
            .enumerate()
            .map(|(index, point)| label("tick", Vector(x(index), SIZE.1 + 16.0), &point.label)),
    );
    let log = |size: Option<usize>| size.map(|size| (size as f64).log10());
    let mut series = |class: &'static str,
                      value: &dyn Fn(&PlotPoint) -> Option<f64>,
                      marker: &dyn Fn(Vector) -> Html| {
        let places: Vec<Vector> = points
            .iter()
            .enumerate()
            .filter_map(|(index, point)| Some(Vector(x(index), y(value(point)?))))
            .collect();
        let route = places.iter().map(Vector::to_string).collect::<Vec<_>>().join("L");
        let route = (joined && !places.is_empty()).then(|| path("route", format!("M{route}")));
        parts.push(group(class, route.into_iter().chain(places.into_iter().map(marker)).collect()));
    };
    series("bound", &|point| Some(point.log_bound), &|at| {
        line("route", at - Vector(12.0, 0.0), at + Vector(if joined { -12.0 } else { 12.0 }, 0.0))
    });
    series("hue0", &|point| log(point.standard), &|at| dot("", at, 4.5));
    series("hue1", &|point| log(point.eager), &|at| rect("", Rect::around(at, 4.0, 4.0)));
    svg(
        "chart",
        "The figures of the table, on a logarithmic scale",
        Rect::spanning(Vector(-44.0, -10.0), SIZE + Vector(6.0, 28.0)),
        parts,
    )
}
