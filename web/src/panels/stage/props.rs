//! What the stage shows.

use foata_core::{Automaton, Draft, Process, ProcessSet};
use foata_scene::notation::Names;
use foata_scene::scene::{Row, Scene, draws_zones};
use yew::prelude::*;

use crate::model::{Lens, Shared, ShownRun, WindowSize};
use crate::ui::Dispatch;

/// What lies under the rows.
#[derive(Clone, Copy, PartialEq)]
pub enum Diagram {
    Lanes,
    Hasse,
    History,
}

#[derive(PartialEq, Properties)]
pub struct StageProps {
    /// The names to use.
    pub draft: Shared<Draft>,
    pub run: Shared<ShownRun>,
    pub scene: Shared<Scene>,
    /// The same moment under the other cut, once it has been worked out.
    pub rival: Option<Shared<Scene>>,
    pub diagram: Diagram,
    pub pointed: Option<Process>,
    pub lens: Option<Lens>,
    pub is_predicting: bool,
    /// The processes of the letter that Predict is asking about.
    pub asked: Option<ProcessSet>,
    /// A lesson may show the trace alone.
    pub has_rows: bool,
    /// Whether the diagram and the lens can be chosen.
    pub has_lists: bool,
    pub is_embedded: bool,
    /// Any other change in the stage's room changes the size of its card, which it watches.
    pub window: WindowSize,
    pub send: Dispatch,
}

impl StageProps {
    pub(super) fn names(&self) -> Names<'_> {
        Names::pretty(&self.draft)
    }

    pub(super) fn automaton(&self) -> &Automaton {
        self.run.timeline.automaton()
    }

    pub(super) fn keeps_zones(&self) -> bool {
        self.automaton().recipe().construction.keeps_zones()
    }

    pub(super) fn draws_zones(&self) -> bool {
        draws_zones(self.automaton())
    }

    pub(super) fn lines_per_process(&self) -> usize {
        if self.rival.is_some() { 2 } else { 1 }
    }

    /// Whether all that only an observer could know is hidden, as it would give answers away.
    pub(super) fn is_concealed(&self) -> bool {
        self.asked.is_some()
    }

    pub(super) fn is_active(&self, row: &Row) -> bool {
        self.asked.map_or(row.active, |asked| asked.contains(row.process))
    }

    /// The row that has the brackets, while they are on show.
    pub(super) fn bracketed_row(&self) -> Option<&Row> {
        if self.lens != Some(Lens::Brackets) || self.is_concealed() {
            return None;
        }
        let rows = &self.scene.rows;
        let pointed = rows.iter().find(|row| Some(row.process) == self.pointed);
        pointed.or_else(|| rows.iter().find(|row| row.active)).or(rows.first())
    }

    /// The place of `process` among the rows, and among the lanes.
    pub(super) fn place_of(&self, process: Process) -> usize {
        self.scene.rows.iter().position(|row| row.process == process).unwrap_or(0)
    }
}
