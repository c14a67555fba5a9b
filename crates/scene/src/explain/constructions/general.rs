//! The words for zones, pins and stand-ins.

use foata_core::{
    Automaton, Gossip, Letter, Meeting, Phase, ProcessSet, Shortening, Zone, ZoneCut,
};

use super::Narrator;
use crate::explain::letter::Telling;
use crate::explain::phases::{expand, finale};
use crate::explain::{Explanation, agree};
use crate::notation::{Names, ZoneNames, count, list};
use crate::scene::Scene;

pub(super) struct General;

impl Narrator for General {
    fn label(&self, _: Option<u64>) -> String {
        "General: zones".into()
    }

    fn start(&self, initial: &str) -> String {
        format!(
            "Every process holds the state {initial} and one zone, which everyone knows, with a \
             pin for the start."
        )
    }

    fn synchronise(&self, telling: &Telling) -> Explanation {
        let Telling { names, report, letter, who, .. } = telling;
        let Some(gossip) = report.gossip.as_ref().filter(|it| !it.meetings.is_empty()) else {
            return Explanation {
                heading: format!("{who} acts alone."),
                body: format!("{letter} involves nobody else, so there are no pins to match."),
            };
        };
        Explanation { heading: format!("{who} match pins."), body: told(*names, gossip).join(" ") }
    }

    fn expand(&self, telling: &Telling) -> Explanation {
        let Telling { names, report, letter, who, .. } = telling;
        let knows = telling.agree("knows", "know");
        let mut sentences = vec![format!("{who} {knows} it, and its pin has no number yet.")];
        let pairs = zones(telling, Phase::Synchronise).iter().zip(zones(telling, Phase::Expand));
        let spread = pairs.filter(|(before, after)| before.knowers() != after.knowers()).count();
        if spread > 0 {
            sentences.push(format!("It comes after all that they knew, so {}.", gains(spread)));
        }
        if let Some(walk) = &report.reading
            && let Some(end) = walk.end()
        {
            let stand_ins = stand_ins(*names, &walk.letters[..walk.letters.len() - 1]);
            sentences.push(format!(
                "From {} the DFA reads {}{letter} and is in {}, {}.",
                names.state(walk.states[0]),
                stand_ins.map_or(String::new(), |words| format!("{words}, then ")),
                names.state(end),
                expand::prospects(telling, walk),
            ));
        }
        Explanation { heading: format!("{letter} becomes a new zone."), body: sentences.join(" ") }
    }

    fn cut(&self, telling: &Telling) -> Explanation {
        let Telling { names, report, who, .. } = telling;
        let before = zones(telling, Phase::Expand).len();
        let after = zones(telling, Phase::Cut);
        let mut sentences = Vec::new();
        let heading = if after.len() < before {
            sentences.push("Zones with the same knowers become one.".to_owned());
            let fuses = telling.agree("fuses", "fuse");
            format!("{who} {fuses} {before} zones into {}.", after.len())
        } else {
            sentences.push("No two zones have the same knowers.".to_owned());
            format!("{who} {} {}.", telling.agree("keeps", "keep"), count(before, "zone"))
        };
        if let Some(cut) = &report.zone_cut {
            sentences.extend(folding(*names, cut));
            sentences.extend(shortening(*names, &cut.shortenings, after));
            sentences.push(numbering(*names, cut));
        }
        Explanation { heading, body: sentences.join(" ") }
    }

    fn finale(&self, names: Names, automaton: &Automaton, scene: &Scene) -> Explanation {
        let verdict = &scene.verdict;
        let mut sentences = Vec::new();
        if let Some(gossip) = &verdict.gossip {
            sentences.push(summed_up(names, gossip));
            if let Some(end) = gossip.value.end() {
                let outcome = if verdict.accepted { "accepts" } else { "does not accept" };
                let end = names.state(end);
                let start = names.state(gossip.joint.state);
                sentences.push(match stand_ins(names, &gossip.value.letters) {
                    Some(words) => {
                        format!(
                            "From {start} the DFA reads {words} and is in {end}, which {outcome}."
                        )
                    }
                    None => format!("The DFA is in {end}, which {outcome}."),
                });
            }
        }
        finale::conclude(names, automaton, verdict, "Everyone synchronises", sentences)
    }
}

/// The participants' list after `phase`.
fn zones<'a>(telling: &Telling<'a>, phase: Phase) -> &'a [Zone] {
    telling.report.local(telling.first(), phase).map_or(&[], |local| &local.zones)
}

fn stand_ins(names: Names, letters: &[Letter]) -> Option<String> {
    let noun = agree(letters.len(), "stand-in", "stand-ins");
    (!letters.is_empty()).then(|| format!("the {noun} {}", names.mention(letters)))
}

fn gains(zones: usize) -> String {
    if zones == 1 {
        "an earlier zone gains knowers".into()
    } else {
        format!("{zones} earlier zones gain knowers")
    }
}

fn told(names: Names, gossip: &Gossip) -> Vec<String> {
    let [meeting] = &gossip.meetings[..] else { return vec![summed_up(names, gossip)] };
    let zones = &gossip.joint.zones;
    let first = names.process(gossip.first);
    let second = names.process(meeting.process);
    let news_to_first: Vec<&Zone> = zones[zones.len() - meeting.news.len()..].iter().collect();
    let news_to_second: Vec<&Zone> = meeting.lacked.iter().map(|&index| &zones[index]).collect();

    let mut sentences = vec![matching(names, meeting, &first)];
    sentences.push(if news_to_first.is_empty() && news_to_second.is_empty() {
        "Neither has more.".into()
    } else {
        let to_first = learnt(names, &news_to_first);
        format!("{first} learns {to_first}, and {second} {}.", learnt(names, &news_to_second))
    });
    let both = ProcessSet::of(gossip.first) | ProcessSet::of(meeting.process);
    for (teller, news) in [(&first, news_to_second), (&second, news_to_first)] {
        let lanes = news.iter().fold(ProcessSet::EMPTY, |all, zone| all | zone.lanes());
        if lanes.without(both) != ProcessSet::EMPTY {
            let absent = names.processes(lanes.without(both));
            sentences.push(format!("So {teller} had the newer report of {absent}."));
        }
    }
    sentences.push(match meeting.spread {
        0 => format!("Both now hold the state and the zones of {first}, and any news."),
        spread => format!(
            "Both now hold the state and the zones of {first}, and any news; {}.",
            gains(spread)
        ),
    });
    sentences
}

fn learnt(names: Names, zones: &[&Zone]) -> String {
    match zones {
        [] => "nothing".into(),
        [only] => format!("the zone {}", names.mention(only.word())),
        _ => count(zones.len(), "zone"),
    }
}

fn matching(names: Names, meeting: &Meeting, first: &str) -> String {
    let zone_names = ZoneNames::new(names);
    let mut pins: Vec<String> = Vec::new();
    for lane in meeting.shared.iter() {
        let pin = zone_names.label(meeting.theirs[lane.index()]);
        if !pins.contains(&pin) {
            pins.push(pin);
        }
    }
    let process = names.process(meeting.process);
    format!(
        "{process}’s latest {} for {}, {}, {} among {first}’s latest too, so both have {} and all \
         before.",
        agree(pins.len(), "pin", "pins"),
        names.processes(meeting.shared),
        list(&pins),
        agree(pins.len(), "is", "are"),
        agree(pins.len(), "that event", "those events"),
    )
}

fn summed_up(names: Names, gossip: &Gossip) -> String {
    let first = names.process(gossip.first);
    let news: usize = gossip.meetings.iter().map(|meeting| meeting.news.len()).sum();
    match news {
        _ if gossip.meetings.is_empty() => format!("{first} is the only process."),
        0 => format!(
            "Each in turn matches its latest pins with {first}’s, and none has more. All go on \
             from {first}’s state and list."
        ),
        _ => format!(
            "Each in turn matches its latest pins with those so far, starting from {first}’s state \
             and list, and adds the zones that are news: {news} in all."
        ),
    }
}

fn folding(names: Names, cut: &ZoneCut) -> Option<String> {
    let walk = &cut.folded;
    if walk.letters.is_empty() {
        return None;
    }
    Some(format!(
        "What everyone knows goes into the state, which reads {} from {} to {}.",
        names.mention(&walk.letters),
        names.state(walk.states[0]),
        names.state(walk.end()?),
    ))
}

/// Tells of the last one, which is the nearest to the new event.
fn shortening(names: Names, all: &[Shortening], zones: &[Zone]) -> Option<String> {
    let Shortening { zone, was, entry, exit, .. } = all.last()?;
    let word = zones[*zone].word();
    let was = names.mention(was);
    let entry = names.state(*entry);
    Some(if word.is_empty() {
        format!("{was} leads from {entry} back to {entry}, so the empty word stands in for it.")
    } else {
        let exit = names.state(*exit);
        format!("{} stands in for {was}, as both lead from {entry} to {exit}.", names.mention(word))
    })
}

fn numbering(names: Names, cut: &ZoneCut) -> String {
    let pin = ZoneNames::new(names).label(cut.label);
    match cut.label.number() {
        Some(1) => format!("The new pin is {pin}, as its number 0 still marks another zone."),
        Some(2..) => format!("The new pin is {pin}, as its lower numbers still mark other zones."),
        _ => format!("The new pin is {pin}, which marks no other zone."),
    }
}
