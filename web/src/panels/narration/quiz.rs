//! Predict mode: its questions, and the marks for the answers.

use foata_scene::explain::predict::{Answer, Question};
use foata_scene::scene::Moment;
use yew::prelude::*;

use crate::model::{Action, Mark, Score};
use crate::ui::{DataRow, DataTable, Dispatch, Entry, Form, icon, icons, in_order, text};

pub(super) fn form(moment: Moment, questions: &[Question], send: &Dispatch) -> Html {
    let reveal = send.button("Show me", Action::Reveal).html();
    let onsubmit = send.reform(Action::Guess);
    // What was typed for one question must not be left in the fields of another.
    let key = format!("{} {}", moment.step, moment.phase.name());
    html! {
        <Form {key} class="inline quiz" submit="Check" beside={reveal} {onsubmit}>
            { in_order(questions.iter().map(field)) }
        </Form>
    }
}

pub(super) fn reminder() -> Html {
    html! { <p class="aside">{ "Answer first, or choose “Show me”." }</p> }
}

pub(super) fn complaint(cause: &str) -> Html {
    html! { <p class="aside wrong" role="alert">{ text(cause) }</p> }
}

fn field(Question { prompt, answer, .. }: &Question) -> Html {
    let choices = match answer {
        Answer::Choice { choices, .. } => choices,
        Answer::Letters(_) => return html! { <Entry label={prompt.clone()}/> },
        Answer::Number(_) => return html! { <Entry label={prompt.clone()} required=true/> },
    };
    // Without a value of its own, an option would give its text with the spaces collapsed.
    let option =
        |choice: &String| html! { <option value={choice.clone()}>{ text(choice) }</option> };
    let options = choices.iter().map(option);
    html! {
        <label class="entry">
            <span>{ prompt }</span>
            <select required=true>
                <option value="" selected=true>{ "…" }</option>
                { for options }
            </select>
        </label>
    }
}

pub(super) fn marks(marks: &[Mark], send: &Dispatch) -> Html {
    if marks.iter().all(|mark| mark.is_right) {
        let answers: Vec<&str> = marks.iter().filter_map(|mark| mark.given.as_deref()).collect();
        let praise = format!("Your prediction was right: {}.", answers.join("; "));
        return html! { <p class="marks good">{ icon(icons::TICK) }{ text(&praise) }</p> };
    }
    let heading = |label: &str| html! { <span>{ text(label) }</span> };
    let again = send.link("Try again", Action::AskAgain);
    let header = vec![again, heading("you said"), heading("right"), heading("why")];
    let rows: Vec<DataRow> = marks.iter().map(row).collect();
    let is_unanswered = marks.iter().all(|mark| mark.given.is_none());
    let class = classes!("answers", is_unanswered.then_some("unanswered"));
    html! { <DataTable {class} {header} {rows}/> }
}

fn row(Mark { prompt, given, right, is_right, reason }: &Mark) -> DataRow {
    let given = match given {
        None => html! { <span class="quiet">{ "–" }</span> },
        Some(given) if *is_right => {
            html! { <span class="marks good">{ icon(icons::TICK) }{ text(given) }</span> }
        }
        Some(given) => {
            html! { <span class="marks bad">{ icon(icons::CLOSE) }{ text(given) }</span> }
        }
    };
    let why = text(if *is_right { "" } else { reason });
    vec![text(prompt), given, html! { <b>{ text(right) }</b> }, why].into()
}

pub(super) fn score(Score { right, asked, .. }: &Score) -> Html {
    html! { <span class="score">{ format!("Score: {right} of {asked}") }</span> }
}
