//! Whether a lesson's task has been done. The core decides: no answer is written in a lesson.

use std::cmp::Ordering;

use foata_core::network::{Refusal, RunEnd};
use foata_core::{Blocked, Draft, Foata, Letter, Part, ProcessSet, Specification, Step, Trace};
use foata_scene::notation::{Names, ZoneNames, count};
use foata_worker::words;

use crate::model::PageState;

/// Each is written after `goal:` as its first line shows.
#[derive(Clone, Debug, PartialEq)]
pub enum Goal {
    /// `tags`: a letter is blocked only because the parts' tags disagree.
    Tags,
    /// `agrees`: the parts are deterministic, and have the language of the exercise's reference.
    Agrees,
    /// `diamond WORD…`: the DFA has the diamond property, and accepts these.
    Diamond { accepted: Vec<&'static str> },
    /// `fair K WORD…`: it is k-fair too.
    Fair { k: u32, accepted: Vec<&'static str> },
    /// `bags`: bags are in use, and one has an inner process.
    Bags,
    /// `equivalent WORD N`: a word of the same trace is typed that differs in so many places.
    Equivalent { word: &'static str, places: usize },
    /// `view PROCESS WORD`: the answer is the process's view after the word.
    View { process: &'static str, word: &'static str },
    /// `hears PROCESS LETTER`: it learns of that letter from a process that takes no part in it.
    Hears { process: &'static str, letter: &'static str },
    /// `gap K N`: the trace is k-fair, and a process lacks part of a step that has n letters after
    /// it in another's view.
    Gap { k: usize, letters_after: usize },
    /// `streak N`: so many predictions in a row have been right.
    Streak { answers: usize },
    /// `starves PROCESS`: a letter is blocked for that reason.
    Starves { process: &'static str },
    /// `pin LABEL`: the letter on show gets this pin.
    Pin { label: &'static str },
}

impl Goal {
    pub(super) fn read(line: &'static str) -> Option<Self> {
        let parts: Vec<&str> = line.split(' ').collect();
        Some(match parts[..] {
            ["tags"] => Self::Tags,
            ["agrees"] => Self::Agrees,
            ["diamond", ref words @ ..] => Self::Diamond { accepted: words.to_vec() },
            ["fair", k, ref words @ ..] => {
                Self::Fair { k: k.parse().ok()?, accepted: words.to_vec() }
            }
            ["bags"] => Self::Bags,
            ["equivalent", word, places] => Self::Equivalent { word, places: places.parse().ok()? },
            ["view", process, word] => Self::View { process, word },
            ["hears", process, letter] => Self::Hears { process, letter },
            ["gap", k, letters] => {
                Self::Gap { k: k.parse().ok()?, letters_after: letters.parse().ok()? }
            }
            ["streak", answers] => Self::Streak { answers: answers.parse().ok()? },
            ["starves", process] => Self::Starves { process },
            ["pin", label] => Self::Pin { label },
            _ => return None,
        })
    }

    pub fn wants_typed_answer(&self) -> bool {
        matches!(self, Self::View { .. })
    }

    pub(super) fn is_met(&self, state: &PageState) -> bool {
        // Most goals cannot be met while the DFA has a fault.
        let dfa = state.derived.specification.as_deref();
        match *self {
            Self::Tags => is_blocked_by_tags(state),
            Self::Agrees => agrees(state),
            Self::Diamond { ref accepted } => dfa.is_some_and(|dfa| accepts_all(dfa, accepted)),
            Self::Fair { k, ref accepted } => dfa.is_some_and(|dfa| {
                dfa.analysis().least_k().is_some_and(|least| least <= k)
                    && accepts_all(dfa, accepted)
            }),
            Self::Bags => {
                state.derived.automaton().is_some_and(|automaton| automaton.bags().is_some())
                    && state.draft().bags.iter().any(|bag| !bag.inner.is_empty())
            }
            Self::Equivalent { word, places } => {
                dfa.and_then(|dfa| places_reordered(dfa, word, &state.project.run.word))
                    == Some(places)
            }
            Self::View { process, word } => dfa
                .zip(state.learning.answer.as_ref())
                .is_some_and(|(dfa, answer)| fault_in_view(dfa, process, word, answer).is_none()),
            Self::Hears { process, letter } => is_hearing(state, process, letter),
            Self::Gap { k, letters_after } => deepest_gap(state)
                .is_some_and(|gap| gap.least_k <= k && gap.letters_after >= letters_after),
            Self::Streak { answers } => state.score.streak >= answers,
            Self::Starves { process } => is_starving(state, process),
            Self::Pin { label } => new_pin(state).is_some_and(|pin| pin == label),
        }
    }

    /// How near the learner is, where that can be told.
    pub fn progress(&self, state: &PageState) -> Option<String> {
        let dfa = state.derived.specification.as_deref()?;
        match *self {
            Self::View { process, word } => {
                fault_in_view(dfa, process, word, state.learning.answer.as_ref()?)
                    .map(str::to_owned)
            }
            Self::Equivalent { word, .. } => {
                Some(match places_reordered(dfa, word, &state.project.run.word) {
                    Some(places) => {
                        format!("So far: the same trace, and {} changed.", count(places, "place"))
                    }
                    None => "So far: another trace.".into(),
                })
            }
            Self::Gap { .. } => deepest_gap(state).map(|DeepestGap { least_k, letters_after }| {
                let letters = count(letters_after, "letter");
                format!(
                    "So far: the least k is {least_k}, and the oldest gap has {letters} after it."
                )
            }),
            Self::Streak { answers } => {
                Some(format!("So far: {} of {answers} in a row.", state.score.streak))
            }
            _ => None,
        }
    }
}

fn is_blocked_by_tags(state: &PageState) -> bool {
    let trial = state.trial();
    let is_for_tags = |end: &RunEnd| matches!(end, RunEnd::Blocked(Refusal::Tags(_)));
    trial.own.is_blocked_by(state.trial_step())
        && trial.own.run.as_ref().is_some_and(|run| is_for_tags(&run.end))
}

fn agrees(state: &PageState) -> bool {
    state.jobs.comparison().reply() == Some(&None) && !state.derived.has_a_choice()
}

fn accepts_all(specification: &Specification, texts: &[&str]) -> bool {
    texts.iter().all(|text| {
        let word = words::letters(specification.draft(), text);
        word.is_ok_and(|word| specification.dfa().accepts(&word))
    })
}

/// In how many places two words differ, if they have the same trace.
fn places_reordered(specification: &Specification, given: &str, typed: &str) -> Option<usize> {
    let given = words::letters(specification.draft(), given).ok()?;
    let typed = words::letters(specification.draft(), typed).ok()?;
    let everyone = specification.alphabet().processes().collect();
    if view(specification, everyone, &given) != view(specification, everyone, &typed) {
        return None;
    }
    Some(given.iter().zip(&typed).filter(|(one, other)| one != other).count())
}

/// `None` if `answer` has the steps of the view, with the letters of each in any order.
fn fault_in_view(
    specification: &Specification,
    process: &str,
    word: &str,
    answer: &str,
) -> Option<&'static str> {
    let draft = specification.draft();
    let (Some(process), Ok(word), Some(typed)) =
        (draft.find_process(process), words::letters(draft, word), read_steps(draft, answer))
    else {
        return Some("Write each step’s letters between braces.");
    };
    let expected = view(specification, ProcessSet::of(process), &word);
    let is_step = |(typed, step): (&Vec<Letter>, Step)| {
        typed.len() == step.size() && step.letters().all(|letter| typed.contains(&letter))
    };
    match typed.iter().map(Vec::len).sum::<usize>().cmp(&expected.letter_count()) {
        Ordering::Less => Some("It knows of more events than that."),
        Ordering::Greater => Some("It has not heard of so many events."),
        Ordering::Equal
            if typed.len() == expected.step_count()
                && typed.iter().zip(expected.steps()).all(is_step) =>
        {
            None
        }
        Ordering::Equal => {
            Some("That is the right number of events. Check each against its column.")
        }
    }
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

fn is_hearing(state: &PageState, process: &str, letter: &str) -> bool {
    let Some((run, scene)) = state.shown() else { return false };
    let Some(report) = &scene.report else { return false };
    let Some(merge) = &report.synchronisation else { return false };
    let Some(letter) = state.draft().find_letter(letter) else { return false };
    let alphabet = run.timeline.automaton().alphabet();
    let learner = state.draft().find_process(process);
    let learns = |part: &Part| part.learnt.iter().any(|&(_, learnt)| learnt == letter);
    alphabet.independent(report.letter, letter)
        && merge.parts.iter().any(|part| Some(part.process) == learner && learns(part))
}

struct DeepestGap {
    /// That of the trace on show.
    least_k: usize,
    letters_after: usize,
}

fn deepest_gap(state: &PageState) -> Option<DeepestGap> {
    let (run, scene) = state.shown()?;
    let timeline = &run.timeline;
    let gaps = scene.rows.iter().filter_map(|row| scene.oldest_gap(timeline, row));
    let letters_after = gaps.map(|gap| gap.letters_after).max()?;
    let least_k = timeline.trace().least_k(timeline.automaton().alphabet(), scene.happened());
    Some(DeepestGap { least_k, letters_after })
}

fn new_pin(state: &PageState) -> Option<String> {
    let (_, scene) = state.shown()?;
    let cut = scene.report.as_ref()?.zone_cut.as_ref()?;
    Some(ZoneNames::new(Names::exact(state.draft())).label(cut.label))
}

fn is_starving(state: &PageState, process: &str) -> bool {
    let Some((_, scene)) = state.shown() else { return false };
    let Some(Blocked::Starves(starving)) = scene.blocked() else { return false };
    state.draft().find_process(process) == Some(starving.process)
}
