//! The answer of `check`: the diamond property, fairness, and dead ends.

use foata_core::{Analysis, Bag, DeadEnd, DeadEndKind, Draft, Fairness, Language, limits};
use foata_formats::Project;
use foata_formats::compare::{FailedWord, failed_words};
use foata_scene::explain;
use foata_scene::notation::{Names, count};
use serde::Serialize;

use crate::Error;

#[derive(Debug, Serialize)]
pub struct CheckAnswer {
    pub diamond: bool,
    pub k: Option<u32>,
    pub bag_k: Vec<Option<u32>>,
    /// Whether one of the paper's finite constructions gives the whole language.
    pub synthesisable: bool,
    /// The states of the DFA or of the product, before trimming.
    pub product_states: usize,
    /// A shortest word after which no run can end accepting.
    pub doomed: Option<Vec<String>>,
    /// A shortest word after which the trimmed DFA has no way on.
    pub stuck: Option<Vec<String>>,
    /// If the test words were tried.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub failed_test_words: Option<Vec<FailedWord>>,
    /// The findings and their witnesses, for people.
    pub messages: Vec<String>,
}

/// [`check`] of the project's DFA or product, with its test words if they are asked for.
pub fn check_project(project: &Project, with_test_words: bool) -> Result<CheckAnswer, Error> {
    let draft = crate::dfa(project)?;
    let mut answer = check(&draft)?;
    if let Some(network) = &project.network {
        let parts = count(network.parts.len(), "part");
        let states = count(draft.states.len(), "state");
        answer.messages.insert(0, format!("The product of the {parts} has {states}."));
    }
    if with_test_words {
        let language = Language::of(&draft).map_err(|error| Error(error.to_string()))?;
        let failed = failed_words(project, |word| language.contains(word));
        answer.messages.extend(describe_test_words(project, &failed));
        answer.failed_test_words = Some(failed);
    }
    Ok(answer)
}

/// A line for each test word that has `failed`, and one that counts them.
pub fn describe_test_words(project: &Project, failed: &[FailedWord]) -> Vec<String> {
    let mut lines = Vec::new();
    for FailedWord { word, should_accept, error, .. } in failed {
        lines.push(match error {
            Some(error) => format!("The test word “{word}” cannot be read: {error}."),
            None if *should_accept => format!("The test word “{word}” should be accepted."),
            None => format!("The test word “{word}” should be rejected."),
        });
    }
    let total = project.words.accept.len() + project.words.reject.len();
    lines.push(format!("{} of {} passed.", total - failed.len(), count(total, "test word")));
    lines
}

/// Fails if the draft is not a DFA over a distributed alphabet.
pub fn check(draft: &Draft) -> Result<CheckAnswer, Error> {
    let names = Names::exact(draft);
    let analysis = Analysis::of(draft);
    if !analysis.faults.is_empty() {
        let faults: Vec<String> =
            analysis.faults.iter().map(|fault| explain::fault(names, fault)).collect();
        return Err(Error(faults.join(" ")));
    }
    let word = |end: &DeadEnd| end.walk.letters.iter().map(|&a| names.letter(a)).collect();
    Ok(CheckAnswer {
        diamond: analysis.broken_diamond.is_none(),
        k: analysis.least_k(),
        bag_k: analysis.bag_fairness.iter().map(Fairness::k).collect(),
        synthesisable: analysis.has_finite_automaton(),
        product_states: draft.states.len(),
        doomed: analysis.doomed.as_ref().map(word),
        stuck: analysis.stuck.as_ref().map(word),
        failed_test_words: None,
        messages: messages(names, &analysis),
    })
}

fn messages(names: Names, analysis: &Analysis) -> Vec<String> {
    let broken_diamond = explain::first_problem(names, analysis);
    let mut messages = vec![broken_diamond.unwrap_or("The diamond property holds.".into())];
    if let Some(fairness) = &analysis.fairness {
        messages.push(describe_fairness(names, "The DFA", fairness));
    }
    if let Some(fault) = &analysis.bag_fault {
        messages.push(explain::bag_fault(names, fault));
    }
    for (bag, fairness) in names.draft.bags.iter().zip(&analysis.bag_fairness) {
        let subject = format!("The bag of {}", names.process(bag.outer));
        messages.push(describe_fairness(names, &subject, fairness));
    }
    let bounds = analysis.fairness.iter().chain(&analysis.bag_fairness).filter_map(Fairness::k);
    if let Some(k) = bounds.max()
        && k > limits::K
    {
        let limit = limits::K;
        messages
            .push(format!("Foata builds no automaton for k = {k}, as its limit on k is {limit}."));
    }
    if let Some(bags) = &analysis.suggested_bags {
        let bags: Vec<String> = bags.iter().map(|bag| describe_bag(names, bag)).collect();
        let bags = bags.join(" ");
        messages.push(format!("These bags, each with its outer process first, are fair: {bags}."));
    }
    if analysis.fairness.is_some() && !analysis.has_finite_automaton() {
        messages.push("The general construction gives it a finite automaton all the same.".into());
    }
    for end in analysis.doomed.iter().chain(&analysis.stuck) {
        let what = match end.kind {
            DeadEndKind::Doomed => "A run is doomed",
            DeadEndKind::EndOfLanguage => "The language is finite",
            _ => "There is a deadlock",
        };
        messages.push(format!("{what}: {}.", explain::dead_end(names, end)));
    }
    messages
}

fn describe_fairness(names: Names, subject: &str, fairness: &Fairness) -> String {
    let witness = explain::sit_out(names, fairness);
    let Some(k) = fairness.k() else {
        return format!("{subject} is not fair: {}.", witness.unwrap_or_default());
    };
    match witness {
        Some(witness) => format!("{subject} is {k}-fair, and not {}-fair: {witness}.", k - 1),
        None => format!("{subject} is {k}-fair."),
    }
}

fn describe_bag(names: Names, bag: &Bag) -> String {
    let members: Vec<String> = bag.members().map(|process| names.process(process)).collect();
    format!("{{{}}}", members.join(", "))
}
