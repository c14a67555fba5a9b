//! The word's letters, each a button that goes to it.

use std::ops::Range;

use foata_core::Draft;
use foata_scene::notation::{Names, grouped};
use foata_scene::scene::Moment;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use crate::model::{Action, Go, Shared, ShownRun};
use crate::ui::{Dispatch, SizeWatch, in_order, value_of};

/// The letters drawn on each side of the current one, so that the DOM does not grow with the word.
const AROUND: usize = 16;
/// The current letter's stride, and one on each side.
const DRAWN: usize = 3 * AROUND;
/// A longer word gets a slider.
const UNSLID: usize = 40;

#[derive(PartialEq, Properties)]
pub(super) struct ChipsProps {
    pub step: usize,
    pub hides_blocking: bool,
    pub draft: Shared<Draft>,
    pub run: Shared<ShownRun>,
    pub send: Dispatch,
}

#[function_component]
pub(super) fn Chips(props: &ChipsProps) -> Html {
    let step = props.step;
    let length = props.run.timeline.word().len();
    let strip = use_node_ref();
    let redraw = use_force_update();
    use_effect_with((step, length), {
        let strip = strip.clone();
        // Measuring now would force a layout in the middle of the redraw.
        move |_| {
            let frame = gloo::render::request_animation_frame(move |_| centre_current(&strip));
            move || drop(frame)
        }
    });
    use_effect_with(strip.clone(), |strip| {
        let recentre = Callback::from({
            let strip = strip.clone();
            move |()| centre_current(&strip)
        });
        let watch = strip.cast::<HtmlElement>().and_then(|it| SizeWatch::new(&it, recentre));
        move || drop(watch)
    });
    let send = props.send.clone();
    let oninput = Callback::from(move |event: InputEvent| {
        let wanted = value_of(&event).parse().unwrap_or(0);
        send.emit(Action::Go(Go::To(Moment::after(wanted))));
        // Sliding past a blocked letter changes no prop, but the slider must go back.
        redraw.force_update();
    });
    let chips = drawn_letters(step, length).map(|index| chip(props, index));
    html! {
        <div class="letters">
            <div class="chips" ref={strip}>
                { in_order(chips) }
                if length == 0 {
                    <span class="quiet">{ "ε, the empty word" }</span>
                }
            </div>
            if length > UNSLID {
                { scrubber(step, length, oninput) }
            }
        </div>
    }
}

/// They move in strides, so that most steps change two chips and no more.
fn drawn_letters(step: usize, length: usize) -> Range<usize> {
    let stride_start = step / AROUND * AROUND;
    let first = stride_start.saturating_sub(AROUND).min(length.saturating_sub(DRAWN));
    first..(first + DRAWN).min(length)
}

fn chip(props: &ChipsProps, index: usize) -> Html {
    let ChipsProps { step, hides_blocking, draft, run, send } = props;
    let blocked_at = if *hides_blocking { None } else { run.timeline.blocked_at() };
    let class = match blocked_at {
        Some(blocked) if index == blocked => "chip refused",
        Some(blocked) if index > blocked => "chip unreached",
        _ if index < *step => "chip read",
        _ => "chip",
    };
    let name = Names::pretty(draft).letter(run.timeline.word()[index]);
    let remark = if blocked_at == Some(index) { ", blocked" } else { "" };
    send.button(&name, Action::Go(Go::To(Moment::after(index).next())))
        .class(class)
        .name(&format!("Letter {}: {name}{remark}", index + 1))
        .pressed(index + 1 == *step)
        .html()
}

fn scrubber(step: usize, length: usize, oninput: Callback<InputEvent>) -> Html {
    let place = format!("{} of {}", grouped(step), grouped(length));
    html! {
        <div class="scrubber">
            <input
                type="range"
                aria-label="Position in the word"
                min="0"
                max={length.to_string()}
                value={step.to_string()}
                {oninput}
            />
            <span class="quiet">{ place }</span>
        </div>
    }
}

fn centre_current(strip: &NodeRef) {
    let Some(strip) = strip.cast::<HtmlElement>() else { return };
    let current = strip
        .query_selector("[aria-pressed=true]")
        .ok()
        .flatten()
        .map(JsCast::unchecked_into::<HtmlElement>);
    let middle = current.map_or(0, |chip| chip.offset_left() + chip.offset_width() / 2);
    strip.set_scroll_left(middle - strip.client_width() / 2);
}
