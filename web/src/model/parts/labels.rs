//! A part as a drawing, and back. The drawing's letters are the part's labels, such as `c¹`.

use std::collections::HashMap;
use std::num::NonZeroU32;
use std::sync::Arc;

use foata_core::network::{Arrow, Part};
use foata_core::{Draft, Letter, Transition};
use foata_formats::{Project, syntax};

use crate::model::Drawing;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Label {
    pub letter: Letter,
    pub tag: Option<NonZeroU32>,
}

impl Label {
    fn of(arrow: &Arrow) -> Option<Self> {
        Some(Self { letter: arrow.letter?, tag: arrow.tag })
    }

    /// A letter may itself be called `c¹`. It keeps that name, and the tag is then written `c^1`.
    fn name(self, over: &Draft) -> String {
        let letter = over.letter_name(self.letter);
        let raised = syntax::with_tag(letter, self.tag);
        match self.tag {
            Some(tag) if over.find_letter(&raised).is_some() => format!("{letter}^{tag}"),
            _ => raised,
        }
    }
}

/// The labels of `part`. A new one comes last, so that the others keep their numbers.
pub fn labels_of(part: &Part) -> Vec<Label> {
    number_labels(part).labels
}

struct Numbered {
    labels: Vec<Label>,
    numbers: HashMap<Label, Letter>,
}

fn number_labels(part: &Part) -> Numbered {
    let listed = part.listed.iter().map(|&letter| Label { letter, tag: None });
    let mut numbered = Numbered { labels: Vec::new(), numbers: HashMap::new() };
    for label in listed.chain(part.arrows.iter().filter_map(Label::of)) {
        numbered.numbers.entry(label).or_insert_with(|| {
            numbered.labels.push(label);
            Letter::new(numbered.labels.len() - 1)
        });
    }
    numbered
}

/// Precondition: `project` has a part with this `index`.
pub fn drawing_of(project: &Project, index: usize) -> Drawing {
    let Some(network) = &project.network else { return Drawing::default() };
    let part = &network.parts[index];
    let Numbered { labels, numbers } = number_labels(part);
    let transition = |arrow: &Arrow| {
        let letter = Label::of(arrow).map(|label| numbers[&label]);
        Transition { from: arrow.from, letter, to: arrow.to }
    };
    let draft = Draft {
        letters: labels.iter().map(|label| label.name(&project.draft)).collect(),
        states: part.states.clone(),
        initial: part.initial,
        transitions: part.arrows.iter().map(transition).collect(),
        ..Draft::default()
    };
    let layout = &project.part_layouts[index];
    Drawing {
        draft: Arc::new(draft),
        positions: layout.positions.clone(),
        bends: layout.bends.clone(),
        has_tags: true,
    }
}

/// Gives `part` the states and arrows of a `drawn` automaton, and `over` any new letters.
pub fn put_drawing(part: &mut Part, drawn: &Draft, over: &mut Draft) {
    let old = labels_of(part).into_iter().map(|label| (label.name(over), label));
    let old: HashMap<String, Label> = old.collect();
    let mut meanings: Vec<Option<Label>> = vec![None; drawn.letters.len()];
    part.arrows.clear();
    for &Transition { from, letter, to } in &drawn.transitions {
        let label = letter.map(|letter| {
            let name = drawn.letter_name(letter);
            *meanings[letter.index()]
                .get_or_insert_with(|| old.get(name).copied().unwrap_or_else(|| read(name, over)))
        });
        let tag = label.and_then(|label| label.tag);
        part.arrows.push(Arrow::new(from, label.map(|label| label.letter), tag, to));
    }
    // Two names can stand for one label.
    let mut seen = std::collections::HashSet::new();
    part.arrows.retain(|&arrow| seen.insert(arrow));
    part.states = drawn.states.clone();
    part.initial = drawn.initial;
}

fn read(name: &str, over: &mut Draft) -> Label {
    if let Some(letter) = over.find_letter(name) {
        return Label { letter, tag: None };
    }
    let (letter, tag) = syntax::split_tag(name);
    Label { letter: over.intern_letter(letter), tag }
}
