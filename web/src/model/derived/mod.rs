//! What follows from the project: its checks, its automaton, its run, and the moment on show.
//! Each is recomputed only when what it depends on has changed.

mod product;
mod run;
mod verdicts;

use std::cell::{OnceCell, RefCell};
use std::rc::Rc;
use std::sync::Arc;

use foata_core::network::ProductError;
use foata_core::{
    Alphabet, Analysis, Automaton, BuildError, Draft, Fault, Letter, Recording, Specification,
    Timeline,
};
use foata_formats::Project;
use foata_scene::dining;
use foata_scene::scene::Scene;
use foata_worker::experiment::as_weakened;
use foata_worker::words::{self, Verdict};

use super::drawing::Drawing;
use super::parts::{DrawnPart, MAX_TRIAL_LETTERS, ProductOnPage, Runnables, Trial};
use super::running::{ShownRun, Underway};
use super::shared::Shared;
use super::size;
use super::ties::{Versions, keeps_numbering, parts_keep_numbering};

/// The pairs of letters that commute.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Independence {
    pub pairs: usize,
    pub example: Option<[Letter; 2]>,
}

impl Independence {
    fn of(alphabet: &Alphabet) -> Self {
        let mut found = Self::default();
        for b in alphabet.letters() {
            for a in Letter::all(b.index()).filter(|&a| alphabet.independent(a, b)) {
                found.pairs += 1;
                found.example.get_or_insert([a, b]);
            }
        }
        found
    }
}

/// The same run and moment under the other cut.
#[derive(Clone)]
pub struct Rival {
    pub timeline: Rc<Timeline>,
    pub scene: Rc<Scene>,
}

struct OtherTrial {
    word: Rc<[String]>,
    trial: Shared<Trial>,
}

#[derive(Clone, Default)]
pub struct Derived {
    pub versions: Versions,
    /// What is checked: the project's draft, or the product of its parts once that is built.
    pub dfa: Arc<Draft>,
    /// `None` without parts, and until a worker has multiplied large ones.
    pub product: Option<Result<Rc<ProductOnPage>, ProductError>>,
    /// Whether the user wants the product on the page, however large it is.
    pub wants_any_product: bool,
    pub parts: Rc<[DrawnPart]>,
    /// The drawings of an exercise's reference.
    pub reference: Rc<[DrawnPart]>,
    /// The limit that keeps `dfa` off the canvas.
    pub past_drawing_limit: Option<size::DrawingLimit>,
    /// `None` until a worker has checked a large draft.
    pub analysis: Option<Arc<Analysis>>,
    pub specification: Option<Arc<Specification>>,
    pub independence: Independence,
    /// The chosen k, if the DFA has traces that are not k-fair.
    pub restriction: Option<u32>,
    /// `None` without a specification.
    pub automaton: Option<Result<Arc<Automaton>, BuildError>>,
    /// Why the typed word cannot be read. The run then stays on the last one that could.
    pub word_error: Option<String>,
    /// `None` without an automaton, and while the run is under way.
    pub run: Option<Rc<ShownRun>>,
    pub scene: Option<Rc<Scene>>,
    /// While the two cuts are compared.
    pub rival: Option<Rival>,
    /// For each test word, those to accept first. `None` until a worker has run many or long ones.
    pub verdicts: Option<Rc<[Verdict]>>,
    /// Whether the user has stopped the run that is under way.
    pub is_paused: bool,
    underway: Option<Underway>,
    rival_underway: Option<Rc<Recording>>,
    /// Made on demand, so that an edit does not copy positions that nobody looks at.
    drawing: Rc<OnceCell<Shared<Drawing>>>,
    by_meaning: Rc<OnceCell<Shared<Draft>>>,
    runnables: Runnables,
    /// Made on demand too: the typed word as drawn, and the last other word that was asked for.
    trial: Rc<OnceCell<Shared<Trial>>>,
    other_trial: Rc<RefCell<Option<OtherTrial>>>,
    /// The project that all this follows from.
    project: Rc<Project>,
}

impl Derived {
    /// Drops whatever does not hold of `project`, and redoes what is quick.
    pub(super) fn follow(&mut self, project: &Rc<Project>, compare: bool) {
        if !Rc::ptr_eq(&self.project, project) {
            let old = std::mem::replace(&mut self.project, project.clone());
            self.take_in_changes(&old, project);
        }
        self.show(compare);
    }

    fn take_in_changes(&mut self, old: &Project, new: &Project) {
        self.versions.project += 1;
        let is_new_exercise = !is_same_pointer(&old.exercise, &new.exercise);
        if is_new_exercise {
            let reference = new.exercise.as_ref().map(|exercise| &exercise.reference);
            self.reference = reference.map(DrawnPart::of_reference).unwrap_or_default().into();
            self.runnables = Runnables::default();
        }
        let is_new_draft = is_new_exercise
            || !Arc::ptr_eq(&old.draft, &new.draft)
            || !is_same_pointer(&old.network, &new.network);
        let old_parts = self.parts.clone();
        if is_new_draft || old.positions != new.positions || old.bends != new.bends {
            self.versions.drawing += 1;
            self.drawing = Rc::default();
        }
        if is_new_draft || old.part_layouts != new.part_layouts {
            self.versions.drawing += 1;
            self.parts = DrawnPart::all(new, &old_parts).into();
        }
        if is_new_draft {
            self.versions.draft += 1;
            if !keeps_numbering(&old.draft, &new.draft)
                || !parts_keep_numbering(&old_parts, &self.parts)
            {
                self.versions.numbering += 1;
            }
            self.runnables.forget_own();
            self.other_trial = Rc::default();
            self.wants_any_product = false;
            self.check_at_once(new);
        } else if old.run.recipe() != new.run.recipe() || old.run.weakening != new.run.weakening {
            self.build_automaton();
        } else {
            if old.run.word != new.run.word {
                self.read_word();
            }
            if old.words != new.words {
                self.test_words();
            }
        }
    }

    /// Takes the analysis of the current draft, or the lack of one.
    pub(super) fn accept(&mut self, analysis: Option<Analysis>) {
        self.analysis = analysis.map(Arc::new);
        self.specification = None;
        self.versions.language += 1;
        self.independence = Independence::default();
        if let Some(analysis) = self.analysis.clone().filter(|it| it.fairness.is_some()) {
            self.independence = Independence::of(&Alphabet::new(&self.dfa));
            if !self.is_withheld() {
                let specification = Specification::from_analysis(self.dfa.clone(), analysis);
                self.specification = specification.map(Arc::new);
            }
        }
        self.build_automaton();
    }

    fn build_automaton(&mut self) {
        self.versions.automaton += 1;
        let wanted = &self.project.run;
        let least_k = self.analysis.as_ref().and_then(|analysis| analysis.least_k());
        let restriction = wanted.recipe().k.filter(|&k| least_k.is_none_or(|least| k < least));
        if restriction != self.restriction {
            self.restriction = restriction;
            self.versions.language += 1;
        }
        self.automaton = self.specification.clone().map(|specification| {
            let sound = Automaton::build(specification, wanted.recipe())?;
            Ok(Arc::new(as_weakened(sound, wanted.weakening)))
        });
        self.forget_run();
        self.read_word();
        self.test_words();
    }

    /// A product has no positions until a worker has placed it.
    pub(super) fn drawing(&self) -> &Shared<Drawing> {
        let drawing = || Drawing { draft: self.dfa.clone(), ..Drawing::of(&self.project) };
        self.drawing.get_or_init(|| Shared::new(drawing()))
    }

    /// The names of a family of philosophers, with each state called after who holds what.
    pub(super) fn named_by_meaning(&self) -> Shared<Draft> {
        self.by_meaning.get_or_init(|| Shared::new(dining::named_by_meaning(&self.dfa))).clone()
    }

    /// The typed word, run as drawn. One that cannot be read counts as empty.
    pub(super) fn trial(&self) -> Shared<Trial> {
        let run = || {
            let Project { draft, run, .. } = &*self.project;
            let word = words::letters(draft, &run.word).unwrap_or_default();
            let names =
                word.iter().take(MAX_TRIAL_LETTERS + 1).map(|&it| draft.letter_name(it).into());
            Shared::new(self.runnables.trial(&self.project, &names.collect::<Vec<_>>()))
        };
        self.trial.get_or_init(run).clone()
    }

    pub(super) fn trial_of(&self, word: &Rc<[String]>) -> Shared<Trial> {
        let mut known = self.other_trial.borrow_mut();
        known.take_if(|known| known.word != *word);
        let run = || Shared::new(self.runnables.trial(&self.project, word));
        known.get_or_insert_with(|| OtherTrial { word: word.clone(), trial: run() }).trial.clone()
    }

    pub fn is_drawable(&self) -> bool {
        self.past_drawing_limit.is_none()
    }

    pub fn automaton(&self) -> Option<&Arc<Automaton>> {
        self.automaton.as_ref()?.as_ref().ok()
    }

    /// Whether the automaton has a choice of cuts.
    pub fn has_two_cuts(&self) -> bool {
        self.automaton().is_some_and(|automaton| automaton.recipe().construction.has_two_cuts())
    }

    /// Whether the word does not settle where the automaton goes.
    pub fn has_a_choice(&self) -> bool {
        let mut faults = self.analysis.iter().flat_map(|analysis| &analysis.faults);
        faults.any(|it| matches!(it, Fault::Nondeterministic { .. } | Fault::Epsilon { .. }))
    }
}

fn is_same_pointer<T>(one: &Option<Arc<T>>, other: &Option<Arc<T>>) -> bool {
    one.as_ref().map(Arc::as_ptr) == other.as_ref().map(Arc::as_ptr)
}
