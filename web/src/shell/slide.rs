//! A presentation is laid out small, and enlarged as far as its content allows.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use crate::browser::best_effort;
use crate::model::WindowSize;

/// The least room that a slide is laid out in.
const SMALLEST: WindowSize = WindowSize { width: 800.0, height: 560.0 };
/// Each try makes everything this much smaller.
const SHRINKING: f64 = 0.96;
/// What must be seen whole, though it is in a part that can scroll.
const WHOLE: &str = ".lesson > .scroller, .whole, .obstacles, .in-words, .checks > .scroller";

#[derive(PartialEq, Properties)]
pub(super) struct SlideProps {
    pub class: Classes,
    pub window: WindowSize,
    /// Until this changes the slide only ever shrinks, so that it does not pump from step to step.
    pub subject: String,
    pub children: Html,
}

#[function_component]
pub(super) fn Slide(SlideProps { class, window, subject, children }: &SlideProps) -> Html {
    let node = use_node_ref();
    let largest = (window.width / SMALLEST.width).min(window.height / SMALLEST.height).max(1.0);
    let scale = use_memo((subject.clone(), *window), |_| std::cell::Cell::new(largest));
    use_effect({
        let node = node.clone();
        move || {
            let fit = move |_| {
                if let Some(slide) = node.cast::<HtmlElement>() {
                    scale.set(fit(&slide, scale.get()));
                }
            };
            // By then every panel has been drawn, and nothing has been painted.
            let frame = gloo::render::request_animation_frame(fit);
            move || drop(frame)
        }
    });
    html! { <main ref={node} class={class.clone()}>{ children.clone() }</main> }
}

/// Gives `slide` the largest scale up to `scale` at which nothing is cut off, and returns it.
fn fit(slide: &HtmlElement, mut scale: f64) -> f64 {
    loop {
        let thousandths = (scale * 1000.0) as u32;
        best_effort(slide.style().set_property("--scale", &format!("calc({thousandths} / 1000)")));
        if scale <= 1.0 || !is_cut_off(slide) {
            return scale;
        }
        scale = (scale * SHRINKING).max(1.0);
    }
}

fn is_cut_off(slide: &HtmlElement) -> bool {
    let Ok(parts) = slide.query_selector_all(WHOLE) else { return false };
    let mut parts = (0..parts.length()).filter_map(|index| parts.item(index));
    overflows(slide)
        || slide.scroll_width() > slide.client_width() + 1
        || parts.any(|part| overflows(part.unchecked_ref()))
}

fn overflows(part: &Element) -> bool {
    // Of the Automaton tab's cards only the first has to be in view.
    let needed = match part.first_element_child() {
        Some(card) if part.matches(".whole") == Ok(true) => {
            card.unchecked_into::<HtmlElement>().offset_height()
        }
        _ => part.scroll_height(),
    };
    needed > part.client_height() + 1
}
