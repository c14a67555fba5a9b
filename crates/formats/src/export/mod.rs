//! Files for other tools, and figures for slides and papers.
//!
//! Figures stand alone and print well in black and white: fills, dashes and words say all that
//! colour does.

mod automaton;
mod dfa;
mod dot;
mod escape;
mod figure;
mod jflap;
mod run;
mod warnings;

use foata_core::{Phase, Timeline, limits};
use serde::{Deserialize, Serialize};

#[doc(hidden)]
pub use automaton::{automaton_dot, automaton_json, row_label};
use figure::Figure;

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
}

/// A figure of a run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum RunFigure {
    /// The word's trace, on process lanes.
    Trace,
    /// The word's trace, as a Hasse diagram.
    Hasse,
    /// The three phases of the letter with this number, counted from 1.
    Phases(usize),
    /// Every process against every letter.
    History,
}

/// The DFA of `project`, laid out first if it needs to be.
pub fn dfa(project: &Project, format: DfaFormat) -> Result<String, Error> {
    let mut project = project.clone();
    let states = project.draft.states.len();
    if states > limits::DRAWN_STATES && matches!(format, DfaFormat::Svg | DfaFormat::Tikz) {
        return Err(Error(format!(
            "there are {states} states, and the limit for a picture is {}",
            limits::DRAWN_STATES
        )));
    } else if format != DfaFormat::Dot {
        project.lay_out();
    }
    Ok(match format {
        DfaFormat::Jff => jflap::jff(&project),
        DfaFormat::Dot => dot::dot(&project),
        DfaFormat::Svg => dfa::figure(&project).svg(),
        DfaFormat::Tikz => dfa::tikz(&project),
    })
}

/// What the tool that `format` is for will get wrong about the DFA of `project`.
#[doc(hidden)]
pub fn dfa_warnings(project: &Project, format: DfaFormat) -> Vec<String> {
    match format {
        DfaFormat::Jff => warnings::jflap(&project.draft),
        DfaFormat::Dot | DfaFormat::Svg | DfaFormat::Tikz => Vec::new(),
    }
}

/// A figure of a run as SVG.
pub fn svg(timeline: &Timeline, figure: RunFigure) -> Result<String, Error> {
    Ok(run::figure(timeline, figure)?.svg())
}

/// A figure of a run as a LaTeX document.
pub fn tikz(timeline: &Timeline, figure: RunFigure) -> Result<String, Error> {
    Ok(escape::standalone("", &run::figure(timeline, figure)?.tikz()))
}

/// The whole run as a Beamer document: a frame for each letter, an overlay for each phase.
pub fn beamer(timeline: &Timeline) -> Result<String, Error> {
    let mut document = format!(
        "\\documentclass[aspectratio=169]{{beamer}}\n\\usepackage{{tikz}}\n{}\
         \\setbeamertemplate{{navigation symbols}}{{}}\n\\setbeamercolor{{frametitle}}{{fg=black}}\n\
         \\begin{{document}}\n",
        escape::PREAMBLE
    );
    for (title, overlays) in run::slides(timeline)? {
        document += &format!("\n\\begin{{frame}}{{{}}}\n", escape::tex(&title));
        for (number, figure) in (1..=Phase::ALL.len()).zip(overlays.iter().map(Figure::tikz)) {
            document +=
                &format!("\\only<{number}>{{\\resizebox{{\\linewidth}}{{!}}{{%\n{figure}}}}}%\n");
        }
        document += "\\end{frame}\n";
    }
    Ok(document + "\n\\end{document}\n")
}
