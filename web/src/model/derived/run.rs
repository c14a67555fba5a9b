//! The run of the word, and the moment of it on show.

use std::rc::Rc;
use std::sync::Arc;

use foata_core::{Automaton, Cut, Recording, Timeline};
use foata_scene::scene::{Moment, Scene};
use foata_worker::words;

use super::{Derived, Rival};
use crate::model::clock::Deadline;
use crate::model::running::{self, Advance, RunProgress, Underway};

impl Derived {
    pub(super) fn forget_run(&mut self) {
        self.versions.scene += 1;
        self.run = None;
        self.scene = None;
        self.rival = None;
        self.underway = None;
        self.rival_underway = None;
        self.is_paused = false;
    }

    pub(super) fn read_word(&mut self) {
        self.versions.word += 1;
        self.trial = Rc::default();
        let automaton = self.automaton().cloned();
        let word = words::read(&self.project.draft, automaton.as_deref(), &self.project.run.word);
        self.word_error = word.as_ref().err().cloned();
        let Some(automaton) = automaton else { return };
        let recording = match (word, &self.run, &self.underway) {
            (Ok(word), Some(run), _) => Recording::after(&run.timeline, word),
            (Ok(word), _, Some(underway)) => underway.with_word(word),
            (word, None, None) => Recording::new(automaton, word.unwrap_or_default()),
            (Err(_), ..) => return,
        };
        self.forget_run();
        if running::is_quick(&recording) {
            self.run = Some(Rc::new(running::at_once(recording)));
        } else {
            self.underway = Some(Underway::Reading(Rc::new(recording)));
        }
    }

    /// Whether a run is being worked out.
    pub fn has_work(&self) -> bool {
        self.underway.is_some() && !self.is_paused || self.rival_underway.is_some()
    }

    /// Goes on with the runs that are under way, until they are ready or the time is up.
    pub(in crate::model) fn work(&mut self, deadline: Deadline, compare: bool) {
        while self.has_work() {
            if let Some(underway) = self.underway.take() {
                match underway.advance() {
                    Advance::Underway(underway) => self.underway = Some(underway),
                    Advance::Ready(run) => self.run = Some(run),
                }
            } else if let Some(mut recording) = self.rival_underway.take() {
                if recording.is_finished() {
                    self.show_rival(Rc::new(Rc::unwrap_or_clone(recording).finish()));
                } else {
                    Rc::make_mut(&mut recording).advance();
                    self.rival_underway = Some(recording);
                }
            }
            self.show(compare);
            if deadline.has_passed() {
                return;
            }
        }
    }

    pub fn run_progress(&self) -> Option<RunProgress> {
        self.underway.as_ref().map(Underway::progress)
    }

    pub fn rival_progress(&self) -> Option<RunProgress> {
        self.rival_underway.as_deref().map(RunProgress::of)
    }

    fn scene_of(&self, timeline: &Timeline) -> Rc<Scene> {
        let wanted = &self.project.run;
        let moment = Moment { step: wanted.step, phase: wanted.phase };
        let make = if wanted.finale { Scene::finale } else { Scene::new };
        Rc::new(make(timeline, moment))
    }

    pub(super) fn show(&mut self, compare: bool) {
        let Some(run) = self.run.clone() else { return };
        let wanted = &self.project.run;
        let moment = Moment { step: wanted.step, phase: wanted.phase }.within(&run.timeline);
        let is_current = |scene: &Scene| scene.moment == moment && scene.finale == wanted.finale;
        let has_moved = !self.scene.as_deref().is_some_and(is_current);
        if has_moved {
            self.versions.scene += 1;
            self.scene = Some(self.scene_of(&run.timeline));
        }
        if !compare || !self.has_two_cuts() {
            self.rival = None;
            self.rival_underway = None;
        } else if let Some(Rival { timeline, .. }) = &self.rival {
            if has_moved {
                self.show_rival(timeline.clone());
            }
        } else if self.rival_underway.is_none() {
            self.rival_underway = with_other_cut(&run.timeline).map(Rc::new);
        }
    }

    fn show_rival(&mut self, timeline: Rc<Timeline>) {
        let scene = self.scene_of(&timeline);
        self.rival = Some(Rival { timeline, scene });
    }
}

fn with_other_cut(timeline: &Timeline) -> Option<Recording> {
    let automaton = timeline.automaton();
    let cut = if automaton.recipe().cut == Cut::Eager { Cut::Standard } else { Cut::Eager };
    let recipe = automaton.recipe().with_cut(cut);
    let other = Automaton::build(automaton.specification().clone(), recipe).ok()?;
    Some(Recording::new(Arc::new(other), timeline.word().to_vec()))
}
