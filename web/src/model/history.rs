//! Undo and redo within one project, by snapshots. A snapshot shares its automaton with the next
//! one unless the edit changed it.

use std::rc::Rc;

use foata_formats::Project;

/// Old snapshots are forgotten once together they weigh this much. A transition weighs 1.
const WEIGHT: usize = 4_000_000;
const STATE_WEIGHT: usize = 3;
const TRANSITION_BYTES: usize = 16;

#[derive(Clone, Copy)]
pub(super) enum Direction {
    Back,
    Forward,
}

#[derive(Clone)]
pub(super) struct Snapshot {
    pub project: Rc<Project>,
    /// Whether the edit changed the run too. If not, undoing it leaves the run where it now is.
    pub with_run: bool,
}

impl Snapshot {
    fn weight(&self) -> usize {
        let Project { draft, run, network, .. } = &*self.project;
        let parts = network.iter().flat_map(|network| &network.parts);
        parts.map(|part| STATE_WEIGHT * part.states.len() + part.arrows.len()).sum::<usize>()
            + STATE_WEIGHT * draft.states.len()
            + draft.transitions.len()
            + run.word.len() / TRANSITION_BYTES
    }
}

#[derive(Clone, Default)]
pub(super) struct History {
    past: Rc<Vec<Snapshot>>,
    future: Rc<Vec<Snapshot>>,
    /// Whether the newest snapshot is from before a word that is still being typed.
    typing: bool,
}

impl History {
    pub(super) fn record(&mut self, before: Snapshot) {
        let past = Rc::make_mut(&mut self.past);
        past.push(before);
        let mut weight = 0;
        let mut oldest_kept = past.len();
        while oldest_kept > 0 && weight <= WEIGHT {
            oldest_kept -= 1;
            weight += past[oldest_kept].weight();
        }
        past.drain(..oldest_kept);
        self.future = Rc::default();
        self.typing = false;
    }

    /// The same for a keystroke in the word. A run of them is undone as one.
    pub(super) fn record_typing(&mut self, before: Snapshot) {
        if !self.typing {
            self.record(before);
            self.typing = true;
        }
    }

    /// Exchanges the present for the snapshot before or after it.
    pub(super) fn travel(
        &mut self,
        direction: Direction,
        project: &Rc<Project>,
    ) -> Option<Snapshot> {
        let Self { past, future, typing } = self;
        *typing = false;
        let (from, to) = match direction {
            Direction::Back => (past, future),
            Direction::Forward => (future, past),
        };
        let snapshot = Rc::make_mut(from).pop()?;
        Rc::make_mut(to).push(Snapshot { project: project.clone(), with_run: snapshot.with_run });
        Some(snapshot)
    }

    pub(super) fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub(super) fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }
}
