//! A drawing with its highlight, not for editing.

use yew::prelude::*;

use super::highlight::{Highlight, Light};
use super::walker::walker;
use crate::model::{Drawing, Shared};
use crate::ui::graph::{self, Look};
use crate::ui::svg::Picture;

const MARGIN: f64 = 8.0;

#[derive(PartialEq, Properties)]
pub struct StillProps {
    /// For screen readers.
    pub name: AttrValue,
    /// It must be laid out.
    pub drawing: Shared<Drawing>,
    pub highlight: Shared<Highlight>,
}

#[function_component]
pub fn Still(StillProps { name, drawing, highlight }: &StillProps) -> Html {
    let routed = use_memo(drawing.clone(), |drawing| drawing.routed());
    let look = |item| Look::from(highlight.item(&routed, item).map_or("", Light::class));
    html! {
        <Picture class="graph still" {name} bounds={routed.bounds.grown(MARGIN)}>
            { graph::items(&routed, &look) }
            { walker(highlight, &routed) }
        </Picture>
    }
}
