//! The words for a tree of bags.

use foata_core::{Automaton, Diamond, GroupVerdict, Process, ProcessSet, Role, Walk};

use super::Narrator;
use crate::explain::Explanation;
use crate::explain::letter::Telling;
use crate::explain::phases::{cut, expand, finale, synchronise};
use crate::explain::refusal::reading;
use crate::notation::Names;
use crate::scene::Scene;

pub(super) struct TreeOfBags;

impl Narrator for TreeOfBags {
    fn label(&self, _: Option<u64>) -> String {
        "Tree of bags".into()
    }

    fn start(&self, initial: &str) -> String {
        format!(
            "Every process holds the counter 0 and an empty suffix; each outer one also holds \
             {initial}, twice."
        )
    }

    fn synchronise(&self, telling: &Telling) -> Explanation {
        if let Some(diamond) = &telling.report.diamond {
            return meeting(telling, diamond);
        }
        let mut explanation = synchronise::explain(telling, synchronise::by_counters);
        if let Some(sentence) = outer_reads_news(telling) {
            explanation.body = format!("{} {sentence}", explanation.body);
        }
        explanation
    }

    fn expand(&self, telling: &Telling) -> Explanation {
        let Telling { names, report, letter, who, .. } = telling;
        let Some(diamond) = &report.diamond else {
            return expand::explain(telling, telling.automaton.k(telling.first()));
        };
        let walk = report.reading.as_ref().map(|walk| reading(*names, walk)).unwrap_or_default();
        let child = names.process(child(*names, diamond));
        Explanation {
            heading: format!("{who} read {letter}."),
            body: format!(
                "{walk}. {child} also notes that state as the one of their last meeting. {letter} \
                 belongs to no bag, so no suffix grows."
            ),
        }
    }

    fn cut(&self, telling: &Telling) -> Explanation {
        if telling.report.diamond.is_none() {
            return cut::explain(telling, "everyone in the bag");
        }
        Explanation {
            heading: cut::NOTHING_IS_CUT.into(),
            body: "A letter between two bags adds to no suffix, so there is nothing new to cut."
                .into(),
        }
    }

    fn finale(&self, names: Names, automaton: &Automaton, scene: &Scene) -> Explanation {
        let verdict = &scene.verdict;
        let mut sentences = Vec::new();
        for group in &verdict.groups {
            sentences.push(bag_state(names, automaton, group));
            sentences.extend(group.diamonds.iter().map(|diamond| join(names, diamond)));
        }
        sentences.extend(verdict.forest.iter().map(|diamond| join(names, diamond)));
        finale::conclude(names, automaton, verdict, "Bag by bag, up the tree", sentences)
    }
}

/// The outer process of the lower of the two bags that `diamond` joins.
fn child(names: Names, diamond: &Diamond) -> Process {
    names.draft.bags[diamond.bag].outer
}

fn outer_among(
    automaton: &Automaton,
    mut processes: impl Iterator<Item = Process>,
) -> Option<Process> {
    processes.find(|&process| automaton.role(process) == Role::Outer)
}

/// What the outer process makes of the letters that it has just learnt, if there are any.
fn outer_reads_news(telling: &Telling) -> Option<String> {
    let names = telling.names;
    let outer = outer_among(telling.automaton, telling.participants.iter().copied())?;
    let walk = telling.report.reading.as_ref()?;
    let (_, news) = walk.letters.split_last()?;
    if news.is_empty() {
        return None;
    }
    let state = *walk.states.get(news.len())?;
    Some(format!(
        "As the outer process, {} reads {} into its state, now {}.",
        names.process(outer),
        names.mention(news),
        names.state(state)
    ))
}

/// Two outer processes join their states.
fn meeting(telling: &Telling, diamond: &Diamond) -> Explanation {
    let names = telling.names;
    let both = telling.automaton.alphabet().loc(telling.report.letter);
    let parent = names.processes(both.without(ProcessSet::of(child(names, diamond))));
    let child = names.process(child(names, diamond));
    let fork = names.state(diamond.fork);
    let inside = names.state(diamond.inside);
    let outside = names.state(diamond.outside);
    let closing = if diamond.walk.letters.is_empty() {
        format!("{child}’s side has made no difference, so both take {outside}.")
    } else {
        let outcome = match diamond.walk.end() {
            Some(end) => format!("both are in {}", names.state(end)),
            None => "that is dead".into(),
        };
        format!(
            "The two sides share no process, so Diam reads {}, a way from {fork} to {inside}, \
             from {outside} instead: {outcome}.",
            names.mention(&diamond.walk.letters),
        )
    };
    Explanation {
        heading: format!("{child} meets its parent {parent} on {}.", telling.letter),
        body: format!(
            "They were last together in {fork}. Now {child} is in {inside} and {parent} is in \
             {outside}. {closing}"
        ),
    }
}

fn bag_state(names: Names, automaton: &Automaton, group: &GroupVerdict) -> String {
    let members = group.synchronisation.parts.iter().map(|part| part.process);
    let outer = outer_among(automaton, members).unwrap_or(group.synchronisation.leader);
    let outer = names.process(outer);
    let end = end_of(names, &group.walk);
    if group.walk.letters.is_empty() {
        return format!("The bag of {outer} is in {end}.");
    }
    let news = names.mention(&group.walk.letters);
    format!("The bag of {outer} reads {news}, which {outer} had not seen, and is in {end}.")
}

fn join(names: Names, diamond: &Diamond) -> String {
    format!(
        "Adding the side of {}: Diam({}, {}, {}) = {}.",
        names.process(child(names, diamond)),
        names.state(diamond.fork),
        names.state(diamond.inside),
        names.state(diamond.outside),
        end_of(names, &diamond.walk)
    )
}

fn end_of(names: Names, walk: &Walk) -> String {
    walk.end().map_or("a dead end".into(), |state| names.state(state))
}
