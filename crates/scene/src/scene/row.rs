//! One process at one moment.

use std::ops::Range;

use foata_core::{
    Automaton, Field, Letter, LocalState, Phase, Placement, Process, ProcessSet, StepReport,
    Synchronisation,
};

use super::{Lead, Leaders, PlacedZone};
use crate::notation::Names;

/// What is happening to a letter or a step of a suffix.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    Held,
    /// Just learnt from another process, or just appended.
    New,
    /// Just dropped to align with the leader, or just cut.
    Gone,
    /// It would have been appended.
    Refused,
}

/// One step of one row.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cell {
    /// Its index among the steps of the view, which it keeps from phase to phase.
    pub index: usize,
    /// Its column: the level of the trace that it belongs to.
    pub level: usize,
    /// `New` only if all its letters are.
    pub mark: Mark,
    /// Sorted by name.
    pub letters: Vec<CellLetter>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CellLetter {
    pub letter: Letter,
    pub is_new: bool,
}

/// What one field of a row holds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FieldText {
    pub now: String,
    /// One phase earlier.
    pub before: String,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Row {
    pub process: Process,
    /// What it stores before its suffix.
    pub fields: &'static [Field],
    /// Whether it takes part in this moment.
    pub active: bool,
    /// Why the others align to it, if they do and it is not merely level with them.
    pub lead: Option<Lead>,
    pub local: LocalState,
    /// Its local state one phase earlier.
    pub previous: LocalState,
    /// The index in its view of its suffix's first step.
    pub first: usize,
    /// The steps that have just left `previous`.
    pub gone: usize,
    /// The events of its suffix that have just arrived.
    pub new: Vec<(usize, Letter)>,
    pub refused: Option<Letter>,
    /// Its zones, if it keeps those and they are few enough to draw.
    pub zones: Vec<PlacedZone>,
}

/// The columns before the suffixes. A process with fewer fields fills the last of them.
pub fn field_columns(automaton: &Automaton) -> &'static [Field] {
    let each = automaton.alphabet().processes().map(|process| automaton.fields(process));
    each.max_by_key(|fields| fields.len()).unwrap_or_default()
}

/// What the suffixes are headed, which is also the notion that explains them.
pub fn suffix_heading(automaton: &Automaton) -> &'static str {
    match automaton.recipe().construction {
        construction if construction.keeps_whole_views() => "view",
        construction if construction.keeps_zones() => "zones",
        _ => "Foata suffix",
    }
}

impl Row {
    /// A process to which nothing is happening.
    pub(super) fn at_rest(
        automaton: &Automaton,
        process: Process,
        local: &LocalState,
        placement: &Placement,
    ) -> Self {
        let keeps_zones = automaton.recipe().construction.keeps_zones();
        let height = if keeps_zones { 0 } else { placement.height(ProcessSet::of(process)) };
        Self {
            process,
            fields: automaton.fields(process),
            active: false,
            lead: None,
            local: local.clone(),
            previous: local.clone(),
            first: height.saturating_sub(local.suffix.step_count()),
            gone: 0,
            new: Vec::new(),
            refused: None,
            zones: Vec::new(),
        }
    }

    /// Marks its share of `synchronisation`, and returns whether it has one.
    pub(super) fn synchronise(
        &mut self,
        synchronisation: &Synchronisation,
        placement: &Placement,
    ) -> bool {
        let Synchronisation { parts, joint, .. } = synchronisation;
        let Some(part) = parts.iter().find(|part| part.process == self.process) else {
            return false;
        };
        let height = placement.height(parts.iter().map(|part| part.process).collect());
        self.first = height.saturating_sub(joint.suffix.step_count());
        let leaders = Leaders::of(synchronisation);
        self.lead = leaders.filter(|it| it.processes.contains(self.process)).map(|it| it.lead);
        self.active = true;
        self.gone = part.dropped;
        self.new = part.learnt.clone();
        true
    }

    /// Moves the row on to `phase` of `report`.
    pub(super) fn enter(&mut self, report: &StepReport, phase: Phase, placement: &Placement) {
        let next = report.local(self.process, phase).unwrap_or(&self.local).clone();
        self.previous = std::mem::replace(&mut self.local, next);
        self.active = true;
        self.lead = None;
        self.gone = 0;
        self.new.clear();
        if report.gossip.is_some() && report.blocked.is_some() && phase == Phase::Expand {
            self.refused = Some(report.letter);
        }
        // Without a synchronisation of suffixes, as between two bags, none of them changes.
        let Some(synchronisation) = &report.synchronisation else { return };
        match phase {
            Phase::Synchronise => {
                self.synchronise(synchronisation, placement);
            }
            Phase::Expand if report.blocked.is_some() => self.refused = Some(report.letter),
            Phase::Expand => self.new.push((self.local.suffix.step_count() - 1, report.letter)),
            Phase::Cut => {
                self.gone = report.cut.as_ref().map_or(0, |cut| cut.steps);
                self.first += self.gone;
            }
        }
    }

    /// What each of its fields holds.
    pub fn field_texts(&self, names: Names) -> Vec<FieldText> {
        let text = |field| FieldText {
            now: names.field(field, &self.local),
            before: names.field(field, &self.previous),
        };
        self.fields.iter().map(text).collect()
    }

    /// Where its view's length stood on a dial of `modulus` places, one phase earlier.
    pub fn place_on_dial(&self, modulus: u64) -> u64 {
        (self.previous.counter + self.previous.suffix.letter_count() as u64) % modulus
    }

    /// The indices in its view of all the steps that the row shows.
    pub fn span(&self) -> Range<usize> {
        let end = self.first + self.local.suffix.step_count() + usize::from(self.refused.is_some());
        self.first.saturating_sub(self.gone)..end
    }

    /// The steps that lie at `levels`.
    pub fn cells(&self, names: Names, placement: &Placement, levels: Range<usize>) -> Vec<Cell> {
        let mut cells = Vec::new();
        let span = self.span();
        // A step's level is never less than its index. A whole view is too long to go through from
        // its start, and only a refused step may lie before the steps that it follows.
        for index in (span.start..span.end.min(levels.end)).rev() {
            let level = placement.level(self.process, index);
            if level < levels.start && index + 1 < span.end {
                break;
            }
            if levels.contains(&level)
                && let Some(cell) = self.cell(names, index, level)
            {
                cells.push(cell);
            }
        }
        cells.reverse();
        cells
    }

    fn cell(&self, names: Names, index: usize, level: usize) -> Option<Cell> {
        let in_suffix = index.checked_sub(self.first);
        let (mut mark, sorted) = match in_suffix {
            Some(position) => match self.local.suffix.step(position) {
                Some(step) => (Mark::Held, names.sorted(step)),
                None => (Mark::Refused, vec![self.refused?]),
            },
            None => {
                let position = index + self.gone - self.first;
                // Misled by lowered bounds, it may drop more steps than there are columns for.
                let earliest = if index == 0 { 0 } else { position };
                let steps = self.previous.suffix.steps().take(position + 1).skip(earliest);
                (Mark::Gone, steps.flat_map(|step| names.sorted(step)).collect())
            }
        };
        let mut letters = Vec::new();
        for letter in sorted {
            let is_new = in_suffix.is_some_and(|position| self.new.contains(&(position, letter)));
            letters.push(CellLetter { letter, is_new });
        }
        if letters.iter().all(|letter| letter.is_new) {
            mark = Mark::New;
        }
        Some(Cell { index, level, mark, letters })
    }
}
