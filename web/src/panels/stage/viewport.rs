//! The part of the run that is in view.

use std::ops::Range;
use std::rc::Rc;

use foata_core::{Phase, Timeline};
use foata_scene::geometry::Tenths;
use foata_scene::scene::Scene;

use super::columns::Columns;

/// Steps shrink to let a whole suffix fit, but no further than this.
const LEAST_ZOOM: f64 = 0.7;
/// The zoom is a whole number of these parts.
const ZOOM_PARTS: f64 = 20.0;
/// The steps before the acting one that stay in view, if there is room.
const CONTEXT: usize = 3;
/// The levels drawn on each side of those in view, to scroll in from.
const SPARE_LEVELS: usize = 2;
/// A level counts as hidden once it has lost more pixels than this.
const UNMISSED: f64 = 8.0;

pub(super) struct Viewport {
    columns: Rc<Columns>,
    pub zoom: f64,
    /// How far the run has scrolled.
    offset: f64,
    /// The offset if the user has not scrolled.
    rest: f64,
    /// The offset that shows the newest step.
    end: f64,
    /// The level that places and keys are counted from.
    origin: usize,
    /// The levels in view, and the spare ones.
    pub levels: Range<usize>,
}

impl Viewport {
    /// It rests at the newest step, or earlier if that would hide the one that acts or is cut.
    pub(super) fn new(
        columns: Rc<Columns>,
        timeline: &Timeline,
        scene: &Scene,
        width: f64,
        back: f64,
        origin: usize,
    ) -> Self {
        let fitting = (width / columns.suffix_width.max(1.0)).clamp(LEAST_ZOOM, 1.0);
        let zoom = (fitting * ZOOM_PARTS).floor() / ZOOM_PARTS;
        let height = height_after(timeline, scene.events());
        let edge = |level: usize| columns.edges[level] * zoom;
        // The least offset that shows all before `level`. If it can, it cuts no column in two.
        let showing = |level: usize| {
            let least = (edge(level) - width).max(0.0);
            let first = columns.edges.partition_point(|&edge| edge * zoom < least);
            if least > 0.0 && first + CONTEXT < level { edge(first) } else { least }
        };
        let end = showing(height);
        let rest = match acting_level(timeline, scene) {
            Some(level) => {
                let with_context = if level > CONTEXT { edge(level - CONTEXT) } else { 0.0 };
                with_context.max(showing(level + 1)).clamp(0.0, end)
            }
            None => end,
        };
        let rest = first_level_cut(timeline, scene).map_or(rest, |level| rest.min(edge(level)));
        let offset = (rest - back).clamp(0.0, end);
        let origin = origin.min(columns.edges.len() - 1);

        let level_at =
            |x: f64| columns.edges.partition_point(|&edge| edge * zoom <= x).saturating_sub(1);
        let first = level_at(offset).saturating_sub(SPARE_LEVELS);
        let last = level_at(offset + width) + SPARE_LEVELS;
        Self { columns, zoom, offset, rest, end, origin, levels: first..(last + 1).min(height) }
    }

    /// The distance nearest to `back` that does not scroll past either end of the run.
    pub(super) fn nearest_back(&self, back: f64) -> f64 {
        back.clamp(self.rest - self.end, self.rest)
    }

    /// The left edge of `level`, or of the nearest level that is drawn.
    pub(super) fn left(&self, level: usize) -> f64 {
        self.place(self.columns.edges[level.clamp(self.levels.start, self.levels.end)] * self.zoom)
    }

    /// The place of what is so far from the start of the run.
    fn place(&self, offset: f64) -> f64 {
        offset - self.columns.edges[self.origin] * self.zoom
    }

    /// Where what is drawn begins. There may be some room before the first level.
    pub(super) fn beginning(&self) -> f64 {
        self.left(0) - self.columns.edges[0] * self.zoom
    }

    pub(super) fn width(&self, level: usize) -> f64 {
        self.left(level + 1) - self.left(level)
    }

    /// The place of the view's left edge.
    pub(super) fn start(&self) -> f64 {
        self.place(self.offset)
    }

    /// Whether `level` has scrolled out on the left, in part at least.
    pub(super) fn hides(&self, level: usize) -> bool {
        level < self.hidden_levels()
    }

    /// How many levels have.
    pub(super) fn hidden_levels(&self) -> usize {
        self.columns.edges.partition_point(|edge| edge * self.zoom + UNMISSED < self.offset)
    }

    /// The key of the thing at `level` that has this `rank` there.
    pub(super) fn key(&self, level: usize, rank: usize) -> String {
        format!("{} {rank}", level as isize - self.origin as isize)
    }

    pub(super) fn slide_style(&self) -> String {
        format!("transform:translateX({}px)", Tenths(-self.start()))
    }
}

/// The number of levels in the trace of the first `events` letters.
fn height_after(timeline: &Timeline, events: usize) -> usize {
    let trace = timeline.trace();
    let alphabet = timeline.automaton().alphabet();
    // Only each process's last event can be the highest, and those are near the end.
    let view = trace.view(alphabet, alphabet.processes().collect(), events);
    let last_events = alphabet.processes().filter_map(|process| view.last_of(process));
    last_events.map(|event| trace.level(event) + 1).max().unwrap_or(0)
}

fn acting_level(timeline: &Timeline, scene: &Scene) -> Option<usize> {
    if scene.finale {
        return None;
    }
    let event = scene.events().checked_sub(1)?;
    Some(timeline.trace().level(event))
}

fn first_level_cut(timeline: &Timeline, scene: &Scene) -> Option<usize> {
    if scene.finale || scene.moment.phase != Phase::Cut {
        return None;
    }
    let row = scene.rows.iter().find(|row| row.gone > 0)?;
    Some(timeline.placement(0).level(row.process, row.span().start))
}
