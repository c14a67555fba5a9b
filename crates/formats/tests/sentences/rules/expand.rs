//! The new step, and why a letter is refused.

use foata_core::{Letter, Role, State};
use foata_oracle::Events;

use crate::checker::Rule;
use crate::facts::{Facts, union};
use crate::reading::{Reading, Said};

pub const RULES: &[Rule] = &[
    Rule("<letter> becomes a new step.", |facts, _| is_on_top(facts)),
    Rule(
        "<who> [appends|append] <S>, since <letter> comes after all that [it knows|they know].",
        |facts, said| said.steps().are(&[vec![facts.letter.unwrap()]]) && is_on_top(facts),
    ),
    Rule("<reading>, so the run is alive as far as [it|they] can tell.", |facts, said| {
        reads_the_view(facts, &said.reading())
    }),
    Rule(
        "<reading>, where no letter can follow: [a deadlock|an end of the finite language].",
        |facts, said| {
            let reading = said.reading();
            reads_the_view(facts, &reading) && is_standstill(facts, reading.to, said)
        },
    ),
    Rule("An inner process has no state, and cannot ask the DFA.", |facts, _| {
        facts.participants.iter().all(|process| facts.automaton.role(process) == Role::Inner)
    }),
    Rule("The new suffix is still <N>-fair.", |facts, said| {
        let k = said.number();
        k == facts.k(facts.first()) && facts.is_fair(k, facts.group(facts.first()), &suffix(facts))
    }),
    Rule("<who> [refuses|refuse] <letter>.", |facts, _| facts.is_blocked()),
    Rule("<reading>, where no arrow with <L> leads towards acceptance.", dies),
    Rule("It had died already, and only this pooling of views shows it.", |facts, _| {
        facts.state_on(&facts.joint).is_none() && was_each_view_alive(facts)
    }),
    Rule(
        "<P> would sit out <W>: <N> [letter|letters] in a row in some ordering of \
         [the trace|its bag’s letters], and <N>-fairness allows at most <N>.",
        starves,
    ),
];

fn is_on_top(facts: &Facts) -> bool {
    !facts.is_blocked() && facts.joint.iter().all(|&event| facts.order.le(event, facts.before))
}

/// The events of the joint suffix, with the letter.
fn suffix(facts: &Facts) -> Events {
    &facts.counted(facts.first(), &facts.expanded) - &union(&facts.cut_by_any())
}

/// The events that the DFA has yet to read; `None` where other words stand in for them.
fn unread(facts: &Facts) -> Option<Events> {
    if facts.automaton.recipe().construction.keeps_zones() {
        return None;
    }
    if facts.automaton.bags().is_none() {
        return Some(suffix(facts));
    }
    let outer = facts.participants_that(|process| facts.automaton.role(process) == Role::Outer);
    let [outer] = outer.iter().collect::<Vec<_>>()[..] else { return None };
    facts.letter.is_some().then(|| &facts.expanded - &facts.view(outer))
}

/// Whether `reading` takes the DFA to its state on the joint view and the letter.
pub fn reads_the_view(facts: &Facts, reading: &Reading) -> bool {
    let is_of_the_view = || {
        facts.state_on(&facts.expanded) == Some(reading.to)
            && unread(facts).is_none_or(|events| facts.is_ordering(&reading.word, &events))
    };
    facts.is_walk(reading) && (facts.is_misled() || is_of_the_view())
}

fn dies(facts: &Facts, said: &mut Said) -> bool {
    let reading = said.reading();
    let word: Vec<Letter> = reading.word.iter().copied().chain([said.letter()]).collect();
    let is_of_the_view = || {
        facts.state_on(&facts.expanded).is_none()
            && unread(facts).is_none_or(|events| facts.after(&word, &events).is_some())
    };
    facts.is_walk(&reading)
        && facts.read(reading.from, &word).is_none()
        && (facts.is_misled() || is_of_the_view())
}

/// An inner process has no state, so its view does not count.
pub fn was_each_view_alive(facts: &Facts) -> bool {
    let with_states = facts.participants_that(|it| facts.automaton.role(it) != Role::Inner);
    with_states.iter().all(|process| facts.state_on(&facts.view(process)).is_some())
}

/// Whether no letter leaves `state`, and that is rightly called a deadlock or an end.
pub fn is_standstill(facts: &Facts, state: State, said: &Said) -> bool {
    let dfa = facts.automaton.dfa();
    let mut reached = vec![dfa.initial()];
    for _ in 0..dfa.state_count() {
        reached = reached.iter().flat_map(|&from| dfa.arrows(from)).map(|&(_, to)| to).collect();
        reached.sort();
        reached.dedup();
    }
    let is_finite = reached.is_empty();
    dfa.arrows(state).is_empty() && said.has("finite language") == is_finite
}

fn starves(facts: &Facts, said: &mut Said) -> bool {
    let process = said.process();
    let word = said.word();
    let k = facts.k(process);
    facts.waits(process, &suffix(facts)).iter().any(|wait| facts.is_ordering(&word, wait))
        && word.len() >= k
        && [said.number(), said.number(), said.number()] == [word.len(), k, k - 1]
        && said.has("bag") == facts.automaton.bags().is_some()
}
