//! One row per process: its state, its counter and its suffix.

use std::ops::Range;

use foata_core::{Cut, Draft, Phase, Placement, Process, ProcessSet, Role, limits};
use foata_scene::geometry::{Tenths, text_width};
use foata_scene::notation::{Names, count};
use foata_scene::scene::{Cell, CellLetter, Mark, Row, Scene, field_columns, suffix_heading};
use yew::prelude::*;

use super::columns::Window;
use crate::model::{Action, ShownRun};
use crate::ui::{App, Styled, div, element, hue, in_order, span};

/// A step with more letters than this is crowded.
const CROWDED: usize = 12;

/// The names that the rows make room for, and must tell apart.
pub(super) struct RowNames {
    processes: Vec<String>,
    /// The first few and the last stand for all, as there may be a million.
    states: Vec<String>,
}

impl RowNames {
    pub(super) fn of(app: &App) -> Self {
        let Draft { processes, states, .. } = app.draft();
        let sample = states.iter().take(limits::DRAWN_STATES).chain(states.last());
        Self {
            processes: processes.iter().map(|process| app.names().show(&process.name)).collect(),
            states: sample.map(|state| app.names().show(&state.name)).collect(),
        }
    }

    /// The width that a process's name would like. The styles give less in a row short of room.
    pub(super) fn name_width(&self) -> f64 {
        /// The type is 18 pixels high, and bold.
        const TYPE: f64 = 19.0;
        const PADDING: f64 = 16.0;
        (widest(&self.processes, TYPE) + PADDING).clamp(42.0, 220.0)
    }

    /// The width that a state's box would like.
    pub(super) fn box_width(&self) -> f64 {
        const TYPE: f64 = 16.5;
        const PADDING: f64 = 24.0;
        (widest(&self.states, TYPE) + PADDING).clamp(54.0, 400.0)
    }
}

fn widest(names: &[String], size: f64) -> f64 {
    names.iter().map(|name| text_width(name, size)).fold(0.0, f64::max)
}

/// `name` in two parts, so that where it does not fit, the beginning that it shares with one of
/// `all` is cut short before the rest, which tells it apart.
fn distinctive(name: &str, all: &[String]) -> Html {
    /// Cutting a shorter beginning gains nothing.
    const SHORTEST: usize = 5;
    if name.chars().count() <= SHORTEST {
        return span("own", name);
    }
    let common =
        |other: &String| name.chars().zip(other.chars()).take_while(|(a, b)| a == b).count();
    let length = all.iter().filter(|other| *other != name).map(common).max().unwrap_or(0);
    let shared: String = name.chars().take(length).collect();
    // A word that has only just begun stays whole: "waiting_for_" and "reply".
    let words = shared.trim_end_matches(char::is_alphanumeric);
    let shared = if shared.len() - words.len() < SHORTEST { words } else { &shared };
    if shared.chars().count() < SHORTEST {
        return span("own", name);
    }
    html! { <>{ span("shared", shared) }{ span("own", &name[shared.len()..]) }</> }
}

pub(super) fn rows(
    app: &App,
    run: &ShownRun,
    scene: &Scene,
    placement: &Placement,
    window: &Window,
    seen: &Range<usize>,
    RowNames { processes, states }: &RowNames,
) -> Html {
    let automaton = run.timeline.automaton();
    let what = app.term(suffix_heading(automaton), suffix_heading(automaton));
    let compare = app.derived.has_two_cuts().then(|| {
        app.button("Compare cuts", Action::Compare(!app.view.compare))
            .class("switch")
            .pressed(app.view.compare)
            .html()
    });
    let heads = field_columns(automaton)
        .iter()
        .map(|field| div("field", vec![app.term(field.heading, field.notion)]));
    let wait = automaton.restriction().map(|_| app.term("wait", "wait"));
    let head = div(
        "head",
        [span("name", "")]
            .into_iter()
            .chain(heads)
            .chain([div("aside", wait.into_iter().collect())])
            .collect(),
    );
    let caption =
        element("p", "", vec![what, span("wide-only", ", each step above its place in the trace")]);
    let mut lines =
        vec![div("legend", vec![head, div("caption", vec![caption, compare.unwrap_or_default()])])];
    for (index, row) in scene.rows.iter().enumerate() {
        let is_seen = seen.contains(&index);
        let line = Line { app, run, scene, row, placement, window, processes, states, is_seen };
        lines.push(line.html());
        if let Some(crate::model::Rival { scene: rival, .. }) = &app.derived.rival {
            lines.push(Line { scene: rival, row: &rival.rows[index], ..line }.html());
        }
    }
    lines.push(news(app, scene, placement, window));
    let onpointerleave = super::point_away(app);
    html! { <div class="rows" {onpointerleave}>{ in_order(lines) }</div> }
}

#[derive(Clone, Copy)]
struct Line<'a> {
    app: &'a App,
    run: &'a ShownRun,
    scene: &'a Scene,
    row: &'a Row,
    placement: &'a Placement<'a>,
    window: &'a Window,
    /// The names that this row's must be told apart from.
    processes: &'a [String],
    states: &'a [String],
    /// Whether it is on the screen, or near enough to need its content.
    is_seen: bool,
}

impl Line<'_> {
    fn is_rival(self) -> bool {
        self.app.derived.rival.as_ref().is_some_and(|rival| std::ptr::eq(self.scene, &*rival.scene))
    }

    fn is_eager(self) -> bool {
        (self.run.timeline.automaton().recipe().cut == Cut::Eager) != self.is_rival()
    }

    fn html(self) -> Html {
        let rival = self.is_rival().then(|| if self.is_eager() { "eager" } else { "standard" });
        let Self { app, run, scene, row, .. } = self;
        let (names, exact) = (app.names(), Names::exact(app.draft()));
        let name = if rival.is_some() { String::new() } else { names.process(row.process) };
        let tree = run.timeline.automaton().bags();
        let class = classes!(
            "row",
            hue(row.process.index()),
            if row.active {
                Some("active")
            } else {
                scene.rows.iter().any(|other| other.active).then_some("idle")
            },
            app.derived.rival.as_ref().map(|_| if self.is_rival() { "rival" } else { "rivalled" }),
            (app.view.pointed == Some(row.process)).then_some("pointed"),
            tree.map(|_| if run.timeline.automaton().role(row.process) == Role::Outer {
                "outer"
            } else {
                "inner"
            }),
        );
        let (process, local) = (exact.process(row.process), exact.local(row.fields, &row.local));
        // Nobody wants a view of thousands of steps read out, and a label that long slows every step.
        let spoken = match local.len() {
            0..2000 => format!(
                "{process}{}: {local}",
                rival.map_or(String::new(), |cut| format!(" under the {cut} cut"))
            ),
            _ => format!("{process}: a view of {}", count(row.local.suffix.step_count(), "step")),
        };
        let (process, local) = rival.is_none().then_some((process, local)).unzip();
        let onpointerenter = super::point_at(app, row.process);
        html! {
            <div {class} role="img" aria-label={spoken} data-process={process} data-local-state={local} {onpointerenter}>
                if self.is_seen {
                    { self.head(name) }
                    { self.track() }
                }
            </div>
        }
    }

    fn head(self, name: String) -> Html {
        let fields = self.row.field_texts(self.app.names());
        let mut parts = vec![html! {
            <span class="name" title={name.clone()}>{ distinctive(&name, self.processes) }</span>
        }];
        parts.extend(
            (fields.len()..field_columns(self.run.timeline.automaton()).len())
                .map(|_| div("field", Vec::new())),
        );
        parts.extend(fields.iter().map(|text| self.field(&text.now, &text.before)));
        parts.push(div("aside", self.aside()));
        div("head", parts)
    }

    /// A state or the counter, with what it was `before` this phase.
    fn field(self, now: &str, before: &str) -> Html {
        let changed = now != before;
        let was = changed.then(|| {
            html! { <span class="was">{ "was " }{ distinctive(before, self.states) }</span> }
        });
        html! {
            <div class={classes!("field", changed.then_some("changed"))}>
                <span class="box" title={now.to_owned()}>{ distinctive(now, self.states) }</span>
                { was.unwrap_or_default() }
            </div>
        }
    }

    /// "ahead" or which cut the row has, and under restriction how close the process is to starving.
    fn aside(self) -> Vec<Html> {
        let Self { app, run, scene, row, .. } = self;
        let (trace, automaton) = (run.timeline.trace(), run.timeline.automaton());
        let wait = automaton.restriction().filter(|_| !self.is_rival()).map(|k| {
            let length = if scene.moment.phase == Phase::Synchronise {
                scene.moment.completed()
            } else {
                scene.events()
            };
            let view = trace.view(automaton.alphabet(), ProcessSet::of(row.process), length);
            let missed = trace.count_outside(automaton.alphabet(), &view, length);
            let class = classes!("wait", (missed + 1 >= k as usize).then_some("urgent"));
            let style = format!("--full:{}%", (missed * 100 / (k as usize - 1).max(1)).min(100));
            html! { <span {class}>{ format!("{missed}/{}", k - 1) }</span> }.styled(style)
        });

        let cut = app
            .derived
            .rival
            .as_ref()
            .map(|_| span("cut", if self.is_eager() { "eager" } else { "standard" }));
        row.leads.then(|| span("ahead", "ahead")).or(cut).into_iter().chain(wait).collect()
    }

    fn track(self) -> Html {
        let Self { app, row, placement, window, .. } = self;
        let cells = row.cells(app.names(), placement, window.levels.clone());
        let first = placement.level(row.process, row.span().start);
        let trail = format!(
            "left:{}px;width:{}px",
            Tenths(window.left(0)),
            Tenths(window.left(first) - window.left(0))
        );
        let hidden = row
            .span()
            .take_while(|&index| window.hides(placement.level(row.process, index)))
            .count();
        let (key, style) = window.slide();
        let slide = html! {
            <div {key} class="slide">
                { html! { <div class="trail"/> }.styled(trail) }
                <div>{ for cells.iter().map(|cell| self.cell(cell)) }</div>
            </div>
        };
        html! {
            <div class="track">
                { for [slide.styled(style)] }
                { if hidden > 0 { span("earlier", &format!("+{hidden}")) } else { Html::default() } }
            </div>
        }
    }

    fn cell(self, cell: &Cell) -> Html {
        let Self { app, run, scene, row, window, .. } = self;
        let class = match cell.mark {
            Mark::Held => "step",
            Mark::New => "step new",
            Mark::Gone => "step gone",
            Mark::Refused => "step refused",
        };
        let style = format!(
            "left:{}px;width:{}px",
            Tenths(window.left(cell.level) + 2.5),
            Tenths(window.width(cell.level) - 5.0)
        );
        // In a crowded step, neighbours that look alike share an element.
        let is_crowded = cell.letters.len() > CROWDED;
        let stretch = |letters: &[CellLetter]| {
            let names: Vec<String> =
                letters.iter().map(|each| app.names().letter(each.letter)).collect();
            span(if letters[0].is_new { "new" } else { "" }, &names.join(" "))
        };
        let letters: Html = cell
            .letters
            .chunk_by(|one, next| is_crowded && one.is_new == next.is_new)
            .map(stretch)
            .collect();
        // The eager cut goes by who knows a step, so that is shown on the steps that it looked at.
        let automaton = run.timeline.automaton();
        let by_knowledge = self.is_eager();
        let cut = scene
            .report
            .as_ref()
            .and_then(|report| report.cut.as_ref())
            .filter(|_| by_knowledge && row.active && scene.moment.phase == Phase::Cut);
        let knowers = cut.and_then(|cut| cut.knowers.get(cell.index - row.span().start));
        let badge = knowers.map(|&knowers| match knowers.iter().count() {
            all if all == automaton.alphabet().process_count() => span("knowers all", "all know"),
            1 | 2 if window.width(cell.level) > 50.0 => span(
                "knowers",
                &knowers.iter().map(|p| app.names().process(p)).collect::<Vec<_>>().join(" "),
            ),
            some => span("knowers", &format!("{some} know")),
        });
        let title = knowers.map(|&knowers| format!("Known to {}", app.names().processes(knowers)));
        html! { <div key={cell.index} {class} {title}>{ letters }{ badge.unwrap_or_default() }</div> }.styled(style)
    }
}

/// Arrows from the row that had the news to each row that learns it.
fn news(app: &App, scene: &Scene, placement: &Placement, window: &Window) -> Html {
    let merge = scene.report.as_ref().and_then(|report| report.synchronisation.as_ref());
    let Some(merge) = merge.filter(|_| scene.moment.phase == Phase::Synchronise) else {
        return Html::default();
    };
    let spacing = 1 + usize::from(app.derived.rival.is_some());
    let place =
        |process: Process| scene.rows.iter().position(|row| row.process == process).unwrap_or(0);
    let arrow = |learner: &foata_core::Part| {
        let newest = learner.learnt.last()?;
        let (from, to) = (
            place(merge.parts.iter().find(|part| !part.learnt.contains(newest))?.process),
            place(learner.process),
        );
        let end = placement.level(learner.process, scene.rows[to].span().end.checked_sub(1)?) + 1;
        let (top, rows) = (from.min(to) * spacing, from.abs_diff(to) * spacing);
        let style = format!(
            "--x:{}px;--top:{top};--rows:{rows}",
            Tenths(window.left(end) - window.start())
        );
        (end <= window.levels.end).then(|| {
            html! { <div class={if to > from { "news down" } else { "news up" }}/> }.styled(style)
        })
    };
    html! { <div class="newsfeed">{ for merge.parts.iter().filter_map(arrow) }</div> }
}
