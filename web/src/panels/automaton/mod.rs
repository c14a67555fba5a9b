//! The Automaton tab: explore the whole automaton, verify it, shrink it.

mod listings;
mod pictures;
mod plot;
mod words;

use foata_core::whole::{Progress, Verification};
use foata_core::{Automaton, ConstructionKind, Process};
use foata_scene::notation::{count, grouped};
use foata_worker::jobs::{AutomatonFormat, Destination, Explored};
use foata_worker::{JobError, Limit, SEARCH_BYTES};
use yew::prelude::*;

use crate::model::{Action, Lane, TableKind, Task, Work};
use crate::ui::{
    App, alert, card, div, element, icon, icons, paragraph, process_name, span, text, words,
};

pub fn panel(app: &App, options: Html, obstacles: Html) -> Html {
    let budgets = [10_000, 100_000, 1_000_000, 5_000_000];
    let budgets = budgets.map(|budget| {
        (
            format!("up to {} states", grouped(budget)),
            app.jobs.budget == budget,
            Action::Budget(budget),
        )
    });
    let head = div(
        "card-head",
        vec![
            words("h2", "", "The whole automaton"),
            div("options", vec![options, app.select("Budget", budgets.into())]),
        ],
    );
    let Some(automaton) = app.derived.automaton() else {
        return div(
            "whole",
            vec![card("wide", "The whole automaton", vec![head]), obstacles, words::panel(app)],
        );
    };
    let is_finite = automaton.recipe().construction.is_finite();
    let remarks = [
        (!is_finite).then(|| {
            let finite = Action::Choose(automaton.recipe().with_construction(ConstructionKind::Finite));
            let why = "This construction has infinitely many states unless the language is finite, so a search will stop at its budget. ";
            element("p", "quiet", vec![text(why), app.link("Use the finite one", finite)])
        }),
        automaton.unweakened().map(|_| {
            let sound = app.link("End the experiment", Action::Weaken(Default::default()));
            element("p", "experiment", vec![text("Experiment: these results are for the automaton with lowered bounds. "), sound])
        }),
    ];
    let exploration = app.jobs.exploration();
    let explored = exploration.reply();
    let status = job(app, &exploration, Work::Explore, "Explore", &|progress| {
        format!(
            "{}, {}…",
            count(progress.states, "global state"),
            count(progress.transitions, "transition")
        )
    });
    let counts = explored.map_or(status, |explored| counts(app, explored));
    let mut cards = vec![
        card(
            "wide",
            "The whole automaton",
            [head].into_iter().chain(remarks.into_iter().flatten()).chain([counts]).collect(),
        ),
        verify(app, automaton),
        words::panel(app),
        pictures::shrink(app),
    ];
    cards.extend(explored.into_iter().flat_map(|explored| {
        [
            listings::panel(app, TableKind::LocalStates),
            listings::panel(app, TableKind::Transitions),
            pictures::global(app, explored),
        ]
    }));
    cards.push(plot::panel(app));
    div("whole", cards)
}

/// A job's button, or its progress, and what became of it if that was not a result.
fn job<T>(
    app: &App,
    task: &Task<T>,
    work: Work,
    label: &str,
    doing: &dyn Fn(Progress) -> String,
) -> Html {
    let control = match task.running {
        Some(progress) => app.busy(task.lane, &doing(progress)),
        None => app.button(label, Action::Start(work)).class("button primary").html(),
    };
    let outcome = match task.error() {
        Some(JobError::Stopped { progress, limit }) => alert("", &stopped(*progress, *limit)),
        Some(JobError::Failed(why)) => alert("complaint", &format!("That did not work: {why}.")),
        None => Html::default(),
    };
    div("job", vec![control, outcome])
}

fn stopped(progress: Progress, limit: Limit) -> String {
    let advice = if limit == Limit::Memory {
        let limit = SEARCH_BYTES >> 20;
        format!(
            "it met the page’s limit of {limit} MB for a search, and the command line allows 1 GB"
        )
    } else {
        "a larger budget may finish".into()
    };
    format!(
        "Stopped at {}, having tried every word of up to {}. That proves nothing either way; {advice}.",
        count(progress.states, "state"),
        count(progress.depth, "letter"),
    )
}

fn figure(number: usize, what: Vec<Html>) -> Html {
    div("count", vec![words("b", "", &grouped(number)), element("span", "quiet", what)])
}

/// The local states of each process, as figures.
fn local_counts(app: &App, sizes: &[usize]) -> Vec<Html> {
    Process::all(sizes.len())
        .zip(sizes)
        .map(|(process, &size)| figure(size, vec![text("local to "), process_name(app, process)]))
        .collect()
}

fn exports(app: &App, lane: Lane) -> Html {
    let shrunk = lane == Lane::Shrink;
    let button = |label: &str, format, ending| {
        let name =
            format!("Export the {} automaton as {label}", if shrunk { "shrunk" } else { "whole" });
        let destination = Destination::text(app.file_name(ending));
        let work = if shrunk {
            Work::ExportShrunk { format, destination }
        } else {
            Work::ExportExplored { format, destination }
        };
        app.button(label, Action::Start(work)).name(&name).html()
    };
    let [json, dot] = if shrunk {
        ["-shrunk.json", "-shrunk.dot"]
    } else {
        ["-automaton.json", "-automaton.dot"]
    };
    div(
        "actions",
        vec![
            span("quiet", "Export"),
            button("JSON", AutomatonFormat::Json, json),
            button("DOT", AutomatonFormat::Dot, dot),
        ],
    )
}

fn counts(app: &App, explored: &Explored) -> Html {
    let global = [
        figure(explored.global_states, vec![text("global states")]),
        figure(explored.transitions, vec![text("transitions")]),
    ];
    div(
        "counts",
        global
            .into_iter()
            .chain(local_counts(app, &explored.local_states))
            .chain([exports(app, Lane::Explore)])
            .collect(),
    )
}

fn verification(app: &App, verification: &Verification) -> Html {
    let restriction = app.derived.automaton().and_then(|automaton| automaton.restriction());
    let language =
        restriction.map_or("the DFA’s language".into(), |k| format!("the DFA’s {k}-fair traces"));
    let (class, parts) = match verification {
        Verification::Equivalent { states } => {
            let claim = format!(
                "Verified: it accepts exactly {language}. The product has {}.",
                count(*states, "state")
            );
            ("marks good", vec![icon(icons::TICK), text(&claim)])
        }
        Verification::Different { word, automaton_accepts } => {
            let (does, place) =
                if *automaton_accepts { ("accepts", "outside") } else { ("rejects", "in") };
            let claim = format!(
                "Not equivalent: it {does} {}, which is {place} {language}. ",
                app.names().word(word)
            );
            (
                "marks bad",
                vec![
                    icon(icons::CLOSE),
                    element(
                        "span",
                        "",
                        vec![text(&claim), app.link("Run that word", Action::Load(word.clone()))],
                    ),
                ],
            )
        }
    };
    html! { <p {class} role="status">{ parts }</p> }
}

fn verify(app: &App, automaton: &Automaton) -> Html {
    let against = if automaton.restriction().is_some() {
        "the DFA and an independent monitor of fairness"
    } else {
        "the DFA"
    };
    let task = app.jobs.verification();
    let body = match task.reply() {
        Some(outcome) => verification(app, outcome),
        None => job(app, &task, Work::Verify, "Verify", &|progress| {
            format!("{} of the product…", count(progress.states, "state"))
        }),
    };
    let about = format!(
        "Runs the automaton beside {against} on all words at once, looking for one where they differ."
    );
    card(
        "",
        "Verification",
        vec![words("h2", "", "Is it right?"), paragraph("quiet", &about), body],
    )
}
