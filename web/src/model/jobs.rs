//! Work that is given to the workers, and what comes back.

use std::rc::Rc;

use foata_core::whole::{Breakage, Progress};
use foata_core::{Letter, Process, Weakening};
use foata_formats::import::Reading;
use foata_formats::{Project, file};
use foata_wasm::protocol::{Job, Listing, PlotPoint, Reply, Request};

use super::{Action, Dialog, Edit, Effect, Go, Notice, Origin, State, Tone};

/// A plot explores many automata, so each gets a smaller budget.
const PLOT_BUDGET: usize = 300_000;

/// Each lane has a worker of its own, so cancelling one job leaves the others running.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lane {
    Files,
    Qr,
    Redraw,
    Analysis,
    Explore,
    Verify,
    Shrink,
    Plot,
    Break,
}

impl Lane {
    pub const COUNT: usize = Self::Break as usize + 1;
    /// The lanes whose results are about one automaton.
    const WHOLE: [Self; 5] = [Self::Explore, Self::Verify, Self::Shrink, Self::Plot, Self::Break];
}

/// What to do with a job's result.
#[derive(Clone, Debug, PartialEq)]
pub enum Purpose {
    /// Keep it as the lane's outcome.
    Show,
    /// Open the file of this name, whose bytes are kept for the other reading.
    Open(String, Rc<[u8]>, Reading),
    /// Replace the automaton, undoably.
    Redraw,
    /// Give a project that came without positions its first layout.
    Place,
    /// Save it under a name that ends so.
    Download(&'static str),
    LocalStates,
    Transitions,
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

#[derive(Clone, Default)]
pub struct Task {
    pub running: Option<Progress>,
    pub outcome: Option<Rc<Reply>>,
}

#[derive(Clone)]
pub struct Jobs {
    tasks: [Task; Lane::COUNT],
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

impl State {
    pub(super) fn start(
        &mut self,
        lane: Lane,
        job: Job,
        purpose: Purpose,
        effects: &mut Vec<Effect>,
    ) {
        let mut project = Project::clone(&self.project);
        if self.derived.automaton().is_none_or(|automaton| automaton.unweakened().is_none()) {
            project.run.weakening = Weakening::default();
        }
        if Lane::WHOLE.contains(&lane) {
            // The worker recognises an automaton by its text, which stepping must not change.
            let mut bare = Project::default();
            (bare.draft, bare.family) = (project.draft, project.family);
            (bare.run.options, bare.run.weakening) = (project.run.options, project.run.weakening);
            project = bare;
        }
        let input = match &purpose {
            Purpose::Open(_, bytes, _) => bytes.to_vec(),
            _ => file::write_compact(&project).into_bytes(),
        };
        if purpose == Purpose::Show || lane == Lane::Redraw {
            self.cancel(lane, effects);
        }
        if !matches!(purpose, Purpose::LocalStates | Purpose::Transitions) {
            self.jobs.tasks[lane as usize].running = Some(Progress::default());
        }
        let budget =
            if lane == Lane::Plot { self.jobs.budget.min(PLOT_BUDGET) } else { self.jobs.budget };
        effects.push(Effect::Work(lane, purpose, Request { input, job, budget }));
    }

    /// Ends the lane's job, if it has one, and forgets its result.
    pub(super) fn cancel(&mut self, lane: Lane, effects: &mut Vec<Effect>) {
        let Task { running, outcome } = std::mem::take(&mut self.jobs.tasks[lane as usize]);
        if running.is_some() || outcome.is_some() && Lane::WHOLE.contains(&lane) {
            effects.push(Effect::EndWorker(lane));
        }
        match lane {
            Lane::Plot => self.jobs.plot.clear(),
            Lane::Explore => self.jobs.tables = Jobs::default().tables,
            _ => {}
        }
    }

    /// The automaton has changed, so nothing known about it holds.
    pub(super) fn forget_automaton(&mut self, effects: &mut Vec<Effect>) {
        Lane::WHOLE.into_iter().for_each(|lane| self.cancel(lane, effects));
    }

    pub(super) fn search(&mut self, query: Query, effects: &mut Vec<Effect>) {
        let (job, purpose) = match query.transitions {
            true => (
                Job::Transitions(Letter::new(query.subject), query.text.clone(), query.skip),
                Purpose::Transitions,
            ),
            false => (
                Job::LocalStates(Process::new(query.subject), query.text.clone(), query.skip),
                Purpose::LocalStates,
            ),
        };
        if !query.transitions || query.subject < self.draft().letters.len() {
            self.jobs.tables[usize::from(query.transitions)].0 = query.clone();
            self.start(Lane::Explore, job, purpose, effects);
        }
    }

    pub(super) fn receive(
        &mut self,
        lane: Lane,
        purpose: Purpose,
        reply: Rc<Reply>,
        effects: &mut Vec<Effect>,
    ) {
        let task = &mut self.jobs.tasks[lane as usize];
        match &*reply {
            Reply::Progress(progress) => return task.running = Some(*progress),
            Reply::Plotted(point) => return self.jobs.plot.push(point.clone()),
            _ => task.running = None,
        }
        if purpose == Purpose::Show {
            task.outcome = Some(reply.clone());
        }
        match (&*reply, purpose) {
            (Reply::Project(text, notices, ambiguous), purpose) => match file::read(text) {
                Ok(project) => self.receive_project(project, purpose, notices, *ambiguous, effects),
                Err(error) => self.notify(Notice::new(Tone::Error, error.to_string())),
            },
            (Reply::Analysis(analysis), _) => self.derived.accept(*analysis.clone()),
            (Reply::Text(text), Purpose::Download(ending)) => {
                effects.push(Effect::Download(self.file_name(ending), text.clone()))
            }
            (Reply::Listing(listing), purpose) => {
                self.jobs.tables[usize::from(purpose == Purpose::Transitions)].1 =
                    Some(Rc::new(listing.clone()));
            }
            (Reply::Explored(_), _) => {
                self.jobs.tables.clone().into_iter().for_each(|table| self.search(table.0, effects))
            }
            (Reply::Breakage(Breakage::AtLetter(word) | Breakage::AtVerdict(word)), _) => {
                self.update(Action::Load(word.clone()), effects);
                if let Some((moment, finale)) = self.derived.run.as_ref().and_then(|run| run.wrong)
                {
                    self.update(Action::Go(Go::To(moment)), effects);
                    self.update(Action::Finale(finale), effects);
                }
            }
            (Reply::Failed(why), Purpose::Open(name, ..)) => {
                self.complain(format!("{name} was not opened: {why}."))
            }
            (Reply::Failed(why), purpose) if purpose != Purpose::Show || lane == Lane::Analysis => {
                self.complain(format!("That did not work: {why}."));
            }
            _ => {}
        }
    }

    fn receive_project(
        &mut self,
        mut project: Project,
        purpose: Purpose,
        notices: &[String],
        ambiguous: bool,
        effects: &mut Vec<Effect>,
    ) {
        match purpose {
            Purpose::Open(name, bytes, reading) => {
                if project.title.is_empty() && project.draft.processes.is_empty() {
                    project.title =
                        name.rsplit_once('.').map_or(name.as_str(), |parts| parts.0).into();
                }
                let unassigned =
                    project.draft.processes.is_empty() && !project.draft.letters.is_empty();
                let mut details = notices.to_vec();
                if unassigned
                    && [Edit::AddProcess, Edit::AddProcess]
                        .into_iter()
                        .all(|edit| edit.apply(&mut project).is_ok())
                {
                    details
                        .push("Its letters have no processes yet: tick them in the grid.".into());
                }
                self.open(Rc::new(project), Origin::File, effects);
                let tone = if details.is_empty() { Tone::Passing } else { Tone::Info };
                let notice = Notice { details, ..Notice::new(tone, format!("Opened {name}.")) };
                let (label, other) = match reading {
                    Reading::Lists => {
                        ("Read labels character by character instead", Reading::Characters)
                    }
                    Reading::Characters => {
                        ("Read labels as lists and names instead", Reading::Lists)
                    }
                };
                self.notify(if ambiguous {
                    notice.offering(label, Action::OpenFile(name, bytes, other))
                } else {
                    notice
                });
            }
            Purpose::Place => {
                Rc::make_mut(&mut self.project).positions = project.positions;
                self.layouts += 1;
            }
            _ => {
                self.edit(Edit::Redraw(Rc::new(project)), effects);
                self.view.dialog.take_if(|dialog| *dialog == Dialog::Expression);
                self.layouts += 1;
            }
        }
    }

    /// The project's title, made safe for a file's name, and `ending`.
    pub fn file_name(&self, ending: &str) -> String {
        let words = super::title(&self.project)
            .split(|c: char| !c.is_alphanumeric())
            .filter(|word| !word.is_empty());
        let stem = words.take(8).collect::<Vec<_>>().join("-").to_ascii_lowercase();
        format!("{}{ending}", if stem.is_empty() { "project" } else { &stem })
    }
}
