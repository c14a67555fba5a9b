//! Acceptance, once a group has synchronised for the last time.

use super::{Bounds, Buffers};
use crate::constructions::contract::Refused;
use crate::{Alphabet, Blocked, Dfa, Foata, GroupVerdict, Letter, State, Synchronisation, Verdict};

/// The DFA's state on a group's joint view, of which it has still to read `unread` from the state
/// `from`. Refuses if that is dead.
pub(crate) fn read_joint_view(
    dfa: &Dfa,
    from: State,
    unread: &[Letter],
    describe: impl FnOnce() -> Synchronisation,
    verdict: Option<&mut Verdict>,
) -> Result<State, Refused> {
    let reached = dfa.read(from, unread.iter().copied());
    if let Some(verdict) = verdict {
        let walk = dfa.walk(from, unread.iter().copied());
        if reached.is_none() {
            verdict.refusal = Some(Blocked::Dead(walk.clone()));
        }
        let synchronisation = describe();
        verdict.groups.push(GroupVerdict { synchronisation, walk, diamonds: Vec::new() });
    }
    reached.ok_or(Refused)
}

/// Refuses if `joint` is not k-fair. Each view may be fair although their union is not.
///
/// Precondition: `buffers` has unpacked `joint`.
pub(crate) fn check_fair_at_end(
    alphabet: &Alphabet,
    bounds: &Bounds,
    joint: &Foata,
    buffers: &mut Buffers,
    verdict: Option<&mut Verdict>,
) -> Result<(), Refused> {
    let Some(gap) = buffers.starving(alphabet, bounds) else {
        return Ok(());
    };
    if let Some(verdict) = verdict {
        verdict.refusal = Some(Blocked::Starves(gap.starvation(alphabet, joint)));
    }
    Err(Refused)
}
