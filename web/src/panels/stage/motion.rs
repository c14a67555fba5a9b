//! How the stage gets from one moment to the next: by gliding, or at once.

use std::ops::Range;

/// The origin is never more levels than this from those in view, as browsers draw badly at
/// millions of pixels from it.
const FURTHEST: usize = 500;
/// Moments that follow within so many milliseconds come from a held key, or a dragged slider.
const HURRY: f64 = 90.0;

#[derive(Default)]
pub(super) struct Motion {
    /// The level from which places and keys are counted. It goes along with a jump, so that the
    /// elements on the page show the new levels, which is quicker than building new ones.
    pub origin: usize,
    levels: Range<usize>,
    /// When the moment last changed, in milliseconds.
    changed_at: f64,
    /// Whether animations would mislead, or would be over before they were seen.
    pub is_abrupt: bool,
}

impl Motion {
    /// Another moment is on show, from `now` on.
    pub(super) fn change_moment(&mut self, now: f64) {
        self.is_abrupt = now - self.changed_at < HURRY;
        self.changed_at = now;
    }

    /// These `levels` are now in view.
    pub(super) fn show(&mut self, levels: Range<usize>) {
        let has_jumped = levels.start > self.levels.end || self.levels.start > levels.end;
        if has_jumped || levels.start.abs_diff(self.origin) > FURTHEST {
            self.origin = levels.start;
            self.is_abrupt = true;
        }
        self.levels = levels;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_step_glides_unless_it_is_hurried_and_a_jump_takes_the_origin_along() {
        let mut motion = Motion::default();
        let mut go = |now, levels| {
            motion.change_moment(now);
            motion.show(levels);
            (motion.origin, motion.is_abrupt)
        };
        assert_eq!(go(1000.0, 0..12), (0, false));
        assert_eq!(go(2000.0, 1..13), (0, false));
        assert_eq!(go(2030.0, 2..14), (0, true));
        assert_eq!(go(3000.0, 300..312), (300, true));
        assert_eq!(go(4000.0, 299..311), (300, false));
        assert_eq!(go(5000.0, 0..12), (0, true));
    }
}
