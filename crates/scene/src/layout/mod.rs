//! Where the states go. Several layouts are drawn, each as large as it must be for no arrow to be
//! ambiguous, and the one with the best mix of small size and few crossings is taken.

mod layered;
mod stress;

use std::collections::BTreeMap;

use foata_core::{Draft, limits};

use crate::geometry::{self, RoutedDrawing, Vector};

/// The shape of the place that a drawing is shown in, as width over height.
const ASPECT: f64 = 1.4;
/// A layout is tried at these sizes.
const SCALES: [f64; 9] = [1.0, 1.15, 1.3, 1.5, 1.75, 2.0, 2.4, 2.9, 3.5];
/// With more arrows than this no size would help.
const ENLARGED_ARROWS: usize = 500;
/// Layers show the order of things, and are kept unless they cost this many times as much.
const LAYERS_ADVANTAGE: f64 = 1.25;
/// Every other row of folded layers runs backwards, which is harder to follow.
const FOLDING_HANDICAP: f64 = 1.3;
/// Crossings and cramped labels are as bad as up to this much more width, and as half of it when
/// there is one for each arrow.
const BLEMISH: f64 = 4.0;
/// Stress is tried from up to so many starts, as long as all have no more arrows than this.
const MOST_VARIANTS: usize = 8;
const VARIED_ARROWS: usize = 600;
/// While none is clear, and there are no more arrows than this, so many times as many are tried.
const PERSISTED_ARROWS: usize = 120;
const PERSISTENCE: usize = 3;

struct Candidate {
    positions: Vec<Vector>,
    ambiguous: usize,
    cramped: usize,
    /// The width of the smallest place that it fits, and more for its blemishes.
    price: f64,
}

impl Candidate {
    fn new(draft: &Draft, layout: &[Vector], scale: f64) -> Self {
        let scaled =
            |point: &Vector| Vector((point.x() * scale).round(), (point.y() * scale).round());
        let positions: Vec<Vector> = layout.iter().map(scaled).collect();
        let drawing = RoutedDrawing::new(draft, &positions, &BTreeMap::new());
        let ambiguous = drawing.arrows.iter().filter(|arrow| arrow.is_ambiguous).count();
        let extent = drawing.bounds.width().max(drawing.bounds.height() * ASPECT);
        let cramped = drawing.arrows.iter().filter(|arrow| arrow.is_cramped).count();
        let blemishes = drawing.crossings() + cramped;
        let share = blemishes as f64 / (blemishes + drawing.arrows.len() + 1) as f64;
        Self { positions, ambiguous, cramped, price: extent * (1.0 + BLEMISH * share) }
    }

    /// The best of the `scales`. One at which every label has room is large enough.
    fn enlarged(draft: &Draft, layout: &[Vector], scales: &[f64]) -> Self {
        let mut best = Self::new(draft, layout, scales[0]);
        for &scale in &scales[1..] {
            if best.ambiguous + best.cramped == 0 {
                break;
            }
            let larger = Self::new(draft, layout, scale);
            if best.ambiguous == 0 && larger.price >= best.price {
                break;
            }
            best = best.or_better(larger);
        }
        best
    }

    /// Where neither is clear, a few more ambiguous arrows are worth a much smaller drawing.
    fn or_better(self, other: Self) -> Self {
        let rank = |it: &Self| (it.ambiguous > 0, it.price * (it.ambiguous + 1) as f64);
        if rank(&other) < rank(&self) { other } else { self }
    }
}

/// A position for each state; none if there are too many states to draw.
pub fn tidy(draft: &Draft) -> Vec<Vector> {
    let count = draft.states.len();
    if count == 0 || count > limits::DRAWN_STATES {
        return Vec::new();
    }
    let arrows = geometry::bundles(draft);
    let scales = if arrows.len() <= ENLARGED_ARROWS { &SCALES[..] } else { &SCALES[..1] };
    let layers = layered::place(draft, &arrows);
    let mut best = Candidate::enlarged(draft, &layers, scales);
    best.price /= LAYERS_ADVANTAGE;
    if let Some(folded) = layered::fold(&layers) {
        let mut folded = Candidate::enlarged(draft, &folded, scales);
        folded.price *= FOLDING_HANDICAP;
        best = best.or_better(folded);
    }
    let variants = (VARIED_ARROWS / (arrows.len() + count)).clamp(1, MOST_VARIANTS);
    for variant in 0..variants * PERSISTENCE {
        if variant >= variants && (best.ambiguous == 0 || arrows.len() > PERSISTED_ARROWS) {
            break;
        }
        let layout = stress::place(draft, &arrows, variant);
        best = best.or_better(Candidate::enlarged(draft, &layout, scales));
    }
    best.positions
}
