//! The project's words to accept and to reject.

use std::rc::Rc;

use foata_formats::TestWords;
use foata_scene::notation::{grouped, with_isolated_names};
use foata_worker::words::Verdict;
use yew::prelude::*;

use crate::model::{Action, Edit, Task, WordList};
use crate::ui::{Dispatch, Entry, Form, UnaskedJob, icon, icons, in_order, text, use_paging};

/// The words on one page of a list, and the characters shown of each.
const PAGE: usize = 10;
const SHOWN: usize = 200;

#[derive(PartialEq, Properties)]
pub struct TestWordsProps {
    pub words: Rc<TestWords>,
    /// One for each word, those to accept first; `None` until they have all been run.
    pub verdicts: Option<Rc<[Verdict]>>,
    /// The job that runs them, while their verdicts are waiting for it.
    pub task: Option<Task<()>>,
    pub send: Dispatch,
}

#[function_component]
pub fn TestWordsCard(TestWordsProps { words, verdicts, task, send }: &TestWordsProps) -> Html {
    let list = |list: WordList| {
        html! {
            <List {list} words={words.clone()} verdicts={verdicts.clone()} send={send.clone()}/>
        }
    };
    html! {
        <section class="card tests" aria-label="Test words">
            <h2>{ "Test words" }</h2>
            if let Some(task) = task {
                <UnaskedJob
                    task={task.clone()}
                    doing={progress(words, task)}
                    subject="The test words"
                    send={send.clone()}
                />
            }
            { list(WordList::Accept) }
            { list(WordList::Reject) }
        </section>
    }
}

fn progress(words: &TestWords, task: &Task<()>) -> String {
    let done = task.running.map_or(0, |progress| progress.states);
    format!("{} of {} run…", grouped(done), grouped(words.accept.len() + words.reject.len()))
}

#[derive(PartialEq, Properties)]
struct ListProps {
    list: WordList,
    words: Rc<TestWords>,
    verdicts: Option<Rc<[Verdict]>>,
    send: Dispatch,
}

#[function_component]
fn List(&ListProps { list, ref words, ref verdicts, ref send }: &ListProps) -> Html {
    let (own, first_verdict, label) = match list {
        WordList::Accept => (&words.accept, 0, "A word to accept"),
        WordList::Reject => (&words.reject, words.accept.len(), "A word to reject"),
    };
    let paging = use_paging(own.len(), PAGE);
    let verdict = |index: usize| verdicts.as_ref()?.get(first_verdict + index);
    let items = paging.shown.clone().map(|index| item(list, &own[index], verdict(index), send));
    let onsubmit = send.reform(move |values: Vec<String>| {
        let typed = values.concat();
        let word = if typed.trim().is_empty() { "ε" } else { typed.trim() };
        Action::Edit(Edit::AddTestWord { list, text: word.into() })
    });
    html! {
        <div>
            <ul>{ in_order(items) }</ul>
            { paging.pager("words") }
            <div>
                // A new key empties the field once its word has been added.
                <div key={own.len()}>
                    <Form class="inline" submit="Add" {onsubmit}>
                        <Entry {label}/>
                    </Form>
                </div>
            </div>
        </div>
    }
}

fn item(list: WordList, word: &str, verdict: Option<&Verdict>, send: &Dispatch) -> Html {
    let (class, path, outcome) = match (verdict, list) {
        (Some(Verdict::Accepted), WordList::Accept) => ("mark good", icons::TICK, "accepted"),
        (Some(Verdict::Rejected), WordList::Reject) => ("mark good", icons::TICK, "rejected"),
        (Some(Verdict::Accepted), _) => ("mark bad", icons::CLOSE, "accepted, wrongly"),
        (Some(Verdict::Rejected), _) => ("mark bad", icons::CLOSE, "rejected, wrongly"),
        (Some(Verdict::Unknown(why)), _) => ("mark note", icons::WARN, why.as_str()),
        (None, _) => ("mark", icons::MORE, "not run yet"),
    };
    let mut start: String = word.chars().take(SHOWN).collect();
    if start.len() < word.len() {
        start.push('…');
    }
    let remove = Action::Edit(Edit::RemoveTestWord { list, text: word.into() });
    html! {
        <li>
            <span {class}>{ icon(path) }</span>
            { send.link(&with_isolated_names(&start), Action::LoadTyped(word.into())) }
            <span class="quiet">{ text(outcome) }</span>
            { send.button(&format!("Remove {start}"), remove).icon(icons::CLOSE).single_click().html() }
        </li>
    }
}
