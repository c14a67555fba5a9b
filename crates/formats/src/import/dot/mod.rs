//! Graphviz's DOT: from tokens to a graph, from that to the diagram that it draws, and from that
//! to an automaton.

mod clusters;
mod diagram;
mod drawn;
mod grammar;
mod graph;
mod lexer;
mod positions;

use diagram::{Arrow, Diagram};
pub(super) use lexer::starts_a_graph;
use rustc_hash::FxHashMap;

use super::builder::Builder;
use super::{Choices, Offer, Opened, first_release, product};
use crate::{Error, Point};

pub(super) fn read(text: &str, choices: &Choices) -> Result<Opened, Error> {
    let graph = grammar::parse(text)?;
    let mut diagram = Diagram::of(&graph)?;
    let mut builder = Builder::new(choices.reading, first_release::dot_dialect(text));
    builder.title = diagram.title.clone();
    builder.notices.append(&mut diagram.notices);
    let other = Choices { clusters_as_parts: !choices.clusters_as_parts, ..choices.clone() };
    if choices.clusters_as_parts {
        let network = clusters::network(&graph, &diagram, &mut builder)?;
        product::build(&network, &mut builder)?;
        let label = "Read the clusters as one automaton instead".into();
        builder.offers.push(Offer { label, choices: other });
        return builder.finish();
    }

    let positions = positions::positions(&graph, &mut builder.notices);
    add(&diagram, positions.into_iter().enumerate(), &diagram.arrows, &mut builder)?;
    if let Ok(groups) = clusters::groups(&graph, &diagram)
        && groups.len() > 1
    {
        builder.notices.push(format!(
            "Each of the {} clusters is an automaton of its own. They were read as alternatives, \
             but may be meant as parts that run together.",
            groups.len()
        ));
        let label = "Read each cluster as a part instead".into();
        builder.offers.push(Offer { label, choices: other });
    }
    builder.finish()
}

/// Adds those of `nodes` that are states, each at its place, and the `arrows` between them.
fn add<'a>(
    diagram: &Diagram,
    nodes: impl Iterator<Item = (usize, Option<Point>)>,
    arrows: impl IntoIterator<Item = &'a Arrow<'a>>,
    builder: &mut Builder,
) -> Result<(), Error> {
    let mut states = FxHashMap::default();
    let mut is_placed = false;
    for (node, position) in nodes {
        let Some(circle) = &diagram.circles[node] else { continue };
        let state = builder.state(&circle.name, circle.accepting, position)?;
        if circle.initial {
            builder.initial(state);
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
            builder.bends.insert((from, to), Point::near(bend, 0.0).0);
        }
    }
    Ok(())
}
