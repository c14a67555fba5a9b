//! What the stage shows.

use foata_core::{Automaton, Draft, Process};
use foata_scene::notation::Names;
use foata_scene::scene::{Scene, draws_zones};
use yew::prelude::*;

use crate::model::{Shared, ShownRun, WindowSize};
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
    pub draft: Shared<Draft>,
    pub run: Shared<ShownRun>,
    pub scene: Shared<Scene>,
    /// The same moment under the other cut, once it has been worked out.
    pub rival: Option<Shared<Scene>>,
    pub diagram: Diagram,
    pub pointed: Option<Process>,
    pub is_comparing: bool,
    pub is_predicting: bool,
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

    /// The place of `process` among the rows, and among the lanes.
    pub(super) fn place_of(&self, process: Process) -> usize {
        self.scene.rows.iter().position(|row| row.process == process).unwrap_or(0)
    }
}
