//! What is cut and why it may go, or why nothing is.

use foata_core::Letter;
use foata_oracle::Events;

use crate::checker::Rule;
use crate::facts::{Facts, union};
use crate::reading::{Reading, Said};

pub const RULES: &[Rule] = &[
    Rule("Nothing is cut.", |facts, _| {
        let row = facts.row(facts.first());
        row.local.suffix == row.previous.suffix && row.local.counter == row.previous.counter
    }),
    Rule("<who> [cuts|cut] <S>.", |facts, said| {
        said.steps().are(&facts.spelt(&Parts::of(facts).gone))
    }),
    Rule("<who> [has|have] read <letter>.", |facts, _| !facts.is_blocked()),
    Rule(
        "In the infinite automaton each process keeps all that it has heard of, however long that \
         grows.",
        |facts, _| facts.shown().suffix.letter_count() == facts.expanded.len(),
    ),
    Rule(
        "After [it|them] [comes|come] <N> [letter|letters], and 2k − 2 = <N> are enough\
         [: by fairness, everyone[ in the bag|] knows [it|them]|].",
        |facts, said| {
            let is_everyone = said.has("in the bag") == facts.automaton.bags().is_some();
            are_enough(facts, said) && is_everyone && is_known_to_all(facts)
        },
    ),
    Rule(
        "After [it|them] [comes|come] <N> [letter|letters], and <N> are enough in this experiment.",
        |facts, said| are_enough(facts, said) && facts.automaton.is_weakened(),
    ),
    Rule("Only the last step has to stay.", |facts, _| Parts::of(facts).kept.len() == 1),
    Rule(
        "Every process has an event at or above [it|them] in the suffix, so everyone knows [it|them].",
        |facts, _| is_known_to_all(facts),
    ),
    Rule(
        "The suffix [also |]shows that everyone knows that everyone knows [it|them].",
        |facts, _| {
            let known = facts.order.known_to_all(&facts.expanded);
            union(&Parts::of(facts).gone).is_subset(&facts.order.known_to_all(&known))
        },
    ),
    Rule(
        "The state reads <W> from <Q> to <Q>, and the counter becomes <N> + <N> \
         [= <N>|≡ <N> modulo <N>].",
        |facts, said| {
            let reading = Reading { word: said.word(), from: said.state(), to: said.state() };
            reads_what_is_cut(facts, &reading) && counts(facts, said)
        },
    ),
    Rule("The counter becomes <N> + <N> [= <N>|≡ <N> modulo <N>].", counts),
    Rule("<S> is the only step, and the last step always stays.", |facts, said| {
        said.steps().are(&facts.spelt(&Parts::of(facts).kept))
    }),
    Rule(
        "Without its first step <S> the suffix would hold <N> [letter|letters], and it must keep \
         [2k − 2 = |]<N>: a process that is behind might not know that step yet.",
        |facts, said| {
            let kept = Parts::of(facts).kept;
            let rest = union(&kept[1..]).len();
            said.steps().are(&facts.spelt(&kept[..1]))
                && said.number() == rest
                && rest < bound(facts, said)
        },
    ),
    Rule(
        "The first step <S> stays: nothing in the suffix shows that <P> [has|have] heard of its <L>.",
        |facts, said| {
            let is_first = said.steps().are(&facts.spelt(&Parts::of(facts).kept[..1]));
            let unaware = said.processes();
            let event = in_first_step(facts, said.letter());
            is_first && unaware == facts.everyone().without(facts.knowers(&event, &facts.expanded))
        },
    ),
    Rule(
        "Everyone knows the <L> in the first step <S>, but nothing in the suffix shows that \
         everyone knows that <P> [does|do].",
        |facts, said| {
            let event = in_first_step(facts, said.letter());
            let known = facts.order.known_to_all(&facts.expanded);
            said.steps().are(&facts.spelt(&Parts::of(facts).kept[..1]))
                && event.is_subset(&known)
                && said.processes() == facts.everyone().without(facts.knowers(&event, &known))
        },
    ),
    Rule("Until then a starving stretch through that step could still grow.", |facts, _| {
        // Some process has no event above the step that all future events must follow.
        let known = facts.order.known_to_all(&facts.expanded);
        facts.knowers(&Parts::of(facts).kept[0], &known) != facts.everyone()
    }),
];

/// The steps of the participants' view, once the letter's cut is made.
pub struct Parts {
    pub earlier: Vec<Events>,
    pub gone: Vec<Events>,
    pub kept: Vec<Events>,
}

impl Parts {
    pub fn of(facts: &Facts) -> Self {
        let mut earlier = facts.steps(facts.first(), &facts.expanded);
        let kept = earlier.split_off(earlier.len() - facts.shown().suffix.step_count());
        let gone = earlier.split_off(facts.cut_by_any().len());
        Self { earlier, gone, kept }
    }
}

fn in_first_step(facts: &Facts, letter: Letter) -> Events {
    let mut step = Parts::of(facts).kept.remove(0);
    step.retain(|&event| facts.timeline.word()[event] == letter);
    assert_eq!(step.len(), 1);
    step
}

/// Reads how many letters must be kept, and checks that against k or the experiment.
fn bound(facts: &Facts, said: &mut Said) -> usize {
    let process = facts.first();
    let keep =
        if said.has("2k − 2") { 2 * facts.k(process) - 2 } else { facts.automaton.keep(process) };
    assert_eq!(said.number(), keep);
    keep
}

fn are_enough(facts: &Facts, said: &mut Said) -> bool {
    let kept = union(&Parts::of(facts).kept).len();
    said.number() == kept && kept >= bound(facts, said)
}

fn is_known_to_all(facts: &Facts) -> bool {
    let group = facts.group(facts.first());
    facts.knowers(&union(&Parts::of(facts).gone), &facts.expanded).covers(group)
}

pub fn reads_what_is_cut(facts: &Facts, reading: &Reading) -> bool {
    let Parts { earlier, gone, .. } = Parts::of(facts);
    facts.state_on(&union(&earlier)) == Some(reading.from)
        && facts.is_ordering(&reading.word, &union(&gone))
        && facts.is_walk(reading)
}

fn counts(facts: &Facts, said: &mut Said) -> bool {
    let Parts { earlier, gone, .. } = Parts::of(facts);
    let old = facts.on_dial(union(&earlier).len());
    let gained = union(&gone).len();
    let new = facts.on_dial(old + gained);
    let is_sum_right = [said.number(), said.number(), said.number()] == [old, gained, new];
    is_sum_right && if said.next_is("N") { is_modulus(facts, said) } else { new == old + gained }
}

pub fn is_modulus(facts: &Facts, said: &mut Said) -> bool {
    facts.automaton.modulus(facts.first()) == Some(said.number() as u64)
}
