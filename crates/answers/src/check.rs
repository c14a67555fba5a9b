//! The answer of `check`: the diamond property, and fairness.

use foata_core::{Analysis, Bag, Draft, Fairness, limits};
use foata_scene::explain;
use foata_scene::notation::Names;
use serde::Serialize;

use crate::Error;

#[derive(Debug, Serialize)]
pub struct CheckAnswer {
    pub diamond: bool,
    pub k: Option<u32>,
    pub bag_k: Vec<Option<u32>>,
    /// Whether some finite construction gives the whole language.
    pub synthesisable: bool,
    /// The findings and their witnesses, for people.
    pub messages: Vec<String>,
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
    Ok(CheckAnswer {
        diamond: analysis.broken_diamond.is_none(),
        k: analysis.least_k(),
        bag_k: analysis.bag_fairness.iter().map(Fairness::k).collect(),
        synthesisable: analysis.has_finite_automaton(),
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
