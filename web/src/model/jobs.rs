//! Work that is given to the workers: starting it, and ending it.

use std::rc::Rc;

use foata_core::whole::Progress;
use foata_core::{Construction, Letter, Process};
use foata_formats::Project;
use foata_worker::parcel::Parcel;
use foata_worker::protocol::{Input, Job, JobId, Listing, PlotPoint, Reply, Request};

use super::opening::Opening;
use super::{Dialog, Effect, PageState, Tab, size};

/// A plot explores many automata, so each gets a smaller budget.
const PLOT_BUDGET: usize = 300_000;

/// Each lane has a worker of its own, so cancelling one job leaves the others running.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lane {
    Open,
    Export,
    Link,
    Qr,
    Redraw,
    Analysis,
    TestWords,
    Random,
    Explore,
    Verify,
    Shrink,
    Plot,
    Break,
}

impl Lane {
    pub const ALL: [Self; 13] = [
        Self::Open,
        Self::Export,
        Self::Link,
        Self::Qr,
        Self::Redraw,
        Self::Analysis,
        Self::TestWords,
        Self::Random,
        Self::Explore,
        Self::Verify,
        Self::Shrink,
        Self::Plot,
        Self::Break,
    ];

    /// Whether its worker keeps its result, to answer questions about it. Any other is ended when
    /// it has nothing to do, which is the only way to get its memory back.
    fn remembers(self) -> bool {
        matches!(self, Self::Explore | Self::Shrink)
    }
}

/// What to do with a job's result.
#[derive(Clone, Debug, PartialEq)]
pub enum Purpose {
    /// Keep it as the lane's outcome.
    Show,
    Open(Opening),
    /// Change the specification, undoably.
    Redraw,
    /// Give a project that came without positions its first layout.
    Place,
    /// Save it under this name.
    Download(String),
    LocalStates,
    Transitions,
}

impl Purpose {
    fn is_listing(&self) -> bool {
        matches!(self, Self::LocalStates | Self::Transitions)
    }
}

/// A search in one of the two tables.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Query {
    pub transitions: bool,
    /// The index of the process, or of the letter.
    pub subject: usize,
    pub text: String,
    pub skip: usize,
}

/// What a lane has to show.
#[derive(Clone, Default)]
pub struct Task {
    pub running: Option<Progress>,
    pub outcome: Option<Rc<Reply>>,
    /// Whether the user has stopped it, so that it does not start again by itself.
    pub is_cancelled: bool,
}

impl Task {
    /// Whether it has failed or been cancelled.
    pub fn has_stopped(&self) -> bool {
        self.is_cancelled || matches!(self.outcome.as_deref(), Some(Reply::Failed(_)))
    }

    fn is_untried(&self) -> bool {
        self.running.is_none() && self.outcome.is_none() && !self.is_cancelled
    }
}

/// A job that has no final reply yet. A reply to any other is ignored.
#[derive(Clone)]
pub(super) struct Pending {
    pub id: JobId,
    pub lane: Lane,
    pub purpose: Purpose,
}

#[derive(Clone)]
pub struct Jobs {
    pub(super) tasks: [Task; Lane::ALL.len()],
    pub(super) pending: Vec<Pending>,
    started: u32,
    pub budget: usize,
    pub plot: Vec<PlotPoint>,
    /// Local states, then transitions.
    pub tables: [(Query, Option<Rc<Listing>>); 2],
}

impl Default for Jobs {
    fn default() -> Self {
        let table = |transitions| (Query { transitions, ..Query::default() }, None);
        Self {
            tasks: Default::default(),
            pending: Vec::new(),
            started: 0,
            budget: 1_000_000,
            plot: Vec::new(),
            tables: [table(false), table(true)],
        }
    }
}

impl std::ops::Index<Lane> for Jobs {
    type Output = Task;

    fn index(&self, lane: Lane) -> &Task {
        &self.tasks[lane as usize]
    }
}

impl PageState {
    /// Starts a job on the project.
    pub(super) fn start(
        &mut self,
        lane: Lane,
        job: Job,
        purpose: Purpose,
        effects: &mut Vec<Effect>,
    ) {
        let input = match job {
            Job::Qr(_) => Input::Bytes(Vec::new()),
            // The worker recognises an automaton by its parcel, which stepping must not change.
            _ if lane.remembers() => Input::Project(Parcel::of(&self.automaton_alone()).into()),
            _ => Input::Project(Parcel::of(&self.project).into()),
        };
        self.start_on(input, lane, job, purpose, effects);
    }

    fn automaton_alone(&self) -> Project {
        let mut bare = Project::default();
        bare.draft = self.project.draft.clone();
        bare.family = self.project.family;
        bare.run.options = self.project.run.options;
        bare.run.weakening = self.project.run.weakening;
        bare
    }

    pub(super) fn start_on(
        &mut self,
        input: Input,
        lane: Lane,
        job: Job,
        purpose: Purpose,
        effects: &mut Vec<Effect>,
    ) {
        self.refresh(effects);
        match purpose {
            Purpose::Download(_) => {}
            // The worker keeps what it has explored, so an older search is left to end unheard.
            _ if purpose.is_listing() => self.jobs.pending.retain(|old| old.purpose != purpose),
            _ => self.forget_jobs(lane, effects),
        }
        if !purpose.is_listing() {
            self.jobs.tasks[lane as usize].running = Some(Progress::default());
        }
        self.jobs.started += 1;
        let id = JobId(self.jobs.started);
        self.jobs.pending.push(Pending { id, lane, purpose });
        let budget =
            if lane == Lane::Plot { self.jobs.budget.min(PLOT_BUDGET) } else { self.jobs.budget };
        effects.push(Effect::Work(lane, Request { id, input, job, budget }));
    }

    /// Takes a job that has had its final reply off the books.
    pub(super) fn finish_job(&mut self, id: JobId, lane: Lane, effects: &mut Vec<Effect>) {
        self.jobs.pending.retain(|job| job.id != id);
        let mut others = self.jobs.pending.iter().filter(|job| job.lane == lane);
        if others.all(|job| job.purpose.is_listing()) {
            self.jobs.tasks[lane as usize].running = None;
            if !lane.remembers() {
                effects.push(Effect::EndWorker(lane));
            }
        }
    }

    /// Ends the lane's jobs, and forgets their results.
    pub(super) fn forget_jobs(&mut self, lane: Lane, effects: &mut Vec<Effect>) {
        let task = std::mem::take(&mut self.jobs.tasks[lane as usize]);
        let has_jobs = self.jobs.pending.iter().any(|job| job.lane == lane);
        if has_jobs || lane.remembers() && task.outcome.is_some() {
            effects.push(Effect::EndWorker(lane));
        }
        self.jobs.pending.retain(|job| job.lane != lane);
        match lane {
            Lane::Plot => self.jobs.plot.clear(),
            Lane::Explore => self.jobs.tables = Jobs::default().tables,
            _ => {}
        }
    }

    pub(super) fn cancel(&mut self, lane: Lane, effects: &mut Vec<Effect>) {
        self.forget_jobs(lane, effects);
        self.jobs.tasks[lane as usize].is_cancelled = true;
    }

    /// The next job whose result is needed on the screen without anybody asking for it.
    pub(super) fn needed_job(&self) -> Option<(Lane, Job)> {
        let derived = &self.derived;
        let is_finite = derived.automaton().is_some_and(|automaton| {
            matches!(automaton.options().construction, Construction::Finite | Construction::Bags)
        });
        let is_sharing = self.view.dialog == Some(Dialog::Share);
        let shows_link = is_sharing || self.view.embedded;
        let is_checked = derived.analysis.is_some();
        let needs = [
            (Lane::Analysis, Job::Analyse, !is_checked),
            (Lane::TestWords, Job::TestWords, is_checked && derived.verdicts.is_none()),
            (Lane::Explore, Job::Explore, is_finite && self.view.tab == Tab::Automaton),
            (Lane::Link, Job::Link, shows_link && !size::fits(&self.project, size::LIGHT_BYTES)),
        ];
        for (lane, job, is_needed) in needs {
            if is_needed && self.jobs[lane].is_untried() {
                return Some((lane, job));
            }
        }
        if is_sharing && self.jobs[Lane::Qr].is_untried() {
            let link = self.site.base.clone() + &self.fragment()?.ok()?;
            return Some((Lane::Qr, Job::Qr(link)));
        }
        None
    }

    pub(super) fn search(&mut self, query: Query, effects: &mut Vec<Effect>) {
        let draft = self.draft();
        let subjects = if query.transitions { draft.letters.len() } else { draft.processes.len() };
        let is_explored =
            matches!(self.jobs[Lane::Explore].outcome.as_deref(), Some(Reply::Explored(_)));
        if !is_explored || query.subject >= subjects {
            return;
        }
        let Query { transitions, subject, text, skip } = query.clone();
        let (job, purpose) = if transitions {
            (Job::Transitions(Letter::new(subject), text, skip), Purpose::Transitions)
        } else {
            (Job::LocalStates(Process::new(subject), text, skip), Purpose::LocalStates)
        };
        let (asked, listing) = &mut self.jobs.tables[usize::from(transitions)];
        if asked.subject != subject {
            // Its rows would be read as those of the new letter.
            *listing = None;
        }
        *asked = query;
        self.start(Lane::Explore, job, purpose, effects);
    }
}
