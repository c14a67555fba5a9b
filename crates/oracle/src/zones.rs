//! The general construction twice more: its rules as they are stated, with each known way of
//! getting them wrong, and what its local states mean in the trace.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use foata_core::{Letter, LocalState, Process, ProcessSet, Specification, State};

use crate::{Events, Order};

/// A letter's processes, and a number.
pub type NaiveLabel = (ProcessSet, usize);

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NaiveZone {
    pub knowers: ProcessSet,
    pub marks: BTreeMap<Process, NaiveLabel>,
    pub word: Vec<Letter>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NaiveList {
    pub state: State,
    pub zones: Vec<NaiveZone>,
}

/// A slip that looks harmless, and gives wrong runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pitfall {
    ComparingLaneByLane,
    ComparingWithAllMarks,
    AvoidingOnlyLatestLabels,
    AppendingSingly,
    TestingUpdatedKnowers,
    EnteringAfterAllEarlierZones,
    AppendingByKnowersForLanes,
    StandInsOverKnowersForLanes,
}

impl Pitfall {
    pub const ALL: [Self; 8] = [
        Self::ComparingLaneByLane,
        Self::ComparingWithAllMarks,
        Self::AvoidingOnlyLatestLabels,
        Self::AppendingSingly,
        Self::TestingUpdatedKnowers,
        Self::EnteringAfterAllEarlierZones,
        Self::AppendingByKnowersForLanes,
        Self::StandInsOverKnowersForLanes,
    ];
}

const UNNUMBERED: usize = usize::MAX;

impl NaiveZone {
    fn of_event(processes: ProcessSet, number: usize, word: Vec<Letter>) -> Self {
        let marks = processes.iter().map(|lane| (lane, (processes, number))).collect();
        Self { knowers: processes, marks, word }
    }

    fn lanes(&self) -> ProcessSet {
        self.marks.keys().copied().collect()
    }
}

impl NaiveList {
    pub fn of(specification: &Specification, local: &LocalState) -> Self {
        let alphabet = specification.alphabet();
        let mut zones = Vec::new();
        for zone in &local.zones {
            let mut marks = BTreeMap::new();
            for (lane, label) in zone.marks() {
                let team =
                    label.letter().map_or(alphabet.processes().collect(), |a| alphabet.loc(a));
                marks.insert(lane, (team, label.number().unwrap_or(UNNUMBERED)));
            }
            zones.push(NaiveZone { knowers: zone.knowers(), marks, word: zone.word().to_vec() });
        }
        Self { state: local.state, zones }
    }

    fn latest(&self) -> BTreeMap<Process, NaiveLabel> {
        latest_of(&self.zones)
    }

    fn letters(&self) -> Vec<Letter> {
        self.zones.iter().flat_map(|zone| zone.word.clone()).collect()
    }
}

fn latest_of(zones: &[NaiveZone]) -> BTreeMap<Process, NaiveLabel> {
    let mut latest = BTreeMap::new();
    for zone in zones {
        latest.extend(&zone.marks);
    }
    latest
}

fn all_marks(zones: &[NaiveZone]) -> Vec<NaiveLabel> {
    zones.iter().flat_map(|zone| zone.marks.values().copied()).collect()
}

/// The rules, perhaps with one slip.
pub struct NaiveGeneral<'a> {
    pub specification: &'a Specification,
    pub pitfall: Option<Pitfall>,
}

impl NaiveGeneral<'_> {
    fn slips(&self, pitfall: Pitfall) -> bool {
        self.pitfall == Some(pitfall)
    }

    /// The global states of the run, up to a blocked letter.
    pub fn run(&self, word: &[Letter]) -> Vec<Vec<NaiveList>> {
        let alphabet = self.specification.alphabet();
        let start = NaiveZone::of_event(alphabet.processes().collect(), 0, Vec::new());
        let initial = NaiveList { state: self.specification.dfa().initial(), zones: vec![start] };
        let mut global = vec![initial; alphabet.process_count()];
        let mut run = vec![global.clone()];
        for &letter in word {
            let loc = alphabet.loc(letter);
            let mut joint = self.synchronise(&global, loc);
            self.append(&mut joint.zones, &[NaiveZone::of_event(loc, UNNUMBERED, vec![letter])]);
            let Some(joint) = self.cut(joint, loc) else { break };
            for process in loc.iter() {
                global[process.index()] = joint.clone();
            }
            run.push(global.clone());
        }
        run
    }

    fn synchronise(&self, global: &[NaiveList], processes: ProcessSet) -> NaiveList {
        let lists: Vec<&NaiveList> = processes.iter().map(|it| &global[it.index()]).collect();
        let mut joint = lists[0].clone();
        for theirs in &lists[1..] {
            let ours = joint.latest();
            let is_shared = |(lane, label): &(Process, NaiveLabel)| match self.pitfall {
                Some(Pitfall::ComparingLaneByLane) => ours[lane] == *label,
                Some(Pitfall::ComparingWithAllMarks) => all_marks(&joint.zones).contains(label),
                _ => ours.values().any(|own| own == label),
            };
            let shared =
                theirs.latest().into_iter().filter(is_shared).map(|(lane, _)| lane).collect();
            let mut news = theirs.zones.clone();
            news.retain(|zone| !zone.knowers.meets(shared));
            if self.slips(Pitfall::AppendingSingly) {
                for zone in news {
                    self.append(&mut joint.zones, &[zone]);
                }
            } else {
                self.append(&mut joint.zones, &news);
            }
        }
        joint
    }

    fn append(&self, old: &mut Vec<NaiveZone>, new: &[NaiveZone]) {
        for zone in old.iter_mut() {
            let original = zone.knowers;
            for later in new {
                let is_updated = self.slips(Pitfall::TestingUpdatedKnowers);
                let tested = if is_updated { zone.knowers } else { original };
                let is_confused = self.slips(Pitfall::AppendingByKnowersForLanes);
                let lanes = if is_confused { later.knowers } else { later.lanes() };
                if lanes.meets(tested) {
                    zone.knowers |= later.knowers;
                }
            }
        }
        old.extend_from_slice(new);
    }

    /// `None` if the list is dead.
    fn cut(&self, mut list: NaiveList, loc: ProcessSet) -> Option<NaiveList> {
        let dfa = self.specification.dfa();
        dfa.read(list.state, list.letters())?;

        let mut by_knowers: BTreeMap<ProcessSet, NaiveZone> = BTreeMap::new();
        for zone in list.zones {
            let blank = NaiveZone { marks: BTreeMap::new(), word: Vec::new(), ..zone };
            let fused = by_knowers.entry(zone.knowers).or_insert(blank);
            fused.marks.extend(zone.marks);
            fused.word.extend(zone.word);
        }
        list.zones = by_knowers.into_values().rev().collect();
        list.state = dfa.read(list.state, std::mem::take(&mut list.zones[0].word))?;

        for index in 1..list.zones.len() {
            let zone = &list.zones[index];
            let is_before = |earlier: &&NaiveZone| {
                earlier.knowers.covers(zone.knowers)
                    || self.slips(Pitfall::EnteringAfterAllEarlierZones)
            };
            let before =
                list.zones[..index].iter().filter(is_before).flat_map(|it| it.word.clone());
            let entry = dfa.read(list.state, before)?;
            let exit = dfa.read(entry, zone.word.clone())?;
            let is_confused = self.slips(Pitfall::StandInsOverKnowersForLanes);
            let lanes = if is_confused { zone.knowers | zone.lanes() } else { zone.lanes() };
            list.zones[index].word = stand_in(self.specification, entry, exit, lanes)?;
        }

        let last = list.zones.len() - 1;
        let taken = if self.slips(Pitfall::AvoidingOnlyLatestLabels) {
            list.latest().into_values().collect()
        } else {
            all_marks(&list.zones[..last])
        };
        let free = (0..).find(|&number| !taken.contains(&(loc, number)))?;
        for (_, number) in list.zones[last].marks.values_mut() {
            if *number == UNNUMBERED {
                *number = free;
            }
        }
        Some(list)
    }
}

/// The shortest word of these `lanes` from `entry` to `exit`, and the alphabetically first.
fn stand_in(
    specification: &Specification,
    entry: State,
    exit: State,
    lanes: ProcessSet,
) -> Option<Vec<Letter>> {
    let mut letters: Vec<Letter> = specification.alphabet().letters().collect();
    letters.retain(|&letter| lanes.covers(specification.alphabet().loc(letter)));
    letters.sort_by_key(|&letter| specification.draft().letter_name(letter));
    let mut seen = BTreeSet::new();
    let mut queue = VecDeque::from([(entry, Vec::new())]);
    while let Some((state, word)) = queue.pop_front() {
        if state == exit {
            return Some(word);
        }
        for &letter in &letters {
            if let Some(next) = specification.dfa().next(state, letter)
                && seen.insert(next)
            {
                queue.push_back((next, [&word[..], &[letter]].concat()));
            }
        }
    }
    None
}

/// The events of a `view` by their knowers, most first. Everyone knows the start, so the first zone
/// is there even without events.
pub fn true_zones(
    specification: &Specification,
    order: &Order,
    view: &Events,
) -> Vec<(ProcessSet, Events)> {
    let processes = specification.alphabet().processes();
    let known: Vec<Events> = processes.clone().map(|process| order.view(process, view)).collect();
    let mut zones = BTreeMap::from([(processes.clone().collect(), Events::new())]);
    for &event in view {
        let knowers = processes.clone().filter(|it| known[it.index()].contains(&event)).collect();
        zones.entry(knowers).or_default().insert(event);
    }
    zones.into_iter().rev().collect()
}

/// Holds a `run` on `word` to the trace, and says what is the first thing to be wrong with it.
pub fn check_against_views(
    specification: &Specification,
    word: &[Letter],
    run: &[Vec<NaiveList>],
) -> Result<(), String> {
    let alphabet = specification.alphabet();
    let dfa = specification.dfa();
    let order = Order::new(alphabet, word);
    let is_blocked = |&event: &usize| {
        let view = order.view(alphabet.participants(word[event])[0], &(0..=event).collect());
        dfa.read(dfa.initial(), order.letters(&view)).is_none()
    };
    let readable = (0..word.len()).find(is_blocked).unwrap_or(word.len());
    if run.len() != readable + 1 {
        return Err(format!("it reads {} letters, and should read {readable}", run.len() - 1));
    }
    for (length, global) in run.iter().enumerate() {
        let mut latest = Vec::new();
        for (process, list) in alphabet.processes().zip(global) {
            let view = order.view(process, &(0..length).collect());
            check_list(specification, &order, &view, list).map_err(|what| {
                format!("after {length} letters, {process:?} has the wrong {what}")
            })?;
            for (lane, label) in list.latest() {
                let on_lane = |&&event: &&usize| alphabet.loc(word[event]).contains(lane);
                latest.push((view.iter().rfind(on_lane).copied(), label));
            }
        }
        for (event, label) in &latest {
            if latest.iter().any(|(other, its)| (other == event) != (its == label)) {
                return Err(format!("after {length} letters, {label:?} does not name one event"));
            }
        }
    }
    Ok(())
}

fn check_list(
    specification: &Specification,
    order: &Order,
    view: &Events,
    list: &NaiveList,
) -> Result<(), &'static str> {
    let alphabet = specification.alphabet();
    let dfa = specification.dfa();
    let state_on = |events: &Events| dfa.read(dfa.initial(), order.letters(events));
    let zones = true_zones(specification, order, view);
    if !zones.iter().map(|(knowers, _)| knowers).eq(list.zones.iter().map(|zone| &zone.knowers)) {
        return Err("knowers");
    }
    if state_on(&zones[0].1) != Some(list.state) {
        return Err("state");
    }
    if state_on(view) != dfa.read(list.state, list.letters()) {
        return Err("value");
    }
    for (index, (knowers, events)) in zones.iter().enumerate().skip(1) {
        let letters = order.letters(events);
        let lanes = letters.iter().fold(ProcessSet::EMPTY, |all, &it| all | alphabet.loc(it));
        if lanes != list.zones[index].lanes() {
            return Err("lanes");
        }
        let earlier = zones[..index].iter().filter(|(others, _)| others.covers(*knowers));
        let before: Events = earlier.flat_map(|(_, events)| events).copied().collect();
        let ends = state_on(&before).zip(state_on(&(&before | events)));
        let shortest = ends.and_then(|(entry, exit)| stand_in(specification, entry, exit, lanes));
        if shortest.as_ref() != Some(&list.zones[index].word) {
            return Err("stand-in");
        }
    }
    Ok(())
}
