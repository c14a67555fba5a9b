//! A small automaton, one drawing for each process, part of the way through a word.

use std::num::NonZeroU32;
use std::rc::Rc;

use foata_core::network::{Network, Refusal, RunEnd};
use foata_core::{Draft, Letter, Process, State};
use foata_scene::explain;
use foata_scene::notation::{Names, list};
use foata_scene::scene::Moment;
use foata_worker::jobs::{SmallGraph, SmallParts};
use foata_worker::words;
use yew::prelude::*;

use super::drawn::{Drawn, Marking, use_drawing};
use super::small::Setting;
use crate::model::{Action, DrawnNetwork, Go, MAX_TRIAL_LETTERS, Side, labels_of};
use crate::ui::{
    Button, Dispatch, Scroller, WordField, coloured_name, hue, icons, in_order, letter_key, text,
};

#[derive(PartialEq, Properties)]
pub(super) struct WalkingProps {
    pub parts: SmallParts,
    pub graph: Option<SmallGraph>,
    pub setting: Setting,
    pub send: Dispatch,
}

/// The automaton at one point of the word.
struct Walk<'a> {
    draft: &'a Draft,
    word: &'a [Letter],
    /// The run on the letters up to that point.
    side: Side,
    send: &'a Dispatch,
}

#[function_component]
pub(super) fn Walking(WalkingProps { parts, graph, setting, send }: &WalkingProps) -> Html {
    let network = use_memo(parts.project.clone(), DrawnNetwork::of);
    let word = use_memo((setting.draft.clone(), setting.typed.clone()), |(draft, typed)| {
        words::letters(draft, typed).map_err(|error| error.to_string())
    });
    let graph_drawing = use_drawing(graph.as_ref().map_or("", |graph| &graph.picture));
    let shows_graph = use_state(|| false);
    let Some(network) = &*network else { return Html::default() };

    let draft = &*setting.draft;
    let letters = word.as_deref().unwrap_or_default();
    let letters = &letters[..letters.len().min(MAX_TRIAL_LETTERS)];
    let so_far = letters.iter().take(setting.step).map(|&it| draft.letter_name(it).to_owned());
    let walk = Walk { draft, word: letters, side: network.run(&so_far.collect::<Vec<_>>()), send };

    let switch = |label: &str, is_graph: bool| {
        let setter = shows_graph.setter();
        let button = Button::new(label, Callback::from(move |_| setter.set(is_graph)));
        button.class("switch").pressed(*shows_graph == is_graph).html()
    };
    let picture = match graph {
        Some(graph) if *shows_graph => {
            let marking = walk.global_marking(graph);
            html! { <Drawn drawing={graph_drawing} name="Its global graph" {marking}/> }
        }
        _ if parts.is_drawn => walk.processes(network),
        _ => walk.in_words(),
    };
    html! {
        <>
            // Above the picture, whose height they change.
            <div class="card-head">
                if parts.is_drawn {
                    <p class="quiet legend-line">{ text(&legend(&walk.side.network)) }</p>
                }
                if graph.is_some() {
                    <div class="switches">
                        { switch("Each process", false) }
                        { switch("Global graph", true) }
                    </div>
                }
            </div>
            <Scroller class="locals" name="One automaton per process">{ picture }</Scroller>
            <div class="walking">
                <WordField
                    typed={setting.typed.clone()}
                    is_invalid={word.is_err()}
                    send={send.clone()}
                />
                // A key would replace a word that only has a slip in it.
                if word.is_ok() {
                    <div class="palette">
                        <span class="quiet">{ "Next" }</span>
                        <div class="keys">{ in_order(walk.keys()) }</div>
                    </div>
                    { walk.transport() }
                }
            </div>
            if let Err(why) = &*word {
                <p class="complaint" role="status">{ text(why) }</p>
            } else {
                <p role="status">{ text(&walk.outcome()) }</p>
            }
        </>
    }
}

impl Walk<'_> {
    fn read(&self) -> usize {
        self.side.read()
    }

    fn tuple(&self) -> &[State] {
        self.side.tuple(self.read()).unwrap_or_default()
    }

    fn refusal(&self) -> Option<&Refusal> {
        let RunEnd::Blocked(refusal) = &self.side.run.as_ref()?.end else { return None };
        Some(refusal)
    }

    /// The tuple before the last letter, unless the next is blocked.
    fn previous(&self) -> Option<&[State]> {
        if self.refusal().is_some() { None } else { self.side.tuple(self.read().checked_sub(1)?) }
    }

    fn processes(&self, network: &DrawnNetwork) -> Html {
        let names = Names::pretty(self.draft);
        let tagged = tagged_labels(&self.side.network);
        let mut drawings = Vec::new();
        for (index, (drawn, &current)) in network.parts.iter().zip(self.tuple()).enumerate() {
            let part = &self.side.network.parts[index];
            let tint = |letter, tag: Option<NonZeroU32>| {
                tagged.binary_search(&(letter, tag?)).ok().map(hue)
            };
            let labels = labels_of(part).into_iter();
            let last_letter = self.side.word[..self.read()].last();
            let has_moved = last_letter.is_some_and(|letter| part.letters().contains(letter));
            let marking = Marking {
                current: Some(current),
                is_refusing: matches!(
                    self.refusal(),
                    Some(Refusal::NoArrow(parts) | Refusal::Tags(parts)) if parts.contains(&index)
                ),
                taken: if has_moved {
                    self.previous().map(|it| (it[index], current))
                } else {
                    None
                },
                tints: labels.map(|it| tint(it.letter, it.tag).unwrap_or_default()).collect(),
                is_clickable: false,
            };
            let process = Process::new(index);
            let name = format!(
                "The automaton of {}, in state {}",
                names.process(process),
                current.index()
            );
            drawings.push(html! {
                <div class="local">
                    { coloured_name(names, process) }
                    <Drawn drawing={drawn.drawing.clone()} {name} {marking}/>
                </div>
            });
        }
        in_order(drawings)
    }

    fn in_words(&self) -> Html {
        let names = Names::pretty(self.draft);
        let states = Process::all(self.tuple().len()).zip(self.tuple()).map(|(process, state)| {
            let state = format!(" in {}", state.index());
            html! { <span>{ coloured_name(names, process) }{ state }</span> }
        });
        html! {
            <p class="contents">
                <span>{ "It has too many arrows to draw." }</span>
                { in_order(states) }
            </p>
        }
    }

    fn global_marking(&self, graph: &SmallGraph) -> Marking {
        let find = |tuple: &[State]| {
            let numbers: Vec<u32> = tuple.iter().map(|local| local.index() as u32).collect();
            graph.states.iter().position(|state| *state == numbers).map(State::new)
        };
        let current = find(self.tuple());
        Marking {
            current,
            is_refusing: self.refusal().is_some(),
            taken: self.previous().and_then(find).zip(current),
            ..Marking::default()
        }
    }

    /// A key for each letter, which goes on from here. The rest of the word stays if it can.
    fn keys(&self) -> Vec<Html> {
        let names = Names::pretty(self.draft);
        let enabled = self.side.run.as_ref().map_or(&[][..], |run| &run.enabled);
        let read = self.read();
        let so_far: Rc<[Letter]> = self.word[..read].into();
        let mut keys = Vec::new();
        for letter in Letter::all(self.draft.letters.len()) {
            let own = self.side.over.find_letter(self.draft.letter_name(letter));
            let onclick = if self.word.get(read) == Some(&letter) {
                self.send.on(go_to(read + 1))
            } else {
                let so_far = so_far.clone();
                self.send.reform(move |_| Action::Walk([&so_far[..], &[letter]].concat()))
            };
            let is_enabled = own.is_some_and(|own| enabled.contains(&own));
            keys.push(letter_key(&names.letter(letter), is_enabled, onclick));
        }
        keys
    }

    fn transport(&self) -> Html {
        let is_blocked = self.refusal().is_some();
        let step = self.read() + usize::from(is_blocked);
        let goes_on = !is_blocked && step < self.word.len();
        let go = |label, icon, step, is_possible| {
            self.send.button(label, go_to(step)).icon(icon).enabled(is_possible).html()
        };
        html! {
            <div class="tools">
                { go("Back to the start", icons::START, 0, step > 0) }
                { go("Previous letter", icons::BACK, step.saturating_sub(1), step > 0) }
                { go("Next letter", icons::FORWARD, step + 1, goes_on) }
                { go("To the end", icons::END, self.word.len(), goes_on) }
            </div>
        }
    }

    fn outcome(&self) -> String {
        let names = Names::pretty(&self.side.over);
        let read = self.read();
        let place = match read {
            0 => format!("At the start it is in {}", written(self.tuple())),
            _ => format!(
                "After {} it is in {}",
                names.mention(&self.side.word[..read]),
                written(self.tuple())
            ),
        };
        if let Some(refusal) = self.refusal() {
            let letter = self.side.word[read];
            let why =
                explain::refusal_by_parts(names, &self.side.network, self.tuple(), letter, refusal);
            return format!("{place}, where {} is blocked: {why}.", names.letter(letter));
        }
        let verdict = if self.side.accepts(read) == Some(true) { "accepted" } else { "rejected" };
        format!("{place}: {verdict}.")
    }
}

fn go_to(step: usize) -> Action {
    Action::Go(Go::To(Moment::after(step)))
}

/// The labels that have a tag, in order. Only they need matching up, and get a colour.
fn tagged_labels(network: &Network) -> Vec<(Letter, NonZeroU32)> {
    let arrows = network.parts.iter().flat_map(|part| &part.arrows);
    let mut tagged: Vec<_> = arrows.filter_map(|arrow| arrow.letter.zip(arrow.tag)).collect();
    tagged.sort_unstable();
    tagged.dedup();
    tagged
}

/// "(0, 2, 1)".
fn written(tuple: &[State]) -> String {
    let locals: Vec<String> = tuple.iter().map(|local| local.index().to_string()).collect();
    format!("({})", locals.join(", "))
}

fn legend(network: &Network) -> String {
    let together = if tagged_labels(network).is_empty() {
        "A letter takes one arrow in each of its processes."
    } else {
        "A letter takes one arrow in each of its processes, and their raised tags must agree."
    };
    let acceptance = match &network.accepting_together {
        Some(tuples) => {
            let tuples: Vec<String> = tuples.iter().map(|tuple| written(tuple)).collect();
            format!("It accepts in {}.", list(&tuples))
        }
        None => "It accepts when every process is in a double circle.".into(),
    };
    format!("{together} {acceptance}")
}
