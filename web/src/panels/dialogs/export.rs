//! The files and figures that can be exported.

use foata_formats::export::{DfaFormat, RunFigure};
use foata_worker::jobs::{Content, Destination, FileKind};
use yew::prelude::*;

use crate::model::{Action, Lane, Work};
use crate::ui::{App, div, element, paragraph, span, words};

pub(super) fn export(app: &App) -> Html {
    let row = |title: &str,
               about: &str,
               possible: bool,
               formats: Vec<(&str, Content, &'static str, FileKind)>| {
        let button = |(label, content, ending, kind): (&str, Content, _, _)| {
            let destination = Destination { name: app.file_name(ending), kind };
            let action = Action::Start(Work::Export { content, destination });
            app.button(label, action).name(&format!("{title} as {label}")).enabled(possible).html()
        };
        element(
            "li",
            "",
            vec![
                div("", vec![words("b", "", title), span("quiet", about)]),
                div("actions", formats.into_iter().map(button).collect()),
            ],
        )
    };
    let figure = |figure: RunFigure, [svg, png, tex]: [&'static str; 3]| {
        vec![
            ("SVG", Content::Svg(figure), svg, FileKind::Text),
            ("PNG", Content::Svg(figure), png, FileKind::Png),
            ("TikZ", Content::Tikz(figure), tex, FileKind::Text),
        ]
    };
    let dfa = [
        ("SVG", DfaFormat::Svg, ".svg", FileKind::Text),
        ("PNG", DfaFormat::Svg, ".png", FileKind::Png),
        ("TikZ", DfaFormat::Tikz, ".tex", FileKind::Text),
        ("JFLAP", DfaFormat::Jff, ".jff", FileKind::Text),
        ("DOT", DfaFormat::Dot, ".dot", FileKind::Text),
    ];
    let has_run = app.derived.run.as_ref().is_some_and(|run| !run.timeline.word().is_empty());
    let (step, trace) =
        (app.moment().step, if app.view.hasse { RunFigure::Hasse } else { RunFigure::Trace });
    let rows = vec![
        row(
            "The DFA",
            "JFLAP and DOT files have no place for the processes.",
            true,
            dfa.map(|(label, format, ending, kind)| (label, Content::Dfa(format), ending, kind))
                .into(),
        ),
        row(
            "The trace",
            "The whole word, on lanes or as a Hasse diagram, as on the stage.",
            has_run,
            figure(trace, ["-trace.svg", "-trace.png", "-trace.tex"]),
        ),
        row(
            "This letter",
            if step > 0 {
                "Its three phases, each with its explanation."
            } else {
                "Step to a letter first."
            },
            step > 0,
            figure(RunFigure::Phases(step), ["-phases.svg", "-phases.png", "-phases.tex"]),
        ),
        row(
            "The history",
            "Every process against every letter.",
            has_run,
            figure(RunFigure::History, ["-history.svg", "-history.png", "-history.tex"]),
        ),
        row(
            "The whole run",
            "A frame for each letter, an overlay for each phase.",
            has_run,
            vec![("Beamer", Content::Beamer, "-slides.tex", FileKind::Text)],
        ),
    ];
    let working = app.jobs.is_running(Lane::Export).then(|| app.busy(Lane::Export, "Working…"));
    div(
        "",
        vec![
            element("ul", "exports", rows),
            working.unwrap_or_else(|| {
                paragraph("quiet", "TikZ and Beamer files are whole documents, ready for pdflatex.")
            }),
        ],
    )
}
