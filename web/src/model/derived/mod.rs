//! What follows from the project: its checks, its automaton, its run, and the moment on show.
//! Each is recomputed only when what it depends on has changed.

use std::cell::{OnceCell, RefCell};
use std::rc::Rc;
use std::sync::Arc;

use foata_core::network::{Product, ProductError};
use foata_core::{
    Alphabet, Analysis, Automaton, BuildError, Cut, Draft, Letter, Recording, Specification,
    Timeline,
};
use foata_formats::{Point, Project};
use foata_scene::scene::{Moment, Scene};
use foata_worker::experiment::as_weakened;
use foata_worker::jobs::Multiplied;
use foata_worker::words::{self, Verdict};
use foata_worker::{JobError, Outcome};

use super::clock::Deadline;
use super::drawing::Drawing;
use super::parts::{DrawnPart, MOST_TRIED, ProductOnPage, Runnables, Trial, multiply_at_once};
use super::running::{self, Advance, RunProgress, ShownRun, Underway};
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

    /// Leaves to a worker whatever would take a while.
    fn check_at_once(&mut self, project: &Project) {
        let Project { draft, network, .. } = project;
        let Some(network) = network else {
            self.set_dfa(draft.clone(), None);
            return self.accept(size::is_checked_at_once(draft).then(|| Analysis::of(draft)));
        };
        match multiply_at_once(network, draft) {
            Some(Ok(Product { draft, tuples, .. })) => {
                let product = ProductOnPage { tuples, withheld: None };
                self.set_dfa(Arc::new(draft), Some(Ok(Rc::new(product))));
                self.accept(Some(Analysis::of(&self.dfa)));
            }
            Some(Err(error)) => self.do_without_product(Some(error)),
            None => self.do_without_product(None),
        }
    }

    fn set_dfa(
        &mut self,
        dfa: Arc<Draft>,
        product: Option<Result<Rc<ProductOnPage>, ProductError>>,
    ) {
        self.past_drawing_limit = size::past_drawing_limit(&dfa);
        self.dfa = dfa;
        self.product = product;
        self.drawing = Rc::default();
    }

    fn do_without_product(&mut self, error: Option<ProductError>) {
        self.set_dfa(self.project.draft.clone(), error.map(Err));
        self.accept(None);
    }

    /// Takes the product of the current parts from a worker.
    pub(super) fn accept_product(
        &mut self,
        reply: Result<Multiplied, ProductError>,
    ) -> Outcome<()> {
        match reply {
            Ok(multiplied) => {
                let dfa = multiplied.parcel.project().map_err(JobError::failed)?.draft;
                let tuples = multiplied.tuples();
                let product = ProductOnPage { tuples, withheld: multiplied.withheld };
                self.set_dfa(dfa, Some(Ok(Rc::new(product))));
                self.accept(Some(multiplied.analysis));
            }
            Err(error) => self.do_without_product(Some(error)),
        }
        Ok(())
    }

    /// Has a product that is past the page's limits built again, and sent whole.
    pub(super) fn load_product(&mut self) {
        if self.is_withheld() {
            self.wants_any_product = true;
            self.versions.draft += 1;
            self.do_without_product(None);
        }
    }

    pub(super) fn place_product(&mut self, positions: Vec<Point>) {
        let drawing = Drawing { draft: self.dfa.clone(), positions, ..Drawing::default() };
        self.drawing = Rc::new(Shared::new(drawing).into());
    }

    pub fn product(&self) -> Option<&Rc<ProductOnPage>> {
        self.product.as_ref()?.as_ref().ok()
    }

    /// Whether `dfa` has only the states of the product.
    fn is_withheld(&self) -> bool {
        self.product().is_some_and(|product| product.withheld.is_some())
    }

    /// Takes the analysis of the current draft, or the lack of one.
    pub(super) fn accept(&mut self, analysis: Option<Analysis>) {
        self.analysis = analysis.map(Arc::new);
        self.specification = None;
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

    /// The typed word, run as drawn. One that cannot be read counts as empty.
    pub(super) fn trial(&self) -> Shared<Trial> {
        let run = || {
            let Project { draft, run, .. } = &*self.project;
            let word = words::letters(draft, &run.word).unwrap_or_default();
            let names = word.iter().take(MOST_TRIED + 1).map(|&it| draft.letter_name(it).into());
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

    fn forget_run(&mut self) {
        self.versions.scene += 1;
        self.run = None;
        self.scene = None;
        self.rival = None;
        self.underway = None;
        self.rival_underway = None;
        self.is_paused = false;
    }

    fn read_word(&mut self) {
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

    fn test_words(&mut self) {
        self.versions.tests += 1;
        self.verdicts = self.quick_verdicts();
    }

    /// `None` if they would take a while, or must wait for the checks.
    fn quick_verdicts(&self) -> Option<Rc<[Verdict]>> {
        const STEPS_PER_BYTE: usize = 16;
        let Project { draft, words: lists, .. } = &*self.project;
        let has_words = !lists.accept.is_empty() || !lists.reject.is_empty();
        if has_words && (self.analysis.is_none() || self.is_withheld()) {
            return None;
        }
        let automaton = self.automaton();
        let mut allowance = size::ONE_FRAME;
        let mut verdicts = Vec::new();
        for text in lists.accept.iter().chain(&lists.reject) {
            // Reading a word begins with an index of all the letters.
            allowance =
                allowance.checked_sub(STEPS_PER_BYTE * (text.len() + draft.letters.len()))?;
            let word = words::read(draft, automaton.map(Arc::as_ref), text);
            let length = word.as_ref().map_or(0, Vec::len);
            let cost = automaton.map_or(length, |automaton| size::cost_of_run(automaton, length));
            allowance = allowance.checked_sub(cost)?;
            verdicts.push(match (word, automaton) {
                (Ok(word), Some(automaton)) => {
                    Verdict::of(Timeline::new(automaton.clone(), &word).accepted())
                }
                (Ok(word), None) => words::verdict_of_dfa(self.specification.as_deref(), &word),
                (Err(why), _) => Verdict::Unknown(why),
            });
        }
        Some(verdicts.into())
    }

    /// Whether a run is being worked out.
    pub fn has_work(&self) -> bool {
        self.underway.is_some() && !self.is_paused || self.rival_underway.is_some()
    }

    /// Goes on with the runs that are under way, until they are ready or the time is up.
    pub(super) fn work(&mut self, deadline: Deadline, compare: bool) {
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

    fn show(&mut self, compare: bool) {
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

fn is_same_pointer<T>(one: &Option<Arc<T>>, other: &Option<Arc<T>>) -> bool {
    one.as_ref().map(Arc::as_ptr) == other.as_ref().map(Arc::as_ptr)
}

fn with_other_cut(timeline: &Timeline) -> Option<Recording> {
    let automaton = timeline.automaton();
    let cut = if automaton.recipe().cut == Cut::Eager { Cut::Standard } else { Cut::Eager };
    let recipe = automaton.recipe().with_cut(cut);
    let other = Automaton::build(automaton.specification().clone(), recipe).ok()?;
    Some(Recording::new(Arc::new(other), timeline.word().to_vec()))
}
