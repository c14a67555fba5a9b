//! Each row's zones, with the events that they stand for and what has just happened to them.

use foata_core::{
    Automaton, Gossip, Label, Letter, Phase, Process, ProcessSet, StepReport, Stretch, Timeline,
    Zone, ZoneCut,
};

use super::{Moment, Row};

/// With more processes than this, there are too many zones and pins for a picture.
const MOST_DRAWN: usize = 5;

/// Whether `automaton` keeps zones, and they can be drawn.
pub fn draws_zones(automaton: &Automaton) -> bool {
    automaton.recipe().construction.keeps_zones()
        && automaton.alphabet().process_count() <= MOST_DRAWN
}

/// What is happening to a zone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ZoneMark {
    Held,
    /// Just learnt from another process.
    Learnt,
    /// The letter itself, which is no stand-in yet.
    Event,
    /// Just made of several.
    Fused,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PlacedZone {
    pub knowers: ProcessSet,
    /// Those of them that it has just gained.
    pub gained: ProcessSet,
    pub word: Vec<Letter>,
    /// The word that has just been replaced, or read into the state.
    pub was: Vec<Letter>,
    pub pins: Vec<Pin>,
    /// Its events on each of its lanes.
    pub stretches: Vec<Stretch>,
    pub mark: ZoneMark,
}

/// The label of an event that is the zone's last on some lanes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pin {
    pub label: Label,
    /// `None` is the imaginary one at the start.
    pub event: Option<usize>,
    pub lanes: ProcessSet,
    /// Whether it has just been matched, or set.
    pub is_lit: bool,
}

impl PlacedZone {
    fn new(zone: &Zone, stretches: Vec<Stretch>) -> Self {
        let mut pins: Vec<Pin> = Vec::new();
        for ((lane, label), stretch) in zone.marks().zip(&stretches) {
            let lanes = ProcessSet::of(lane);
            match pins.iter_mut().find(|pin| pin.event == stretch.last) {
                Some(pin) => pin.lanes |= lanes,
                None => pins.push(Pin { label, event: stretch.last, lanes, is_lit: false }),
            }
        }
        Self {
            knowers: zone.knowers(),
            gained: ProcessSet::EMPTY,
            word: zone.word().to_vec(),
            was: Vec::new(),
            pins,
            stretches,
            mark: ZoneMark::Held,
        }
    }

    /// The same events one phase later, when they are `zone`.
    fn becoming(&self, zone: &Zone) -> Self {
        let gained = zone.knowers().without(self.knowers);
        Self { gained, ..Self::new(zone, self.stretches.clone()) }
    }

    fn light(&mut self, events: &[Option<usize>]) {
        for pin in &mut self.pins {
            pin.is_lit = events.contains(&pin.event);
        }
    }

    fn has_all_of(&self, other: &Self) -> bool {
        let has = |event: Option<usize>, lane| event.is_none_or(|event| self.has(event, lane));
        other.stretches.iter().all(|it| has(it.first, it.lane) && has(it.last, it.lane))
    }

    /// Whether it stands for `event`, which lies on `lane`.
    pub fn has(&self, event: usize, lane: Process) -> bool {
        let mut own = self.stretches.iter().filter(|stretch| stretch.lane == lane);
        own.any(|stretch| (stretch.first..=stretch.last).contains(&Some(event)))
    }
}

/// The last event on `lane` in a list of `zones`.
fn latest(zones: &[PlacedZone], lane: Process) -> Option<usize> {
    let stretches = zones.iter().flat_map(|zone| &zone.stretches);
    stretches.filter(|stretch| stretch.lane == lane).filter_map(|stretch| stretch.last).max()
}

fn placed(timeline: &Timeline, length: usize, row: &Row) -> Vec<PlacedZone> {
    let zones = row.local.zones.iter().zip(timeline.zones(row.process, length));
    zones.map(|(zone, stretches)| PlacedZone::new(zone, stretches)).collect()
}

/// Gives `rows` their zones after `length` letters.
pub(super) fn place_at_rest(timeline: &Timeline, length: usize, rows: &mut [Row]) {
    if draws_zones(timeline.automaton()) {
        for row in rows {
            row.zones = placed(timeline, length, row);
        }
    }
}

/// Gives the active `rows`, whose zones are still at rest, the joint list.
pub(super) fn place_gossip(timeline: &Timeline, gossip: &Gossip, rows: &mut [Row]) {
    if !draws_zones(timeline.automaton()) {
        return;
    }
    let mut origins: Vec<&PlacedZone> = rows[gossip.first.index()].zones.iter().collect();
    let mut matched = Vec::new();
    for meeting in &gossip.meetings {
        let theirs = &rows[meeting.process.index()].zones;
        origins.extend(meeting.news.iter().map(|&index| &theirs[index]));
        matched.extend(meeting.shared.iter().map(|lane| latest(theirs, lane)));
    }
    let mut joint = Vec::new();
    for (origin, zone) in origins.into_iter().zip(&gossip.joint.zones) {
        let mut zone = origin.becoming(zone);
        zone.light(&matched);
        joint.push(zone);
    }
    for row in rows.iter_mut().filter(|row| row.active) {
        let own = std::mem::replace(&mut row.zones, joint.clone());
        for zone in &mut row.zones {
            if zone.stretches.iter().any(|stretch| stretch.last > latest(&own, stretch.lane)) {
                zone.mark = ZoneMark::Learnt;
            } else if let Some(held) = own.iter().find(|held| held.has_all_of(zone)) {
                // It may have known of more knowers than the one whose zone this is.
                zone.gained = zone.gained.without(held.knowers);
            }
        }
    }
}

/// The same for any phase of a letter. The active `rows` have their local states of that phase.
pub(super) fn place_during(
    timeline: &Timeline,
    moment: Moment,
    report: &StepReport,
    rows: &mut [Row],
) {
    let Some(gossip) = &report.gossip else { return };
    place_gossip(timeline, gossip, rows);
    if moment.phase == Phase::Synchronise || !draws_zones(timeline.automaton()) {
        return;
    }
    for row in rows.iter_mut().filter(|row| row.active) {
        row.zones = match &report.zone_cut {
            Some(cut) if moment.phase == Phase::Cut => after_cut(timeline, moment.step, cut, row),
            _ => after_expand(moment.step - 1, row),
        };
        for zone in &mut row.zones {
            zone.light(&[Some(moment.step - 1)]);
        }
    }
}

fn after_expand(event: usize, row: &Row) -> Vec<PlacedZone> {
    let old = row.zones.iter().zip(&row.local.zones);
    let mut zones: Vec<PlacedZone> = old.map(|(before, zone)| before.becoming(zone)).collect();
    // A blocked letter gets no zone.
    if let Some(new) = row.local.zones.get(zones.len()) {
        let stretch = |lane| Stretch { lane, first: Some(event), last: Some(event) };
        let stretches = new.lanes().iter().map(stretch).collect();
        zones.push(PlacedZone { mark: ZoneMark::Event, ..PlacedZone::new(new, stretches) });
    }
    zones
}

fn after_cut(timeline: &Timeline, length: usize, cut: &ZoneCut, row: &Row) -> Vec<PlacedZone> {
    let mut zones = placed(timeline, length, row);
    for zone in &mut zones {
        if row.previous.zones.iter().filter(|old| old.knowers() == zone.knowers).count() > 1 {
            zone.mark = ZoneMark::Fused;
        }
    }
    zones[0].was.clone_from(&cut.folded.letters);
    for shortening in &cut.shortenings {
        zones[shortening.zone].was.clone_from(&shortening.was);
    }
    zones
}
