//! The files and figures that can be exported.

use foata_formats::export::{DfaFormat, RunFigure};
use foata_worker::protocol::Job;
use yew::prelude::*;

use crate::model::{Action, Lane, Purpose};
use crate::ui::{App, div, element, paragraph, span, words};

pub(super) fn export(app: &App) -> Html {
    let row = |title: &str,
               about: &str,
               possible: bool,
               formats: Vec<(&str, Job, &'static str)>| {
        let button = |(label, job, ending): (&str, Job, _)| {
            let action = Action::Start(Lane::Export, job, Purpose::Download(app.file_name(ending)));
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
            ("SVG", Job::Svg(figure), svg),
            ("PNG", Job::Svg(figure), png),
            ("TikZ", Job::Tikz(figure), tex),
        ]
    };
    let dfa = [
        ("SVG", DfaFormat::Svg, ".svg"),
        ("PNG", DfaFormat::Svg, ".png"),
        ("TikZ", DfaFormat::Tikz, ".tex"),
        ("JFLAP", DfaFormat::Jff, ".jff"),
        ("DOT", DfaFormat::Dot, ".dot"),
    ];
    let has_run = app.derived.run.as_ref().is_some_and(|run| !run.timeline.word().is_empty());
    let (step, trace) =
        (app.moment().step, if app.view.hasse { RunFigure::Hasse } else { RunFigure::Trace });
    let rows = vec![
        row(
            "The DFA",
            "JFLAP and DOT files have no place for the processes.",
            true,
            dfa.map(|(label, format, ending)| (label, Job::Dfa(format), ending)).into(),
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
            vec![("Beamer", Job::Beamer, "-slides.tex")],
        ),
    ];
    let working = app.jobs[Lane::Export].running.map(|_| app.busy(Lane::Export, "Working…"));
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
