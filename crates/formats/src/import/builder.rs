//! Gathers another tool's states and arrows into a project, and words the notices.

use std::collections::BTreeMap;

use foata_core::{Draft, DraftProcess, Letter, State, Transition, limits};
use rustc_hash::{FxHashMap, FxHashSet};

use super::budget::Budget;
use super::conventions::{Convention, Conventions};
use super::labels::{self, Dialect, Item};
use super::lookalike::Lookalikes;
use super::text::cited;
use super::{Offer, Opened, Reading};
use crate::{Error, Point, Project};
use foata_scene::geometry::{RADIUS, Vector};
use foata_scene::notation::{count, list};

/// A label that has been read.
pub(super) enum Label {
    /// A transition for each; `None` is ε.
    AnyOf(Vec<Option<Letter>>),
    /// One after another.
    Sequence(Vec<Letter>),
}

#[derive(Default)]
pub(super) struct Builder {
    reading: Reading,
    dialect: Dialect,
    draft: Draft,
    /// Each name that is taken, and the next number to try after it.
    names: FxHashMap<String, usize>,
    letters: FxHashMap<String, Letter>,
    seen: FxHashSet<Transition>,
    positions: Vec<Option<Point>>,
    initial: Vec<State>,
    renamed: Vec<String>,
    conventions: Conventions,
    lookalikes: Lookalikes,
    ambiguous: bool,
    pub budget: Budget,
    pub bends: BTreeMap<(State, State), i32>,
    pub title: String,
    pub notes: Vec<String>,
    pub notices: Vec<String>,
    pub offers: Vec<Offer>,
}

impl Builder {
    pub(super) fn new(reading: Reading, dialect: Dialect) -> Self {
        Self { reading, dialect, ..Self::default() }
    }

    /// Adds a state. A name that is empty or taken is changed, with a notice.
    pub(super) fn state(
        &mut self,
        name: &str,
        accepting: bool,
        position: Option<Point>,
    ) -> Result<State, Error> {
        let state = self.helper_state(if name.is_empty() { "ε" } else { name }, position)?;
        self.draft.states[state.index()].accepting = accepting;
        if self.draft.state_name(state) != name {
            self.renamed.push(format!("{} is now {}", cited(name), cited(self.name(state))));
        }
        Ok(state)
    }

    /// Adds a state that the file does not have.
    fn helper_state(&mut self, stem: &str, position: Option<Point>) -> Result<State, Error> {
        self.budget.text(stem.len())?;
        let mut name = stem.to_owned();
        while self.names.contains_key(&name) {
            let number = self.names.entry(stem.to_owned()).or_default();
            *number += 1;
            name = format!("{stem}_{}", *number + 1);
        }
        self.names.insert(name.clone(), 0);
        self.positions.push(position);
        let state = self.draft.add_state(name, false);
        self.draft.within_limits()?;
        Ok(state)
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

    pub(super) fn initial(&mut self, state: State) {
        if self.initial.last() != Some(&state) {
            self.initial.push(state);
        }
    }

    pub(super) fn accept(&mut self, state: State) {
        self.draft.states[state.index()].accepting = true;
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

    pub(super) fn process(&mut self, name: &str, letters: Vec<Letter>) {
        self.draft.processes.push(DraftProcess { name: name.to_owned(), letters });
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
            return Ok(Label::AnyOf(vec![None]));
        }
        self.budget.text(text.len())?;
        self.lookalikes.record(text);
        self.ambiguous = self.ambiguous || !labels::has_one_reading(text, self.dialect);
        if text.trim().is_empty() {
            self.conventions.record(Convention::Blank, text);
        }
        match self.reading {
            Reading::Lists => self.list(text),
            Reading::Characters => self.characters(text),
        }
    }

    fn list(&mut self, text: &str) -> Result<Label, Error> {
        let items = labels::split(text, self.dialect);
        if items.len() > 1 {
            self.conventions.record(Convention::List, text);
        } else if items != [text] {
            self.conventions.record(Convention::Trimmed, text);
        }
        let mut letters = Vec::new();
        let mut listed = FxHashSet::default();
        let mut add = |letter: Option<Letter>| {
            if listed.insert(letter) {
                letters.push(letter);
            }
        };
        for item in items {
            match labels::item(item, self.dialect) {
                Item::Plain(name) => {
                    if name.chars().nth(1).is_some() {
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
        Ok(Label::AnyOf(letters))
    }

    fn characters(&mut self, text: &str) -> Result<Label, Error> {
        if let Some(range) = labels::jflap_range(text) {
            self.conventions.record(Convention::Range, text);
            if text != format!("[{}-{}]", range.start(), range.end()) {
                self.conventions.record(Convention::FirstRangeOnly, text);
            }
            let letters = range.map(|character| self.character(character).map(Some));
            return Ok(Label::AnyOf(letters.collect::<Result<_, _>>()?));
        }
        if text.contains('[') {
            self.conventions.record(Convention::StrayBracket, text);
        }
        if text.chars().nth(1).is_some() {
            self.conventions.record(Convention::Characters, text);
        }
        let letters = text.chars().map(|character| self.character(character));
        Ok(Label::Sequence(letters.collect::<Result<_, _>>()?))
    }

    /// Adds the transitions that an arrow with this label stands for.
    pub(super) fn arrow(&mut self, from: State, label: &Label, to: State) -> Result<(), Error> {
        match label {
            Label::AnyOf(letters) => {
                letters.iter().try_for_each(|&letter| self.transition(from, letter, to))
            }
            Label::Sequence(letters) => self.chain(from, letters, to),
        }
    }

    /// One transition per letter, through new states beside the arrow.
    fn chain(&mut self, from: State, letters: &[Letter], to: State) -> Result<(), Error> {
        const ASIDE: f64 = 70.0;
        const LOOP_PITCH: f64 = 60.0;
        let Some((&last, leading)) = letters.split_last() else { return Ok(()) };
        let ends = self.positions[from.index()].zip(self.positions[to.index()]);
        let mut at = from;
        for (done, &letter) in leading.iter().enumerate() {
            let place = ends.map(|(start, end)| {
                let way = Vector::from(end) - start.into();
                let along = if from == to {
                    Vector(LOOP_PITCH * done as f64, 0.0)
                } else {
                    way * ((done + 1) as f64 / letters.len() as f64)
                };
                let place = Vector::from(start) + along + way.unit().left() * ASIDE;
                Point::near(place.0, place.1)
            });
            let stem = self.name(from).to_owned();
            let next = self.helper_state(&stem, place)?;
            self.transition(at, Some(letter), next)?;
            at = next;
        }
        self.transition(at, Some(last), to)
    }

    /// Hands over the automaton so far and its initial state, to begin another. The notices and
    /// the budget carry on.
    pub(super) fn take_automaton(&mut self) -> Result<(Draft, State), Error> {
        self.settle_initial()?;
        let initial =
            self.draft.initial.ok_or_else(|| Error("there is no initial state".into()))?;
        self.names.clear();
        self.letters.clear();
        self.seen = FxHashSet::default();
        self.positions.clear();
        Ok((std::mem::take(&mut self.draft), initial))
    }

    pub(super) fn finish(mut self) -> Result<Opened, Error> {
        self.settle_initial()?;
        self.notice_missing_marks();
        let mut notices: Vec<String> = self.lookalikes.notice().into_iter().collect();
        notices.extend(self.conventions.notices());
        if !self.renamed.is_empty() {
            notices
                .push(format!("Every state needs a name of its own, so {}.", list(&self.renamed)));
        }
        notices.append(&mut self.notices);
        sort_letters(&mut self.draft);
        let mut project = Project {
            title: self.title,
            notes: self.notes.join("\n"),
            bends: self.bends,
            ..self.draft.into()
        };
        project.place(&self.positions);
        if !spread(&mut project) {
            project.positions.clear();
            project.bends.clear();
            notices.push(
                "Some states lay on top of each other, so the automaton was laid out afresh."
                    .into(),
            );
        }
        Ok(Opened { project, notices, ambiguous: self.ambiguous, offers: self.offers })
    }

    fn settle_initial(&mut self) -> Result<(), Error> {
        self.initial.sort_unstable();
        self.initial.dedup();
        let marked = std::mem::take(&mut self.initial);
        self.draft.initial = marked.first().copied();
        if marked.len() > 1 {
            let start = self.helper_state("start", None)?;
            marked.iter().try_for_each(|&state| self.transition(start, None, state))?;
            let (states, name) = (count(marked.len(), "state"), self.name(start));
            self.notices.push(format!(
                "{states} are marked initial, so a new state “{name}” leads to each by ε."
            ));
            self.draft.initial = Some(start);
        }
        Ok(())
    }

    fn notice_missing_marks(&mut self) {
        if self.draft.states.is_empty() {
            self.notices.push("The file has no states.".into());
            return;
        }
        if self.draft.initial.is_none() {
            self.notices.push("The file marks no initial state; choose one.".into());
        }
        if self.draft.states.iter().all(|state| !state.accepting) {
            self.notices
                .push("The file marks no accepting state, so the language is empty.".into());
        }
    }
}

/// A file lists its arrows in any order, and the letters should not depend on that.
fn sort_letters(draft: &mut Draft) {
    let unsorted = draft.letters.clone();
    draft.letters.sort_unstable();
    let moved: Vec<Letter> = unsorted.iter().filter_map(|name| draft.find_letter(name)).collect();
    for transition in &mut draft.transitions {
        transition.letter = transition.letter.map(|letter| moved[letter.index()]);
    }
    for process in &mut draft.processes {
        process.letters = process.letters.iter().map(|letter| moved[letter.index()]).collect();
        process.letters.sort_unstable();
    }
}

/// Other tools draw smaller states, so a crowded picture is scaled up. Fails if no scale will do.
fn spread(project: &mut Project) -> bool {
    let points = &project.positions;
    if points.len() > limits::DRAWN_STATES {
        return true;
    }
    let gaps = (0..points.len())
        .flat_map(|i| (0..i).map(move |j| Vector::from(points[i]) - points[j].into()));
    let nearest = gaps.map(Vector::length).fold(f64::INFINITY, f64::min);
    if (RADIUS / 2.0..2.0 * RADIUS).contains(&nearest) {
        let scale = (2.6 * RADIUS / nearest).min(3.0);
        let scaled =
            |&point: &Point| Point::near(f64::from(point.0) * scale, f64::from(point.1) * scale);
        project.positions = points.iter().map(scaled).collect();
        for (_, bend) in project.bends.iter_mut().filter(|((from, to), _)| from != to) {
            *bend = Point::near(f64::from(*bend) * scale, 0.0).0;
        }
    }
    nearest >= RADIUS / 2.0
}
