//! What a worker does with a request.

use std::sync::Arc;

use foata_core::whole::{self, Budget, Progress, Stopped};
use foata_core::{Analysis, Automaton, Draft, Timeline, Weakening};
use foata_formats::{Project, export, file, import, layout, results, syntax};
use qrcodegen::{QrCode, QrCodeEcc};

use crate::protocol::{Job, Reply, Request};
use crate::whole::{Memory, plot};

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
            Ok(stopped) => Reply::Stopped(stopped.0),
            Err(error) => Reply::Failed(error.to_string()),
        })
    }

    fn attempt(&mut self, request: &Request, send: &mut dyn FnMut(Reply)) -> Fallible<Reply> {
        let Request { input, job, budget } = request;
        let project = || -> Fallible<Project> { Ok(file::read(std::str::from_utf8(input)?)?) };
        let automaton = || automaton(&project()?);
        let budget = Budget::states(*budget);
        let observe = &mut |progress: Progress| send(Reply::Progress(progress));
        Ok(match job {
            Job::Open(reading) => {
                let mut opened = import::open(input, *reading)?;
                layout::complete(&mut opened.project);
                Reply::Project(
                    file::write_compact(&opened.project),
                    opened.notices,
                    opened.ambiguous,
                )
            }
            Job::Analyse => Reply::Analysis(Analysis::of(&project()?.draft).into()),
            Job::Tidy => redraw(project()?, |_| Ok(None))?,
            Job::Determinise => {
                redraw(project()?, |draft| Ok(Some(foata_core::determinise(draft)?)))?
            }
            Job::Minimise => redraw(project()?, |draft| Ok(Some(foata_core::minimise(draft)?)))?,
            Job::Expression(text) => redraw(project()?, |draft| {
                Ok(Some(syntax::read_expression(draft, text)?.compile(draft)?))
            })?,
            Job::Dfa(format) => Reply::Text(export::dfa(&project()?, *format)?),
            Job::Svg(figure) => Reply::Text(export::svg(&timeline(&project()?)?, *figure)?),
            Job::Tikz(figure) => Reply::Text(export::tikz(&timeline(&project()?)?, *figure)?),
            Job::Beamer => Reply::Text(export::beamer(&timeline(&project()?)?)?),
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
            | Job::Automaton { .. } => self.memory.answer(request, automaton, observe)?,
        })
    }
}

fn automaton(project: &Project) -> Fallible<Automaton> {
    let sound = results::automaton(&project.draft, project.run.options)?;
    let weakened = project.run.weakening != Weakening::default() && sound.can_weaken();
    Ok(if weakened { sound.weakened(project.run.weakening)? } else { sound })
}

fn timeline(project: &Project) -> Fallible<Timeline> {
    Ok(Timeline::new(automaton(project)?, &syntax::read_word(&project.draft, &project.run.word)?))
}

/// Lays the project out afresh, with a new automaton if `change` gives one.
fn redraw(
    mut project: Project,
    change: impl FnOnce(&Draft) -> Fallible<Option<Draft>>,
) -> Fallible<Reply> {
    if let Some(draft) = change(&project.draft)? {
        (project.draft, project.family) = (Arc::new(draft), None);
    }
    project.positions = layout::tidy(&project.draft);
    project.bends.clear();
    Ok(Reply::Project(file::write_compact(&project), Vec::new(), false))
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
