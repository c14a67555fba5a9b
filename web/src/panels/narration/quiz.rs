//! Predict mode: its questions, and the marks for the answers.

use foata_core::Phase;
use foata_scene::notation::Names;
use foata_scene::scene::Moment;
use yew::prelude::*;

use crate::model::{Action, Go, Question, ShownRun};
use crate::ui::{Dispatch, Entry, Form, icon, icons, in_order, text};

/// The heading and the form.
pub(super) fn questions(
    names: Names,
    run: &ShownRun,
    moment: Moment,
    questions: &[Question],
    send: &Dispatch,
) -> Vec<Html> {
    let phase = match moment.phase {
        Phase::Synchronise => "synchronisation on",
        Phase::Expand => "expansion by",
        Phase::Cut => "cut after",
    };
    let letter = names.letter(run.timeline.word()[moment.step - 1]);
    let heading = html! { <h2>{ text(&format!("Predict the {phase} {letter}.")) }</h2> };
    let reveal = send.button("Show me", Action::Go(Go::NextPhase)).html();
    let onsubmit = send.reform(Action::Guess);
    let form = html! {
        <Form class="inline quiz" submit="Check" beside={reveal} {onsubmit}>
            { in_order(questions.iter().map(field)) }
        </Form>
    };
    vec![heading, form]
}

fn field(Question { prompt, choices, .. }: &Question) -> Html {
    if choices.is_empty() {
        return html! { <Entry label={prompt.clone()}/> };
    }
    let options = choices.iter().map(|choice| html! { <option>{ text(choice) }</option> });
    html! {
        <label class="entry">
            <span>{ prompt }</span>
            <select>
                <option value="" selected=true>{ "…" }</option>
                { for options }
            </select>
        </label>
    }
}

/// `wrong` has the reason for each of the questions `asked` that was answered wrongly.
pub(super) fn marks(asked: usize, wrong: &[String]) -> Html {
    if wrong.is_empty() {
        let praise = "Your prediction was right.";
        return html! { <p class="marks good">{ icon(icons::TICK) }{ praise }</p> };
    }
    let mut remark = "Not quite. ".to_owned();
    if asked > 1 {
        remark += &format!("{} of {asked} right. ", asked - wrong.len());
    }
    remark += &wrong.join(" ");
    html! { <p class="marks bad">{ icon(icons::CLOSE) }{ text(&remark) }</p> }
}
