//! Work that is given to the workers: what is under way, and what has come of it.

mod replies;
mod starting;
mod tables;
mod task;

use foata_core::Difference;
use foata_core::whole::{Attempt, Progress, Sample, Source, Verification};
use foata_worker::jobs::{
    ComparedRow, Damage, Explored, Fragment, LocalStateRow, PlotPoint, QrCode, Shrinking,
    SmallAutomaton, TransitionRow, WaysOut,
};
use foata_worker::protocol::{AnyJob, JobId, JobKind, Request};
use foata_worker::{JobError, Limit, Outcome};
pub use tables::SearchedTable;
pub use task::Task;

use super::lane::{Manner, Route};
use super::source::Opening;
use super::{Effect, Lane, Shared, TableKind};

const DEFAULT_BUDGET: usize = 1_000_000;

#[derive(Clone)]
pub struct Jobs {
    /// The global states that a search may find.
    pub budget: usize,
    pub download: WorkerDownload,
    pub shrinking_keeps: Shrinking,
    /// What a synthesis is at, and what it is done with.
    pub trying: Option<Source>,
    pub attempts: Vec<Attempt>,
    pub compared: Vec<ComparedRow>,
    /// Whether a family is plotted against n.
    pub plots_members: bool,
    pub plot_points: Vec<PlotPoint>,
    pub local_states: SearchedTable<LocalStateRow>,
    pub transitions: SearchedTable<TransitionRow>,
    /// What the job in [`Lane::Open`] is reading.
    pub(super) opening: Option<Opening>,
    outcomes: Outcomes,
    activity: [Activity; Lane::ALL.len()],
    pending: Vec<Pending>,
    started: u32,
}

/// How far the browser is with fetching the workers' program, which every job waits for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum WorkerDownload {
    /// The download has not begun, or is over.
    #[default]
    Idle,
    Running,
    /// The download has taken so long that it may never end.
    TimedOut,
}

/// `None` if no method has ended within the budget.
pub type Synthesised = Option<(Source, SmallAutomaton)>;

type Kept<T> = Option<Shared<Outcome<T>>>;

/// The outcomes that stay on show. A reply that is put to use elsewhere leaves only `()` here.
#[derive(Clone, Default)]
struct Outcomes {
    link: Kept<Fragment>,
    qr_code: Kept<QrCode>,
    analysis: Kept<()>,
    product_layout: Kept<()>,
    comparison: Kept<Option<Difference>>,
    marks: Kept<()>,
    test_words: Kept<()>,
    exploration: Kept<Explored>,
    verification: Kept<Verification>,
    shrinking: Kept<SmallAutomaton>,
    synthesis: Kept<Synthesised>,
    constructions: Kept<()>,
    ways_out: Kept<WaysOut>,
    sample: Kept<Sample>,
    plot: Kept<()>,
    breakage: Kept<Damage>,
}

/// What a lane is doing.
#[derive(Clone, Copy, Default)]
struct Activity {
    running: Option<Progress>,
    is_cancelled: bool,
}

/// A job that has no final reply yet. A reply to any other is ignored.
#[derive(Clone, Copy)]
struct Pending {
    id: JobId,
    kind: JobKind,
    lane: Lane,
    manner: Manner,
}

impl Default for Jobs {
    fn default() -> Self {
        Self {
            budget: DEFAULT_BUDGET,
            download: WorkerDownload::Idle,
            shrinking_keeps: Shrinking::Safe,
            trying: None,
            attempts: Vec::new(),
            compared: Vec::new(),
            plots_members: false,
            plot_points: Vec::new(),
            local_states: SearchedTable::new(TableKind::LocalStates),
            transitions: SearchedTable::new(TableKind::Transitions),
            opening: None,
            outcomes: Outcomes::default(),
            activity: Default::default(),
            pending: Vec::new(),
            started: 0,
        }
    }
}

impl Jobs {
    pub fn is_running(&self, lane: Lane) -> bool {
        self.activity[lane as usize].running.is_some()
    }

    pub fn is_any_running(&self) -> bool {
        !self.pending.is_empty()
    }

    pub fn link(&self) -> Task<Fragment> {
        self.task(Lane::Link, &self.outcomes.link)
    }

    pub fn qr_code(&self) -> Task<QrCode> {
        self.task(Lane::Qr, &self.outcomes.qr_code)
    }

    /// Its reply goes to [`Derived`](super::Derived).
    pub fn analysis(&self) -> Task<()> {
        self.task(Lane::Analysis, &self.outcomes.analysis)
    }

    /// Its reply goes to [`Derived`](super::Derived).
    pub fn test_words(&self) -> Task<()> {
        self.task(Lane::TestWords, &self.outcomes.test_words)
    }

    /// Its reply goes to [`Derived`](super::Derived).
    pub fn product_layout(&self) -> Task<()> {
        self.task(Lane::ProductLayout, &self.outcomes.product_layout)
    }

    /// The reply is `None` if the answer agrees with the reference.
    pub fn comparison(&self) -> Task<Option<Difference>> {
        self.task(Lane::Compare, &self.outcomes.comparison)
    }

    /// The progress or the failure of marking. The marks themselves go to their table.
    pub fn marks(&self) -> Task<()> {
        self.task(Lane::Mark, &self.outcomes.marks)
    }

    pub fn exploration(&self) -> Task<Explored> {
        self.task(Lane::Explore, &self.outcomes.exploration)
    }

    pub fn verification(&self) -> Task<Verification> {
        self.task(Lane::Verify, &self.outcomes.verification)
    }

    pub fn shrinking(&self) -> Task<SmallAutomaton> {
        self.task(Lane::Shrink, &self.outcomes.shrinking)
    }

    pub fn synthesis(&self) -> Task<Synthesised> {
        self.task(Lane::Synthesis, &self.outcomes.synthesis)
    }

    /// What it finds goes to [`Self::compared`].
    pub fn constructions(&self) -> Task<()> {
        self.task(Lane::Constructions, &self.outcomes.constructions)
    }

    pub fn ways_out(&self) -> Task<WaysOut> {
        self.task(Lane::WaysOut, &self.outcomes.ways_out)
    }

    pub fn sample(&self) -> Task<Sample> {
        self.task(Lane::Sample, &self.outcomes.sample)
    }

    /// The lanes whose search of the chosen automaton has met its budget, and which part of it.
    pub fn over_budget(&self) -> Vec<(Lane, Limit)> {
        let errors = [
            (Lane::Explore, self.exploration().error().cloned()),
            (Lane::Verify, self.verification().error().cloned()),
            (Lane::Shrink, self.shrinking().error().cloned()),
        ];
        let mut stopped = Vec::new();
        for (lane, error) in errors {
            if let Some(JobError::Stopped { limit, .. }) = error {
                stopped.push((lane, limit));
            }
        }
        stopped
    }

    /// What has stopped short of the old budget may be tried again.
    pub(super) fn set_budget(&mut self, budget: usize, effects: &mut Vec<Effect>) {
        self.budget = budget;
        for (lane, _) in self.over_budget() {
            self.forget(lane, effects);
        }
        let is_synthesised = matches!(self.synthesis().reply(), Some(Some(_)));
        if self.outcomes.synthesis.is_some() && !is_synthesised {
            self.forget(Lane::Synthesis, effects);
        }
        if self.breakage().error().is_some() {
            self.forget(Lane::Break, effects);
        }
        for lane in [Lane::WaysOut, Lane::Constructions, Lane::Plot] {
            self.forget(lane, effects);
        }
    }

    /// What it finds goes to [`Self::plot_points`].
    pub fn plot(&self) -> Task<()> {
        self.task(Lane::Plot, &self.outcomes.plot)
    }

    pub fn breakage(&self) -> Task<Damage> {
        self.task(Lane::Break, &self.outcomes.breakage)
    }

    fn task<T>(&self, lane: Lane, outcome: &Kept<T>) -> Task<T> {
        let Activity { running, is_cancelled } = self.activity[lane as usize];
        Task { lane, running, is_cancelled, outcome: outcome.clone() }
    }

    /// What the user is left without if the jobs of `lane` are ended now, as a clause. The other
    /// jobs have a panel that shows them to have stopped.
    pub(super) fn loss_if_ended(&self, lane: Lane) -> Option<&'static str> {
        let mut pending = self.pending.iter().filter(|job| job.lane == lane);
        pending.find_map(|job| match job.kind {
            JobKind::Redraw if lane == Lane::NewPart => Some("The new part was not added"),
            JobKind::Redraw => Some("The drawing was not replaced"),
            JobKind::SuggestBags => Some("No bags were suggested"),
            JobKind::ExportExplored | JobKind::ExportSmall => Some("The file was not exported"),
            JobKind::EditSmall => Some("The automaton was not opened in the editor"),
            _ => None,
        })
    }

    /// Puts a job on the books, and asks for it to be done.
    fn enter(&mut self, job: AnyJob, effects: &mut Vec<Effect>) {
        let kind = job.kind();
        let Route { lane, manner } = Route::of(&job);
        match manner {
            Manner::Replaces => self.forget(lane, effects),
            Manner::Queues => {}
            Manner::LooksUp => self.pending.retain(|old| old.kind != kind),
        }
        if manner != Manner::LooksUp {
            self.activity[lane as usize].running = Some(Progress::default());
        }
        self.started += 1;
        let id = JobId(self.started);
        self.pending.push(Pending { id, kind, lane, manner });
        effects.push(Effect::Work { lane, request: Box::new(Request { id, job }) });
    }

    /// Takes a job that has had its final reply off the books.
    fn finish(&mut self, Pending { id, lane, .. }: Pending, effects: &mut Vec<Effect>) {
        self.pending.retain(|job| job.id != id);
        if self.pending.iter().any(|job| job.lane == lane && job.manner != Manner::LooksUp) {
            return;
        }
        self.activity[lane as usize].running = None;
        if !lane.remembers() {
            effects.push(Effect::EndWorker(lane));
        }
    }

    pub(super) fn cancel(&mut self, lane: Lane, effects: &mut Vec<Effect>) {
        self.forget(lane, effects);
        self.activity[lane as usize].is_cancelled = true;
    }

    /// Ends the lane's jobs, and forgets their results.
    pub(super) fn forget(&mut self, lane: Lane, effects: &mut Vec<Effect>) {
        let mut has_worker = self.pending.iter().any(|job| job.lane == lane);
        self.pending.retain(|job| job.lane != lane);
        self.activity[lane as usize] = Activity::default();
        match lane {
            Lane::Export | Lane::Redraw | Lane::NewPart | Lane::Random => {}
            Lane::Open => self.opening = None,
            Lane::Link => self.outcomes.link = None,
            Lane::Qr => self.outcomes.qr_code = None,
            Lane::Analysis => self.outcomes.analysis = None,
            Lane::ProductLayout => self.outcomes.product_layout = None,
            Lane::Compare => self.outcomes.comparison = None,
            Lane::Mark => self.outcomes.marks = None,
            Lane::TestWords => self.outcomes.test_words = None,
            Lane::Verify => self.outcomes.verification = None,
            Lane::Break => self.outcomes.breakage = None,
            Lane::WaysOut => self.outcomes.ways_out = None,
            Lane::Sample => self.outcomes.sample = None,
            Lane::Constructions => {
                self.outcomes.constructions = None;
                self.compared.clear();
            }
            Lane::Plot => {
                self.outcomes.plot = None;
                self.plot_points.clear();
            }
            // The workers of these three outlive their jobs.
            Lane::Explore => {
                has_worker |= self.outcomes.exploration.is_some();
                self.outcomes.exploration = None;
                self.local_states = SearchedTable::new(TableKind::LocalStates);
                self.transitions = SearchedTable::new(TableKind::Transitions);
            }
            Lane::Synthesis => {
                has_worker |= self.outcomes.synthesis.is_some();
                self.outcomes.synthesis = None;
                self.trying = None;
                self.attempts.clear();
            }
            Lane::Shrink => {
                has_worker |= self.outcomes.shrinking.is_some();
                self.outcomes.shrinking = None;
            }
        }
        if has_worker {
            effects.push(Effect::EndWorker(lane));
        }
    }
}
