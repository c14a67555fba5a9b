//! Cut: bring a list back within its bounds.

use std::cmp::Reverse;

use super::local::ZoneList;
use super::report::{Shortening, ZoneCut};
use super::stand_ins::StandIns;
use super::zone::{Label, Team, Zone};
use crate::Dfa;

/// Precondition: the last zone is the new event, of the `team`, and the list's value is alive.
pub(super) fn cut(
    dfa: &Dfa,
    stand_ins: &StandIns,
    list: &mut ZoneList,
    team: Team,
    report: Option<&mut Option<ZoneCut>>,
) {
    fuse(&mut list.zones);

    let folded = report.is_some().then(|| dfa.walk(list.state, list.zones[0].word.clone()));
    fold(dfa, list);

    let mut shortenings = Vec::new();
    shorten(dfa, stand_ins, list, report.is_some().then_some(&mut shortenings));

    let label = number(&mut list.zones, team);
    if let (Some(report), Some(folded)) = (report, folded) {
        *report = Some(ZoneCut { folded, shortenings, label });
    }
}

/// Leaves one zone for each set of knowers. An event has at least the knowers of any later one, so
/// this order is still one in which the events can happen.
fn fuse(zones: &mut Vec<Zone>) {
    zones.sort_by_key(|zone| Reverse(zone.knowers));
    zones.dedup_by(|later, earlier| {
        let is_alike = later.knowers == earlier.knowers;
        if is_alike {
            earlier.fuse(later);
        }
        is_alike
    });
}

/// What everyone knows will never be news again, so the state reads it.
fn fold(dfa: &Dfa, list: &mut ZoneList) {
    let word = &mut list.zones[0].word;
    list.state = dfa.read(list.state, word.iter().copied()).unwrap_or(list.state);
    word.clear();
}

/// Replaces each word by a shortest one with its effect. That effect is taken after the zones
/// that all its knowers know, and no others: whoever is told of it later has just those for sure.
fn shorten(
    dfa: &Dfa,
    stand_ins: &StandIns,
    list: &mut ZoneList,
    mut shortenings: Option<&mut Vec<Shortening>>,
) {
    for index in 1..list.zones.len() {
        let (earlier, rest) = list.zones.split_at_mut(index);
        let zone = &mut rest[0];
        let known = earlier.iter().filter(|other| other.knowers.covers(zone.knowers));
        let before = known.flat_map(|other| other.word.iter().copied());
        let Some(entry) = dfa.read(list.state, before) else { continue };
        let Some(exit) = dfa.read(entry, zone.word.iter().copied()) else { continue };
        let Some(shortest) = stand_ins.between(entry, exit, zone.lanes) else { continue };
        if let Some(shortenings) = shortenings.as_deref_mut()
            && shortest != zone.word
        {
            shortenings.push(Shortening { zone: index, was: zone.word.to_vec(), entry, exit });
        }
        zone.word = shortest;
    }
}

/// Gives the new event the first label of its `team` that marks no other zone. Any mark there
/// may still be somebody's latest.
fn number(zones: &mut [Zone], team: Team) -> Label {
    let Some((last, earlier)) = zones.split_last_mut() else { return Label::START };
    let is_free = |&label: &Label| !earlier.iter().any(|zone| zone.has_label(label));
    let label = Label::all_of(team).find(is_free).unwrap_or(Label::START);
    for mark in last.marks.iter_mut().filter(|mark| mark.label.number().is_none()) {
        mark.label = label;
    }
    label
}
