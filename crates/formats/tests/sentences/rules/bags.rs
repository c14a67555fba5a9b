//! Outer processes, their meetings, and the verdict of a tree of bags.

use foata_core::{BagNode, Process, ProcessSet, State};
use foata_oracle::Events;

use crate::checker::Rule;
use crate::facts::{Facts, prefix};
use crate::reading::{Reading, Said};

pub const RULES: &[Rule] = &[
    Rule("As the outer process, <P> reads <W> into its state, now <Q>.", |facts, said| {
        let outer = said.process();
        bag(facts, outer).outer == outer
            && facts.is_ordering(&said.word(), &(&facts.joint - &facts.view(outer)))
            && facts.state_on(&facts.joint) == Some(said.state())
    }),
    Rule("<P> meets its parent <P> on <letter>.", |facts, said| {
        said.process() == child(facts) && said.process() == parent(facts)
    }),
    Rule("They were last together in <Q>.", |facts, said| {
        facts.state_on(&last_meeting(facts, child(facts))) == Some(said.state())
    }),
    Rule("Now <P> is in <Q> and <P> is in <Q>.", |facts, said| {
        [child(facts), parent(facts)].into_iter().all(|process| {
            said.process() == process && facts.state_on(&facts.view(process)) == Some(said.state())
        })
    }),
    Rule("<P>’s side has made no difference, so both take <Q>.", |facts, said| {
        let child = child(facts);
        said.process() == child
            && facts.state_on(&facts.view(child)) == facts.state_on(&last_meeting(facts, child))
            && facts.state_on(&facts.joint) == Some(said.state())
    }),
    Rule(
        "The two sides share no process, so Diam reads <W>, a way from <Q> to <Q>, from <Q> \
         instead: [both are in <Q>|that is dead].",
        |facts, said| {
            let way = Reading { word: said.word(), from: said.state(), to: said.state() };
            let end = facts.read(said.state(), &way.word);
            are_sides_independent(facts)
                && stands_for_the_childs_side(facts, &way)
                && end == facts.state_on(&facts.joint)
                && end == state_unless_dead(said)
        },
    ),
    Rule("<who> read <letter>.", |facts, _| !facts.is_blocked()),
    Rule("<reading>.", |facts, said| {
        let reading = said.reading();
        facts.state_on(&facts.joint) == Some(reading.from)
            && reading.word == [facts.letter.unwrap()]
            && facts.is_walk(&reading)
    }),
    Rule("<P> also notes that state as the one of their last meeting.", |facts, said| {
        said.process() == child(facts)
            && Some(facts.row(child(facts)).local.met) == facts.state_on(&facts.expanded)
    }),
    Rule("<letter> belongs to no bag, so no suffix grows.", |facts, _| is_between_bags(facts)),
    Rule(
        "A letter between two bags adds to no suffix, so there is nothing new to cut.",
        |facts, _| is_between_bags(facts),
    ),
    Rule(
        "The bag of <P> [reads <W>, which <P> had not seen, and |]is in [<Q>|a dead end].",
        |facts, said| {
            let outer = said.process();
            let view = view_of(facts, bag(facts, outer).members);
            let unseen = &view - &facts.view(outer);
            let is_news_right = if said.next_is("W") {
                facts.is_ordering(&said.word(), &unseen) && said.process() == outer
            } else {
                unseen.is_empty()
            };
            is_news_right
                && bag(facts, outer).outer == outer
                && facts.state_on(&view) == state_unless_dead(said)
        },
    ),
    Rule("Adding the side of <P>: Diam(<Q>, <Q>, <Q>) = [<Q>|a dead end].", adds_a_side),
];

fn nodes<'a>(facts: &Facts<'a>) -> &'a [BagNode] {
    facts.automaton.bags().unwrap().nodes()
}

fn bag<'a>(facts: &Facts<'a>, process: Process) -> &'a BagNode {
    nodes(facts).iter().find(|node| node.members.contains(process)).unwrap()
}

fn parent_of(facts: &Facts, process: Process) -> Option<Process> {
    bag(facts, process).parent.map(|index| nodes(facts)[index].outer)
}

/// The lower of the two outer processes that meet.
pub fn child(facts: &Facts) -> Process {
    let is_below = |&it: &Process| {
        parent_of(facts, it).is_some_and(|above| facts.participants.contains(above))
    };
    facts.participants.iter().find(is_below).unwrap()
}

pub fn parent(facts: &Facts) -> Process {
    parent_of(facts, child(facts)).unwrap()
}

fn view_of(facts: &Facts, processes: ProcessSet) -> Events {
    processes.iter().flat_map(|process| facts.view(process)).collect()
}

/// The events up to the last that `outer` shared with its parent.
pub fn last_meeting(facts: &Facts, outer: Process) -> Events {
    let Some(parent) = parent_of(facts, outer) else { return Events::new() };
    let is_shared =
        |&event: &usize| facts.loc(event).contains(outer) && facts.loc(event).contains(parent);
    let length = (0..facts.before).rfind(is_shared).map_or(0, |event| event + 1);
    facts.order.view(outer, &prefix(length))
}

fn state_unless_dead(said: &mut Said) -> Option<State> {
    said.next_is("Q").then(|| said.state())
}

fn are_sides_independent(facts: &Facts) -> bool {
    let shared = last_meeting(facts, child(facts));
    let inside = &facts.view(child(facts)) - &shared;
    let outside = &facts.view(parent(facts)) - &shared;
    inside.iter().all(|&one| outside.iter().all(|&other| !facts.loc(one).meets(facts.loc(other))))
}

/// Whether `way` has the effect of all that the child has seen since the last meeting.
pub fn stands_for_the_childs_side(facts: &Facts, way: &Reading) -> bool {
    let child = child(facts);
    let subtree = bag(facts, child).subtree;
    facts.is_walk(way)
        && facts.state_on(&last_meeting(facts, child)) == Some(way.from)
        && facts.state_on(&facts.view(child)) == Some(way.to)
        && way.word.iter().all(|&letter| subtree.covers(facts.automaton.alphabet().loc(letter)))
}

fn is_between_bags(facts: &Facts) -> bool {
    let is_unchanged = |it: Process| facts.row(it).local.suffix == facts.stored[it.index()].suffix;
    !facts.group(facts.first()).covers(facts.participants)
        && facts.participants.iter().all(is_unchanged)
}

/// A subtree joins its parent's bag and its earlier siblings, and a tree joins the earlier trees.
fn adds_a_side(facts: &Facts, said: &mut Said) -> bool {
    let outer = said.process();
    let node = bag(facts, outer);
    let mut others = node.parent.map_or(ProcessSet::EMPTY, |parent| nodes(facts)[parent].members);
    for earlier in nodes(facts).iter().take_while(|other| other.outer != outer) {
        if earlier.parent == node.parent {
            others |= earlier.subtree;
        }
    }
    let corners =
        [last_meeting(facts, outer), view_of(facts, node.subtree), view_of(facts, others)];
    corners.iter().all(|events| facts.state_on(events) == Some(said.state()))
        && facts.state_on(&view_of(facts, others | node.subtree)) == state_unless_dead(said)
}
