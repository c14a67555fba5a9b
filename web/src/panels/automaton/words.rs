//! The project's words to accept and to reject.

use foata_worker::words::Verdict;
use yew::prelude::*;

use crate::model::{Action, Edit, WordList};
use crate::ui::{App, card, element, entry, form, icon, icons, span, use_paging, words};

/// The words on one page of a list, and the characters shown of each.
const PAGE: usize = 10;
const SHOWN: usize = 200;

pub(super) fn panel(app: &App) -> Html {
    let list = |list| html! { <List app={app.clone()} {list}/> };
    let parts = vec![
        words("h2", "", "Test words"),
        testing(app).unwrap_or_default(),
        list(WordList::Accept),
        list(WordList::Reject),
    ];
    card("tests", "Test words", parts)
}

#[derive(PartialEq, Properties)]
struct ListProps {
    app: App,
    list: WordList,
}

#[function_component]
fn List(&ListProps { ref app, list }: &ListProps) -> Html {
    let lists = &app.project.words;
    let (own, offset, label) = match list {
        WordList::Accept => (&lists.accept, 0, "A word to accept"),
        WordList::Reject => (&lists.reject, lists.accept.len(), "A word to reject"),
    };
    let paging = use_paging(own.len(), PAGE);
    let verdict = |index: usize| app.derived.verdicts.as_ref()?.get(offset + index);
    let items = paging.shown.clone().map(|index| item(app, list, &own[index], verdict(index)));
    let add = app.send.reform(move |values: Vec<String>| {
        let text = values.concat();
        let text = if text.trim().is_empty() { "ε" } else { text.trim() };
        Action::Edit(Edit::AddTestWord { list, text: text.into() })
    });
    let adder = form("inline", vec![entry(label, "", false)], "Add", Vec::new(), add);
    html! {
        <div>
            { element("ul", "", items.collect()) }
            { paging.pager("words") }
            // A new key empties the field once its word has been added.
            <div><div key={own.len()}>{ adder }</div></div>
        </div>
    }
}

fn item(app: &App, list: WordList, text: &str, verdict: Option<&Verdict>) -> Html {
    let (class, path, outcome) = match verdict {
        Some(known @ (Verdict::Accepted | Verdict::Rejected)) => {
            let accepted = *known == Verdict::Accepted;
            let outcome = if accepted { "accepted" } else { "rejected" }.to_owned();
            if accepted == (list == WordList::Accept) {
                ("mark good", icons::TICK, outcome)
            } else {
                ("mark bad", icons::CLOSE, format!("{outcome}, wrongly"))
            }
        }
        Some(Verdict::Unknown(why)) => ("mark note", icons::WARN, why.clone()),
        None => ("mark", icons::MORE, "not run yet".into()),
    };
    let mut start: String = text.chars().take(SHOWN).collect();
    if start.len() < text.len() {
        start.push('…');
    }
    let remove = Action::Edit(Edit::RemoveTestWord { list, text: text.into() });
    html! {
        <li>
            <span {class}>{ icon(path) }</span>
            { app.link(&app.names().show(&start), Action::LoadTyped(text.into())) }
            { span("quiet", &outcome) }
            { app.button(&format!("Remove {start}"), remove).icon(icons::CLOSE).html() }
        </li>
    }
}

/// How far the test words have come, while they have no verdicts.
fn testing(app: &App) -> Option<Html> {
    if app.derived.verdicts.is_some() || app.derived.analysis.is_none() {
        return None;
    }
    let done = app.jobs.test_words().running.map_or(0, |progress| progress.states);
    let all = app.project.words.accept.len() + app.project.words.reject.len();
    let doing = format!(
        "{} of {} run…",
        foata_scene::notation::grouped(done),
        foata_scene::notation::grouped(all)
    );
    Some(
        html! { <crate::ui::UnaskedJob task={app.jobs.test_words()} {doing} subject="The test words" send={app.dispatch()}/> },
    )
}
