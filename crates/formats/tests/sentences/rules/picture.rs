//! The gauges, captions and tooltips of the rows and the trace, and the lenses.

use foata_core::{Phase, Process, ProcessSet};
use foata_oracle::{Events, linearisations};
use foata_scene::scene::fairness_bound;

use super::experiment::{reading, seem_longest, seem_most_cut};
use super::synchronise::length;
use super::zones::{latest, zones_of};
use crate::checker::Rule;
use crate::facts::{Facts, steps_of, union};
use crate::reading::{Said, Steps};

pub const RULES: &[Rule] = &[
    Rule("wait: <N>", |facts, said| said.number() == unheard(facts).len()),
    Rule("dial: <N> of <N>", |facts, said| {
        let place = said.number();
        let modulus = said.number();
        if facts.automaton.is_weakened() {
            place == reading(facts, subject(facts))
        } else {
            place == length(facts, subject(facts)) % modulus
        }
    }),
    Rule("mark: [ahead|cut more]", |facts, said| is_marked_rightly(facts, said.has("cut more"))),
    Rule("brackets: from step <N>", is_before_both_brackets),
    Rule("in which nothing has happened yet", |facts, _| facts.happened().is_empty()),
    Rule("of which processes keep only zones", |facts, _| {
        facts
            .scene
            .rows
            .iter()
            .all(|row| row.local.suffix.step_count() == 0 && !row.local.zones.is_empty())
    }),
    Rule("which no process holds in full", |facts, _| holders(facts) == ProcessSet::EMPTY),
    Rule("which every process holds for now", |facts, _| holders(facts) == facts.everyone()),
    Rule("which <P> [holds|hold] for now", |facts, said| holders(facts) == said.processes()),
    Rule("Marked in red: what <P> would sit out.", |facts, said| {
        let process = said.process();
        let waits = facts.waits(process, &facts.counted(process, &facts.expanded));
        facts.pointed_events.len() >= facts.k(process)
            && waits.iter().any(|wait| facts.pointed_events.is_subset(wait))
    }),
    Rule("The view of <P> stands out; the rest it has not heard of.", |facts, said| {
        let view = facts.scene.view_of(facts.timeline, facts.row(said.process()));
        let stands_out = |&event: &usize| {
            facts.timeline.trace().contains(facts.automaton.alphabet(), &view, event)
        };
        facts.happened().into_iter().filter(stands_out).eq(facts.knowledge(facts.subject))
    }),
    Rule("The view of <P> stands out; shaded is the part that it has forgotten.", has_forgotten),
    Rule("Shaded: [forgotten by <P>|where <P> has forgotten its bag’s letters].", has_forgotten),
    Rule("Shaded: forgotten by <P>, known to all.", |facts, said| {
        has_forgotten(facts, said)
            && facts.knowers(&shaded(facts), &facts.happened()) == facts.everyone()
    }),
    Rule("Known to <P>, as far as this [suffix|view] shows", |facts, said| {
        facts.knowers(&facts.pointed_events, &facts.knowledge(facts.subject)) == said.processes()
    }),
    Rule("The zones of <P>, over their events.", |facts, said| {
        let known = facts.knowledge(facts.subject);
        let is_covered = |&event: &usize| {
            let zones = &facts.row(subject(facts)).zones;
            zones.iter().any(|zone| facts.loc(event).iter().all(|lane| zone.has(event, lane)))
        };
        said.processes().iter().all(|it| facts.knowledge(ProcessSet::of(it)) == known)
            && facts.happened().into_iter().filter(is_covered).eq(known)
    }),
    Rule("The state has read the grey one.", |facts, _| {
        let is_cut = facts.letter.is_some() && facts.scene.moment.phase == Phase::Cut;
        let view = if is_cut { facts.expanded.clone() } else { facts.view(facts.first()) };
        facts.state_on(&zones_of(facts, &view)[0]) == Some(facts.shown().state)
    }),
    Rule("Point at or tap a process.", |facts, _| !facts.participants.meets(facts.subject)),
    Rule("The zone’s last event of <P> → [the start|event <N>]", |facts, said| {
        let lanes = said.processes();
        let event = said.next_is("N").then(|| said.number());
        lanes.iter().all(|lane| latest(facts, lane, &facts.pointed_events) == event)
    }),
    Rule("Choose processes to see what they know between them.", |facts, _| {
        facts.subject == ProcessSet::EMPTY
    }),
    Rule("The [view|joint view] of <P> [is empty|is <S>|has <N> events].", |facts, said| {
        let view = facts.knowledge(said.processes());
        if said.next_is("S") {
            said.steps().are(&facts.spelt(&facts.order.layers(&view)))
        } else {
            view.len() == if said.next_is("N") { said.number() } else { 0 }
        }
    }),
    Rule("That is the whole trace.", |facts, _| unheard(facts).is_empty()),
    Rule("[It has|They have] not heard of <W>.", |facts, said| {
        facts.is_ordering(&said.word(), &unheard(facts))
    }),
    Rule("This trace has just one linearisation.", |facts, _| words(facts) == 1),
    Rule("This trace has <N> linearisations.", |facts, said| words(facts) == said.number()),
    Rule("This trace has at least <N> linearisations.", |facts, said| {
        words(facts) >= said.number()
    }),
    Rule("<P> sits nothing out.", |facts, said| {
        facts.longest_wait(said.process(), &facts.happened()) == 0
    }),
    Rule("At worst <P> sits out <W>: <N> [letter|letters] in a row.", |facts, said| {
        let process = said.process();
        let word = said.word();
        said.number() == word.len()
            && word.len() == facts.longest_wait(process, &facts.happened())
            && facts
                .waits(process, &facts.happened())
                .iter()
                .any(|wait| facts.is_ordering(&word, wait))
    }),
    Rule("The least k of this trace is <N>.", |facts, said| {
        (1..).find(|&k| facts.is_fair(k, facts.everyone(), &facts.happened()))
            == Some(said.number())
    }),
    Rule("Zones need no k and keep no suffix, so there is nothing to bracket.", |facts, _| {
        facts.automaton.k(subject(facts)).is_none()
            && facts.row(subject(facts)).local.suffix.step_count() == 0
    }),
    Rule("There is no k: a process can fall behind by any number of letters.", |facts, _| {
        let specification = facts.automaton.specification();
        facts.automaton.recipe().k.is_none() && specification.analysis().least_k().is_none()
    }),
    Rule(
        "In a <N>-fair [trace another process|bag another member] lacks at most <N> of the letters \
         of <P>, and has gaps only among its own last <N>.",
        obeys_the_lemmas,
    ),
    Rule("Here nobody lacks any.", |facts, _| oldest_gap(facts).is_none()),
    Rule("Here <P> lacks <L>, with <N> [letter|letters] after its step.", |facts, said| {
        let steps = facts.order.layers(&facts.knowledge(facts.subject));
        let Some(index) = oldest_gap(facts) else { return false };
        let lacked = &steps[index] - &facts.knowledge(said.processes());
        facts.order.letters(&lacked).contains(&said.letter())
            && said.number() == union(&steps[index + 1..]).len()
    }),
];

fn subject(facts: &Facts) -> Process {
    facts.subject.iter().next().unwrap()
}

fn unheard(facts: &Facts) -> Events {
    &facts.happened() - &facts.knowledge(facts.subject)
}

fn words(facts: &Facts) -> usize {
    linearisations(facts.automaton.alphabet(), &facts.order.letters(&facts.happened())).len()
}

fn holders(facts: &Facts) -> ProcessSet {
    let whole = Steps::Written(facts.spelt(&facts.order.layers(&facts.happened())));
    let rows = facts.scene.rows.iter();
    rows.filter(|row| whole.are(&steps_of(&row.local))).map(|row| row.process).collect()
}

/// A row is compared with the participants of its own bag, as each bag ends by itself.
fn is_marked_rightly(facts: &Facts, is_by_cut: bool) -> bool {
    let process = subject(facts);
    if facts.automaton.is_weakened() {
        let leaders = if is_by_cut { seem_most_cut(facts) } else { seem_longest(facts) };
        return leaders.contains(process) && leaders != facts.participants;
    }
    let size = |it| if is_by_cut { union(&facts.cut_by(it)).len() } else { length(facts, it) };
    let rivals = facts.participants_that(|it| facts.group(process).contains(it));
    rivals.iter().all(|it| size(it) <= size(process))
        && rivals.iter().any(|it| size(it) < size(process))
}

/// The events under the shade of the subject's row; under bags, those of its bag.
fn shaded(facts: &Facts) -> Events {
    let row = facts.row(subject(facts));
    let levels = facts.timeline.placement(facts.before).level(row.process, row.first);
    let layers = facts.order.layers(&facts.happened());
    facts.counted(row.process, &union(&layers[..levels.min(layers.len())]))
}

fn has_forgotten(facts: &Facts, said: &mut Said) -> bool {
    let process = said.process();
    if facts.automaton.is_weakened() {
        // It may have cut a step before it had all of it, and the shade then covers the rest too.
        return facts.subject.contains(process) && !shaded(facts).is_empty();
    }
    let mut steps = facts.steps(process, &facts.knowledge(facts.subject));
    steps.truncate(steps.len() - facts.row(process).local.suffix.step_count());
    shaded(facts).is_subset(&union(&steps))
}

/// What each member of the subject's group knows of its letters.
fn views_in_group(facts: &Facts) -> Vec<Events> {
    let members = facts.group(subject(facts)).iter();
    members.map(|it| facts.counted(it, &facts.knowledge(ProcessSet::of(it)))).collect()
}

/// The index of the first step of the subject's view that another process does not have in full.
fn oldest_gap(facts: &Facts) -> Option<usize> {
    let views = views_in_group(facts);
    let steps = facts.steps(subject(facts), &facts.knowledge(facts.subject));
    steps.iter().position(|step| !views.iter().all(|view| step.is_subset(view)))
}

fn obeys_the_lemmas(facts: &Facts, said: &mut Said) -> bool {
    let k = said.number();
    let lacked = said.number();
    let own = facts.counted(subject(facts), &facts.knowledge(said.processes()));
    let last = said.number();
    let whole = facts.steps(subject(facts), &facts.happened());
    let obeys = |view: &Events| {
        let complete = whole.iter().take_while(|step| step.is_subset(view)).count();
        (&own - view).len() <= lacked && (view - &union(&whole[..complete])).len() <= last
    };
    !facts.is_group_fair(k, subject(facts)) || views_in_group(facts).iter().all(obeys)
}

/// Both brackets hold 2k − 2 letters, and everyone has all of the steps before them.
fn is_before_both_brackets(facts: &Facts, said: &mut Said) -> bool {
    let first = said.number();
    let k = fairness_bound(facts.automaton, subject(facts)).unwrap() as usize;
    let steps = facts.steps(subject(facts), &facts.knowledge(facts.subject));
    let from = |index: usize| union(&steps[index..]).len();
    from(first + 1) < 2 * k - 2
        && from(first) >= 2 * k - 2
        && (!facts.is_group_fair(k, subject(facts))
            || oldest_gap(facts).is_none_or(|gap| gap >= first))
}
