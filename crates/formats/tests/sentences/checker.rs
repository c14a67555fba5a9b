//! Holding text to the rules, one sentence at a time.

use std::collections::HashMap;

use foata_core::{Letter, Process};

use crate::facts::Facts;
use crate::reading::{Said, numbers, wordings};
use crate::rules;

/// A form of sentence, as `reading.rs` defines it, and when a sentence of that form is true.
pub struct Rule(pub &'static str, pub fn(&Facts, &mut Said) -> bool);

pub struct Checker {
    rules: Vec<&'static Rule>,
    /// Each with the index of its rule.
    wordings: Vec<(usize, String)>,
    /// Most sentences come many times, so each is read once.
    known: HashMap<String, (usize, Said)>,
    /// For each rule, how many sentences it has found true.
    uses: Vec<usize>,
}

impl Checker {
    pub fn new() -> Self {
        let rules: Vec<&Rule> = rules::ALL.iter().copied().flatten().collect();
        let mut all = Vec::new();
        for (index, Rule(form, _)) in rules.iter().enumerate() {
            all.extend(wordings(form).into_iter().map(|wording| (index, wording)));
        }
        Self { uses: vec![0; rules.len()], rules, wordings: all, known: HashMap::new() }
    }

    /// Panics unless every sentence of `text` has a known form and is true.
    pub fn check(&mut self, facts: &Facts, text: &str) {
        for sentence in sentences(text) {
            let (index, mut said) = self.read(facts, sentence);
            let Rule(form, is_true) = self.rules[index];
            assert!(
                is_about_this_letter(facts, &mut said) && is_true(facts, &mut said),
                "“{sentence}” is false, in “{text}”\n{facts}"
            );
            assert!(said.is_all_read(), "the rule for “{form}” overlooks part of it");
            self.uses[index] += 1;
        }
    }

    /// Panics unless every sentence of `text` has a known form.
    pub fn recognise(&mut self, facts: &Facts, text: &str) {
        for sentence in sentences(text) {
            self.read(facts, sentence);
        }
    }

    /// The forms that no sentence has had.
    pub fn unused_forms(&self) -> Vec<&'static str> {
        let unused = self.rules.iter().zip(&self.uses).filter(|(_, uses)| **uses == 0);
        unused.map(|(Rule(form, _), _)| *form).collect()
    }

    fn read(&mut self, facts: &Facts, sentence: &str) -> (usize, Said) {
        if !self.known.contains_key(sentence) {
            let mut wordings = self.wordings.iter();
            let read = wordings.find_map(|(rule, it)| Some((*rule, Said::read(sentence, it)?)));
            let read = read.unwrap_or_else(|| panic!("no rule checks “{sentence}”\n{facts}"));
            self.known.insert(sentence.into(), read);
        }
        self.known[sentence].clone()
    }
}

fn sentences(text: &str) -> impl Iterator<Item = &str> {
    text.split_inclusive(". ").map(str::trim).filter(|sentence| !sentence.is_empty())
}

fn is_about_this_letter(facts: &Facts, said: &mut Said) -> bool {
    let are_participants = |who: &String| {
        let numbers = numbers(who);
        if who.starts_with("All") {
            facts.participants == facts.everyone() && numbers == [facts.participants.iter().count()]
        } else {
            facts.participants.iter().eq(numbers.into_iter().map(Process::new))
        }
    };
    let is_letter = |letter: &String| facts.letter == Some(Letter::new(numbers(letter)[0]));
    said.take_all("who").iter().all(are_participants)
        && said.take_all("letter").iter().all(is_letter)
}
