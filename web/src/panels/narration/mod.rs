//! What is happening and why, in words, with the verdict so far.

mod experiment;
mod figures;
mod quiz;
mod verdict;

use experiment::Experiment;
use foata_core::{Draft, Weakening};
use foata_scene::explain::{self, Explanation};
use foata_scene::notation::{Abbreviations, Names};
use foata_scene::scene::Scene;
use foata_worker::jobs::Damage;
use yew::prelude::*;

use crate::model::{Action, Dialog, Quiz, Score, Shared, ShownRun, Task};
use crate::ui::{self, Dispatch, in_order, text};

#[derive(PartialEq, Properties)]
pub struct NarrationProps {
    /// The names to use.
    pub draft: Shared<Draft>,
    pub run: Shared<ShownRun>,
    pub scene: Shared<Scene>,
    pub quiz: Quiz,
    /// `None` unless Predict is on.
    pub score: Option<Score>,
    /// What is said in place of the explanation, before the first letter.
    pub notes: Option<String>,
    /// A lesson's page decides for itself whether to ask for predictions.
    pub offers_predict: bool,
    /// Whether the typed word is the one that is run.
    pub is_word_readable: bool,
    pub weakening: Weakening,
    pub breakage: Task<Damage>,
    pub send: Dispatch,
}

#[function_component]
pub fn Narration(props: &NarrationProps) -> Html {
    let NarrationProps { run, scene, weakening, breakage, send, .. } = props;
    let for_sentences = use_memo(props.draft.clone(), |draft| Abbreviations::for_sentences(draft));
    let for_pictures = use_memo(props.draft.clone(), |draft| Abbreviations::for_pictures(draft));
    let names = Names::pretty(&props.draft).abbreviated(&for_sentences);
    let automaton = run.timeline.automaton();
    let (heading, said, figure) = match &props.quiz {
        Quiz::Asking { moment, questions, is_held_back, complaint } => {
            let mut said = vec![quiz::form(*moment, questions, send)];
            said.extend(complaint.as_deref().map(quiz::complaint));
            said.extend(is_held_back.then(quiz::reminder));
            let said = vec![in_order(said)];
            (explain::predict::heading(names, &run.timeline, *moment), said, None)
        }
        Quiz::None | Quiz::Marked(_) => {
            let Explanation { heading, body } = explain::scene(names, automaton, scene);
            let figure = figures::figure(names.abbreviated(&for_pictures), automaton, scene);
            (heading, paragraphs(props, names, &body), figure)
        }
    };
    let is_refusal = scene.blocked().is_some() && props.quiz.asked_moment().is_none();
    let class = is_refusal.then_some("refusal");
    let verdict = if props.quiz.asked_moment().is_some() {
        Html::default()
    } else if props.is_word_readable {
        verdict::verdict(names, &run.timeline, scene, send)
    } else {
        verdict::none()
    };
    let card = html! {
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
                        <h2 {class}>{ text(&heading) }</h2>
                        <>{ said }</>
                    </div>
                    <div class="foot">
                        { verdict }
                        <div class="modes">{ in_order(modes(props)) }</div>
                    </div>
                </div>
                { figure.unwrap_or_default() }
            </div>
        </section>
    };
    html! { <>{ headline(&heading, class) }{ card }</> }
}

/// On a phone the explanation lies below the screen, and its heading waits at the bottom edge.
fn headline(heading: &str, class: Option<&'static str>) -> Html {
    let onclick = |_| ui::reveal(".narration");
    let class = classes!("headline", class);
    html! { <div {class} aria-hidden="true" data-words={heading.to_owned()} {onclick}/> }
}

fn paragraphs(props: &NarrationProps, names: Names, body: &str) -> Vec<Html> {
    let NarrationProps { run, scene, .. } = props;
    let mut parts = Vec::new();
    if let Quiz::Marked(marks) = &props.quiz {
        parts.push(quiz::marks(marks, &props.send));
    }
    parts.push(match &props.notes {
        Some(notes) => html! { <p class="notes">{ text(notes) }</p> },
        None => html! { <p>{ text(&with_whole_sums(body)) }</p> },
    });
    if let Some(failure) = explain::failure(&run.timeline, scene) {
        parts.push(html! { <p class="aside wrong">{ failure }</p> });
    }
    if let Some(unnoticed) = explain::notice(names, &run.timeline, scene, &run.enabled) {
        parts.push(html! { <p class="aside">{ text(&unnoticed) }</p> });
    }
    parts
}

fn modes(NarrationProps { scene, score, offers_predict, send, .. }: &NarrationProps) -> Vec<Html> {
    let mut modes = Vec::new();
    modes.extend(score.as_ref().map(quiz::score));
    if !offers_predict {
        return modes;
    }
    if scene.report.is_some() {
        let phase = scene.moment.phase.name();
        let define = send.switch("?", Action::Dialog(Some(Dialog::Term(phase))));
        modes.push(define.name(&format!("What “{phase}” means")).html());
    }
    let predict = send.switch("Predict", Action::Predict(score.is_none()));
    modes.push(predict.pressed(score.is_some()).html());
    modes
}

/// So that no line ends in the middle of a sum.
fn with_whole_sums(sentences: &str) -> String {
    let sums = sentences.replace(" + ", "\u{a0}+\u{a0}").replace(" − ", "\u{a0}−\u{a0}");
    sums.replace(" = ", "\u{a0}=\u{a0}").replace(" ≡ ", "\u{a0}≡\u{a0}")
}
