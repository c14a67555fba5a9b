//! The answer of `run`: the configurations that a word goes through, and its verdict.

use foata_core::{Automaton, Blocked, Letter, LocalState, Phase, StepReport, Verdict};
use foata_scene::explain;
use serde::Serialize;

use crate::{ByProcess, Error, exact_names, spelt};

/// The configurations of one run may take up this many bytes.
const RUN_BYTES: usize = 256 << 20;
/// What one process's entry in a configuration is taken to cost besides its text.
const ENTRY_BYTES: usize = 64;

/// How much to say about each letter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Detail {
    /// Only the configuration after it.
    Configurations,
    /// Its three phases too.
    Phases,
}

#[derive(Debug, Serialize)]
pub struct RunAnswer {
    pub accepted: bool,
    pub blocked_at: Option<usize>,
    pub configurations: Vec<ByProcess<String>>,
    /// The verdict and its reason, for people.
    pub message: String,
    /// With [`Detail::Phases`].
    #[serde(skip_serializing_if = "Option::is_none")]
    pub steps: Option<Vec<LetterAnswer>>,
}

/// A [`StepReport`] with names. A phase that did not happen is `None`.
#[derive(Debug, Serialize)]
pub struct LetterAnswer {
    letter: String,
    leader: Option<String>,
    dropped: ByProcess<usize>,
    learnt: ByProcess<Vec<String>>,
    synchronised: Option<ByProcess<String>>,
    expanded: Option<ByProcess<String>>,
    cut: Option<ByProcess<String>>,
    cut_letters: Vec<String>,
    blocked: Option<String>,
}

/// Runs `word`. Fails if its configurations are too large to hold.
pub fn run(automaton: &Automaton, word: &[Letter], detail: Detail) -> Result<RunAnswer, Error> {
    let mut global = automaton.initial();
    let mut configurations = vec![configuration(automaton, &global)];
    let mut steps = match detail {
        Detail::Configurations => None,
        Detail::Phases => Some(Vec::new()),
    };
    let mut bytes = 0;
    for (index, &letter) in word.iter().enumerate() {
        let report = automaton.step(&mut global, letter);
        if let Some(steps) = &mut steps {
            steps.push(LetterAnswer::new(automaton, &report));
        }
        if let Some(why) = &report.blocked {
            let message = blocked_message(automaton, index, letter, why);
            let blocked_at = Some(index);
            return Ok(RunAnswer { accepted: false, blocked_at, configurations, message, steps });
        }
        let next = configuration(automaton, &global);
        bytes += size_in_bytes(&next);
        if bytes > RUN_BYTES {
            return Err(too_large(index));
        }
        configurations.push(next);
    }
    let verdict = automaton.verdict(&global);
    let message = verdict_message(automaton, &verdict);
    Ok(RunAnswer { accepted: verdict.accepted, blocked_at: None, configurations, message, steps })
}

fn configuration(automaton: &Automaton, global: &[LocalState]) -> ByProcess<String> {
    let names = exact_names(automaton);
    let mut configuration = ByProcess::with_capacity(global.len());
    for (process, local) in automaton.alphabet().processes().zip(global) {
        configuration.insert(names.process(process), names.local(automaton.fields(process), local));
    }
    configuration
}

fn size_in_bytes(configuration: &ByProcess<String>) -> usize {
    configuration.iter().map(|(process, local)| process.len() + local.len() + ENTRY_BYTES).sum()
}

fn too_large(index: usize) -> Error {
    let limit = RUN_BYTES >> 20;
    Error(format!("the configurations pass the limit of {limit} MB at letter {}", index + 1))
}

fn blocked_message(automaton: &Automaton, index: usize, letter: Letter, why: &Blocked) -> String {
    let names = exact_names(automaton);
    format!(
        "rejected: letter {} ({}) is blocked by {}. {}",
        index + 1,
        names.letter(letter),
        names.processes(automaton.alphabet().loc(letter)),
        explain::refusal(names, automaton, why),
    )
}

fn verdict_message(automaton: &Automaton, verdict: &Verdict) -> String {
    let names = exact_names(automaton);
    let outcome = explain::verdict(names, verdict);
    match &verdict.refusal {
        Some(why) => format!("{outcome}. {}", explain::refusal(names, automaton, why)),
        None => outcome,
    }
}

impl LetterAnswer {
    fn new(automaton: &Automaton, report: &StepReport) -> Self {
        let names = exact_names(automaton);
        let mut leader = None;
        let mut dropped = ByProcess::new();
        let mut learnt = ByProcess::new();
        if let Some(synchronisation) = &report.synchronisation {
            leader = Some(names.process(synchronisation.leader));
            for part in &synchronisation.parts {
                let letters = part.learnt.iter().map(|&(_, letter)| names.letter(letter));
                dropped.insert(names.process(part.process), part.dropped);
                learnt.insert(names.process(part.process), letters.collect());
            }
        }
        let cut_letters = match (&report.cut, &report.zone_cut) {
            (Some(cut), _) => spelt(names, &cut.letters),
            (_, Some(cut)) => spelt(names, &cut.folded.letters),
            (None, None) => Vec::new(),
        };
        Self {
            letter: names.letter(report.letter),
            leader,
            dropped,
            learnt,
            synchronised: participants_after(automaton, report, Phase::Synchronise),
            expanded: participants_after(automaton, report, Phase::Expand),
            cut: participants_after(automaton, report, Phase::Cut),
            cut_letters,
            blocked: report.blocked.as_ref().map(|why| explain::refusal(names, automaton, why)),
        }
    }
}

/// The participants' local states after `phase`, if it happened.
fn participants_after(
    automaton: &Automaton,
    report: &StepReport,
    phase: Phase,
) -> Option<ByProcess<String>> {
    if report.blocked.is_some() && phase != Phase::Synchronise {
        return None;
    }
    let names = exact_names(automaton);
    let mut locals = ByProcess::new();
    for &process in automaton.alphabet().participants(report.letter) {
        let local = report.local(process, phase)?;
        locals.insert(names.process(process), names.local(automaton.fields(process), local));
    }
    Some(locals)
}
