//! Finding a small automaton, by shrinking the chosen one or by trying every method.

use foata_answers::{AutomatonFormat, Shrinking};
use foata_core::whole::{self, Attempt, Budget, Event, Source, Stopped, Table, Verification};
use foata_core::{Draft, Letter};
use foata_formats::{Project, export};
use serde::{Deserialize, Serialize};

use super::{Destination, Exported};
use crate::job::Reporter;
use crate::memory::{Found, Memory};
use crate::parcel::Parcel;
use crate::picture::{DRAWN_STATES, picture};
use crate::{Context, Interim, Job, JobError, Outcome, Subject, page_limits};

/// A small automaton is drawn, and stepped through, up to this many arrows, a label each.
const DRAWN_ARROWS: usize = 300;
const STEPPED_ARROWS: usize = 10_000;
/// With more rows than this it is taken to have too many.
const MOST_ROWS: usize = 20_000;

/// How a small automaton is found.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Method {
    Synthesis,
    Shrinking(Shrinking),
}

/// A shortest doomed run that an automaton lets through although the processes could tell, if there
/// is one. It is an error if the budget ended before that was known.
type Leak = Result<Option<Vec<Letter>>, Stopped>;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SmallAutomaton {
    pub local_states: Vec<usize>,
    pub verification: Verification,
    pub tried_all_merges: bool,
    pub leak: Leak,
    /// `None` if it is too large to step through.
    pub parts: Option<SmallParts>,
    /// `None` if it has too many global states to draw.
    pub graph: Option<SmallGraph>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SmallParts {
    /// It has a part for each process.
    pub project: Parcel,
    /// Whether those are small enough to draw, and so are laid out.
    pub is_drawn: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SmallGraph {
    /// A project file, whose states are named by their tuples.
    pub picture: String,
    pub states: Vec<Vec<u32>>,
}

impl SmallAutomaton {
    fn of(Found { specification, shrunk }: &Found, leak: Leak) -> Self {
        let draft = specification.draft();
        Self {
            local_states: shrunk.table.local_states().to_vec(),
            verification: shrunk.verification.clone(),
            tried_all_merges: shrunk.exhausted_merges,
            leak,
            parts: small_parts(draft, &shrunk.table),
            graph: drawn_graph(draft, &shrunk.table),
        }
    }
}

fn as_parts(draft: &Draft, table: &Table) -> Outcome<Project> {
    let names = foata_answers::numbered(table.local_states());
    export::automaton_parts(draft, table, &names).map_err(JobError::failed)
}

fn small_parts(draft: &Draft, table: &Table) -> Option<SmallParts> {
    let rows: usize = Letter::all(draft.letters.len()).map(|it| table.rows(it).len()).sum();
    if rows > MOST_ROWS {
        return None;
    }
    let mut project = as_parts(draft, table).ok()?;
    let arrows: usize = project.network.as_ref()?.parts.iter().map(|part| part.arrows.len()).sum();
    if arrows > STEPPED_ARROWS {
        return None;
    }
    let is_drawn =
        arrows <= DRAWN_ARROWS && table.local_states().iter().all(|&size| size <= DRAWN_STATES);
    if is_drawn {
        project.lay_out();
    }
    Some(SmallParts { project: Parcel::of(&project), is_drawn })
}

fn drawn_graph(draft: &Draft, table: &Table) -> Option<SmallGraph> {
    let graph = table.global_graph(Budget::states(DRAWN_STATES)).ok()?;
    let name = |state: &Vec<u32>| state.iter().map(u32::to_string).collect::<Vec<_>>().join(",");
    let names = graph.states.iter().map(name).collect();
    Some(SmallGraph { picture: picture(draft, names, &graph), states: graph.states })
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Shrink {
    pub subject: Subject,
    pub shrinking: Shrinking,
}

impl Job for Shrink {
    type Reply = SmallAutomaton;

    fn run(self, Context { memory, mut reporter }: Context<'_>) -> Outcome<SmallAutomaton> {
        let Self { subject, shrinking } = self;
        let automaton = subject.automaton()?;
        let shrunk = shrinking
            .apply(&automaton, subject.budget(), &mut reporter.observer())
            .map_err(|stopped| subject.stopped(stopped))?;
        // The result stands even if this search does not end.
        let leak = whole::find_leak(&shrunk.table, &automaton, subject.budget());
        let found = Found { specification: automaton.specification().clone(), shrunk };
        Ok(SmallAutomaton::of(memory.keep(&subject, Method::Shrinking(shrinking), found), leak))
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Synthesise {
    pub subject: Subject,
}

impl Job for Synthesise {
    /// The best automaton, if there is any. Each attempt is reported as soon as it ends.
    type Reply = Option<(Source, SmallAutomaton)>;

    fn run(self, Context { memory, reporter }: Context<'_>) -> Outcome<Self::Reply> {
        let Self { subject } = self;
        let (specification, recipe) = subject.specification()?;
        let mut observe = |event: Event| match event {
            Event::Trying(source) => (reporter.send)(Interim::Trying(source)),
            Event::Progress(progress) => (reporter.send)(Interim::Progress(progress)),
            Event::Tried(attempt) => (reporter.send)(Interim::Tried(Attempt::clone(attempt))),
            _ => {}
        };
        let synthesis = whole::synthesise(&specification, recipe.k, subject.budget(), &mut observe)
            .map_err(JobError::failed)?;
        let Some((source, shrunk)) = synthesis.best else { return Ok(None) };
        let leak = foata_answers::leak_of(source, &synthesis.attempts).map(<[Letter]>::to_vec);
        let found = memory.keep(&subject, Method::Synthesis, Found { specification, shrunk });
        Ok(Some((source, SmallAutomaton::of(found, Ok(leak)))))
    }
}

/// What `method` has found, which a worker that has been replaced must find again.
fn recall<'a>(
    memory: &'a mut Memory,
    mut reporter: Reporter,
    subject: &Subject,
    method: Method,
) -> Outcome<&'a Found> {
    if memory.found(subject, method).is_none() {
        let context = Context { memory, reporter: Reporter { send: &mut reporter.send } };
        let subject = subject.clone();
        match method {
            Method::Synthesis => drop(Synthesise { subject }.run(context)?),
            Method::Shrinking(shrinking) => drop(Shrink { subject, shrinking }.run(context)?),
        }
    }
    memory.found(subject, method).ok_or_else(|| JobError::failed("no automaton was found"))
}

/// Makes a small automaton into a project, with a part for each process.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct EditSmall {
    pub subject: Subject,
    pub method: Method,
}

impl Job for EditSmall {
    type Reply = Parcel;

    fn run(self, Context { memory, reporter }: Context<'_>) -> Outcome<Parcel> {
        let found = recall(memory, reporter, &self.subject, self.method)?;
        let mut project = as_parts(found.specification.draft(), &found.shrunk.table)?;
        page_limits::check_project(&project).map_err(JobError::Failed)?;
        project.lay_out();
        Ok(Parcel::of(&project))
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ExportSmall {
    pub subject: Subject,
    pub method: Method,
    pub format: AutomatonFormat,
    pub destination: Destination,
}

impl Job for ExportSmall {
    type Reply = Exported;

    fn run(self, Context { memory, reporter }: Context<'_>) -> Outcome<Exported> {
        let Found { specification, shrunk } = recall(memory, reporter, &self.subject, self.method)?;
        let names = foata_answers::numbered(shrunk.table.local_states());
        let text = self.format.write(specification.draft(), &shrunk.table, &names);
        let text = text.map_err(JobError::failed)?;
        Ok(Exported { destination: self.destination, text, warnings: Vec::new() })
    }
}
