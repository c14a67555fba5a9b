//! What the checks found: in brief beside the drawing, and in full where the run would be.

mod findings;

use findings::{Finding, Status, findings};
use foata_scene::notation::{count, grouped};
use yew::prelude::*;

use crate::model::{Action, Dialog, DrawingEdit, Effect, RunProgress, Task};
use crate::ui::{App, card, div, element, icon, icons, paragraph, scroller, span, words};

fn mark(status: Status) -> Html {
    let (class, path, spoken) = match status {
        Status::Holds => ("mark good", icons::TICK, "Holds: "),
        Status::Note => ("mark note", icons::WARN, "Note: "),
        Status::Fails | Status::Blocks => ("mark bad", icons::CLOSE, "Fails: "),
    };
    element("span", class, vec![icon(path), span("unseen", spoken)])
}

pub fn panel(app: &App) -> Html {
    let line = |finding: Finding| {
        // What blocks the run is spelt out, with its repairs, where the run would be.
        let (detail, offers) = if finding.status == Status::Blocks {
            (String::new(), Vec::new())
        } else {
            (finding.detail, finding.offers)
        };
        let title = match finding.term {
            Some(term) => app.term(&finding.title, term),
            None => span("", &finding.title),
        };
        let detail =
            element("span", "detail", [span("", &detail)].into_iter().chain(offers).collect());
        element("li", "", vec![mark(finding.status), element("b", "", vec![title]), detail])
    };
    let body = match &app.derived.analysis {
        Some(analysis) if !app.draft().states.is_empty() => {
            element("ul", "", findings(app, analysis).into_iter().map(line).collect())
        }
        Some(_) => paragraph("quiet", "The checks start with the first state."),
        None if app.jobs.analysis().has_stopped() => paragraph("quiet", "Not checked."),
        None => paragraph("quiet", "Checking…"),
    };
    card("checks", "Checks", vec![scroller("", "Results of the checks", vec![body])])
}

/// Why there is no run to show, and what can be done about it.
pub fn obstacles(app: &App) -> Html {
    let obstacle = |finding: Finding| {
        let heading = element("h2", "", vec![mark(finding.status), span("", &finding.title)]);
        div(
            "obstacle",
            vec![heading, paragraph("", &finding.detail), div("actions", finding.offers)],
        )
    };
    let dialog = |dialog| Action::Dialog(Some(dialog));
    let parts = match (app.derived.run_progress(), &app.derived.analysis) {
        _ if app.draft().states.is_empty() => vec![div(
            "obstacle",
            vec![
                words("h2", "", "Draw a DFA"),
                paragraph(
                    "",
                    "Double-click the canvas to add a state, and drag from its rim to add an arrow. Then tick which processes take part in each letter.",
                ),
                div(
                    "actions",
                    vec![
                        app.button(
                            "Add the first state",
                            Action::from(DrawingEdit::AddState(None)),
                        )
                        .html(),
                        app.button("From an expression…", dialog(Dialog::Expression)).html(),
                        app.button("Open a file…", Action::Do(Effect::PickFile)).html(),
                        app.button("Examples…", dialog(Dialog::Library)).html(),
                    ],
                ),
            ],
        )],
        (Some(progress), _) => vec![running(app, progress)],
        (None, Some(analysis)) => findings(app, analysis)
            .into_iter()
            .filter(|finding| finding.status == Status::Blocks)
            .map(obstacle)
            .collect(),
        (None, None) => {
            let doing = format!("Checking {}…", count(app.draft().states.len(), "state"));
            vec![div(
                "obstacle",
                vec![unasked_job(app, &app.jobs.analysis(), &doing, "The checks")],
            )]
        }
    };
    card("obstacles", "What the run needs", vec![html! { <div aria-live="polite">{ parts }</div> }])
}

/// How far a long run has come.
fn running(app: &App, RunProgress { read, letters }: RunProgress) -> Html {
    let extent = format!("{} of {}", grouped(read), count(letters, "letter"));
    let state = if app.derived.is_paused {
        let resume = app.button("Carry on", Action::PauseRun(false)).html();
        div("actions", vec![span("", &format!("The run was stopped after {extent}.")), resume])
    } else {
        app.working(&format!("Running the word: {extent}…"), Action::PauseRun(true))
    };
    html! {
        // Reading out every change would drown all else.
        <div class="obstacle" aria-live="off">
            { state }
            <progress aria-label="Letters read" max={letters.to_string()} value={read.to_string()}/>
        </div>
    }
}

/// A job that starts by itself: what it is `doing`, or why it has stopped and how to start it again.
fn unasked_job(app: &App, task: &Task<()>, doing: &str, subject: &str) -> Html {
    let lane = task.lane;
    if !task.has_stopped() {
        return app.busy(lane, doing);
    }
    let what = match task.error() {
        Some(why) => format!("{subject} could not be run: {why}."),
        None => format!("{subject} were cancelled."),
    };
    div("actions", vec![span("", &what), app.button("Run them again", Action::Retry(lane)).html()])
}
