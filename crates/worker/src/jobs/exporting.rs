//! Writing files to be downloaded.

use foata_answers::AutomatonFormat;
use foata_core::Timeline;
use foata_formats::export::{self, DfaFormat, RunFigure};
use foata_formats::{Project, file};
use serde::{Deserialize, Serialize};

use crate::parcel::Parcel;
use crate::subject::{automaton_of, unpack, unpack_flat};
use crate::{Context, Job, JobError, Outcome, Subject, words};

/// The file that a text is to become. It comes back with the text, by when the page may be showing
/// another project.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Destination {
    pub name: String,
    pub kind: FileKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum FileKind {
    /// The text as it is.
    Text,
    /// The text is an SVG, which the page turns into pixels.
    Png,
}

impl Destination {
    pub fn text(name: impl Into<String>) -> Self {
        Self { name: name.into(), kind: FileKind::Text }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Exported {
    pub destination: Destination,
    #[serde(with = "crate::utf8")]
    pub text: String,
    /// What the format cannot carry, or its program will misread.
    pub warnings: Vec<String>,
}

/// What to write of a project.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Content {
    ProjectFile,
    Dfa(DfaFormat),
    PartsSvg,
    PartsTikz,
    Svg(RunFigure),
    Tikz(RunFigure),
    Beamer,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Export {
    pub project: Parcel,
    pub content: Content,
    pub destination: Destination,
}

impl Job for Export {
    type Reply = Exported;

    fn run(self, _: Context<'_>) -> Outcome<Exported> {
        let project = match self.content {
            Content::ProjectFile | Content::PartsSvg | Content::PartsTikz => unpack(&self.project)?,
            _ => unpack_flat(&self.project)?,
        };
        let written = match self.content {
            Content::ProjectFile => Ok(file::write(&project)),
            Content::Dfa(format) => export::dfa(&project, format),
            Content::PartsSvg => export::parts_svg(&project),
            Content::PartsTikz => export::parts_tikz(&project),
            Content::Svg(figure) => export::svg(&timeline_of(&project)?, figure),
            Content::Tikz(figure) => export::tikz(&timeline_of(&project)?, figure),
            Content::Beamer => export::beamer(&timeline_of(&project)?),
        };
        let text = written.map_err(JobError::failed)?;
        let mut warnings = Vec::new();
        if let Content::Dfa(format) = self.content {
            warnings = export::dfa_warnings(&project, format);
        }
        Ok(Exported { destination: self.destination, text, warnings })
    }
}

fn timeline_of(project: &Project) -> Outcome<Timeline> {
    let automaton = automaton_of(project)?;
    let word = words::read(&project.draft, Some(&automaton), &project.run.word)
        .map_err(JobError::Failed)?;
    Ok(Timeline::new(automaton, &word))
}

/// Writes the whole automaton.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ExportExplored {
    pub subject: Subject,
    pub format: AutomatonFormat,
    pub destination: Destination,
}

impl Job for ExportExplored {
    type Reply = Exported;

    fn run(self, Context { memory, mut reporter }: Context<'_>) -> Outcome<Exported> {
        let (automaton, whole) = memory.explored(&self.subject, &mut reporter.observer())?;
        let (table, names) = whole.named_table();
        let text = self.format.write(automaton.specification().draft(), table, names);
        let text = text.map_err(JobError::failed)?;
        Ok(Exported { destination: self.destination, text, warnings: Vec::new() })
    }
}
