//! Graphviz's DOT: from tokens to a graph, from that to the diagram that it draws, and from that
//! to an automaton.

mod automaton;
mod clusters;
mod diagram;
mod drawn;
mod exported;
mod grammar;
mod graph;
mod hints;
mod lexer;
mod markup;
mod positions;

use diagram::Diagram;
use graph::Graph;
pub(super) use lexer::starts_a_graph;

use super::builder::Builder;
use super::{Choices, Offer, Opened, first_release};
use crate::Error;

/// How the caption of an exported automaton ends, if it has too many accepting states to list.
const UNLISTED: &str = "listed in the JSON export";

pub(super) fn read(text: &str, choices: &Choices) -> Result<Opened, Error> {
    let graph = grammar::parse(text)?;
    let mut diagram = Diagram::of(&graph)?;
    let is_exported = graph.nodes.iter().any(|node| &*node.id == "p0s0")
        && (diagram.title.starts_with("accepting:") || diagram.title.ends_with(UNLISTED));
    if is_exported && let Some(accepting) = graph.attributes.get("accepting") {
        return exported::read(&graph, &diagram, &accepting.text);
    }
    if is_exported && diagram.title.ends_with(UNLISTED) {
        let cause = "this export does not say which global states accept; open the JSON export";
        return Err(Error(cause.into()));
    }
    let mut builder = Builder::new(choices, first_release::dot_dialect(text));
    builder.title = diagram.title.clone();
    builder.notices.append(&mut diagram.notices);
    if choices.clusters_as_parts || is_exported {
        let network = clusters::network(&graph, &diagram, &mut builder)?;
        if !is_exported {
            builder.offers.push(Offer {
                label: "Read the clusters as one automaton instead".into(),
                choices: Choices { clusters_as_parts: false, ..choices.clone() },
            });
        }
        return Ok(builder.finish_as(network));
    }
    let positions = positions::positions(&graph, &mut builder.notices);
    automaton::add(&diagram, 0..graph.nodes.len(), &positions, &diagram.arrows, &mut builder)?;
    offer_parts(&graph, &diagram, choices, &mut builder);
    builder.finish()
}

/// Offers to read the clusters as parts, if they are several separate automata.
fn offer_parts(graph: &Graph, diagram: &Diagram, choices: &Choices, builder: &mut Builder) {
    let Ok(groups) = clusters::groups(graph, diagram) else { return };
    if groups.len() > 1 {
        builder.notice(format!(
            "Each of the {} clusters is an automaton of its own. They were read as alternatives, \
             but may be meant as parts that run together.",
            groups.len()
        ));
        builder.offers.push(Offer {
            label: "Read each cluster as a part instead".into(),
            choices: Choices { clusters_as_parts: true, ..choices.clone() },
        });
    }
}
