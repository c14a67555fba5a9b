//! The automaton with the run lit on it, not for editing.

use super::highlight::Highlight;
use crate::ui::graph::{Item, items};
use crate::ui::shapes::svg;
use crate::ui::{Props, Styled};
use foata_core::State;
use foata_scene::geometry::RoutedDrawing;
use yew::prelude::*;

impl Highlight {
    pub fn class(&self, drawing: &RoutedDrawing, item: Item) -> &'static str {
        match item {
            Item::State(index) => self.state(State::new(index)),
            Item::Arrow(index) => self.arrow(drawing.arrows[index].from, drawing.arrows[index].to),
        }
    }

    /// The stored state, walking the letters that are cut. A new key starts it again.
    pub fn walker(&self, drawing: &RoutedDrawing, key: usize) -> Html {
        let curve = |&(from, to): &(State, State)| {
            drawing.arrows.iter().find(|arrow| (arrow.from, arrow.to) == (from, to))
        };
        let route: String =
            self.walk.iter().filter_map(curve).map(|arrow| arrow.shaft.curve.to_string()).collect();
        let style = format!(
            "offset-path:path('{route}');animation-duration:{}ms",
            350 + 300 * self.walk.len().min(8)
        );
        let walker = html! { <circle {key} class="walker" r="7"/> }.styled(style);
        html! { <g>{ for (!route.is_empty()).then_some(walker) }</g> }
    }
}

#[function_component]
pub fn Still(Props { app }: &Props) -> Html {
    let drawing = use_memo(app.drawing().clone(), |drawing| drawing.routed());
    let lit = Highlight::of(app);
    let graph = items(&drawing, &|item| lit.class(&drawing, item).into());
    let parts = vec![graph, lit.walker(&drawing, app.moment().step)];
    svg("graph still", "The DFA", drawing.bounds.grown(8.0), parts)
}
