//! The start, and who is ahead, drops and learns in a synchronisation.

use foata_core::{Letter, LocalState, Process, ProcessSet, Role};

use crate::checker::Rule;
use crate::facts::{Facts, union};
use crate::reading::{Said, numbers};

pub const RULES: &[Rule] = &[
    Rule("Nothing has happened yet.", |facts, _| facts.happened().is_empty()),
    Rule("Every process has an empty view.", |facts, _| facts.stored.iter().all(is_blank)),
    Rule("Every process holds the state <Q>, the counter 0 and an empty suffix.", |facts, said| {
        let state = said.state();
        facts.stored.iter().all(|local| is_blank(local) && local.state == state)
    }),
    Rule(
        "Every process holds the counter 0 and an empty suffix; each outer one also holds <Q>, twice.",
        |facts, said| {
            let state = said.state();
            facts.stored.iter().all(|it| is_blank(it) && it.state == state && it.met == state)
        },
    ),
    Rule(
        "On each letter its processes synchronise[ and expand|, expand and cut], and the others \
         notice nothing.",
        |facts, said| said.has("cut") != (facts.automaton.role(Process::new(0)) == Role::View),
    ),
    Rule("<who> takes <letter> alone.", |facts, _| facts.is_alone()),
    Rule(
        "No other process takes part in <letter>, so there is nobody to learn from.",
        |facts, _| facts.is_alone(),
    ),
    Rule("<who> meet on <letter>, and <P> [is|are] ahead.", are_ahead),
    Rule("<who> meet on <letter>, and <P> [has|have] cut more.", have_cut_more),
    Rule("<who> meet on <letter>, and agree already.", |facts, _| {
        learners(facts) == ProcessSet::EMPTY
    }),
    Rule("<who> meet on <letter>, with views of the same length.", |facts, _| {
        longest(facts) == facts.participants
    }),
    Rule("Counter plus suffix length gives <*>.", |facts, said| {
        said.text("*").replace(" and ", ", ").split(", ").all(|sum| is_right_sum(facts, sum))
    }),
    Rule(
        "Views differ by at most <N> [letter|letters], so <P> leads by [up to |]<N>.",
        |facts, said| {
            let bound = said.number();
            let is_within = |process| behind(facts, process) <= bound;
            bound == facts.k(facts.first()) - 1
                && facts.participants.iter().all(is_within)
                && leads(facts, said)
        },
    ),
    Rule("So <P> leads by [up to |]<N>.", leads),
    Rule("But <P> has cut more, so it is the one to align to.", |facts, said| {
        most_cut(facts).contains(said.process()) && !most_cut(facts).meets(longest(facts))
    }),
    Rule("Whole views start at the same step, so they are united step by step.", |facts, _| {
        facts.cut_by_any().is_empty()
    }),
    Rule("There is nothing to drop or to learn.", |facts, _| {
        learners(facts) == ProcessSet::EMPTY && most_cut(facts) == facts.participants
    }),
    Rule("<P> [learns|learn] of <L>.", |facts, said| {
        let processes = said.processes();
        most_cut(facts).covers(processes) && learn(facts, processes, said)
    }),
    Rule(
        "<P> [drops|drop] <S>, which <P> has already cut[, and [learns|learn] of <L>|].",
        drop_steps,
    ),
    Rule("<P> [drops|drop] what <P> has already cut.", |facts, said| {
        said.processes() == facts.participants.without(most_cut(facts))
            && most_cut(facts).contains(said.process())
    }),
    Rule("<P> [learns|learn] of letters that others hold.", |facts, said| {
        said.processes() == learners(facts)
    }),
];

fn is_blank(local: &LocalState) -> bool {
    local.counter == 0 && local.suffix.letter_count() == 0
}

/// The length of the view of `process`; under bags, in its bag's letters.
pub fn length(facts: &Facts, process: Process) -> usize {
    facts.counted(process, &facts.view(process)).len()
}

/// By how many letters the view of `process` is shorter than the longest.
pub fn behind(facts: &Facts, process: Process) -> usize {
    facts.participants.iter().map(|it| length(facts, it)).max().unwrap() - length(facts, process)
}

pub fn longest(facts: &Facts) -> ProcessSet {
    facts.participants_that(|process| behind(facts, process) == 0)
}

pub fn most_cut(facts: &Facts) -> ProcessSet {
    let letters = |process| union(&facts.cut_by(process)).len();
    let most = facts.participants.iter().map(letters).max();
    facts.participants_that(|process| Some(letters(process)) == most)
}

pub fn are_ahead(facts: &Facts, said: &mut Said) -> bool {
    let processes = said.processes();
    processes == longest(facts) && processes != facts.participants
}

pub fn have_cut_more(facts: &Facts, said: &mut Said) -> bool {
    let processes = said.processes();
    processes == most_cut(facts) && processes != facts.participants
}

/// The letters that the others know and `process` does not.
pub fn news(facts: &Facts, process: Process) -> Vec<Letter> {
    facts.order.letters(&facts.counted(process, &(&facts.joint - &facts.view(process))))
}

fn learners(facts: &Facts) -> ProcessSet {
    facts.participants_that(|process| !news(facts, process).is_empty())
}

fn learn(facts: &Facts, processes: ProcessSet, said: &mut Said) -> bool {
    let letters = said.letters();
    processes.iter().all(|process| letters.are(&news(facts, process)))
}

/// "2 + 7 ≡ 1 for P1".
fn is_right_sum(facts: &Facts, sum: &str) -> bool {
    let [counter, letters, total, process] = numbers(sum)[..] else { return false };
    let stored = &facts.stored[process];
    stored.counter as usize == counter
        && stored.suffix.letter_count() == letters
        && total == facts.on_dial(counter + letters)
        && sum.contains('=') == (total == counter + letters)
}

fn leads(facts: &Facts, said: &mut Said) -> bool {
    let leader = said.process();
    let others = facts.participants.without(ProcessSet::of(leader));
    let gaps: Vec<usize> = others.iter().map(|process| behind(facts, process)).collect();
    let lead = said.number();
    behind(facts, leader) == 0
        && gaps.iter().max() == Some(&lead)
        && said.has("up to") == gaps.iter().any(|&gap| gap < lead)
}

fn drop_steps(facts: &Facts, said: &mut Said) -> bool {
    let processes = said.processes();
    let dropped = said.steps();
    let leaders = facts.cut_by(said.process());
    let is_dropped_by = |process| {
        let cut_since = &leaders[facts.cut_by(process).len()..];
        dropped.are(&facts.spelt(cut_since)) && union(cut_since).is_subset(&facts.view(process))
    };
    if !processes.iter().all(is_dropped_by) {
        return false;
    }
    if said.next_is("L") {
        learn(facts, processes, said)
    } else {
        !learners(facts).meets(processes)
    }
}
