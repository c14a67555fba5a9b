//! Where each level of the trace lies across the stage. The rows and the trace share these
//! columns, which is what puts each step above its place.

use std::ops::Range;
use std::rc::Rc;

use foata_core::Timeline;
use foata_scene::geometry::{Tenths, text_width};
use foata_scene::notation::pretty;

/// The size of a step's letters at full zoom.
const TYPE: f64 = 17.0;
const NARROWEST: f64 = 56.0;
/// Steps shrink to let a whole suffix fit, but no further than this.
const LEAST_ZOOM: f64 = 0.7;
/// Places are given from an origin that moves in strides of this many pixels, as browsers draw
/// badly at millions of pixels from it.
const STRIDE: f64 = 50_000.0;

pub(super) struct Columns {
    /// The left edge of each level, and the right edge of the last.
    edges: Vec<f64>,
    /// The width that a full suffix is likely to take.
    suffix: f64,
}

impl Columns {
    pub(super) fn new(timeline: &Timeline) -> Self {
        let (automaton, trace) = (timeline.automaton(), timeline.trace());
        let letters: Vec<f64> = automaton
            .specification()
            .draft()
            .letters
            .iter()
            .map(|name| text_width(&pretty(name), TYPE) + 7.0)
            .collect();
        let mut edges = vec![0.0];
        for level in 0..trace.height() {
            let text: f64 =
                trace.events_at(level).map(|event| letters[trace.word()[event].index()]).sum();
            edges.push(edges[level] + (text + 18.0).max(NARROWEST).ceil());
        }
        let kept = automaton
            .alphabet()
            .processes()
            .map(|process| automaton.keep(process))
            .max()
            .unwrap_or(0);
        Self {
            suffix: edges[trace.height()] / trace.word().len().max(1) as f64
                * (kept.max(4) + 3).min(trace.word().len()) as f64,
            edges,
        }
    }
}

/// The steps before the acting one that stay in view, if there is room.
const CONTEXT: usize = 3;

pub(super) struct Window {
    columns: Rc<Columns>,
    pub zoom: f64,
    /// How far the run has scrolled.
    pub offset: f64,
    /// How far the user may scroll back from where the view rests: forwards, if negative.
    pub play: (f64, f64),
    origin: f64,
    /// The levels in view, and enough on each side to scroll in from.
    pub levels: Range<usize>,
}

impl Window {
    /// The view rests at the newest step, or earlier if that would hide the `acting` level.
    pub(super) fn new(
        columns: Rc<Columns>,
        height: usize,
        acting: Option<usize>,
        width: f64,
        back: f64,
    ) -> Self {
        let zoom = ((width / columns.suffix.max(1.0)).clamp(LEAST_ZOOM, 1.0) * 20.0).floor() / 20.0;
        let edge = |level: usize| columns.edges[level] * zoom;
        let end = (edge(height) - width).max(0.0);
        let rest = acting.map_or(end, |level| {
            edge(level.saturating_sub(CONTEXT)).max(edge(level + 1) - width).clamp(0.0, end)
        });
        let (offset, play) = ((rest - back).clamp(0.0, end), (rest - end, rest));
        let level_at =
            |x: f64| columns.edges.partition_point(|&edge| edge * zoom <= x).saturating_sub(1);
        let levels = level_at(offset).saturating_sub(2)..(level_at(offset + width) + 3).min(height);
        Self { zoom, offset, play, origin: (offset / STRIDE).floor() * STRIDE, levels, columns }
    }

    /// The left edge of `level`, or of the nearest level that is drawn.
    pub(super) fn left(&self, level: usize) -> f64 {
        self.columns.edges[level.clamp(self.levels.start, self.levels.end)] * self.zoom
            - self.origin
    }

    pub(super) fn width(&self, level: usize) -> f64 {
        self.left(level + 1) - self.left(level)
    }

    /// The place of the view's left edge.
    pub(super) fn start(&self) -> f64 {
        self.offset - self.origin
    }

    /// Whether `level` has scrolled out on the left, in part at least.
    pub(super) fn hides(&self, level: usize) -> bool {
        self.columns.edges.get(level).is_some_and(|edge| edge * self.zoom + 8.0 < self.offset)
    }

    /// The key and the style of whatever scrolls. A new key stops it gliding when the origin moves.
    pub(super) fn slide(&self) -> (u32, String) {
        (
            (self.origin / STRIDE) as u32,
            format!("transform:translateX({}px)", Tenths(-self.start())),
        )
    }
}
