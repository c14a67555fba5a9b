//! The dot that stands for the stored state, walking the letters that are cut.

use foata_scene::geometry::RoutedDrawing;
use yew::prelude::*;

use super::highlight::Highlight;
use crate::ui::Styled;

/// A walk takes so many milliseconds, and so many more for each of its first arrows.
const LEAST_TIME: usize = 350;
const TIME_PER_ARROW: usize = 300;
const TIMED_ARROWS: usize = 8;

pub fn walker(highlight: &Highlight, drawing: &RoutedDrawing) -> Html {
    let mut route = String::new();
    for &(from, to) in &highlight.walk {
        if let Some(arrow) = drawing.arrows.iter().find(|it| it.from == from && it.to == to) {
            route += &arrow.shaft.curve.to_string();
        }
    }
    let time = LEAST_TIME + TIME_PER_ARROW * highlight.walk.len().min(TIMED_ARROWS);
    let style = format!("offset-path:path('{route}');animation-duration:{time}ms");
    // A new key starts the animation again.
    let dot = html! { <circle key={highlight.walk_step} class="walker" r="7"/> };
    html! {
        <g>
            if !route.is_empty() {
                { dot.styled(style) }
            }
        </g>
    }
}
