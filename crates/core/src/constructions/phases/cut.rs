//! Cut: drop the steps that are no longer needed, and count their letters. Whoever has a state of
//! the DFA for what is cut then lets it read them.

use std::ops::Range;

use super::cones::Cones;
use super::{Bounds, Buffers, CountedSuffix};
use crate::{Alphabet, Cut, CutReport, CutStop, Foata, Letter, ProcessSet, StepReport};

/// When a step may go.
#[derive(Clone, Copy, Debug)]
pub(crate) struct CutRule {
    pub cut: Cut,
    /// Whether only the k-fair traces of the DFA are accepted.
    pub is_restricted: bool,
}

/// Cuts leading steps from `joint` for as long as `rule` allows, though never the last one, and
/// returns their letters.
///
/// Precondition: `joint` has just been expanded in `buffers`, and under restriction with a guard.
/// Takes time linear in the suffix.
#[inline]
pub(crate) fn cut<'a>(
    alphabet: &Alphabet,
    bounds: &Bounds,
    rule: CutRule,
    joint: &mut CountedSuffix,
    buffers: &'a mut Buffers,
    report: Option<&mut StepReport>,
) -> &'a [Letter] {
    let spare = spare_events(alphabet, bounds, rule, buffers);
    let mut steps = 0;
    let mut letters = 0;
    let mut kept = None;
    for step in joint.suffix.steps().take(joint.suffix.step_count() - 1) {
        if letters + step.size() > spare {
            kept = Some(letters..letters + step.size());
            break;
        }
        steps += 1;
        letters += step.size();
    }
    if let Some(report) = report {
        buffers.knowledge.compute(alphabet, bounds.members, &buffers.letters);
        let reason = kept.clone().and_then(|events| reason_to_keep(events, bounds, rule, buffers));
        debug_assert_eq!(reason.is_some(), kept.is_some(), "a step stays for a reason");
        report.cut = Some(CutReport {
            steps,
            letters: buffers.letters[..letters].to_vec(),
            walk: None,
            stop: reason.unwrap_or(CutStop::LastStep),
            knowers: knowers_of_steps(&joint.suffix, bounds.members, buffers),
        });
    }
    joint.counter = bounds.reduce(joint.counter + letters as u64);
    joint.suffix.drop_steps(steps);
    &buffers.letters[..letters]
}

/// How many leading events `rule` lets go.
#[inline]
fn spare_events(
    alphabet: &Alphabet,
    bounds: &Bounds,
    rule: CutRule,
    Buffers { letters, cones, knowledge, .. }: &mut Buffers,
) -> usize {
    let everyone = bounds.members;
    // A starving factor through an event could still grow until everyone knows that everyone
    // knows it, and a suffix without the event would miss that factor.
    let known = if rule.is_restricted && Cones::can_hold(letters) {
        cones.commonly_known(alphabet, everyone, letters)
    } else if rule.is_restricted {
        knowledge.compute(alphabet, everyone, letters);
        knowledge.events.iter().take_while(|event| event.common == everyone).count()
    } else if rule.cut == Cut::Eager {
        knowledge.compute(alphabet, everyone, letters);
        knowledge.events.iter().take_while(|event| event.known == everyone).count()
    } else {
        letters.len()
    };
    match rule.cut {
        Cut::Standard => known.min(letters.len().saturating_sub(bounds.keep)),
        Cut::Eager => known,
    }
}

/// Why the step that holds `events` must stay, if it must.
fn reason_to_keep(
    events: Range<usize>,
    bounds: &Bounds,
    rule: CutRule,
    buffers: &Buffers,
) -> Option<CutStop> {
    let Buffers { letters, knowledge, .. } = buffers;
    let following = letters.len() - events.end;
    if rule.cut == Cut::Standard && following < bounds.keep {
        return Some(CutStop::TooFew(following));
    }
    if rule.cut == Cut::Eager || rule.is_restricted {
        for event in events.clone() {
            let unaware = bounds.members.without(knowledge.events[event].known);
            if unaware != ProcessSet::EMPTY {
                return Some(CutStop::Unknown(letters[event], unaware));
            }
        }
    }
    if rule.is_restricted {
        for event in events {
            let doubted = bounds.members.without(knowledge.events[event].common);
            if doubted != ProcessSet::EMPTY {
                return Some(CutStop::NotCommon(letters[event], doubted));
            }
        }
    }
    None
}

/// For each step of `suffix`, the `members` that know all of it.
fn knowers_of_steps(suffix: &Foata, members: ProcessSet, buffers: &Buffers) -> Vec<ProcessSet> {
    let mut knowers = vec![members; suffix.step_count()];
    for ((step, _), event) in suffix.events().zip(&buffers.knowledge.events) {
        let unaware = members.without(event.known);
        knowers[step] = knowers[step].without(unaware);
    }
    knowers
}
