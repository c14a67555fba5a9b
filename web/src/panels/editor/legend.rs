//! What the states that a run has lit stand for.

use yew::prelude::*;

use super::highlight::{Highlight, LegendEntry};
use crate::ui::{in_order, text};

pub(super) fn legend(highlight: &Highlight) -> Html {
    if highlight.legend.is_empty() {
        return Html::default();
    }
    html! {
        <ul class="lights" aria-label="What is lit">{ in_order(highlight.legend.iter().map(entry)) }</ul>
    }
}

fn entry(entry: &LegendEntry) -> Html {
    html! {
        <li>
            if let Some(light) = entry.light {
                <i class={light.class()}/>
            }
            { text(&entry.text) }
        </li>
    }
}
