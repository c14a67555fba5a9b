//! What an observer says of the whole run.

use foata_core::{Letter, ProcessSet, Role, State};
use foata_oracle::Order;

use super::expand::{is_standstill, was_each_view_alive};
use crate::checker::Rule;
use crate::facts::{Facts, prefix};
use crate::reading::Said;

pub const RULES: &[Rule] = &[
    Rule("The DFA died at letter <N> (<L>).", has_died),
    Rule(
        "The DFA died at letter <N> (<L>), but no [process|outer process] knows yet: \
         [each view alone|each of their views] is still alive.",
        |facts, said| has_died(facts, said) && are_views_alive(facts, said),
    ),
    Rule(
        "The DFA died at letter <N> (<L>), and this pooling of views is the first to show it.",
        |facts, said| {
            has_died(facts, said)
                && facts.state_on(&facts.joint).is_none()
                && was_each_view_alive(facts)
        },
    ),
    Rule(
        "This is a deadlock: no letter can follow in <Q>, which does not accept.",
        |facts, said| {
            let state = said.state();
            let draft = facts.names.draft;
            state_of_draft(facts) == Some(state)
                && !draft.states[state.index()].accepting
                && draft.transitions.iter().all(|transition| transition.from != state)
        },
    ),
    Rule(
        "No [process|outer process] knows yet, as [each view alone|each of their views] is still alive.",
        |facts, said| are_views_alive(facts, said),
    ),
    Rule(
        "The trace already starves <P>, but no process knows yet: each view alone is fair.",
        |facts, said| {
            let mut views = facts.everyone().iter().map(|it| facts.knowledge(ProcessSet::of(it)));
            is_starved(facts, said)
                && views.all(|view| facts.is_fair(k(facts), facts.everyone(), &view))
        },
    ),
    Rule(
        "The trace already starves <P>, but no process knew before this letter: each view alone was fair.",
        |facts, said| {
            let mut views = facts.everyone().iter().map(|process| facts.view(process));
            is_starved(facts, said)
                && views.all(|view| facts.is_fair(k(facts), facts.everyone(), &view))
        },
    ),
    Rule(
        "This is [a deadlock|an end of the finite language]: [the run can go no further, as |]the \
         DFA has no way on from <Q>.",
        |facts, said| {
            let state = said.state();
            is_in(facts, state)
                && is_standstill(facts, state, said)
                && is_right_about_going_on(facts, said)
        },
    ),
    Rule(
        "[This run can go no further|No extension of this word is accepted]: every letter of the DFA would \
         starve someone from <Q>.",
        |facts, said| {
            let state = said.state();
            let mut arrows = facts.automaton.dfa().arrows(state).iter();
            is_in(facts, state)
                && arrows.all(|&(letter, _)| would_starve(facts, letter))
                && is_right_about_going_on(facts, said)
        },
    ),
];

fn k(facts: &Facts) -> usize {
    facts.automaton.restriction().unwrap() as usize
}

fn is_in(facts: &Facts, state: State) -> bool {
    facts.state_on(&facts.happened()) == Some(state)
}

fn has_died(facts: &Facts, said: &mut Said) -> bool {
    let place = said.number();
    place <= facts.happened().len()
        && facts.timeline.word()[place - 1] == said.letter()
        && facts.state_on(&prefix(place - 1)).is_some()
        && facts.state_on(&prefix(place)).is_none()
}

fn are_views_alive(facts: &Facts, said: &Said) -> bool {
    let is_meant =
        |&process: &_| !said.has("outer") || facts.automaton.role(process) == Role::Outer;
    let mut meant = facts.everyone().iter().filter(is_meant);
    meant.all(|process| facts.state_on(&facts.knowledge(ProcessSet::of(process))).is_some())
}

fn is_starved(facts: &Facts, said: &mut Said) -> bool {
    facts.longest_wait(said.process(), &facts.happened()) >= k(facts)
}

/// Where the automaton is as it was drawn, untrimmed, after the letters that are through.
fn state_of_draft(facts: &Facts) -> Option<State> {
    let draft = facts.names.draft;
    let word = &facts.timeline.word()[..facts.scene.moment.completed()];
    word.iter().try_fold(draft.initial?, |state, &letter| {
        let mut transitions = draft.transitions.iter();
        Some(transitions.find(|it| it.from == state && it.letter == Some(letter))?.to)
    })
}

fn would_starve(facts: &Facts, letter: Letter) -> bool {
    let mut word = facts.order.letters(&facts.happened());
    word.push(letter);
    !Order::new(facts.automaton.alphabet(), &word).is_fair(k(facts))
}

fn is_right_about_going_on(facts: &Facts, said: &Said) -> bool {
    let global = facts.timeline.global_state(facts.happened().len());
    !said.has("can go no further") || facts.automaton.enabled(&global).is_empty()
}
