//! The answers of `check`, `run` and `explore`, as the command line and the JavaScript API give
//! them. Their field names are a public interface.

use std::sync::Arc;

use foata_core::whole::{self, Budget, Progress, Stopped, Table, Verification};
use foata_core::{
    Analysis, Automaton, Draft, Fairness, Letter, LocalState, Options, Phase, Specification,
    StepReport, limits,
};
use serde::Serialize;

use foata_scene::explain;
use foata_scene::notation::Names;
use indexmap::IndexMap;

/// Why there is no answer.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct Error(String);

/// A value for each process, by its name and in the processes' order.
pub type ByProcess<V> = IndexMap<String, V>;

/// The automaton for a draft, or the reason that there is none.
pub fn automaton(draft: &Arc<Draft>, options: Options) -> Result<Automaton, Error> {
    let names = Names::exact(draft);
    let specification = Specification::new(draft.clone())
        .map_err(|analysis| Error(explain::first_problem(names, &analysis).unwrap_or_default()))?;
    let specification = Arc::new(specification);
    Automaton::new(specification.clone(), options)
        .map_err(|error| Error(explain::build_error(names, specification.analysis(), error)))
}

#[derive(Debug, Serialize)]
pub struct Check {
    pub diamond: bool,
    pub k: Option<u32>,
    pub bag_k: Vec<Option<u32>>,
    /// Whether some finite construction gives the whole language.
    pub synthesisable: bool,
    /// The findings and their witnesses, for people.
    pub messages: Vec<String>,
}

/// Fails if the draft is not a DFA over a distributed alphabet.
pub fn check(draft: &Draft) -> Result<Check, Error> {
    let (names, analysis) = (Names::exact(draft), Analysis::of(draft));
    if !analysis.faults.is_empty() {
        let faults: Vec<String> =
            analysis.faults.iter().map(|fault| explain::fault(names, fault)).collect();
        return Err(Error(faults.join(" ")));
    }
    let describe = |subject: &str, fairness: &Fairness| match (
        fairness.k(),
        explain::sit_out(names, fairness),
    ) {
        (Some(k), Some(witness)) => {
            format!("{subject} is {k}-fair, and not {}-fair: {witness}.", k - 1)
        }
        (Some(k), None) => format!("{subject} is {k}-fair."),
        (None, witness) => format!("{subject} is not fair: {}.", witness.unwrap_or_default()),
    };
    let diamond = explain::first_problem(names, &analysis);
    let mut messages = vec![diamond.unwrap_or("The diamond property holds.".into())];
    messages.extend(analysis.fairness.iter().map(|fairness| describe("The DFA", fairness)));
    messages.extend(analysis.bag_fault.iter().map(|fault| explain::bag_fault(names, fault)));
    for (bag, fairness) in draft.bags.iter().zip(&analysis.bag_fairness) {
        messages.push(describe(&format!("The bag of {}", names.process(bag.outer)), fairness));
    }
    let bounds = analysis.fairness.iter().chain(&analysis.bag_fairness).filter_map(Fairness::k);
    if let Some(k) = bounds.max().filter(|&k| k > limits::K) {
        messages.push(format!(
            "Foata builds no automaton for k = {k}, as its limit on k is {}.",
            limits::K
        ));
    }
    if let Some(bags) = &analysis.suggested_bags {
        let members = |bag: &foata_core::Bag| {
            bag.members().map(|p| names.process(p)).collect::<Vec<_>>().join(", ")
        };
        let bags: Vec<String> = bags.iter().map(|bag| format!("{{{}}}", members(bag))).collect();
        messages.push(format!(
            "These bags, each with its outer process first, are fair: {}.",
            bags.join(" ")
        ));
    }
    Ok(Check {
        diamond: analysis.broken_diamond.is_none(),
        k: analysis.least_k(),
        bag_k: analysis.bag_fairness.iter().map(Fairness::k).collect(),
        synthesisable: analysis.has_finite_automaton(),
        messages,
    })
}

#[derive(Debug, Serialize)]
pub struct Run {
    pub accepted: bool,
    pub blocked_at: Option<usize>,
    pub configurations: Vec<ByProcess<String>>,
    /// The verdict and its reason, for people.
    pub message: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub steps: Option<Vec<Step>>,
}

/// A step report with names. A phase that did not happen is `None`.
#[derive(Debug, Serialize)]
pub struct Step {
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

/// The configurations of one run may take up this many bytes.
const RUN_BYTES: usize = 256 << 20;

/// Runs `word`, with a report on each letter if `steps` is set.
pub fn run(automaton: &Automaton, word: &[Letter], steps: bool) -> Result<Run, Error> {
    let names = Names::exact(automaton.specification().draft());
    let configuration = |global: &[LocalState]| -> ByProcess<String> {
        let each = automaton.alphabet().processes().zip(global);
        each.map(|(process, local)| {
            (names.process(process), names.local(automaton.role(process), local))
        })
        .collect()
    };
    let mut global = automaton.initial();
    let (mut configurations, mut steps) = (vec![configuration(&global)], steps.then(Vec::new));
    let mut bytes = 0;
    for (index, &letter) in word.iter().enumerate() {
        let report = automaton.step(&mut global, letter);
        steps.iter_mut().for_each(|steps| steps.push(step(names, automaton, &report)));
        if let Some(why) = &report.blocked {
            let who = names.processes(automaton.alphabet().loc(letter));
            let (letter, why) = (names.letter(letter), explain::refusal(names, automaton, why));
            let message =
                format!("rejected: letter {} ({letter}) is blocked by {who}. {why}", index + 1);
            return Ok(Run {
                accepted: false,
                blocked_at: Some(index),
                configurations,
                message,
                steps,
            });
        }
        let next = configuration(&global);
        bytes +=
            next.iter().map(|(process, local)| process.len() + local.len() + 64).sum::<usize>();
        if bytes > RUN_BYTES {
            let limit = RUN_BYTES >> 20;
            return Err(Error(format!(
                "the configurations pass the limit of {limit} MB at letter {}",
                index + 1
            )));
        }
        configurations.push(next);
    }
    let verdict = automaton.verdict(&global);
    let why = verdict
        .refusal
        .as_ref()
        .map(|why| format!(". {}", explain::refusal(names, automaton, why)));
    let message = explain::verdict(names, &verdict) + &why.unwrap_or_default();
    Ok(Run { accepted: verdict.accepted, blocked_at: None, configurations, message, steps })
}

fn step(names: Names, automaton: &Automaton, report: &StepReport) -> Step {
    let phase = |phase: Phase| {
        let local = |&process| {
            Some((
                names.process(process),
                names.local(automaton.role(process), report.local(process, phase)?),
            ))
        };
        let happened = report.blocked.is_none() || phase == Phase::Synchronise;
        automaton
            .alphabet()
            .participants(report.letter)
            .iter()
            .map(local)
            .collect::<Option<_>>()
            .filter(|_| happened)
    };
    let parts = report.synchronisation.iter().flat_map(|merge| &merge.parts);
    let learnt =
        |part: &foata_core::Part| part.learnt.iter().map(|event| names.letter(event.1)).collect();
    Step {
        letter: names.letter(report.letter),
        leader: report.synchronisation.as_ref().map(|merge| names.process(merge.leader)),
        dropped: parts.clone().map(|part| (names.process(part.process), part.dropped)).collect(),
        learnt: parts.map(|part| (names.process(part.process), learnt(part))).collect(),
        synchronised: phase(Phase::Synchronise),
        expanded: phase(Phase::Expand),
        cut: phase(Phase::Cut),
        cut_letters: report
            .cut
            .iter()
            .flat_map(|cut| &cut.letters)
            .map(|&a| names.letter(a))
            .collect(),
        blocked: report.blocked.as_ref().map(|why| explain::refusal(names, automaton, why)),
    }
}

/// What to do besides counting.
#[derive(Clone, Copy, Debug, Default)]
pub struct Extras {
    pub verify: bool,
    pub shrink: bool,
    /// Keep the automaton, written out, for exporting.
    pub keep: bool,
    pub budget: Budget,
}

#[derive(Debug, Serialize)]
pub struct Explored {
    pub global_states: usize,
    pub transitions: usize,
    pub local_states: ByProcess<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub equivalent: Option<bool>,
    /// A shortest word on which the automaton and the DFA differ.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub counterexample: Option<Vec<String>>,
    /// After shrinking: whether the budget let every merge be tried.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub tried_all_merges: Option<bool>,
    /// The automaton and the names of its local states.
    #[serde(skip)]
    pub kept: Option<(Table, Vec<Vec<String>>)>,
}

pub fn explore(
    automaton: &Automaton,
    extras: Extras,
    observe: &mut dyn FnMut(Progress),
) -> Result<Explored, Stopped> {
    let names = Names::exact(automaton.specification().draft());
    let (counts, sizes, mut verification, tried_all_merges, kept);
    if extras.shrink {
        let shrunk = whole::shrink(automaton, extras.budget, observe)?;
        (counts, sizes) =
            (shrunk.table.count(extras.budget)?, shrunk.table.local_states().to_vec());
        (verification, tried_all_merges) =
            (Some(shrunk.verification), Some(shrunk.exhausted_merges));
        kept = Some((shrunk.table, numbered(&sizes)));
    } else {
        let mut whole = whole::explore(automaton, extras.budget, observe)?;
        (counts, sizes) = ((whole.global_states(), whole.transitions()), whole.local_states());
        (verification, tried_all_merges) = (None, None);
        kept = extras.keep.then(|| (whole.table(), local_names(automaton, &whole)));
    }
    if extras.verify && verification.is_none() {
        verification = Some(whole::verify(automaton, extras.budget, observe)?);
    }
    let counterexample = match &verification {
        Some(Verification::Different { word, .. }) => {
            Some(word.iter().map(|&a| names.letter(a)).collect())
        }
        _ => None,
    };
    Ok(Explored {
        global_states: counts.0,
        transitions: counts.1,
        local_states: automaton
            .alphabet()
            .processes()
            .map(|p| names.process(p))
            .zip(sizes)
            .collect(),
        equivalent: verification.map(|_| counterexample.is_none()),
        counterexample,
        tried_all_merges,
        kept,
    })
}

/// Each process's local states, written out.
pub fn local_names(automaton: &Automaton, whole: &whole::Exploration) -> Vec<Vec<String>> {
    let names = Names::exact(automaton.specification().draft());
    let all = |(process, size)| {
        (0..size)
            .map(|at| names.local(automaton.role(process), &whole.local_state(process, at)))
            .collect()
    };
    automaton.alphabet().processes().zip(whole.local_states()).map(all).collect()
}

/// Names for local states that are only numbers.
pub fn numbered(sizes: &[usize]) -> Vec<Vec<String>> {
    sizes.iter().map(|&size| (0..size).map(|number| number.to_string()).collect()).collect()
}
