//! Gathers another tool's states and arrows into a project, and words the notices.

use std::collections::BTreeMap;

use foata_core::{Draft, Letter, State, Transition};
use foata_scene::notation::{count, list};
use rustc_hash::{FxHashMap, FxHashSet};

use super::budget::Budget;
use super::conventions::{Convention, Conventions};
use super::labels::{self, Dialect, Item};
use super::lookalike::Lookalikes;
use super::placing::{self, Chain};
use super::text::cited;
use super::{Choices, Offer, Opened, Reading, spelling};
use crate::{Error, Point, Project, parts};

/// A label that has been read.
#[derive(Default)]
pub(super) struct Label {
    /// A transition for each; `None` is ε.
    letters: Vec<Option<Letter>>,
    /// A chain of transitions for each.
    words: Vec<Vec<Letter>>,
}

impl Label {
    fn any_of(letters: Vec<Option<Letter>>) -> Self {
        Self { letters, words: Vec::new() }
    }
}

/// What every importer fills in. It keeps the limits, makes names unique and reads labels.
#[derive(Default)]
pub(super) struct Builder {
    reading: Reading,
    dialect: Dialect,
    expected_letters: Vec<String>,
    draft: Draft,
    /// Each name that is taken, and the last number that was tried after it.
    names: FxHashMap<String, usize>,
    letters: FxHashMap<String, Letter>,
    seen: FxHashSet<Transition>,
    positions: Vec<Option<Point>>,
    initial: Vec<State>,
    renamed: Vec<String>,
    conventions: Conventions,
    lookalikes: Lookalikes,
    ambiguous: bool,
    budget: Budget,
    pub bends: BTreeMap<(State, State), i32>,
    pub title: String,
    pub notes: Vec<String>,
    pub notices: Vec<String>,
    pub offers: Vec<Offer>,
}

impl Builder {
    pub(super) fn new(choices: &Choices, dialect: Dialect) -> Self {
        let expected_letters = choices.expected_letters.clone();
        Self { reading: choices.reading, dialect, expected_letters, ..Self::default() }
    }

    /// A builder for a further automaton of a file, whose earlier ones have used up `budget`.
    pub(super) fn spending(budget: Budget) -> Self {
        Self { budget, ..Self::default() }
    }

    pub(super) fn budget(&self) -> Budget {
        self.budget
    }

    pub(super) fn notice(&mut self, notice: impl Into<String>) {
        self.notices.push(notice.into());
    }

    /// Adds a state. A name that is empty or taken is changed, with a notice.
    pub(super) fn state(&mut self, name: &str, position: Option<Point>) -> Result<State, Error> {
        let stem = if name.is_empty() { "ε" } else { name };
        let state = self.fresh_state(stem, position)?;
        if self.name(state) != name {
            self.renamed.push(format!("{} is now {}", cited(name), cited(self.name(state))));
        }
        Ok(state)
    }

    /// Adds a state called `stem`, or else `stem_2`, `stem_3` and so on.
    fn fresh_state(&mut self, stem: &str, position: Option<Point>) -> Result<State, Error> {
        self.budget.state()?;
        self.budget.text(stem.len())?;
        let mut name = stem.to_owned();
        while self.names.contains_key(&name) {
            let number = self.names.entry(stem.to_owned()).or_default();
            *number += 1;
            name = format!("{stem}_{number}");
        }
        self.names.insert(name.clone(), 1);
        self.positions.push(position);
        let state = self.draft.add_state(name, false);
        self.draft.within_limits()?;
        Ok(state)
    }

    pub(super) fn position(&self, state: State) -> Option<Point> {
        self.positions[state.index()]
    }

    pub(super) fn name(&self, state: State) -> &str {
        self.draft.state_name(state)
    }

    pub(super) fn draft(&self) -> &Draft {
        &self.draft
    }

    pub(super) fn marked_initial(&self) -> &[State] {
        &self.initial
    }

    pub(super) fn mark_initial(&mut self, state: State) {
        if self.initial.last() != Some(&state) {
            self.initial.push(state);
        }
    }

    pub(super) fn mark_accepting(&mut self, state: State) {
        self.draft.states[state.index()].accepting = true;
    }

    pub(super) fn has_letter(&self, name: &str) -> bool {
        self.letters.contains_key(name)
    }

    pub(super) fn letter(&mut self, name: &str) -> Result<Letter, Error> {
        self.budget.text(name.len())?;
        if let Some(&letter) = self.letters.get(name) {
            return Ok(letter);
        }
        let letter = self.draft.intern_letter(name);
        self.letters.insert(name.to_owned(), letter);
        self.draft.within_limits()?;
        Ok(letter)
    }

    pub(super) fn character(&mut self, character: char) -> Result<Letter, Error> {
        self.letter(character.encode_utf8(&mut [0; 4]))
    }

    /// Adds one transition; `None` is ε.
    pub(super) fn transition(
        &mut self,
        from: State,
        letter: Option<Letter>,
        to: State,
    ) -> Result<(), Error> {
        self.budget.transition()?;
        let transition = Transition { from, letter, to };
        if self.seen.insert(transition) {
            let read = letter.map_or(0, |letter| self.draft.letter_name(letter).len());
            self.budget.text(self.name(from).len() + read + self.name(to).len())?;
            self.draft.transitions.push(transition);
        }
        Ok(())
    }

    /// Reads a label, and adds its letters to the alphabet.
    pub(super) fn label(&mut self, text: &str) -> Result<Label, Error> {
        if text.is_empty() {
            return Ok(Label::any_of(vec![None]));
        }
        self.budget.text(text.len())?;
        self.lookalikes.record(text);
        self.ambiguous = self.ambiguous || !labels::has_one_reading(text, self.dialect);
        if text.trim().is_empty() {
            self.conventions.record(Convention::Blank, text);
        }
        match self.reading {
            Reading::Lists => self.label_as_list(text),
            Reading::Characters => self.label_as_characters(text),
        }
    }

    fn label_as_list(&mut self, text: &str) -> Result<Label, Error> {
        let items = labels::split(text, self.dialect);
        if items.len() > 1 {
            self.conventions.record(Convention::List, text);
        } else if items != [text] {
            self.conventions.record(Convention::Trimmed, text);
        }
        let mut label = Label::default();
        let mut listed = FxHashSet::default();
        let mut add = |letter: Option<Letter>| {
            if listed.insert(letter) {
                label.letters.push(letter);
            }
        };
        for item in items {
            match labels::item(item, self.dialect) {
                Item::Plain(name) => {
                    if let Some(word) = self.expected_word(name)? {
                        label.words.push(word);
                        continue;
                    }
                    if labels::is_long(name) {
                        self.conventions.record(Convention::LongName, name);
                    }
                    add(Some(self.letter(name)?));
                }
                Item::Quoted(name) => add(Some(self.letter(&name)?)),
                Item::Epsilon => {
                    self.conventions.record(Convention::Epsilon, item);
                    add(None);
                }
                Item::Class(ranges) => {
                    self.conventions.record(Convention::Range, item);
                    for character in ranges.into_iter().flatten() {
                        add(Some(self.character(character)?));
                    }
                }
            }
        }
        Ok(label)
    }

    /// The letters of `name`, if it is not an expected letter but is spelt from them.
    fn expected_word(&mut self, name: &str) -> Result<Option<Vec<Letter>>, Error> {
        if self.expected_letters.is_empty() || self.has_letter(name) {
            return Ok(None);
        }
        let Some(names) = spelling::spell(name, &self.expected_letters)? else { return Ok(None) };
        self.conventions.record(Convention::Word, name);
        let word: Result<Vec<Letter>, Error> = names.iter().map(|name| self.letter(name)).collect();
        word.map(Some)
    }

    fn label_as_characters(&mut self, text: &str) -> Result<Label, Error> {
        if let Some(range) = labels::jflap_range(text) {
            self.conventions.record(Convention::Range, text);
            if text != format!("[{}-{}]", range.start(), range.end()) {
                self.conventions.record(Convention::FirstRangeOnly, text);
            }
            let mut letters = Vec::new();
            for character in range {
                letters.push(Some(self.character(character)?));
            }
            return Ok(Label::any_of(letters));
        }
        if text.contains('[') {
            self.conventions.record(Convention::StrayBracket, text);
        }
        if labels::is_long(text) {
            self.conventions.record(Convention::Characters, text);
        }
        let mut letters = Vec::new();
        for character in text.chars() {
            letters.push(self.character(character)?);
        }
        Ok(Label { letters: Vec::new(), words: vec![letters] })
    }

    /// Adds the transitions that an arrow with this label stands for.
    pub(super) fn arrow(&mut self, from: State, label: &Label, to: State) -> Result<(), Error> {
        for &letter in &label.letters {
            self.transition(from, letter, to)?;
        }
        for word in &label.words {
            self.chain(from, word, to)?;
        }
        Ok(())
    }

    /// One transition per letter, through new states beside the arrow.
    fn chain(&mut self, from: State, letters: &[Letter], to: State) -> Result<(), Error> {
        let Some((&last, leading)) = letters.split_last() else { return Ok(()) };
        let chain = match (self.position(from), self.position(to)) {
            (Some(start), Some(end)) => {
                Some(Chain { start, end, is_loop: from == to, letters: letters.len() })
            }
            _ => None,
        };
        let mut at = from;
        for (index, &letter) in leading.iter().enumerate() {
            let place = chain.as_ref().map(|chain| chain.place(index));
            let stem = self.name(from).to_owned();
            let next = self.fresh_state(&stem, place)?;
            self.transition(at, Some(letter), next)?;
            at = next;
        }
        self.transition(at, Some(last), to)
    }

    /// Hands over the automaton so far, to begin another. The notices and the budget carry on.
    pub(super) fn take_automaton(&mut self) -> Result<Draft, Error> {
        self.settle_initial()?;
        self.names.clear();
        self.letters.clear();
        self.seen = FxHashSet::default();
        self.positions.clear();
        Ok(std::mem::take(&mut self.draft))
    }

    /// Adds what there is to say to a `network` of the automata that have been taken.
    pub(super) fn finish_as(mut self, mut network: Opened) -> Opened {
        network.notices.extend(self.notices_on_names());
        network.notices.append(&mut self.notices);
        network.project.title = self.title;
        Opened { ambiguous: self.ambiguous, offers: self.offers, ..network }
    }

    pub(super) fn finish(mut self) -> Result<Opened, Error> {
        self.settle_initial()?;
        self.notice_missing_marks();
        let mut notices = self.notices_on_names();
        notices.append(&mut self.notices);
        let mut project = Project {
            title: self.title,
            notes: self.notes.join("\n"),
            bends: self.bends,
            ..self.draft.into()
        };
        // A file lists its arrows in any order, and the letters should not depend on that.
        parts::sort_letters(&mut project);
        project.place(&self.positions);
        placing::make_room(&mut project, &mut notices);
        Ok(Opened { project, notices, ambiguous: self.ambiguous, offers: self.offers })
    }

    /// How the labels and the names of states were read.
    fn notices_on_names(&self) -> Vec<String> {
        let mut notices = Vec::new();
        if let Some(notice) = self.lookalikes.notice() {
            notices.push(notice);
        }
        notices.extend(self.conventions.notices());
        if !self.renamed.is_empty() {
            let renamed = list(&self.renamed);
            notices.push(format!("Every state needs a name of its own, so {renamed}."));
        }
        notices
    }

    /// Chooses the one initial state, which is a new one if several are marked.
    fn settle_initial(&mut self) -> Result<(), Error> {
        let mut marked = std::mem::take(&mut self.initial);
        marked.sort_unstable();
        marked.dedup();
        if marked.len() <= 1 {
            self.draft.initial = marked.first().copied();
            return Ok(());
        }
        let start = self.fresh_state("start", None)?;
        for &state in &marked {
            self.transition(start, None, state)?;
        }
        self.draft.initial = Some(start);
        self.notice(format!(
            "{} are marked initial, so a new state “{}” leads to each by ε.",
            count(marked.len(), "state"),
            self.name(start)
        ));
        Ok(())
    }

    fn notice_missing_marks(&mut self) {
        if self.draft.states.is_empty() {
            self.notice("The file has no states.");
            return;
        }
        if self.draft.initial.is_none() {
            self.notice("The file marks no initial state; choose one.");
        }
        if self.draft.states.iter().all(|state| !state.accepting) {
            self.notice("The file marks no accepting state, so the language is empty.");
        }
    }
}
