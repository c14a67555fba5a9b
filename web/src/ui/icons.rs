//! Icons, as SVG path data in a square of 20 by 20.

use yew::prelude::*;

pub fn icon(path: &'static str) -> Html {
    html! { <svg class="glyph" viewBox="0 0 20 20" aria-hidden="true"><path d={path}/></svg> }
}

pub const START: &str = "M5 4v12M15 4.5v11L7.5 10z";
pub const END: &str = "M15 4v12M5 4.5v11l7.5-5.5z";
pub const BACK: &str = "M12.5 4.5 7 10l5.5 5.5";
pub const FORWARD: &str = "M7.5 4.5 13 10l-5.5 5.5";
pub const BACK_TWICE: &str = "M9.5 5l-5 5 5 5M15.5 5l-5 5 5 5";
pub const FORWARD_TWICE: &str = "M10.5 5l5 5-5 5M4.5 5l5 5-5 5";
pub const PLAY: &str = "M6 4v12l10-6z";
pub const PAUSE: &str = "M7 4v12M13 4v12";
pub const UNDO: &str = "M7 4 3.5 7.5 7 11M4 7.5h8a4 4 0 0 1 0 8H8";
pub const REDO: &str = "M13 4l3.5 3.5L13 11M16 7.5H8a4 4 0 0 0 0 8h4";
pub const GROW: &str = "M12 4h4v4M16 4l-5 5M8 16H4v-4M4 16l5-5";
pub const SHRINK: &str = "M15 9h-4V5M11 9l5-5M5 11h4v4M9 11l-5 5";
pub const FIT: &str = "M4 7V4h3M13 4h3v3M16 13v3h-3M7 16H4v-3";
pub const PLUS: &str = "M10 5v10M5 10h10";
pub const MINUS: &str = "M5 10h10";
pub const MORE: &str = "M4 10h1M9.5 10h1M15 10h1";
pub const CLOSE: &str = "M5 5l10 10M15 5 5 15";
pub const DOWN: &str = "M6 8l4 4 4-4";
pub const UP: &str = "M6 12l4-4 4 4";
pub const ERASE: &str = "M7 5h10v10H7l-4.5-5zM10 8l4 4M14 8l-4 4";
pub const TICK: &str = "M4.5 10.5l3.5 3.5 7.5-8";
pub const WARN: &str = "M10 4.5v7M10 15v.5";
pub const THEME: &str = "M16 11.5A6.5 6.5 0 1 1 8.5 4a5.2 5.2 0 0 0 7.5 7.5z";
