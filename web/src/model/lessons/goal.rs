//! Whether a lesson's task has been done. The core decides: no answer is written in a lesson.

use foata_core::{Blocked, Draft, Foata, Letter, Phase, Process, ProcessSet, Specification, Trace};
use foata_worker::words;

use crate::model::PageState;

/// Each is written after `goal:` as its first line shows. None is met while the DFA has a fault.
#[derive(Clone, Debug, PartialEq)]
pub enum Goal {
    /// `diamond WORD…`: the DFA has the diamond property, and accepts these.
    Diamond { accepted: Vec<&'static str> },
    /// `fair K WORD…`: it is k-fair too.
    Fair { k: u32, accepted: Vec<&'static str> },
    /// `bags`: bags are in use, and one has an inner process.
    Bags,
    /// `equivalent WORD`: another word of the same trace is typed.
    Equivalent { word: &'static str },
    /// `view PROCESS WORD`: the answer is the process's view after the word.
    View { process: &'static str, word: &'static str },
    /// `learns N`: a process is learning of so many letters at once.
    Learns { letters: usize },
    /// `breaks keep` or `breaks modulus`: the run has gone wrong with that bound lowered.
    Breaks(Bound),
    /// `starves PROCESS`: a letter is blocked for that reason.
    Starves { process: &'static str },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Bound {
    Keep,
    Modulus,
}

impl Goal {
    pub(super) fn read(line: &'static str) -> Option<Self> {
        let parts: Vec<&str> = line.split(' ').collect();
        Some(match parts[..] {
            ["diamond", ref words @ ..] => Self::Diamond { accepted: words.to_vec() },
            ["fair", k, ref words @ ..] => {
                Self::Fair { k: k.parse().ok()?, accepted: words.to_vec() }
            }
            ["bags"] => Self::Bags,
            ["equivalent", word] => Self::Equivalent { word },
            ["view", process, word] => Self::View { process, word },
            ["learns", letters] => Self::Learns { letters: letters.parse().ok()? },
            ["breaks", "keep"] => Self::Breaks(Bound::Keep),
            ["breaks", "modulus"] => Self::Breaks(Bound::Modulus),
            ["starves", process] => Self::Starves { process },
            _ => return None,
        })
    }

    pub fn wants_typed_answer(&self) -> bool {
        matches!(self, Self::View { .. })
    }

    pub(super) fn is_met(&self, state: &PageState) -> bool {
        let Some(specification) = state.derived.specification.as_deref() else { return false };
        match *self {
            Self::Diamond { ref accepted } => accepts_all(specification, accepted),
            Self::Fair { k, ref accepted } => {
                specification.analysis().least_k().is_some_and(|least| least <= k)
                    && accepts_all(specification, accepted)
            }
            Self::Bags => {
                state.derived.automaton().is_some_and(|automaton| automaton.bags().is_some())
                    && specification.draft().bags.iter().any(|bag| !bag.inner.is_empty())
            }
            Self::Equivalent { word } => {
                are_two_of_one_trace(specification, word, &state.project.run.word)
            }
            Self::View { process, word } => {
                let Some(answer) = &state.learning.answer else { return false };
                is_view(specification, process, word, answer)
            }
            Self::Learns { letters } => is_learning(state, letters),
            Self::Breaks(bound) => has_broken(state, bound),
            Self::Starves { process } => is_starving(state, process),
        }
    }
}

fn accepts_all(specification: &Specification, texts: &[&str]) -> bool {
    texts.iter().all(|text| {
        let word = words::letters(specification.draft(), text);
        word.is_ok_and(|word| specification.dfa().accepts(&word))
    })
}

fn are_two_of_one_trace(specification: &Specification, given: &str, typed: &str) -> bool {
    let Ok(given) = words::letters(specification.draft(), given) else { return false };
    let Ok(typed) = words::letters(specification.draft(), typed) else { return false };
    let everyone = specification.alphabet().processes().collect();
    typed != given && view(specification, everyone, &given) == view(specification, everyone, &typed)
}

/// Whether `answer` has the steps of the view, with the letters of each in any order.
fn is_view(specification: &Specification, process: &str, word: &str, answer: &str) -> bool {
    let draft = specification.draft();
    let Some(process) = draft.find_process(process) else { return false };
    let Ok(word) = words::letters(draft, word) else { return false };
    let Some(typed) = read_steps(draft, answer) else { return false };
    let expected = view(specification, ProcessSet::of(process), &word);
    typed.len() == expected.step_count()
        && typed.iter().zip(expected.steps()).all(|(typed, step)| {
            typed.len() == step.size() && step.letters().all(|letter| typed.contains(&letter))
        })
}

fn view(specification: &Specification, processes: ProcessSet, word: &[Letter]) -> Foata {
    let alphabet = specification.alphabet();
    let trace = Trace::new(alphabet, word);
    trace.foata(alphabet, &trace.view(alphabet, processes, word.len()))
}

/// Reads the like of `{a}{c,d}`.
fn read_steps(draft: &Draft, text: &str) -> Option<Vec<Vec<Letter>>> {
    let mut steps = Vec::new();
    for step in text.trim().strip_suffix('}')?.split('}') {
        steps.push(words::letters(draft, step.trim().strip_prefix('{')?).ok()?);
    }
    Some(steps)
}

fn is_learning(state: &PageState, letters: usize) -> bool {
    let Some((_, scene)) = state.shown() else { return false };
    let Some(report) = &scene.report else { return false };
    let Some(synchronisation) = &report.synchronisation else { return false };
    scene.moment.phase == Phase::Synchronise
        && synchronisation.parts.iter().any(|part| part.learnt.len() >= letters)
}

fn has_broken(state: &PageState, bound: Bound) -> bool {
    let Some((run, scene)) = state.shown() else { return false };
    let weak = run.timeline.automaton();
    let Some(sound) = weak.unweakened() else { return false };
    let first = Process::new(0);
    let is_lowered = match bound {
        Bound::Keep => weak.keep(first) < sound.keep(first),
        Bound::Modulus => weak.modulus(first) < sound.modulus(first),
    };
    is_lowered && run.wrong.is_some_and(|wrong| wrong.moment <= scene.moment)
}

fn is_starving(state: &PageState, process: &str) -> bool {
    let Some((_, scene)) = state.shown() else { return false };
    let Some(Blocked::Starves(starving)) = scene.blocked() else { return false };
    state.draft().find_process(process) == Some(starving.process)
}
