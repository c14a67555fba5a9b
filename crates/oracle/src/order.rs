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

    pub fn all(&self) -> Events {
        (0..self.word.len()).collect()
    }

    pub fn le(&self, one: usize, other: usize) -> bool {
        self.below[other].contains(&one)
    }

    fn events_of(&self, process: Process, within: &Events) -> Vec<usize> {
        within
            .iter()
            .copied()
            .filter(|&e| self.alphabet.loc(self.word[e]).contains(process))
            .collect()
    }

    /// The view of `process` in the ideal `within`.
    pub fn view(&self, process: Process, within: &Events) -> Events {
        self.events_of(process, within)
            .last()
            .map_or_else(Events::new, |&last| self.below[last].clone())
    }

    /// The events of the ideal `within` that are in every process's view of it.
    pub fn known_to_all(&self, within: &Events) -> Events {
        self.alphabet.processes().fold(within.clone(), |known, p| &known & &self.view(p, within))
    }

    /// The steps of `events`: their minimal elements, then those of the rest, and so on.
    pub fn layers(&self, events: &Events) -> Vec<Events> {
        let (mut rest, mut layers) = (events.clone(), Vec::new());
        while !rest.is_empty() {
            let minimal = |&e: &usize| rest.iter().all(|&other| other == e || !self.le(other, e));
            let layer: Events = rest.iter().copied().filter(minimal).collect();
            rest = &rest - &layer;
            layers.push(layer);
        }
        layers
    }

    pub fn letters(&self, events: &Events) -> Vec<Letter> {
        events.iter().map(|&event| self.word[event]).collect()
    }

    pub fn foata(&self, events: &Events) -> Steps {
        self.layers(events).iter().map(|layer| self.letters(layer).into_iter().collect()).collect()
    }

    /// Whether fewer than k events lie neither below one event of a process nor above its next.
    pub fn is_fair(&self, k: usize) -> bool {
        self.alphabet.processes().all(|process| {
            let own = self.events_of(process, &self.all()).into_iter().map(Some);
            let fences: Vec<Option<usize>> = [None].into_iter().chain(own).chain([None]).collect();
            fences.windows(2).all(|pair| {
                let between = |&e: &usize| {
                    !pair[0].is_some_and(|low| self.le(e, low))
                        && !pair[1].is_some_and(|high| self.le(high, e))
                };
                (0..self.word.len()).filter(between).count() < k
            })
        })
    }
}

/// Every word that swapping adjacent independent letters reaches.
pub fn linearisations(alphabet: &Alphabet, word: &[Letter]) -> BTreeSet<Vec<Letter>> {
    let (mut found, mut pending) = (BTreeSet::new(), vec![word.to_vec()]);
    while let Some(word) = pending.pop() {
        if found.insert(word.clone()) {
            for at in (1..word.len()).filter(|&at| alphabet.independent(word[at - 1], word[at])) {
                let mut swapped = word.clone();
                swapped.swap(at - 1, at);
                pending.push(swapped);
            }
        }
    }
    found
}
