//! Break it: lower bounds than the paper's, and the search for a run that goes wrong.

use foata_core::whole::Breakage;
use foata_core::{Process, Weakening};
use foata_scene::notation::{count, grouped};
use foata_scene::scene::Scene;
use foata_worker::JobError;
use yew::prelude::*;

use crate::model::{Action, Lane, ShownRun, Work};
use crate::ui::{App, div, paragraph, span, words};

fn is_on(run: &ShownRun) -> bool {
    run.timeline.automaton().unweakened().is_some()
}

/// The paper's bounds: the letters kept, and the modulus.
fn bounds(run: &ShownRun) -> (u32, u32) {
    let k = run.timeline.automaton().k(Process::new(0)).unwrap_or(1);
    (2 * k - 2, 2 * k)
}

pub(super) fn switch(app: &App, run: &ShownRun) -> Option<Html> {
    let weakening = if is_on(run) {
        Weakening::default()
    } else {
        Weakening { keep: Some(bounds(run).0), modulus: None }
    };
    let button =
        app.button("Break it", Action::Weaken(weakening)).class("switch").pressed(is_on(run));
    run.timeline.automaton().can_weaken().then(|| button.html())
}

pub(super) fn controls(app: &App, run: &ShownRun) -> Html {
    if !is_on(run) {
        return Html::default();
    }
    let (now, (full_keep, full_modulus)) = (app.project.run.weakening, bounds(run));
    let keep = |keep: u32| {
        let label = format!("keep {keep}{}", if keep == full_keep { " = 2k − 2" } else { "" });
        (
            label,
            now.keep.unwrap_or(full_keep) == keep,
            Action::Weaken(Weakening { keep: Some(keep), ..now }),
        )
    };
    let modulus = |modulus: u32| {
        let label =
            format!("modulo {modulus}{}", if modulus == full_modulus { " = 2k" } else { "" });
        (
            label,
            now.modulus.unwrap_or(full_modulus) == modulus,
            Action::Weaken(Weakening { modulus: Some(modulus), ..now }),
        )
    };
    let task = app.jobs.breakage();
    let search = match task.running {
        Some(progress) => app.busy(Lane::Break, &count(progress.states, "state")),
        None => app.button("Find a run that goes wrong", Action::Start(Work::FindBreakage)).html(),
    };
    let outcome = match task.outcome.as_deref() {
        Some(Ok(Breakage::Survives(states))) => {
            format!(
                "This specification happens to survive: nothing goes wrong in any of {} states.",
                grouped(*states)
            )
        }
        Some(Ok(Breakage::AtLetter(word) | Breakage::AtVerdict(word))) => {
            format!("A shortest one has {}.", count(word.len(), "letter"))
        }
        Some(Err(JobError::Stopped { progress, .. })) => format!(
            "Stopped at {} states with nothing found, which proves nothing.",
            grouped(progress.states)
        ),
        Some(Err(JobError::Failed(why))) => format!("The search failed: {why}."),
        None => String::new(),
    };
    div(
        "experiment",
        vec![
            words("b", "", "Experiment"),
            app.select("Letters kept", (0..=full_keep).rev().map(keep).collect()),
            app.select("Modulus", (1..=full_modulus).rev().map(modulus).collect()),
            search,
            html! { <span role="status">{ span("", &outcome) }</span> },
        ],
    )
}

/// Says so if the run has gone wrong by this moment.
pub(super) fn failure(run: &ShownRun, scene: &Scene) -> Option<Html> {
    let crate::model::WrongMoment { moment, in_finale } = run.wrong?;
    let why = match scene.blocked() {
        Some(foata_core::Blocked::Misaligned(_)) => "this synchronisation has no result.",
        _ => {
            "the result is not a suffix of what these processes really know, with the right state."
        }
    };
    let text = match scene.moment.cmp(&moment) {
        std::cmp::Ordering::Less => return None,
        std::cmp::Ordering::Equal if in_finale == scene.finale => {
            format!("Here the run goes wrong: {why} A right verdict after this is luck.")
        }
        _ if in_finale => "The final synchronisation goes wrong here; choose “show how”.".into(),
        _ => format!(
            "This run went wrong at letter {}, so nothing since can be trusted.",
            moment.step
        ),
    };
    Some(paragraph("aside wrong", &text))
}
