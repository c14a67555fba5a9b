//! Expand: append the letter as a new step, unless fairness forbids it. Before that, whoever has a
//! state of the DFA consults it.

use super::{Bounds, Buffers};
use crate::constructions::contract::Refused;
use crate::{Alphabet, Blocked, Dfa, Foata, Letter, State, StepReport};

/// Appends `letter` to `joint` as a step of its own, since it depends on all that its processes
/// know. With a `guard`, refuses if the new suffix is not k-fair.
///
/// Precondition: `buffers` has unpacked `joint`. It then has the new letter too.
#[inline]
pub(crate) fn expand(
    alphabet: &Alphabet,
    guard: Option<&Bounds>,
    joint: &mut Foata,
    letter: Letter,
    buffers: &mut Buffers,
    report: Option<&mut StepReport>,
) -> Result<(), Refused> {
    joint.insert(joint.step_count(), letter);
    buffers.letters.push(letter);
    if let Some(bounds) = guard
        && let Some(gap) = buffers.starving(alphabet, bounds)
    {
        if let Some(report) = report {
            report.blocked = Some(Blocked::Starves(gap.starvation(alphabet, joint)));
        }
        return Err(Refused);
    }
    Ok(())
}

/// The DFA's state after it has read `unread` from the state `from`, and then `letter`. Refuses if
/// that is dead.
#[inline]
pub(crate) fn consult_dfa(
    dfa: &Dfa,
    from: State,
    unread: &[Letter],
    letter: Letter,
    report: Option<&mut StepReport>,
) -> Result<State, Refused> {
    let unread = unread.iter().copied();
    let Some(report) = report else {
        return dfa.read(from, unread).and_then(|state| dfa.next(state, letter)).ok_or(Refused);
    };
    let walk = dfa.walk(from, unread.chain([letter]));
    let reached = walk.end();
    if reached.is_none() {
        report.blocked = Some(Blocked::Dead(walk.clone()));
    }
    report.reading = Some(walk);
    reached.ok_or(Refused)
}
