//! Files for other tools, and figures for slides and papers.
//!
//! Figures stand alone and print well in black and white: fills, dashes and words say all that
//! colour does.

mod aldebaran;
mod automaton;
mod dot;
pub(crate) mod escape;
mod figure;
mod jflap;
mod latex;
mod parts;
mod run;
mod style;
mod svg_dfa;
mod tikz_dfa;
mod warnings;

use foata_core::{Timeline, limits};
use serde::{Deserialize, Serialize};

pub use automaton::{automaton_dot, automaton_json, automaton_parts};

use crate::{Error, Project};

/// A format for the DFA.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum DfaFormat {
    /// JFLAP 7.
    Jff,
    /// Graphviz.
    Dot,
    /// A picture.
    Svg,
    /// A LaTeX document that uses TikZ's `automata` library.
    Tikz,
    /// Aldebaran, for CADP and mCRL2.
    Aut,
}

/// A figure of a run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum RunFigure {
    /// The word's trace, on process lanes.
    Trace,
    /// The word's trace, as a Hasse diagram.
    Hasse,
    /// The letter with this number, counted from 1: the configuration before it, and its three
    /// phases with their explanations.
    Phases(usize),
    /// Every process against every letter.
    History,
    /// As [`Self::Phases`], without the explanations.
    BarePhases(usize),
}

/// The DFA of `project`, or the product of its parts, laid out first if it needs to be.
///
/// # Errors
///
/// If the format is a picture, and there are too many states to draw or a name is too long for
/// TikZ, or if parts have no product.
pub fn dfa(project: &Project, format: DfaFormat) -> Result<String, Error> {
    let mut project = project.flatten(&mut |_| ())?;
    let states = project.draft.states.len();
    if states > limits::DRAWN_STATES && matches!(format, DfaFormat::Svg | DfaFormat::Tikz) {
        return Err(Error(format!(
            "there are {states} states, and the limit for a picture is {}",
            limits::DRAWN_STATES
        )));
    }
    if format != DfaFormat::Aut {
        project.lay_out();
    }
    Ok(match format {
        DfaFormat::Jff => jflap::jff(&project),
        DfaFormat::Dot => dot::dot(&project),
        DfaFormat::Svg => svg_dfa::figure(&project).svg(),
        DfaFormat::Tikz => tikz_dfa::document(&project)?,
        DfaFormat::Aut => aldebaran::aut(&project.draft)?,
    })
}

/// What the tool that `format` is for will get wrong about the DFA of `project`.
pub fn dfa_warnings(project: &Project, format: DfaFormat) -> Vec<String> {
    match format {
        DfaFormat::Jff => warnings::jflap(&project.draft),
        DfaFormat::Aut => aldebaran::warnings(&project.draft),
        DfaFormat::Dot => dot::warnings(project),
        DfaFormat::Svg | DfaFormat::Tikz => Vec::new(),
    }
}

/// The parts of `project` side by side, as in the paper's first figure, as SVG.
///
/// # Errors
///
/// If it has no parts, or they are too large to draw.
pub fn parts_svg(project: &Project) -> Result<String, Error> {
    Ok(parts::Board::of(project)?.figure().svg())
}

/// The parts of `project` side by side, as a LaTeX document that uses TikZ's `automata` library.
///
/// # Errors
///
/// As [`parts_svg`].
pub fn parts_tikz(project: &Project) -> Result<String, Error> {
    parts::Board::of(project)?.document()
}

/// A table for a spreadsheet, in which no cell can be taken for a formula.
#[doc(hidden)]
pub fn csv(rows: &[Vec<String>]) -> String {
    let mut text = String::new();
    for row in rows {
        text += &row.iter().map(|cell| escape::csv(cell)).collect::<Vec<_>>().join(",");
        text += "\r\n";
    }
    text
}

/// A figure of a run as SVG.
///
/// # Errors
///
/// If the word is too long for the figure, or the figure is of a letter that is not read.
pub fn svg(timeline: &Timeline, figure: RunFigure) -> Result<String, Error> {
    Ok(run::figure(timeline, figure)?.svg())
}

/// A figure of a run as a LaTeX document.
///
/// # Errors
///
/// As [`svg`].
pub fn tikz(timeline: &Timeline, figure: RunFigure) -> Result<String, Error> {
    Ok(latex::standalone("", &run::figure(timeline, figure)?.tikz()))
}

/// The whole run as a Beamer document: a frame for each letter, an overlay for each phase.
///
/// # Errors
///
/// If the word is empty, or too long for a figure.
pub fn beamer(timeline: &Timeline) -> Result<String, Error> {
    let mut frames = String::new();
    for slide in run::slides(timeline)? {
        let overlays: Vec<String> = slide.overlays.iter().map(figure::Figure::tikz).collect();
        frames += &latex::frame(&slide.title, &overlays);
    }
    Ok(latex::beamer(&frames))
}
