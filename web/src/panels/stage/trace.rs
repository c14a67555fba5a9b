//! The whole trace, on process lanes or as a Hasse diagram.

use foata_core::{Alphabet, Ideal, Phase, Placement, Process, ProcessSet, Trace};
use foata_scene::geometry::{Curve, Rect, Shaft, Tenths, Vector, text_width};
use foata_scene::scene::{Row, Scene, hasse_rows, lane_slots};
use yew::prelude::*;

use super::columns::Window;
use crate::model::ShownRun;
use crate::ui::shapes::{dot, group, label, line, path, rect, shaft};
use crate::ui::{App, Styled, div, hue, paragraph, process_name};

/// Room above the first lane, for its labels.
const TOP: f64 = 26.0;
/// How far lanes run, which is past the edge of any screen.
const FAR: f64 = 4000.0;
/// An event of more processes than this has one element for all its dots, once it is past.
const CROWD: usize = 12;

struct Picture<'a> {
    app: &'a App,
    scene: &'a Scene,
    trace: &'a Trace,
    alphabet: &'a Alphabet,
    window: &'a Window,
    /// The distance between lanes.
    lane: f64,
    /// The view of the process that is pointed at.
    view: Option<Ideal>,
    /// The events that are being learnt, and those that a process would sit out.
    learnt: Vec<usize>,
    starving: Option<(Process, Vec<usize>)>,
}

pub(super) fn picture(
    app: &App,
    run: &ShownRun,
    scene: &Scene,
    placement: &Placement,
    window: &Window,
    lane: f64,
    is_seen: bool,
) -> Html {
    let (timeline, names) = (&run.timeline, app.names());
    let (trace, alphabet) = (timeline.trace(), timeline.automaton().alphabet());
    let pointed = scene.rows.iter().find(|row| Some(row.process) == app.view.pointed);
    let focus = pointed
        .or(scene.rows.iter().find(|row| row.leads))
        .or(scene.rows.iter().find(|row| row.active));
    let is_synchronising = scene.finale || scene.moment.phase == Phase::Synchronise;
    let learnt = scene
        .rows
        .iter()
        .filter(|_| is_synchronising)
        .flat_map(|row| row.new.iter().map(|&(step, letter)| (row.first + step, letter)));
    let picture = Picture {
        app,
        scene,
        trace,
        alphabet,
        window,
        lane,
        view: pointed.map(|row| view(trace, alphabet, scene, row)),
        learnt: learnt
            .take(400)
            .filter_map(|(index, letter)| placement.event(index, letter))
            .collect(),
        starving: scene.starvation(timeline),
    };
    let rows = app.view.hasse.then(|| hasse_rows(alphabet));
    let lanes =
        rows.as_ref().map_or(scene.rows.len(), |rows| rows.iter().max().map_or(1, |top| top + 1));
    let height = TOP + (scene.rows.len() - 1) as f64 * lane + 16.0;
    let spacing = if lanes > 1 {
        ((height - TOP - 22.0) / (lanes - 1) as f64).clamp(26.0, 70.0)
    } else {
        0.0
    };
    let height =
        if rows.is_some() { height.max(TOP + (lanes - 1) as f64 * spacing + 16.0) } else { height };

    let forgetful = focus.filter(|row| row.first > 0);
    let forgotten = forgetful.map(|row| {
        let end = window.left(placement.level(row.process, row.first));
        rect(
            "forgotten",
            Rect::spanning(
                Vector(window.left(0) + 1.0, 2.0),
                Vector(end.max(window.left(0) + 1.0), height - 2.0),
            ),
        )
    });
    let drawn = match &rows {
        _ if !is_seen => Html::default(),
        Some(rows) => picture
            .hasse(&|row| height / 2.0 + (row as f64 - (lanes - 1) as f64 / 2.0) * spacing, rows),
        None => picture.lanes(),
    };
    let name = |(index, row): (usize, &Row)| {
        let (process, style) =
            (row.process, format!("top:{}px", Tenths(TOP + index as f64 * lane)));
        let onpointerenter = super::point_at(app, process);
        html! { <div {onpointerenter}>{ process_name(app, process) }</div> }.styled(style)
    };
    let caption = match (&picture.starving, pointed, forgetful) {
        (Some((process, _)), ..) => {
            format!("Marked in red: what {} would sit out.", names.process(*process))
        }
        (_, Some(row), None) => format!(
            "The view of {} stands out; the rest it has not heard of.",
            names.process(row.process)
        ),
        (_, Some(row), Some(_)) => format!(
            "The view of {} stands out; shaded is the part that it has forgotten.",
            names.process(row.process)
        ),
        (_, None, Some(row)) if timeline.automaton().bags().is_some() => {
            format!("Shaded: where {} has forgotten its bag’s letters.", names.process(row.process))
        }
        (_, None, Some(row)) if timeline.automaton().unweakened().is_some() => {
            format!("Shaded: forgotten by {}.", names.process(row.process))
        }
        (_, None, Some(row)) => {
            format!("Shaded: forgotten by {}, known to all.", names.process(row.process))
        }
        (_, None, None) => "Point at a process to see its view.".into(),
    };
    let (key, style) = window.slide();
    let spoken = format!("The trace of the first {} letters", scene.events());
    let slide = html! { <g {key} class="slide">{ group("", forgotten.into_iter().collect()) }{ drawn }</g> };
    let track = html! { <svg class="track" role="img" aria-label={spoken}>{ for [slide.styled(style)] }</svg> };
    html! {
        <div class="trace" onpointerleave={super::point_away(app)}>
            { div("head", scene.rows.iter().enumerate().filter(|_| rows.is_none()).map(name).collect()) }
            <div class="body">
                { track.styled(format!("height:{}px", Tenths(height))) }
                { paragraph("quiet", &caption) }
            </div>
        </div>
    }
}

fn dots_as_one(centres: &[Vector], radius: f64) -> Html {
    let strokes = centres.iter().map(|centre| format!("M{centre}h0")).collect();
    // A dot of its own has an outline of one pixel.
    path("dots", strokes).styled(format!("stroke-width:{}px", Tenths(2.0 * radius + 1.0)))
}

/// What the row's process knows at this moment.
fn view(trace: &Trace, alphabet: &Alphabet, scene: &Scene, row: &Row) -> Ideal {
    let merged = |other: &&Row| row.active && other.active || other.process == row.process;
    let has_read = row.active
        && scene.report.is_some()
        && scene.moment.phase != Phase::Synchronise
        && scene.blocked().is_none();
    let processes: ProcessSet =
        scene.rows.iter().filter(merged).map(|other| other.process).collect();
    trace.view(alphabet, processes, scene.placed_at + usize::from(has_read))
}

impl Picture<'_> {
    fn events_at(&self, level: usize) -> Vec<usize> {
        self.trace.events_at(level).take_while(|&event| event < self.scene.events()).collect()
    }

    fn middle(&self, level: usize) -> f64 {
        self.window.left(level) + self.window.width(level) / 2.0
    }

    fn name(&self, event: usize) -> String {
        self.app.names().letter(self.trace.word()[event])
    }

    fn classes(&self, event: usize) -> Classes {
        let is_current = self.scene.report.is_some() && event + 1 == self.scene.events();
        let state = match () {
            _ if self.starving.as_ref().is_some_and(|starving| starving.1.contains(&event)) => {
                "starving"
            }
            _ if is_current && self.scene.blocked().is_some() => "starving",
            _ if is_current || self.learnt.contains(&event) => "lit",
            _ => "",
        };
        let is_pending = is_current
            && (self.scene.moment.phase == Phase::Synchronise || self.scene.blocked().is_some());
        let is_unseen =
            self.view.as_ref().is_some_and(|view| !self.trace.contains(self.alphabet, view, event));
        classes!(
            "event",
            state,
            is_pending.then_some("pending"),
            is_unseen.then_some("unseen-event")
        )
    }

    fn lanes(&self) -> Html {
        let lane_of = |process: Process| {
            self.scene.rows.iter().position(|row| row.process == process).unwrap_or(0)
        };
        let y = |lane: usize| TOP + lane as f64 * self.lane;
        let start = self.window.left(0);
        let lane = |(index, row): (usize, &Row)| {
            let is_starved =
                self.starving.as_ref().is_some_and(|starving| starving.0 == row.process);
            let whole = line(
                if is_starved { "lane starved" } else { "lane" },
                Vector(start, y(index)),
                Vector(start + FAR, y(index)),
            );
            let last = self.view.as_ref().and_then(|view| view.last_of(row.process));
            let seen = last.map(|event| {
                line(
                    "seen",
                    Vector(start, y(index)),
                    Vector(self.middle(self.trace.level(event)), y(index)),
                )
            });
            group(hue(row.process.index()), seen.into_iter().chain([whole]).collect())
        };
        let mut events = Vec::new();
        for level in self.window.levels.clone() {
            let lanes = |event: usize| {
                self.alphabet
                    .participants(self.trace.word()[event])
                    .iter()
                    .map(|&process| lane_of(process))
            };
            // Slots are dealt for the whole step, so that no event moves when a later one joins it.
            let slots = lane_slots(self.trace.events_at(level).map(lanes));
            // A label above a bar would seem to join it to the bar over that.
            let is_crowded = slots.len() > 1 && slots.iter().all(|&shift| shift == 0.0);
            for (event, shift) in self.events_at(level).into_iter().zip(slots) {
                let x = self.middle(level) + shift * (self.window.width(level) - 8.0);
                let (top, bottom) =
                    (y(lanes(event).min().unwrap_or(0)), y(lanes(event).max().unwrap_or(0)));
                let radius = (self.lane / 5.5).clamp(3.5, 5.5);
                let centres: Vec<Vector> = lanes(event).map(|lane| Vector(x, y(lane))).collect();
                let dots = if centres.len() > CROWD && event + 1 < self.scene.events() {
                    vec![dots_as_one(&centres, radius)]
                } else {
                    centres.iter().map(|&centre| dot("", centre, radius)).collect()
                };
                let name = self.name(event);
                let title = match name.chars().count() <= 2 || is_crowded {
                    true => label("beside", Vector(x + radius + 1.5, top - radius - 4.0), &name),
                    false => label("", Vector(x, top - radius - 7.0), &name),
                };
                let parts: Vec<Html> = [line("", Vector(x, top), Vector(x, bottom))]
                    .into_iter()
                    .chain(dots)
                    .chain([title])
                    .collect();
                events.push(html! { <g key={event} class={self.classes(event)}>{ parts }</g> });
            }
        }
        html! { <>{ group("", self.scene.rows.iter().enumerate().map(lane).collect()) }<g>{ events }</g></> }
    }

    fn hasse(&self, y: &dyn Fn(usize) -> f64, rows: &[usize]) -> Html {
        let at = |event: usize| {
            Vector(self.middle(self.trace.level(event)), y(rows[self.trace.word()[event].index()]))
        };
        let half =
            |event: usize| text_width(&self.name(event), 17.0 * self.window.zoom) / 2.0 + 6.0;
        let node = |event: usize| {
            let cover = |below: usize| {
                let way = (at(event) - at(below)).unit();
                let clear = |end: usize| Vector(way.0 * half(end), way.1 * 13.0);
                let bend =
                    if self.trace.level(event) - self.trace.level(below) > 1 { 16.0 } else { 0.0 };
                shaft(&Shaft::new(Curve::bent(
                    at(below) + clear(below),
                    at(event) - clear(event),
                    bend,
                )))
            };
            let arrows =
                self.trace.predecessors(self.alphabet, event).into_iter().map(cover).collect();
            let parts = vec![
                group("covers", arrows),
                rect("", Rect::around(at(event), half(event), 12.0)),
                label("", at(event), &self.name(event)),
            ];
            html! { <g key={event} class={self.classes(event)}>{ parts }</g> }
        };
        html! { <g class="hasse">{ for self.window.levels.clone().flat_map(|level| self.events_at(level)).map(node) }</g> }
    }
}
