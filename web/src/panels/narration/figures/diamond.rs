//! The square of Diam.

use foata_core::Diamond;
use foata_scene::notation::Names;
use foata_scene::scene::Square;
use yew::prelude::*;

use crate::ui::in_order;
use crate::ui::svg::{Picture, label, shaft};

pub(super) fn diamond(names: Names<'_>, diamond: &Diamond) -> Html {
    let square = Square::new(names, diamond);
    let Square { fork, inside, outside, joined, .. } = &square;
    let name =
        format!("Diam of {}, {} and {} is {}", fork.name, inside.name, outside.name, joined.name);
    html! {
        <Picture class="figure diamond" {name} bounds={square.bounds}>
            <g class="inside">{ in_order(square.inside_sides.iter().map(shaft)) }</g>
            <g class="outside">{ in_order(square.outside_sides.iter().map(shaft)) }</g>
            { in_order(square.stretch_places.map(|at| label("stretch", at, &square.stretch))) }
            { in_order([fork, inside, outside].map(|it| label("corner", it.at, &it.name))) }
            { label("corner joined", joined.at, &joined.name) }
        </Picture>
    }
}
