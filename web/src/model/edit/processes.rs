//! Changing the processes, and with them the bags.

use std::cmp::Ordering;

use foata_core::{Bag, Draft, DraftProcess, Letter, Process};

use crate::model::naming::{fresh_name, numbered};

pub(super) fn add(draft: &mut Draft) {
    let name = numbered("p", draft.processes.len() + 1, |name| draft.find_process(name).is_some());
    add_as(draft, DraftProcess { name, letters: Vec::new() });
}

pub(super) fn add_as(draft: &mut Draft, new: DraftProcess) {
    let process = Process::new(draft.processes.len());
    draft.processes.push(new);
    if !draft.bags.is_empty() {
        draft.bags.push(Bag { outer: process, inner: Vec::new() });
    }
}

pub(super) fn rename(draft: &mut Draft, process: Process, typed: &str) -> Result<(), String> {
    let is_taken = |name: &str| draft.find_process(name).is_some_and(|other| other != process);
    draft.processes[process.index()].name = fresh_name("process", typed, is_taken)?;
    Ok(())
}

pub(super) fn swap(draft: &mut Draft, one: Process, other: Process) {
    draft.processes.swap(one.index(), other.index());
    renumber_bags(draft, &|process| {
        if process == one {
            Some(other)
        } else if process == other {
            Some(one)
        } else {
            Some(process)
        }
    });
}

pub(super) fn remove(draft: &mut Draft, gone: Process) {
    draft.processes.remove(gone.index());
    renumber_bags(draft, &|process| match process.cmp(&gone) {
        Ordering::Less => Some(process),
        Ordering::Equal => None,
        Ordering::Greater => Some(Process::new(process.index() - 1)),
    });
}

/// Sets whether `process` takes part in these `letters`, and leaves its others as they are.
pub(super) fn assign(draft: &mut Draft, process: Process, letters: &[Letter], takes_part: bool) {
    let own = &mut draft.processes[process.index()].letters;
    let is_own =
        |letter: &Letter| if letters.contains(letter) { takes_part } else { own.contains(letter) };
    *own = Letter::all(draft.letters.len()).filter(is_own).collect();
}

/// A bag that loses its outer process is led by its first inner one.
fn renumber_bags(draft: &mut Draft, renumber: &dyn Fn(Process) -> Option<Process>) {
    for bag in std::mem::take(&mut draft.bags) {
        let mut members = bag.members().filter_map(renumber);
        if let Some(outer) = members.next() {
            draft.bags.push(Bag { outer, inner: members.collect() });
        }
    }
}
