//! Figures of a run: its trace, the phases of a letter, its history.

use std::ops::Range;

use foata_core::{Letter, Phase, Process, Role, Timeline};

use super::RunFigure;
use super::figure::{
    ACCENT, BAND, Colour, FAINT, Figure, Font, INK, PAPER, PROCESSES, RULE, Style,
};
use crate::Error;
use foata_scene::explain;
use foata_scene::geometry::{Curve, Rect, Shaft, Vector, text_width};
use foata_scene::notation::Names;
use foata_scene::scene::{Cell, Mark, Moment, Row, Scene, hasse_rows};

/// The letters that a figure of a whole run may have.
const LETTERS: usize = 200;
/// The pixels each way that TeX's dimensions leave room for.
const EXTENT: f64 = 25_000.0;
/// The last levels that a stage shows.
const STAGE_LEVELS: usize = 24;
const TYPE: f64 = 16.0;
const ROW: f64 = 48.0;
const LANE: f64 = 40.0;

pub(super) fn figure(timeline: &Timeline, which: RunFigure) -> Result<Figure, Error> {
    let mut sheet = Sheet::new(timeline);
    match which {
        RunFigure::Phases(step) => sheet.phases(step)?,
        _ if timeline.word().len() > LETTERS => return Err(too_long(timeline)),
        RunFigure::Trace => {
            let columns = Columns::new(&sheet, sheet.gutter(), 0..timeline.trace().height());
            sheet.lanes(&columns, timeline.word().len(), None);
        }
        RunFigure::Hasse => sheet.hasse(),
        RunFigure::History => sheet.history(),
    }
    sheet.finish()
}

/// For each letter, a title and a figure per phase. All have one size, so nothing jumps.
pub(super) fn slides(timeline: &Timeline) -> Result<Vec<(String, Vec<Figure>)>, Error> {
    if timeline.word().len() > LETTERS {
        return Err(too_long(timeline));
    }
    let slide = |step: usize| {
        let scenes = scenes(timeline, step)?;
        let columns = Columns::for_scenes(&Sheet::new(timeline), &scenes);
        let overlay = |scene: &Scene| {
            let mut sheet = Sheet::new(timeline);
            sheet.stage(scene, &columns);
            sheet.lanes(&columns, step, Some(step - 1));
            sheet.caption(scene, columns.right().max(900.0));
            sheet.finish()
        };
        let mut overlays = scenes.iter().map(overlay).collect::<Result<Vec<_>, _>>()?;
        let mut frame = overlays.iter().map(Figure::bounds).reduce(Rect::union).unwrap_or_default();
        // A 16:9 slide has about this shape under its title.
        frame.max.0 = frame.min.0 + frame.size().0.max(2.0 * frame.size().1).max(920.0);
        overlays.iter_mut().for_each(|figure| figure.cover(frame));
        let letter = Sheet::new(timeline).names.letter(timeline.word()[step - 1]);
        Ok((format!("Letter {step} of {}: {letter}", timeline.word().len()), overlays))
    };
    (1..=Moment::last(timeline).step.max(1)).map(slide).collect()
}

fn too_long(timeline: &Timeline) -> Error {
    Error(format!(
        "the word has {} letters, and the limit for a figure of a run is {LETTERS}",
        timeline.word().len()
    ))
}

/// The phases that the letter `step` goes through.
fn scenes(timeline: &Timeline, step: usize) -> Result<Vec<Scene>, Error> {
    let moments = Phase::ALL.iter().map(|&phase| Moment { step, phase });
    let reached = moments.filter(|moment| step > 0 && moment.within(timeline) == *moment);
    let scenes: Vec<Scene> = reached.map(|moment| Scene::new(timeline, moment)).collect();
    if scenes.is_empty() {
        Err(Error("no letter is being read; step into the run first".into()))
    } else {
        Ok(scenes)
    }
}

fn colour(process: Process) -> Colour {
    PROCESSES[process.index() % PROCESSES.len()]
}

/// Where the levels of the trace lie across the sheet.
struct Columns {
    left: f64,
    width: f64,
    levels: Range<usize>,
}

impl Columns {
    fn new(sheet: &Sheet, left: f64, levels: Range<usize>) -> Self {
        let trace = sheet.timeline.trace();
        let step = |level| {
            trace
                .events_at(level)
                .map(|event| text_width(&sheet.names.letter(trace.word()[event]), TYPE) + 8.0)
                .sum()
        };
        Self { left, width: levels.clone().map(step).fold(34.0, f64::max) + 22.0, levels }
    }

    fn for_scenes(sheet: &Sheet, scenes: &[Scene]) -> Self {
        let trace = sheet.timeline.trace();
        let placement = sheet.timeline.placement(0);
        let end = (0..scenes[0].events()).map(|event| trace.level(event) + 1).max().unwrap_or(0);
        let rows = scenes.iter().flat_map(|scene| &scene.rows);
        let start =
            rows.map(|row| placement.level(row.process, row.span().start)).min().unwrap_or(0);
        let left = sheet.gutter() + sheet.fields() as f64 * sheet.field_width() + 56.0;
        Self::new(sheet, left, start.max(end.saturating_sub(STAGE_LEVELS))..end)
    }

    fn x(&self, level: usize) -> f64 {
        self.left + (level as f64 - self.levels.start as f64 + 0.5) * self.width
    }

    fn right(&self) -> f64 {
        self.left + self.levels.len() as f64 * self.width
    }
}

/// A figure that is filled from the top down.
struct Sheet<'a> {
    timeline: &'a Timeline,
    names: Names<'a>,
    figure: Figure,
    y: f64,
}

impl<'a> Sheet<'a> {
    fn new(timeline: &'a Timeline) -> Self {
        let names = Names::pretty(timeline.automaton().specification().draft());
        Self { timeline, names, figure: Figure::default(), y: 0.0 }
    }

    fn finish(self) -> Result<Figure, Error> {
        let size = self.figure.bounds().size();
        if size.0.max(size.1) > EXTENT {
            return Err(Error(format!(
                "the figure would pass the limit of {EXTENT} pixels; use a shorter word"
            )));
        }
        Ok(self.figure)
    }

    fn processes(&self) -> impl Iterator<Item = Process> + use<> {
        self.timeline.automaton().alphabet().processes()
    }

    /// The room for the processes' names.
    fn gutter(&self) -> f64 {
        self.processes()
            .map(|process| text_width(&self.names.process(process), TYPE))
            .fold(0.0, f64::max)
            * 1.1
            + 24.0
    }

    /// The boxes before a suffix: states and the counter.
    fn fields(&self) -> usize {
        self.headings().len()
    }

    fn headings(&self) -> &'static [&'static str] {
        match self.timeline.automaton().role(Process::new(0)) {
            Role::View => &[],
            Role::Counting => &["state", "counter"],
            Role::Inner | Role::Outer => &["last met", "state", "counter"],
        }
    }

    fn field_width(&self) -> f64 {
        self.names
            .draft
            .states
            .iter()
            .map(|state| text_width(&state.name, TYPE) + 22.0)
            .fold(62.0, f64::max)
    }

    fn label(&mut self, process: Process, y: f64) {
        self.figure.text(
            Vector(8.0, y),
            &self.names.process(process),
            Font::new(TYPE, colour(process)).bold().left(),
        );
    }

    fn phases(&mut self, step: usize) -> Result<(), Error> {
        let scenes = scenes(self.timeline, step)?;
        let columns = Columns::for_scenes(self, &scenes);
        for scene in &scenes {
            self.caption(scene, columns.right().max(640.0));
            self.stage(scene, &columns);
        }
        Ok(())
    }

    fn caption(&mut self, scene: &Scene, width: f64) {
        let text = explain::scene(self.names, self.timeline.automaton(), scene);
        let phase = ["1 Synchronise", "2 Expand", "3 Cut"][scene.moment.phase as usize];
        let heading = format!("{phase}: {}", text.heading);
        self.y += self.figure.paragraph(
            Vector(0.0, self.y + 10.0),
            width,
            &heading,
            Font::new(17.0, INK).bold(),
        );
        self.y += self.figure.paragraph(
            Vector(0.0, self.y + 10.0),
            width,
            &text.body,
            Font::new(15.0, INK),
        ) + 8.0;
    }

    fn stage(&mut self, scene: &Scene, columns: &Columns) {
        let (gutter, width, small) = (self.gutter(), self.field_width(), Font::new(12.0, FAINT));
        let x = |field: usize| gutter + (field as f64 + 0.5) * width;
        for (field, heading) in self.headings().iter().enumerate() {
            self.figure.text(Vector(x(field), self.y + 6.0), heading, small);
        }
        self.figure.text(
            Vector(columns.left + 4.0, self.y + 6.0),
            if self.fields() == 0 { "view" } else { "Foata suffix" },
            small.left(),
        );
        self.y += 18.0;
        let placement = self.timeline.placement(scene.placed_at);
        for row in &scene.rows {
            let y = self.y + ROW / 2.0;
            if row.active {
                self.figure.rounded(
                    Rect::spanning(
                        Vector(0.0, self.y + 2.0),
                        Vector(columns.right() + 4.0, self.y + ROW - 2.0),
                    ),
                    Style::solid(BAND),
                );
            }
            self.label(row.process, y);
            let values = row.fields(self.names);
            for (field, (now, before)) in (self.fields() - values.len()..).zip(values) {
                let (at, changed) = (Vector(x(field), y), now != before);
                let style =
                    if changed { Style::solid(ACCENT) } else { Style::line(RULE).filled(PAPER) };
                self.figure.rounded(Rect::around(at, width / 2.0 - 6.0, 16.0), style);
                self.figure.text(at, &now, Font::new(TYPE, if changed { PAPER } else { INK }));
            }
            if row.leads {
                self.figure.text(
                    Vector(columns.left - 28.0, y),
                    "ahead",
                    Font::new(12.0, ACCENT).bold(),
                );
            } else if placement.level(row.process, row.span().start) < columns.levels.start {
                self.figure.text(Vector(columns.left - 12.0, y), "…", Font::new(TYPE, FAINT));
            }
            for cell in row.cells(self.names, &placement, columns.levels.clone()) {
                self.cell(
                    row,
                    &cell,
                    Rect::around(Vector(columns.x(cell.level), y), columns.width / 2.0 - 3.0, 17.0),
                );
            }
            self.y += ROW;
        }
        self.y += 20.0;
    }

    fn cell(&mut self, row: &Row, cell: &Cell, rect: Rect) {
        let (style, ink) = match cell.mark {
            Mark::Held => (Style::line(colour(row.process)).filled(PAPER), INK),
            Mark::New => (Style::solid(ACCENT), PAPER),
            Mark::Gone | Mark::Refused => (Style::line(FAINT).filled(PAPER).dashed(), FAINT),
        };
        self.figure.rounded(rect, style);
        let width =
            |&(letter, _): &(Letter, bool)| text_width(&self.names.letter(letter), TYPE) + 8.0;
        let widths: Vec<f64> = cell.letters.iter().map(width).collect();
        let half = Vector(widths.iter().sum::<f64>() / 2.0, 0.0);
        let mut at = rect.centre() - half;
        for (&(letter, new), width) in cell.letters.iter().zip(widths) {
            let middle = at + Vector(width / 2.0, 0.0);
            if new && cell.mark == Mark::Held {
                self.figure.rounded(Rect::around(middle, width / 2.0, 12.0), Style::solid(ACCENT));
            }
            self.figure.text(
                middle,
                &self.names.letter(letter),
                Font::new(TYPE, if new { PAPER } else { ink }),
            );
            at.0 += width;
        }
        if matches!(cell.mark, Mark::Gone | Mark::Refused) {
            self.figure.line(rect.centre() - half, rect.centre() + half, Style::line(FAINT));
        }
    }

    /// The first `events` events on process lanes.
    fn lanes(&mut self, columns: &Columns, events: usize, current: Option<usize>) {
        let (trace, alphabet, top) =
            (self.timeline.trace(), self.timeline.automaton().alphabet(), self.y + 16.0);
        let y = |process: Process| top + process.index() as f64 * LANE;
        for process in self.processes() {
            self.label(process, y(process));
            self.figure.line(
                Vector(columns.left - 8.0, y(process)),
                Vector(columns.right() + 8.0, y(process)),
                Style::line(colour(process)),
            );
            self.y = y(process) + LANE;
        }
        for level in columns.levels.clone() {
            let step: Vec<usize> = trace.events_at(level).filter(|&event| event < events).collect();
            let lanes = |event: usize| alphabet.participants(trace.word()[event]);
            let slots = foata_scene::scene::lane_slots(
                step.iter().map(|&event| lanes(event).iter().map(|p| p.index())),
            );
            for (&event, shift) in step.iter().zip(slots) {
                let (x, ink) = (
                    columns.x(level) + shift * columns.width * 0.8,
                    if current == Some(event) { ACCENT } else { INK },
                );
                let dots: Vec<Vector> =
                    lanes(event).iter().map(|&process| Vector(x, y(process))).collect();
                self.figure.line(dots[0], dots[dots.len() - 1], Style::line(ink));
                let dot = if current == Some(event) {
                    Style::line(ink).filled(PAPER)
                } else {
                    Style::solid(ink)
                };
                dots.iter().for_each(|&at| self.figure.ellipse(Rect::around(at, 5.0, 5.0), dot));
                self.figure.text(
                    dots[0] + Vector(0.0, -16.0),
                    &self.names.letter(trace.word()[event]),
                    Font::new(14.0, ink),
                );
            }
        }
    }

    fn hasse(&mut self) {
        let (trace, alphabet) = (self.timeline.trace(), self.timeline.automaton().alphabet());
        let name = |event: usize| self.names.letter(trace.word()[event]);
        let half = |event: usize| text_width(&name(event), TYPE) / 2.0 + 7.0;
        let events = 0..trace.word().len();
        let (width, rows) =
            (events.clone().map(half).fold(0.0, f64::max) * 2.0 + 44.0, hasse_rows(alphabet));
        let at = |event: usize| {
            Vector(
                trace.level(event) as f64 * width,
                rows[trace.word()[event].index()] as f64 * 56.0,
            )
        };
        for event in events {
            self.figure.text(at(event), &name(event), Font::new(TYPE, INK));
            for below in trace.predecessors(alphabet, event) {
                let way = (at(event) - at(below)).unit();
                let bend = if trace.level(event) - trace.level(below) > 1 { 18.0 } else { 0.0 };
                self.figure.arrow(
                    &Shaft::new(Curve::bent(
                        at(below) + way * half(below),
                        at(event) - way * half(event),
                        bend,
                    )),
                    FAINT,
                );
            }
        }
    }

    /// As the paper's run figure, wrapped into bands that fit a page.
    fn history(&mut self) {
        const BAND_WIDTH: f64 = 1000.0;
        const LINE: f64 = 28.0;
        let (timeline, gutter) = (self.timeline, self.gutter());
        let automaton = timeline.automaton();
        let height = (automaton.alphabet().process_count() + 1) as f64 * LINE;
        let mut x = gutter;
        for step in 0..=timeline.readable() {
            let letter = step.checked_sub(1).map(|index| timeline.word()[index]);
            let heading = letter.map_or("start".into(), |letter| self.names.letter(letter));
            let global = timeline.global_state(step);
            let texts: Vec<String> = self
                .processes()
                .zip(&global)
                .map(|(p, local)| self.names.local(automaton.role(p), local))
                .collect();
            let width = texts
                .iter()
                .chain([&heading])
                .map(|text| text_width(text, 14.0))
                .fold(0.0, f64::max)
                * 1.1
                + 20.0;
            if x > gutter && x + width > BAND_WIDTH {
                (x, self.y) = (gutter, self.y + height + 18.0);
            }
            self.figure.text(
                Vector(x + width / 2.0, self.y + LINE / 2.0),
                &heading,
                Font::new(15.0, INK).bold(),
            );
            for (process, text) in self.processes().zip(&texts) {
                let middle =
                    Vector(x + width / 2.0, self.y + (process.index() as f64 + 1.5) * LINE);
                let active =
                    letter.is_some_and(|letter| automaton.alphabet().loc(letter).contains(process));
                let style = if active { Style::line(INK).filled(BAND) } else { Style::line(RULE) };
                self.figure
                    .rounded(Rect::around(middle, width / 2.0 - 2.0, LINE / 2.0 - 2.0), style);
                self.figure.text(middle, text, Font::new(14.0, if active { INK } else { FAINT }));
                if x == gutter {
                    self.label(process, middle.1);
                }
            }
            x += width;
        }
        if let Some(index) = timeline.blocked_at() {
            let note = format!("Then {} is blocked.", self.names.letter(timeline.word()[index]));
            self.figure.text(
                Vector(gutter, self.y + height + 16.0),
                &note,
                Font::new(14.0, INK).left(),
            );
        }
    }
}
