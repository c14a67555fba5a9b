//! What has been drawn so far, and how much a new line or label would be in its way.

use std::ops::{Add, AddAssign};

use super::grid::Grid;
use super::plane::{Rect, Vector};
use super::segment::Segment;
use super::shapes::{Node, RADIUS};

/// A line must keep the first from a state that it passes, and should keep the second.
const LEAST_BERTH: f64 = 4.0;
const GOOD_BERTH: f64 = 10.0;
/// Any other line must be this much further from a label than its own is, and should be so much.
const LEAST_LEAD: f64 = 6.5;
const GOOD_LEAD: f64 = 16.0;
/// A long label runs beside a line for longer, and should have this share of its width more.
const LEAD_PER_WIDTH: f64 = 0.12;
/// A line within the good lead must also be this much further from the label's middle than its own is.
const MIDDLE_LEAD: f64 = 3.0;
/// It should be twice as far, or this much further.
const GOOD_MIDDLE_LEAD: f64 = 30.0;
/// The room that a label must have from states, and a loop's from those that it is not on.
const STATE_MARGIN: f64 = 2.0;
const LOOP_LABEL_MARGIN: f64 = 22.0;
/// Labels that are nearer than this, side by side or one above the other, read as one.
const LABEL_MARGIN: Vector = Vector(7.0, 3.0);
/// Long ones need more between them than the lines of one label have: this share of their width.
const STACKING_SHARE: f64 = 0.11;
const WIDEST_STACKING: f64 = 16.0;
/// They should have this much more.
const GOOD_LABEL_MARGIN: f64 = 6.0;
/// Two lines look like one if they are nearer than this, and the sine of their angle is smaller.
const ALONGSIDE_GAP: f64 = 7.0;
const ALONGSIDE_SINE: f64 = 0.2;

/// The prices of what is allowed but not pretty, in pixels of detour.
const CROSSING: f64 = 30.0;
const NEIGHBOURING_LABEL: f64 = 40.0;
const PER_PIXEL_ALONGSIDE: f64 = 3.0;
const PER_PIXEL_TOO_NEAR: f64 = 12.0;

/// Any fault is worse than any ugliness.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub(super) struct Cost {
    /// The ways in which it could be misread.
    pub faults: u32,
    pub ugliness: f64,
}

impl Cost {
    pub(super) const NONE: Self = Self::ugly(0.0);
    pub(super) const FAULT: Self = Self { faults: 1, ugliness: 0.0 };
    /// As a limit, none.
    pub(super) const ANY: Self = Self { faults: u32::MAX, ugliness: 0.0 };

    pub(super) const fn ugly(ugliness: f64) -> Self {
        Self { faults: 0, ugliness }
    }

    /// That of a `gap` which must be the `least`, and should be `good`.
    fn of_gap(gap: f64, least: f64, good: f64) -> Self {
        let ugliness = if gap < good { (good - gap) * PER_PIXEL_TOO_NEAR } else { 0.0 };
        Self { faults: u32::from(gap < least), ugliness }
    }
}

impl Add for Cost {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self { faults: self.faults + other.faults, ugliness: self.ugliness + other.ugliness }
    }
}

impl AddAssign for Cost {
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

/// Which arrow a line belongs to.
pub(super) type Owner = usize;

/// A label, and how far its own line is from its box and from its middle.
#[derive(Clone, Copy)]
pub(super) struct Claim {
    pub rect: Rect,
    pub gap: f64,
    pub middle_gap: f64,
}

impl Claim {
    /// A line that is further than this from the box costs nothing.
    fn reach(self) -> f64 {
        self.gap + self.good_lead()
    }

    fn good_lead(self) -> f64 {
        GOOD_LEAD + (self.rect.width() * LEAD_PER_WIDTH).min(GOOD_LEAD)
    }

    /// The cost of another label.
    fn beside(self, other: Self) -> Cost {
        let stacking = self.rect.width().min(other.rect.width()) * STACKING_SHARE;
        let margin = Vector(LABEL_MARGIN.x(), stacking.clamp(LABEL_MARGIN.y(), WIDEST_STACKING));
        let padded = Rect { min: self.rect.min - margin, max: self.rect.max + margin };
        if !padded.grown(GOOD_LABEL_MARGIN).meets(other.rect) {
            return Cost::NONE;
        }
        let ugliness = NEIGHBOURING_LABEL + padded.overlap(other.rect);
        Cost { faults: u32::from(padded.meets(other.rect)), ugliness }
    }

    /// The cost of a piece of another arrow's line.
    fn cost_of(self, piece: Segment) -> Cost {
        let gap = piece.distance_to_rect(self.rect);
        let mut cost = Cost::of_gap(gap - self.gap, LEAST_LEAD, self.good_lead());
        let from_middle = piece.distance_to_point(self.rect.centre());
        let good_from_middle = self.middle_gap + self.middle_gap.min(GOOD_MIDDLE_LEAD);
        cost += Cost::of_gap(from_middle, 0.0, good_from_middle);
        if gap < self.gap + GOOD_LEAD && from_middle < self.middle_gap + MIDDLE_LEAD {
            cost.faults = 1;
        }
        cost
    }
}

pub(super) struct Obstacles<'a> {
    nodes: &'a [Node],
    states: Grid<usize>,
    lines: Grid<(Owner, Segment)>,
    labels: Grid<Claim>,
}

/// Roughly how far `segment` keeps from the rim of `node`, and never too far; negative within it.
fn berth(node: &Node, segment: Segment) -> f64 {
    // Where the state with its least berth is a circle, the answer is exact at that berth.
    let squeeze = (RADIUS + LEAST_BERTH) / (node.half_width + LEAST_BERTH);
    let squeezed = |point: Vector| {
        let offset = point - node.centre;
        Vector(offset.x() * squeeze, offset.y())
    };
    let segment = Segment { from: squeezed(segment.from), to: squeezed(segment.to) };
    segment.distance_to_point(Vector::default()) - RADIUS
}

impl<'a> Obstacles<'a> {
    pub(super) fn new(nodes: &'a [Node]) -> Self {
        let mut states = Grid::new();
        for (index, node) in nodes.iter().enumerate() {
            states.add(node.rect(), index);
        }
        Self { nodes, states, lines: Grid::new(), labels: Grid::new() }
    }

    pub(super) fn add_line(&mut self, owner: Owner, pieces: &[Segment]) {
        for &piece in pieces {
            self.lines.add(piece.rect(), (owner, piece));
        }
    }

    pub(super) fn add_label(&mut self, label: Claim) {
        self.labels.add(label.rect.grown(label.reach()), label);
    }

    /// The cost of a piece of line among the states, but for the `ends` of its arrow.
    pub(super) fn among_states(&self, piece: Segment, ends: [usize; 2]) -> Cost {
        let mut cost = Cost::NONE;
        self.states.for_each_near(piece.rect().grown(GOOD_BERTH), |state| {
            if !ends.contains(&state) {
                cost += Cost::of_gap(berth(&self.nodes[state], piece), LEAST_BERTH, GOOD_BERTH);
            }
        });
        cost
    }

    /// Whether a piece of line looks like one with a line that is there already.
    pub(super) fn is_alongside(&self, piece: Segment) -> bool {
        let across = piece.way().unit().left();
        let middle = piece.middle();
        let mut is_alongside = false;
        self.lines.for_each_near(
            Rect::around(middle, ALONGSIDE_GAP, ALONGSIDE_GAP),
            |(_, other)| {
                is_alongside |= other.distance_to_point(middle) < ALONGSIDE_GAP
                    && other.way().unit().dot(across).abs() < ALONGSIDE_SINE;
            },
        );
        is_alongside
    }

    /// The cost of a piece of line among the lines and the labels.
    pub(super) fn among_arrows(&self, piece: Segment) -> Cost {
        let mut cost = Cost::NONE;
        self.lines.for_each_near(piece.rect(), |(_, other)| {
            if piece.crosses(other) {
                cost += Cost::ugly(CROSSING);
            }
        });
        if self.is_alongside(piece) {
            cost += Cost::ugly(piece.way().length() * PER_PIXEL_ALONGSIDE);
        }
        self.labels.for_each_near(piece.rect(), |label| {
            cost += Cost { faults: label.cost_of(piece).faults, ugliness: 0.0 };
        });
        cost
    }

    /// The further cost of a label whose loop is on the state `own`, and must not seem another's.
    pub(super) fn of_loop_label(&self, label: Rect, own: usize) -> Cost {
        let mut cost = Cost::NONE;
        self.states.for_each_near(label.grown(LOOP_LABEL_MARGIN), |state| {
            if state != own {
                cost += Cost::FAULT;
            }
        });
        cost
    }

    /// The cost of a label of the arrow `owner`, which is not counted on once it is at the `limit`.
    pub(super) fn of_label(&self, label: Claim, owner: Owner, limit: Cost) -> Cost {
        let mut cost = Cost::NONE;
        let padded = label.rect.grown(STATE_MARGIN);
        self.states.for_each_near(padded, |state| {
            let node = &self.nodes[state];
            if node.reach(padded.nearest_to(node.centre)) < 1.0 {
                cost += Cost::FAULT + Cost::ugly(padded.overlap(node.rect()));
            }
        });
        self.labels.for_each_near(label.rect.grown(GOOD_LABEL_MARGIN), |other| {
            cost += label.beside(other);
        });
        if cost >= limit {
            return cost;
        }
        let reach = label.rect.grown(label.reach());
        if self.lines.is_crowded(reach) {
            return cost + Cost::FAULT + Cost::FAULT;
        }
        let mut worst = Cost::NONE;
        self.lines.for_each_near(reach, |(of, piece)| {
            if of != owner && cost + worst < limit && piece.may_meet(reach) {
                let cost = label.cost_of(piece);
                worst = if cost > worst { cost } else { worst };
            }
        });
        cost + worst
    }
}
