//! Finding the generators of a file, and the sections of each.

use std::ops::RangeInclusive;

use foata_core::limits;

use super::tokens::{Item, Items, Section};
use crate::Error;
use crate::import::text::{cited, error_at, excerpt};

/// A generator whose sections have been found, but not read.
#[derive(Default)]
pub(super) struct Outline<'a> {
    pub name: String,
    /// The byte at which it starts.
    pub offset: usize,
    pub alphabet: Option<Section<'a>>,
    pub states: Option<Section<'a>>,
    pub transitions: Option<Section<'a>>,
    pub initial: Option<Section<'a>>,
    pub marked: Option<Section<'a>>,
    /// The tags of its other sections, such as its clocks.
    pub others: Vec<String>,
}

/// Whether a section of this name is a generator or a vector of them.
pub(super) fn holds_generators(name: &str) -> bool {
    name.contains("Generator") || name == "SystemVector"
}

pub(super) fn generators(text: &str) -> Result<Vec<Outline<'_>>, Error> {
    let mut found = Vec::new();
    let mut items = Items::of_file(text);
    while let Some(item) = items.read()? {
        let Item::Section(section) = item else { continue };
        if section.name == "Generator" {
            add(text, section, &mut found)?;
        } else if holds_generators(section.name) {
            add_members(text, section, &mut found)?;
        }
    }
    Ok(found)
}

fn add_members<'a>(
    text: &str,
    vector: Section<'a>,
    found: &mut Vec<Outline<'a>>,
) -> Result<(), Error> {
    let mut members = vector.items();
    while let Some(member) = members.read()? {
        match member {
            Item::Section(section) if section.name == "Generator" => add(text, section, found)?,
            Item::Section(section) => {
                let cause = format!("<{}> is not a generator", excerpt(section.name));
                return Err(error_at(text, section.offset, cause));
            }
            Item::Word(file) | Item::Flag(file) => {
                let cause = format!(
                    "this member of the vector is in another file, {}; open the generators’ own \
                     files together instead",
                    cited(&file.text())
                );
                return Err(error_at(text, file.offset, cause));
            }
        }
    }
    Ok(())
}

fn add<'a>(text: &str, generator: Section<'a>, found: &mut Vec<Outline<'a>>) -> Result<(), Error> {
    if found.len() == limits::PARTS {
        let cause = format!("there are more generators than the limit of {}", limits::PARTS);
        return Err(error_at(text, generator.offset, cause));
    }
    found.push(Outline::of(text, generator)?);
    Ok(())
}

impl<'a> Outline<'a> {
    fn of(text: &str, generator: Section<'a>) -> Result<Self, Error> {
        /// A notice names no more of the sections that are left out.
        const MAX_OTHERS: usize = 8;
        let mut outline = Self { offset: generator.offset, ..Self::default() };
        let mut name = generator.attribute("name");
        let mut items = generator.items();
        while let Some(item) = items.read()? {
            match item {
                Item::Word(word) => name = name.or(Some(word)),
                Item::Flag(_) => {}
                Item::Section(section) => {
                    let tag = format!("<{}>", excerpt(section.name));
                    if let Some(slot) = outline.slot(section.name) {
                        if slot.replace(section).is_some() {
                            let cause = format!("this generator has a second {tag}");
                            return Err(error_at(text, section.offset, cause));
                        }
                    } else if outline.others.len() < MAX_OTHERS && !outline.others.contains(&tag) {
                        outline.others.push(tag);
                    }
                }
            }
        }
        outline.name = name.map(|name| name.text().into_owned()).unwrap_or_default();
        Ok(outline)
    }

    fn slot(&mut self, name: &str) -> Option<&mut Option<Section<'a>>> {
        match name {
            "Alphabet" | "A" => Some(&mut self.alphabet),
            "States" | "StateSet" | "S" => Some(&mut self.states),
            "TransRel" | "TransitionRelation" | "T" => Some(&mut self.transitions),
            "InitStates" | "I" => Some(&mut self.initial),
            "MarkedStates" | "M" => Some(&mut self.marked),
            _ => None,
        }
    }

    /// How many states it lists as ranges, by which a few bytes can stand for a million.
    pub(super) fn states_in_ranges(&self, text: &str) -> Result<usize, Error> {
        let Some(states) = self.states else { return Ok(0) };
        let mut count: usize = 0;
        let mut items = states.items();
        while let Some(item) = items.read()? {
            if let Item::Section(range) = item
                && range.name == "Consecutive"
            {
                count = count.saturating_add(consecutive(text, range)?.count());
            }
        }
        Ok(count)
    }
}

/// The indices of a `<Consecutive>`, whose ends are its attributes or its content.
pub(super) fn consecutive(text: &str, range: Section) -> Result<RangeInclusive<usize>, Error> {
    let mut ends = Vec::new();
    for name in ["from", "to"] {
        ends.extend(range.attribute(name).map(|end| end.index()));
    }
    let mut items = range.items();
    while ends.len() <= 2
        && let Some(Item::Word(end)) = items.read()?
    {
        ends.push(end.index());
    }
    match ends[..] {
        [Some(first), Some(last)] if first <= last && last - first < limits::STATES => {
            Ok(first..=last)
        }
        _ => {
            let cause = "<Consecutive> needs a first and a last index, within the limit on states";
            Err(error_at(text, range.offset, cause))
        }
    }
}
