//! What is said when lowered bounds mislead the processes.

use foata_core::{Blocked, Letter, Phase, Process, ProcessSet};
use foata_scene::scene::{Moment, Scene};

use super::synchronise::{behind, length};
use crate::checker::Rule;
use crate::facts::{Facts, steps_of, union};
use crate::reading::{Letters, Said};

pub const RULES: &[Rule] = &[
    Rule("<who> meet on <letter>, and <P> [seems|seem] [ahead|to have cut more].", seem_to_lead),
    Rule("<who> meet on <letter>, and seem level.", |facts, _| {
        seem_longest(facts) == facts.participants
    }),
    Rule("<who> cannot synchronise on <letter>.", |facts, _| facts.is_blocked()),
    Rule(
        "On a dial this small no reading is ahead of all the others by less than half a turn, so \
         there is no leader.",
        |facts, _| top_of_dial(facts).is_none(),
    ),
    Rule(
        "The counters tell <P> to drop <N> [letter|letters], but no whole number of its steps \
         holds that many.",
        |facts, said| {
            let process = said.process();
            let steps = steps_of(&facts.stored[process.index()]);
            let lag = said.number();
            lag == seeming_lag(facts, process)
                && (0..=steps.len()).all(|count| steps[..count].concat().len() != lag)
        },
    ),
    Rule(
        "<P> [drops|drop] <S> to match the counter of <P>[, and [takes|take] in <L>|].",
        drop_to_match,
    ),
    Rule("<P> [takes|take] in <L>.", |facts, said| {
        let processes = said.processes();
        let letters = said.letters();
        processes.iter().all(|process| takes_in(facts, process, &letters))
    }),
    Rule("They line up with <P>, and unite the rest step by step.", |facts, said| {
        seeming_lag(facts, said.process()) == 0
    }),
    Rule("But the dial misleads: the true lengths are <*>.", |facts, said| {
        let mut lengths = said.number_for_each().into_iter();
        lengths.all(|(letters, process)| letters == length(facts, process))
            && facts.participants.iter().any(|it| seems_behind(facts, it) != behind(facts, it))
    }),
    Rule(
        "But <P> has cut a step before it had all of it, so [letters are lost|its counter is too low].",
        |facts, said| {
            let cut = facts.cut_by(said.process());
            facts.order.layers(&facts.joint)[..cut.len()] != cut
        },
    ),
    Rule(
        "But what <P> has cut is <S>: <P> had not heard of all of that, so it drops the wrong letters.",
        |facts, said| {
            let leaders = facts.cut_by(said.process());
            let steps = said.steps();
            let process = said.process();
            let cut_since = &leaders[facts.cut_by(process).len()..];
            steps.are(&facts.spelt(cut_since)) && !union(cut_since).is_subset(&facts.view(process))
        },
    ),
    Rule("Here the run goes wrong: this synchronisation has no result.", |facts, _| {
        matches!(facts.scene.blocked(), Some(Blocked::Misaligned(_)))
    }),
    Rule(
        "Here the run goes wrong: the result is not what these processes really know.",
        |facts, _| facts.is_misled(),
    ),
    Rule("The final synchronisation goes wrong here; choose “show how”.", |facts, _| {
        is_misled_in(facts, &Scene::finale(facts.timeline, facts.scene.moment))
    }),
    Rule("This run went wrong at letter <N>, so nothing since can be trusted.", |facts, said| {
        let moment = Moment { step: said.number(), phase: Phase::Synchronise };
        moment <= facts.scene.moment && is_misled_in(facts, &Scene::new(facts.timeline, moment))
    }),
    Rule("The word ends up [accepted|rejected], and should not be.", |facts, said| {
        facts.timeline.accepted() == said.has("accepted") && !is_verdict_right(facts)
    }),
    Rule("That the word still gets the right verdict is luck.", |facts, _| is_verdict_right(facts)),
];

fn is_misled_in(facts: &Facts, scene: &Scene) -> bool {
    Facts::new(facts.timeline, facts.order, facts.names, scene).is_misled()
}

fn is_verdict_right(facts: &Facts) -> bool {
    facts.timeline.accepted() == facts.automaton.dfa().accepts(facts.timeline.word())
}

pub fn reading(facts: &Facts, process: Process) -> usize {
    let stored = &facts.stored[process.index()];
    facts.on_dial(stored.counter as usize + stored.suffix.letter_count())
}

fn modulus(facts: &Facts) -> usize {
    facts.automaton.modulus(facts.first()).unwrap() as usize
}

/// The places that `process` would have to go round the dial to come to `top`.
fn distance(facts: &Facts, process: Process, top: usize) -> usize {
    facts.on_dial(top + modulus(facts) - reading(facts, process))
}

/// The reading that all the others trail by less than half a turn.
fn top_of_dial(facts: &Facts) -> Option<usize> {
    let is_top = |&top: &usize| {
        facts.participants.iter().all(|it| 2 * distance(facts, it, top) < modulus(facts))
    };
    facts.participants.iter().map(|process| reading(facts, process)).find(is_top)
}

fn seems_behind(facts: &Facts, process: Process) -> usize {
    distance(facts, process, top_of_dial(facts).unwrap())
}

/// By how many letters `process` has cut less than another, to judge by the dial.
pub fn seeming_lag(facts: &Facts, process: Process) -> usize {
    let uncut =
        |it: Process| seems_behind(facts, it) + facts.stored[it.index()].suffix.letter_count();
    uncut(process) - facts.participants.iter().map(uncut).min().unwrap()
}

pub fn seem_longest(facts: &Facts) -> ProcessSet {
    facts.participants_that(|process| seems_behind(facts, process) == 0)
}

pub fn seem_most_cut(facts: &Facts) -> ProcessSet {
    facts.participants_that(|process| seeming_lag(facts, process) == 0)
}

pub fn seem_to_lead(facts: &Facts, said: &mut Said) -> bool {
    let leaders = if said.has("cut more") { seem_most_cut(facts) } else { seem_longest(facts) };
    said.processes() == leaders && leaders != facts.participants
}

/// The letters that `process` holds now, and did not bring.
pub fn taken_in(facts: &Facts, process: Process) -> Vec<Letter> {
    let mut held = steps_of(facts.shown()).concat();
    for letter in &steps_of(&facts.stored[process.index()]).concat()[seeming_lag(facts, process)..]
    {
        held.remove(held.iter().position(|other| other == letter).unwrap());
    }
    held
}

fn takes_in(facts: &Facts, process: Process, letters: &Letters) -> bool {
    letters.are(&taken_in(facts, process))
}

fn drop_to_match(facts: &Facts, said: &mut Said) -> bool {
    let processes = said.processes();
    let dropped = said.steps();
    let is_leader = seeming_lag(facts, said.process()) == 0;
    let letters =
        if said.next_is("L") { said.letters() } else { Letters { named: Vec::new(), count: 0 } };
    let does_so = |process: Process| {
        let steps = steps_of(&facts.stored[process.index()]);
        let Some(first) = steps.get(..dropped.count()) else { return false };
        dropped.are(first)
            && first.concat().len() == seeming_lag(facts, process)
            && takes_in(facts, process, &letters)
    };
    is_leader && processes.iter().all(does_so)
}
