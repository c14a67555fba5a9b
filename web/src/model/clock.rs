//! How long the page may work before the browser must have its turn.

/// Milliseconds of work between two turns of the browser.
const SLICE: f64 = 30.0;

/// Tells the time in milliseconds. The default one stands still, so that all work is done at once.
#[derive(Clone, Copy)]
pub struct Clock(pub fn() -> f64);

impl Default for Clock {
    fn default() -> Self {
        Self(|| 0.0)
    }
}

#[derive(Clone, Copy)]
pub(super) struct Deadline {
    clock: Clock,
    end: f64,
}

impl Deadline {
    pub(super) fn after_one_slice(clock: Clock) -> Self {
        Self { clock, end: clock.0() + SLICE }
    }

    pub(super) fn has_passed(self) -> bool {
        self.clock.0() > self.end
    }
}
