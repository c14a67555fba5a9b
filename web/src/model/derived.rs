//! What follows from the project: its checks, its automaton, its run, and the moment on show.
//! Each is recomputed only when what it depends on has changed.

use std::rc::Rc;
use std::sync::Arc;

use foata_core::{
    Analysis, Automaton, BuildError, Construction, Cut, Draft, Letter, Options, Recording,
    Specification, Timeline, Weakening, limits,
};
use foata_formats::notation::grouped;
use foata_formats::scene::{Moment, Scene};
use foata_formats::{Project, TestWords, syntax};

/// A draft with more transitions than this is checked in a worker.
const CHECKED_AT_ONCE: usize = 20_000;

/// One word under one automaton.
pub struct Run {
    pub timeline: Timeline,
    /// The letters that could come after the part of the word that can be read.
    pub enabled: Vec<Letter>,
    /// The moment at which a weakened automaton goes wrong, and whether that is in the final
    /// synchronisation.
    pub wrong: Option<(Moment, bool)>,
}

#[derive(Clone, Default)]
pub struct Derived {
    /// `None` while a worker is checking.
    pub analysis: Option<Arc<Analysis>>,
    pub specification: Option<Arc<Specification>>,
    /// `None` without a specification.
    pub automaton: Option<Result<Arc<Automaton>, BuildError>>,
    /// Why the typed word cannot be read. The run then stays on the last one that could.
    pub word_error: Option<String>,
    pub run: Option<Rc<Run>>,
    pub scene: Option<Rc<Scene>>,
    /// The same run and moment under the other cut, while the two are compared.
    pub rival: Option<(Rc<Timeline>, Rc<Scene>)>,
    /// For each test word, those to accept first: its verdict, or why it has none.
    pub verdicts: Rc<[Result<bool, String>]>,
    draft: Option<Arc<Draft>>,
    built: Option<(Options, Weakening)>,
    typed: Option<Rc<str>>,
    tested: Option<Rc<TestWords>>,
}

/// What a refresh had to redo.
#[derive(Default)]
pub(super) struct Changes {
    pub draft: bool,
    pub automaton: bool,
}

impl Derived {
    pub(super) fn refresh(&mut self, project: &Project, compare: bool) -> Changes {
        let mut changes = Changes::default();
        if !self.draft.as_ref().is_some_and(|draft| Arc::ptr_eq(draft, &project.draft)) {
            *self = Self { draft: Some(project.draft.clone()), ..Self::default() };
            if project.draft.transitions.len() <= CHECKED_AT_ONCE {
                self.accept(Analysis::of(&project.draft));
            }
            changes.draft = true;
        }
        let wanted = (project.run.options, project.run.weakening);
        if self.built.replace(wanted) != Some(wanted) {
            self.automaton = self.specification.clone().map(|specification| {
                let sound = Automaton::new(specification, wanted.0)?;
                let weak =
                    sound.weakened(wanted.1).ok().filter(|_| wanted.1 != Weakening::default());
                Ok(Arc::new(weak.unwrap_or(sound)))
            });
            (self.run, self.typed, self.tested) = (None, None, None);
            changes.automaton = true;
        }
        if self.typed.as_deref() != Some(&project.run.word) {
            self.read_word(project);
        }
        if self.tested.as_deref() != Some(&project.words) {
            let all = project.words.accept.iter().chain(&project.words.reject);
            self.verdicts = all.map(|text| self.verdict(&project.draft, text)).collect();
            self.tested = Some(Rc::new(project.words.clone()));
        }
        self.show(&project.run, compare);
        changes
    }

    /// Takes the analysis of the current draft.
    pub(super) fn accept(&mut self, analysis: Analysis) {
        let analysis = Arc::new(analysis);
        let specification = self
            .draft
            .clone()
            .and_then(|draft| Specification::from_analysis(draft, analysis.clone()));
        (self.analysis, self.specification, self.built) =
            (Some(analysis), specification.map(Arc::new), None);
    }

    pub fn automaton(&self) -> Option<&Arc<Automaton>> {
        self.automaton.as_ref()?.as_ref().ok()
    }

    /// Whether the automaton has a choice of cuts.
    pub fn has_two_cuts(&self) -> bool {
        self.automaton().is_some_and(|automaton| {
            matches!(automaton.options().construction, Construction::Counter | Construction::Finite)
        })
    }

    fn read_word(&mut self, project: &Project) {
        let word = read(&project.draft, &project.run.word);
        self.word_error = word.as_ref().err().cloned();
        self.typed = Some(project.run.word.as_str().into());
        let timeline = match (&self.run, self.automaton(), word) {
            (Some(_), _, Err(_)) => return,
            (Some(run), _, Ok(word)) => Some(Recording::after(&run.timeline, word).finish()),
            (None, automaton, word) => automaton
                .map(|automaton| Timeline::new(automaton.clone(), &word.unwrap_or_default())),
        };
        (self.scene, self.rival) = (None, None);
        self.run = timeline.map(|timeline| {
            let length = timeline.word().len();
            let wrong = timeline.goes_wrong_at().map(|index| match index < length {
                true => (Moment::after(index).next(), false),
                false => (Moment::after(length), true),
            });
            let enabled = timeline.automaton().enabled(&timeline.global_state(length));
            Rc::new(Run { timeline, enabled, wrong })
        });
    }

    fn verdict(&self, draft: &Draft, text: &str) -> Result<bool, String> {
        let word = read(draft, text)?;
        match (self.automaton(), &self.specification) {
            (Some(automaton), _) => Ok(Timeline::new(automaton.clone(), &word).accepted()),
            (None, Some(specification)) => Ok(specification.dfa().accepts(&word)),
            (None, None) => Err("the specification has a fault".into()),
        }
    }

    fn show(&mut self, wanted: &foata_formats::Run, compare: bool) {
        let Some(Run { timeline, .. }) = self.run.as_deref() else { return };
        let moment = Moment { step: wanted.step, phase: wanted.phase }.within(timeline);
        let scene = |timeline: &Timeline| {
            Rc::new(if wanted.finale {
                Scene::finale(timeline, moment)
            } else {
                Scene::new(timeline, moment)
            })
        };
        let is_current = |scene: &Scene| (scene.moment, scene.finale) == (moment, wanted.finale);
        if !self.scene.as_deref().is_some_and(is_current) {
            self.scene = Some(scene(timeline));
        }
        self.rival = match self.rival.take() {
            _ if !compare || !self.has_two_cuts() => None,
            Some((other, shown)) if is_current(&shown) => Some((other, shown)),
            known => known
                .map(|rival| rival.0)
                .or_else(|| with_other_cut(timeline))
                .map(|other| (other.clone(), scene(&other))),
        };
    }
}

fn with_other_cut(timeline: &Timeline) -> Option<Rc<Timeline>> {
    let automaton = timeline.automaton();
    let cut = if automaton.options().cut == Cut::Eager { Cut::Standard } else { Cut::Eager };
    let other =
        Automaton::new(automaton.specification().clone(), Options { cut, ..automaton.options() })
            .ok()?;
    Some(Rc::new(Timeline::new(other, timeline.word())))
}

fn read(draft: &Draft, text: &str) -> Result<Vec<Letter>, String> {
    let word = syntax::read_word(draft, text).map_err(|error| error.to_string())?;
    if word.len() > limits::PAGE_WORD {
        let (length, limit) = (grouped(word.len()), grouped(limits::PAGE_WORD));
        return Err(format!("the word has {length} letters, and the limit on the page is {limit}"));
    }
    Ok(word)
}
