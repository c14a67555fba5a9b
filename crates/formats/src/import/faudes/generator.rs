//! Reading the events, states and transitions of one generator.

use std::borrow::Cow;

use foata_core::{Letter, State, limits};
use foata_scene::notation::list;
use rustc_hash::FxHashMap;

use super::outline::{Outline, consecutive};
use super::tokens::{Item, Section, Word};
use crate::Error;
use crate::import::Opened;
use crate::import::budget::Budget;
use crate::import::builder::Builder;
use crate::import::text::{cited, error_at};

const INCOMPLETE_TRANSITION: &str = "a transition needs a state, an event and a state";

pub(super) fn read(text: &str, outline: &Outline, budget: &mut Budget) -> Result<Opened, Error> {
    let mut reader = Reader { text, builder: Builder::spending(*budget), ..Reader::default() };
    reader.read(outline)?;
    *budget = reader.builder.budget();
    reader.builder.finish()
}

/// How a word refers to a state.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Reference {
    Index,
    Name,
}

#[derive(Default)]
struct Reader<'a> {
    text: &'a str,
    builder: Builder,
    by_name: FxHashMap<Cow<'a, str>, State>,
    by_index: FxHashMap<usize, State>,
    last_index: usize,
    /// Transitions can bring new states by index or by name, but libFAUDES refuses a mixture.
    new_states_by: Option<Reference>,
    /// If the alphabet is empty, transitions bring their events.
    has_listed_events: bool,
}

impl<'a> Reader<'a> {
    fn error(&self, offset: usize, cause: impl std::fmt::Display) -> Error {
        error_at(self.text, offset, cause)
    }

    fn read(&mut self, outline: &Outline<'a>) -> Result<(), Error> {
        let Some(transitions) = outline.transitions else {
            return Err(self.error(outline.offset, "this generator has no <TransRel>"));
        };
        self.builder.title = outline.name.clone();
        if let Some(alphabet) = outline.alphabet {
            self.list_events(alphabet)?;
        }
        if let Some(states) = outline.states {
            self.list_states(states)?;
        }
        let listed = self.builder.draft().states.len();
        self.add_transitions(transitions)?;
        self.notice_unlisted(listed);
        for state in self.states_in(outline.initial)? {
            self.builder.mark_initial(state);
        }
        for state in self.states_in(outline.marked)? {
            self.builder.mark_accepting(state);
        }
        if !outline.others.is_empty() {
            let others = list(&outline.others);
            self.builder.notice(format!("Left out as no part of a finite automaton: {others}."));
        }
        Ok(())
    }

    fn list_events(&mut self, alphabet: Section<'a>) -> Result<(), Error> {
        let mut items = alphabet.items();
        while let Some(item) = items.read()? {
            let name = match item {
                Item::Word(name) => name,
                Item::Section(element) if element.name == "Event" => {
                    let name = element.attribute("name");
                    name.ok_or_else(|| self.error(element.offset, "this event has no name"))?
                }
                Item::Section(_) | Item::Flag(_) => continue,
            };
            self.event(name)?;
        }
        self.has_listed_events = !self.builder.draft().letters.is_empty();
        Ok(())
    }

    fn event(&mut self, word: Word) -> Result<Letter, Error> {
        let name = word.text();
        if name.is_empty() {
            return Err(self.error(word.offset, "this event has no name"));
        }
        if self.has_listed_events && !self.builder.has_letter(&name) {
            let cause = format!("the event {} is not in the alphabet", cited(&name));
            return Err(self.error(word.offset, cause));
        }
        self.builder.letter(&name)
    }

    fn list_states(&mut self, states: Section<'a>) -> Result<(), Error> {
        let mut items = states.items();
        while let Some(item) = items.read()? {
            match item {
                Item::Word(word) => self.list_state(word)?,
                Item::Section(range) if range.name == "Consecutive" => {
                    for index in consecutive(self.text, range)? {
                        self.declare(None, index, range.offset)?;
                    }
                }
                Item::Section(element) if element.name == "State" => self.state_element(element)?,
                Item::Section(_) | Item::Flag(_) => {}
            }
        }
        Ok(())
    }

    /// `7` and `busy#7` have the index 7. A plain name has its place in the list, from 1.
    fn list_state(&mut self, word: Word<'a>) -> Result<(), Error> {
        let text = word.text();
        if let Some(index) = word.index() {
            self.declare(None, index, word.offset)?;
        } else if let Some((name, suffix)) = text.rsplit_once('#')
            && let Ok(index) = suffix.parse()
        {
            self.declare(Some(name.to_owned().into()), index, word.offset)?;
        } else {
            self.declare(Some(text), self.by_index.len() + 1, word.offset)?;
        }
        Ok(())
    }

    fn state_element(&mut self, element: Section<'a>) -> Result<(), Error> {
        let name = element.attribute("name").map(Word::text).filter(|name| !name.is_empty());
        let index = match element.attribute("id").and_then(Word::index) {
            Some(index) => index,
            None if name.is_some() => self.last_index.saturating_add(1),
            None => return Err(self.error(element.offset, "this state has no id and no name")),
        };
        let state = self.declare(name, index, element.offset)?;
        let mut items = element.items();
        while let Some(item) = items.read()? {
            let Item::Section(mark) = item else { continue };
            match mark.name {
                "Initial" if self.is_set(mark)? => self.builder.mark_initial(state),
                "Marked" if self.is_set(mark)? => self.builder.mark_accepting(state),
                _ => {}
            }
        }
        Ok(())
    }

    /// `<Marked/>` marks a state, and `<Marked value="false"/>` does not.
    fn is_set(&self, mark: Section) -> Result<bool, Error> {
        let Some(value) = mark.attribute("value").map(Word::text) else { return Ok(true) };
        match value.to_ascii_lowercase().as_str() {
            "true" | "1" => Ok(true),
            "false" | "0" => Ok(false),
            _ => {
                let cause = format!("the value {} is neither true nor false", cited(&value));
                Err(self.error(mark.offset, cause))
            }
        }
    }

    fn declare(
        &mut self,
        name: Option<Cow<'a, str>>,
        index: usize,
        offset: usize,
    ) -> Result<State, Error> {
        let number = index.to_string();
        let shown = name.as_deref().unwrap_or(&number);
        if name.as_ref().is_some_and(|name| self.by_name.contains_key(name)) {
            return Err(self.error(offset, format!("the state {} is listed twice", cited(shown))));
        }
        if let Some(&other) = self.by_index.get(&index) {
            let cause = format!(
                "the states {} and {} both have the index {index}; a name without “#” has its \
                 place in the list for its index",
                cited(self.builder.name(other)),
                cited(shown)
            );
            return Err(self.error(offset, cause));
        }
        let state = self.builder.state(shown, None)?;
        self.by_name.extend(name.map(|name| (name, state)));
        self.by_index.insert(index, state);
        self.last_index = self.last_index.max(index);
        Ok(state)
    }

    fn find(&self, word: Word) -> Option<State> {
        match word.index() {
            Some(index) => self.by_index.get(&index).copied(),
            None => self.by_name.get(&*word.text()).copied(),
        }
    }

    fn not_a_state(&self, offset: usize, name: &str) -> Error {
        self.error(offset, format!("{} is not among the states", cited(name)))
    }

    /// The state that `word` names or numbers.
    fn known_state(&self, word: Word) -> Result<State, Error> {
        self.find(word).ok_or_else(|| self.not_a_state(word.offset, &word.text()))
    }

    /// The state that `word` names or numbers, which is added if it is new.
    fn state(&mut self, word: Word<'a>) -> Result<State, Error> {
        if let Some(state) = self.find(word) {
            return Ok(state);
        }
        let reference = if word.index().is_some() { Reference::Index } else { Reference::Name };
        if *self.new_states_by.get_or_insert(reference) != reference {
            let cause = format!(
                "{} is not among the states; transitions can bring new states by name or by \
                 index, but not both",
                cited(&word.text())
            );
            return Err(self.error(word.offset, cause));
        }
        match word.index() {
            Some(index) => self.declare(None, index, word.offset),
            None => self.declare(Some(word.text()), self.last_index.saturating_add(1), word.offset),
        }
    }

    fn add_transitions(&mut self, transitions: Section<'a>) -> Result<(), Error> {
        let mut words: Vec<Word> = Vec::new();
        let mut is_after_transition = false;
        let mut items = transitions.items();
        while let Some(item) = items.read()? {
            match item {
                Item::Word(word) => words.push(word),
                Item::Section(element) if element.name == "Transition" => {
                    self.transition_element(element)?;
                }
                Item::Flag(flag) if !is_after_transition => {
                    return Err(self.error(flag.offset, INCOMPLETE_TRANSITION));
                }
                Item::Section(_) | Item::Flag(_) => continue,
            }
            if let [from, event, to] = words[..] {
                let from = self.state(from)?;
                let letter = self.event(event)?;
                let to = self.state(to)?;
                self.builder.transition(from, Some(letter), to)?;
                words.clear();
            }
            is_after_transition = words.is_empty();
        }
        match words.first() {
            Some(word) => Err(self.error(word.offset, INCOMPLETE_TRANSITION)),
            None => Ok(()),
        }
    }

    fn transition_element(&mut self, element: Section) -> Result<(), Error> {
        let attributes = ["x1", "event", "x2"].map(|name| element.attribute(name));
        let [Some(from), Some(event), Some(to)] = attributes else {
            return Err(self.error(element.offset, "this transition needs x1, event and x2"));
        };
        let from = self.known_state(from)?;
        let letter = self.event(event)?;
        let to = self.known_state(to)?;
        self.builder.transition(from, Some(letter), to)
    }

    /// Where some states are `listed`, one that is not may be mistyped.
    fn notice_unlisted(&mut self, listed: usize) {
        let unlisted = &self.builder.draft().states[listed..];
        if listed > 0 && !unlisted.is_empty() {
            let names: Vec<String> = unlisted.iter().map(|state| cited(&state.name)).collect();
            self.builder.notice(format!(
                "As in libFAUDES, transitions added states that the list lacks: {}.",
                list(&names)
            ));
        }
    }

    /// The states in a list of the initial or the marked ones.
    fn states_in(&self, section: Option<Section>) -> Result<Vec<State>, Error> {
        let Some(section) = section else { return Ok(Vec::new()) };
        let mut states = Vec::new();
        let mut items = section.items();
        while let Some(item) = items.read()? {
            match item {
                Item::Word(word) => states.push(self.known_state(word)?),
                Item::Section(range) if range.name == "Consecutive" => {
                    for index in consecutive(self.text, range)? {
                        let missing = || self.not_a_state(range.offset, &index.to_string());
                        states.push(*self.by_index.get(&index).ok_or_else(missing)?);
                    }
                }
                Item::Section(element) if element.name == "State" => {
                    states.push(self.referred_state(element)?);
                }
                Item::Section(_) | Item::Flag(_) => {}
            }
            if states.len() > limits::STATES {
                return Err(self.error(section.offset, "this lists states again and again"));
            }
        }
        Ok(states)
    }

    /// The state of `<State id="1"/>` or of `<State name="idle"/>`.
    fn referred_state(&self, element: Section) -> Result<State, Error> {
        if let Some(id) = element.attribute("id") {
            return self.known_state(id);
        }
        let name = element.attribute("name").map(Word::text).unwrap_or_default();
        self.by_name.get(&*name).copied().ok_or_else(|| self.not_a_state(element.offset, &name))
    }
}
