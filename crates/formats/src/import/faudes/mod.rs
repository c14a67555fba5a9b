//! libFAUDES's generators, in its own token format or in its XML. The language is the marked one.

mod tokens;

use foata_core::{Letter, State, limits};
use rustc_hash::FxHashMap;
use tokens::{Item, Section, Word};

use super::Opened;
use super::builder::Builder;
use super::network::Gathering;
use super::text::{cited, error_at};
use crate::Error;

/// The names that each section goes by.
const ALPHABET: &[&str] = &["Alphabet", "A"];
const STATES: &[&str] = &["States", "StateSet", "S"];
const TRANSITIONS: &[&str] = &["TransRel", "TransitionRelation", "T"];
const INITIAL: &[&str] = &["InitStates", "I"];
const MARKED: &[&str] = &["MarkedStates", "M"];

/// Whether the first element of `text`, after any comments, holds generators.
pub(super) fn starts_a_generator(text: &str) -> bool {
    let mut lines = text.lines().map(str::trim_start);
    let first = lines.find(|line| !line.is_empty() && !line.starts_with('%')).unwrap_or("");
    if !first.starts_with('<') {
        return false;
    }
    let root = super::xml::root_name(if first.starts_with("<?") { text } else { first });
    root.is_some_and(|name| name.contains("Generator") || name == "SystemVector")
}

pub(super) fn read(text: &str) -> Result<Opened, Error> {
    let whole = tokens::parse(text)?;
    let mut generators = Vec::new();
    find_generators(&whole, &mut generators);
    match generators[..] {
        [] => Err(Error("this libFAUDES file has no <Generator> in it".into())),
        [only] => Reader::read(text, only),
        _ => {
            let mut gathering = Gathering::default();
            for generator in generators {
                let opened = Reader::read(text, generator)?;
                let title = opened.project.title.clone();
                gathering
                    .add_opened(if title.is_empty() { "generator" } else { &title }, opened)?;
            }
            Ok(gathering.finish())
        }
    }
}

fn find_generators<'a>(within: &'a Section<'a>, found: &mut Vec<&'a Section<'a>>) {
    for section in within.sections() {
        if section.name == "Generator" {
            found.push(section);
        } else {
            find_generators(section, found);
        }
    }
}

struct Reader<'a> {
    text: &'a str,
    builder: Builder,
    by_name: FxHashMap<String, State>,
    by_index: FxHashMap<usize, State>,
    /// Without a list of them, states and events come into being where they are mentioned.
    has_listed_states: bool,
    has_listed_events: bool,
}

impl<'a> Reader<'a> {
    fn read(text: &'a str, generator: &Section) -> Result<Opened, Error> {
        let mut reader = Self {
            text,
            builder: Builder::default(),
            by_name: FxHashMap::default(),
            by_index: FxHashMap::default(),
            has_listed_states: false,
            has_listed_events: false,
        };
        let name = generator.attribute("name").or_else(|| generator.words().next().cloned());
        reader.builder.title = name.map(|name| name.text).unwrap_or_default();
        if let Some(alphabet) = generator.section(ALPHABET) {
            reader.list_events(alphabet)?;
        }
        if let Some(states) = generator.section(STATES) {
            reader.list_states(states)?;
        }
        let Some(transitions) = generator.section(TRANSITIONS) else {
            return Err(error_at(text, generator.offset, "this generator has no <TransRel>"));
        };
        reader.add_transitions(transitions)?;
        for state in reader.states_in(generator.section(INITIAL))? {
            reader.builder.mark_initial(state);
        }
        for state in reader.states_in(generator.section(MARKED))? {
            reader.builder.mark_accepting(state);
        }
        if generator.sections().any(|it| it.name.contains("Clocks") || it.name.contains("Rabin")) {
            reader.builder.notice("Its clocks or Rabin pairs were left out.");
        }
        reader.builder.finish()
    }

    fn list_events(&mut self, alphabet: &Section) -> Result<(), Error> {
        let events = alphabet.sections().filter(|section| section.name == "Event");
        for name in alphabet.words().cloned().chain(events.filter_map(|it| it.attribute("name"))) {
            self.event(&name)?;
        }
        self.has_listed_events = true;
        Ok(())
    }

    fn event(&mut self, name: &Word) -> Result<Letter, Error> {
        let is_unknown = || self.builder.draft().find_letter(&name.text).is_none();
        if name.text.is_empty() || self.has_listed_events && is_unknown() {
            let cause = format!("the event {} is not in the alphabet", cited(&name.text));
            return Err(error_at(self.text, name.offset, cause));
        }
        self.builder.letter(&name.text)
    }

    fn list_states(&mut self, states: &Section) -> Result<(), Error> {
        for item in &states.items {
            match item {
                Item::Word(Word { index: Some(index), .. }) => {
                    self.declare(None, Some(*index))?;
                }
                // `busy#7` has the index 7. Otherwise it is the state's place in the list, from 1.
                Item::Word(Word { text, .. }) => {
                    let suffixed = text.rsplit_once('#');
                    let (name, index) = suffixed
                        .and_then(|(name, index)| Some((name, index.parse().ok()?)))
                        .unwrap_or((text, self.by_index.len() + 1));
                    self.declare(Some(name), Some(index))?;
                }
                Item::Section(range) if range.name == "Consecutive" => {
                    for index in self.consecutive(range)? {
                        self.declare(None, Some(index))?;
                    }
                }
                Item::Section(element) if element.name == "State" => self.state_element(element)?,
                Item::Section(_) => {}
            }
        }
        self.has_listed_states = true;
        Ok(())
    }

    fn state_element(&mut self, element: &Section) -> Result<(), Error> {
        let name = element.attribute("name").map(|name| name.text);
        let index = element.attribute("id").and_then(|id| id.index);
        let state = self.declare(name.as_deref(), index)?;
        if element.section(&["Initial"]).is_some() {
            self.builder.mark_initial(state);
        }
        if element.section(&["Marked"]).is_some() {
            self.builder.mark_accepting(state);
        }
        Ok(())
    }

    fn declare(&mut self, name: Option<&str>, index: Option<usize>) -> Result<State, Error> {
        let number = index.unwrap_or_default().to_string();
        let state = self.builder.state(name.unwrap_or(&number), None)?;
        self.by_name.extend(name.map(|name| (name.to_owned(), state)));
        self.by_index.extend(index.map(|index| (index, state)));
        Ok(state)
    }

    fn consecutive(&self, range: &Section) -> Result<std::ops::RangeInclusive<usize>, Error> {
        let ends = ["from", "to"].into_iter().filter_map(|name| range.attribute(name));
        let ends: Vec<_> = ends.chain(range.words().cloned()).map(|word| word.index).collect();
        match ends[..] {
            [Some(first), Some(last)] if first <= last && last - first < limits::STATES => {
                Ok(first..=last)
            }
            _ => {
                let cause =
                    "<Consecutive> needs a first and a last index, within the limit on states";
                Err(error_at(self.text, range.offset, cause))
            }
        }
    }

    /// The state that `word` names or numbers.
    fn state(&mut self, word: &Word) -> Result<State, Error> {
        let numbered = word.index.and_then(|index| self.by_index.get(&index));
        if let Some(&state) = numbered.or_else(|| self.by_name.get(&word.text)) {
            return Ok(state);
        }
        if self.has_listed_states {
            let cause = format!("{} is not among the states", cited(&word.text));
            return Err(error_at(self.text, word.offset, cause));
        }
        self.declare(Some(&word.text), word.index)
    }

    fn add_transitions(&mut self, transitions: &Section) -> Result<(), Error> {
        let mut words: Vec<Word> = transitions.words().cloned().collect();
        for element in transitions.sections().filter(|section| section.name == "Transition") {
            words.extend(["x1", "event", "x2"].iter().filter_map(|name| element.attribute(name)));
        }
        let (triples, rest) = words.as_chunks();
        for [from, event, to] in triples {
            let from = self.state(from)?;
            let letter = self.event(event)?;
            let to = self.state(to)?;
            self.builder.transition(from, Some(letter), to)?;
        }
        match rest.first() {
            Some(word) => {
                let cause = "a transition needs a state, an event and a state";
                Err(error_at(self.text, word.offset, cause))
            }
            None => Ok(()),
        }
    }

    fn states_in(&mut self, section: Option<&Section>) -> Result<Vec<State>, Error> {
        let Some(section) = section else { return Ok(Vec::new()) };
        let mut states = Vec::new();
        for word in section.words() {
            states.push(self.state(word)?);
        }
        for range in section.sections().filter(|range| range.name == "Consecutive") {
            for index in self.consecutive(range)? {
                let word =
                    Word { text: index.to_string(), index: Some(index), offset: range.offset };
                states.push(self.state(&word)?);
            }
            if states.len() > limits::STATES {
                return Err(error_at(self.text, range.offset, "this lists states again and again"));
            }
        }
        Ok(states)
    }
}
