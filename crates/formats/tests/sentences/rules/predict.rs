//! Predict's questions, each with its right answer after an arrow, and the reasons for those.

use foata_core::{Cut, Letter, Phase, ProcessSet};

use super::bags::{child, last_meeting, parent, stands_for_the_childs_side};
use super::cut::{Parts, is_modulus, reads_what_is_cut};
use super::expand::reads_the_view;
use super::experiment::{reading, seem_longest, seem_most_cut, seem_to_lead, taken_in};
use super::synchronise::{are_ahead, have_cut_more, length, longest, most_cut, news};
use super::zones::{folds, fused, is_new_pin, least_free_number, matching_lanes, news_of, second};
use crate::checker::Rule;
use crate::facts::{Facts, union};
use crate::reading::{Reading, Said, sorted};

pub const RULES: &[Rule] = &[
    Rule("Predict the [synchronisation on|expansion by|cut after] <letter>.", |facts, said| {
        said.has(match facts.scene.moment.phase {
            Phase::Synchronise => "synchronisation",
            Phase::Expand => "expansion",
            Phase::Cut => "cut",
        })
    }),
    Rule("Who is ahead → [<P>|nobody].", |facts, said| {
        let named = if said.next_is("P") { said.processes() } else { facts.participants };
        named == leaders(facts) && said.has("nobody") == (named == facts.participants)
    }),
    Rule("A larger cut counts first.", |facts, _| facts.automaton.recipe().cut == Cut::Eager),
    Rule("<P> [is|are] ahead: the views’ lengths [modulo <N> |]are <*>.", |facts, said| {
        are_ahead(facts, said) && are_lengths(facts, said)
    }),
    Rule(
        "<P> [has|have] cut more, which counts first: the views’ lengths [modulo <N> |]are <*>.",
        |facts, said| have_cut_more(facts, said) && are_lengths(facts, said),
    ),
    Rule("Nobody is ahead: the views’ lengths [modulo <N> |]are <*>.", |facts, said| {
        leaders(facts) == facts.participants && are_lengths(facts, said)
    }),
    Rule(
        "<P> [seems|seem] [ahead|to have cut more, which counts first]: the dial shows <*>.",
        |facts, said| seem_to_lead(facts, said) && are_on_dial(facts, said),
    ),
    Rule("Nobody seems ahead: the dial shows <*>.", |facts, said| {
        leaders(facts) == facts.participants && are_on_dial(facts, said)
    }),
    Rule("Which letters does <P> [learn of|take in] → <W>.", |facts, said| {
        sorted(&gained(facts, said)) == sorted(&said.word())
    }),
    Rule(
        "<P> [learns of|takes in] nothing: nobody holds a letter that its own steps lack.",
        |facts, said| gained(facts, said).is_empty(),
    ),
    Rule(
        "<P> [learns of|takes in] <L>: what the others hold in columns where it does not.",
        |facts, said| {
            let letters = gained(facts, said);
            said.letters().are(&letters)
        },
    ),
    Rule("Which state do the two agree on → <Q>.", |facts, said| {
        facts.state_on(&facts.joint) == Some(said.state())
    }),
    Rule(
        "They agree on <Q>: Diam reads <W>, which stands for the child’s side, from the parent’s <Q>.",
        agree_by_diam,
    ),
    Rule(
        "Where does the DFA get to, on the view of <who> and then <letter> → <Q>.",
        |facts, said| !facts.is_blocked() && facts.state_on(&facts.expanded) == Some(said.state()),
    ),
    Rule(
        "Where does the DFA get to, on the view of <who> and then <letter> → nowhere: <letter> is blocked.",
        |facts, _| {
            facts.is_blocked() && (facts.state_on(&facts.expanded).is_none() || is_guarded(facts))
        },
    ),
    Rule("Or does fairness block it?", |facts, _| is_guarded(facts)),
    Rule("From <Q>, <W> leads to <Q>.", |facts, said| {
        reads_the_view(facts, &Reading { from: said.state(), word: said.word(), to: said.state() })
    }),
    Rule("How many steps are cut → <N>.", |facts, said| {
        said.number() == Parts::of(facts).gone.len()
    }),
    Rule("The cut takes <N> [step|steps] and leaves <N> [letter|letters].", |facts, said| {
        let Parts { gone, kept, .. } = Parts::of(facts);
        said.number() == gone.len() && said.number() == union(&kept).len()
    }),
    Rule("The new state → <Q>.", |facts, said| {
        let read = if facts.automaton.recipe().construction.keeps_zones() {
            facts.order.known_to_all(&facts.expanded)
        } else {
            &facts.expanded - &union(&Parts::of(facts).kept)
        };
        facts.state_on(&read) == Some(said.state())
    }),
    Rule("The state is <Q>: it reads only what is cut, <W>, from <Q>.", |facts, said| {
        reads_what_is_cut(
            facts,
            &Reading { to: said.state(), word: said.word(), from: said.state() },
        )
    }),
    Rule("The new counter → <N>.", |facts, said| said.number() == new_counter(facts)),
    Rule(
        "The counter is <N>: <N> plus the <N> [letter|letters] cut[, modulo <N>|].",
        |facts, said| {
            let Parts { earlier, gone, .. } = Parts::of(facts);
            said.number() == new_counter(facts)
                && said.number() == facts.on_dial(union(&earlier).len())
                && said.number() == union(&gone).len()
                && names_any_modulus(facts, said)
        },
    ),
    Rule("How many zones of <P> are news to <P> → <N>.", |facts, said| {
        let teller = said.process();
        news_of(facts, teller, &facts.view(said.process())).len() == said.number()
    }),
    Rule(
        "<P> brings <N> [zone|zones]: its latest pins match for <P>, and news is what none of those knows.",
        |facts, said| {
            let own = facts.view(second(facts));
            let ours = facts.view(facts.first());
            let lanes = matching_lanes(facts);
            let known = lanes.iter().flat_map(|lane| facts.order.view(lane, &own)).collect();
            said.process() == second(facts)
                && said.number() == news_of(facts, second(facts), &ours).len()
                && said.processes() == lanes
                && &own - &known == &own - &ours
        },
    ),
    Rule("How many zones are left → <N>.", |facts, said| said.number() == fused(facts)),
    Rule("That leaves <N> [zone|zones], one for each set of knowers.", |facts, said| {
        said.number() == fused(facts)
    }),
    Rule("The state is <Q>: it reads only what everyone knows, <W>, from <Q>.", |facts, said| {
        folds(facts, &Reading { to: said.state(), word: said.word(), from: said.state() })
    }),
    Rule("The new pin’s number → <N>.", |facts, said| {
        said.number() == least_free_number(facts)
    }),
    Rule("The pin is <pins>: the least number that marks no other zone.", is_new_pin),
];

/// The processes that have cut most if a longest view has cut less, and otherwise the processes with
/// the longest views.
fn leaders(facts: &Facts) -> ProcessSet {
    let (longest, most_cut) = if facts.automaton.is_weakened() {
        (seem_longest(facts), seem_most_cut(facts))
    } else {
        (longest(facts), most_cut(facts))
    };
    if most_cut.covers(longest) { longest } else { most_cut }
}

fn names_any_modulus(facts: &Facts, said: &mut Said) -> bool {
    if said.next_is("N") {
        is_modulus(facts, said)
    } else {
        facts.automaton.modulus(facts.first()).is_none()
    }
}

fn are_lengths(facts: &Facts, said: &mut Said) -> bool {
    names_any_modulus(facts, said)
        && said.number_for_each().iter().all(|&(said, it)| said == facts.on_dial(length(facts, it)))
}

fn are_on_dial(facts: &Facts, said: &mut Said) -> bool {
    said.number_for_each().iter().all(|&(place, process)| place == reading(facts, process))
}

/// What the process that is named learns of, or merely takes in.
fn gained(facts: &Facts, said: &mut Said) -> Vec<Letter> {
    let process = said.process();
    if said.has("learn") { news(facts, process) } else { taken_in(facts, process) }
}

fn agree_by_diam(facts: &Facts, said: &mut Said) -> bool {
    let join = Reading { to: said.state(), word: said.word(), from: said.state() };
    let fork = facts.state_on(&last_meeting(facts, child(facts))).unwrap();
    let Some(inside) = facts.read(fork, &join.word) else { return false };
    facts.is_walk(&join)
        && facts.state_on(&facts.joint) == Some(join.to)
        && facts.state_on(&facts.view(parent(facts))) == Some(join.from)
        && stands_for_the_childs_side(facts, &Reading { from: fork, word: join.word, to: inside })
}

/// Whether the letter is blocked if it makes a suffix unfair.
fn is_guarded(facts: &Facts) -> bool {
    let is_within_bag =
        facts.automaton.bags().is_some() && facts.group(facts.first()).covers(facts.participants);
    facts.automaton.restriction().is_some() || is_within_bag
}

fn new_counter(facts: &Facts) -> usize {
    let Parts { earlier, gone, .. } = Parts::of(facts);
    facts.on_dial(union(&earlier).len() + union(&gone).len())
}
