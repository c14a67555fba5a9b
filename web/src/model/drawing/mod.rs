//! An automaton with its layout: what a canvas shows and edits.

mod edit;
mod placing;
mod selection;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;
use std::sync::Arc;

pub use edit::DrawingEdit;
use foata_core::{Draft, Letter, State};
use foata_formats::{Point, Project};
use foata_scene::geometry::RoutedDrawing;
pub use selection::Selection;

/// The source and the target of an arrow, which stands for all the transitions between them.
pub type Ends = (State, State);

/// One of a project's drawings.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum DrawingId {
    /// Its one automaton.
    #[default]
    Whole,
    Part(usize),
}

impl DrawingId {
    pub fn part(self) -> Option<usize> {
        match self {
            Self::Whole => None,
            Self::Part(index) => Some(index),
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Drawing {
    pub draft: Arc<Draft>,
    /// Each state's centre, or nothing if the automaton has not been laid out.
    pub positions: Vec<Point>,
    /// The arrows that are shaped by hand.
    pub bends: BTreeMap<Ends, i32>,
    /// Whether it is a part, whose letters are labels such as `c¹`.
    pub has_tags: bool,
}

impl Drawing {
    /// A copy of the project's drawing, which shares its draft.
    pub fn of(project: &Project) -> Self {
        Self {
            draft: project.draft.clone(),
            positions: project.positions.clone(),
            bends: project.bends.clone(),
            has_tags: false,
        }
    }

    /// Its shapes.
    ///
    /// Precondition: it is laid out.
    pub fn routed(&self) -> RoutedDrawing {
        RoutedDrawing::new(&self.draft, &self.positions, &self.bends)
    }

    /// Moves the drawing out of `project`, without copying anything.
    pub(super) fn take_from(project: &mut Project) -> Self {
        Self {
            draft: std::mem::take(&mut project.draft),
            positions: std::mem::take(&mut project.positions),
            bends: std::mem::take(&mut project.bends),
            has_tags: false,
        }
    }

    pub(super) fn put_into(self, project: &mut Project) {
        project.draft = self.draft;
        project.positions = self.positions;
        project.bends = self.bends;
    }

    /// Lends the drawing of `project` to `change`.
    pub(super) fn within<T>(project: &mut Project, change: impl FnOnce(&mut Self) -> T) -> T {
        let mut drawing = Self::take_from(project);
        let result = change(&mut drawing);
        drawing.put_into(project);
        result
    }

    pub fn is_laid_out(&self) -> bool {
        self.positions.len() == self.draft.states.len()
    }

    /// The selected states with the arrows between them.
    pub fn part(&self, selection: &Selection) -> Self {
        let all = State::all(self.draft.states.len());
        let others = all.filter(|state| !selection.states.contains(state));
        let mut part = self.clone();
        part.delete(&Selection::states(others));
        part
    }

    fn draft_mut(&mut self) -> &mut Draft {
        Arc::make_mut(&mut self.draft)
    }

    fn delete(&mut self, selection: &Selection) {
        let draft = self.draft_mut();
        let mut is_kept = vec![true; draft.states.len()];
        for state in &selection.states {
            is_kept[state.index()] = false;
        }
        let mut arrows = selection.arrows.clone();
        arrows.sort_unstable();
        draft.transitions.retain(|t| arrows.binary_search(&(t.from, t.to)).is_err());
        let renumbered = draft.retain_states(|state| is_kept[state.index()]);
        for (position, is_kept) in std::mem::take(&mut self.positions).into_iter().zip(is_kept) {
            if is_kept {
                self.positions.push(position);
            }
        }
        for ((from, to), bend) in std::mem::take(&mut self.bends) {
            if let Some(from) = renumbered[from.index()]
                && let Some(to) = renumbered[to.index()]
            {
                self.bends.insert((from, to), bend);
            }
        }
    }

    /// Removes a letter with its transitions.
    pub(super) fn remove_letter(&mut self, gone: Letter) {
        let draft = self.draft_mut();
        draft.letters.remove(gone.index());
        for process in &mut draft.processes {
            let kept = process.letters.iter().filter_map(|&letter| renumber_letter(letter, gone));
            process.letters = kept.collect();
        }
        draft.transitions.retain(|transition| transition.letter != Some(gone));
        for transition in &mut draft.transitions {
            transition.letter = transition.letter.and_then(|letter| renumber_letter(letter, gone));
        }
    }

    /// Ends an edit of the `original` draft: restores what every drawing promises, and lets an
    /// unchanged automaton keep its identity.
    pub(super) fn settle(&mut self, original: &Arc<Draft>) -> Result<(), String> {
        // The limit is on a part's letters, and not on its labels.
        if !self.has_tags {
            self.draft.within_limits().map_err(|error| format!("That is too much: {error}."))?;
        }
        if self.draft == *original {
            self.draft = original.clone();
            return Ok(());
        }
        self.remove_slips(original);
        if !self.bends.is_empty() {
            let arrows = arrows_of(&self.draft);
            self.bends.retain(|ends, _| arrows.binary_search(ends).is_ok());
        }
        self.place_provisionally();
        Ok(())
    }

    /// A letter that has just lost its last arrow, and that no process holds, was a slip.
    fn remove_slips(&mut self, original: &Draft) {
        if self.draft.letters.len() < original.letters.len() {
            return;
        }
        let was_read = letters_read(original);
        let is_read = letters_read(&self.draft);
        for letter in Letter::all(original.letters.len()).rev() {
            let has_lost_its_arrows = was_read[letter.index()] && !is_read[letter.index()];
            if has_lost_its_arrows
                && !self.draft.processes.iter().any(|process| process.letters.contains(&letter))
            {
                self.remove_letter(letter);
            }
        }
    }
}

/// What becomes of `letter` when `gone` is removed.
pub(super) fn renumber_letter(letter: Letter, gone: Letter) -> Option<Letter> {
    match letter.cmp(&gone) {
        std::cmp::Ordering::Less => Some(letter),
        std::cmp::Ordering::Equal => None,
        std::cmp::Ordering::Greater => Some(Letter::new(letter.index() - 1)),
    }
}

/// For each letter, whether a transition reads it.
fn letters_read(draft: &Draft) -> Vec<bool> {
    let mut is_read = vec![false; draft.letters.len()];
    for letter in draft.transitions.iter().filter_map(|transition| transition.letter) {
        is_read[letter.index()] = true;
    }
    is_read
}

/// The ends of every arrow, in order.
fn arrows_of(draft: &Draft) -> Vec<Ends> {
    let mut arrows: Vec<Ends> = draft.transitions.iter().map(|t| (t.from, t.to)).collect();
    arrows.sort_unstable();
    arrows
}
