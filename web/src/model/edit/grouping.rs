//! Moving processes between bags.

use foata_core::{Bag, Draft, Process};

fn holds(bag: &Bag, process: Process) -> bool {
    bag.members().any(|member| member == process)
}

/// The draft's bags, and one for each process that is in none.
pub fn bags_or_singletons(draft: &Draft) -> Vec<Bag> {
    let mut bags = draft.bags.clone();
    for outer in Process::all(draft.processes.len()) {
        if !bags.iter().any(|bag| holds(bag, outer)) {
            bags.push(Bag { outer, inner: Vec::new() });
        }
    }
    bags
}

/// The bags with `process` in the bag of `host`, or alone. Choosing itself makes it the outer one
/// of the bag it is in.
pub(super) fn regrouped(draft: &Draft, process: Process, host: Option<Process>) -> Vec<Bag> {
    let mut bags = bags_or_singletons(draft);
    let others = |bag: &Bag| bag.members().filter(|&member| member != process).collect::<Vec<_>>();
    if host == Some(process) {
        for bag in bags.iter_mut().filter(|bag| holds(bag, process)) {
            *bag = Bag { outer: process, inner: others(bag) };
        }
        return bags;
    }
    let without = |bag: &Bag| {
        others(bag).split_first().map(|(&outer, inner)| Bag { outer, inner: inner.to_vec() })
    };
    bags = bags.iter().filter_map(without).collect();
    match bags.iter_mut().find(|bag| host.is_some_and(|host| holds(bag, host))) {
        Some(bag) => bag.inner.push(process),
        None => bags.push(Bag { outer: process, inner: Vec::new() }),
    }
    bags
}

/// The bags with that of `process` first, which makes it the root of its tree.
pub(super) fn rooted(draft: &Draft, process: Process) -> Vec<Bag> {
    let mut bags = bags_or_singletons(draft);
    if let Some(index) = bags.iter().position(|bag| holds(bag, process)) {
        bags[..=index].rotate_right(1);
    }
    bags
}
