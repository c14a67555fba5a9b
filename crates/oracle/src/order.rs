//! Traces as partial orders.

use std::collections::BTreeSet;

use foata_core::{Alphabet, Letter, Process};

/// A set of positions in a word.
pub type Events = BTreeSet<usize>;
/// A Foata normal form.
pub type Steps = Vec<BTreeSet<Letter>>;

/// The trace of a word, with the full order written out.
pub struct Order<'a> {
    alphabet: &'a Alphabet,
    word: Vec<Letter>,
    /// For each event, those ≤ it.
    below: Vec<Events>,
}

impl<'a> Order<'a> {
    pub fn new(alphabet: &'a Alphabet, word: &[Letter]) -> Self {
        let mut below: Vec<Events> = Vec::new();
        for (event, &letter) in word.iter().enumerate() {
            let mut ideal = Events::from([event]);
            for earlier in (0..event).rev() {
                if !ideal.contains(&earlier) && !alphabet.independent(word[earlier], letter) {
                    ideal.extend(&below[earlier]);
                }
            }
            below.push(ideal);
        }
        Self { alphabet, word: word.to_vec(), below }
    }

    /// Every event.
    pub fn all(&self) -> Events {
        (0..self.word.len()).collect()
    }

    /// Whether `one` ≤ `other`.
    pub fn le(&self, one: usize, other: usize) -> bool {
        self.below[other].contains(&one)
    }

    fn events_of(&self, process: Process, within: &Events) -> Vec<usize> {
        let takes_part = |&event: &usize| self.alphabet.loc(self.word[event]).contains(process);
        within.iter().copied().filter(takes_part).collect()
    }

    /// The view of `process` in the ideal `within`.
    pub fn view(&self, process: Process, within: &Events) -> Events {
        match self.events_of(process, within).last() {
            Some(&last) => self.below[last].clone(),
            None => Events::new(),
        }
    }

    /// The events of the ideal `within` that are in every process's view of it.
    pub fn known_to_all(&self, within: &Events) -> Events {
        let mut known = within.clone();
        for process in self.alphabet.processes() {
            known = &known & &self.view(process, within);
        }
        known
    }

    /// The steps of `events`: their minimal elements, then those of the rest, and so on.
    pub fn layers(&self, events: &Events) -> Vec<Events> {
        let mut rest = events.clone();
        let mut layers = Vec::new();
        while !rest.is_empty() {
            let minimal = |&e: &usize| rest.iter().all(|&other| other == e || !self.le(other, e));
            let layer: Events = rest.iter().copied().filter(minimal).collect();
            rest = &rest - &layer;
            layers.push(layer);
        }
        layers
    }

    /// The letters of `events`, in word order.
    pub fn letters(&self, events: &Events) -> Vec<Letter> {
        events.iter().map(|&event| self.word[event]).collect()
    }

    /// The Foata normal form of `events`.
    pub fn foata(&self, events: &Events) -> Steps {
        self.layers(events).iter().map(|layer| self.letters(layer).into_iter().collect()).collect()
    }

    /// Whether fewer than k events lie neither below one event of a process nor above its next.
    pub fn is_fair(&self, k: usize) -> bool {
        for process in self.alphabet.processes() {
            let mut previous = None;
            for event in self.events_of(process, &self.all()) {
                if self.count_between(previous, Some(event)) >= k {
                    return false;
                }
                previous = Some(event);
            }
            if self.count_between(previous, None) >= k {
                return false;
            }
        }
        true
    }

    /// How many events are neither ≤ `low` nor ≥ `high`. A bound that is `None` excludes nothing.
    fn count_between(&self, low: Option<usize>, high: Option<usize>) -> usize {
        let is_below = |event| low.is_some_and(|low| self.le(event, low));
        let is_above = |event| high.is_some_and(|high| self.le(high, event));
        (0..self.word.len()).filter(|&event| !is_below(event) && !is_above(event)).count()
    }
}

/// Every word that swapping adjacent independent letters reaches.
pub fn linearisations(alphabet: &Alphabet, word: &[Letter]) -> BTreeSet<Vec<Letter>> {
    let mut found = BTreeSet::new();
    let mut pending = vec![word.to_vec()];
    while let Some(word) = pending.pop() {
        if !found.insert(word.clone()) {
            continue;
        }
        for at in 1..word.len() {
            if alphabet.independent(word[at - 1], word[at]) {
                let mut swapped = word.clone();
                swapped.swap(at - 1, at);
                pending.push(swapped);
            }
        }
    }
    found
}
