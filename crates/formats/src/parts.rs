//! A project whose specification is a network of parts.

use std::collections::BTreeMap;
use std::num::NonZeroU32;
use std::sync::Arc;

use foata_core::network::{Part, Product, ProductError};
use foata_core::whole::Progress;
use foata_core::{Draft, Letter, State, Transition, limits};
use foata_scene::explain;
use rustc_hash::FxHashSet;

use crate::{Error, Point, Project, syntax};

/// How one part is drawn.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Layout {
    /// As [`Project::positions`].
    pub positions: Vec<Point>,
    /// As [`Project::bends`].
    pub bends: BTreeMap<(State, State), i32>,
}

impl Project {
    /// The same project with one automaton, which is the product if it has parts. It is no longer
    /// an exercise. `observe` hears how the product grows.
    ///
    /// # Errors
    ///
    /// If a part has no initial state, or the product passes a limit.
    pub fn flatten(&self, observe: &mut dyn FnMut(Progress)) -> Result<Self, Error> {
        let mut flat = Self { exercise: None, part_layouts: Vec::new(), ..self.clone() };
        if let Some(network) = flat.network.take() {
            let product = network.product(&self.draft, observe);
            let refusal = |error| Error(explain::product_error(&network, error));
            flat.draft = Arc::new(product.map_err(refusal)?.draft);
        }
        Ok(flat)
    }

    /// Puts the product into `draft`, unless a part is too unfinished for there to be one.
    pub(crate) fn with_product(mut self) -> Result<Self, Error> {
        let Some(network) = &self.network else { return Ok(self) };
        match network.product(&self.draft, &mut |_| ()) {
            Ok(Product { draft, .. }) => self.draft = Arc::new(draft),
            Err(ProductError::NoInitialState { .. }) => {}
            Err(error) => return Err(Error(error.to_string())),
        }
        Ok(self)
    }

    /// Adds `part`, whose letters are those of `over`, and gives this project the letters that it
    /// lacks. If the part's name is taken, a number is put after it. Tuples that accept together
    /// go on doing so with each of the part's accepting states, or else with its initial one.
    ///
    /// Precondition: this project has parts already, or no states.
    ///
    /// # Errors
    ///
    /// If there would be too many parts, letters or tuples.
    pub fn add_part(&mut self, mut part: Part, over: &Draft, layout: Layout) -> Result<(), Error> {
        let mut draft = self.draft.without_states();
        let mut network = self.network.clone().unwrap_or_default();
        if network.parts.len() == limits::PARTS {
            return Err(Error(format!("there are more parts than the limit of {}", limits::PARTS)));
        }
        let mut letters = vec![None; over.letters.len()];
        for letter in part.letters() {
            letters[letter.index()] = Some(draft.intern_letter(over.letter_name(letter)));
        }
        draft.within_limits()?;
        part.relabel(|letter| letters[letter.index()]);
        // Two letters of `over` may have one name.
        let mut seen = FxHashSet::default();
        part.arrows.retain(|&arrow| seen.insert(arrow));
        let stem = part.name.clone();
        let mut number = 1;
        while network.find_part(&part.name).is_some() {
            number += 1;
            part.name = format!("{stem}_{number}");
        }
        let tuples = network.accepting_together.as_ref().map(|tuples| extended(tuples, &part));
        let tuples = tuples.transpose()?;
        // With this second reference gone, the earlier parts need not be copied.
        self.network = None;
        let grown = Arc::make_mut(&mut network);
        grown.accepting_together = tuples;
        grown.parts.push(part);
        self.draft = Arc::new(draft);
        self.family = None;
        self.network = Some(network);
        self.part_layouts.push(layout);
        Ok(())
    }

    /// Removes the part with this index. Its letters and any process of its name stay.
    pub fn remove_part(&mut self, index: usize) {
        let Some(network) = &mut self.network else { return };
        let network = Arc::make_mut(network);
        network.parts.remove(index);
        self.part_layouts.remove(index);
        if let Some(tuples) = &mut network.accepting_together {
            for tuple in tuples.iter_mut() {
                tuple.remove(index);
            }
            tuples.sort_unstable();
            tuples.dedup();
        }
        self.draft = Arc::new(self.draft.without_states());
    }

    /// Replaces the processes by one for each part, with the part's name and letters.
    pub fn give_each_part_a_process(&mut self) {
        let Some(network) = &self.network else { return };
        let draft = Arc::make_mut(&mut self.draft);
        draft.processes = network.one_process_per_part();
        draft.bags.clear();
    }

    /// Lays out the parts that have no positions yet.
    pub(crate) fn lay_out_parts(&mut self) {
        let Some(network) = &self.network else { return };
        for (part, layout) in network.parts.iter().zip(&mut self.part_layouts) {
            if layout.positions.len() != part.states.len() {
                let mut alone = Self::from(Labelled::new(part, &self.draft).draft);
                alone.lay_out();
                layout.positions = alone.positions;
            }
        }
    }
}

/// A letter with a tag.
pub(crate) type Tagged = (Letter, NonZeroU32);

/// A part as it is drawn: a draft whose letters are its labels, such as `c¹`.
pub(crate) struct Labelled {
    pub draft: Draft,
    /// For each of those, what it stands for if it has a tag.
    pub tagged: Vec<Option<Tagged>>,
}

impl Labelled {
    pub(crate) fn new(part: &Part, over: &Draft) -> Self {
        let mut draft =
            Draft { states: part.states.clone(), initial: part.initial, ..Draft::default() };
        let mut tagged = Vec::new();
        let mut label = |letter: Letter, tag: Option<NonZeroU32>| {
            let label = draft.intern_letter(&syntax::with_tag(over.letter_name(letter), tag));
            tagged.resize(draft.letters.len(), tag.map(|tag| (letter, tag)));
            label
        };
        // As on the canvas, these come first in every label.
        for &letter in &part.listed {
            label(letter, None);
        }
        let mut transitions = Vec::new();
        for arrow in &part.arrows {
            let letter = arrow.letter.map(|letter| label(letter, arrow.tag));
            transitions.push(Transition { from: arrow.from, letter, to: arrow.to });
        }
        Self { draft: Draft { transitions, ..draft }, tagged }
    }
}

impl Layout {
    /// The layout of the one automaton of `project`.
    pub fn of(project: &Project) -> Self {
        Self { positions: project.positions.clone(), bends: project.bends.clone() }
    }
}

fn extended(tuples: &[Vec<State>], part: &Part) -> Result<Vec<Vec<State>>, Error> {
    let states = State::all(part.states.len());
    let mut ends: Vec<State> = states.filter(|at| part.states[at.index()].accepting).collect();
    if ends.is_empty() {
        ends.extend(part.initial);
    }
    if tuples.len().saturating_mul(ends.len()) > limits::STATES {
        return Err(Error("more than 1,000,000 tuples would accept together".into()));
    }
    let mut longer = Vec::new();
    for tuple in tuples {
        longer.extend(ends.iter().map(|&end| [&tuple[..], &[end]].concat()));
    }
    Ok(longer)
}

/// Numbers the letters of `project` in order of their names.
pub(crate) fn sort_letters(project: &mut Project) {
    let draft = Arc::make_mut(&mut project.draft);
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
    if let Some(network) = &mut project.network {
        for part in &mut Arc::make_mut(network).parts {
            part.relabel(|letter| Some(moved[letter.index()]));
        }
    }
}
