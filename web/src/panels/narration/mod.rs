//! What is happening and why, in words, with the verdict so far.

mod experiment;
mod figures;

use foata_core::Phase;
use foata_scene::explain::{self, Explanation};
use foata_scene::scene::Scene;
use yew::prelude::*;

use crate::model::{Action, Dialog, Go, Quiz, ShownRun};
use crate::ui::{App, card, div, element, entry, form, icon, icons, paragraph, span, text, words};

pub fn panel(app: &App) -> Html {
    let Some((run, scene)) = app.shown() else { return Html::default() };
    let (names, automaton) = (app.names(), run.timeline.automaton());
    let Explanation { heading, body } = explain::scene(names, automaton, scene);
    let said = match &app.quiz {
        Quiz::Asking { moment, questions } => {
            let field = |question: &crate::model::Question| match &question.choices[..] {
                [] => entry(&question.prompt, "", false),
                choices => html! {
                    <label class="entry">
                        <span>{ &question.prompt }</span>
                        <select><option value="" selected=true>{ "…" }</option>{ for choices.iter().map(|choice| words("option", "", choice)) }</select>
                    </label>
                },
            };
            let phase = ["synchronisation on", "expansion by", "cut after"][moment.phase as usize];
            let title = format!(
                "Predict the {phase} {}.",
                names.letter(run.timeline.word()[moment.step - 1])
            );
            let reveal = app.button("Show me", Action::Go(Go::NextPhase)).html();
            let form = form(
                "inline quiz",
                questions.iter().map(field).collect(),
                "Check",
                vec![reveal],
                app.send.reform(Action::Guess),
            );
            vec![words("h2", "", &title), form]
        }
        quiz => {
            let is_start = scene.moment.step == 0 && !scene.finale;
            let notes = Some(&app.project.notes)
                .filter(|notes| is_start && !notes.is_empty() && !app.document.scratch);
            let body = match notes {
                Some(notes) => paragraph("notes", &names.show(notes)),
                None => paragraph("", &body),
            };
            let start = (is_start && !run.timeline.word().is_empty())
                .then(|| app.link("Take the first step →", Action::Go(Go::NextPhase)));
            let is_home =
                is_start && !app.document.scratch && !app.view.embedded && !app.view.presenting;
            let learn = is_home.then(|| {
                app.link("New to this? Start the lessons", Action::Tab(crate::model::Tab::Learn))
            });
            let unnoticed = explain::notice(names, &run.timeline, scene, &run.enabled)
                .map(|notice| paragraph("aside", &notice));
            let heading = element(
                "h2",
                if scene.blocked().is_some() { "refusal" } else { "" },
                vec![text(&heading)],
            );
            let parts = [
                Some(div(
                    "title",
                    vec![heading, start.unwrap_or_default(), learn.unwrap_or_default()],
                )),
                marks(quiz),
                Some(body),
                experiment::failure(run, scene),
                unnoticed,
            ];
            parts.into_iter().flatten().collect()
        }
    };
    let figure = if matches!(app.quiz, Quiz::Asking { .. }) {
        None
    } else {
        figures::figure(app, run, scene)
    };
    let said = html! { <div class="said scroller" role="group" aria-label="This phase" tabindex="0" aria-live="polite" aria-atomic="true">{ said }</div> };
    let modes = [
        (scene.report.is_some()).then(|| {
            let phase = scene.moment.phase.name();
            app.button("?", Action::Dialog(Some(Dialog::Term(phase))))
                .class("switch")
                .name(&format!("What “{phase}” means"))
                .html()
        }),
        Some(
            app.button("Predict", Action::Predict(!app.project.run.predict))
                .class("switch")
                .pressed(app.project.run.predict)
                .html(),
        ),
        experiment::switch(app, run),
    ];
    let foot = div(
        "foot",
        vec![verdict(app, run, scene), div("modes", modes.into_iter().flatten().collect())],
    );
    card(
        "narration",
        "Explanation",
        vec![
            experiment::controls(app, run),
            div("telling", vec![div("prose", vec![said, foot]), figure.unwrap_or_default()]),
        ],
    )
}

fn marks(quiz: &Quiz) -> Option<Html> {
    let Quiz::Marked { asked, wrong } = quiz else { return None };
    Some(match wrong.len() {
        0 => {
            element("p", "marks good", vec![icon(icons::TICK), text("Your prediction was right.")])
        }
        missed => {
            let score = if *asked > 1 {
                format!("{} of {asked} right. ", asked - missed)
            } else {
                String::new()
            };
            element(
                "p",
                "marks bad",
                vec![icon(icons::CLOSE), text(&format!("Not quite. {score}{}", wrong.join(" ")))],
            )
        }
    })
}

fn verdict(app: &App, run: &ShownRun, scene: &Scene) -> Html {
    let (timeline, names, length) = (&run.timeline, app.names(), scene.moment.completed());
    if app.derived.word_error.is_some() {
        return paragraph("verdict quiet", "There is no verdict until the typed word can be read.");
    }
    let whole = timeline.word().len();
    let is_refused = scene.report.is_some() && scene.blocked().is_some();
    let (when, outcome, length) = match timeline.word().get(length) {
        _ if is_refused => ("The word is".into(), "rejected, as a letter is blocked".into(), whole),
        None => ("The word is".into(), explain::verdict(names, &scene.verdict), length),
        Some(_) if scene.moment.phase == Phase::Cut => {
            ("If the word ended here:".into(), explain::verdict(names, &scene.verdict), length)
        }
        Some(&next) => (
            format!("If the word ended before {}:", names.letter(next)),
            explain::verdict(names, &scene.verdict),
            length,
        ),
    };
    let class = if scene.verdict.accepted && !is_refused { "accepted" } else { "rejected" };
    let how = app
        .button(if scene.finale { "back" } else { "show how" }, Action::Finale(!scene.finale))
        .class("link");
    element(
        "p",
        "verdict",
        vec![
            span("quiet", &format!("{when} ")),
            words("b", class, &outcome),
            span(
                "quiet",
                &format!(" · the DFA {} ", explain::dfa_verdict(names, timeline, length)),
            ),
            if is_refused { Html::default() } else { how.html() },
        ],
    )
}
