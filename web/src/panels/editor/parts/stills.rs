//! Parts to look at: small drawings while there is room, and otherwise their states in words.

use std::rc::Rc;

use foata_scene::notation::isolated;
use yew::prelude::*;

use super::lights::{TrialMoment, light_run};
use crate::model::{DrawnPart, Shared};
use crate::panels::editor::highlight::{Highlight, Light};
use crate::panels::editor::neighbourhood::neighbourhood;
use crate::panels::editor::still::Still;
use crate::ui::{Scroller, in_order, text};

/// More parts than this, or more states in them all, are too small to read.
const MOST_PARTS: usize = 4;
const MOST_STATES: usize = 24;
/// So many flat parts come out larger one under another than side by side.
const MOST_STACKED: usize = 3;

pub fn stills(parts: &[DrawnPart], highlight: &dyn Fn(usize) -> Shared<Highlight>) -> Html {
    if let [only] = parts {
        return match only.past_limit {
            Some(limit) => neighbourhood(&only.drawing.draft, &highlight(0), limit),
            None => html! { <div class="stills">{ figure(only, highlight(0)) }</div> },
        };
    }
    let states: usize = parts.iter().map(|part| part.drawing.draft.states.len()).sum();
    let is_drawable = parts.iter().all(|part| part.past_limit.is_none());
    if parts.len() > MOST_PARTS || states > MOST_STATES || !is_drawable {
        return states_in_words(parts, highlight);
    }
    let figures = parts.iter().enumerate().map(|(index, part)| figure(part, highlight(index)));
    let is_stacked = parts.len() <= MOST_STACKED && parts.iter().all(is_one_row);
    let class = classes!("stills", is_stacked.then_some("stacked"));
    html! { <div {class}>{ in_order(figures) }</div> }
}

fn is_one_row(part: &DrawnPart) -> bool {
    let positions = &part.drawing.positions;
    positions.len() > 1 && positions.windows(2).all(|pair| pair[0].1 == pair[1].1)
}

fn figure(part: &DrawnPart, highlight: Shared<Highlight>) -> Html {
    let name = match part.name.as_str() {
        "" => "The DFA".to_owned(),
        name => format!("The part {name}"),
    };
    let state = current_name(part, &highlight);
    html! {
        <figure data-part={part.name.clone()} data-state={state.clone()}>
            if !part.name.is_empty() {
                <figcaption>
                    { text(&isolated(&part.name)) }
                    if let Some(state) = state {
                        <span class="quiet">{ text(&format!(" in {}", isolated(&state))) }</span>
                    }
                </figcaption>
            }
            <Still {name} drawing={part.drawing.clone()} {highlight}/>
        </figure>
    }
}

fn current_name(part: &DrawnPart, highlight: &Highlight) -> Option<String> {
    Some(part.drawing.draft.state_name(highlight.current?).to_owned())
}

pub fn states_in_words(
    parts: &[DrawnPart],
    highlight: &dyn Fn(usize) -> Shared<Highlight>,
) -> Html {
    let item = |(index, part): (usize, &DrawnPart)| {
        let highlight = highlight(index);
        let state = current_name(part, &highlight);
        let light = highlight.current.and_then(|current| highlight.state(current));
        let has_moved = !highlight.taken().is_empty();
        let class = classes!(light.map(Light::class), has_moved.then_some("moved"));
        html! {
            <li {class} data-part={part.name.clone()} data-state={state.clone()}>
                <span class="quiet">{ text(&isolated(&part.name)) }</span>
                <b>{ text(&state.map_or("–".into(), |name| isolated(&name))) }</b>
            </li>
        }
    };
    html! {
        <Scroller name="The state of each part" class="in-words">
            <ul>{ in_order(parts.iter().enumerate().map(item)) }</ul>
        </Scroller>
    }
}

#[derive(PartialEq, Properties)]
pub struct ReferencePictureProps {
    pub parts: Rc<[DrawnPart]>,
    pub moment: TrialMoment,
}

/// An exercise's reference, with the run on it.
#[function_component]
pub fn ReferencePicture(ReferencePictureProps { parts, moment }: &ReferencePictureProps) -> Html {
    stills(parts, &|index| {
        let mut highlight = Highlight::default();
        if let Some(side) = &moment.trial.reference {
            light_run(&mut highlight, side, moment.step, index);
        }
        Shared::new(highlight)
    })
}
