//! Gathers another tool's states and arrows into a project, and words the notices.

use std::collections::BTreeMap;

use foata_core::{Draft, Letter, State, Transition, limits};
use rustc_hash::{FxHashMap, FxHashSet};

use super::labels::{self, Convention};
use super::text::excerpt;
use super::{Opened, Reading};
use crate::geometry::{RADIUS, Vector};
use crate::notation::{count, grouped, list};
use crate::{Error, Point, Project};

/// A list or a product of node sets multiplies arrows, so the file's size alone bounds nothing.
pub(super) const TRANSITIONS: usize = 10_000_000;

#[derive(Default)]
pub(super) struct Builder {
    reading: Reading,
    draft: Draft,
    /// Each name that is taken, and the next number to try after it.
    names: FxHashMap<String, usize>,
    letters: FxHashMap<String, Letter>,
    seen: FxHashSet<Transition>,
    positions: Vec<Option<Point>>,
    initial: Vec<State>,
    renamed: Vec<String>,
    /// A few labels for each convention that was used.
    examples: BTreeMap<Convention, Vec<String>>,
    pub bends: BTreeMap<(State, State), i32>,
    pub title: String,
    pub notes: Vec<String>,
    pub notices: Vec<String>,
}

impl Builder {
    pub(super) fn new(reading: Reading) -> Self {
        Self { reading, ..Self::default() }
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
            self.renamed.push(format!(
                "“{}” is now “{}”",
                excerpt(name),
                excerpt(self.draft.state_name(state))
            ));
        }
        Ok(state)
    }

    /// Adds a state that the file does not have.
    fn helper_state(&mut self, stem: &str, position: Option<Point>) -> Result<State, Error> {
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

    pub(super) fn initial(&mut self, state: State) {
        if self.initial.last() != Some(&state) {
            self.initial.push(state);
        }
    }

    pub(super) fn accept(&mut self, state: State) {
        self.draft.states[state.index()].accepting = true;
    }

    fn letter(&mut self, name: &str) -> Result<Letter, Error> {
        if let Some(&letter) = self.letters.get(name) {
            return Ok(letter);
        }
        let letter = self.draft.intern_letter(name);
        self.letters.insert(name.to_owned(), letter);
        self.draft.within_limits()?;
        Ok(letter)
    }

    /// Adds one transition; `None` is ε.
    pub(super) fn transition(
        &mut self,
        from: State,
        letter: Option<&str>,
        to: State,
    ) -> Result<(), Error> {
        let letter = letter.map(|name| self.letter(name)).transpose()?;
        self.draft
            .transitions
            .extend(Some(Transition { from, letter, to }).filter(|&t| self.seen.insert(t)));
        if self.seen.len() > TRANSITIONS {
            return Err(Error(format!(
                "there are more transitions than the limit of {}",
                grouped(TRANSITIONS)
            )));
        }
        Ok(())
    }

    /// Adds the transitions that an arrow with this label stands for.
    pub(super) fn arrow(&mut self, from: State, label: &str, to: State) -> Result<(), Error> {
        let mut used = Vec::new();
        if self.reading == Reading::Lists || label.is_empty() {
            for choice in labels::choices(label, &mut used) {
                self.transition(from, choice.as_deref(), to)?;
            }
        } else if let Some(range) = labels::jflap_range(label) {
            used.push(Convention::Range);
            range.into_iter().try_for_each(|c| self.transition(from, Some(&c.to_string()), to))?;
        } else {
            used.extend((label.chars().count() > 1).then_some(Convention::Characters));
            self.chain(from, label, to)?;
        }
        for convention in used {
            let examples = self.examples.entry(convention).or_default();
            let example =
                format!("“{}”", label.chars().take(30).collect::<String>().replace('\n', "⏎"));
            if examples.len() < 3 && !examples.contains(&example) {
                examples.push(example);
            }
        }
        Ok(())
    }

    /// One transition per character, through new states along the arrow.
    fn chain(&mut self, from: State, label: &str, to: State) -> Result<(), Error> {
        let ends = self.positions[from.index()].zip(self.positions[to.index()]);
        let (stem, length, mut at) = (self.name(from).to_owned(), label.chars().count(), from);
        for (done, character) in (1..).zip(label.chars()) {
            let place = ends.map(|(start, end)| {
                let (start, way) = (Vector::from(start), Vector::from(end) - start.into());
                let aside = way.unit().left() * 70.0
                    + Vector(if from == to { 60.0 * (done - 1) as f64 } else { 0.0 }, 0.0);
                let place = start + way * (done as f64 / length as f64) + aside;
                Point::near(place.0, place.1)
            });
            let next = if done == length { to } else { self.helper_state(&stem, place)? };
            self.transition(at, Some(&character.to_string()), next)?;
            at = next;
        }
        Ok(())
    }

    pub(super) fn finish(mut self) -> Result<Opened, Error> {
        self.settle_initial()?;
        let Self { mut draft, examples, renamed, mut notices, .. } = self;
        let ambiguous = examples.keys().next().is_some();
        let mut said: Vec<String> = examples
            .iter()
            .map(|(&convention, labels)| notice(convention, &list(labels)))
            .collect();
        if !renamed.is_empty() {
            said.push(format!("Every state needs a name of its own, so {}.", list(&renamed)));
        }
        said.append(&mut notices);
        sort_letters(&mut draft);
        let mut project = Project {
            title: self.title,
            notes: self.notes.join("\n"),
            bends: self.bends,
            ..draft.into()
        };
        project.place(&self.positions);
        if !spread(&mut project) {
            project.positions.clear();
            project.bends.clear();
            said.push(
                "Some states lay on top of each other, so the automaton was laid out afresh."
                    .into(),
            );
        }
        Ok(Opened { project, notices: said, ambiguous, offers: Vec::new() })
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
        } else if self.draft.states.is_empty() {
            self.notices.push("The file has no states.".into());
        } else if marked.is_empty() {
            self.notices.push("The file marks no initial state; choose one.".into());
        }
        if !self.draft.states.is_empty() && self.draft.states.iter().all(|state| !state.accepting) {
            self.notices
                .push("The file marks no accepting state, so the language is empty.".into());
        }
        Ok(())
    }
}

fn notice(convention: Convention, labels: &str) -> String {
    match convention {
        Convention::List => {
            format!("Lists such as {labels} were split into one transition per letter.")
        }
        Convention::Range => {
            format!("Ranges such as {labels} were expanded into their characters.")
        }
        Convention::LongName => {
            format!("Text of several characters, as in {labels}, was kept as one letter.")
        }
        Convention::Epsilon => format!("The name for the empty word in {labels} was read as ε."),
        Convention::Trimmed => format!("Spaces around a letter, as in {labels}, were left out."),
        Convention::Characters => format!(
            "Labels such as {labels} were read one character after another, through new states."
        ),
    }
}

/// A file lists its arrows in any order, and the letters should not depend on that.
fn sort_letters(draft: &mut Draft) {
    let unsorted = draft.letters.clone();
    draft.letters.sort_unstable();
    let moved: Vec<Option<Letter>> = unsorted.iter().map(|name| draft.find_letter(name)).collect();
    draft
        .transitions
        .iter_mut()
        .for_each(|t| t.letter = t.letter.and_then(|letter| moved[letter.index()]));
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
    }
    nearest >= RADIUS / 2.0
}
