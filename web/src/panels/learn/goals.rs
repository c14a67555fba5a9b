//! Whether a lesson's task has been done. The core decides: no answer is written in a lesson.

use foata_core::{Blocked, Draft, Foata, Phase, Process, ProcessSet, Specification, Trace};
use foata_worker::words;

use crate::model::PageState;

/// Whether the goal wants a typed answer.
pub(super) fn is_typed(goal: &str) -> bool {
    goal.starts_with("view ")
}

pub(super) fn is_met(goal: &str, state: &PageState) -> bool {
    check(&goal.split(' ').collect::<Vec<_>>(), state) == Some(true)
}

fn check(goal: &[&str], state: &PageState) -> Option<bool> {
    let specification = state.derived.specification.as_deref()?;
    let (draft, analysis) = (specification.draft(), specification.analysis());
    let accepts = |words: &[&str]| {
        words.iter().all(|text| {
            words::letters(draft, text).is_ok_and(|word| specification.dfa().accepts(&word))
        })
    };
    Some(match *goal {
        ["diamond", ref words @ ..] => accepts(words),
        ["fair", k, ref words @ ..] => analysis.least_k()? <= k.parse().ok()? && accepts(words),
        ["bags"] => {
            state.derived.automaton()?.bags().is_some()
                && draft.bags.iter().any(|bag| !bag.inner.is_empty())
        }
        ["equivalent", text] => {
            let (given, typed) = (
                words::letters(draft, text).ok()?,
                words::letters(draft, &state.project.run.word).ok()?,
            );
            let everyone = specification.alphabet().processes().collect();
            typed != given
                && view(specification, everyone, text)?
                    == view(specification, everyone, &state.project.run.word)?
        }
        ["view", process, text] => {
            let expected = view(specification, ProcessSet::of(draft.find_process(process)?), text)?;
            is_written_as(draft, &expected, state.learning.answer.as_ref()?)?
        }
        ["learns", count] => {
            let (scene, count) = (state.shown()?.1, count.parse::<usize>().ok()?);
            let parts = &scene.report.as_ref()?.synchronisation.as_ref()?.parts;
            scene.moment.phase == Phase::Synchronise
                && parts.iter().any(|part| part.learnt.len() >= count)
        }
        ["breaks", bound] => {
            let ((run, scene), first) = (state.shown()?, Process::new(0));
            let (weak, sound) = (run.timeline.automaton(), run.timeline.automaton().unweakened()?);
            let lowered = if bound == "keep" {
                weak.keep(first) < sound.keep(first)
            } else {
                weak.modulus(first) < sound.modulus(first)
            };
            lowered && run.wrong?.0 <= scene.moment
        }
        ["starves", process] => {
            matches!(state.shown()?.1.blocked()?, Blocked::Starves(starving) if Some(starving.process) == draft.find_process(process))
        }
        _ => false,
    })
}

fn view(specification: &Specification, processes: ProcessSet, text: &str) -> Option<Foata> {
    let (alphabet, word) =
        (specification.alphabet(), words::letters(specification.draft(), text).ok()?);
    let trace = Trace::new(alphabet, &word);
    Some(trace.foata(alphabet, &trace.view(alphabet, processes, word.len())))
}

/// Whether `answer` has the same steps, with the letters of each in any order.
fn is_written_as(draft: &Draft, form: &Foata, answer: &str) -> Option<bool> {
    let steps = answer
        .trim()
        .strip_suffix('}')?
        .split('}')
        .map(|step| words::letters(draft, step.trim().strip_prefix('{')?).ok());
    let steps = steps.collect::<Option<Vec<_>>>()?;
    let is_same = |(typed, step): (&Vec<_>, foata_core::Step)| {
        typed.len() == step.size() && step.letters().all(|letter| typed.contains(&letter))
    };
    Some(steps.len() == form.step_count() && steps.iter().zip(form.steps()).all(is_same))
}
