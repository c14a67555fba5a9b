//! What an exercise asks for, its reference, and how to hand the answer in.

use foata_core::{Draft, Letter, Process};
use foata_formats::exercise::{Exercise, Task};
use foata_scene::notation::Names;
use yew::prelude::*;

use crate::model::{Action, Dialog, Edit, Menu, Shared};
use crate::ui::{Button, Dispatch, MenuButton, Scroller, coloured_name, icons, in_order, text};

const DISTRIBUTE: &str = "Draw one part for each process, with that process’s letters only, so \
    that together they accept the words of the reference.";
const TAGS: &str =
    "To let arrows go together only in certain ways, give them tags: type c^1 for c¹.";
const MODEL: &str = "Model it with as many parts as you like. You get a word on which your model \
    is wrong, until it is right.";
const NO_SECRET: &str = "The reference travels in the link, so this is practice and not an exam.";

#[derive(PartialEq, Properties)]
pub struct ExerciseCardProps {
    pub exercise: Shared<Exercise>,
    /// The card of the reference, if that is shown.
    pub reference: Html,
    pub is_menu_open: bool,
    pub send: Dispatch,
}

#[function_component]
pub fn ExerciseCard(props: &ExerciseCardProps) -> Html {
    let ExerciseCardProps { exercise, reference, send, .. } = props;
    let is_shown = exercise.task == Task::Distribute;
    html! {
        <>
            <section class="card exercise" aria-label="Exercise">
                <div class="card-head">
                    <h2>{ if is_shown { "Distribute this" } else { "Model this" } }</h2>
                    { menu(props) }
                </div>
                <Scroller name="What is asked">
                    <p class="statement">{ text(&exercise.statement) }</p>
                    <p class="quiet">{ if is_shown { DISTRIBUTE } else { MODEL } }</p>
                    if is_shown {
                        { processes(&exercise.reference.draft) }
                        <p class="quiet">{ TAGS }</p>
                    } else {
                        { letters(&exercise.reference.draft) }
                    }
                </Scroller>
            </section>
            { reference.clone() }
            if !exercise.statement.is_empty() {
                { handing_in(send) }
            }
        </>
    }
}

fn menu(ExerciseCardProps { exercise, is_menu_open, send, .. }: &ExerciseCardProps) -> Html {
    let open = |dialog| Action::Dialog(Some(dialog));
    let mut items = vec![
        send.button("Mark answers…", open(Dialog::Marks)),
        send.button("Set it as an exercise…", open(Dialog::SetExercise)),
    ];
    if exercise.task == Task::Distribute {
        items.push(send.button("Open the reference", Action::OpenReference));
    }
    items.push(send.button("Keep my parts, and stop comparing", Action::Edit(Edit::DropExercise)));
    html! {
        <MenuButton
            menu={Menu::Exercise}
            is_open={*is_menu_open}
            opener={Button::opener("More for the exercise").icon(icons::MORE)}
            {items}
            send={send.clone()}
        />
    }
}

fn all(names: Names, letters: impl Iterator<Item = Letter>) -> Html {
    text(&letters.map(|letter| names.letter(letter)).collect::<Vec<_>>().join(", "))
}

fn processes(draft: &Draft) -> Html {
    let names = Names::pretty(draft);
    let item = |process: Process| {
        let letters = draft.processes[process.index()].letters.iter().copied();
        html! { <li>{ coloured_name(names, process) }{ " has " }{ all(names, letters) }</li> }
    };
    html! { <ul class="alphabets">{ in_order(Process::all(draft.processes.len()).map(item)) }</ul> }
}

fn letters(draft: &Draft) -> Html {
    let letters = all(Names::pretty(draft), Letter::all(draft.letters.len()));
    html! { <p class="alphabets">{ "The letters are " }{ letters }{ "." }</p> }
}

fn handing_in(send: &Dispatch) -> Html {
    html! {
        <section class="card handing-in" aria-label="Handing in">
            <div class="actions">
                <b>{ "Hand in" }</b>
                { send.button("a link", Action::CopyLink).name("Copy a link to hand in").html() }
                { send.button("a file", Action::SaveFile).name("Save a file to hand in").html() }
                { send.link("Add your name", Action::Dialog(Some(Dialog::Details))) }
            </div>
            <p class="quiet">{ NO_SECRET }</p>
        </section>
    }
}
