//! Zones, pins and stand-ins.

use foata_core::{Letter, LocalState, Process, ProcessSet, State};
use foata_oracle::Events;
use foata_oracle::zones::{NaiveLabel, NaiveList, true_zones};
use foata_scene::notation::{ZoneNames, list};

use crate::checker::Rule;
use crate::facts::{Facts, union};
use crate::reading::{Reading, Said};

pub const RULES: &[Rule] = &[
    Rule(
        "Every process holds the state <Q> and one zone, which everyone knows, with a pin for the start.",
        |facts, said| {
            let state = said.state();
            facts.stored.iter().all(|local| {
                local.state == state
                    && matches!(&local.zones[..], [zone] if zone.knowers() == facts.everyone())
            })
        },
    ),
    Rule("<who> acts alone.", |facts, _| facts.is_alone()),
    Rule("<letter> involves nobody else, so there are no pins to match.", |facts, _| {
        facts.is_alone()
    }),
    Rule("<P> is the only process.", |facts, said| said.processes() == facts.everyone()),
    Rule("<who> match pins.", |facts, _| !facts.is_alone()),
    Rule(
        "<P>’s latest [pin|pins] for <P>, <pins>, [is|are] among <P>’s latest too, so both have \
         [that event|those events] and all before.",
        |facts, said| {
            let lanes = matching_lanes(facts);
            said.process() == second(facts)
                && said.processes() == lanes
                && said.text("pins") == latest_pins(facts, second(facts), lanes)
                && said.process() == facts.first()
        },
    ),
    Rule("Neither has more.", |facts, _| facts.view(facts.first()) == facts.view(second(facts))),
    Rule(
        "<P> learns [nothing|the zone <W>|<N> zones], and <P> [nothing|the zone <W>|<N> zones].",
        |facts, said| learns(facts, said) && learns(facts, said),
    ),
    Rule("So <P> had the newer report of <P>.", |facts, said| {
        let teller = said.process();
        let news = &facts.view(teller) - &facts.view(other_than(facts, teller));
        let lanes: ProcessSet = news.iter().flat_map(|&event| facts.loc(event).iter()).collect();
        said.processes() == lanes.without(facts.participants)
    }),
    Rule(
        "Both now hold the state and the zones of <P>, and any news\
         [; an earlier zone gains knowers|; <N> earlier zones gain knowers|].",
        |facts, said| {
            let view = facts.view(facts.first());
            go_on_from(facts, said)
                && said_gains(said) == gains(facts, &zones_of(facts, &view), &view, &facts.joint)
        },
    ),
    Rule("Each in turn matches its latest pins with <P>’s, and none has more.", |facts, said| {
        facts.view(said.process()) == facts.joint
    }),
    Rule("All go on from <P>’s state and list.", go_on_from),
    Rule(
        "Each in turn matches its latest pins with those so far, starting from <P>’s state and \
         list, and adds the zones that are news: <N> in all.",
        |facts, said| {
            let own = zones_of(facts, &facts.view(facts.first())).len();
            go_on_from(facts, said) && said.number() == pooled_zones(facts).len() - own
        },
    ),
    Rule("<letter> becomes a new zone.", |facts, _| {
        facts.shown().zones.last().unwrap().word() == [facts.letter.unwrap()]
    }),
    Rule("<who> [knows|know] it, and its pin has no number yet.", |facts, _| {
        let mut marks = facts.shown().zones.last().unwrap().marks();
        facts.knowers(&Events::from([facts.before]), &facts.expanded) == facts.participants
            && marks.all(|(_, label)| label.number().is_none())
    }),
    Rule(
        "It comes after all that they knew, so [an earlier zone gains|<N> earlier zones gain] knowers.",
        |facts, said| {
            said_gains(said) == gains(facts, &pooled_zones(facts), &facts.joint, &facts.expanded)
        },
    ),
    Rule("<who> [fuses|fuse] <N> zones into <N>.", |facts, said| {
        said.number() == unfused(facts) && said.number() == fused(facts)
    }),
    Rule("Zones with the same knowers become one.", |facts, _| fused(facts) < unfused(facts)),
    Rule("<who> [keeps|keep] <N> [zone|zones].", |facts, said| said.number() == fused(facts)),
    Rule("No two zones have the same knowers.", |facts, _| fused(facts) == unfused(facts)),
    Rule(
        "What everyone knows goes into the state, which reads <W> from <Q> to <Q>.",
        |facts, said| {
            folds(facts, &Reading { word: said.word(), from: said.state(), to: said.state() })
        },
    ),
    Rule("<W> leads from <Q> back to <Q>, so the empty word stands in for it.", |facts, said| {
        let old = Reading { word: said.word(), from: said.state(), to: said.state() };
        stands_in(facts, &[], &old)
    }),
    Rule("<W> stands in for <W>, as both lead from <Q> to <Q>.", |facts, said| {
        let new = said.word();
        stands_in(facts, &new, &Reading { word: said.word(), from: said.state(), to: said.state() })
    }),
    Rule("The new pin is <pins>, which marks no other zone.", |facts, said| {
        is_new_pin(facts, said) && least_free_number(facts) == 0
    }),
    Rule("The new pin is <pins>, as its number 0 still marks another zone.", |facts, said| {
        is_new_pin(facts, said) && least_free_number(facts) == 1
    }),
    Rule("The new pin is <pins>, as its lower numbers still mark other zones.", |facts, said| {
        is_new_pin(facts, said) && least_free_number(facts) > 1
    }),
];

pub fn second(facts: &Facts) -> Process {
    other_than(facts, facts.first())
}

fn other_than(facts: &Facts, process: Process) -> Process {
    facts.participants.without(ProcessSet::of(process)).iter().next().unwrap()
}

/// The events of `view` by their knowers. The first zone is the one that everyone knows.
pub fn zones_of(facts: &Facts, view: &Events) -> Vec<Events> {
    let zones = true_zones(facts.automaton.specification(), facts.order, view);
    zones.into_iter().map(|(_, events)| events).collect()
}

/// The indices of the zones of `teller` that have no event among the `known`.
pub fn news_of(facts: &Facts, teller: Process, known: &Events) -> Vec<usize> {
    let zones = zones_of(facts, &facts.view(teller));
    let news: Vec<usize> = (1..zones.len()).filter(|&it| zones[it].is_disjoint(known)).collect();
    let events: Events = news.iter().flat_map(|&index| zones[index].clone()).collect();
    assert_eq!(events, &facts.view(teller) - known, "news is whole zones");
    news
}

/// The zones of the first participant, and then what each of the others adds.
fn pooled_zones(facts: &Facts) -> Vec<Events> {
    let mut pooled = zones_of(facts, &facts.view(facts.first()));
    for process in facts.participants.iter().skip(1) {
        let zones = zones_of(facts, &facts.view(process));
        pooled.extend(
            news_of(facts, process, &union(&pooled)).into_iter().map(|it| zones[it].clone()),
        );
    }
    pooled
}

/// The number of zones once the letter is one.
fn unfused(facts: &Facts) -> usize {
    pooled_zones(facts).len() + 1
}

pub fn fused(facts: &Facts) -> usize {
    zones_of(facts, &facts.expanded).len()
}

/// The last event of `lane` among `events`; `None` is the start.
pub fn latest(facts: &Facts, lane: Process, events: &Events) -> Option<usize> {
    events.iter().copied().rfind(|&event| facts.loc(event).contains(lane))
}

/// The lanes on which the latest event that the second participant knows is a latest of the first's.
pub fn matching_lanes(facts: &Facts) -> ProcessSet {
    let ours = facts.view(facts.first());
    let theirs = facts.view(second(facts));
    let matches = |&lane: &Process| {
        facts
            .everyone()
            .iter()
            .any(|other| latest(facts, other, &ours) == latest(facts, lane, &theirs))
    };
    facts.everyone().iter().filter(matches).collect()
}

fn naive(facts: &Facts, local: &LocalState) -> NaiveList {
    NaiveList::of(facts.automaton.specification(), local)
}

fn written(facts: &Facts, (team, number): NaiveLabel) -> String {
    format!("{}.{number}", ZoneNames::new(facts.names).set(team))
}

fn latest_pins(facts: &Facts, process: Process, lanes: ProcessSet) -> String {
    let zones = naive(facts, &facts.stored[process.index()]).zones;
    let mut pins = Vec::new();
    for lane in lanes.iter() {
        let pin =
            written(facts, *zones.iter().rev().find_map(|zone| zone.marks.get(&lane)).unwrap());
        if !pins.contains(&pin) {
            pins.push(pin);
        }
    }
    list(&pins)
}

fn learns(facts: &Facts, said: &mut Said) -> bool {
    let learner = said.process();
    let teller = other_than(facts, learner);
    let news = news_of(facts, teller, &facts.view(learner));
    if said.next_is("W") {
        news.len() == 1 && facts.stored[teller.index()].zones[news[0]].word() == said.word()
    } else if said.next_is("N") {
        news.len() == said.number()
    } else {
        news.is_empty()
    }
}

fn go_on_from(facts: &Facts, said: &mut Said) -> bool {
    let first = &facts.stored[said.process().index()];
    facts.participants.iter().all(|process| {
        let local = &facts.row(process).local;
        let mut pairs = local.zones.iter().zip(&first.zones);
        local.state == first.state
            && local.zones.len() == pooled_zones(facts).len()
            && pairs.all(|(now, before)| now.word() == before.word())
    })
}

fn said_gains(said: &mut Said) -> usize {
    if said.next_is("N") { said.number() } else { usize::from(said.has("an earlier zone")) }
}

/// How many `zones` have other knowers in the `new` view than in the `old`.
fn gains(facts: &Facts, zones: &[Events], old: &Events, new: &Events) -> usize {
    zones.iter().filter(|zone| facts.knowers(zone, old) != facts.knowers(zone, new)).count()
}

/// Whether `reading` takes the first participant's state to that on what everyone now knows.
pub fn folds(facts: &Facts, reading: &Reading) -> bool {
    let state_on_common = |view: &Events| facts.state_on(&facts.order.known_to_all(view));
    facts.is_walk(reading)
        && state_on_common(&facts.view(facts.first())) == Some(reading.from)
        && state_on_common(&facts.expanded) == Some(reading.to)
}

/// Whether `new` is the stand-in of a zone whose events have the effect of the `old` reading.
fn stands_in(facts: &Facts, new: &[Letter], old: &Reading) -> bool {
    let zones = true_zones(facts.automaton.specification(), facts.order, &facts.expanded);
    let is_that_zone = |index: usize| {
        let (knowers, events) = &zones[index];
        let earlier = zones[..index].iter().filter(|(others, _)| others.covers(*knowers));
        let before: Events = earlier.flat_map(|(_, events)| events.clone()).collect();
        let ends: [Option<State>; 2] =
            [facts.state_on(&before), facts.state_on(&(&before | events))];
        facts.shown().zones[index].word() == new && ends == [Some(old.from), Some(old.to)]
    };
    facts.is_walk(old)
        && facts.read(old.from, new) == Some(old.to)
        && (1..zones.len()).any(is_that_zone)
}

/// The least number that no pin of the participants has on a zone without the new event.
pub fn least_free_number(facts: &Facts) -> usize {
    let zones = naive(facts, facts.shown()).zones;
    let others = zones.iter().filter(|zone| zone.knowers != facts.participants);
    let taken: Vec<NaiveLabel> = others.flat_map(|zone| zone.marks.values().copied()).collect();
    (0..).find(|&number| !taken.contains(&(facts.participants, number))).unwrap()
}

pub fn is_new_pin(facts: &Facts, said: &mut Said) -> bool {
    said.text("pins") == written(facts, (facts.participants, least_free_number(facts)))
}
