//! Long lists a page at a time, since the browser takes a second over a few thousand rows.

use std::ops::Range;

use foata_scene::notation::grouped;
use yew::prelude::*;

use super::button::Button;
use super::icons;

#[derive(Clone)]
pub struct Paging {
    /// The items on the page.
    pub shown: Range<usize>,
    total: usize,
    size: usize,
    turn: Callback<usize>,
}

impl Paging {
    /// The page that starts at `first`, or the last one if the list has shrunk. `turn` hears of
    /// the first item of a page that is asked for.
    pub fn new(first: usize, total: usize, size: usize, turn: Callback<usize>) -> Self {
        let first = first.min(total.saturating_sub(1)) / size * size;
        Self { shown: first..total.min(first + size), total, size, turn }
    }

    /// "1–25 of 80", and the buttons for "Earlier states" and "Later states".
    pub fn controls(&self, items: &str) -> Html {
        let Range { start, end } = self.shown;
        let button = |way: &str, icon, first: usize, possible| {
            let button = Button::new(&format!("{way} {items}"), self.turn.reform(move |_| first));
            button.icon(icon).enabled(possible).html()
        };
        let first = self.total.min(start + 1);
        let place = format!("{}–{} of {}", grouped(first), grouped(end), grouped(self.total));
        html! {
            <>
                <span class="quiet">{ place }</span>
                { button("Earlier", icons::BACK, start.saturating_sub(self.size), start > 0) }
                { button("Later", icons::FORWARD, end, end < self.total) }
            </>
        }
    }

    /// The same after the name of the `items`, or nothing if one page has them all.
    pub fn pager(&self, items: &str) -> Html {
        html! {
            if self.total > self.size {
                <div class="pager">
                    <span class="quiet">{ items }</span>
                    { self.controls(items) }
                </div>
            }
        }
    }
}

#[hook]
pub fn use_paging(total: usize, size: usize) -> Paging {
    let first = use_state(|| 0);
    Paging::new(*first, total, size, Callback::from(move |to| first.set(to)))
}
