//! The drawings of the global graph and of a shrunk automaton's processes.

use std::rc::Rc;

use foata_core::{Letter, Process};
use foata_formats::file;
use foata_scene::geometry::RoutedDrawing;
use foata_scene::notation::{count, grouped};
use foata_worker::jobs::{Explored, GlobalState, Shrunk, ShrunkRun};
use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::{exports, job, local_counts, verification};
use crate::model::{Action, Go, Lane, Work};
use crate::ui::graph::{Item, Look, items};
use crate::ui::shapes::svg;
use crate::ui::{App, card, div, hue, icons, paragraph, process_name, scroller, span, words};

/// Gives each state and arrow of a drawing its look. Two are never equal, so that a picture
/// follows the run.
#[derive(Clone)]
struct Dresser(Rc<Dressing>);

type Dressing = dyn Fn(&RoutedDrawing, Item) -> Look;

impl PartialEq for Dresser {
    fn eq(&self, _: &Self) -> bool {
        false
    }
}

#[derive(PartialEq, Properties)]
struct PictureProps {
    /// A project file.
    project: AttrValue,
    name: AttrValue,
    dress: Dresser,
}

#[function_component]
fn Picture(PictureProps { project, name, dress }: &PictureProps) -> Html {
    let drawing = use_memo(project.clone(), |text| {
        file::read(text)
            .map(|project| Rc::new(crate::model::Drawing::of(&project).routed()))
            .unwrap_or_default()
    });
    svg(
        "graph natural",
        name,
        drawing.bounds.grown(8.0),
        vec![items(&drawing, &|item| dress.0(&drawing, item))],
    )
}

pub(super) fn global(app: &App, explored: &Explored) -> Html {
    let Some(graph) = &explored.graph else { return Html::default() };
    let (send, words_to) =
        (app.send.clone(), graph.states.iter().map(|state| state.word.clone()).collect::<Vec<_>>());
    let onclick = Callback::from(move |event: MouseEvent| {
        let state = event.target().and_then(|target| {
            target.unchecked_into::<web_sys::Element>().closest(".state").ok()?
        });
        let word = state.and_then(|state| {
            words_to.get(state.get_attribute("data-index")?.parse::<usize>().ok()?)
        });
        word.into_iter().for_each(|word| send.emit(Action::Load(word.clone())));
    });
    let dress = Dresser(Rc::new(|_, _| "clickable".into()));
    let picture = html! { <div {onclick}><Picture project={graph.picture.clone()} name="The global graph" {dress}/></div> };
    let row = |(number, GlobalState { locals, word }): (usize, &GlobalState)| {
        let open = app
            .button(&number.to_string(), Action::Load(word.clone()))
            .class("link")
            .name(&format!("Run a word to global state {number}"));
        (
            "",
            [open.html()]
                .into_iter()
                .chain(locals.iter().map(|local| span("", &app.names().show(local))))
                .collect(),
        )
    };
    let header = [span("", "state")]
        .into_iter()
        .chain(Process::all(explored.local_states.len()).map(|process| process_name(app, process)));
    let legend = crate::ui::table(
        "lines",
        header.collect(),
        graph.states.iter().enumerate().map(row).collect(),
    );
    card(
        "wide",
        "Global graph",
        vec![
            words("h2", "", "The global graph"),
            paragraph("quiet", "Click a state to run a shortest word that reaches it."),
            scroller("", "Drawing of the global graph", vec![picture]),
            scroller("short", "Global states", vec![legend]),
        ],
    )
}

pub(super) fn shrink(app: &App) -> Html {
    let about = "Merges local states for as long as the language stays the same. It is a heuristic: the result is always verified, but need not be minimal.";
    let task = app.jobs.shrinking();
    let body = match task.reply() {
        Some(shrunk) => result(app, shrunk),
        None => {
            vec![job(app, &task, Work::Shrink, "Shrink", &|progress| match progress.depth {
                0 if progress.states > 0 => format!(
                    "{} left after {} tried…",
                    count(progress.states, "local state"),
                    count(progress.transitions, "merge")
                ),
                _ => format!("{} states explored…", grouped(progress.states)),
            })]
        }
    };
    card(
        "wide",
        "Shrinking",
        [words("h2", "", "How small can it be?"), paragraph("quiet", about)]
            .into_iter()
            .chain(body)
            .collect(),
    )
}

fn result(app: &App, shrunk: &Shrunk) -> Vec<Html> {
    let mut parts = vec![
        div(
            "counts",
            local_counts(app, &shrunk.local_states)
                .into_iter()
                .chain([exports(app, Lane::Shrink)])
                .collect(),
        ),
        verification(app, &shrunk.verification),
    ];
    parts.extend(
        (!shrunk.tried_all_merges)
            .then(|| paragraph("", "The budget ended before every merge was tried.")),
    );
    if shrunk.processes.is_empty() {
        parts.push(paragraph("", "It is still too large to draw."));
        return parts;
    }
    let whole = app.derived.run.as_ref().map_or(&[][..], |run| run.timeline.word());
    let word = &whole[..app.moment().step.min(whole.len())];
    let ShrunkRun { global, letters_read, last_rule } = shrunk.run(word);
    // Only shared transitions need matching up, and only they get a colour.
    let shared: Rc<[Letter]> =
        shrunk.rules.iter().filter(|rule| rule.moves.len() > 1).map(|rule| rule.label).collect();
    let process = |(index, project): (usize, &String)| {
        let (current, shared) = (global[index] as usize, shared.clone());
        let taken = last_rule
            .and_then(|rule| rule.move_of(Process::new(index)))
            .map(|own| (own.from as usize, own.to as usize));
        let dress = Dresser(Rc::new(move |drawing, item| match item {
            Item::State(state) => if state == current { "current" } else { "" }.into(),
            Item::Arrow(index) => {
                let arrow = &drawing.arrows[index];
                let tint = |letter: &Option<Letter>| {
                    shared.iter().position(|own| Some(*own) == *letter).map_or("", hue)
                };
                let tints: Vec<&str> = arrow.letters.iter().map(tint).collect();
                let is_taken = taken == Some((arrow.from.index(), arrow.to.index()));
                let classes = [
                    if let [only] = tints[..] { only } else { "" },
                    if is_taken { "taken" } else { "" },
                ];
                Look { class: classes!(classes[0], classes[1]), handle: None, tints }
            }
        }));
        let name = format!(
            "The automaton of {}, in state {current}",
            app.names().process(Process::new(index))
        );
        div(
            "local",
            vec![
                process_name(app, Process::new(index)),
                html! { <Picture project={project.clone()} {name} {dress}/> },
            ],
        )
    };
    let tuple = |state: &[u32]| {
        format!("({})", state.iter().map(u32::to_string).collect::<Vec<_>>().join(", "))
    };
    let outcome = match word.get(letters_read) {
        Some(&letter) => {
            format!("{} is blocked in {}: rejected.", app.names().letter(letter), tuple(&global))
        }
        None => format!(
            "After {} it is in {}: {}.",
            app.names().word(word),
            tuple(&global),
            if shrunk.accepting.contains(&global) { "accepted" } else { "rejected" }
        ),
    };
    let accepting: Vec<String> = shrunk.accepting.iter().map(|state| tuple(state)).collect();
    let accepting =
        if accepting.is_empty() { "none".into() } else { foata_scene::notation::list(&accepting) };
    parts.extend([
        scroller("locals", "One automaton per process", shrunk.processes.iter().enumerate().map(process).collect()),
        paragraph("quiet", &format!("Arrows with the same label are taken together. Accepting global states: {accepting}.")),
        div("actions", vec![
            app.button("Back to the start", Action::Go(Go::Start)).icon(icons::START).html(),
            app.button("Previous letter", Action::Go(Go::PreviousLetter)).icon(icons::BACK).html(),
            app.button("Next letter", Action::Go(Go::NextLetter)).icon(icons::FORWARD).html(),
            html! { <span role="status">{ outcome }</span> },
        ]),
    ]);
    parts
}
