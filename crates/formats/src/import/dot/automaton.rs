//! Putting a diagram's circles and arrows into a builder.

use rustc_hash::FxHashMap;

use super::diagram::{Arrow, Diagram};
use crate::import::builder::Builder;
use crate::import::placing::pixels;
use crate::{Error, Point};

/// Adds those of `nodes` that are states, and the `arrows` between them. `positions` go by the
/// nodes' numbers, and may be left empty.
pub(super) fn add<'a>(
    diagram: &Diagram,
    nodes: impl IntoIterator<Item = usize>,
    positions: &[Option<Point>],
    arrows: impl IntoIterator<Item = &'a Arrow<'a>>,
    builder: &mut Builder,
) -> Result<(), Error> {
    let mut states = FxHashMap::default();
    let mut is_placed = false;
    for node in nodes {
        let Some(circle) = &diagram.circles[node] else { continue };
        let position = positions.get(node).copied().flatten();
        let state = builder.state(&circle.name, position)?;
        if circle.initial {
            builder.mark_initial(state);
        }
        if circle.accepting {
            builder.mark_accepting(state);
        }
        is_placed |= position.is_some();
        states.insert(node, state);
    }
    for arrow in arrows {
        let from = states[&arrow.from];
        let to = states[&arrow.to];
        let label = builder.label(&arrow.label)?;
        builder.arrow(from, &label, to)?;
        if arrow.attributes.word("dir") == "both" {
            builder.arrow(to, &label, from)?;
        }
        if is_placed && let Some(bend) = arrow.attributes.number("bend") {
            builder.bends.insert((from, to), pixels(bend));
        }
    }
    Ok(())
}
