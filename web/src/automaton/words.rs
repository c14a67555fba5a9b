//! The project's words to accept and to reject.

use foata_formats::{TestWords, syntax};
use yew::prelude::*;

use crate::model::{Action, Edit};
use crate::widgets::{App, card, div, element, entry, form, icon, icons, span, words};

pub(super) fn panel(app: &App) -> Html {
    let lists = &app.project.words;
    let list = |accept: bool| {
        let (own, offset) =
            if accept { (&lists.accept, 0) } else { (&lists.reject, lists.accept.len()) };
        let item = |(index, text): (usize, &String)| {
            let (class, path, outcome) = match app.derived.verdicts.get(offset + index) {
                Some(&Ok(accepted)) => {
                    let outcome = if accepted { "accepted" } else { "rejected" }.to_owned();
                    if accepted == accept {
                        ("mark good", icons::TICK, outcome)
                    } else {
                        ("mark bad", icons::CLOSE, format!("{outcome}, wrongly"))
                    }
                }
                Some(Err(why)) => ("mark note", icons::WARN, why.clone()),
                None => ("mark note", icons::WARN, String::new()),
            };
            let shown = app.names().show(text);
            let word = syntax::read_word(app.draft(), text)
                .map_or_else(|_| span("", &shown), |word| app.link(&shown, Action::Load(word)));
            let remove = changed(lists, accept, &|own| drop(own.remove(index)));
            let remove = app.button(&format!("Remove {text}"), remove).icon(icons::CLOSE).html();
            element(
                "li",
                "",
                vec![
                    element("span", class, vec![icon(path)]),
                    word,
                    span("quiet", &outcome),
                    remove,
                ],
            )
        };
        let before = lists.clone();
        let add = app.send.reform(move |values: Vec<String>| {
            let text = values.concat();
            changed(&before, accept, &|own| {
                own.push(if text.trim().is_empty() { "ε" } else { text.trim() }.into())
            })
        });
        let label = if accept { "A word to accept" } else { "A word to reject" };
        // A new key empties the field once its word has been added.
        let adder = html! { <div key={own.len()}>{ form("inline", vec![entry(label, "", false)], "Add", Vec::new(), add) }</div> };
        div(
            "",
            vec![
                element("ul", "", own.iter().enumerate().map(item).collect()),
                div("", vec![adder]),
            ],
        )
    };
    card("tests", "Test words", vec![words("h2", "", "Test words"), list(true), list(false)])
}

fn changed(lists: &TestWords, accept: bool, change: &dyn Fn(&mut Vec<String>)) -> Action {
    let mut lists = lists.clone();
    change(if accept { &mut lists.accept } else { &mut lists.reject });
    Action::Edit(Edit::Words(lists))
}
