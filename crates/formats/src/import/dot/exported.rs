//! The graph of an asynchronous automaton, as Foata exports it. Its labels are taken as they stand,
//! and attributes say what the drawing cannot.

use std::num::NonZeroU32;

use foata_core::network::Arrow;
use foata_core::{Draft, State};

use super::clusters;
use super::diagram::Diagram;
use super::graph::{Graph, Home};
use crate::import::Opened;
use crate::import::exported::without_arrows;
use crate::import::network::Gathering;
use crate::{Error, syntax};

/// `accepting` is that attribute of the graph: `0 1,1 0` for two global states.
pub(super) fn read(graph: &Graph, diagram: &Diagram, accepting: &str) -> Result<Opened, Error> {
    let groups = clusters::groups(graph, diagram)?;
    let mut gathering = Gathering::default();
    let mut states = vec![State::default(); graph.nodes.len()];
    for (group, name) in groups.iter().zip(clusters::names(graph, &groups)?) {
        let mut names = Vec::new();
        let mut initial = None;
        for &node in &group.nodes {
            let Some(circle) = &diagram.circles[node] else { continue };
            states[node] = State::new(names.len());
            names.push(circle.name.clone());
            if circle.initial {
                initial = Some(states[node]);
            }
        }
        let mut part = without_arrows(&name, &names)?;
        part.initial = initial;
        let mut over = Draft::default();
        let home = Home::Cluster(group.cluster);
        for edge in diagram.arrows.iter().filter(|edge| graph.nodes[edge.from].home == home) {
            let tag: Option<NonZeroU32> = edge.attributes.word("tag").parse().ok();
            let name = edge.label.strip_suffix(&syntax::with_tag("", tag)).unwrap_or(&edge.label);
            let letter = (!name.is_empty()).then(|| over.intern_letter(name));
            over.within_limits()?;
            part.arrows.push(Arrow::new(
                states[edge.from],
                letter,
                letter.and(tag),
                states[edge.to],
            ));
        }
        part.arrows.sort_unstable();
        part.arrows.dedup();
        gathering.add(part, &over)?;
    }
    let sizes: Vec<usize> = gathering.parts().iter().map(|part| part.states.len()).collect();
    let tuples = accepting.split_terminator(',').map(|text| tuple(text, &sizes)).collect();
    let Some(tuples) = tuples else {
        return Err(Error("the graph’s “accepting” does not fit its clusters".into()));
    };
    gathering.accept(tuples);
    Ok(gathering.finish())
}

fn tuple(text: &str, sizes: &[usize]) -> Option<Vec<State>> {
    let numbers: Vec<usize> = text.split(' ').map(|it| it.parse().ok()).collect::<Option<_>>()?;
    let fits = numbers.len() == sizes.len() && numbers.iter().zip(sizes).all(|(n, size)| n < size);
    fits.then(|| numbers.into_iter().map(State::new).collect())
}
