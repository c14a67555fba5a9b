//! The line of the verdict, and the final synchronisation.

use foata_core::{Blocked, Phase, State, Verdict};
use foata_oracle::Events;

use super::expand::reads_the_view;
use crate::checker::Rule;
use crate::facts::{Facts, prefix};

pub const RULES: &[Rule] = &[
    Rule("The word is", |facts, _| judged(facts).len() == facts.timeline.word().len()),
    Rule("If the word ended here:", |facts, _| judged(facts) == facts.happened()),
    Rule("If the word ended before <letter>:", |facts, _| judged(facts).len() == facts.before),
    Rule(
        "[Everyone synchronises: |Bag by bag, up the tree: |][accepted|rejected], in <Q>[.|]",
        |facts, said| {
            let state = said.state();
            final_state(facts) == Some(state)
                && said.has("accepted") == facts.automaton.dfa().is_accepting(state)
                && facts
                    .automaton
                    .restriction()
                    .is_none_or(|k| facts.is_fair(k as usize, facts.everyone(), &judged(facts)))
        },
    ),
    Rule(
        "[Everyone synchronises: |Bag by bag, up the tree: |]rejected, at a dead end[.|]",
        |facts, _| final_state(facts).is_none(),
    ),
    Rule("[Everyone synchronises: |]rejected, as <P> starves[.|]", |facts, said| {
        let process = said.process();
        facts.longest_wait(process, &judged(facts)) >= facts.k(process)
    }),
    Rule("[Everyone synchronises: |]rejected, as the suffixes do not align[.|]", |facts, _| {
        facts.automaton.is_weakened()
            && matches!(own_verdict(facts).refusal, Some(Blocked::Misaligned(_)))
    }),
    Rule("rejected, as a letter is blocked", |facts, _| facts.is_blocked()),
    Rule("· the DFA [accepts|rejects] in <Q>", |facts, said| {
        let state = said.state();
        facts.state_on(&judged(facts)) == Some(state)
            && said.has("accepts") == facts.automaton.dfa().is_accepting(state)
    }),
    Rule("· the DFA is dead", |facts, _| facts.state_on(&judged(facts)).is_none()),
    Rule("<reading>, which [accepts|does not accept].", |facts, said| {
        let reading = said.reading();
        reads_the_view(facts, &reading)
            && said.has("accepts") == facts.automaton.dfa().is_accepting(reading.to)
    }),
];

/// The events that the verdict is about: the whole word once a letter is refused, and otherwise the
/// letters that are through all their phases.
fn judged(facts: &Facts) -> Events {
    if facts.letter.is_some() && facts.scene.blocked().is_some() {
        return facts.order.all();
    }
    let is_through = facts.letter.is_some() && facts.scene.moment.phase == Phase::Cut;
    prefix(facts.before + usize::from(is_through))
}

fn own_verdict(facts: &Facts) -> Verdict {
    facts.automaton.verdict(&facts.timeline.global_state(judged(facts).len()))
}

/// With lowered bounds, the line is there to show where the automaton and the DFA differ.
fn final_state(facts: &Facts) -> Option<State> {
    if facts.automaton.is_weakened() {
        own_verdict(facts).state
    } else {
        facts.state_on(&judged(facts))
    }
}
