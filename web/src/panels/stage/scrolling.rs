//! Which rows are scrolled into view, and scrolling to what has just happened.

use std::ops::Range;

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

/// Rows off the screen get their content in batches of this many, a batch ahead of the scrolling.
const BATCH: usize = 12;
/// Up to this many rows all have their content, wherever they are.
pub(super) const FEW_ROWS: usize = 2 * BATCH;
/// The pixels kept in view above the first row that acts.
const ABOVE_ACTIVE: i32 = 4;
/// The rows kept in view from the first that acts.
const ROWS_FROM_ACTIVE: i32 = 3;
/// The pixels kept in view to the right of the history's current column.
const AFTER_CURRENT: i32 = 160;

pub(super) fn find(card: &Element, selector: &str) -> Option<HtmlElement> {
    card.query_selector(selector).ok().flatten().map(JsCast::unchecked_into)
}

/// Those of the `count` rows that are on the screen, or near it.
pub(super) fn seen_rows(card: &Element, count: usize, window_height: f64) -> Option<Range<usize>> {
    let rows = find(card, ".rows")?.get_bounding_client_rect();
    let frame = card.get_bounding_client_rect();
    let batch_at = |y: f64| ((y - rows.top()) / rows.height() * count as f64) as usize / BATCH;
    let first = batch_at(frame.top().max(0.0)).saturating_sub(1);
    let last = batch_at(frame.bottom().min(window_height)).min(count) + 1;
    Some(first.min(count) * BATCH..(last + 1) * BATCH)
}

pub(super) fn reveal_active_rows(card: &Element) {
    let Some(row) = find(card, ".row.active") else { return };
    let top = row.offset_top() - ABOVE_ACTIVE;
    let bottom = row.offset_top() + ROWS_FROM_ACTIVE * row.offset_height();
    card.set_scroll_top(card.scroll_top().max(bottom - card.client_height()).min(top));
}

pub(super) fn reveal_current_column(card: &Element) {
    let Some(table) = find(card, ".history") else { return };
    let Some(current) = find(card, ".history [aria-pressed=true]") else { return };
    let right =
        current.get_bounding_client_rect().right() - table.get_bounding_client_rect().left();
    let overhang = right as i32 + AFTER_CURRENT - table.client_width();
    table.set_scroll_left(table.scroll_left() + overhang);
}
