use foata_core::{Automaton, Blocked, Diamond, Letter, Timeline, Verdict};

use super::Explanation;
use super::step::{exchange, reading, refusal};
use crate::notation::Names;
use crate::scene::Scene;

/// "accepted, in q3".
pub fn verdict(names: Names, verdict: &Verdict) -> String {
    match (verdict.state, &verdict.refusal) {
        (Some(state), _) if verdict.accepted => format!("accepted, in {}", names.state(state)),
        (Some(state), _) => format!("rejected, in {}", names.state(state)),
        (_, Some(Blocked::Starves(starving))) => {
            format!("rejected, as {} starves", names.process(starving.process))
        }
        (_, Some(Blocked::Misaligned(_))) => "rejected, as the suffixes do not align".into(),
        _ => "rejected, at a dead end".into(),
    }
}

/// What the DFA itself says after `length` letters: "accepts in q3".
pub fn dfa_verdict(names: Names, timeline: &Timeline, length: usize) -> String {
    match timeline.dfa_state(length) {
        Some(state) if timeline.automaton().dfa().is_accepting(state) => {
            format!("accepts in {}", names.state(state))
        }
        Some(state) => format!("rejects in {}", names.state(state)),
        None => "is dead".into(),
    }
}

/// What is true of the whole run although no process can see it. The `enabled` letters are those
/// that could follow the word.
pub fn notice(
    names: Names,
    timeline: &Timeline,
    scene: &Scene,
    enabled: &[Letter],
) -> Option<String> {
    let (automaton, length) = (timeline.automaton(), scene.moment.completed());
    if scene.blocked().is_some() {
        return None;
    }
    if let Some(index) = timeline.died_at().filter(|&index| index < length) {
        return Some(format!(
            "The DFA died at letter {} ({}), but no process knows yet: each view alone is still alive.",
            index + 1,
            names.letter(timeline.word()[index]),
        ));
    }
    if let Some(Blocked::Starves(starving)) = &scene.verdict.refusal {
        let process = names.process(starving.process);
        return Some(format!(
            "The trace already starves {process}, but no process knows yet: each view alone is fair."
        ));
    }
    let at_end = length == timeline.word().len() && scene.moment.step == length;
    let state = timeline.dfa_state(length).filter(|_| at_end)?;
    let ways = automaton.dfa().arrows(state);
    let stuck = ways.is_empty()
        || automaton.restriction().is_some() && ways.iter().all(|way| !enabled.contains(&way.0));
    let cause = if ways.is_empty() {
        "the DFA has no way on"
    } else {
        "every letter of the DFA would starve someone"
    };
    stuck.then(|| format!("This run can go no further: {cause} from {}.", names.state(state)))
}

pub(super) fn finale(names: Names, automaton: &Automaton, scene: &Scene) -> Explanation {
    let Verdict { groups, forest, refusal: refused, .. } = &scene.verdict;
    let end = |walk: &foata_core::Walk| {
        walk.end().map_or("a dead end".into(), |state| names.state(state))
    };
    let join = |diamond: &Diamond| {
        let child = names.process(names.draft.bags[diamond.bag].outer);
        let [fork, inside, outside] =
            [diamond.fork, diamond.inside, diamond.outside].map(|s| names.state(s));
        format!(
            "Adding the side of {child}: Diam({fork}, {inside}, {outside}) = {}.",
            end(&diamond.walk)
        )
    };
    let mut sentences = Vec::new();
    for group in groups {
        let (merge, walk) = (&group.synchronisation, &group.walk);
        let Some(tree) = automaton.bags() else {
            sentences.extend(exchange(names, merge));
            if !matches!(refused, Some(Blocked::Dead(_))) {
                let accepting = walk.end().is_some_and(|state| automaton.dfa().is_accepting(state));
                sentences.push(format!(
                    "{}, which {}.",
                    reading(names, walk),
                    if accepting { "accepts" } else { "does not accept" }
                ));
            }
            continue;
        };
        let outer = names.process(tree.nodes()[tree.bag_of(merge.leader)].outer);
        sentences.push(match walk.letters.is_empty() {
            true => format!("The bag of {outer} is in {}.", end(walk)),
            false => format!(
                "The bag of {outer} reads {}, which {outer} had not seen, and is in {}.",
                names.word(&walk.letters),
                end(walk)
            ),
        });
        sentences.extend(group.diamonds.iter().map(join));
    }
    sentences.extend(forest.iter().map(join));
    sentences.extend(refused.iter().map(|why| refusal(names, automaton, why)));
    let how = if automaton.bags().is_some() {
        "Bag by bag, up the tree"
    } else {
        "Everyone synchronises"
    };
    Explanation {
        heading: format!("{how}: {}.", verdict(names, &scene.verdict)),
        body: sentences.join(" "),
    }
}
