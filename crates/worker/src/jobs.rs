//! What a worker does with a request.

use std::sync::Arc;

use foata_core::whole::{self, Budget, Progress, Runner, Stopped};
use foata_core::{Analysis, Automaton, Draft, Specification, Timeline, Weakening};
use foata_formats::import::Choices;
use foata_formats::{Project, export, file, import, link, syntax};
use qrcodegen::{QrCode, QrCodeEcc};

use crate::page_limits;
use crate::parcel::Parcel;
use crate::protocol::{Input, Job, Reply, Request, SEARCH_BYTES};
use crate::whole::{Memory, plot};
use crate::words::{self, Verdict};

pub(crate) type Fallible<T> = Result<T, Box<dyn std::error::Error>>;

/// One worker's state between jobs.
#[derive(Default)]
pub struct Worker {
    memory: Memory,
}

impl Worker {
    /// Does the job and returns its final reply. Interim ones go to `send`.
    pub fn handle(&mut self, request: &Request, send: &mut dyn FnMut(Reply)) -> Reply {
        self.attempt(request, send).unwrap_or_else(|error| match error.downcast::<Stopped>() {
            Ok(stopped) => Reply::Stopped {
                progress: stopped.0,
                for_memory: stopped.0.states <= request.budget,
            },
            Err(error) => Reply::Failed(error.to_string()),
        })
    }

    fn attempt(&mut self, request: &Request, send: &mut dyn FnMut(Reply)) -> Fallible<Reply> {
        let Request { input, job, budget, .. } = request;
        let project = || input.project();
        let automaton = || automaton(&project()?);
        let budget = Budget { states: *budget, bytes: SEARCH_BYTES };
        let observe = &mut |progress: Progress| send(Reply::Progress(progress));
        Ok(match job {
            Job::Open { choices, at_any_size } => {
                open(input.bytes(), choices.clone(), *at_any_size)?
            }
            Job::ReadLink => {
                let project = link::read(std::str::from_utf8(input.bytes())?)?;
                page_limits::check_project(&project)
                    .map_or_else(Reply::TooLarge, |()| carry(&project))
            }
            Job::ReadSaved => carry(&file::read(std::str::from_utf8(input.bytes())?)?),
            Job::Analyse => Reply::Analysis(Analysis::of(&project()?.draft).into()),
            Job::TestWords => Reply::Verdicts(test_words(&project()?, observe)),
            Job::SuggestBags => {
                let specification = Specification::new(project()?.draft).ok();
                Reply::Bags(specification.and_then(|checked| checked.suggest_bags()))
            }
            Job::Random { length, seed } => {
                Reply::Word(automaton()?.random_run(*length, u64::from(*seed)))
            }
            Job::Tidy => redraw(project()?, |_| Ok(None))?,
            Job::Determinise => {
                redraw(project()?, |draft| Ok(Some(foata_core::determinise(draft)?)))?
            }
            Job::Minimise => redraw(project()?, |draft| Ok(Some(foata_core::minimise(draft)?)))?,
            Job::Expression(text) => redraw(project()?, |draft| {
                Ok(Some(syntax::read_expression(draft, text)?.compile(draft)?))
            })?,
            Job::Save => Reply::file(file::write(&project()?)),
            Job::Dfa(format) => {
                let project = project()?;
                Reply::File {
                    text: export::dfa(&project, *format)?,
                    warnings: export::dfa_warnings(&project, *format),
                }
            }
            Job::Svg(figure) => Reply::file(export::svg(&timeline(&project()?)?, *figure)?),
            Job::Tikz(figure) => Reply::file(export::tikz(&timeline(&project()?)?, *figure)?),
            Job::Beamer => Reply::file(export::beamer(&timeline(&project()?)?)?),
            Job::Link => Reply::Text(link::write(&project()?)?),
            Job::Qr(link) => Reply::Text(qr(link.as_bytes())?),
            Job::Verify => Reply::Verified(whole::verify(&automaton()?, budget, observe)?),
            Job::Break => Reply::Breakage(whole::find_breakage(&automaton()?, budget, observe)?),
            Job::Plot => {
                plot(&automaton()?, budget, &mut |point| send(Reply::Plotted(point)));
                Reply::Done
            }
            Job::Explore
            | Job::LocalStates(..)
            | Job::Transitions(..)
            | Job::Shrink
            | Job::Automaton { .. } => self.memory.answer(request, budget, automaton, observe)?,
        })
    }
}

impl Input {
    fn project(&self) -> Fallible<Project> {
        match self {
            Self::Project(parcel) => Ok(parcel.project()?),
            Self::Bytes(_) => Err("the job came without its project".into()),
        }
    }

    fn bytes(&self) -> &[u8] {
        match self {
            Self::Bytes(bytes) => bytes,
            Self::Project(_) => &[],
        }
    }
}

fn open(bytes: &[u8], choices: Choices, at_any_size: bool) -> Fallible<Reply> {
    if let Some(archive) = import::open_archive(bytes) {
        return Ok(Reply::Archive(archive?));
    }
    let mut opened = import::open_with(bytes, choices)?;
    if !at_any_size && let Err(why) = page_limits::check_project(&opened.project) {
        return Ok(Reply::TooLarge(why));
    }
    opened.project.lay_out();
    Ok(Reply::Project {
        parcel: Box::new(Parcel::of(&opened.project)),
        notices: opened.notices,
        offers: opened.offers,
    })
}

fn carry(project: &Project) -> Reply {
    let parcel = Box::new(Parcel::of(project));
    Reply::Project { parcel, notices: Vec::new(), offers: Vec::new() }
}

fn automaton(project: &Project) -> Fallible<Automaton> {
    let sound = foata_answers::automaton(&project.draft, project.run.options)?;
    Ok(as_weakened(sound, project.run.weakening))
}

/// The automaton of an experiment, or `sound` itself where the weakening does not apply to it.
pub fn as_weakened(sound: Automaton, weakening: Weakening) -> Automaton {
    if weakening == Weakening::default() {
        return sound;
    }
    sound.weakened(weakening).unwrap_or(sound)
}

fn timeline(project: &Project) -> Fallible<Timeline> {
    let automaton = automaton(project)?;
    let word = words::read(&project.draft, Some(&automaton), &project.run.word)?;
    Ok(Timeline::new(automaton, &word))
}

/// The verdict on each test word. Progress counts the words done as its states.
fn test_words(project: &Project, observe: &mut dyn FnMut(Progress)) -> Vec<Verdict> {
    let specification = Specification::new(project.draft.clone()).ok().map(Arc::new);
    let sound = specification.clone().and_then(|it| Automaton::new(it, project.run.options).ok());
    let automaton = sound.map(|sound| as_weakened(sound, project.run.weakening));
    let mut runner = automaton.as_ref().map(Runner::new);
    let mut verdicts = Vec::new();
    for text in project.words.accept.iter().chain(&project.words.reject) {
        observe(Progress { states: verdicts.len(), ..Progress::default() });
        let word = words::read(&project.draft, automaton.as_ref(), text);
        verdicts.push(word.and_then(|word| match &mut runner {
            Some(runner) => Ok(runner.accepts(&word)),
            None => words::verdict_of_dfa(specification.as_deref(), &word),
        }));
    }
    verdicts
}

/// Lays the project out afresh, with a new automaton if `change` gives one.
fn redraw(
    mut project: Project,
    change: impl FnOnce(&Draft) -> Fallible<Option<Draft>>,
) -> Fallible<Reply> {
    if let Some(draft) = change(&project.draft)? {
        // What was opened past the limits may still be made smaller.
        if page_limits::check_automaton(&project.draft).is_ok() {
            page_limits::check_automaton(&draft)?;
        }
        project.draft = Arc::new(draft);
        project.family = None;
    }
    project.positions.clear();
    project.bends.clear();
    project.lay_out();
    Ok(carry(&project))
}

/// The side in modules, a space, and SVG path data for the dark ones.
fn qr(link: &[u8]) -> Fallible<String> {
    let too_long = |_| format!("the link has {} characters, and a QR code holds 2,953", link.len());
    let code = QrCode::encode_binary(link, QrCodeEcc::Low).map_err(too_long)?;
    let modules = (0..code.size()).flat_map(|y| (0..code.size()).map(move |x| (x, y)));
    let dark: String = modules
        .filter(|&(x, y)| code.get_module(x, y))
        .map(|(x, y)| format!("M{x},{y}h1v1h-1z"))
        .collect();
    Ok(format!("{} {dark}", code.size()))
}
