//! What is happening and why, in words, with the verdict so far.

mod experiment;
mod figures;
mod quiz;
mod verdict;

use experiment::Experiment;
use foata_core::Weakening;
use foata_scene::explain::{self, Explanation};
use foata_scene::notation::Names;
use foata_scene::scene::Scene;
use foata_worker::jobs::Damage;
use yew::prelude::*;

use crate::model::{Action, Dialog, Go, Quiz, Shared, ShownRun, Tab, Task};
use crate::ui::{Dispatch, in_order, text};

#[derive(PartialEq, Properties)]
pub struct NarrationProps {
    pub run: Shared<ShownRun>,
    pub scene: Shared<Scene>,
    pub quiz: Quiz,
    pub is_predicting: bool,
    /// What is said in place of the explanation, before the first letter.
    pub notes: Option<String>,
    /// Whether the lessons are offered before the first letter.
    pub offers_lessons: bool,
    /// Whether the typed word is the one that is run.
    pub is_word_readable: bool,
    pub weakening: Weakening,
    pub breakage: Task<Damage>,
    pub send: Dispatch,
}

impl NarrationProps {
    fn names(&self) -> Names<'_> {
        Names::pretty(self.run.timeline.automaton().specification().draft())
    }
}

#[function_component]
pub fn Narration(props: &NarrationProps) -> Html {
    let NarrationProps { run, scene, weakening, breakage, send, .. } = props;
    let names = props.names();
    let (said, figure) = match &props.quiz {
        Quiz::Asking { moment, questions } => {
            (quiz::questions(names, run, *moment, questions, send), None)
        }
        Quiz::None | Quiz::Marked { .. } => {
            (explanation(props), figures::figure(names, run.timeline.automaton(), scene))
        }
    };
    let verdict = if props.is_word_readable {
        verdict::verdict(names, &run.timeline, scene, send)
    } else {
        verdict::none()
    };
    html! {
        <section class="card narration" aria-label="Explanation">
            if experiment::is_on(run) {
                <Experiment
                    papers={experiment::PapersBounds::of(run)}
                    weakening={*weakening}
                    search={breakage.clone()}
                    send={send.clone()}
                />
            }
            <div class="telling">
                <div class="prose">
                    <div
                        class="said scroller"
                        role="group"
                        aria-label="This phase"
                        tabindex="0"
                        aria-live="polite"
                        aria-atomic="true"
                    >
                        { said }
                    </div>
                    <div class="foot">
                        { verdict }
                        <div class="modes">{ in_order(modes(props)) }</div>
                    </div>
                </div>
                { figure.unwrap_or_default() }
            </div>
        </section>
    }
}

/// The heading and the paragraphs under it.
fn explanation(props: &NarrationProps) -> Vec<Html> {
    let NarrationProps { run, scene, .. } = props;
    let names = props.names();
    let Explanation { heading, body } = explain::scene(names, run.timeline.automaton(), scene);
    let mut parts = vec![title(&heading, props)];
    if let Quiz::Marked { asked, wrong } = &props.quiz {
        parts.push(quiz::marks(*asked, wrong));
    }
    parts.push(match &props.notes {
        Some(notes) => html! { <p class="notes">{ text(&names.show(notes)) }</p> },
        None => html! { <p>{ text(&body) }</p> },
    });
    if let Some(failure) = experiment::failure(run, scene) {
        parts.push(html! { <p class="aside wrong">{ failure }</p> });
    }
    if let Some(unnoticed) = explain::notice(names, &run.timeline, scene, &run.enabled) {
        parts.push(html! { <p class="aside">{ text(&unnoticed) }</p> });
    }
    parts
}

fn title(heading: &str, props: &NarrationProps) -> Html {
    let NarrationProps { run, scene, offers_lessons, send, .. } = props;
    let class = scene.blocked().is_some().then_some("refusal");
    html! {
        <div class="title">
            <h2 {class}>{ text(heading) }</h2>
            if scene.is_start() && !run.timeline.word().is_empty() {
                { send.link("Take the first step →", Action::Go(Go::NextPhase)) }
            }
            if scene.is_start() && *offers_lessons {
                { send.link("New to this? Start the lessons", Action::Tab(Tab::Learn)) }
            }
        </div>
    }
}

fn modes(NarrationProps { run, scene, is_predicting, send, .. }: &NarrationProps) -> Vec<Html> {
    let mut modes = Vec::new();
    if scene.report.is_some() {
        let phase = scene.moment.phase.name();
        let define = send.switch("?", Action::Dialog(Some(Dialog::Term(phase))));
        modes.push(define.name(&format!("What “{phase}” means")).html());
    }
    let predict = send.switch("Predict", Action::Predict(!is_predicting));
    modes.push(predict.pressed(*is_predicting).html());
    if run.timeline.automaton().can_weaken() {
        modes.push(experiment::switch(run, send));
    }
    modes
}
