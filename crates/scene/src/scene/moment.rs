//! Positions in a run.

use foata_core::{Phase, Timeline};

/// A phase of a letter. `step` counts letters, the current one included; the start is step 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Moment {
    pub step: usize,
    pub phase: Phase,
}

impl Moment {
    /// The moment when `step` letters have been read completely.
    pub fn after(step: usize) -> Self {
        Self { step, phase: Phase::Cut }
    }

    /// The end of the run. A blocked letter is synchronised on, but never gets past expand.
    pub fn last(timeline: &Timeline) -> Self {
        match timeline.blocked_at() {
            Some(index) => Self { step: index + 1, phase: Phase::Expand },
            None => Self::after(timeline.word().len()),
        }
    }

    /// The nearest moment that `timeline` has.
    pub fn within(self, timeline: &Timeline) -> Self {
        self.min(Self::last(timeline)).max(Self::default())
    }

    pub fn next(self) -> Self {
        match self.phase {
            Phase::Synchronise => Self { phase: Phase::Expand, ..self },
            Phase::Expand => Self { phase: Phase::Cut, ..self },
            Phase::Cut => Self { step: self.step + 1, phase: Phase::Synchronise },
        }
    }

    pub fn previous(self) -> Self {
        if self.step == 0 {
            return Self::after(0);
        }
        match self.phase {
            Phase::Synchronise => Self::after(self.step - 1),
            Phase::Expand => Self { phase: Phase::Synchronise, ..self },
            Phase::Cut => Self { phase: Phase::Expand, ..self },
        }
    }

    /// The letters that have been read completely.
    pub fn completed(self) -> usize {
        if self.phase == Phase::Cut { self.step } else { self.step.saturating_sub(1) }
    }
}
