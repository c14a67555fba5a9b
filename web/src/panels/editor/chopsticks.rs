//! Where a run of the philosophers has left their chopsticks.
//!
//! Chopstick i lies between philosophers i − 1 and i, and is the left one of i.

use foata_core::{Letter, Phase};

use super::highlight::RunOnShow;

/// The letters that have had their effect by the moment on show.
pub fn letters_done(RunOnShow { run, scene }: &RunOnShow) -> &[Letter] {
    let timeline = &run.timeline;
    let has_expanded = scene.report.is_some() && scene.moment.phase == Phase::Expand;
    let mut length = scene.moment.completed() + usize::from(has_expanded);
    length = length.min(timeline.readable());
    if let Some(death) = timeline.died_at() {
        length = length.min(death);
    }
    &timeline.word()[..length]
}

/// Who holds each chopstick after `names`, which are letters such as `takeL2` and `drop0`.
pub fn holders<'a>(
    seats: usize,
    names: impl DoubleEndedIterator<Item = &'a str>,
) -> Vec<Option<usize>> {
    let mut holders = vec![None; seats];
    // Only the last letter that touches a chopstick matters, so a long word is read from its end.
    let mut is_settled = vec![false; seats];
    for name in names.rev() {
        let verb = name.trim_end_matches(|c: char| c.is_ascii_digit());
        let seat: usize = name[verb.len()..].parse().unwrap_or(0);
        let holder = verb.starts_with("take").then_some(seat);
        let left = seat;
        let right = (seat + 1) % seats;
        for (chopstick, other_side) in [(left, 'R'), (right, 'L')] {
            if !verb.ends_with(other_side) && !is_settled[chopstick] {
                holders[chopstick] = holder;
                is_settled[chopstick] = true;
            }
        }
        if !is_settled.contains(&false) {
            break;
        }
    }
    holders
}

/// Whether the philosopher at `seat` holds both chopsticks.
pub fn is_eating(holders: &[Option<usize>], seat: usize) -> bool {
    holders.iter().filter(|&&holder| holder == Some(seat)).count() == 2
}

#[test]
fn chopsticks_follow_the_letters() {
    assert_eq!(
        holders(3, ["takeR0", "takeR2", "dropR2", "takeL2"].into_iter()),
        [None, Some(0), Some(2)]
    );
    assert_eq!(
        holders(3, ["takeL2", "takeR2", "takeR0", "drop2"].into_iter()),
        [None, Some(0), None]
    );
}
