//! Setting an exercise, and what is given to the page a pile at a time.

use std::rc::Rc;
use std::sync::Arc;

use foata_core::Difference;
use foata_formats::Project;
use foata_formats::exercise::{Exercise, Start, Task};
use foata_worker::jobs::{NamedFile, OpenTogether, SetExercise, Setting};
use foata_worker::parcel::Parcel;
use foata_worker::{JobError, Outcome};

use super::source::Opening;
use super::{Dialog, Effect, GivenFile, Origin, PageState, Tab};

/// A word on which an answer and its reference differ, and the letters of it that are read.
#[derive(Clone, Debug, PartialEq)]
pub struct Counterexample {
    pub word: Rc<[String]>,
    pub step: usize,
}

fn by_hand(title: &str) -> String {
    const ENDING: &str = ", by hand";
    let title = super::title_or_default(title);
    format!("{}{ENDING}", title.trim_end_matches(ENDING))
}

impl PageState {
    /// Opens the project that students are to be given, and its link.
    pub(super) fn set_exercise(&mut self, setting: Setting, effects: &mut Vec<Effect>) {
        // It is saved beside its source, and must be told from that.
        let title = match self.project.title.as_str() {
            title if self.project.exercise.is_some() => title.to_owned(),
            "" => "Exercise".to_owned(),
            title => format!("{title} (exercise)"),
        };
        let job = SetExercise { project: Parcel::of(&self.project), setting };
        self.read_in_worker(job.into(), Opening::Exercise { title, is_shared: true }, effects);
    }

    /// Opens a part for each process, with what is on show as the reference.
    pub(super) fn distribute(&mut self, start: Start, effects: &mut Vec<Effect>) {
        let setting =
            Setting { task: Task::Distribute, statement: String::new(), start: Some(start) };
        let job = SetExercise { project: Parcel::of(&self.own_specification()), setting };
        let opening = Opening::Exercise { title: by_hand(&self.project.title), is_shared: false };
        self.read_in_worker(job.into(), opening, effects);
    }

    fn own_specification(&self) -> Project {
        let mut own = Project::clone(&self.project);
        own.exercise = None;
        own
    }

    /// Opens a shrunk or synthesised automaton in the editor.
    pub(super) fn open_shrunk(
        &mut self,
        parcel: &Parcel,
        effects: &mut Vec<Effect>,
    ) -> Outcome<()> {
        let mut shrunk = parcel.project().map_err(JobError::failed)?;
        shrunk.title = by_hand(&self.project.title);
        shrunk.run.word = self.project.run.word.clone();
        // An automaton of the k-fair runs alone is not meant to agree with the DFA.
        if self.derived.restriction.is_none() {
            let exercise =
                Exercise::new(&self.own_specification(), Task::Distribute, String::new());
            shrunk.exercise = Some(Arc::new(exercise));
        }
        self.open(shrunk, Origin::Made, effects);
        Ok(())
    }

    pub(super) fn open_reference(&mut self, effects: &mut Vec<Effect>) {
        if let Some(exercise) = self.project.exercise.clone() {
            self.open(exercise.reference.clone(), Origin::Link, effects);
            self.view.tab = Tab::Run;
        }
    }

    /// Runs the word that a comparison has found in place of the typed one.
    pub(super) fn show_comparison(&mut self, difference: Option<&Difference>) {
        let shown = self.counterexample.take();
        let Some(Difference { word, .. }) = difference else { return };
        // Whoever is stepping through that word already keeps their place.
        let step = shown.filter(|shown| *shown.word == **word).map_or(word.len(), |it| it.step);
        self.counterexample = Some(Counterexample { word: word.as_slice().into(), step });
    }

    /// One file is opened. Several are marked if there is an exercise, and otherwise the user is
    /// asked. While the marks are on show, any that come are added to them.
    pub(super) fn take_files(&mut self, mut files: Vec<NamedFile>, effects: &mut Vec<Effect>) {
        let is_marking = self.view.dialog == Some(Dialog::Marks);
        if files.len() == 1 && !is_marking {
            let NamedFile { name, bytes, unreadable } = files.remove(0);
            match unreadable {
                Some(why) => self.complain(format!("{name} was not opened: {why}.")),
                None => self.open_file(GivenFile::new(name, bytes), effects),
            }
            return;
        }
        if is_marking || self.project.exercise.is_some() {
            self.add_answers(files, effects);
        } else {
            self.pile = Rc::new(files);
            self.view.dialog = Some(Dialog::Pile);
        }
    }

    pub(super) fn open_pile_as_parts(&mut self, effects: &mut Vec<Effect>) {
        let job = OpenTogether { files: self.pile.to_vec() };
        self.read_in_worker(job.into(), Opening::Pile, effects);
    }
}
