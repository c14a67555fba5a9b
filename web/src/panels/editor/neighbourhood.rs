//! What stands in for a drawing that is too large: the current state and its neighbours.

use std::rc::Rc;

use foata_core::{Draft, State};
use foata_scene::notation::{Names, count};
use yew::prelude::*;

use super::excerpt::Excerpt;
use super::highlight::{Highlight, Light};
use crate::model::DrawingLimit;
use crate::ui::graph::{self, Item, Look};
use crate::ui::svg::Picture;
use crate::ui::text;

const MARGIN: f64 = 6.0;

pub fn neighbourhood(draft: &Draft, highlight: &Highlight, limit: DrawingLimit) -> Html {
    let Some(centre) = highlight.current.or(draft.initial) else { return Html::default() };
    let excerpt = Excerpt::around(centre, draft, &highlight.taken());
    let routed = Rc::new(excerpt.drawing.routed());
    let look = |item| {
        let light = match item {
            Item::State(index) => highlight.state(excerpt.original(State::new(index))),
            Item::Arrow(index) => {
                let arrow = &routed.arrows[index];
                highlight.arrow(excerpt.original(arrow.from), excerpt.original(arrow.to))
            }
        };
        Look::from(light.map_or("", Light::class))
    };
    let caption = format!(
        "Around {}, one of {}. Drawings stop at {}.",
        Names::pretty(draft).state(centre),
        count(draft.states.len(), "state"),
        count(limit.most, limit.noun),
    );
    let bounds = routed.bounds.grown(MARGIN);
    html! {
        <div class="neighbourhood">
            <Picture class="graph still" name={caption.clone()} {bounds}>
                { graph::items(&routed, &look) }
            </Picture>
            <p class="quiet">{ text(&caption) }</p>
        </div>
    }
}
