//! Diam: the fork on the left, the two sides above and below, and where they join on the right.

use foata_core::Diamond;
use foata_scene::geometry::{Curve, Rect, Shaft, Vector, text_width};
use foata_scene::notation::Names;
use yew::prelude::*;

use crate::ui::svg::{Picture, label, shaft};

const FORK: Vector = Vector(-92.0, 0.0);
const INSIDE: Vector = Vector(0.0, -46.0);
const OUTSIDE: Vector = Vector(0.0, 46.0);
const JOINED: Vector = Vector(92.0, 0.0);
/// How far an arrow keeps from the middle of a corner.
const CLEARANCE: f64 = 20.0;
/// Where the subtree's word starts, below the lower right side, and mirrored above the upper left.
const STRETCH: Vector = Vector(48.0, 36.0);
const STRETCH_FONT: f64 = 12.0;
const STRETCH_MARGIN: f64 = 4.0;
/// Half the picture's size, unless that word needs more.
const HALF_WIDTH: f64 = 116.0;
const HALF_HEIGHT: f64 = 60.0;

#[cfg_attr(feature = "split", wasm_split(rest))]
pub(super) fn diamond(names: Names<'_>, diamond: &Diamond) -> Html {
    let fork = names.state(diamond.fork);
    let inside = names.state(diamond.inside);
    let outside = names.state(diamond.outside);
    let joined = diamond.walk.end().map_or("dead".into(), |state| names.state(state));
    let stretch = match diamond.walk.letters[..] {
        [first, _, _, ..] => format!("{} …", names.letter(first)),
        _ => names.word(&diamond.walk.letters),
    };
    let stretch_width = text_width(&stretch, STRETCH_FONT);
    let stretch_middle = STRETCH + Vector(stretch_width / 2.0, 0.0);
    let half_width = (STRETCH.x() + STRETCH_MARGIN + stretch_width).max(HALF_WIDTH);
    let bounds = Rect::around(Vector::default(), half_width, HALF_HEIGHT);
    let name = format!("Diam of {fork}, {inside} and {outside} is {joined}");
    html! {
        <Picture class="figure diamond" {name} {bounds}>
            { side("inside", FORK, INSIDE) }
            { side("inside", OUTSIDE, JOINED) }
            { side("outside", FORK, OUTSIDE) }
            { side("outside", INSIDE, JOINED) }
            { label("stretch", stretch_middle * -1.0, &stretch) }
            { label("stretch", stretch_middle, &stretch) }
            { label("corner", FORK, &fork) }
            { label("corner", INSIDE, &inside) }
            { label("corner", OUTSIDE, &outside) }
            { label("corner joined", JOINED, &joined) }
        </Picture>
    }
}

fn side(class: &'static str, from: Vector, to: Vector) -> Html {
    let clear = (to - from).unit() * CLEARANCE;
    let curve = Curve::bent(from + clear, to - clear, 0.0);
    html! { <g {class}>{ shaft(&Shaft::new(curve)) }</g> }
}
